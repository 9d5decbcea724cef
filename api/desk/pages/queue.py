"""The queue, with its views, filters and search."""

from typing import Annotated, Literal

from fastapi import Query, Response

from api.desk.leaving import grounds_by_ticket
from api.desk.page import DeskDep, desk_router, go_to
from bot.register.queue import Mark, View, last_closing
from bot.register.urgency import urgency
from bot.terms.billing import deferral
from bot.terms.events import Kind

router = desk_router()


@router.get("")
def queue_page(
    desk: DeskDep,
    view: View | None = None,
    q: str = "",
    kind: Kind | Literal[""] = "",
    mark: Mark | Literal[""] = "",
    page: Annotated[int, Query(ge=1, le=10**6)] = 1,
) -> Response:
    q, office = q.strip(), desk.services.terms.profile.office
    if q and desk.services.register.tickets.find(q.upper()):
        return go_to(f"/desk/tickets/{q.upper()}")
    view = view or ("all" if q else "open")
    found = desk.queue.find(view, q, kind or None, mark or None, page)
    return desk.render(
        "queue",
        rows=[(ticket, urgency(ticket, office, desk.now)) for ticket in found.tickets],
        deferrals={t.number: deferral(t, desk.now) for t in found.tickets if t.kind == "billing_dispute"},
        grounds=grounds_by_ticket(desk, found.tickets),
        doubled=desk.queue.doubled_terminations(found.tickets),
        counts=desk.queue.counts(),
        closed_at=last_closing(office, desk.now),
        chosen={"view": view, "q": q, "kind": kind, "mark": mark},
        total=found.total,
        page=page,
        pages=found.pages,
    )
