"""What happened to a ticket between drawing a form and sending it."""

from collections.abc import Collection, Mapping

from bot.register.identification import IDENTITY
from bot.terms.events import Event
from bot.terms.ticket import Ticket

CHANGED = "Az ügy megváltozott, amióta megnyitotta, ezért még nem rögzítettük. Ha így is jó, küldje el újra."


def meanwhile(ticket: Ticket, form: Mapping[str, str], touched: Collection[str] = ()) -> list[Event]:
    """The events since the form was drawn that could change the clerk's mind. `touched`: what a correction changes."""
    seen = form.get("was_events", "")
    since = ticket.events[int(seen) :] if seen.isdecimal() and len(seen) < 9 else ()
    if form.get("type") == "note":
        return []
    if form.get("type") == "corrected":
        return [event for event in since if _clashes(event, touched)]
    return [event for event in since if not _is_routine(event)]


def _clashes(event: Event, touched: Collection[str]) -> bool:
    changed = {*event.data.get("fields", {}), *event.data}
    is_of_the_whole = event.type in ("kind_changed", "retracted", "penalty_paid") or not changed.isdisjoint(IDENTITY)
    return is_of_the_whole or not changed.isdisjoint(touched)


def _is_routine(event: Event) -> bool:
    """A subscriber's note is not: it may say that they have changed their mind."""
    if event.type == "note":
        return event.actor.kind != "subscriber" and "fields" not in event.data
    return event.type == "assigned" or (event.type == "acknowledged" and event.actor.kind == "system")
