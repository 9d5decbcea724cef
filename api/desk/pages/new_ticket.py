"""Recording a report that came by phone, by letter or in person."""

from dataclasses import replace
from typing import Any

from fastapi import Response

from api.desk import fields, labels
from api.desk.forms import FormError, Input, read
from api.desk.page import Desk, DeskDep, desk_router, go_to
from api.desk.steps import event_time, in_clerks_words
from bot.terms.events import Event, ImpossibleEvent
from bot.terms.ticket import Report, Ticket

router = desk_router()

KIND = Input("kind", "Az ügy fajtája", "choice", required=True, choices=labels.KINDS)
CHANNEL = Input("channel", "Hogyan érkezett?", "choice", required=True, choices=labels.STAFF_CHANNELS)
RECEIVED = Input("received_at", "Mikor érkezett?", "moment", hint="Üresen hagyva: most. A határidő innen számít.")
# Without these there is no deadline, or nothing to act on. The rest can be added later: no report is turned away.
_NEEDED = {
    "fault_report": ("description",),
    "complaint": ("description",),
    "suspension_request": ("start_date",),
    "request": ("request_type",),
}


@router.get("/new")
def new_ticket_page(desk: DeskDep) -> Response:
    return _page(desk)


@router.post("/new")
def record_report(desk: DeskDep) -> Response:
    register = desk.services.register
    if ticket := register.tickets.by_key(desk.form_key):
        return go_to(f"/desk/tickets/{ticket.number}", done="filed")
    try:
        report = _report(desk)
        earlier, choice = _same_fault(desk, report), desk.form.get("same_as")
        if earlier and choice == earlier.number:
            at, note = event_time(report.received_at, earlier, desk.now), report.fields["description"]
            again = Event("reported_again", at, desk.clerk.name, note, {"method": report.channel})
            register.tickets.add_event(earlier.number, again, desk.now, desk.form_key)
            return go_to(f"/desk/tickets/{earlier.number}", done="saved")
        if earlier and choice != "none":
            return _page(desk, FormError(), earlier)
    except FormError as error:
        return _page(desk, error)
    except ImpossibleEvent as error:
        return _page(desk, FormError(in_clerks_words(error)))
    with register.store.transaction():
        ticket = register.intake.take(report, desk.services.terms, desk.now, key=desk.form_key, join=False).ticket
        taken = Event("note", desk.now, desk.clerk.name, "A bejelentést felvettem.")
        register.tickets.add_event(ticket.number, taken, desk.now, f"{desk.form_key}:taken")
    return go_to(f"/desk/tickets/{ticket.number}", done="filed")


def _report(desk: Desk) -> Report:
    kind = read([KIND], desk.form)["kind"]
    needed = ("name", *_NEEDED.get(kind, ()))
    inputs = [replace(one, required=one.name in needed) for one in fields.inputs_for(kind, desk.services.terms.profile)]
    values: dict[str, Any] = read([CHANNEL, RECEIVED, *inputs], desk.form)
    channel, received_at = values.pop("channel"), values.pop("received_at") or desk.now
    if received_at > desk.now:
        raise FormError(received_at="A bejelentés időpontja nem lehet a jövőben.")
    return Report(kind, received_at, {name: value for name, value in values.items() if value is not None}, channel)


def _same_fault(desk: Desk, report: Report) -> Ticket | None:
    """The subscriber's fault that is still open, or was repaired so lately that this report would reopen it."""
    if report.kind != "fault_report" or "customer_id" not in report.fields:
        return None
    where = "customer_id = ? AND kind = 'fault_report'"
    for ticket in desk.services.register.tickets.select(where, [report.fields["customer_id"]], limit=20):
        at = event_time(report.received_at, ticket, desk.now)
        if ticket.received_at <= at and ticket.progress.takes_repeat(at, ticket.terms.profile):
            return ticket
    return None


def _page(desk: Desk, error: FormError | None = None, earlier: Ticket | None = None) -> Response:
    kinds_of: dict[str, list[str]] = {name: [] for name in fields.FIELDS}
    for kind in labels.KINDS:
        for field in fields.inputs_for(kind, desk.services.terms.profile):
            kinds_of[field.name].append(kind)
    start = {
        "kind": "fault_report",
        "channel": "phone",
        "customer_id": desk.request.query_params.get("customer_id", ""),
    }
    return desk.render(
        "new", error, start=start, kind=KIND, about=(CHANNEL, RECEIVED), kinds_of=kinds_of, earlier=earlier
    )
