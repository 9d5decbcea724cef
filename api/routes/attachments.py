"""A ticket's files."""

from typing import Annotated

from fastapi import File, Request, UploadFile
from pydantic import BaseModel

from api.files.checking import Refused, accept_uploads
from api.routes.access import Problem, token_router
from api.routes.tickets import IdempotencyKey
from api.services import Services, ServicesDep
from bot.register import messages
from bot.terms.calendar import local
from bot.terms.events import Actor

router = token_router()


class Attachment(BaseModel):
    name: str
    type: str
    size: int
    url: str
    channel: str
    at: str


class Attachments(BaseModel):
    items: list[Attachment]


@router.get("/api/tickets/{number}/attachments")
def list_attachments(request: Request, services: ServicesDep, number: str) -> Attachments:
    """Oldest first, whoever sent them. A `url` takes the token, or a staff login."""
    files = services.register.files.of_ticket(services.register.tickets.get(number).number)
    return Attachments(items=[_attachment(request, services, message, file) for message, file in files])


@router.post("/api/tickets/{number}/attachments", status_code=201, responses={415: {"model": Problem}})
def add_attachment(
    request: Request,
    services: ServicesDep,
    number: str,
    file: Annotated[list[UploadFile], File()],
    idempotency_key: IdempotencyKey = None,
) -> Attachment:
    """Keeps a photo, a PDF or a recording on the ticket, for staff. Of several files, the reply names the first."""
    register, key = services.register, f"api-file:{number}:{idempotency_key}" if idempotency_key else None
    register.tickets.get(number)
    if not (accepted := accept_uploads(file)):
        raise Refused("A fájl üres.")
    kept = register.files.keep(number, Actor("api", name="api"), accepted, services.now(), key)
    return _attachment(request, services, kept, kept.files[0])


def _attachment(request: Request, services: Services, message: messages.Message, file: messages.File) -> Attachment:
    url = f"{services.settings.public_url or str(request.base_url).rstrip('/')}/desk/files/{file.id}"
    at = local(message.at).isoformat(timespec="seconds")
    return Attachment(name=file.name, type=file.type, size=file.size, url=url, channel=message.channel, at=at)
