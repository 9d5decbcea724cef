"""The form that corrects a ticket. It records only what this clerk changed, so a colleague's correction stays."""

from collections.abc import Mapping
from datetime import datetime

from api.desk import fields
from api.desk.forms import FormError, Input, read
from api.desk.receipt import CORRECTED, check_receipt
from bot.terms.calendar import local
from bot.terms.events import Actor, Event
from bot.terms.ticket import Ticket

_ALL = fields.EDITABLE | {CORRECTED.name: CORRECTED}


def touched(form: Mapping[str, str]) -> list[str]:
    """Each input comes with the value that it was drawn with."""
    return [name for name in _ALL if name in form and form[name].split() != form.get(f"was_{name}", "").split()]


def kept(form: Mapping[str, str]) -> dict[str, str]:
    """For drawing it again: the other inputs show what the ticket holds by then."""
    return {name: form[name] for name in (*touched(form), "was_sure") if name in form}


def inputs(ticket: Ticket, form: Mapping[str, str]) -> list[tuple[Input, object]]:
    """With their stored values. What was typed stays, even if the ticket has become of another kind."""
    own = [(field, ticket.fields.get(field.name, "")) for field in fields.inputs_of(ticket, touched(form))]
    return [*own, (CORRECTED, f"{local(ticket.received_at):%Y-%m-%dT%H:%M}")]


def event(form: Mapping[str, str], ticket: Ticket, clerk: Actor, now: datetime) -> Event:
    names = touched(form)
    values = read((field for field, _ in inputs(ticket, form) if field.name in names), form)
    received_at = values.pop("received_at", None)
    changes = {name: value for name, value in values.items() if value != ticket.fields.get(name)}
    if received_at == ticket.received_at.replace(second=0):
        received_at = None
    if received_at:
        check_receipt(received_at, form, now, ticket.received_at)
    elif not changes:
        raise FormError("Egyik adat sem változott.")
    if changes.keys() & {"start_date", "end_date"}:
        fields.check_together(ticket.fields | changes)
    return clerk.event(
        "corrected", now if received_at else ticket.moment(now), fields=changes or None, received_at=received_at
    )
