"""Live chats: who is waiting, and the page on which a clerk takes one over."""

from typing import Any

from fastapi import Response

from api.channels.traits import traits
from api.desk import correspondence
from api.desk.chat_list import chat_of
from api.desk.forms import FormError
from api.desk.page import Desk, DeskDep, Problem, Watching, desk_router, go_to
from api.post.ways import way_into
from api.takeover import Refused, Takeover
from bot.register.fields import storable
from bot.register.threads import Thread

router = desk_router()
SHOWN = 300  # a thread's latest messages


@router.get("/chats")
def chats_page(desk: DeskDep) -> Response:
    services, threads = desk.services, desk.services.register.threads
    asking, held = threads.asking(), threads.held(desk.now)
    earlier = [thread for thread in threads.taken_lately() if thread not in (*asking, *held)]
    groups = {"asking": asking, "held": held, "earlier": earlier}
    return desk.render(
        "chats", groups={name: [chat_of(services, one) for one in found] for name, found in groups.items()}
    )


@router.get("/chats/calling")
def calling_part(desk: Watching) -> Response:
    return desk.part("calling", calling=desk.calling)


@router.get("/chats/{thread_id}")
def chat_page(desk: DeskDep, thread_id: int) -> Response:
    return _page(desk, find_chat(desk, thread_id))


@router.get("/chats/{thread_id}/messages")
def thread_part(desk: Watching, thread_id: int, seen: str = "") -> Response:
    view = _view(desk, find_chat(desk, thread_id))
    return Response(status_code=204) if view["version"] == seen else desk.part("chat_thread", talk=view)


@router.post("/chats/{thread_id}")
def act(desk: DeskDep, thread_id: int) -> Response:
    thread, clerk, takeover = find_chat(desk, thread_id), desk.clerk.actor, Takeover(desk.request.app.state.gateway)
    try:
        match desk.form.get("type"):
            case "take" | "take_from" as how:
                takeover.take(thread, clerk, from_colleague=how == "take_from")
            case "hand_back":
                takeover.hand_back(thread, clerk)
            case "message":
                text, files = correspondence.typed_text(desk), correspondence.files_for(desk, thread.channel)
                takeover.say(thread, clerk, text, desk.form_key, files)
            case _:
                raise Problem(422, "Ismeretlen lépés.")
    except FormError as error:
        return _page(desk, thread, error)
    except Refused as refusal:
        return _page(desk, find_chat(desk, thread_id), FormError(str(refusal)), 409)
    return go_to(f"/desk/chats/{thread.id}")


def find_chat(desk: Desk, thread_id: int) -> Thread:
    thread = desk.services.register.threads.get(thread_id) if 0 < thread_id < 2**63 else None
    if thread is None or not traits(thread.channel).live:
        raise Problem(404, "Nincs ilyen csevegés. Amelyikből nem lett ügy, az egy hét után törlődik.")
    return thread


def _view(desk: Desk, thread: Thread) -> dict[str, Any]:
    messages = desk.services.register.messages.of_thread(thread, SHOWN)
    view, way = (
        correspondence.thread_view([one for one in messages if not one.is_blank]),
        way_into(desk.services, thread),
    )
    presence, holder = way.source if way else "over", thread.held_by(desk.now)
    return view | {
        "presence": presence,
        "holder": holder,
        "version": f"{view['version']}{presence}{holder and holder.id}",
    }


def _page(desk: Desk, thread: Thread, error: FormError | None = None, status: int = 200) -> Response:
    register = desk.services.register
    conversation = register.conversations.get(thread.channel, thread.address)
    return desk.render(
        "chat",
        error,
        status,
        chat=chat_of(desk.services, thread),
        talk=_view(desk, thread) | correspondence.box_view(desk),
        drafts=[
            draft | {"fields": storable(draft["fields"])} for draft in (conversation.drafts if conversation else [])
        ],
        tickets=register.tickets.among(register.threads.tickets(thread)[:6]),
    )
