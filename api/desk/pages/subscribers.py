"""The customer list, and all that is held about one subscriber."""

import json
import re
from contextlib import suppress

from fastapi import Response
from fastapi.responses import JSONResponse
from starlette.datastructures import UploadFile

from api.desk.forms import FormError
from api.desk.leaving import grounds_by_ticket
from api.desk.page import Desk, DeskDep, PageNumber, Problem, desk_router, go_to
from api.guards import LARGER_BODIES
from api.subscriber_export import export_subscriber
from bot.register.customer_import import Import
from bot.register.customer_list import CustomerListError
from bot.register.customer_rows import BadRow, customer_id_of
from bot.register.queue import PAGE, TicketFilter

router = desk_router()


@router.get("/subscribers")
def subscribers_page(desk: DeskDep, who: str = "") -> Response:
    if not (who := who.strip()):
        return _page(desk)
    found, customer_id = desk.services.register.subscribers.search(who, PAGE + 1), _as_listed(desk, who)
    if desk.services.register.subscribers.get(customer_id) or desk.queue.count(TicketFilter(customer_id=customer_id)):
        return go_to("/desk/subscriber", customer_id=customer_id)
    return desk.render("found_subscribers", who=who, found=found[:PAGE], more=len(found) > PAGE)


@router.post("/subscribers")
def upload(desk: DeskDep) -> Response:
    _require_manager(desk)
    file = desk.posted.get("file")
    if not isinstance(file, UploadFile) or not file.filename:
        return _page(desk, FormError("Válassza ki a feltöltendő fájlt."))
    profile, database = desk.services.terms.profile, desk.services.settings.database
    try:
        warnings = Import(file.file.read(), file.filename, profile, database, "skip" in desk.form).run_apart()
    except CustomerListError as error:
        return _page(desk, FormError(f"{error}\nA korábbi lista változatlan maradt."))
    return _page(desk, warnings=warnings)


@router.post("/subscribers/put-back")
def put_back(desk: DeskDep) -> Response:
    _require_manager(desk)
    subscribers = desk.services.register.subscribers
    if desk.form.get("was_previous") != str(subscribers.count_previous()):
        return _page(desk, FormError("A lista közben megváltozott, ezért nem állítottunk vissza semmit."))
    subscribers.put_back()
    return go_to("/desk/subscribers", done="saved")


@router.get("/subscriber")
def subscriber_page(desk: DeskDep, customer_id: str, page: PageNumber = 1) -> Response:
    customer_id = _as_listed(desk, customer_id)
    theirs, subscribers = TicketFilter(customer_id=customer_id), desk.services.register.subscribers
    if not (subscribers.get(customer_id) or desk.queue.count(theirs)) and subscribers.search(customer_id, 1):
        return go_to("/desk/subscribers", who=customer_id)
    tickets = desk.queue.tickets(theirs, "last_received", PAGE, (page - 1) * PAGE)
    return desk.render(
        "subscriber",
        customer_id=customer_id,
        listed=subscribers.get(customer_id),
        tickets=tickets,
        grounds=next(iter(grounds_by_ticket(desk, tickets[:1]).values()), []),
        page=page,
        pages=-(-desk.queue.count(theirs) // PAGE),
    )


@router.get("/subscriber/listed")
def listed_subscriber(desk: DeskDep, customer_id: str) -> Response:
    """For filling in a new report."""
    listed = desk.services.register.subscribers.get(_as_listed(desk, customer_id))
    return JSONResponse(listed.as_json() if listed else None)


@router.get("/subscriber/export")
def export(desk: DeskDep, customer_id: str) -> Response:
    customer_id = _as_listed(desk, customer_id)
    data = export_subscriber(desk.services, customer_id)
    name = re.sub(r"[^A-Za-z0-9]", "-", customer_id)
    headers = {"Content-Disposition": f'attachment; filename="elofizeto-{name}.json"'}
    return Response(json.dumps(data, ensure_ascii=False, indent=2), media_type="application/json", headers=headers)


def _require_manager(desk: Desk) -> None:
    if not desk.clerk.manager:
        raise Problem(403, "Az előfizetői listát csak vezető cserélheti le.")


def _as_listed(desk: Desk, typed: str) -> str:
    """As an import would read it: "104 233", or "4711" for "004711"."""
    typed = typed.strip()
    with suppress(BadRow):
        if not desk.queue.count(TicketFilter(customer_id=typed)):  # the API files any ID as it is sent
            return customer_id_of(typed, desk.services.terms.profile.customer_id, lambda _: None)
    return typed


def _page(desk: Desk, error: FormError | None = None, warnings: list[str] | None = None) -> Response:
    subscribers = desk.services.register.subscribers
    return desk.render(
        "subscribers",
        error,
        count=subscribers.count(),
        previous=subscribers.count_previous(),
        much_shorter=subscribers.is_much_shorter(),
        warnings=warnings,
        largest=LARGER_BODIES["/desk/subscribers"],
    )
