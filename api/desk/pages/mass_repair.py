"""Ending an outage, and recording its faults as repaired together."""

from contextlib import suppress
from dataclasses import replace
from typing import Any

from fastapi import Response

from api.desk.clusters import watch_clusters
from api.desk.forms import FormError, read
from api.desk.page import Desk, DeskDep, PageNumber, Problem, desk_router, go_to, paged
from api.desk.pages.outages import AnyOutage, CurrentOutage
from api.desk.steps import CAUSE, REMEDY, WHEN
from bot.register.outages import Outage, last_reported
from bot.register.store import StoreError
from bot.terms.events import ImpossibleEvent
from bot.terms.ticket import Ticket

router = desk_router()

_WHEN = replace(WHEN, label="Mikor hárult el?")
ENDING = (CAUSE, REMEDY, _WHEN)
_WITHOUT_FAULTS = (replace(CAUSE, required=False), replace(REMEDY, required=False), _WHEN)
DOUBTS = {
    "danger": "Veszélyt jelzett: csak a saját lapján zárható le",
    "other_service": "Más szolgáltatást is érinthet",
    "elsewhere": "A címe nincs a területen",
    "earlier": "Jóval az üzemzavar előtt jelentették",
}


@router.get("/outages/{outage_id}")
def outage_page(desk: DeskDep, outage: AnyOutage, page: PageNumber = 1) -> Response:
    return _page(desk, outage, page)


@router.post("/outages/{outage_id}")
def end_outage(desk: DeskDep, outage: CurrentOutage, page: PageNumber = 1) -> Response:
    """The outage ends after its faults, so a form that was cut short can be sent again."""
    outages, ends = desk.services.register.outages, "goes_on" not in desk.form
    faults = _chosen(desk, outage, with_others=ends)
    try:
        typed = read(ENDING if faults else _WITHOUT_FAULTS, desk.form)
        if typed["at"] and typed["at"] > desk.now:
            raise FormError(at="Ez az időpont még nem jött el.")
    except FormError as error:
        return _page(desk, outage, page, error)
    _repair(desk, faults, typed)
    if ends:
        outages.end(outage, typed["at"] or desk.now)
        if faults:  # the bot told of the outage until this moment
            _repair(desk, _chosen(desk, outage, with_others=True), typed)
    watch_clusters(desk.services)
    return go_to(f"/desk/outages/{outage.id}", done="saved")


def _chosen(desk: Desk, outage: Outage, *, with_others: bool) -> list[Ticket]:
    """The others are those that the clerk did not see: on another page, or reported since the form was drawn."""
    ticked, shown = set(desk.posted.getlist("ticket")), set(desk.posted.getlist("shown"))

    def is_chosen(fault: Ticket) -> bool:
        if fault.number in ticked:
            return outage.doubt(fault) != "danger"
        return with_others and "others" in desk.form and fault.number not in shown and not outage.doubt(fault)

    return [*filter(is_chosen, desk.services.register.outages.faults_of(outage))]


def _repair(desk: Desk, faults: list[Ticket], typed: dict[str, Any]) -> None:
    """One reported after the repair is repaired as of its report. One that cannot take the step stays open."""
    register, clerk = desk.services.register, desk.clerk.actor

    def repair(chosen: Ticket) -> None:
        fault, now = register.tickets.get(chosen.number), desk.services.now()
        at = fault.moment(now, typed["at"] and max(typed["at"], last_reported(fault)))
        if "danger" not in fault.fields:
            with suppress(ImpossibleEvent):
                event = clerk.event("repaired", at, typed["note"], cause=typed["cause"])
                register.tickets.add_event(fault.number, event, now)

    try:
        register.store.in_batches(faults, repair)
    except StoreError as error:
        reason = "A nyilvántartás közben elérhetetlenné vált. Ami már sikerült, megmaradt; a többihez küldje el újra."
        raise Problem(503, reason) from error


def _page(desk: Desk, outage: Outage, page: int, error: FormError | None = None) -> Response:
    rows = [(fault, outage.doubt(fault)) for fault in desk.services.register.outages.faults_of(outage)]
    shown, paging = paged(sorted(rows, key=lambda row: (row[1] != "danger", row[1] is None)), page)
    ticked, seen = desk.posted.getlist("ticket"), desk.posted.getlist("shown")
    usual = [fault.number for fault, doubt in shown if not doubt and fault.number not in seen]
    return desk.render(
        "outage",
        error,
        outage=outage,
        rows=shown,
        total=len(rows),
        others=sum(not doubt for _, doubt in rows) - sum(not doubt for _, doubt in shown),
        ticked=[*ticked, *usual],
        doubts=DOUBTS,
        inputs=_WITHOUT_FAULTS,
        **paging,
    )
