"""One ticket: its page, recording its steps, correcting its fields, and its rejection letter."""

from collections.abc import Sequence

from fastapi import Response

from api.desk import correction, correspondence
from api.desk.forms import FormError
from api.desk.leaving import grounds_by_ticket
from api.desk.meanwhile import CHANGED, meanwhile
from api.desk.page import Desk, DeskDep, Problem, desk_router, go_to
from api.desk.receipt import Unlikely
from api.desk.rights import rights
from api.desk.steps import STEPS, in_clerks_words, step_for, steps_on_offer
from api.mail.letters import rejection_text, sent_answer
from api.mail.status import notices_owed
from bot.register.penalty_account import account
from bot.register.queue import TicketFilter
from bot.register.urgency import urgency
from bot.terms.billing import deferral
from bot.terms.calendar import day_of
from bot.terms.deadlines import deadlines
from bot.terms.events import Event, ImpossibleEvent
from bot.terms.ticket import Ticket

router = desk_router()


@router.get("/tickets/{number}")
def ticket_page(desk: DeskDep, number: str, step: str = "") -> Response:
    return _page(desk, desk.services.register.tickets.get(number), step)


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
    return go_to("/desk/calls" if desk.form.get("back") == "calls" else f"/desk/tickets/{number}", done="saved")


@router.api_route("/tickets/{number}/letter", methods=["GET", "POST"])
def letter(desk: DeskDep, number: str) -> Response:
    """The letter of the recorded rejection, as it was sent; posted reasons give a draft, and record nothing."""
    ticket = desk.services.register.tickets.get(number)
    if desk.request.method == "POST":
        text = rejection_text(desk.services, ticket, desk.form.get("note", "").replace("\r\n", "\n"))
        return desk.render("letter", ticket=ticket, text=text, draft=True)
    if (rejection := ticket.progress.last.get("rejected")) is None:
        raise Problem(404, "Ezt az ügyet nem utasították el.")
    sent, answer = sent_answer(desk.services, ticket), ticket.progress.last.get("answered")
    if answer and ticket.status == "closed":
        ticket = ticket.as_of(ticket.events.index(answer) + 1)
    text = sent or rejection_text(desk.services, ticket, rejection.note)
    written_on = day_of(answer.at if answer and ticket.status == "closed" else desk.now)
    return desk.render("letter", ticket=ticket, text=text, draft=False, written_on=written_on)


def _write(desk: Desk, ticket: Ticket) -> Response:
    try:
        correspondence.write_on(desk, ticket)
    except FormError as error:
        return _page(desk, ticket, "message", error)
    return go_to(f"/desk/tickets/{ticket.number}#reply")


def _record(desk: Desk, ticket: Ticket, event_type: str) -> None:
    register, clerk, now = desk.services.register, desk.clerk.actor, desk.now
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
    register, steps = services.register, steps_on_offer(ticket, now)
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
        listed=register.subscribers.get(owner),
        others=[other for other in theirs if other.number != ticket.number][:6],
        talk=correspondence.of_ticket(desk, ticket),
    )
