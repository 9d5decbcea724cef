"""How pressing a ticket is. Open, overdue, soon and stopped are defined here, for one ticket and for a search."""

from dataclasses import dataclass
from datetime import datetime
from typing import Literal

from bot.terms.calendar import DAY, next_opening
from bot.terms.deadlines import Deadline, attend_by, next_deadline
from bot.terms.events import GRIEVANCES
from bot.terms.profile import Office
from bot.terms.ticket import Ticket

TIME_TO_WRITE = 3 * DAY

# `urgency` in SQL, on the columns that `attend_by` and `late_after` fill. Each but the first holds among the open.
OPEN = "attend_by IS NOT NULL"
STOPPED = "late_after IS NULL"
OVERDUE = "late_after < :now"
SOON = f"late_after >= :now AND attend_by <= iif(kind IN {GRIEVANCES}, :soon_in_writing, :soon)"


@dataclass(frozen=True)
class Urgency:
    state: Literal["overdue", "soon", "ahead", "stopped"]
    deadline: Deadline | None  # None: the terms set none, and `due` is only the office's own aim
    due: datetime


def late_after(ticket: Ticket, now: datetime) -> datetime | None:
    """None for a ticket that cannot become late as it stands: closed, stopped in time, or suspended with no end."""
    deadline = next_deadline(ticket, now)
    if deadline is None:
        return None if ticket.status == "suspended" else attend_by(ticket, now)
    return None if deadline.paused and not deadline.is_late(now) else deadline.late_after


def soon_until(office: Office, now: datetime) -> datetime:
    """A day ahead; if the office is closed by then, everything that falls due until it opens again."""
    opening = next_opening(office, now + DAY)
    return max(now + DAY, opening[0]) if opening else now + DAY


def horizons(office: Office, now: datetime) -> dict[str, datetime]:
    soon = soon_until(office, now)
    return {"now": now, "soon": soon, "soon_in_writing": max(soon, now + TIME_TO_WRITE)}


def urgency(ticket: Ticket, office: Office, now: datetime) -> Urgency | None:
    due, late = attend_by(ticket, now), late_after(ticket, now)
    if due is None:
        return None
    deadline = next_deadline(ticket, now)
    if late is None:
        return Urgency("stopped", deadline, due)
    if late < now:
        return Urgency("overdue", deadline, due)
    soon = horizons(office, now)["soon_in_writing" if ticket.kind in GRIEVANCES else "soon"]
    return Urgency("soon" if due <= soon else "ahead", deadline, due)
