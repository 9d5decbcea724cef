"""Runs cases.yml, whose head explains the format."""

import re
from datetime import date, datetime, timedelta
from pathlib import Path

import pytest

from bot.terms import suspension
from bot.terms.admission import admit
from bot.terms.billing import deferral, protections
from bot.terms.calendar import DAY, day_of, local
from bot.terms.deadlines import deadlines
from bot.terms.documents import read_yaml
from bot.terms.estimates import Story, estimate, shutdown_refund
from bot.terms.events import Event, ImpossibleEvent
from bot.terms.fees import visit_fees
from bot.terms.grounds import ending_of, withdrawal_until
from bot.terms.leaving import grounds_to_leave
from bot.terms.payout import payout
from bot.terms.penalties import penalty
from bot.terms.statute import load_terms
from bot.terms.ticket import Report, Ticket
from tests.support import at

GROUPS = read_yaml(Path(__file__).with_name("cases.yml"))
NAMES = {"A": "axian-2024", "O": "axian-older", "S": "szarvasnet-2015", "V": "vertigo-2018", "U": "unnamed-older"}
TERMS = {letter: load_terms(name) for letter, name in NAMES.items()}
FEE = 7500
TICKETS = {
    "fault": ("fault_report", "02-15 14:00", {"severity": "outage"}),
    "request": ("request", "02-08", {}),
    "termination": ("termination", "06-15", {"contract_type": "fixed"}),
    "dispute": ("billing_dispute", "06-15", {}),
    "complaint": ("complaint", "06-15", {}),
}
DEADLINES = ("investigation", "repair", "repair_notice", "answer", "fulfilment", "contract_end", "equipment_return")


def day(text):
    return text if isinstance(text, date) else date.fromisoformat(f"2027-{text}")


def moment(text):
    return at(f"2027-{text}" if ":" in text else f"2027-{text} 10:00")


def stored(fields):
    return {key: str(day(value)) if key.endswith(("_date", "_end")) else value for key, value in fields.items()}


def written(value):
    if isinstance(value, date):
        return f"{local(value):%Y-%m-%d %H:%M}"[5:] if isinstance(value, datetime) else str(value).removeprefix("2027-")
    if isinstance(value, dict):
        return {key: written(one) for key, one in value.items()}
    return "none" if value is None else value


def events(step):
    when, kind, rest = re.fullmatch(r"([\d :-]+) (\w+)(.*)", step).groups()
    fields = dict(pair.split("=") for pair in rest.split())
    data = {key: fields.pop(key) for key in ("reason", "kind") if key in fields}
    if fields:
        data["fields"] = stored(fields)
    if kind == "visit_scheduled":
        data["start"] = f"{day_of(moment(when)) + DAY}T08:00"
    if kind == "fixed":
        return [Event("repaired", moment(when), data=data), Event("notified", moment(when))]
    return [Event(kind, moment(when), data=data)]


def of_ticket(terms, subject, case):
    kind, received, usual = TICKETS[subject]
    fields, now = {"monthly_fee": FEE} | usual | case[subject], moment(case.get("as_of", "12-31"))
    ticket = Ticket("1", Report(kind, moment(fields.pop("received", received)), stored(fields)), terms)
    for event in (event for step in case.get("then", []) for event in events(step)):
        try:
            ticket = admit(ticket, event, now=now)
        except ImpossibleEvent:
            return {"refused": event.type}
    found, owed = deadlines(ticket, now), penalty(ticket, now)
    results = {key: found[key].due if key in found else None for key in DEADLINES} | {
        "late": [key for key, deadline in found.items() if deadline.is_late(now)],
        "penalty": owed and owed.total,
        "may_leave": bool(grounds_to_leave([ticket], terms, now)),
    }
    if owed:
        results["lines"] = {line.kind: line.amount for line in owed.lines}
        results["pay_lines_by"] = {line.kind: line.pay_by for line in owed.lines}
        results |= {"pay_by": owed.pay_by, "payout": payout(terms, owed.total, FEE).way}
    if kind == "termination":
        ending = ending_of(ticket)
        results |= vars(ending) | {"allowed": ending.days is None or ending.last_day in ending.days}
        results["by_agreement"] = ending.days and ending.days.by_agreement
    if kind == "billing_dispute":
        payment = deferral(ticket, now)
        results |= vars(protections(terms, ticket.received_on)) | {"deferral": payment.state, "pay_by": payment.pay_by}
    return results


def of_estimate(terms, hours_since_report=None, hours_late=None, **facts):
    since, late = (hours and timedelta(hours=hours) for hours in (hours_since_report, hours_late))
    found = estimate(terms, Story(since_report=since, late_by=late, severity="outage", **{"monthly_fee": FEE} | facts))
    return {"outcome": found.outcome, "amount": found.line.amount if found.line else 0, "needs": list(found.needs)}


def of_visit(terms, minutes, ordered=False):
    fees = visit_fees(terms, ordered=ordered)
    return vars(fees) | {"total": fees.total(minutes)}


def of_suspension(terms, start, months, earlier):
    earlier = [(day(first), day(last)) for first, last in earlier]
    months = suspension.nearest_months(terms, day(start), months, earlier)
    return {
        "left": suspension.months_left(terms, 2027, earlier),
        "months": months,
        "cost": suspension.cost(terms, months),
    }


QUESTIONS = {
    "estimate": of_estimate,
    "visit": of_visit,
    "suspension": of_suspension,
    "shutdown": lambda terms, hours: vars(shutdown_refund(terms, timedelta(hours=hours), FEE)),
    "payout": lambda terms, **facts: vars(payout(terms, monthly_fee=FEE, **facts)),
    "withdrawal": lambda terms, activated: {"until": withdrawal_until(terms, day(activated))},
}


@pytest.mark.parametrize(
    ("case", "provider"),
    [
        pytest.param(case, provider, id=f"{group}: {case['name']}: {provider} {clause}")
        for group, cases in GROUPS.items()
        for case in cases
        for provider, clause in case["under"].items()
    ],
)
def test_case(case, provider):
    (subject,) = case.keys() - {"name", "under", "then", "as_of", "expect"}
    terms = TERMS[provider]
    results = of_ticket(terms, subject, case) if subject in TICKETS else QUESTIONS[subject](terms, **case[subject])
    assert {key: written(results.get(key, results)) for key in case["expect"]} == case["expect"]


@pytest.mark.parametrize("provider", NAMES)
def test_a_clause_table_names_only_cases_that_run_under_its_provider(provider):
    table = (Path(__file__).parents[3] / "docs" / "clauses" / f"{NAMES[provider]}.md").read_text(encoding="utf-8")
    named = set(re.findall(r"\*([a-z ]+)\*", table))
    assert named
    assert named <= {group for group, cases in GROUPS.items() if any(provider in case["under"] for case in cases)}
