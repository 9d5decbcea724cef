"""Whether events may be added to a ticket. What is already stored is never held against them."""

from dataclasses import replace
from datetime import datetime, timedelta

from pydantic import ValidationError

from bot.terms.calendar import local
from bot.terms.documents import problems
from bot.terms.event_types import DETAILS
from bot.terms.events import Event, ImpossibleEvent, Progress
from bot.terms.ticket import Ticket

CLOCK_SKEW = timedelta(minutes=5)
_FINAL = ("note", "corrected", "assigned", "retracted")  # a note takes nothing with it; the others are done again
_WHY_NOT = {
    "open": "az ügy még nyitott, és az órája jár",
    "paused": "az ügy órája áll",
    "repaired": "a hiba már javítva van",
    "not_our_fault": "a hibáról már megállapították, hogy nem a mi érdekkörünkbe tartozik",
    "decided": "az ügyben már van döntés",
    "suspended": "a szolgáltatás már szünetel",
    "closed": "az ügy már le van zárva",
}


def admit(ticket: Ticket, *events: Event, now: datetime) -> Ticket:
    """The ticket with these events. Raises ImpossibleEvent if one cannot happen, or undermines an earlier step."""
    added = ticket.with_events(*events)
    for position, event in enumerate(events, len(ticket.events)):
        _check_form(added.as_of(position), event, now)
    objections = _objections(added, now)
    for position in range(len(ticket.events), len(added.events)):
        if position in objections:
            raise ImpossibleEvent(objections[position])
    undermined = [position for position in objections if added.events[position].is_step]
    if undermined and (fresh := set(undermined) - _objections(ticket, now).keys()):
        raise ImpossibleEvent(_in_the_way(added, added.events[max(fresh)], events[-1]))
    return added


def retractable(ticket: Ticket) -> dict[int, Event]:
    return {position: event for position, event in ticket.standing.items() if event.type not in _FINAL}


def named(ticket: Ticket, retraction: Event) -> Event:
    """With the position of its step: by default the latest step or credit."""
    steps = (place for place, event in ticket.standing.items() if event.is_step or event.type == "penalty_paid")
    step = retraction.data.get("step", max(steps, default=None))
    if step is None:
        raise ImpossibleEvent("Ebben az ügyben nincs érvényteleníthető lépés.")
    return replace(retraction, data={**retraction.data, "step": step})


def with_notices(ticket: Ticket, retraction: Event, now: datetime) -> Event:
    """With the automatic notices that make no sense without its step."""
    objections = _objections(ticket.with_events(retraction), now)
    notices = [place for place in objections if ticket.events[place].is_step and _is_automatic(ticket.events[place])]
    return replace(retraction, data={**retraction.data, "notices": notices}) if notices else retraction


def _is_automatic(event: Event) -> bool:
    return event.actor.kind == "system"


def _check_form(before: Ticket, event: Event, now: datetime) -> None:
    if event.type not in DETAILS:
        raise ImpossibleEvent(f"Ismeretlen eseménytípus: {event.type}.")
    try:
        DETAILS[event.type].model_validate(event.data)
    except ValidationError as error:
        raise ImpossibleEvent(f"Az esemény ({event.type}) adatai hibásak: {'; '.join(problems(error))}.") from error
    if event.at > max(now + CLOCK_SKEW, before.moment(now)):
        raise ImpossibleEvent("Az esemény időpontja nem lehet a jövőben.")
    if "received_at" in event.data and before.with_events(event).received_at > now + CLOCK_SKEW:
        raise ImpossibleEvent("A bejelentés időpontja nem lehet a jövőben.")
    if event.type == "retracted" and named(before, event).data["step"] not in retractable(before):
        raise ImpossibleEvent("Ez a lépés nem érvényteleníthető, vagy már érvénytelenítették.")


def _objections(ticket: Ticket, now: datetime) -> dict[int, str]:
    progress, found = Progress(ticket.report.kind), {}
    for position, event in sorted(ticket.standing.items(), key=lambda item: item[1].at):
        if objection := _objection(ticket, progress, event, now):
            found[position] = objection
        progress.apply(event)
    return found


def _objection(ticket: Ticket, progress: Progress, event: Event, now: datetime) -> str | None:
    try:
        details = DETAILS[event.type].model_validate(event.data)
    except (KeyError, ValidationError):
        return None  # an earlier version stored it
    if event.at < ticket.received_at <= now:
        return "Az esemény nem lehet korábbi a bejelentésnél."
    if event.at < ticket.received_at and event.is_step:
        return "Az esemény nem lehet korábbi a bejelentésnél, az pedig a jövőben van. Előbb javítsa a beérkezés idejét."
    if "batch" in event.data:
        return None  # billing has paid it, whatever has become of the ticket since the export
    if progress.kind not in details.kinds:
        return f"Ilyen fajtájú ügyben ez az esemény ({event.type}) nem rögzíthető."
    if progress.status not in details.follows:
        return f"Ez az esemény {_called(event)} nem lehetséges: ekkor {_WHY_NOT[progress.status]}."
    return details.objection(ticket, progress, event.at)


def _in_the_way(ticket: Ticket, earlier: Event, cause: Event) -> str:
    if cause.type == "retracted":
        return f"Erre a lépésre egy másik épül {_called(earlier)}. Előbb azt érvénytelenítse."
    if earlier.at < ticket.received_at:
        return f"A bejelentés nem lehet későbbi egy már rögzített lépésnél {_called(earlier)}."
    return (
        f"Ez az időpont ellentmond egy már rögzített lépésnek {_called(earlier)}."
        " Ha annak az időpontja téves, előbb javítsa ki a Téves lépés gombbal."
    )


def _called(event: Event) -> str:
    return f"({event.type}, {local(event.at):%Y. %m. %d. %H:%M})"
