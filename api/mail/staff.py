"""Letters to staff: tickets that came after hours, deadlines that are near, and the morning summary."""

from datetime import datetime, timedelta
from typing import Any

from api.mail.addresses import mailbox_of
from api.mail.letters import write
from api.mail.status import STUCK_AFTER, to_call
from api.services import Services
from bot.nlu.entities.places import settlement_of
from bot.register.queue import Queue, TicketFilter
from bot.register.urgency import first_deadline
from bot.terms.calendar import DAY, day_of, is_open, next_opening
from bot.terms.events import Event
from bot.terms.profile import Office, OpeningHours
from bot.terms.ticket import Ticket

LETTERS_AN_HOUR = 4  # on one topic; what comes meanwhile is gathered into the next
LONGEST_LIST = 50
SUMMARY_BEFORE_OPENING = timedelta(hours=1)
_USUAL_OFFICE = Office(hours=OpeningHours.model_validate({"days": {"working_days": "8:00-16:00"}, "clause": ""}))


def tell_staff(services: Services, subject: str, body: str, key: str) -> None:
    """Queues one letter to each of the staff, in the caller's transaction. A `key` that was used sends nothing."""
    if not services.settings.smtp_host:
        return
    with services.register.store.transaction():
        for address in services.settings.staff_emails:
            own_key = f"staff:{key}:{address}"
            payload = {"to": address, "key": own_key, "subject": " ".join(subject.split()), "body": body}
            services.register.outbox.put("mail", mailbox_of(address), payload, services.now(), key=own_key)


def note_arrival(services: Services, ticket: Ticket, event: Event | None, now: datetime) -> None:
    """A listener of the register."""
    arrived = event is None or event.type == "reported_again"
    at = event.at if event else ticket.received_at
    if arrived and not any(is_open(services.terms.profile.office, moment) for moment in (at, now)):
        services.register.staff_news.note_arrival(ticket.number, at)


def keep_informed(services: Services) -> None:
    now = services.now()
    queue = Queue(services.register.tickets, services.terms.profile.office, now)
    due = queue.due_times(TicketFilter("soon")) | queue.due_times(TicketFilter("overdue"))
    services.register.staff_news.note_deadlines((n for n in due if due[n] > now - DAY), now - STUCK_AFTER)
    for topic in ("arrivals", "deadlines"):
        _pass_on(services, queue, topic, now)
    _summarise(services, queue, now)


def _pass_on(services: Services, queue: Queue, topic: str, now: datetime) -> None:
    news = services.register.staff_news
    last = news.last_untold(topic)
    if last is None or news.letters_since(topic, now - timedelta(hours=1)) >= LETTERS_AN_HOUR:
        return
    listing = _listing(queue, TicketFilter("open", among=news.untold(topic, last)), now)
    key = f"{topic}:{last}:{now.isoformat()}" if listing["total"] else None
    with services.register.store.transaction():
        news.told(topic, last, key, now)
        if key:
            _tell(services, topic, key, listing=listing)


def _summarise(services: Services, queue: Queue, now: datetime) -> None:
    """A server that was down at the usual time sends it late, until the office closes."""
    office = services.terms.profile.office
    opening = next_opening(office if office.hours else _USUAL_OFFICE, now)
    if opening is None or now < opening[0] - SUMMARY_BEFORE_OPENING:
        return
    key = f"summary:{day_of(opening[0])}"
    keys = {f"staff:{key}:{address}" for address in services.settings.staff_emails}
    if services.register.outbox.by_key(keys).keys() == keys:
        return
    _tell(
        services,
        "summary",
        key,
        day=day_of(opening[0]),
        open=queue.count(TicketFilter("open")),
        overdue=_listing(queue, TicketFilter("overdue"), now),
        near=_listing(queue, TicketFilter("soon"), now),
        arrived=_listing(queue, TicketFilter("overnight"), now),
        callbacks=_listing(queue, TicketFilter("open", "callback"), now),
        to_call=list(dict.fromkeys(owed.ticket.number for owed in to_call(services))),
        alerts=services.register.alerts.current().values(),
    )


def _listing(queue: Queue, wanted: TicketFilter, now: datetime) -> dict[str, Any]:
    """No name, contact or description: retention cannot reach into the staff's mailboxes."""
    lines = [
        (ticket, settlement_of(ticket.fields.get("address", "")), first_deadline(ticket, now))
        for ticket in queue.tickets(wanted, limit=LONGEST_LIST)
    ]
    return {"lines": lines, "total": queue.count(wanted)}


def _tell(services: Services, template: str, key: str, **values: Any) -> None:
    url = services.settings.public_url
    letter = write(services, f"staff_{template}", desk=url and f"{url}/desk", longest=LONGEST_LIST, **values)
    tell_staff(services, letter.subject, letter.body, key)
