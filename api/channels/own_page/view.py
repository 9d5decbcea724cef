"""What the own page shows. Anyone can quote another's ID, so nothing here may depend on the customer list.

That is why an outcome reads the same before and after its notice, which may have gone to the list's address, and why
the notices, whose penalty comes from the list's fee, are left out.
"""

from dataclasses import dataclass
from datetime import datetime

from api.post.writing import NO_WAY
from api.private_links import openers_contacts
from api.services import Services
from bot.register.conversations import is_shown
from bot.register.messages import BOT, Message
from bot.terms.deadlines import Deadline, deadlines
from bot.terms.ticket import Ticket

CHANNEL = "page"


@dataclass(frozen=True)
class Standing:
    state: str  # a key of the template's words
    deadlines: list[Deadline]


def standing_of(ticket: Ticket, now: datetime) -> Standing:
    last = ticket.progress.last
    if outcome := next((name for name in ("repaired", "not_our_fault") if name in last), None):
        return Standing(outcome, [])
    if ticket.progress.decision:
        return Standing("decided", [])
    state: str = "unconfirmed" if ticket.unconfirmed and ticket.status == "open" else ticket.status
    if state == "closed" and "carried_out" in last:
        state = "carried_out"
    if state in ("unconfirmed", "closed") or _may_follow_the_list(ticket):
        return Standing(state, [])
    return Standing(state, [deadline for deadline in deadlines(ticket, now).values() if deadline.met_at is None])


def own_messages(services: Services, ticket: Ticket) -> list[Message]:
    """The opener's chat and what they wrote here, and what staff wrote to them. One that was sent again counts once."""
    register, contacts = services.register, openers_contacts(services, ticket)
    opener = register.threads.opener_of(ticket.number)
    shown: list[Message] = []
    copies: set[int | None] = set()
    for message in filter(is_shown, register.messages.of_ticket(ticket.number)):
        is_theirs = message.channel == CHANNEL or bool(opener and message.thread == opener.id)
        if message.direction == "out" and message.author != BOT:
            is_to_them = is_theirs or message.channel == NO_WAY or message.address in contacts
            is_aside = not message.parts.keys().isdisjoint({"listed", "joined"})
            is_theirs = is_to_them and not is_aside and message.author.kind != "system"
        if is_theirs and message.id not in copies:
            shown.append(message)
        if is_theirs or message.id in copies:
            copies.add(message.parts.get("again"))
    return shown


def _may_follow_the_list(ticket: Ticket) -> bool:
    """A termination's last day can be the end of a fixed term, which the list knows."""
    fields = ticket.fields
    is_open_ended = fields.get("contract_type") == "open_ended" and fields.get("ground") != "term_end"
    return ticket.kind == "termination" and "end_date" not in fields and not is_open_ended
