"""One ticket: its page, recording its steps, and correcting its fields."""

from collections.abc import Sequence
from contextlib import suppress

from fastapi import Response

from api.desk import correction, correspondence
from api.desk.forms import FormError
from api.desk.leaving import grounds_by_ticket
from api.desk.meanwhile import CHANGED, meanwhile
from api.desk.page import Desk, DeskDep, Problem, desk_router, go_to
from api.desk.receipt import Unlikely
from api.desk.rights import rights
from api.desk.steps import STEPS, in_clerks_words, lacks_a_decision, step_for, steps_on_offer
from api.mail.status import notices_owed
from bot.register.penalty_account import account
from bot.register.queue import TicketFilter
from bot.register.store import StoreError
from bot.register.urgency import urgency
from bot.terms.billing import deferral
from bot.terms.deadlines import deadlines
from bot.terms.events import Event, ImpossibleEvent
from bot.terms.fieldwork import booking, has_equipment_out
from bot.terms.ticket import Ticket

router = desk_router()


@router.get("/tickets/{number}")
def ticket_page(desk: DeskDep, number: str, step: str = "") -> Response:
    """It stays unread for its owner, whoever else looks at it."""
    register = desk.services.register
    owner = register.tickets.get(number).owner
    if owner == desk.clerk.actor or owner not in [clerk.actor for clerk in register.staff.everyone() if clerk.active]:
        with suppress(StoreError):  # a ticket must stay readable on a full disk
            register.workday.mark_read(number)
    return _page(desk, register.tickets.get(number), step)


@router.post("/tickets/{number}")
def record(desk: DeskDep, number: str) -> Response:
    register, event_type = desk.services.register, desk.form.get("type", "")
    if event_type == "message":
        return _write(desk, register.tickets.get(number))
    if event_type not in (*STEPS, "corrected"):
        raise Problem(422, "Ismeretlen lépés.")
    try:
        with register.store.transaction():
            ticket, is_done = register.tickets.get(number), register.tickets.by_key(desk.form_key)
            changes = [] if is_done else meanwhile(ticket, desk.form, correction.touched(desk.form))
            if not is_done and not changes:
                _record(desk, ticket, event_type)
    except FormError as error:
        return _page(desk, ticket, event_type, error)
    except ImpossibleEvent as error:
        return _page(desk, ticket, event_type, FormError(in_clerks_words(error)))
    if changes:
        return _page(desk, ticket, event_type, FormError(CHANGED), changes)
    if desk.form.get("back") == "calls":
        return go_to("/desk/calls", done="saved")
    return go_to(f"/desk/tickets/{number}", done="saved", then=desk.form.get("was_next", ""))


def _write(desk: Desk, ticket: Ticket) -> Response:
    try:
        correspondence.write_on(desk, ticket)
    except FormError as error:
        return _page(desk, ticket, "message", error)
    return go_to(f"/desk/tickets/{ticket.number}#reply")


def _record(desk: Desk, ticket: Ticket, event_type: str) -> None:
    register, clerk, now = desk.services.register, desk.clerk.actor, desk.now
    if event_type == "answered" and lacks_a_decision(ticket):
        raise FormError("Panasz csak döntéssel zárható le: Helyt adunk, vagy Elutasítjuk.")
    if event_type == "corrected":
        event = correction.event(desk.form, ticket, clerk, now)
    else:
        event = step_for(event_type, ticket).event(desk.form, ticket, clerk, now)
    if "right_time" in event.data:
        retraction = clerk.event("retracted", event.at, event.note, step=event.data["step"])
        register.tickets.retime(ticket.number, retraction, event.data["right_time"], now, desk.form_key)
    else:
        register.intake.record(ticket.number, event, now, key=desk.form_key)


def _page(
    desk: Desk, ticket: Ticket, opened: str, error: FormError | None = None, changes: Sequence[Event] = ()
) -> Response:
    services, now, owner = desk.services, desk.now, ticket.fields.get("customer_id", "")
    register, steps = services.register, steps_on_offer(ticket, now, services.register.workday)
    if error and opened in STEPS and all(step.type != opened for step in steps):
        steps.append(step_for(opened, ticket))  # a colleague was quicker; what was typed must stay on the page
    unrepaired = ticket.progress.allows("repaired")
    theirs = desk.queue.tickets(TicketFilter(customer_id=owner), "newest", 7) if owner else []
    typed = desk.form if error else {}
    return desk.render(
        "ticket",
        error,
        409 if changes else 200,
        ticket=ticket,
        opened=opened,
        steps=steps,
        correctable=correction.inputs(ticket, typed),
        typed=correction.kept(typed) if opened == "corrected" else typed,
        changes=changes,
        unlikely=isinstance(error, Unlikely),
        urgency=urgency(ticket, services.terms.profile.office, now),
        deadlines=deadlines(ticket, now).values(),
        account=account(ticket, now),
        deferral=deferral(ticket, now) if ticket.kind == "billing_dispute" else None,
        rights=rights(register.tickets, ticket, now),
        grounds=grounds_by_ticket(desk, [ticket])[ticket.number],
        doubled=desk.queue.doubled_terminations([ticket]).get(ticket.number),
        notices=notices_owed(services, ticket),
        outage=next((outage for outage in register.outages.current() if unrepaired and outage.covers(ticket)), None),
        files=register.files.of_ticket(ticket.number),
        visit=booking(ticket),
        equipment_out=has_equipment_out(ticket),
        colleagues=register.staff.everyone(),
        following=_following(desk, ticket),
        listed=register.subscribers.get(owner),
        others=[other for other in theirs if other.number != ticket.number][:6],
        talk=correspondence.of_ticket(desk, ticket),
    )


def _following(desk: Desk, ticket: Ticket) -> str | None:
    """A step moves a ticket in the queue, so the one that followed it before the step comes along in the address."""
    earlier = desk.services.register.tickets.find(desk.request.query_params.get("then", ""))
    if earlier and earlier.status != "closed" and earlier.owner in (None, desk.clerk.actor):
        return earlier.number
    return desk.queue.after(ticket.number)
