"""A ticket's messages: reading them, and writing to its subscriber."""

from typing import Annotated, Literal

from pydantic import AfterValidator, BaseModel, Field

from api.post.writing import MAX_TEXT, write
from api.routes.access import token_router
from api.routes.tickets import IdempotencyKey
from api.services import ServicesDep
from api.ticket_json import When
from bot.register.messages import BOT, Message, State
from bot.terms.events import Actor
from bot.text import printable

router = token_router()


def _with_words(text: str) -> str:
    if not (text := printable(text)):
        raise ValueError("should not be blank")
    return text


class NewMessage(BaseModel, extra="forbid"):
    text: Annotated[str, Field(strict=True, max_length=MAX_TEXT), AfterValidator(_with_words)]


class MessageOut(BaseModel):
    id: int
    text: str
    direction: Literal["in", "out"]
    channel: str
    at: When
    state: State
    error: str | None
    author: Literal["subscriber", "bot", "clerk", "api", "system"]


class MessageList(BaseModel):
    items: list[MessageOut]


def message_out(message: Message) -> MessageOut:
    plain = {name: getattr(message, name) for name in MessageOut.model_fields if name != "author"}
    return MessageOut(**plain, author="bot" if message.author == BOT else message.author.kind)


@router.get("/api/tickets/{number}/messages")
def list_messages(services: ServicesDep, number: str) -> MessageList:
    """Oldest first."""
    ticket = services.register.tickets.get(number)
    found = services.register.messages.of_ticket(ticket.number)
    return MessageList(items=[message_out(one) for one in found if one.channel != "internal"])


@router.post("/api/tickets/{number}/messages", status_code=201)
def write_message(
    services: ServicesDep, number: str, body: NewMessage, idempotency_key: IdempotencyKey = None
) -> MessageOut:
    """Writes by the way that will reach the subscriber. Where there is none, its `error` says whom to call."""
    ticket, key = services.register.tickets.get(number), f"api:{number}:{idempotency_key}" if idempotency_key else None
    return message_out(write(services, ticket, Actor("api"), body.text, key=key))
