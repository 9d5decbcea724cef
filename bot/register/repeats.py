"""Whether a report is of a matter that the register already has, and what it adds to that ticket."""

from collections.abc import Mapping
from datetime import datetime
from typing import TYPE_CHECKING, Any

from bot.register.identification import FEES, differences
from bot.register.identity import same_address, same_name
from bot.terms.admission import CLOCK_SKEW
from bot.terms.events import Actor, Event
from bot.terms.ticket import Report, Ticket

if TYPE_CHECKING:
    from bot.register import Register

_WORDS = ("description", "remarks")
_LATEST_COUNTS = ("contact", "email", "contact_person", "urgent_visit", "danger", *FEES)


def possible_repeats(register: "Register", report: Report, now: datetime) -> list[Ticket]:
    """The tickets under the same ID, or else contact, that the report could join. Newest first."""
    if report.kind not in ("fault_report", "billing_dispute"):
        return []
    return [
        ticket for ticket in register.tickets.sharing(report.fields, report.kind) if _could_join(ticket, report, now)
    ]


def same_matters(register: "Register", report: Report, now: datetime, own: str | None = None) -> list[Ticket]:
    """Those that it joins with no clerk to ask.

    Where there is a customer list, a report that does not match it touches no ticket but the session's `own`.
    """
    trusted = report.verified or not register.subscribers.loaded()
    candidates = possible_repeats(register, report, now)
    return [ticket for ticket in candidates if (trusted or ticket.number == own) and _is_same(ticket, report)]


def same_faults(register: "Register", report: Report, now: datetime, own: str | None = None) -> list[Ticket]:
    return same_matters(register, report, now, own) if report.kind == "fault_report" else []


def supersedes(confirmed: Ticket, draft: Ticket) -> bool:
    """Whether the confirmed ticket settles the question. A stranger cannot settle a verified subscriber's."""
    if confirmed.unconfirmed or not draft.unconfirmed:
        return False
    old, new = draft.fields, confirmed.fields
    differs = differences(old, new)
    if draft.kind != "fault_report" and "customer_id" in old.keys() & new.keys():
        differs.discard("address")  # only a fault belongs to a place
    return (
        draft.status == "open"
        and not any(event.is_step for event in draft.standing_events)
        and "withdrawn" not in confirmed.progress.last
        and (confirmed.verified or not draft.verified)
        and not differs
        and old.get("request_type", new.get("request_type")) == new.get("request_type")
        and (draft.kind != "fault_report" or _services(old) <= _services(new))
    )


def repeat_of(ticket: Ticket, report: Report, actor: Actor, now: datetime) -> Event:
    """The notices go to the contact just given, and a fault that has got worse is an outage from here on.

    A report that is older than the ticket is when the fault was first reported.
    """
    old, new = ticket.fields, report.fields
    taken = {name: new[name] for name in new if name in _LATEST_COUNTS or name not in (*old, *_WORDS)}
    if new.get("severity") == "outage":
        taken["severity"] = "outage"
    if "service" in old and not _services(new) <= _services(old):
        taken["service"] = "+".join(sorted(_services(old) | _services(new), key="internet+tv+phone".find))
    changes = {name: value for name, value in taken.items() if old.get(name) != value} or None
    note = "\n".join(filter(None, [in_words(report), *(new[name] for name in sorted(differences(old, new)))]))
    if (at := _time_on(ticket, report, now)) < ticket.received_at:
        return actor.event("corrected", ticket.moment(now), note, fields=changes, received_at=at)
    if ticket.kind != "fault_report":
        return actor.event("note", at, note, fields=changes)
    method = report.channel if actor.kind == "clerk" else None
    return actor.event("reported_again", at, note, fields=changes, method=method)


def in_words(report: Report) -> str:
    """For a note on another ticket."""
    return "\n".join(report.fields[name] for name in (*_WORDS, "contact") if name in report.fields)


def _could_join(ticket: Ticket, report: Report, now: datetime) -> bool:
    if ticket.kind == "fault_report":
        return ticket.progress.takes_repeat(_time_on(ticket, report, now), ticket.terms.profile)
    disputed = ("invoice", "amount")
    return ticket.status == "open" and all(ticket.fields.get(name, ()) == report.fields.get(name) for name in disputed)


def _time_on(ticket: Ticket, report: Report, now: datetime) -> datetime:
    return ticket.moment(now, None if report.received_at >= now - CLOCK_SKEW else report.received_at)


def _services(fields: Mapping[str, Any]) -> set[str]:
    return set(filter(None, fields.get("service", "").split("+")))


def _is_same(ticket: Ticket, report: Report) -> bool:
    old, new = ticket.fields, report.fields
    return (
        old.get("customer_id") == new.get("customer_id")
        and same_name(old.get("name", ""), new.get("name", ""))
        and same_address(old.get("address", ""), new.get("address", ""))
        and ("service" not in old or _services(new) <= _services(old))
    )
