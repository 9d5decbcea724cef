"""A website visitor's conversation, as the widget and the plain form both hold it."""

import secrets
from collections.abc import Sequence
from datetime import datetime
from typing import Annotated

from fastapi import Depends, Request
from fastapi.concurrency import run_in_threadpool

from api.channels.widget.listening import CHANNEL as CHANNEL
from api.channels.widget.listening import word_notices
from api.channels.widget.tokens import Tokens
from api.gateway import Gateway, Incoming
from api.services import Services
from bot.register.conversations import Exchange, Message
from bot.register.messages import File, NewFile
from bot.register.store import StoreError
from bot.terms.calendar import is_open


def failed(replies: list[Message]) -> bool:
    return any(reply.get("custom", {}).get("failed") for reply in replies)


def said(text: str, files: Sequence[File | NewFile]) -> str:
    """The visitor's own bubble."""
    return text or "\n".join(f"Csatolva: {file.name}" for file in files)


class Chat:
    def __init__(self, services: Services, gateway: Gateway) -> None:
        self.services, self._gateway = services, gateway
        self.tokens = Tokens(services.register.store)
        self._greetings: dict[tuple[datetime, bool], list[Message]] = {}

    async def history(self, sender: str | None) -> list[Exchange]:
        def read(sender: str) -> list[Exchange]:
            word_notices(self.services, sender)
            return self._gateway.history(CHANNEL, sender)

        return await run_in_threadpool(read, sender) if sender else []

    async def greeting(self) -> Exchange:
        """For those who have not written yet. They share one, asked for each hour, so that a visit stores nothing."""
        now = self.services.now()
        period = now.replace(minute=0, second=0, microsecond=0), is_open(self.services.terms.profile.office, now)
        if (replies := self._greetings.get(period)) is None:
            nobody = secrets.token_hex(16)
            replies = await self._gateway.ask(Incoming(CHANNEL, nobody, start=True))
            if not failed(replies):
                self._greetings = {period: replies}
                await self.start_over(nobody)
        return Exchange(now, "", replies)

    async def say(
        self, sender: str, text: str, message_id: str, files: Sequence[NewFile] = ()
    ) -> tuple[list[Message], bool]:
        """The replies, and whether the message began a conversation."""
        self.services.rates.check_conversation(CHANNEL, sender)
        first = not await run_in_threadpool(self._gateway.is_going_on, CHANNEL, sender)
        if first:  # the visitor has seen the greeting, and may be pressing one of its buttons
            greeting = await self._gateway.ask(Incoming(CHANNEL, sender, message_id=f"{message_id}/start", start=True))
            if failed(greeting):
                return greeting, first
        return await self._gateway.ask(Incoming(CHANNEL, sender, text, message_id, files=tuple(files))), first

    async def news_of_drafts(self, sender: str | None) -> str:
        try:
            return await run_in_threadpool(self._gateway.news_of_drafts, CHANNEL, sender) if sender else ""
        except StoreError:  # the chat must still open, to show the office's phone number
            return ""

    async def start_over(self, sender: str) -> None:
        await run_in_threadpool(self._gateway.start_over, CHANNEL, sender)


async def _chat(request: Request) -> Chat:
    return request.app.state.chat  # type: ignore[no-any-return]


ChatDep = Annotated[Chat, Depends(_chat)]
