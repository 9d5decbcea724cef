"""The queue, with its views, filters and search."""

from itertools import groupby
from typing import Literal

from fastapi import Response

from api.desk.leaving import grounds_by_ticket
from api.desk.page import DeskDep, PageNumber, desk_router, go_to
from bot.register.queue import PAGE, Found, Mark, View, last_closing
from bot.register.urgency import Precedence, night_event, precedence, urgency
from bot.terms.billing import deferral
from bot.terms.deadlines import deadlines
from bot.terms.events import Actor, Kind
from bot.terms.fieldwork import booking, has_equipment_out
from bot.terms.ticket import Ticket

router = desk_router()
CALLERS_BELOW_THE_QUEUE = 10


@router.get("")
def queue_page(
    desk: DeskDep,
    view: View | None = None,
    q: str = "",
    kind: Kind | Literal[""] = "",
    mark: Mark | Literal[""] = "",
    page: PageNumber = 1,
) -> Response:
    q, office = q.strip(), desk.services.terms.profile.office
    if q and desk.services.register.tickets.find(q.upper()):
        return go_to(f"/desk/tickets/{q.upper()}")
    view = view or ("all" if q else "open")
    found = desk.queue.find(view, q, kind or None, mark or None, page)
    closed_at, missed = last_closing(office, desk.now), Found([], 0, 0)
    if view == "missed":
        missed = desk.queue.missed_calls(PAGE, (page - 1) * PAGE)
    elif view in ("open", "overnight") and not (q or kind or mark):
        missed = desk.queue.missed_calls(CALLERS_BELOW_THE_QUEUE)
    nights = {ticket.number: night_event(ticket) for ticket in found.tickets}
    return desk.render(
        "queue",
        rows=[(ticket, urgency(ticket, office, desk.now)) for ticket in found.tickets],
        deferrals={t.number: deferral(t, desk.now) for t in found.tickets if t.kind == "billing_dispute"},
        grounds=grounds_by_ticket(desk, found.tickets),
        doubled=desk.queue.doubled_terminations(found.tickets),
        counts=desk.queue.counts() | desk.queue.picked_counts(),
        unread=desk.services.register.workday.unread(ticket.number for ticket in found.tickets),
        visits={ticket.number: booking(ticket) for ticket in found.tickets},
        equipment={
            t.number: deadlines(t, desk.now).get("equipment_return") for t in found.tickets if has_equipment_out(t)
        },
        closed_at=closed_at,
        nights={number: event for number, event in nights.items() if event and event.at >= closed_at},
        missed=missed,
        callers=_by_caller(missed.tickets),
        chosen={"view": view, "q": q, "kind": kind, "mark": mark},
        total=found.total,
        page=page,
        pages=found.pages,
    )


@router.post("/missed-calls")
def close_missed_calls(desk: DeskDep, view: View = "open") -> Response:
    """A call that a colleague has dealt with meanwhile is left as it is."""
    register, clerk = desk.services.register, Actor("clerk", str(desk.clerk.id), desk.clerk.name)
    step, method = ("answered", "phone") if desk.form.get("type") == "answered" else ("withdrawn", None)

    def close(number: str) -> None:
        call = register.tickets.get(number)
        if precedence(call) == Precedence.MISSED_CALL:
            register.tickets.add_event(number, clerk.event(step, call.moment(desk.now), method=method), desk.now)

    register.store.in_batches(map(str, desk.posted.getlist("ticket")), close)
    return go_to("/desk", view=view, done="saved")


def _by_caller(calls: list[Ticket]) -> list[tuple[str | None, list[Ticket]]]:
    callers = groupby(calls, lambda call: call.fields.get("contact"))
    return [(contact, sorted(theirs, key=lambda call: call.received_at, reverse=True)) for contact, theirs in callers]
