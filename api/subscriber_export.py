"""Everything that the register holds under one customer ID, for a subscriber who asks to see their data."""

from base64 import b64encode
from typing import Any

from api.routes.messages import message_out
from api.services import Services
from api.ticket_json import ticket_json, transcript_json
from bot.register.queue import Queue, TicketFilter
from bot.terms.calendar import local
from bot.terms.ticket import Ticket


def export_subscriber(services: Services, customer_id: str) -> dict[str, Any]:
    """Anyone can quote an ID, so a ticket that is not `verified` may be someone else's: staff must read it first."""
    register, now, customer_id = services.register, services.now(), customer_id.strip()
    listed = register.subscribers.get(customer_id)
    queue = Queue(register.tickets, services.terms.profile.office, now)
    tickets = queue.tickets(TicketFilter(customer_id=customer_id), "oldest")
    transcripts = register.conversations.transcripts([ticket.number for ticket in tickets])
    return {
        "customer_id": customer_id,
        "provider": services.terms.profile.name,
        "exported_at": local(now).isoformat(timespec="seconds"),
        "subscriber": listed and listed.as_json(),
        "tickets": [
            ticket_json(ticket, now)
            | {
                "transcript": transcript_json(transcripts[ticket.number]),
                "mail": _mail(services, ticket),
                "messages": _written_on(services, ticket),
                "files": _files(services, ticket),
            }
            for ticket in tickets
        ],
    }


def _mail(services: Services, ticket: Ticket) -> list[dict[str, Any]]:
    letters = [item.payload | {"state": item.state} for item in services.register.outbox.of_ticket(ticket.number)]
    return [{key: letter.get(key) for key in ("to", "state", "sent_at", "subject", "body")} for letter in letters]


def _written_on(services: Services, ticket: Ticket) -> list[dict[str, Any]]:
    """Those outside any chat, which no transcript has."""
    messages = services.register.messages.of_ticket(ticket.number)
    return [message_out(message).model_dump(mode="json") for message in messages if message.session is None]


def _files(services: Services, ticket: Ticket) -> list[dict[str, Any]]:
    register = services.register
    contents = (register.messages.content(file.id) for _, file in register.files.of_ticket(ticket.number))
    return [
        {"name": file.name, "type": file.type, "base64": b64encode(content).decode()}
        for file, content in filter(None, contents)
    ]
