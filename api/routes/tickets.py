"""Reading and recording tickets."""

from typing import Annotated

from fastapi import Header, Query

from api.routes.access import token_router
from api.routes.ticket_requests import NewEvent, NewTicket
from api.services import ServicesDep
from api.ticket_json import TicketOut, TicketPage, TicketWithTranscript, ticket_out, turns_out
from bot.register.queue import Queue, TicketFilter
from bot.terms.events import Kind, Status
from bot.terms.ticket import Report

router = token_router()

IdempotencyKey = Annotated[str | None, Header(max_length=200)]


@router.get("/api/tickets")
def list_tickets(
    services: ServicesDep,
    kind: Kind | None = None,
    status: Status | None = None,
    customer_id: str | None = None,
    limit: Annotated[int, Query(ge=1, le=1000)] = 50,
    offset: Annotated[int, Query(ge=0, le=10**9)] = 0,
) -> TicketPage:
    """Newest first."""
    wanted, now = TicketFilter(kind=kind, status=status, customer_id=customer_id or None), services.now()
    queue = Queue(services.register.tickets, services.terms.profile.office, now)
    items = [ticket_out(ticket, now) for ticket in queue.tickets(wanted, "newest", limit, offset)]
    return TicketPage(items=items, total=queue.count(wanted))


@router.get("/api/tickets/{number}")
def read_ticket(services: ServicesDep, number: str) -> TicketWithTranscript:
    """One ticket, with the transcript of its conversations."""
    shown = ticket_out(services.register.tickets.get(number), services.now())
    return TicketWithTranscript(**dict(shown), transcript=turns_out(services.register.conversations.transcript(number)))


@router.post("/api/tickets", status_code=201)
def record_ticket(services: ServicesDep, body: NewTicket, idempotency_key: IdempotencyKey = None) -> TicketOut:
    """Records a report that was received elsewhere, as it is sent: it never joins an earlier ticket."""
    now = services.now()
    report = Report(body.kind, body.received_at or now, body.fields.model_dump(mode="json", exclude_none=True))
    key = f"api:{idempotency_key}" if idempotency_key else None
    return ticket_out(services.register.intake.take(report, services.terms, now, key=key, join=False).ticket, now)


@router.post("/api/tickets/{number}/events")
def record_event(
    services: ServicesDep, number: str, body: NewEvent, idempotency_key: IdempotencyKey = None
) -> TicketOut:
    register, now = services.register, services.now()
    event = body.event(body.at or register.tickets.get(number).moment(now))
    key = f"api:{number}:{idempotency_key}" if idempotency_key else None
    return ticket_out(register.intake.record(number, event, now, key=key), now)
