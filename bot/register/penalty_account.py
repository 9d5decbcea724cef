"""A ticket's penalty as billing sees it: what has accrued, what was credited and what is still unknown."""

import re
from dataclasses import dataclass
from datetime import datetime

from bot.register.identification import FEES
from bot.terms import release_penalty
from bot.terms.event_types import RUNNING
from bot.terms.events import Event
from bot.terms.penalties import Penalty, penalty
from bot.terms.ticket import Ticket

# Any figures do: they only show whether there would be a line.
_STAND_INS = {"monthly_fee": 1, "severity": "outage", "request_fee": 1}
_SETTLING = ("penalty_paid", "penalty_reviewed")


@dataclass(frozen=True)
class Account:
    ticket: Ticket
    penalty: Penalty | None
    credits: tuple[tuple[datetime, int], ...]
    missing: tuple[str, ...]  # a penalty is owed, but cannot be computed without these fields
    formerly: int | None = None  # the total before a correction, until staff credit the present one or review it

    @property
    def credited(self) -> int:
        return sum(amount for _, amount in self.credits)

    @property
    def outstanding(self) -> int:
        return max(0, self.penalty.total - self.credited) if self.penalty else 0

    @property
    def overpaid(self) -> int:
        return max(0, self.credited - self.penalty.total) if self.penalty else 0

    @property
    def unsettled(self) -> bool:
        return bool(self.outstanding or self.missing)

    @property
    def payable(self) -> bool:
        """A fault that is over need not wait for its notice: the subscriber may never be reached."""
        return bool(self.outstanding) and self.ticket.status not in (*RUNNING, "decided")

    @property
    def credited_to_others(self) -> list[str]:
        """The customer IDs that the ticket had when it was credited, and has no longer."""
        ticket = self.ticket
        then = (ticket.as_of(position).fields.get("customer_id") for position in credits_by_position(ticket))
        return [*dict.fromkeys(one for one in then if one and one != ticket.fields.get("customer_id"))]


def account(ticket: Ticket, now: datetime) -> Account:
    owed, credits = penalty(ticket, now), _credits(ticket)
    if owed is None:
        return Account(ticket, None, credits, _missing(ticket, credits, now))
    formerly = _formerly(ticket, owed.total, sum(amount for _, amount in credits), now)
    return Account(ticket, owed, credits, (), None if formerly == owed.total else formerly)


def credits_by_position(ticket: Ticket) -> dict[int, Event]:
    return {position: event for position, event in ticket.standing.items() if event.type == "penalty_paid"}


def _credits(ticket: Ticket) -> tuple[tuple[datetime, int], ...]:
    credits: list[tuple[datetime, int]] = []
    for position, event in credits_by_position(ticket).items():
        amount = event.data.get("amount")
        if amount is None:
            amount = _unstated(ticket, position, sum(amount for _, amount in credits))
        if amount > 0:
            credits.append((event.at, amount))
    return tuple(credits)


def _unstated(ticket: Ticket, position: int, credited: int) -> int:
    """Release 0.1 stored no sum, though its desk wrote one in the note. Or only billing knew the fee at the time."""
    event, then = ticket.events[position], ticket.as_of(position)
    if event.actor.kind == "clerk" and re.fullmatch(r"\d[\d\s]*Ft", event.note):
        return int(re.sub(r"\D", "", event.note))
    known_since = {name: ticket.fields[name] for name in (*FEES, *_STAND_INS) if name in ticket.fields}
    then = then.with_events(Event("corrected", event.at, data={"fields": known_since | then.fields}))
    total = release_penalty.total(then, event.at) if ticket.terms.of_the_first_release else _total(then, event.at)
    return (total or 0) - credited


def _formerly(ticket: Ticket, total: int, credited: int, now: datetime) -> int | None:
    settled = max((place for place, event in ticket.standing.items() if event.type in _SETTLING), default=None)
    last = None if settled is None else ticket.events[settled]
    if credited > total and last and last.type == "penalty_paid":
        return credited
    if not (last and "amount" in last.data) and (released := release_penalty.differing_total(ticket, now)) is not None:
        return released
    for position, event in enumerate(ticket.events):
        if position > (-1 if settled is None else settled) and _corrects(event):
            before, after = (_total(ticket.as_of(upto), min(event.at, now)) for upto in (position, position + 1))
            if before is not None and before != after and (before or ticket.as_of(position).status not in RUNNING):
                return before
    return None


def _corrects(event: Event) -> bool:
    changes = bool(event.data.keys() & {"fields", "received_at"}) and event.type != "reported_again"
    return changes or event.type in ("retracted", "kind_changed")


def _total(ticket: Ticket, at: datetime) -> int | None:
    owed = penalty(ticket, at)
    return owed.total if owed else None


def _missing(ticket: Ticket, credits: tuple[tuple[datetime, int], ...], now: datetime) -> tuple[str, ...]:
    paid, reopened = ticket.progress.when("penalty_paid"), ticket.progress.when("reported_again")
    if ticket.kind not in ("fault_report", "request") or (paid and not credits and paid >= (reopened or paid)):
        return ()  # the second: the billing system knew the fee, and has settled it
    filled = ticket.with_events(Event("corrected", ticket.received_at, data={"fields": _STAND_INS | ticket.fields}))
    if not (supposed := penalty(filled, now)) or not supposed.lines:
        return ()
    if ticket.kind == "fault_report":
        return tuple(name for name in ("monthly_fee", "severity") if name not in ticket.fields)
    return tuple(name for name in ("request_fee", "monthly_fee") if name not in ticket.fields)
