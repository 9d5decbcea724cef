import pytest

from bot.terms.admission import admit
from bot.terms.events import ImpossibleEvent
from tests.support import at

REPORTED = "2026-11-02T10:00"
CLOSED = [("repaired", "2026-11-04T09:00"), ("notified", "2026-11-04T10:00")]


@pytest.mark.parametrize(
    ("events", "reason"),
    [
        ([("repaired", "2026-11-02T09:59")], "korábbi a bejelentésnél"),
        ([("resumed", "2026-11-03T10:00")], "órája jár"),
        ([("notified", "2026-11-03T10:00")], "még nyitott"),
        ([*CLOSED, ("repaired", "2026-11-05T10:00")], "le van zárva"),
        ([*CLOSED, ("reported_again", "2026-11-07T10:01")], "új ügyként"),
        ([("note", "2026-11-03T10:00"), ("retracted", "2026-11-03T10:00")], "nincs érvényteleníthető"),
        ([("upheld", "2026-11-03T10:00")], "Ilyen fajtájú"),
        ([("paused", "2026-11-03T10:00", {"reason": "lunch"})], "third_party"),
        ([("visit_scheduled", "2026-11-03T10:00", {"start": "2026-11-04T16:01"})], "8 és 20 óra közé"),
        ([("visit_scheduled", "2026-11-03T10:00", {"start": "2026-11-04T07:59"})], "8 és 20 óra közé"),
        ([("visit_scheduled", "2026-11-03T10:00")], "kezdő időpontját"),
        ([("paused", "2026-11-03T10:00", {"reason": "documents"})], "csak ezekből az okokból"),
        ([("paused", "2026-11-03T10:00", {"reason": "third_party"})] * 2, "ebből az okból már áll"),
        ([("note", "2026-11-03T10:00", {"kind": "complaint"})], "kind: unknown key"),
        ([("danced", "2026-11-03T10:00")], "Ismeretlen"),
        ([("confirmed", "2026-11-03T10:00")], "már megerősítette"),
        ([*CLOSED, ("retracted", "2026-11-05T10:00", {"step": 0})], r"másik épül \(notified"),
        ([*CLOSED, ("retracted", "2026-11-05T10:00", {"step": 2})], "nem érvényteleníthető"),
        ([("investigated", "2026-11-04T10:00"), CLOSED[0]], r"ellentmond .* \(investigated.*Téves lépés"),
        ([*CLOSED, ("corrected", "2026-11-05T10:00", {"received_at": "2026-11-04T09:30"})], "nem lehet későbbi"),
        ([("corrected", "2026-11-05T10:00", {"received_at": "2062-11-04T09:30"})], "jövőben"),
    ],
)
def test_an_impossible_event_is_refused_with_its_reason(make_ticket, events, reason):
    with pytest.raises(ImpossibleEvent, match=reason):
        ticket = make_ticket(REPORTED, *events)
        admit(ticket.as_of(len(events) - 1), ticket.events[-1], now=at("2026-12-01T10:00"))


@pytest.mark.parametrize(
    ("kind", "types", "status"),
    [
        ("fault_report", ["paused", "paused", "resumed"], "paused"),
        ("fault_report", ["paused", "repaired"], "repaired"),
        ("fault_report", ["repaired", "notified", "reported_again"], "open"),
        ("fault_report", ["repaired", "notified", "note", "retracted"], "repaired"),
        ("fault_report", ["repaired", "notified", "retracted", "retracted"], "open"),
        ("complaint", ["rejected"], "decided"),
        ("complaint", ["upheld", "answered"], "closed"),
        ("suspension_request", ["carried_out"], "suspended"),
        ("suspension_request", ["carried_out", "restored"], "closed"),
        ("request", ["answered"], "open"),
        ("termination", ["carried_out", "equipment_returned"], "closed"),
    ],
)
def test_the_status_follows_from_the_events(make_ticket, kind, types, status):
    assert make_ticket(REPORTED, *((name, "2026-11-03T10:00") for name in types), kind=kind).status == status


def test_a_repeat_on_the_last_minute_still_reopens(make_ticket):
    assert make_ticket(REPORTED, *CLOSED, ("reported_again", "2026-11-07T10:00")).status == "open"


def test_staff_can_change_the_kind_and_the_fields(make_ticket):
    changes = ("kind_changed", REPORTED, {"kind": "complaint"}), ("corrected", REPORTED, {"fields": {"severity": None}})
    ticket = make_ticket(REPORTED, *changes)
    assert (ticket.kind, ticket.fields) == ("complaint", {"monthly_fee": 6000})


def test_a_history_that_todays_rules_would_refuse_is_read_and_can_go_on(make_ticket):
    stored = [
        ("paused", {"reason": "lunch"}),
        ("resumed", {}),
        ("resumed", {}),
        ("danced", {}),
        ("visit_scheduled", {}),
    ]
    ticket = make_ticket(REPORTED, *((name, "2026-11-03T10:00", data) for name, data in stored), CLOSED[0])
    assert admit(ticket.as_of(5), ticket.events[5], now=at("2026-12-01T10:00")).status == "repaired"


def test_a_restart_ends_the_stop_that_it_names(make_ticket):
    ticket = make_ticket(
        REPORTED,
        ("paused", "2026-11-03T10:00", {"reason": "third_party"}),
        ("paused", "2026-11-03T11:00", {"reason": "visit_failed"}),
        ("resumed", "2026-11-03T12:00", {"reason": "third_party"}),
    )
    assert [pause.reason for pause in ticket.progress.unended] == ["visit_failed"]


def test_a_retraction_takes_back_the_fields_of_its_step(make_ticket):
    worse = ("reported_again", "2026-11-03T10:00", {"fields": {"severity": "outage"}})
    later = [("investigated", "2026-11-03T11:00"), ("retracted", "2026-11-03T12:00", {"step": 0})]
    ticket = make_ticket(REPORTED, worse, *later, severity="degraded")
    assert (ticket.fields["severity"], [*ticket.progress.last]) == ("degraded", ["investigated"])
