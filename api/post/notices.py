"""What a subscriber is told without anyone's writing it: acknowledgements, visits, repairs and decisions."""

from dataclasses import replace
from datetime import datetime

from api.mail.letters import Letter, letter_for, short_letter_for, write
from api.post import writing
from api.post.outgoing import send
from api.private_links import text_with_files
from api.services import Services
from bot.register.notices import CAUSES, Notice, notices_of
from bot.register.outbox import Item
from bot.terms.events import SYSTEM, Event
from bot.terms.fieldwork import slot_of
from bot.terms.ticket import Ticket

_METHODS = {"mail": "email", "widget": "chat"}  # as an event names a channel


def queue(services: Services, ticket: Ticket, event: Event | None, now: datetime) -> None:
    """A listener of the register."""
    for notice in notices_of(ticket):
        if not notice.lacks_reasons and _is_prompted(notice, event):
            _put(services, notice)
    if event and event.type == "visit_scheduled":
        _tell_of_visit(services, ticket, event, called_off=False)
    elif event and event.type == "retracted" and ticket.events[-1] is event:  # not one that only moves a step in time
        step = ticket.events[event.data["step"]]
        if step.type == "visit_scheduled":
            _tell_of_visit(services, ticket, step, called_off=True)


def worded(services: Services, item: Item) -> Item | None:
    """The item with its `subject` and `body`, or None if it is a notice that is no longer owed.

    A notice is worded only when it leaves, so that its dates are right then.
    """
    messages = services.register.messages
    if "event_type" in item.payload:
        if (notice := _still_owed(services, item)) is None:
            return None
        letter = _letter(services, notice, item.channel)
        if item.message:
            messages.rewrite(item.message, letter.body, subject=letter.subject)
        return replace(item, payload=item.payload | vars(letter))
    if message := messages.get(item.message) if item.message else None:
        body = message.text if item.channel == "mail" else text_with_files(services, message)
        return replace(item, payload=item.payload | {"subject": message.parts.get("subject"), "body": body})
    return item


def record_given(services: Services, item: Item) -> None:
    if "event_type" in item.payload and (notice := _still_owed(services, item)):  # it may have moved on meanwhile
        now = services.now()
        # Another system's clock may be ahead of ours, and no notice can precede its cause.
        at = max(now, notice.cause.at) if notice.cause else notice.ticket.moment(now)
        event = SYSTEM.event(notice.event_type, at, method=_METHODS.get(item.channel, item.channel))
        services.register.tickets.add_event(notice.ticket.number, event, max(now, at))


def _is_prompted(notice: Notice, event: Event | None) -> bool:
    if notice.event_type == "informed":
        return event == notice.cause and not notice.corrects_a_letter
    if event is None or event.type in ("confirmed", *CAUSES.get(notice.event_type, ())):
        return True
    return "received_at" in event.data or not {"email", "contact"}.isdisjoint(event.data.get("fields", {}))


def _put(services: Services, notice: Notice) -> None:
    ways = writing.ways_for(services, notice.addressee, notice=notice.event_type)
    if ways and not services.register.outbox.by_key([notice.key]):
        send(
            services,
            ways[0],
            SYSTEM,
            "",
            ticket=notice.ticket,
            parts={"notice": notice.event_type},
            notice_key=notice.key,
        )


def _letter(services: Services, notice: Notice, channel: str) -> Letter:
    if channel == "sms":
        return short_letter_for(services, notice)
    return letter_for(services, notice, signed=channel == "mail")


def _still_owed(services: Services, item: Item) -> Notice | None:
    ticket = services.register.tickets.find(item.ticket or "")
    notices = notices_of(ticket) if ticket else []
    return next((notice for notice in notices if notice.key == item.payload["key"]), None)


def _tell_of_visit(services: Services, ticket: Ticket, visit: Event, called_off: bool) -> None:
    """Only where it can go by itself: whoever booked it by phone has told them."""
    start, end = slot_of(ticket, visit)
    letter = write(services, "visit", ticket=ticket, start=start, end=end, called_off=called_off)
    ways = writing.ways_for(services, ticket, letter.body, "visit")
    if ways and end > services.now():
        if not called_off and (thread := services.register.threads.find(ways[0].channel, ways[0].address)):
            services.register.messages.mark_answered(thread)  # it is the answer to when they are at home
        parts = {"subject": letter.subject, "visit": visit.data["start"]}
        send(services, ways[0], SYSTEM, letter.body.strip(), ticket=ticket, parts=parts)
