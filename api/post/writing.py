"""Writing on a ticket, by the way that will reach its subscriber, and by the next one if that fails."""

from collections.abc import Mapping, Sequence
from typing import Any

from api.channels.traits import traits
from api.post.holding import hold
from api.post.outgoing import send
from api.post.ways import Way, ways_to, whom_to_call
from api.services import Services
from bot.register.messages import Message, NewFile
from bot.register.outbox import Item
from bot.terms.events import Actor
from bot.terms.ticket import Ticket

MAX_TEXT = 5000
MAX_SMS = 480  # with accents, eight parts to pay for
NO_WAY = "none"  # the channel of a message that could not be sent at all

# An acknowledgement goes only where they asked: using the list would show that their ID matched. A chat has told
# them the number. A decision must be in lasting writing, and a change made in a chat must not be told there.
_NOTICES = {"acknowledged": ("mail", "sms"), "answered": ("mail",), "informed": ("mail",)}


def ways_for(services: Services, ticket: Ticket, text: str = "", notice: str | None = None) -> list[Way]:
    """Those that are taken without anyone's choosing them."""
    ways = [way for way in ways_to(services, ticket) if way.source != "joined"]
    if notice:
        ways = [way for way in ways if way.channel != "page"]  # it shows the state, and no notice
        ways = [way for way in ways if way.source != "left" and way.channel in _NOTICES.get(notice, [way.channel])]
    if notice == "acknowledged":
        ways = [way for way in ways if way.source == "given"]
    return [way for way in ways if way.channel != "sms" or len(text) <= MAX_SMS]


def write(
    services: Services,
    ticket: Ticket,
    author: Actor,
    text: str,
    *,
    way: Way | None = None,
    files: Sequence[NewFile] = (),
    parts: Mapping[str, Any] | None = None,
    key: str | None = None,
) -> Message:
    """Once for a `key`. Where no way leads to them, it is kept as failed, and its error says whom to call."""
    register = services.register
    with register.store.transaction():
        if key and (earlier := register.messages.by_key(key)):
            return earlier
        if way := way or next(iter(ways_for(services, ticket, text)), None):
            if author.kind != "system":
                _answer_in(services, way, author)
            message = send(services, way, author, text, ticket=ticket, parts=parts, files=files, key=key)
        else:
            message = register.messages.add(
                register.threads.open(NO_WAY, ticket.number),
                author,
                text,
                services.now(),
                state="failed",
                error=why_no_way(services, ticket),
                ticket=ticket.number,
                parts=parts,
                key=key,
                files=files,
            )
        return stored(services, message)


def _answer_in(services: Services, way: Way, author: Actor) -> None:
    """Only a clerk at the desk is there to read the reply, so what comes through the API leaves the bot on."""
    if thread := services.register.threads.find(way.channel, way.address):
        services.register.messages.mark_answered(thread)
        if author.kind == "clerk" and traits(way.channel).live:
            hold(services, thread, author)


def why_no_way(services: Services, ticket: Ticket) -> str:
    if contact := whom_to_call(services, ticket):
        return f"Innen nem érhető el írásban. {'Írjon neki' if '@' in contact else 'Hívja fel'}: {contact}"
    return "Innen nem érhető el írásban, és telefonszámot sem adott meg."


def can_be_sent_again(message: Message) -> bool:
    """Not what was meant for someone who only joined the ticket: its ways lead to its opener."""
    is_undelivered = message.direction == "out" and message.state in ("failed", "held")
    return bool(message.ticket) and is_undelivered and message.parts.keys().isdisjoint({"again", "joined"})


def send_again(services: Services, message: Message, only_new: bool = False) -> Message | None:
    """A copy, by a way that it has not been tried on, or else by the best. None if there is no way."""
    register = services.register
    ticket, notice = register.tickets.get(message.ticket or ""), message.parts.get("notice")
    tried = [*message.parts.get("tried", []), [message.channel, message.address.lower()]]
    item = register.outbox.of_message(message.id)
    ways = ways_for(services, ticket, "" if notice else message.text, notice)
    untried = [way for way in ways if [way.channel, way.address.lower()] not in tried]
    if not (ways := untried if only_new else untried or ways):
        return None
    contents = filter(None, (register.messages.content(file.id) for file in message.files))
    with register.store.transaction():
        if item:
            register.outbox.supersede(item)
        copy = send(
            services,
            ways[0],
            message.author,
            message.text,
            ticket=ticket,
            parts={name: value for name, value in message.parts.items() if name != "listed"} | {"tried": tried},
            files=[NewFile(file.name, file.type, content) for file, content in contents],
            notice_key=item.payload.get("key") if item and notice else None,
        )
        register.messages.rewrite(message.id, again=copy)
    return stored(services, copy)


def try_the_next_way(services: Services, item: Item) -> None:
    message = services.register.messages.get(item.message) if item.message else None
    if message and can_be_sent_again(message):
        send_again(services, message, only_new=True)


def stored(services: Services, message: int) -> Message:
    found = services.register.messages.get(message)
    assert found is not None
    return found
