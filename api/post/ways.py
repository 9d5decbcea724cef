"""The ways by which a ticket's subscriber can be reached now, the surest first."""

from dataclasses import dataclass
from datetime import timedelta
from typing import Literal

from api.channels.traits import traits
from api.services import Services
from bot.contacts import hungarian_mobile
from bot.register.subscribers import Subscriber
from bot.register.threads import Thread
from bot.terms.ticket import Ticket

STILL_THERE = timedelta(minutes=2)  # after their last word, a visitor between two pages counts as present


@dataclass(frozen=True)
class Way:
    channel: str
    address: str
    # `given` on the ticket; from the customer `list`; a chat that was `left`, or one that only `joined` the ticket
    source: Literal["given", "list", "left", "joined"] = "given"


def ways_to(services: Services, ticket: Ticket) -> list[Way]:
    """A `joined` one may be another person's, so it is taken only when a clerk chooses it."""
    threads, settings, listed = services.register.threads, services.settings, _listed(services, ticket)
    opener = threads.opener_of(ticket.number)
    chat = way_into(services, opener) if opener else None
    ways = [chat] if chat and chat.source == "given" else []
    if settings.smtp_host and ticket.email:
        ways.append(Way("mail", ticket.email))
    if threads.find("page", ticket.number):  # they have written on the ticket's own page
        ways.append(Way("page", ticket.number))
    if settings.smtp_host and listed and listed.email:
        ways.append(Way("mail", listed.email, "list"))
    if settings.sms_from and (mobile := hungarian_mobile(ticket.fields.get("contact", ""))):
        ways.append(Way("sms", mobile))
    if settings.sms_from and listed and (mobile := hungarian_mobile(listed.phone or "")):
        ways.append(Way("sms", mobile, "list"))
    if chat and chat.source == "left":
        ways.append(chat)
    for thread in threads.of_ticket(ticket.number):
        if thread != opener and way_into(services, thread):
            ways.append(Way(thread.channel, thread.address, "joined"))
    unique: dict[tuple[str, str], Way] = {}
    for way in ways:
        unique.setdefault((way.channel, way.address.lower()), way)
    return list(unique.values())


def way_into(services: Services, thread: Thread) -> Way | None:
    """None if the chat is over, or is of a channel on which we cannot speak first."""
    register, now, able = services.register, services.now(), traits(thread.channel)
    if not able.live or (heard := register.threads.last_heard(thread)) is None:
        return None
    if able.window:
        is_on = thread.channel in services.couriers
        return Way(thread.channel, thread.address) if is_on and now - heard < able.window else None
    conversation = register.conversations.get(thread.channel, thread.address)
    if conversation is None or now - conversation.last_at >= services.silence:
        return None
    is_there = services.bell.is_heard(thread.channel, thread.address) or now - heard < STILL_THERE
    return Way(thread.channel, thread.address, "given" if is_there else "left")


def whom_to_call(services: Services, ticket: Ticket) -> str | None:
    """A phone number if there is one, else an e-mail address."""
    contact: str | None = ticket.fields.get("contact")
    if "@" in (contact or "@") and (listed := _listed(services, ticket)):
        contact = listed.phone or contact
    return contact or ticket.email


def _listed(services: Services, ticket: Ticket) -> Subscriber | None:
    """Only for a verified ticket: the ID may be a stranger's."""
    return services.register.subscribers.get(ticket.fields.get("customer_id", "")) if ticket.verified else None
