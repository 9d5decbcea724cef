"""What Meta calls. It wants its 200 within five seconds, so a delivery is only checked and stored here."""

import hmac
import json
from collections.abc import Callable

from fastapi import APIRouter, HTTPException, Request
from fastapi.concurrency import run_in_threadpool
from fastapi.responses import PlainTextResponse

from api.channels.messenger.events import arrivals_in
from api.post.holding import hold
from api.services import Services
from bot.register.inbox import CHANNEL, PAGE_INBOX, Arrival, Inbox


def router(services: Services, on_stored: Callable[[set[str]], None]) -> APIRouter:
    routes, settings = APIRouter(default_response_class=PlainTextResponse), services.settings
    secret = (settings.messenger_app_secret or "").encode()

    @routes.get("/webhooks/messenger")
    async def handshake(request: Request) -> str:
        query, token = request.query_params, settings.messenger_verify_token
        if not (token and query.get("hub.mode") == "subscribe" and _same(query.get("hub.verify_token", ""), token)):
            raise HTTPException(403, "not a subscription with the token in UGYELET_MESSENGER_VERIFY_TOKEN")
        return query.get("hub.challenge", "")

    @routes.post("/webhooks/messenger")
    async def deliver(request: Request) -> str:
        await run_in_threadpool(store, await request.body(), request.headers.get("X-Hub-Signature-256", ""))
        return "EVENT_RECEIVED"

    def store(body: bytes, signature: str) -> None:
        if not _same(signature, "sha256=" + hmac.digest(secret, body, "sha256").hex()):
            raise HTTPException(403, "X-Hub-Signature-256 is missing or was not made with the app secret")
        now = services.now()
        try:
            # Not `read_json`: half an emoji in one message must not turn away everybody else's in the batch.
            arrivals = arrivals_in(json.loads(body), settings.messenger_app_id, now)
        except (ValueError, RecursionError):
            raise HTTPException(400, "the body should be a JSON object with 'object' and a list in 'entry'") from None
        if arrivals:
            _keep(services, arrivals)
            on_stored({arrival.subscriber for arrival in arrivals if not arrival.by_clerk})

    return routes


def _keep(services: Services, arrivals: list[Arrival]) -> None:
    """A reply from the Page's inbox holds the thread, as one from the desk does."""
    register, now = services.register, services.now()
    inbox = Inbox(register.store)
    with register.store.transaction():
        for arrival in sorted(arrivals, key=lambda arrival: arrival.sent_ms):
            is_beside_the_bot = arrival.by_clerk or arrival.standby
            session = register.conversations.touch(CHANNEL, arrival.subscriber, now) if is_beside_the_bot else None
            if inbox.add(arrival, now, session) and arrival.by_clerk:
                thread = register.threads.open(CHANNEL, arrival.subscriber)
                register.messages.mark_answered(thread)
                hold(services, thread, thread.held_by(now) or PAGE_INBOX)


def _same(given: str, expected: str) -> bool:
    return hmac.compare_digest(given.encode(), expected.encode())
