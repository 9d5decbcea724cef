"""How pressing a ticket is. Open, overdue, soon and stopped are defined here, for one ticket and for a search."""

from dataclasses import dataclass
from datetime import datetime, timedelta
from enum import IntEnum
from typing import Literal

from bot.terms.calendar import DAY, is_open, next_opening
from bot.terms.deadlines import Deadline, attend_by, next_deadline
from bot.terms.event_types import RUNNING
from bot.terms.events import GRIEVANCES, Event
from bot.terms.profile import Office
from bot.terms.ticket import Ticket

TIME_TO_WRITE = 3 * DAY


class Precedence(IntEnum):
    """What orders the queue before any deadline does."""

    DANGER = 0
    URGENT_VISIT = 1
    USUAL = 2
    MISSED_CALL = 3


# `urgency` in SQL, on the columns that `attend_by` and `late_after` fill. Each but the first holds among the open.
OPEN = "attend_by IS NOT NULL"
MISSED = f"precedence = {Precedence.MISSED_CALL}"
STOPPED = f"late_after IS NULL AND NOT {MISSED}"
OVERDUE = "late_after < :now"
SOON = f"late_after >= :now AND attend_by <= iif(kind IN {GRIEVANCES}, :soon_in_writing, :soon)"


@dataclass(frozen=True)
class Urgency:
    state: Literal["overdue", "soon", "ahead", "stopped", "missed"]
    deadline: Deadline | None  # None: the terms set none, and `due` is only the office's own aim
    due: datetime


def precedence(ticket: Ticket) -> Precedence:
    if ticket.status not in RUNNING:
        return Precedence.USUAL
    if "danger" in ticket.fields:
        return Precedence.DANGER
    if _urgent_order(ticket):
        return Precedence.URGENT_VISIT
    is_call = ticket.kind == "callback" and ticket.report.channel == "voice" and ticket.unconfirmed
    return Precedence.MISSED_CALL if is_call and ticket.fields.keys() <= {"contact"} else Precedence.USUAL


def urgent_visit(ticket: Ticket) -> Deadline | None:
    """While it is still to be made. It is the office's aim: the terms promise it only if a technician is free."""
    rule, ordered = ticket.terms.profile.fault.urgent_visit, _urgent_order(ticket)
    if rule is None or ordered is None or ticket.status != "open":
        return None
    visits = (event.at for event in ticket.standing_events if event.type in ("visit_scheduled", "repair_failed"))
    if not rule.repairs and any(at >= ordered for at in visits):
        return None
    return Deadline("urgent_visit", ordered + timedelta(hours=rule.hours), rule.source)


def due_at(ticket: Ticket, now: datetime) -> datetime | None:
    """A ticket's place among those of its precedence. None once it is closed."""
    deadline = first_deadline(ticket, now)
    return deadline.ends_at if deadline else attend_by(ticket, now)


def night_event(ticket: Ticket) -> Event | None:
    """What the subscriber last added while the office was closed."""
    office = ticket.terms.profile.office
    theirs = (e for e in ticket.standing_events if e.actor.kind == "subscriber" or e.type == "reported_again")
    return max((event for event in theirs if not is_open(office, event.at)), key=lambda event: event.at, default=None)


def night_at(ticket: Ticket) -> datetime | None:
    """When it last moved out of hours. A closed one counts only while the subscriber has had the last word."""
    event = night_event(ticket)
    if ticket.status == "closed":
        return event.at if event and event is ticket.standing_events[-1] else None
    return event.at if event else ticket.received_at if ticket.after_hours else None


def late_after(ticket: Ticket, now: datetime) -> datetime | None:
    """None for a ticket that cannot become late as it stands: closed, stopped in time, or suspended with no end."""
    deadline = first_deadline(ticket, now)
    if deadline is None:
        return (
            None
            if ticket.status == "suspended" or precedence(ticket) == Precedence.MISSED_CALL
            else attend_by(ticket, now)
        )
    return None if deadline.paused and not deadline.is_late(now) else deadline.late_after


def soon_until(office: Office, now: datetime) -> datetime:
    """A day ahead; if the office is closed by then, everything that falls due until it opens again."""
    opening = next_opening(office, now + DAY)
    return max(now + DAY, opening[0]) if opening else now + DAY


def horizons(office: Office, now: datetime) -> dict[str, datetime]:
    soon = soon_until(office, now)
    return {"now": now, "soon": soon, "soon_in_writing": max(soon, now + TIME_TO_WRITE)}


def urgency(ticket: Ticket, office: Office, now: datetime) -> Urgency | None:
    due, late = due_at(ticket, now), late_after(ticket, now)
    if due is None:
        return None
    deadline = first_deadline(ticket, now)
    if late is None:
        return Urgency("missed" if precedence(ticket) == Precedence.MISSED_CALL else "stopped", deadline, due)
    if late < now:
        return Urgency("overdue", deadline, due)
    soon = horizons(office, now)["soon_in_writing" if ticket.kind in GRIEVANCES else "soon"]
    return Urgency("soon" if due <= soon else "ahead", deadline, due)


def first_deadline(ticket: Ticket, now: datetime) -> Deadline | None:
    both = (next_deadline(ticket, now), urgent_visit(ticket))
    return min(filter(None, both), key=lambda deadline: deadline.ends_at, default=None)


def _urgent_order(ticket: Ticket) -> datetime | None:
    """When the paid visit was ordered, unless the fault has been repaired since."""
    if ticket.kind != "fault_report" or "urgent_visit" not in ticket.fields:
        return None
    events = ticket.standing_events
    ordered = max((e.at for e in events if e.data.get("fields", {}).get("urgent_visit")), default=ticket.received_at)
    return None if any(event.type == "repaired" and event.at >= ordered for event in events) else ordered
