"""A thread and its reply box, as the ticket's page and the chat's page both show them."""

from collections.abc import Sequence
from hashlib import sha256
from typing import Any

from api.desk import labels
from api.desk.canned import canned_texts
from api.desk.forms import FormError, Input, read
from api.desk.page import Desk
from api.post.ways import Way, ways_to
from api.post.writing import MAX_SMS, MAX_TEXT, NO_WAY, can_be_sent_again, ways_for, why_no_way, write
from bot.register.messages import BOT, Message, NewFile
from bot.terms.ticket import Ticket
from bot.text import printable

_TEXT = Input("text", "Üzenet", "text", required=True)
_SOURCES = {
    "list": " (az előfizetői listából)",
    "left": " (most nincs nyitva)",
    "joined": " (aki később jelentkezett; lehet, hogy más)",
}
_STATES = {
    "pending": ("info", "Küldésre vár"),
    "failed": ("bad", "Nem ment ki"),
    "held": ("bad", "Nem küldtük el"),
    "dropped": ("", "Nem ment ki: ügyintéző vette át"),
}


def typed_text(desk: Desk) -> str:
    text = printable(read([_TEXT], desk.form)["text"])
    if not 0 < len(text) <= MAX_TEXT:
        raise FormError(text=f"Az üzenet 1 és {MAX_TEXT} karakter közötti lehet; most {len(text)}.")
    return text


def write_on(desk: Desk, ticket: Ticket) -> None:
    if not desk.services.register.messages.by_key(desk.form_key):
        text = typed_text(desk)
        way = _chosen(desk, ticket, text) or next(iter(ways_for(desk.services, ticket, text)), None)
        files = files_for(desk, way.channel if way else NO_WAY)
        write(desk.services, ticket, desk.clerk.actor, text, way=way, files=files, key=desk.form_key)


def files_for(desk: Desk, channel: str) -> list[NewFile]:
    if (files := desk.files()) and channel in ("messenger", "sms") and not desk.services.settings.public_url:
        raise FormError(
            "Nem küldtük el: ide a fájl hivatkozásként menne, de az üzemeltető nem adta meg a nyilvános címünket."
        )
    return files


def thread_view(messages: Sequence[Message]) -> dict[str, Any]:
    """What thread.html needs. The `version` changes whenever it would be drawn differently."""
    drawn = [(one.id, one.state, one.error, one.text, len(one.files), sorted(one.parts)) for one in messages]
    return {
        "messages": messages,
        "version": sha256(repr(drawn).encode()).hexdigest()[:16],
        "author_of": _author,
        "state_of": _state,
        "can_be_sent_again": can_be_sent_again,
    }


def box_view(desk: Desk) -> dict[str, Any]:
    canned, problem = canned_texts(desk.services.settings.home)
    return {"canned": canned, "canned_problem": problem, "most_signs": MAX_TEXT}


def of_ticket(desk: Desk, ticket: Ticket) -> dict[str, Any]:
    register, ways = desk.services.register, ways_to(desk.services, ticket)
    is_reachable = any(way.source != "joined" for way in ways)
    return {
        **thread_view(register.messages.of_ticket(ticket.number)),
        **box_view(desk),
        "ways": {way_id(way): _way_name(way) for way in ways},
        "no_way": "" if is_reachable else why_no_way(desk.services, ticket),
        "chat": register.threads.opener_of(ticket.number),
    }


def way_id(way: Way) -> str:
    """A widget's address is half of its token, so it stays out of the page."""
    return sha256(f"{way.channel} {way.address}".encode()).hexdigest()[:16]


def _chosen(desk: Desk, ticket: Ticket, text: str) -> Way | None:
    if not (chosen := desk.form.get("way")):
        return None
    way = next((way for way in ways_to(desk.services, ticket) if way_id(way) == chosen), None)
    if way is None:
        raise FormError("Nem küldtük el: az előfizető ezen az úton már nem érhető el. Nézze meg, hogyan megy most.")
    if way.channel == "sms" and len(text) > MAX_SMS:
        raise FormError(text=f"SMS-ben legfeljebb {MAX_SMS} karakter mehet; most {len(text)}.")
    return way


def _way_name(way: Way) -> str:
    address = f": {way.address}" if way.channel in ("mail", "sms") else ""
    limit = f", legfeljebb {MAX_SMS} karakter" if way.channel == "sms" else ""
    return f"{labels.WAYS[way.channel]}{address}{_SOURCES.get(way.source, '')}{limit}"


def _author(message: Message) -> str:
    if message.direction == "in":
        return "Bejelentő"
    if message.author.kind == "api":
        return message.author.name or labels.CHANNELS["api"]
    return message.author.name or "Munkatárs az oldal postafiókjából"


def _state(message: Message) -> tuple[str, str] | None:
    """A tone and a label."""
    if message.direction == "in":
        return {"unanswered": ("warn", "Válaszra vár"), "failed": ("bad", "Az asszisztens nem tudta feldolgozni")}.get(
            message.state
        )
    if message.state == "sent":
        return (
            None
            if message.author == BOT
            else ("good", "Megjelent nála" if message.channel in ("widget", "page") else "Elküldve")
        )
    return _STATES.get(message.state)
