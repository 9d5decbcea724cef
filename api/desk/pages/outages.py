"""Posting an outage, changing it and withdrawing it."""

from dataclasses import replace
from typing import Annotated

from fastapi import Depends, Path, Response

from api.desk import labels
from api.desk.clusters import current_clusters, watch_clusters
from api.desk.forms import FormError, Input, read
from api.desk.page import Desk, DeskDep, PageNumber, Problem, desk_router, go_to, paged
from bot.register.areas import UnclearArea, by_settlement, read_areas, written
from bot.register.outages import Outage

router = desk_router()

POSTING = (
    Input("settlement", "Település", required=True, hint="Több is lehet: Mór, Bodajk"),
    Input(
        "street",
        "Utcák",
        hint="Üresen hagyva: az egész település. Például: Kossuth utca, Petőfi utca 1-20. "
        "Több településnél: Mór: Fő utca; Bodajk: Rét utca",
    ),
    Input("service", "Szolgáltatás", "choice", hint="Üresen hagyva: mindegyik", choices=labels.SERVICES),
    Input(
        "message",
        "Üzenet az előfizetőknek",
        required=True,
        hint="Az asszisztens szó szerint ezt mondja. Csak biztos időpontot ígérjen.",
    ),
)


def _outage(desk: DeskDep, outage_id: Annotated[int, Path(ge=0, lt=2**63)]) -> Outage:
    if outage := desk.services.register.outages.get(outage_id):
        return outage
    raise Problem(404, "Nincs ilyen üzemzavar.")


AnyOutage = Annotated[Outage, Depends(_outage)]


def _current(outage: AnyOutage) -> Outage:
    if outage.ended_at:
        raise Problem(404, "Ezt az üzemzavart már lezárták.")
    return outage


CurrentOutage = Annotated[Outage, Depends(_current)]


@router.get("/outages")
def outages_page(desk: DeskDep, settlement: str = "", page: PageNumber = 1) -> Response:
    outages = desk.services.register.outages
    shown, paging = paged(outages.current()[::-1], page)
    return desk.render(
        "outages",
        inputs=POSTING,
        start={"settlement": settlement},
        posted=[(outage, by_settlement(outage.areas), len(outages.faults_of(outage))) for outage in shown],
        clusters=current_clusters(desk.services),
        **paging,
    )


@router.post("/outages")
def post_outage(desk: DeskDep) -> Response:
    return _posting(desk, Outage(0, "", None, None, "", desk.now))


@router.post("/outages/dismiss")
def dismiss_cluster(desk: DeskDep) -> Response:
    desk.services.register.outages.dismiss(desk.form.get("settlement", ""), desk.now)
    return _changed(desk)


@router.get("/outages/{outage_id}/edit")
def edit_page(desk: DeskDep, outage: CurrentOutage) -> Response:
    return _form(desk, outage)


@router.post("/outages/{outage_id}/edit")
def edit_outage(desk: DeskDep, outage: CurrentOutage) -> Response:
    return _posting(desk, outage)


@router.post("/outages/{outage_id}/withdraw")
def withdraw_outage(desk: DeskDep, outage: CurrentOutage) -> Response:
    desk.services.register.outages.end(outage, desk.now)
    return _changed(desk)


def _posting(desk: Desk, before: Outage) -> Response:
    """The form says which place the clerk was shown. If what they typed means another, that is shown first."""
    outages = desk.services.register.outages
    try:
        typed = read(POSTING, desk.form)
        settlement, street = written(read_areas(typed["settlement"], typed["street"]))
    except FormError as error:
        return _form(desk, before, error)
    except UnclearArea as error:
        return _form(desk, before, FormError(**{error.field: str(error)}))
    outage = replace(before, settlement=settlement, street=street, service=typed["service"], message=typed["message"])
    if desk.form.get("understood", _scope(outage)) != _scope(outage):
        return _form(desk, outage)
    with desk.services.register.store.transaction():
        if outage.id and (twin := outages.same_as(outage)):
            outages.end(twin, desk.now)
        if outage.id:
            outages.update(outage, desk.clerk.name)
        else:
            outages.post(settlement, street, outage.service, outage.message, desk.clerk.name, desk.now)
    return _changed(desk)


def _scope(outage: Outage) -> str:
    return f"{outage.settlement}|{outage.street or ''}|{outage.service or ''}"


def _form(desk: Desk, outage: Outage, error: FormError | None = None) -> Response:
    outages = desk.services.register.outages
    start = {field.name: getattr(outage, field.name) or "" for field in POSTING}
    if error:
        return desk.render("outage_form", error, outage=outage, inputs=POSTING, start=start)
    return desk.render(
        "outage_form",
        outage=outage,
        inputs=POSTING,
        start=start,
        understood=_scope(outage),
        places=by_settlement(outage.areas),
        unknown=outages.unknown_streets(outage.areas),
        faults=len(outages.faults_of(outage)),
        replaces=outages.same_as(outage),
    )


def _changed(desk: Desk) -> Response:
    watch_clusters(desk.services)
    return go_to("/desk/outages", done="saved")
