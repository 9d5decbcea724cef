"""One ticket: its page, recording its steps, correcting its fields, and its rejection letter."""

from collections.abc import Callable
from dataclasses import replace

from fastapi import Response

from api.desk import fields
from api.desk.forms import FormError, read
from api.desk.leaving import grounds_by_ticket
from api.desk.page import Desk, DeskDep, Problem, desk_router, go_to
from api.desk.rights import rights
from api.desk.steps import STEPS, event_time, in_clerks_words, step_for, steps_on_offer
from api.mail.letters import rejection_text
from api.mail.status import notices_owed
from bot.register.penalty_account import account
from bot.register.urgency import urgency
from bot.terms.billing import deferral
from bot.terms.deadlines import deadlines
from bot.terms.events import Event, ImpossibleEvent
from bot.terms.ticket import Ticket

router = desk_router()


@router.get("/tickets/{number}")
def ticket_page(desk: DeskDep, number: str, step: str = "") -> Response:
    return _page(desk, desk.services.register.tickets.get(number), step)


@router.post("/tickets/{number}")
def record(desk: DeskDep, number: str) -> Response:
    tickets, event_type = desk.services.register.tickets, desk.form.get("type", "")
    ticket = tickets.get(number)
    if event_type not in (*STEPS, "corrected"):
        raise Problem(422, "Ismeretlen lépés.")
    make: Callable[[Desk, Ticket], Event] = _correction if event_type == "corrected" else _step
    try:
        if not tickets.by_key(desk.form_key):
            tickets.add_event(number, make(desk, ticket), desk.now, desk.form_key)
    except FormError as error:
        return _page(desk, ticket, event_type, error)
    except ImpossibleEvent as error:
        return _page(desk, ticket, event_type, FormError(in_clerks_words(error)))
    return go_to("/desk/calls" if desk.form.get("back") == "calls" else f"/desk/tickets/{number}", done="saved")


@router.api_route("/tickets/{number}/letter", methods=["GET", "POST"])
def letter(desk: DeskDep, number: str) -> Response:
    """The letter of the recorded rejection; posted reasons give a draft, and record nothing."""
    ticket = desk.services.register.tickets.get(number)
    rejection, draft = ticket.progress.last.get("rejected"), desk.request.method == "POST"
    if not draft and rejection is None:
        raise Problem(404, "Ezt az ügyet nem utasították el.")
    reasons = rejection.note if rejection and not draft else desk.form.get("note", "").replace("\r\n", "\n")
    return desk.render("letter", ticket=ticket, text=rejection_text(desk.services, ticket, reasons), draft=draft)


def _step(desk: Desk, ticket: Ticket) -> Event:
    event = step_for(desk.form["type"], ticket).event(desk.form, ticket, desk.clerk.name, desk.now)
    if event.type == "verified" and "monthly_fee" not in ticket.fields:
        listed = desk.services.register.subscribers.get(ticket.fields.get("customer_id", ""))
        if listed and listed.monthly_fee is not None:
            return replace(event, data={"fields": {"monthly_fee": listed.monthly_fee}})
    return event


def _correction(desk: Desk, ticket: Ticket) -> Event:
    """Only what this clerk changed on their page, so that a colleague's correction in the meantime stays."""
    form = desk.form
    touched = [
        field
        for field in fields.inputs_of(ticket)
        if field.name in form and form[field.name].split() != form.get(f"was_{field.name}", "").split()
    ]
    changes = {name: value for name, value in read(touched, form).items() if value != ticket.fields.get(name)}
    if not changes:
        raise FormError("Egyik adat sem változott.")
    return Event("corrected", event_time(None, ticket, desk.now), desk.clerk.name, data={"fields": changes})


def _page(desk: Desk, ticket: Ticket, opened: str, error: FormError | None = None) -> Response:
    services, now, owner = desk.services, desk.now, ticket.fields.get("customer_id", "")
    register, steps = services.register, steps_on_offer(ticket, now)
    if error and opened in STEPS and all(step.type != opened for step in steps):
        steps.append(step_for(opened, ticket))  # a colleague was quicker; what was typed must stay on the page
    unrepaired = ticket.progress.allows("repaired")
    return desk.render(
        "ticket",
        error,
        ticket=ticket,
        opened=opened,
        steps=steps,
        urgency=urgency(ticket, services.terms.profile.office, now),
        deadlines=deadlines(ticket, now).values(),
        account=account(ticket, now),
        deferral=deferral(ticket, now) if ticket.kind == "billing_dispute" else None,
        rights=rights(register.tickets, ticket, now),
        grounds=grounds_by_ticket(desk, [ticket])[ticket.number],
        notices=notices_owed(services, ticket),
        outage=next((outage for outage in register.outages.current() if unrepaired and outage.covers(ticket)), None),
        listed=register.subscribers.get(owner),
        others=register.tickets.select("customer_id = ? AND number != ?", [owner, ticket.number], limit=6),
        transcript=register.conversations.transcript(ticket.number),
    )
