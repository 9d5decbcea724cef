"""A ticket's thread as it grows, and sending a failed message again."""

from fastapi import Response

from api.desk import correspondence
from api.desk.page import DeskDep, Problem, Watching, desk_router, go_to
from api.post.writing import can_be_sent_again, send_again, why_no_way

router = desk_router()


@router.get("/tickets/{number}/messages")
def thread_part(desk: Watching, number: str, seen: str = "") -> Response:
    view = correspondence.thread_view(desk.services.register.messages.of_ticket(number))
    return Response(status_code=204) if view["version"] == seen else desk.part("thread", talk=view)


@router.post("/messages/{message_id}/again")
def again(desk: DeskDep, message_id: int) -> Response:
    services, register = desk.services, desk.services.register
    with register.store.transaction():
        message = register.messages.get(message_id) if 0 < message_id < 2**63 else None
        if message is None or message.ticket is None:
            raise Problem(404, "Nincs ilyen üzenet.")
        if can_be_sent_again(message) and send_again(services, message) is None:
            raise Problem(409, why_no_way(services, register.tickets.get(message.ticket)))
    return go_to(f"/desk/tickets/{message.ticket}#reply")
