from dataclasses import replace
from datetime import date

import pytest

from bot.terms.billing import deferral
from tests.support import at


@pytest.mark.parametrize(
    ("due_date", "events", "state", "pay_by"),
    [
        (None, [], "due_date_unknown", None),
        ("2026-10-30", [], "lodged_late", None),
        ("2026-11-02", [], "deferred", None),
        ("2026-11-10", [("rejected", "2026-11-07T23:00")], "rejected_in_time", None),
        ("2026-11-10", [("rejected", "2026-11-10T08:00")], "deferred", date(2026, 11, 18)),
    ],
)
def test_the_five_day_rule(make_ticket, due_date, events, state, pay_by):
    ticket = make_ticket(
        "2026-11-02T10:00", *events, kind="billing_dispute", provider="vertigo-2018", due_date=due_date
    )
    payment = deferral(ticket, at("2026-11-20T10:00"))
    assert (payment.state, payment.pay_by) == (state, pay_by)


def test_a_closed_billing_system_switches_it_off(make_ticket):
    ticket = make_ticket("2026-11-02T10:00", kind="billing_dispute", due_date="2026-11-10")
    assert deferral(ticket, at("2026-11-20T10:00")).state == "closed_system"


def test_a_profile_can_count_a_rejection_from_its_letter(make_ticket):
    events = ("rejected", "2027-02-11T10:00"), ("answered", "2027-02-26T10:00")
    ticket = make_ticket(
        "2027-02-08T10:00", *events, kind="billing_dispute", provider="vertigo-2018", due_date="2027-02-19"
    )
    terms = ticket.terms.model_dump()
    terms["profile"]["billing"]["rejection_counts_when"] = "sent"
    payment = deferral(replace(ticket, terms=ticket.terms.model_validate(terms)), at("2027-03-01T10:00"))
    assert (payment.state, payment.pay_by) == ("deferred", date(2027, 3, 9))
