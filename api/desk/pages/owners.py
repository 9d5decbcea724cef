"""Who is dealing with a ticket."""

from fastapi import Response

from api.desk.page import DeskDep, Problem, desk_router, go_to

router = desk_router()


@router.post("/tickets/{number}/owner")
def assign(desk: DeskDep, number: str) -> Response:
    register = desk.services.register
    wanted = desk.clerk.actor.id if "mine" in desk.form else desk.form.get("owner", "")
    names = {clerk.actor.id: clerk.name for clerk in register.staff.everyone() if clerk.active}
    with register.store.transaction():
        ticket = register.tickets.get(number)
        owner = ticket.owner.id if ticket.owner else ""
        if wanted != owner:
            if owner != desk.form.get("was_owner", ""):
                meanwhile = f"{ticket.owner.name} lett az ügy felelőse" if ticket.owner else "lemondtak az ügyről"
                raise Problem(409, f"Közben {meanwhile}, ezért nem változtattunk rajta.")
            if wanted and wanted not in names:
                raise Problem(422, "Nincs ilyen munkatárs, vagy már le van tiltva.")
            event = desk.clerk.actor.event(
                "assigned", ticket.moment(desk.now), owner=wanted or None, owner_name=names.get(wanted)
            )
            register.intake.record(number, event, desk.now)
    return go_to(f"/desk/tickets/{number}", done="saved")
