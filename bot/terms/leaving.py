"""When the provider's faults let a subscriber leave a fixed term without loss."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import Literal

from bot.terms.calendar import DAY
from bot.terms.deadlines import deadlines
from bot.terms.statute import Terms
from bot.terms.ticket import Ticket


@dataclass(frozen=True)
class Ground:
    kind: Literal["unrepaired", "many_faults"]
    days: int  # unrepaired, or the period in which the faults were counted
    faults: int
    numbers: tuple[str, ...]
    source: str
    from_report: bool = False  # an unrepaired fault's days count from its report, not from its deadline


def grounds_to_leave(tickets: Sequence[Ticket], terms: Terms, now: datetime) -> list[Ground]:
    """`tickets` are one subscriber's. Whether a service was below the contract's standard is for staff to judge."""
    faults = [
        ticket
        for ticket in tickets
        if ticket.kind == "fault_report"
        and not ticket.progress.when("not_our_fault", "withdrawn")
        and "exemption" not in ticket.fields
    ]
    return [*_unrepaired(faults, now), *_many_faults(faults, terms, now)]


def _unrepaired(faults: Sequence[Ticket], now: datetime) -> Iterator[Ground]:
    for ticket in faults:
        if rule := ticket.terms.profile.termination.free_exit:
            repair = deadlines(ticket, now)["repair"]
            since = ticket.received_at if rule.counted_from == "report" else repair.ends_at
            days = ticket.clocks(now).penalty.running_between(since, repair.met_at or now) // DAY
            if days >= rule.unrepaired_days:
                yield Ground("unrepaired", days, 1, (ticket.number,), rule.source, rule.counted_from == "report")


def _many_faults(faults: Sequence[Ticket], terms: Terms, now: datetime) -> Iterator[Ground]:
    rule = terms.profile.termination.free_exit
    if rule is None or rule.more_faults_than is None or rule.within_days is None:
        return
    since = now - rule.within_days * DAY
    numbers = [ticket.number for ticket in faults for at in _repaired_reports(ticket) if at >= since]
    if len(numbers) > rule.more_faults_than:
        yield Ground("many_faults", rule.within_days, len(numbers), tuple(dict.fromkeys(numbers)), rule.source)


def _repaired_reports(ticket: Ticket) -> Iterator[datetime]:
    """When each report that led to a repair was made: one that reopened the ticket counts as a report of its own."""
    reported: datetime | None = ticket.received_at
    for event in sorted(ticket.standing_events, key=lambda event: event.at):
        if event.type == "repaired" and reported:
            yield reported
            reported = None
        elif event.type == "reported_again" and reported is None:
            reported = event.at
