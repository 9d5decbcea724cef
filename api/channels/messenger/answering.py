"""When to answer. People write in several bubbles, so the bot waits a moment, and answers them once."""

import time
from collections.abc import Iterable

from fastapi import HTTPException

from api.gateway import Gateway
from api.services import Services
from bot.register.inbox import CHANNEL

QUIET_SECONDS = 1.2  # after the latest bubble
LONGEST_WAIT_SECONDS = 1.8  # after the first
MOST_AT_ONCE = 10
_GLANCE_SECONDS = 0.05


class Answerer:
    def __init__(self, services: Services, gateway: Gateway) -> None:
        self.services, self.gateway = services, gateway
        self._bursts: dict[str, tuple[float, float]] = {}  # by subscriber: when it began, and its latest bubble

    def heard_from(self, subscribers: Iterable[str]) -> None:
        now = time.monotonic()
        for subscriber in subscribers:
            self._bursts[subscriber] = self._bursts.get(subscriber, (now, now))[0], now

    def answer_round(self) -> bool:
        """One burst of each subscriber, so that nobody's flood delays the others. False if there is no more to do."""
        answered = False
        for subscriber in [subscriber for subscriber in list(self._bursts) if not self._is_typing(subscriber)]:
            del self._bursts[subscriber]
        for waiting in self.services.register.messages.waiting():
            subscriber = waiting[0].address
            if waiting[0].channel != CHANNEL or subscriber in self._bursts:
                continue
            if burst := [message for message in waiting[:MOST_AT_ONCE] if self._is_within_the_rate(subscriber)]:
                self.gateway.answer(waiting[: len(burst)])
                answered = True
        if self._bursts and not answered:
            time.sleep(_GLANCE_SECONDS)
        return answered or bool(self._bursts)

    def _is_typing(self, subscriber: str) -> bool:
        began, latest = self._bursts[subscriber]
        return time.monotonic() < min(latest + QUIET_SECONDS, began + LONGEST_WAIT_SECONDS)

    def _is_within_the_rate(self, subscriber: str) -> bool:
        try:
            self.services.rates.check_conversation(CHANNEL, subscriber)
        except HTTPException:
            return False
        return True
