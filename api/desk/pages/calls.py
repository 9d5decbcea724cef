"""Whom staff must still notify themselves, because no e-mail can."""

from fastapi import Response

from api.desk.page import DeskDep, PageNumber, desk_router, paged
from api.mail.status import to_call
from bot.register.urgency import urgency

router = desk_router()


@router.get("/calls")
def calls_page(desk: DeskDep, page: PageNumber = 1) -> Response:
    office = desk.services.terms.profile.office
    shown, paging = paged(to_call(desk.services), page)
    return desk.render("calls", rows=[(owed, urgency(owed.ticket, office, desk.now)) for owed in shown], **paging)
