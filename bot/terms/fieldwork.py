"""What a ticket has going on outside the office: a technician's visit, and equipment that is still to come back."""

from dataclasses import dataclass
from datetime import datetime, timedelta

from bot.terms.calendar import utc
from bot.terms.event_types import RUNNING
from bot.terms.events import Event
from bot.terms.profile import Visit
from bot.terms.ticket import Ticket


@dataclass(frozen=True)
class Booking:
    start: datetime
    end: datetime
    technician: str
    note: str
    stands: bool  # nothing has happened since that would make the journey pointless


def slot_of(ticket: Ticket, booked: Event) -> tuple[datetime, datetime]:
    start = utc(datetime.fromisoformat(str(booked.data["start"])))
    return start, start + timedelta(hours=(ticket.terms.profile.fault.visit or Visit(clause="")).hours)


def booking(ticket: Ticket) -> Booking | None:
    """The latest: booking again moves the visit."""
    events = sorted(ticket.standing_events, key=lambda event: event.at)
    for place, event in reversed([*enumerate(events)]):
        if event.type == "visit_scheduled" and event.data.get("start"):
            start, end = slot_of(ticket, event)
            stands = ticket.status in RUNNING and not any(_ends(later, start) for later in events[place + 1 :])
            return Booking(start, end, event.data.get("technician") or "", event.note, stands)
    return None


def has_equipment_out(ticket: Ticket) -> bool:
    last = ticket.progress.last
    return ticket.kind == "termination" and "carried_out" in last and "equipment_returned" not in last


def _ends(event: Event, start: datetime) -> bool:
    """A failure that is dated before the visit was an earlier try."""
    if event.type in ("repaired", "kind_changed"):
        return True
    has_failed = event.type == "repair_failed" or event.data.get("reason") == "visit_failed"
    return has_failed and event.at >= start
