"""The same conversation without JavaScript: one form post for each message."""

import secrets
from hashlib import sha256
from typing import Annotated

from fastapi import APIRouter, Cookie, Depends, Form, HTTPException, Request, Response
from fastapi.concurrency import run_in_threadpool
from fastapi.responses import RedirectResponse

from actions.speak import nothing_recorded
from api.channels.widget.chat import CHANNEL, Chat, ChatDep, failed
from api.channels.widget.keyboards import keyboards
from api.channels.widget.listening import note_shown, present
from api.channels.widget.notices import office_notice
from api.channels.widget.origins import require_allowed_origin
from api.channels.widget.pages import page
from bot.nlu.commands import MAX_LENGTH
from bot.register.conversations import Exchange
from bot.register.store import StoreError

COOKIE = "ugyelet_chat"
NO_COOKIE = "Az üzenet nem ment el. Kérem, küldje el újra; ha megint ezt látja, engedélyezze a sütiket ezen az oldalon."
NO_TEXT = "Kérem, írja be az üzenetét."

router = APIRouter(prefix="/chat", dependencies=[Depends(require_allowed_origin)])
Token = Annotated[str, Cookie(alias=COOKIE)]


@router.get("")
async def show(request: Request, chat: ChatDep, token: Token = "") -> Response:
    chat.services.rates.check_client(request)
    return await _conversation(request, chat, chat.tokens.sender_of(token))


@router.post("")
async def say(
    request: Request,
    chat: ChatDep,
    token: Token = "",
    text: Annotated[str, Form()] = "",
    form_id: Annotated[str, Form()] = "",
) -> Response:
    services, sender = chat.services, chat.tokens.sender_of(token)
    text = text.replace("\r\n", "\n")
    if sender is None:
        return await _conversation(request, chat, None, 401, NO_COOKIE, text)
    if not text.strip():
        return await _conversation(request, chat, sender, 422, NO_TEXT)
    # The text is part of the id: after the Back button, an old form may carry a new message.
    message_id = sha256(f"{form_id or secrets.token_hex()}\n{text}".encode(errors="replace")).hexdigest()
    try:
        services.rates.check_client(request)
        replies, _ = await chat.say(sender, text, message_id)
    except HTTPException as refusal:
        return await _conversation(request, chat, sender, refusal.status_code, refusal.detail, text)
    except StoreError:
        problem = nothing_recorded(services.wording(CHANNEL), services.terms)
        return await _conversation(request, chat, sender, 503, problem, text)
    if failed(replies):
        return await _conversation(request, chat, sender, 503, replies[0]["text"], text)
    if len(text) > MAX_LENGTH:
        return await _conversation(request, chat, sender, draft=text)
    if replies and all(exchange.replies != replies for exchange in await _history(chat, sender)):
        # A ticket was filed but its turn could not be saved: a redirect would lose the number.
        return await _conversation(request, chat, sender, unsaved=Exchange(services.now(), text, replies))
    return RedirectResponse("/chat#latest", 303)


@router.post("/end")
async def end(request: Request, chat: ChatDep, token: Token = "") -> Response:
    chat.services.rates.check_client(request)
    if sender := chat.tokens.sender_of(token):
        await chat.start_over(sender)
    return _with_new_token(RedirectResponse("/chat", 303), request, chat)


async def _history(chat: Chat, sender: str | None) -> list[Exchange]:
    try:
        return await chat.history(sender)
    except StoreError:  # the page must still show the visitor's words and the office's phone number
        return []


async def _conversation(
    request: Request,
    chat: Chat,
    sender: str | None,
    status: int = 200,
    problem: str = "",
    draft: str = "",
    unsaved: Exchange | None = None,
) -> Response:
    services = chat.services
    history = await _history(chat, sender) + ([unsaved] if unsaved else [])
    exchanges = history or [await chat.greeting()]
    who = ""
    if sender and history:
        await run_in_threadpool(note_shown, services, sender, max(exchange.last_id for exchange in history))
        who = await run_in_threadpool(present, services, sender)
    asked = [reply.get("custom", {}).get("asking") for reply in exchanges[-1].replies]
    boxes = keyboards(services.terms.profile)
    response = page(
        services,
        "plain",
        status,
        exchanges=exchanges,
        begun=bool(history),
        buttons=[button for reply in exchanges[-1].replies for button in reply.get("buttons", [])],
        keyboard=next((boxes[field] for field in asked if field in boxes), boxes[""]),
        machine=who or services.wording(CHANNEL).text("widget_machine"),
        is_live=bool(who),
        office=office_notice(services),
        form_id=secrets.token_hex(8),
        problem=problem,
        news="" if history else await chat.news_of_drafts(sender),
        start_over=services.wording(CHANNEL).text("widget_start_over") if "restart" in request.query_params else "",
        draft=draft,
    )
    return response if sender else _with_new_token(response, request, chat)


def _with_new_token(response: Response, request: Request, chat: Chat) -> Response:
    secure = request.url.scheme == "https"
    response.set_cookie(COOKIE, chat.tokens.issue(), path="/chat", secure=secure, httponly=True, samesite="lax")
    return response
