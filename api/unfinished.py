"""Keeping what a subscriber never confirmed, so that staff can follow it up."""

from typing import Any

from api.channels.traits import traits
from api.services import Services
from bot.register.conversations import Conversation, LeftDraft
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
        elif traits(channel).lasting:
            fields["messenger_id"] = conversation.sender
        if not (_can_be_reached(fields) or (channel == "voice" and said)):
            continue
        report = Report(draft["kind"], conversation.last_at, fields, channel)
        register.intake.leave(report, services.terms, now, key=draft["key"], session=conversation.session)


def leave_in_silence(services: Services, conversation: Conversation) -> None:
    """Files its drafts, and notes their fate for the subscriber to hear."""
    register = services.register
    file_unfinished(services, conversation, None)
    for draft in conversation.drafts:
        ticket = register.tickets.by_key(draft["key"])
        if ticket or draft["kind"] != "callback":  # stray words were no report in the subscriber's eyes
            left = LeftDraft(draft["kind"], ticket.number if ticket else None)
            register.conversations.note_left_draft(conversation, left, services.now())


def keep_up(services: Services, conversation: Conversation) -> None:
    """On a lasting channel a draft goes on after staff have got it, and its ticket follows."""
    for draft in conversation.drafts:
        services.register.intake.go_on(draft["key"], storable(draft["fields"]), services.now(), conversation.session)


def news(services: Services, channel: str, sender: str) -> str:
    drafts, tickets = services.register.conversations.left_drafts(channel, sender), services.register.tickets
    wording, kept = services.wording(channel), [draft for draft in drafts if draft.ticket]
    if traits(channel).lasting:
        kept = [draft for draft in kept if (ticket := tickets.find(draft.ticket or "")) and ticket.unconfirmed]
        lines = [wording.text("left_draft_goes_on", number=draft.ticket) for draft in kept]
        ends_nothing = "left_draft_needs_a_yes"
    else:
        lines = [wording.text("left_in_silence")] if drafts else []
        lines += [wording.text("left_draft_kept", number=draft.ticket) for draft in kept]
        ends_nothing = "left_draft_ends_nothing"
    if any(draft.kind == "termination" for draft in kept):
        lines.append(wording.text(ends_nothing))
    if any(draft.ticket is None for draft in drafts):
        lines.append(wording.text("left_draft_not_kept"))
    return " ".join(lines)


def _can_be_reached(fields: dict[str, Any]) -> bool:
    return bool(fields.keys() & {"contact", "customer_id", "messenger_id"}) or fields.keys() >= {"name", "address"}
