"""What a subscriber's other tickets say about their contract."""

from collections.abc import Mapping
from datetime import datetime
from typing import Any

from bot.register import Register
from bot.register.tickets import Tickets
from bot.terms import suspension
from bot.terms.payout import Payout, payout
from bot.terms.ticket import Ticket


def earlier_suspensions(tickets: Tickets, customer_id: str, besides: str | None = None) -> list[suspension.Period]:
    theirs = tickets.sharing({"customer_id": customer_id}, "suspension_request")
    return suspension.periods(ticket for ticket in theirs if ticket.number != besides)


def own_suspensions(
    register: Register, session: str, now: datetime, identity: Mapping[str, Any], besides: str | None
) -> list[suspension.Period]:
    """Only for the listed subscriber. Where there are any, an identity that does not match is a wrong guess."""
    customer_id = identity.get("customer_id")
    earlier = earlier_suspensions(register.tickets, customer_id, besides) if customer_id else []
    return earlier if earlier and register.intake.match(identity, session, now) else []


def payout_of(tickets: Tickets, ticket: Ticket, total: int) -> Payout | None:
    """A contract that ended before the ticket was received is an earlier one."""
    endings = tickets.sharing(ticket.fields, "termination") if "customer_id" in ticket.fields else []
    ended = any(at > ticket.received_at for other in endings if (at := other.progress.when("carried_out")))
    return payout(ticket.terms, total, ticket.fields.get("monthly_fee"), contract_ended=ended)
