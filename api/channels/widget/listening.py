"""How the widget hears what it has not asked for: it keeps a request open until there is something to show."""

import time
from collections.abc import Awaitable, Callable
from typing import Any

from fastapi import HTTPException
from fastapi.concurrency import run_in_threadpool

from api.post import notices
from api.post.courier import note_fetched
from api.services import Services
from bot.register.conversations import as_reply, is_shown

CHANNEL = "widget"
WAIT_SECONDS = 25.0  # proxies end a silent request after a minute, some after half
MOST_TABS = 8
_GLANCE_SECONDS = 5.0  # to notice that the visitor has gone


async def listen(
    services: Services, sender: str, after: int, known: str | None, is_gone: Callable[[], Awaitable[bool]]
) -> dict[str, Any]:
    """Answers when there is a line past `after`, or when who is there is no longer what the widget has `known`."""
    if services.bell.listeners(CHANNEL, sender) >= MOST_TABS:
        raise HTTPException(429, f"at most {MOST_TABS} requests may wait on one chat", {"Retry-After": "30"})
    until = time.monotonic() + WAIT_SECONDS
    with services.bell.listening(CHANNEL, sender) as listener:
        await run_in_threadpool(note_shown, services, sender, after)
        while True:
            news = await run_in_threadpool(_news, services, sender, after)
            if news["lines"] or news["present"] != known or news["over"]:
                return news
            while True:
                if services.bell.closing or time.monotonic() >= until or await is_gone():
                    return news
                if await listener.wait(min(_GLANCE_SECONDS, until - time.monotonic())):
                    break


def present(services: Services, sender: str) -> str:
    """Who answers, in the words of the widget's heading. Empty for the bot."""
    thread, wording = services.register.threads.find(CHANNEL, sender), services.wording(CHANNEL)
    if clerk := thread and thread.held_by(services.now()):
        return wording.text("widget_clerk", name=clerk.name) if clerk.name else wording.text("widget_staff")
    return wording.text("widget_waiting") if thread and thread.asked_at else ""


def word_notices(services: Services, sender: str) -> None:
    for item in services.register.outbox.waiting_for(CHANNEL, sender):
        if "event_type" in item.payload and notices.worded(services, item) is None:
            services.register.outbox.drop(item)


def note_shown(services: Services, sender: str, up_to: int) -> None:
    note_fetched(services, CHANNEL, sender, up_to)


def _news(services: Services, sender: str, after: int) -> dict[str, Any]:
    conversation = services.register.conversations.get(CHANNEL, sender)
    if conversation is None or services.now() - conversation.last_at >= services.silence:
        return {"lines": [], "after": after, "present": "", "over": True}
    word_notices(services, sender)
    found = services.register.messages.unasked(conversation.session, after)
    lines = [as_reply(message) for message in found if is_shown(message)]
    return {
        "lines": lines,
        "after": found[-1].id if found else after,
        "present": present(services, sender),
        "over": False,
    }
