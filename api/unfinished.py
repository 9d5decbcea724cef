"""Keeping what a subscriber never confirmed, so that staff can follow it up."""

from typing import Any

from api.services import Services
from bot.register.conversations import Conversation
from bot.register.fields import MAX_TEXT, storable
from bot.terms.ticket import Report


def file_unfinished(services: Services, conversation: Conversation, caller: str | None) -> None:
    register, channel, now = services.register, conversation.channel, services.now()
    history = register.conversations.history(conversation.session, 200) if conversation.drafts else []
    said = [exchange.text for exchange in history if exchange.text]
    for draft in conversation.drafts:
        fields = storable(draft["fields"])
        if channel == "voice":
            lines = dict.fromkeys([*fields.get("description", "").splitlines(), *said])
            fields = storable({"contact": caller} | fields | {"description": "\n".join(lines)[:MAX_TEXT]})
        elif channel == "messenger" and draft["kind"] != "callback":  # staff can answer from the Page's inbox
            fields["messenger_id"] = conversation.sender
        if not (_can_be_reached(fields) or (channel == "voice" and said)):
            continue
        report = Report(draft["kind"], conversation.last_at, fields, channel)
        register.intake.leave(report, services.terms, now, key=draft["key"], session=conversation.session)


def _can_be_reached(fields: dict[str, Any]) -> bool:
    return bool(fields.keys() & {"contact", "customer_id", "messenger_id"}) or fields.keys() >= {"name", "address"}
