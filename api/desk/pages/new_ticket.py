"""Recording a report that came by phone, by letter or in person."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from fastapi import Response

from api.channels.traits import traits
from api.desk import fields, labels
from api.desk.forms import FormError, Input, read
from api.desk.page import Desk, DeskDep, desk_router, go_to
from api.desk.pages.chats import find_chat
from api.desk.receipt import RECEIVED, Unlikely, check_receipt
from api.desk.steps import in_clerks_words
from api.takeover import Takeover, known_of
from bot.register.fields import storable
from bot.register.intake import Joined
from bot.register.threads import Thread
from bot.terms.events import ImpossibleEvent
from bot.terms.ticket import Report, Ticket

router = desk_router()

KIND = Input("kind", "Az ügy fajtája", "choice", required=True, choices=labels.KINDS)
CHANNEL = Input("channel", "Hogyan érkezett?", "choice", required=True, choices=labels.STAFF_CHANNELS)
# Without these there is no deadline, or nothing to act on. The rest can be added later: no report is turned away.
_NEEDED_BY = {
    "name": tuple(labels.KINDS),
    "description": ("fault_report", "complaint"),
    "start_date": ("suspension_request",),
    "request_type": ("request",),
}
_FILLED = "Az előfizető adatait az azonosító alapján frissítettük. Nézze át őket, és küldje el újra."


@router.get("/new")
def new_ticket_page(desk: DeskDep) -> Response:
    return _page(desk)


@router.post("/new")
def record_report(desk: DeskDep) -> Response:
    register = desk.services.register
    if ticket := register.tickets.by_key(desk.form_key):
        return go_to(f"/desk/tickets/{ticket.number}", done="filed")
    if refilled := _refilled(desk):
        return _page(desk, FormError(_FILLED), typed=desk.form | refilled)
    taken = None
    try:
        report = _report(desk)
        with register.store.transaction():
            earlier, choice = register.intake.earlier(report, desk.now), desk.form.get("same_as")
            same = next((ticket for ticket in earlier if ticket.number == choice), None)
            if same or not earlier or choice == "none":
                taken = _take(desk, report, same)
    except FormError as error:
        return _page(desk, error)
    except ImpossibleEvent as error:
        return _page(desk, FormError(in_clerks_words(error)))
    if taken is None:
        return _page(desk, FormError("Még nem rögzítettük: válaszoljon az alábbi kérdésre."), earlier)
    if chat := _chat(desk):
        Takeover(desk.request.app.state.gateway).filed(chat, taken)
    return go_to(f"/desk/tickets/{taken.number}", done="saved" if same else "filed")


def _take(desk: Desk, report: Report, same: Ticket | None) -> Ticket:
    intake, clerk = desk.services.register.intake, desk.clerk.actor
    session = None
    if chat := _chat(desk):
        said = desk.services.register.messages.of_thread(chat)
        session = next((message.session for message in reversed(said) if message.session), None)
        reach = {"messenger_id": chat.address} if traits(chat.channel).lasting else {}
        report = replace(report, fields={**report.fields, **reach})
    taken = intake.take(
        report, desk.services.terms, desk.now, key=desk.form_key, session=session, actor=clerk, join=same or False
    )
    if not isinstance(taken, Joined):
        intake.record(taken.ticket.number, clerk.event("note", desk.now, "A bejelentést felvettem."), desk.now)
    return taken.ticket


def _chat(desk: Desk) -> Thread | None:
    """The one that the report is taken from."""
    chat = desk.form.get("was_chat") or desk.request.query_params.get("chat", "")
    return find_chat(desk, int(chat)) if chat.isdecimal() and len(chat) < 19 else None


def _collected(desk: Desk, chat: Thread) -> dict[str, str]:
    conversation = desk.services.register.conversations.get(chat.channel, chat.address)
    draft: dict[str, Any] = (
        conversation.drafts[0] if conversation and conversation.drafts else {"kind": "fault_report", "fields": {}}
    )
    kind = draft["fields"].get("topic", "fault_report") if draft["kind"] == "callback" else draft["kind"]
    known = known_of(desk.services, chat) | storable(draft["fields"])
    return {name: str(value) for name, value in known.items()} | {"kind": kind if kind in labels.KINDS else "callback"}


def _refilled(desk: Desk) -> dict[str, str]:
    """The changes by which the form holds the typed ID's details, and none of the ID's that it was drawn with."""
    form, typed_id = desk.form, desk.form.get("customer_id", "")
    listed = _listed(desk, typed_id)
    former = _listed(desk, form.get("was_customer_id", typed_id))
    stale = [name for name in former if form.get(name) == former[name]] if former != listed else []
    blank = [name for name in listed if not form.get(name, "").strip()]
    wanted = {name: listed.get(name, "") for name in (*stale, *(blank if stale or "name" in blank else ()))}
    return {name: value for name, value in wanted.items() if value != form.get(name, "")}


def _listed(desk: Desk, customer_id: str) -> dict[str, str]:
    found = desk.services.register.subscribers.get(customer_id.strip())
    known = (
        {"name": found.name, "address": found.address, "contact": found.phone, "email": found.email} if found else {}
    )
    return {name: value for name, value in known.items() if value}


def _report(desk: Desk) -> Report:
    kind, chat = read([KIND], desk.form)["kind"], _chat(desk)
    inputs = fields.inputs_for(kind, desk.services.terms.profile)
    inputs = [replace(one, required=kind in _NEEDED_BY.get(one.name, ())) for one in inputs]
    values: dict[str, Any] = read([*(() if chat else (CHANNEL,)), RECEIVED, *inputs], desk.form)
    channel, received_at = chat.channel if chat else values.pop("channel"), values.pop("received_at")
    fields.check_together(values)
    if received_at:
        check_receipt(received_at, desk.form, desk.now, desk.now)
    given = {name: value for name, value in values.items() if value is not None}
    return Report(kind, received_at or desk.now, given, channel)


def _page(desk: Desk, error: FormError | None = None, earlier: Sequence[Ticket] = (), **shown: Any) -> Response:
    kinds_of: dict[str, list[str]] = {name: [] for name in fields.FIELDS}
    for kind in labels.KINDS:
        for field in fields.inputs_for(kind, desk.services.terms.profile):
            kinds_of[field.name].append(kind)
    customer_id = desk.request.query_params.get("customer_id", "")
    start = {"kind": "fault_report", "channel": "phone", "customer_id": customer_id}
    if (chat := _chat(desk)) and not error:
        shown["typed"] = _collected(desk, chat)
    return desk.render(
        "new",
        error,
        start=start | ({} if error else _listed(desk, customer_id)),
        kind=KIND,
        about=(RECEIVED,) if chat else (CHANNEL, RECEIVED),
        chat=chat,
        kinds_of=kinds_of,
        needed_by=_NEEDED_BY,
        earlier=earlier,
        unlikely=isinstance(error, Unlikely),
        **shown,
    )
