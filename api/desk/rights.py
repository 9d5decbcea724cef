"""What the terms give the subscriber in a ticket, beyond its deadlines."""

from dataclasses import dataclass
from datetime import date, datetime

from bot.register.contracts import earlier_suspensions, payout_of
from bot.register.tickets import Tickets
from bot.terms import release_penalty, suspension
from bot.terms.billing import Protections, protections
from bot.terms.grounds import Ending, ending_of
from bot.terms.payout import Payout
from bot.terms.penalties import penalty
from bot.terms.ticket import Ticket


@dataclass(frozen=True)
class Allowance:
    earlier: list[suspension.Period]
    months: int
    exceeded: bool


@dataclass(frozen=True)
class Rights:
    ending: Ending | None
    protections: Protections | None
    allowance: Allowance | None
    payout: Payout | None
    former_total: int | None
    idle_pause: bool  # one is running that stops no clock


def rights(tickets: Tickets, ticket: Ticket, now: datetime) -> Rights:
    owed, kind = penalty(ticket, now), ticket.kind
    return Rights(
        ending_of(ticket) if kind == "termination" else None,
        protections(ticket.terms, ticket.received_on, ticket.day("due_date")) if kind == "billing_dispute" else None,
        _allowance(tickets, ticket) if kind == "suspension_request" and ticket.status == "open" else None,
        payout_of(tickets, ticket, owed.total) if owed and owed.lines else None,
        release_penalty.differing_total(ticket, now),
        ticket.status == "paused" and not ticket.clocks(now).standing,
    )


def _allowance(tickets: Tickets, ticket: Ticket) -> Allowance | None:
    period, owner = suspension.period_of(ticket), ticket.fields.get("customer_id")
    if period is None:
        return None
    start, last = period
    others = earlier_suspensions(tickets, owner, ticket.number) if owner else []
    earlier = sorted(other for other in others if other[1] >= date(start.year, 1, 1))
    months = suspension.longest_months(ticket.terms, start, earlier)
    return None if months is None else Allowance(earlier, months, last > suspension.last_day(start, months))
