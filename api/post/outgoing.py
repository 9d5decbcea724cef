"""Putting a message on its thread and into the outbox, in the caller's transaction."""

from collections.abc import Mapping, Sequence
from datetime import timedelta
from typing import Any

from api.channels.traits import traits
from api.mail.addresses import sendable
from api.post.caps import held_because, recipient_of
from api.post.ways import Way
from api.private_links import file_path
from api.services import Services
from bot.register.messages import NewFile
from bot.terms.events import Actor
from bot.terms.ticket import Ticket

SHOWN_WITHIN = timedelta(minutes=2)  # what the widget or the own page has not fetched by then goes by the next way


def send(
    services: Services,
    way: Way,
    author: Actor,
    text: str,
    *,
    ticket: Ticket | None = None,
    parts: Mapping[str, Any] | None = None,
    files: Sequence[NewFile] = (),
    key: str | None = None,
    answers: int | None = None,
    notice_key: str | None = None,
) -> int:
    """The message's id. With a `notice_key`, it is worded when it leaves, and `parts` names the notice."""
    register, now, parts = services.register, services.now(), dict(parts or {})
    notice, verified = parts.get("notice"), bool(ticket and ticket.verified)
    kind = "acknowledged" if notice == "acknowledged" else "automatic" if author.kind == "system" else "written"
    payload: dict[str, Any] = {"key": notice_key, "event_type": notice, "verified": verified} if notice_key else {}
    if way.channel == "mail":
        payload["to"] = sendable(way.address)
    if way.source in ("list", "joined"):
        parts["listed" if way.source == "list" else "joined"] = True
    with register.store.transaction():
        held = held_because(services, way, kind, verified)
        address = way.address.lower() if way.channel == "mail" else way.address
        message = register.messages.add(
            register.threads.open(way.channel, address),
            author,
            text,
            now,
            state="held" if held else "pending",
            error=held,
            session=register.conversations.touch(way.channel, address, now) if traits(way.channel).live else None,
            ticket=ticket.number if ticket else None,
            answers=answers,
            parts=parts,
            key=key,
            files=files,
        )
        if files and way.channel == "widget":
            _link_files(services, message)
        register.outbox.put(
            way.channel,
            recipient_of(way),
            payload,
            now,
            ticket=ticket.number if ticket else None,
            key=notice_key,
            held_because=held,
            can_wait=notice == "notified",
            message=message,
            not_before=now + SHOWN_WITHIN if way.channel in ("widget", "page") else now,
        )
        register.store.after_commit(lambda: _wake(services, way))
    return message


def _link_files(services: Services, message: int) -> None:
    stored = services.register.messages.get(message)
    links = [{"name": file.name, "path": file_path(services, file.id)} for file in (stored.files if stored else ())]
    services.register.messages.rewrite(message, custom={"files": links})


def _wake(services: Services, way: Way) -> None:
    services.bell.ring(way.channel, way.address)
    if courier := services.couriers.get(way.channel):
        courier.wake()
