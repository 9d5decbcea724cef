"""Reading a webhook delivery: subscribers' messages and clerks' replies. Every other event is ignored."""

import logging
from collections.abc import Iterator
from dataclasses import replace
from datetime import datetime
from typing import Annotated, Any

from pydantic import BaseModel, ConfigDict, Field, ValidationError

from api.channels.messenger.messages import GET_STARTED, OUR_MARK
from api.files.allowance import FILES_OF_ONE
from bot.register.inbox import Arrival

logger = logging.getLogger(__name__)
THUMBS_UP = {"369239263222822", "369239343222814", "369239383222810"}  # the like button's sticker, in three sizes
Id = Annotated[str, Field(min_length=1, max_length=1000)]


class Part(BaseModel):
    model_config = ConfigDict(coerce_numbers_to_str=True)  # Meta writes an id now as a number, now as a string


class Party(Part):
    id: Id


class Pressed(Part):
    mid: Id | None = None
    title: str | None = None
    payload: str | None = None


class Attachment(Part):
    type: str | None = None
    payload: Any = None

    @property
    def file_url(self) -> str | None:
        is_file = self.type in ("image", "audio", "video", "file") and isinstance(self.payload, dict)
        url = self.payload.get("url") if is_file and "sticker_id" not in self.payload else None
        return url if isinstance(url, str) and url.isascii() and len(url) <= 4000 else None

    @property
    def is_thumbs_up(self) -> bool:
        return isinstance(self.payload, dict) and str(self.payload.get("sticker_id")) in THUMBS_UP


class Message(Part):
    mid: Id | None = None
    text: str | None = None
    quick_reply: Pressed | None = None
    attachments: list[Attachment] | None = None
    sticker_id: str | None = None
    is_echo: bool = False
    app_id: str | None = None
    metadata: str | None = None


class Event(Part):
    sender: Party
    recipient: Party | None = None
    timestamp: int | None = Field(None, ge=0, lt=2**62)
    message: Message | None = None
    postback: Pressed | None = None


class Delivery(Part):
    object: str
    entry: list[Any]


def arrivals_in(body: object, our_app: str | None, now: datetime) -> list[Arrival]:
    """Raises ValueError if this is no delivery. An unreadable event is skipped; the rest of its batch counts."""
    delivery = Delivery.model_validate(body)
    arrivals = []
    for entry in delivery.entry if delivery.object == "page" else []:
        for event, standby in _events_in(entry):
            try:
                arrival = _arrival(Event.model_validate(event), our_app, now)
                arrivals.append(replace(arrival, standby=standby) if arrival else None)
            except ValidationError as error:
                logger.warning("skipped a Messenger event with a bad %s", ".".join(map(str, error.errors()[0]["loc"])))
    return [arrival for arrival in arrivals if arrival]


def _events_in(entry: object) -> Iterator[tuple[object, bool]]:
    """Under `standby` come those of a thread that another app controls."""
    for name in ("messaging", "standby"):
        events = entry.get(name) if isinstance(entry, dict) else None
        yield from ((event, name == "standby") for event in (events if isinstance(events, list) else []))


def _arrival(event: Event, our_app: str | None, now: datetime) -> Arrival | None:
    message, part = event.message, event.message or event.postback
    if part is None:
        return None
    sent_ms = int(now.timestamp() * 1000) if event.timestamp is None else event.timestamp
    key = f"{event.sender.id} {part.mid or sent_ms}"
    if message and message.is_echo:
        ours = message.metadata == OUR_MARK or (our_app is not None and message.app_id == our_app)
        return (
            Arrival(key, event.recipient.id, sent_ms, _written(message), True) if event.recipient and not ours else None
        )
    return Arrival(key, event.sender.id, sent_ms, _written(part) if isinstance(part, Message) else _pressed(part))


def _written(message: Message) -> dict[str, Any]:
    attachments = message.attachments or []
    urls = [url for attachment in attachments if (url := attachment.file_url)][:FILES_OF_ONE]
    files = {"to_fetch": urls} if urls and not message.is_echo else {}
    if text := (message.quick_reply and message.quick_reply.payload) or message.text:
        # A "fallback" beside text is only the preview of a link in it.
        return {"text": text, "attachment": any(attachment.type != "fallback" for attachment in attachments)} | files
    if message.sticker_id in THUMBS_UP or any(attachment.is_thumbs_up for attachment in attachments):
        return {"text": "👍"}
    return {"attachment": True} | files


def _pressed(postback: Pressed) -> dict[str, Any]:
    """Any other button than ours is the Page's own (an ice breaker, a menu), and its title is what was said."""
    return {"start": True} if postback.payload == GET_STARTED else {"text": postback.title or postback.payload or ""}
