"""What the widget's script calls. The token travels in the body, which no access log holds."""

from typing import Annotated, Any

from fastapi import APIRouter, Depends, HTTPException, Request
from fastapi.concurrency import run_in_threadpool
from pydantic import BaseModel, Field

from api.channels.widget.chat import Chat, ChatDep
from api.channels.widget.listening import listen, present
from api.channels.widget.notices import office_notice
from api.channels.widget.origins import require_allowed_origin
from api.guards import JsonRoute
from api.services import ServicesDep


async def _limit_client(request: Request, services: ServicesDep) -> None:
    services.rates.check_client(request)


router = APIRouter(
    prefix="/widget", route_class=JsonRoute, dependencies=[Depends(require_allowed_origin), Depends(_limit_client)]
)


class Visitor(BaseModel):
    token: Annotated[str, Field(max_length=200)] = ""


class Opening(Visitor):
    resending: bool = False  # a message is on its way under this token, so it must not be replaced


class Listening(Visitor):
    after: Annotated[int, Field(ge=0, lt=2**63)] = 0  # the last message that is on the screen
    present: Annotated[str, Field(max_length=500)] | None = None  # as last told; without it, the answer comes at once


class Said(Visitor):
    id: Annotated[str, Field(pattern=r"^[A-Za-z0-9_-]{1,64}$")]
    text: str


@router.post("/open")
async def open_conversation(chat: ChatDep, body: Opening) -> dict[str, Any]:
    sender = chat.tokens.sender_of(body.token)
    history = await chat.history(sender)
    shown = history or [await chat.greeting()]
    return {
        # A fresh token for each conversation: whoever used this computer before cannot read the next one.
        "token": body.token if history or (sender and body.resending) else chat.tokens.issue(),
        "begun": bool(history),
        "silent_for": (chat.services.now() - shown[-1].at).total_seconds(),
        "exchanges": [{"text": exchange.text, "replies": exchange.replies} for exchange in shown],
        "after": max(exchange.last_id for exchange in shown),
        "present": await run_in_threadpool(present, chat.services, sender) if sender and history else "",
        "office": office_notice(chat.services),
        "news": "" if history else await chat.news_of_drafts(sender),
    }


@router.post("/message")
async def take_message(chat: ChatDep, body: Said) -> dict[str, Any]:
    replies, first = await chat.say(_sender(chat, body), body.text, body.id)
    return {"replies": replies, "first": first, "office": office_notice(chat.services)}


@router.post("/messages")
async def wait_for_messages(request: Request, chat: ChatDep, body: Listening) -> dict[str, Any]:
    news = await listen(chat.services, _sender(chat, body), body.after, body.present, request.is_disconnected)
    return news | {"closing": chat.services.bell.closing}


@router.post("/end")
async def end_conversation(chat: ChatDep, body: Visitor) -> dict[str, Any]:
    await chat.start_over(_sender(chat, body))
    return {}


def _sender(chat: Chat, body: Visitor) -> str:
    if sender := chat.tokens.sender_of(body.token):
        return sender
    raise HTTPException(401, "token: not one that this server issued; get one from /widget/open")
