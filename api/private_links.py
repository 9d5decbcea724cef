"""The links by which a subscriber opens their ticket's page, or a file that a clerk has sent them.

They are signed and not stored. A link that went to an address stops working once that address is corrected.
"""

import hmac
from base64 import b32encode
from typing import Any

from api.services import Services
from bot.register.keys import signing_key
from bot.register.messages import Message
from bot.terms.ticket import Ticket

_CONTACTS = ("contact", "email")


def link_key(services: Services) -> bytes:
    """Ask for it at start-up: made in the middle of a turn, it would be that turn's first write."""
    return signing_key(services.register.store, "links")


def page_path(services: Services, number: str, sent_to: str = "") -> str:
    return f"/ugy/{number}-{_signature(services, number, sent_to)}"


def ticket_behind(services: Services, token: str) -> Ticket | None:
    number, _, given = token.rpartition("-")
    if (ticket := services.register.tickets.find(number)) is None:
        return None
    signed = [_signature(services, number, address) for address in ("", *openers_contacts(services, ticket))]
    return ticket if any(_same(given, one) for one in signed) else None


def with_page_link(services: Services, reply: dict[str, Any], channel: str, session: str | None) -> dict[str, Any]:
    """A reply that tells of a ticket gets its link, if this very conversation opened that ticket."""
    custom, tickets, site = reply.get("custom", {}), services.register.tickets, services.settings.public_url
    can_link = channel == "widget" or (site and channel != "voice")
    if not can_link or "ticket" not in custom or not (ticket := tickets.find(custom["ticket"])):
        return reply
    if not session or (ticket.report.channel, tickets.first_session(ticket.number)) != (channel, session):
        return reply
    path = page_path(services, ticket.number)
    if site:
        reply = reply | {"text": f"{reply['text']}\n\n{services.wording(channel).text('own_page', link=site + path)}"}
    return reply | {"custom": custom | {"page": path}} if channel == "widget" else reply


def link_in_a_letter(services: Services, ticket: Ticket, address: str | None) -> str | None:
    """None for an address that came with someone else's report, or without a public address of ours."""
    site, address = services.settings.public_url, (address or "").lower()
    if not site or address not in openers_contacts(services, ticket):
        return None
    return site + page_path(services, ticket.number, address)


def openers_contacts(services: Services, ticket: Ticket) -> set[str]:
    """In lower case: those that they gave, with the corrections, but none that staff copied from the customer list."""
    given = {name: ticket.report.fields.get(name) for name in _CONTACTS}
    listed = services.register.subscribers.get(ticket.fields.get("customer_id", ""))
    of_the_list = {(one or "").lower() for one in (listed.email, listed.phone)} if listed else set()
    for event in ticket.standing_events:
        if event.type == "corrected" and not event.data.get("elsewhere"):
            for name in event.data.get("fields", {}).keys() & given.keys():
                address = event.data["fields"][name]
                is_copied = event.actor.kind != "subscriber" and (address or "").lower() in of_the_list
                given[name] = None if is_copied else address
    return {address.lower() for address in given.values() if address}


def file_path(services: Services, file_id: int) -> str:
    return f"/fajl/{file_id}-{_signature(services, 'file', str(file_id))}"


def file_behind(services: Services, token: str) -> int | None:
    file_id, _, given = token.partition("-")
    return int(file_id) if _same(given, _signature(services, "file", file_id)) else None


def text_with_files(services: Services, message: Message) -> str:
    """For a channel that carries only words."""
    site = services.settings.public_url or ""
    links = [f"{file.name}: {site}{file_path(services, file.id)}" for file in message.files]
    return "\n".join([message.text, *links]).strip()


def _signature(services: Services, subject: str, detail: str) -> str:
    """120 bits, in letters and digits: a mail program would leave a closing dash out of the link."""
    digest = hmac.digest(link_key(services), f"{subject}\n{detail}".encode(), "sha256")
    return b32encode(digest[:15]).decode().lower()


def _same(given: str, expected: str) -> bool:
    return hmac.compare_digest(given.encode(), expected.encode())
