"""What every request passes through: size limits, security headers and checks on JSON."""

import json
import logging
import re
import time
from collections.abc import Callable, Coroutine
from typing import Any

from fastapi import HTTPException, Request, Response, params
from fastapi.responses import JSONResponse
from fastapi.routing import APIRoute
from starlette.datastructures import Headers, MutableHeaders
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from api.files.checking import MAX_TOGETHER
from bot.logs import log_failure
from bot.register.store import arrival

logger = logging.getLogger(__name__)

MAX_BODY = 512 * 1024
LARGER_BODIES = {
    "/desk/subscribers": 20 * 1024 * 1024,
    "/webhooks/messenger": 8 * 1024 * 1024,  # a batch of 1,000 events
    "/webhooks/actions": 64 * 1024 * 1024,  # Rasa sends a conversation's every event
}
_TAKES_FILES = re.compile(r"/api/tickets/[^/]+/attachments|/desk/(tickets|chats)/.+|/ugy/[^/]+|/widget/files")
MAX_JSON_DEPTH = 20
SECURITY_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
        "media-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
    ),
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cache-Control": "no-store",
}


def _largest_body(path: str) -> int:
    return MAX_TOGETHER + MAX_BODY if _TAKES_FILES.fullmatch(path) else LARGER_BODIES.get(path, MAX_BODY)


class Guards:
    """A route may set one of the security headers itself."""

    def __init__(self, app: ASGIApp) -> None:
        self.app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self.app(scope, receive, send)
        arrival.set(time.monotonic())
        limit = _largest_body(scope["path"])
        too_large = f"the request's body is larger than {limit // 1024} KB"
        received, started = 0, False

        async def limited_receive() -> Message:
            nonlocal received
            message = await receive()
            received += len(message.get("body", b""))
            if received > limit:
                raise HTTPException(413, too_large)
            return message

        async def send_with_headers(message: Message) -> None:
            nonlocal started
            if message["type"] == "http.response.start":
                started, headers = True, MutableHeaders(scope=message)
                for name, value in SECURITY_HEADERS.items():
                    headers.setdefault(name, value)
            await send(message)

        if int(Headers(scope=scope).get("content-length", 0)) > limit:
            return await JSONResponse({"detail": too_large}, 413)(scope, receive, send_with_headers)
        try:
            await self.app(scope, limited_receive, send_with_headers)
        except Exception as error:  # the server's own log would quote the exception's message
            log_failure(logger, "a request", error)
            if not started:
                await JSONResponse({"detail": "internal error"}, 500)(scope, receive, send_with_headers)


def read_json(body: bytes) -> Any:
    try:
        content = json.loads(body)
        json.dumps(content, ensure_ascii=False, allow_nan=False).encode()  # refuses NaN and half a surrogate pair
    except RecursionError:
        raise HTTPException(400, f"the JSON is nested deeper than {MAX_JSON_DEPTH} levels") from None
    except ValueError as error:
        raise HTTPException(400, f"the body is not valid JSON: {error}") from error
    level = [content]
    for _ in range(MAX_JSON_DEPTH + 1):
        nested = [item.values() if isinstance(item, dict) else item for item in level if isinstance(item, dict | list)]
        if not nested:
            return content
        level = [inner for items in nested for inner in items]
    raise HTTPException(400, f"the JSON is nested deeper than {MAX_JSON_DEPTH} levels")


class JsonRoute(APIRoute):
    """A route whose body passes `read_json` before FastAPI reads it."""

    def get_route_handler(self) -> Callable[[Request], Coroutine[Any, Any, Response]]:
        handler = super().get_route_handler()

        async def checked(request: Request) -> Response:
            is_form = self.body_field and isinstance(self.body_field.field_info, params.Form)
            if self.body_field and not is_form and (body := await request.body()):
                read_json(body)
            return await handler(request)

        return checked
