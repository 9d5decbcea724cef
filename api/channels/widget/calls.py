"""What the widget's script calls. The token travels in the body, which no access log holds."""

from typing import Annotated, Any

from fastapi import APIRouter, Depends, HTTPException, Request
from fastapi.concurrency import run_in_threadpool
from fastapi.datastructures import FormData
from fastapi.exceptions import RequestValidationError
from limits import parse
from pydantic import BaseModel, Field, ValidationError

from api.channels.widget.chat import CHANNEL, Chat, ChatDep, said
from api.channels.widget.listening import listen, present
from api.channels.widget.notices import office_notice
from api.channels.widget.origins import require_allowed_origin
from api.files.allowance import check_allowance
from api.files.checking import Refused, accept_uploads
from api.guards import JsonRoute
from api.rates import client_of
from api.services import Services, ServicesDep
from bot.register.messages import NewFile, key_of

UPLOADS = parse("20/minute")  # from one address: each is decoded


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
        "exchanges": [{"text": said(exchange.text, exchange.files), "replies": exchange.replies} for exchange in shown],
        "after": max(exchange.last_id for exchange in shown),
        "present": await run_in_threadpool(present, chat.services, sender) if sender and history else "",
        "office": office_notice(chat.services),
        "news": "" if history else await chat.news_of_drafts(sender),
    }


@router.post("/message")
async def take_message(chat: ChatDep, body: Said) -> dict[str, Any]:
    replies, first = await chat.say(_sender(chat, body), body.text, body.id)
    return {"replies": replies, "first": first, "office": office_notice(chat.services)}


@router.post("/files")
async def take_files(request: Request, chat: ChatDep) -> dict[str, Any]:
    """A form with `token`, `id` and `file`. Sent again with the same id, it counts once."""
    async with request.form(max_files=100, max_fields=10) as form:
        try:
            body = Said.model_validate({"token": form.get("token", ""), "id": form.get("id"), "text": ""})
        except ValidationError as error:
            raise RequestValidationError(error.errors()) from None
        sender = _sender(chat, body)
        chat.services.rates.check(UPLOADS, "files", client_of(request))
        files = await run_in_threadpool(_accepted, chat.services, sender, body.id, form)
    replies, first = await chat.say(sender, "", body.id, files)
    return {"replies": replies, "first": first, "office": office_notice(chat.services), "text": said("", files)}


@router.post("/messages")
async def wait_for_messages(request: Request, chat: ChatDep, body: Listening) -> dict[str, Any]:
    news = await listen(chat.services, _sender(chat, body), body.after, body.present, request.is_disconnected)
    return news | {"closing": chat.services.bell.closing}


@router.post("/end")
async def end_conversation(chat: ChatDep, body: Visitor) -> dict[str, Any]:
    await chat.start_over(_sender(chat, body))
    return {}


def _accepted(services: Services, sender: str, message_id: str, form: FormData) -> list[NewFile]:
    if not (files := accept_uploads(form.getlist("file"))):
        raise Refused("Nem választott fájlt.", 422)
    if not services.register.messages.by_key(key_of(CHANNEL, sender, message_id)):
        check_allowance(services, CHANNEL, sender, files)
    return files


def _sender(chat: Chat, body: Visitor) -> str:
    if sender := chat.tokens.sender_of(body.token):
        return sender
    raise HTTPException(401, "token: not one that this server issued; get one from /widget/open")
