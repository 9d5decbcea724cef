from datetime import timedelta

import pytest

from bot.register.guesses import PER_SESSION
from bot.register.intake import Filed, Joined
from bot.register.subscribers import Subscriber
from bot.terms.events import Actor, ImpossibleEvent
from bot.terms.ticket import Report
from tests.support import ANNA, at

BELA = {"customer_id": "200002", "name": "Minta Béla", "address": "8060 Mór, Kossuth utca 3."}
STRANGER = {"customer_id": "999999", "name": "Példa Pál", "address": "8060 Mór, Akác utca 9."}
CLERK = Actor("clerk", "1", "Teszt Elek")


class Door:
    def __init__(self, services):
        self.services, self.intake, self.get = services, services.register.intake, services.register.tickets.get

    def report(self, kind, fields):
        fields = {name: value for name, value in (ANNA | fields).items() if value is not None}
        return Report(kind, self.services.now(), fields, "widget")

    def take(self, kind="fault_report", session="chat", key=None, **fields):
        report = self.report(kind, fields)
        return self.intake.take(report, self.services.terms, self.services.now(), session=session, key=key)

    def leave(self, kind, **fields):
        report = self.report(kind, fields)
        return self.intake.leave(report, self.services.terms, self.services.now(), key="draft", session="left")

    def record(self, ticket, event_type, **data):
        now = self.services.now()
        return self.intake.record(ticket.number, CLERK.event(event_type, ticket.moment(now), **data), now)


@pytest.fixture
def door(services):
    anna = Subscriber("104233", "Kiss Anna", ANNA["address"], None, "06301234567", 12000)
    services.register.subscribers.replace_all([anna, Subscriber(**BELA, monthly_fee=3000)])
    return Door(services)


def standing_of(ticket):
    return ticket.verified, ticket.fields.get("monthly_fee")


def test_a_key_gives_the_same_outcome_again(door):
    outcomes = [door.take(key=key) for key in "aabb"]
    assert [type(outcome) for outcome in outcomes] == [Filed, Filed, Joined, Joined]
    assert [event.type for event in outcomes[-1].ticket.events] == ["reported_again"]


def test_a_chat_joins_a_fault_that_was_taken_without_a_service(door):
    door.take()
    assert door.take(service="tv").ticket.fields["service"] == "tv"
    assert isinstance(door.take(service="internet"), Filed)


def test_the_same_sum_on_the_same_invoice_is_disputed_once(door):
    door.take("billing_dispute", invoice="A/1", amount=900)
    again = door.take("billing_dispute", invoice="A/1", amount=900, description="Még mindig")
    assert isinstance(again, Joined) and again.ticket.events[0].note.startswith("Még mindig")
    assert isinstance(door.take("billing_dispute", invoice="A/1", amount=500), Filed)
    assert isinstance(door.take("billing_dispute", invoice="A/1", amount=900, name="Más Valaki"), Filed)


@pytest.mark.parametrize(
    ("filed", "correction", "expected"),
    [
        ({}, BELA, (True, 3000)),
        ({}, STRANGER, (False, None)),
        ({}, {"customer_id": "999999"}, (False, None)),
        ({}, {"address": "8060 Mór, Akác utca 9."}, (False, None)),
        ({}, {"name": "dr. Kiss Anna"}, (True, 12000)),
        ({}, BELA | {"monthly_fee": 500}, (True, 500)),
        ({"monthly_fee": 7000}, BELA, (True, 3000)),
        ({"customer_id": "104234"}, {"customer_id": "104233"}, (True, 12000)),
        ({"customer_id": "104234", "monthly_fee": 7000}, {"customer_id": "104233"}, (True, 7000)),
        ({"address": "8000 Székesfehérvár, Fő utca 21."}, {"address": ANNA["address"]}, (True, 12000)),
    ],
)
def test_identity_and_fee_follow_a_correction(door, filed, correction, expected):
    assert standing_of(door.record(door.take(**filed).ticket, "corrected", fields=correction)) == expected


def test_a_clerks_word_outlasts_a_new_address_but_not_a_new_person(door):
    ticket = door.record(door.take(address="8060 Mór, Akác utca 9.").ticket, "verified")
    assert standing_of(door.record(ticket, "corrected", fields={"address": "8060 Mór, Akác utca 19."})) == (True, 12000)
    assert standing_of(door.record(ticket, "corrected", fields=STRANGER)) == (False, None)


def test_no_notice_goes_to_the_subscriber_that_it_was_filed_under_by_mistake(door):
    ticket = door.record(door.take(email="bela@example.com").ticket, "corrected", fields=BELA)
    assert (ticket.fields.get("contact"), ticket.email) == (None, "bela@example.com")


def test_identity_follows_a_retraction(door):
    ticket = door.record(door.take().ticket, "investigated", fields=BELA)
    assert standing_of(door.record(ticket, "retracted")) == (True, 12000)


def test_corrections_use_up_guesses(door, clock):
    number = door.take(customer_id="1").ticket.number
    for guess in [*range(2, PER_SESSION + 1), 104233]:
        ticket = door.intake.amend(number, {"customer_id": guess}, "", clock(), channel="widget", session="chat")
    assert standing_of(ticket) == (False, None)


def test_a_withdrawal_is_a_note_once_it_is_too_late(door, clock):
    ticket = door.take().ticket
    assert door.intake.withdraw(ticket.number, "Mégsem", clock(), channel="widget").status == "closed"
    door.record(door.record(ticket, "retracted"), "repaired")
    assert door.intake.withdraw(ticket.number, "Mégsem", clock(), channel="widget").events[-1].type == "note"


@pytest.mark.parametrize("ahead", [timedelta(hours=2), timedelta(days=3650)])
def test_a_clock_that_was_ahead_blocks_nothing(door, clock, ahead):
    clock.now += ahead
    ticket = door.take().ticket
    clock.now -= ahead
    door.intake.amend(ticket.number, {}, "A kapu nyitva", clock(), channel="widget")
    again = door.take(session="later")
    assert isinstance(again, Joined)
    assert door.record(again.ticket, "repaired").status == "repaired"


@pytest.mark.parametrize("kind", ["termination", "suspension_request", "billing_dispute", "fault_report"])
@pytest.mark.parametrize("left_out", [{}, {"customer_id": None}, {"customer_id": None, "contact": None}])
def test_a_confirmed_report_supersedes_the_draft_and_keeps_its_words(door, kind, left_out):
    draft = door.leave(kind, description="Költözünk", **left_out)
    confirmed = door.take(kind).ticket
    assert (door.get(draft.number).status, confirmed.status) == ("closed", "open")
    assert confirmed.events[0].note.endswith("Költözünk")


def test_a_draft_that_is_swept_up_after_the_confirmation_is_superseded_too(door):
    door.take("termination")
    assert door.leave("termination").status == "closed"


def test_a_draft_outlives_a_stranger_and_another_kind(door):
    draft = door.leave("termination")
    door.take("termination", address="8060 Mór, Akác utca 9.")
    door.take("complaint")
    assert door.get(draft.number).status == "open"


def test_an_unconfirmed_termination_ends_nothing(door):
    draft = door.leave("termination", end_date="2026-12-18")
    with pytest.raises(ImpossibleEvent, match="nem erősítette meg"):
        door.record(draft, "carried_out")
    assert door.record(door.record(draft, "confirmed"), "carried_out").status == "closed"


def test_an_older_report_moves_the_time_of_receipt_and_reopens_nothing(door, clock, services):
    ticket = door.record(door.take().ticket, "repaired")
    call = Report("fault_report", at("2026-12-17T11:00"), ANNA, "phone")
    assert door.intake.earlier(call, clock()) == [door.get(ticket.number)]
    ticket = door.intake.take(call, services.terms, clock(), actor=CLERK, join=ticket).ticket
    assert (ticket.received_at, ticket.status) == (call.received_at, "repaired")
