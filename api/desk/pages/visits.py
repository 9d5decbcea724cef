"""A day's visits, for the technicians to print or to open on the road."""

from datetime import date
from typing import Annotated

from fastapi import Query, Response

from api.desk.page import DeskDep, desk_router
from bot.terms.calendar import DAY, day_of
from bot.terms.fieldwork import booking
from bot.text import fold

router = desk_router()


@router.get("/visits")
def visits_page(
    desk: DeskDep,
    day: Annotated[date | None, Query(ge=date(2000, 1, 1), le=date(2099, 12, 31))] = None,
    technician: str = "",
) -> Response:
    day = day or day_of(desk.now)
    booked = [(ticket, visit) for ticket in desk.queue.visits(day) if (visit := booking(ticket))]
    names = {fold(name): name for name in (*(visit.technician for _, visit in booked), technician) if name}
    return desk.render(
        "visits",
        day=day,
        before=day - DAY,
        after=day + DAY,
        next_booked=desk.queue.next_visit_day(day),
        technician=technician,
        technicians=sorted(names.values(), key=fold),
        visits=[(ticket, visit) for ticket, visit in booked if fold(technician) in ("", fold(visit.technician))],
    )
