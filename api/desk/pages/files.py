"""Opening a ticket's files, adding one for staff only, and erasing one that does not belong there."""

from typing import Annotated

from fastapi import APIRouter, Path, Request, Response
from fastapi.concurrency import run_in_threadpool

from api.desk.forms import FormError
from api.desk.page import DeskDep, Problem, SignedIn, desk_router, go_to
from api.files.serving import file_response
from api.routes.access import Bearer, InQuery, require_token
from api.services import ServicesDep

router = desk_router()
download_router = APIRouter(prefix="/desk")  # programs call it too, so it answers as the API does
FileId = Annotated[int, Path(ge=1, lt=2**63)]


@download_router.get("/files/{file_id}")
async def download(
    request: Request, services: ServicesDep, file_id: FileId, clerk: SignedIn, bearer: Bearer, in_query: InQuery
) -> Response:
    if clerk is None and not (bearer or in_query) and "text/html" in request.headers.get("accept", ""):
        return go_to("/desk/login", next=request.url.path)
    if clerk is None:
        await require_token(request, services, bearer, in_query)
    return await run_in_threadpool(file_response, services, file_id)


@router.post("/tickets/{number}/files")
def keep(desk: DeskDep, number: str) -> Response:
    register = desk.services.register
    register.tickets.get(number)
    try:
        files = desk.files()
    except FormError as error:
        raise Problem(415, f"{error.reasons['']} Egyik fájlt sem mentettük.") from None
    if not files:
        raise Problem(422, "Nem választott fájlt.")
    register.files.keep(number, desk.clerk.actor, files, desk.now, desk.form_key)
    return go_to(f"/desk/tickets/{number}", done="saved")


@router.post("/tickets/{number}/files/{file_id}/erase")
def erase(desk: DeskDep, number: str, file_id: FileId) -> Response:
    """Whoever kept a file may erase it; any other takes a manager. The history says that it was there."""
    register, clerk = desk.services.register, desk.clerk
    with register.store.transaction():
        ticket = register.tickets.get(number)
        for message, file in register.files.of_ticket(number):
            if file.id != file_id:
                continue
            if not clerk.manager and message.author != clerk.actor:
                raise Problem(403, "Más mellékletét csak vezető törölheti.")
            register.files.remove(file)
            note = clerk.actor.event("note", ticket.moment(desk.now), f"Törölt melléklet: {file.name}")
            register.intake.record(number, note, desk.now)
    return go_to(f"/desk/tickets/{number}", done="saved")
