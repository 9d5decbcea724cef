"""What a period's tickets add up to."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import datetime, timedelta

from bot.terms.calendar import local
from bot.terms.deadlines import Deadline, deadlines
from bot.terms.event_types import ORDERS
from bot.terms.ticket import Ticket


@dataclass
class Statistics:
    by_kind: Counter[str] = field(default_factory=Counter)
    by_hour: Counter[int] = field(default_factory=Counter)  # Budapest time
    after_hours_by_hour: Counter[int] = field(default_factory=Counter)
    repair_times: list[timedelta] = field(default_factory=list)  # without the time in which the clock stood
    on_time: int = 0
    late: int = 0  # repaired late, or overdue and still unrepaired
    unconfirmed_by_kind: Counter[str] = field(default_factory=Counter)

    @property
    def on_time_percent(self) -> int | None:
        return percent(self.on_time, self.on_time + self.late)

    @property
    def after_hours_percent(self) -> int | None:
        return percent(self.after_hours_by_hour.total(), self.by_kind.total())

    def repair_time_met_in(self, percent: int) -> timedelta | None:
        """The shortest time within which at least that share of the repairs was done."""
        count = -(-len(self.repair_times) * percent // 100)
        return sorted(self.repair_times)[count - 1] if count else None


def percent(part: int, whole: int) -> int | None:
    """The nearest, but 0 only for none and 100 only for all."""
    if not whole:
        return None
    return 100 * part // whole if part in (0, whole) else min(99, max(1, (200 * part + whole) // (2 * whole)))


def judged_by(ticket: Ticket, now: datetime) -> Deadline | None:
    """The deadline by which a ticket counts as late. None if the provider turned out to have nothing to do."""
    if ticket.progress.when("not_our_fault", "withdrawn") or (ticket.unconfirmed and ticket.kind in ORDERS):
        return None
    found = deadlines(ticket, now)
    return found.get("repair") or found.get("fulfilment") or next(iter(found.values()), None)


def statistics(tickets: Iterable[Ticket], now: datetime) -> Statistics:
    """A fault that was withdrawn or was not the provider's counts in the volume only."""
    found = Statistics()
    for ticket in tickets:
        hour = local(ticket.received_at).hour
        found.by_kind[ticket.kind] += 1
        found.unconfirmed_by_kind[ticket.kind] += ticket.unconfirmed
        found.by_hour[hour] += 1
        found.after_hours_by_hour[hour] += ticket.after_hours
        if ticket.kind != "fault_report" or (repair := judged_by(ticket, now)) is None:
            continue
        found.late += repair.is_late(now)
        if repair.met_at:
            found.on_time += not repair.is_late(now)
            found.repair_times.append(ticket.clock(now).running_between(ticket.received_at, repair.met_at))
    return found
