from dataclasses import replace
from datetime import date

import pytest

from bot.terms.penalties import penalty
from tests.support import at

REPORTED = "2026-11-02T10:00"
LATER = at("2026-12-31T00:00")


def done(when):
    return ("repaired", when), ("notified", when)


@pytest.mark.parametrize(
    ("repaired", "severity", "total"),
    [
        ("2026-11-05T10:00", "outage", 0),
        ("2026-11-05T10:01", "outage", 1600),
        ("2026-11-06T10:00", "outage", 1600),
        ("2026-11-06T11:00", "outage", 3200),
        ("2026-11-06T11:00", "degraded", 1600),
    ],
)
def test_each_started_day_counts(make_ticket, repaired, severity, total):
    assert penalty(make_ticket(REPORTED, *done(repaired), severity=severity), LATER).total == total


def test_the_calculation_and_the_day_to_pay_by_are_shown(make_ticket):
    owed = penalty(make_ticket(REPORTED, *done("2026-11-06T11:00")), LATER)
    assert [line.calculation for line in owed.lines] == ["2 nap × 8 × 6 000 Ft / 30 = 3 200 Ft"]
    assert (owed.final, owed.pay_by) == (True, date(2026, 12, 6))


def test_a_pause_takes_the_penalty_away(make_ticket):
    pause = ("paused", "2026-11-03T10:00"), ("resumed", "2026-11-04T16:00")
    assert penalty(make_ticket(REPORTED, *pause, *done("2026-11-06T11:00")), LATER).total == 0


@pytest.mark.parametrize(("provider", "total"), [("axian-2024", 400), ("axian-older", 800)])
def test_a_late_notice(make_ticket, provider, total):
    ticket = make_ticket(
        REPORTED, ("repaired", "2026-11-04T09:00"), ("notified", "2026-11-06T10:00"), provider=provider
    )
    assert penalty(ticket, LATER).total == total


def test_it_accrues_while_the_fault_is_open(make_ticket):
    owed = penalty(make_ticket(REPORTED), at("2026-11-08T09:00"))
    assert (owed.total, owed.final, owed.pay_by) == (4800, False, None)


def test_a_fault_that_is_not_ours_owes_only_for_a_late_notice(make_ticket):
    ticket = make_ticket(REPORTED, ("not_our_fault", "2026-11-06T09:00"), ("notified", "2026-11-06T09:00"))
    assert [(line.kind, line.amount) for line in penalty(ticket, LATER).lines] == [("late_notice", 200)]


def test_only_the_line_is_rounded(make_ticket):
    ticket = make_ticket(REPORTED, *done("2026-11-08T10:00"), monthly_fee=7490, traffic_fee=500)
    assert penalty(ticket, LATER).total == 6392  # not 3 × 8 × 266


def test_the_base_can_be_the_mean_paid(make_ticket):
    ticket = make_ticket(REPORTED, *done("2026-11-05T11:00"), provider="vertigo-2018", mean_paid=3000, traffic_fee=900)
    assert penalty(ticket, LATER).total == 800


def test_it_is_unknown_without_the_fee(make_ticket):
    assert penalty(make_ticket(REPORTED, *done("2026-11-06T11:00"), monthly_fee=None), LATER) is None


@pytest.mark.parametrize(
    ("request_type", "carried_out", "fields", "total"),
    [
        ("relocation", "2026-12-02T23:00", {}, 0),
        ("relocation", "2026-12-04T09:00", {}, 33333),
        ("reconnection", "2026-11-05T10:01", {}, 1667),
        ("relocation", "2026-12-03T09:00", {"request_fee": 9000}, 3000),
    ],
)
def test_a_late_request_costs_a_part_of_its_fee(make_ticket, request_type, carried_out, fields, total):
    ticket = make_ticket(REPORTED, ("carried_out", carried_out), kind="request", request_type=request_type, **fields)
    assert penalty(ticket, LATER).total == total


@pytest.mark.parametrize(
    ("settings", "total"),
    [({}, 4800), ({"late_is_penalised": True}, 5600), ({"ask_within_hours": None, "stops_penalty": True}, 1600)],
)
def test_the_readings_on_consent_are_settings(make_ticket, settings, total):
    asked = ("paused", "2026-11-06T10:00", {"reason": "third_party"})
    ticket = make_ticket(REPORTED, asked, *done("2026-11-08T10:00"), provider="axian-older")
    terms = ticket.terms.model_dump()
    terms["profile"]["fault"]["consent"].update(settings)
    assert penalty(replace(ticket, terms=ticket.terms.model_validate(terms)), LATER).total == total
