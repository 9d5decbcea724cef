"""Writing times, spans and events for the desk's pages."""

import re
from collections.abc import Iterator
from datetime import date, datetime, timedelta

from markupsafe import Markup, escape

from api.desk import fields, labels
from bot import hungarian
from bot.terms import events
from bot.terms.calendar import local, utc
from bot.terms.events import Event
from bot.terms.fieldwork import slot_of
from bot.terms.ticket import Ticket

_MONTHS = ("jan.", "febr.", "márc.", "ápr.", "máj.", "jún.", "júl.", "aug.", "szept.", "okt.", "nov.", "dec.")
_DETAILS = {
    "cause": ("A hiba oka", {}),
    "technician": ("Szerelő", {}),
    "method": ("Módja", labels.METHODS),
    "reason": ("Oka", labels.PAUSE_REASONS),
    "kind": ("Új fajta", labels.KINDS),
}


def when(value: datetime | date, today: date) -> str:
    """'ma 22:30', 'dec. 21., hétfő 22:30', '2027. jan. 19., kedd'."""
    on = local(value).date() if isinstance(value, datetime) else value
    year = f"{on.year}. " if on.year != today.year else ""
    written = f"{year}{_MONTHS[on.month - 1]} {on.day}., {hungarian.WEEKDAYS[on.weekday()]}"
    written = {-1: "tegnap", 0: "ma", 1: "holnap"}.get((on - today).days, written)
    return f"{written} {hungarian.clock_time(value)}" if isinstance(value, datetime) else written


def dated(value: datetime | date) -> str:
    """'2026. 12. 21. 22:30', for a record that may be printed."""
    return f"{local(value):%Y. %m. %d. %H:%M}" if isinstance(value, datetime) else f"{value:%Y. %m. %d.}"


def whole_day(day: date) -> str:
    return f"{hungarian.day(day)}, {hungarian.WEEKDAYS[day.weekday()]}"


def hours(start: datetime, end: datetime) -> str:
    return f"{hungarian.clock_time(start)}–{hungarian.clock_time(end)}"


def last_step(ticket: Ticket) -> Event | None:
    return events.last_step(sorted(ticket.standing_events, key=lambda event: event.at))


def span(length: timedelta) -> str:
    """Rounded down, so that it never shows more time than is left."""
    hours, minutes = divmod(abs(length) // timedelta(minutes=1), 60)
    days, hours = divmod(hours, 24)
    if days:
        return f"{days} nap {hours} óra" if days < 5 and hours else f"{days} nap"
    if hours:
        return f"{hours} óra {minutes} perc" if hours < 5 and minutes else f"{hours} óra"
    return f"{minutes} perc"


def subject(ticket: Ticket) -> str:
    request_type = ticket.fields.get("request_type") if ticket.kind == "request" else None
    return labels.REQUEST_TYPES.get(request_type or "", labels.KINDS[ticket.kind])


def author(event: Event) -> str:
    """What a subscriber did through the bot is recorded under the name of the channel."""
    return event.by if event.actor.kind == "clerk" else labels.CHANNELS.get(event.by, event.by)


def timeline(ticket: Ticket) -> list[tuple[int, Event]]:
    """The latest first, each with its position."""
    return sorted(enumerate(ticket.events), key=lambda item: item[1].at)[::-1]


def summary(event: Event) -> str:
    return f"{labels.EVENTS.get(event.type, event.type)}, {dated(event.at)} ({author(event)})"


def unbroken(text: str) -> Markup:
    """No line ends in the middle of a sum."""
    return Markup(re.sub(r"\d{1,3}(?:\s\d{3})*\sFt", r'<span class="nowrap">\g<0></span>', str(escape(text))))


def money(amount: int) -> Markup:
    return unbroken(hungarian.forints(amount))


def details(event: Event, ticket: Ticket) -> Iterator[tuple[str, str]]:
    for key, (label, names) in _DETAILS.items():
        if key in event.data:
            yield label, names.get(event.data[key], str(event.data[key]))
    if event.type == "visit_scheduled" and "start" in event.data:
        start, end = slot_of(ticket, event)
        yield "Idősáv", f"{dated(start)}–{local(end):%H:%M}"
    if event.type == "assigned":
        yield "Felelős", event.data.get("owner_name") or event.data.get("owner") or "senki"
    if "step" in event.data:
        yield "Lépés", summary(ticket.events[event.data["step"]])
    if "amount" in event.data:
        yield "Összeg", hungarian.forints(event.data["amount"])
    if "batch" in event.data:
        yield "Köteg", f"{event.data['batch']}."
    if "received_at" in event.data:
        yield "Beérkezett", dated(utc(datetime.fromisoformat(event.data["received_at"])))
    if "verified" in event.data:
        yield "Azonosítás", "egyezik az előfizetői listával" if event.data["verified"] else "már nem azonosított"
    yield from event.data.get("other", {}).items()
    for name, value in event.data.get("fields", {}).items():
        yield fields.label(name), fields.shown(name, value) or "(törölve)"
