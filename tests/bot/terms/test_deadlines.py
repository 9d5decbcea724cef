from datetime import date

import pytest

from bot.terms.deadlines import attend_by, deadlines, next_deadline
from tests.support import at

LATER = at("2028-01-01T00:00")


def due(ticket, key, now=LATER):
    return deadlines(ticket, now)[key].due


def test_a_fault_on_friday_night(make_ticket):
    ticket = make_ticket("2026-12-18T22:30")
    assert ticket.after_hours
    assert due(ticket, "repair") == at("2026-12-21T22:30")
    assert "investigation" not in deadlines(ticket, LATER)
    assert due(make_ticket("2026-12-18T22:30", provider="axian-older"), "investigation") == at("2026-12-20T22:30")


@pytest.mark.parametrize(
    ("received", "expected"),
    [("2027-03-26T20:00+01:00", "2027-03-29T21:00+02:00"), ("2026-10-23T20:00+02:00", "2026-10-26T19:00+01:00")],
)
def test_hours_are_elapsed_hours_across_a_clock_change(make_ticket, received, expected):
    assert due(make_ticket(received), "repair") == at(expected)


def test_a_pause_moves_the_repair_deadline_and_overlapping_pauses_count_once(make_ticket):
    pause = [("paused", "2026-11-03T10:00"), ("resumed", "2026-11-04T16:00")]
    inner = [("paused", "2026-11-03T20:00"), ("resumed", "2026-11-04T08:00")]
    assert due(make_ticket("2026-11-02T10:00", *pause), "repair") == at("2026-11-06T16:00")
    assert due(make_ticket("2026-11-02T10:00", *pause, *inner), "repair") == at("2026-11-06T16:00")


def test_a_clock_that_stands_is_never_late(make_ticket):
    now = at("2026-11-20T10:00")
    repair = deadlines(make_ticket("2026-11-02T10:00", ("paused", "2026-11-03T10:00")), now)["repair"]
    assert repair.paused and not repair.is_late(now)


def test_the_notice_is_due_a_day_after_the_repair(make_ticket):
    ticket = make_ticket("2026-11-02T10:00", ("repaired", "2026-11-04T09:00"))
    assert next_deadline(ticket, LATER).key == "repair_notice"
    assert due(ticket, "repair_notice") == at("2026-11-05T09:00")


def test_a_repeated_fault_takes_up_its_clock_where_the_notice_left_it(make_ticket):
    closed = [("repaired", "2026-11-04T09:00"), ("notified", "2026-11-04T10:00")]
    ticket = make_ticket("2026-11-02T10:00", *closed, ("reported_again", "2026-11-06T10:00"))
    assert (ticket.status, due(ticket, "repair")) == ("open", at("2026-11-07T10:00"))


@pytest.mark.parametrize("provider", ["axian-2024", "axian-older", "szarvasnet-2015", "vertigo-2018", "unnamed-older"])
@pytest.mark.parametrize("kind", ["complaint", "billing_dispute"])
def test_an_answer_is_due_in_30_days_whatever_the_terms_say(make_ticket, provider, kind):
    assert due(make_ticket("2026-12-20T23:59", kind=kind, provider=provider), "answer") == date(2027, 1, 19)


def test_a_last_day_on_a_holiday_is_not_late_until_the_next_working_day_has_passed(make_ticket):
    answer = deadlines(make_ticket("2026-11-24T10:00", kind="complaint"), LATER)["answer"]
    assert (answer.due, answer.moved_to) == (date(2026, 12, 24), date(2026, 12, 28))
    assert not answer.is_late(at("2026-12-28T23:59"))
    assert answer.is_late(at("2026-12-29T00:01"))


@pytest.mark.parametrize(
    ("provider", "expected"),
    [("axian-2024", date(2027, 1, 5)), ("szarvasnet-2015", date(2026, 12, 31)), ("vertigo-2018", date(2027, 1, 27))],
)
def test_a_termination_with_no_chosen_day_ends_on_the_eighth(make_ticket, provider, expected):
    ticket = make_ticket("2026-12-20T10:00", kind="termination", provider=provider, contract_type="open_ended")
    assert (due(ticket, "contract_end"), due(ticket, "equipment_return")) == (date(2026, 12, 28), expected)


def test_a_requests_days_are_calendar_days_across_a_clock_change(make_ticket):
    ticket = make_ticket("2027-03-20T23:30", kind="request", request_type="transfer")
    assert due(ticket, "fulfilment") == date(2027, 4, 4)


def test_a_callback_has_no_deadline_but_a_place_in_the_queue(make_ticket):
    ticket = make_ticket("2026-12-18T22:30", kind="callback")
    assert deadlines(ticket, LATER) == {}
    assert attend_by(ticket, LATER) == at("2026-12-21T15:00")


def test_a_notice_that_the_terms_do_not_time_is_aimed_at_from_the_repair(make_ticket):
    ticket = make_ticket("2027-02-15T14:00", ("repaired", "2027-02-18T10:00"), provider="szarvasnet-2015", service="tv")
    assert attend_by(ticket, at("2027-02-18T10:00")) == at("2027-02-20T00:00")
