import logging
import sqlite3
import time
from contextlib import closing
from datetime import timedelta

import pytest

from api.mail.status import to_call
from bot.register import store
from bot.terms.events import Event


def test_a_notice_counts_from_the_moment_that_the_server_accepts_it(office, smtp, clock):
    number = office.file()
    office.work()
    office.record(number, "repaired")
    assert office.ticket(number).status == "repaired"

    smtp.on_data = lambda: clock.advance(seconds=20)
    office.work()

    notice = office.ticket(number).events[-1]
    assert office.events(number) == ["acknowledged", "repaired", "notified"]
    assert (notice.at, notice.data) == (clock(), {"method": "email"})
    assert len(smtp.to("anna@example.com")) == 2


def test_a_message_is_plain_text_that_asks_for_no_automatic_reply(office, smtp):
    office.file()
    office.work()

    (message,) = smtp.received
    assert message["From"].addresses[0].display_name == "AXIAN Kft."
    assert (message.get_content_type(), message["Auto-Submitted"]) == ("text/plain", "auto-generated")
    assert message["Message-ID"].endswith("@example.com>")
    assert message["Date"].datetime.isoformat() == "2026-12-18T22:30:00+01:00"


def test_the_outbox_drains_when_a_stopped_server_is_back(office, smtp, clock):
    smtp.stop()
    numbers = [office.file(contact=f"ugyfel{index}@example.com") for index in range(60)]
    for _ in range(12):
        office.work()
        clock.advance(minutes=10)
    office.work()
    assert "mail:server" in office.register.alerts.current()
    assert office.events(numbers[0]) == []

    smtp.start()
    clock.advance(minutes=5)
    office.work()

    assert sorted(message["Subject"][-13:] for message in smtp.received) == numbers
    assert office.register.alerts.current() == {}
    assert to_call(office.services) == []


def test_a_server_in_trouble_is_not_tried_every_second(office, smtp, clock):
    tries = []
    smtp.on_data = lambda: tries.append(clock()) or "421 shutting down"
    for index in range(20):
        office.file(contact=f"ugyfel{index}@example.com")
    for _ in range(40):
        office.services.jobs["mail"].run()
        clock.advance(seconds=1)

    assert [(at - tries[0]).seconds for at in tries] == [0, 5, 15, 35]


def test_what_waits_survives_a_restart_and_is_sent_once(open_office, smtp):
    number = open_office().file()
    open_office().work()
    open_office().work()

    assert [message["Subject"][-13:] for message in smtp.received] == [number]


def test_a_temporary_refusal_is_tried_again_and_holds_up_nobody_else(office, smtp, clock):
    smtp.refusals["anna@example.com"] = "450 try later"
    number = office.file()
    office.file(contact="bela@example.com")
    office.work()
    assert office.owed(number) == [("acknowledged", "queued")]
    assert [message["To"] for message in smtp.received] == ["bela@example.com"]

    smtp.refusals.clear()
    clock.advance(seconds=5)
    office.work()
    assert office.events(number) == ["acknowledged"]


def test_a_temporary_refusal_is_given_up_after_three_days(office, smtp, clock):
    smtp.on_data = lambda: "452 mailbox full"
    number = office.file()
    clock.advance(days=3)
    office.work()

    assert office.owed(number) == [("acknowledged", "failed")]


@pytest.mark.parametrize("stage", ["recipient", "data"])
def test_a_permanent_refusal_leaves_the_notice_to_staff(office, smtp, stage):
    if stage == "recipient":
        smtp.refusals["anna@example.com"] = "550 no such user"
    else:
        smtp.on_data = lambda: "550 no such user"
    number = office.file()
    office.record(number, "repaired")
    office.work()

    (owed,) = to_call(office.services)
    assert (owed.ticket.status, owed.event_type, owed.state) == ("repaired", "notified", "failed")
    assert "550 no such user" in owed.detail
    assert office.register.outbox.pending() == 0


def test_a_server_that_will_not_relay_loses_no_letter_and_logs_no_address(office, smtp, caplog):
    caplog.set_level(logging.INFO, "api")
    smtp.refusals["anna@example.com"] = "554 5.7.1 <anna@example.com>: Relay access denied"
    office.file()
    office.work()

    assert "Relay access denied" in office.register.alerts.current()["mail:server"]
    assert office.register.outbox.pending() == 1
    assert caplog.text and "anna@" not in caplog.text


def test_no_stale_repair_notice_goes_for_a_reopened_fault(office, smtp, clock):
    number = office.file()
    office.work()
    office.record(number, "repaired", cause="első javítás")
    clock.advance(minutes=1)
    office.record(number, "reported_again")
    office.work()
    assert (len(smtp.received), office.ticket(number).status) == (1, "open")

    office.record(number, "repaired", cause="második javítás")
    office.work()
    assert "második javítás" in smtp.received[1].get_content()
    assert (len(smtp.received), office.ticket(number).status) == (2, "closed")


def test_no_letter_follows_a_notice_given_by_phone(office, smtp):
    number = office.file()
    office.record(number, "repaired")
    office.record(number, "notified", method="phone")
    office.work()

    assert (smtp.received, office.register.outbox.pending()) == ([], 0)


def test_a_fault_reopened_while_the_server_answers_stays_open(office, smtp):
    number = office.file()
    office.work()
    office.record(number, "repaired")
    smtp.on_data = lambda: office.record(number, "reported_again")
    office.work()

    assert office.events(number) == ["acknowledged", "repaired", "reported_again"]
    assert office.register.outbox.pending() == 0


def test_a_repair_recorded_by_a_clock_that_runs_ahead_is_still_closed(office, clock):
    number = office.file()
    office.register.tickets.add_event(number, Event("repaired", clock() + timedelta(minutes=2)), clock())
    office.work()

    assert office.ticket(number).status == "closed"


def test_nothing_is_sent_while_the_store_could_not_record_it(open_office, smtp, monkeypatch):
    monkeypatch.setattr(store, "WAIT_SECONDS", 0.01)
    office = open_office()
    office.file()
    with closing(sqlite3.connect(office.services.settings.database)) as other:
        other.execute("BEGIN IMMEDIATE")
        with pytest.raises(store.StoreError):
            office.work()
    assert smtp.received == []

    office.work()
    assert len(smtp.received) == 1


@pytest.mark.parametrize(
    "reply",
    [
        "550 5.4.5 Daily user sending limit exceeded",
        "554 5.2.252 SendAsDenied",
        "553 5.7.1 Sender address rejected",
        "554 5.7.1 Client host rejected",
        "550 SMTP AUTH is required",
    ],
)
def test_a_refusal_of_us_and_not_of_the_letter_keeps_it_waiting(office, smtp, reply):
    smtp.on_data = lambda: reply
    office.file()
    office.work()
    assert (office.register.outbox.pending(), [*office.register.alerts.current()]) == (1, ["mail:server"])


def test_a_letter_that_the_server_never_acknowledges_is_not_sent_for_ever(office, smtp, clock, monkeypatch):
    monkeypatch.setattr("api.mail.smtp.DATA_TIMEOUT_SECONDS", 0.3)
    tries = []
    smtp.on_data = lambda: tries.append(1) or time.sleep(0.5)
    number = office.file()
    for _ in range(5):
        office.work()
        clock.advance(minutes=10)
    assert len(tries) <= 3 and office.owed(number) == [("acknowledged", "failed")]
