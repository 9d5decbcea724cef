"""All that a channel has to do to send: try one message, and say what came of it."""

from collections.abc import Callable
from contextlib import AbstractContextManager, nullcontext
from dataclasses import dataclass, field
from datetime import timedelta
from typing import Any, Protocol

from bot.register.outbox import Item


@dataclass(frozen=True)
class Sent:
    parts: dict[str, Any] = field(default_factory=dict)  # kept with the message


@dataclass(frozen=True)
class Retry:
    error: str
    alert: str = ""  # shown on the desk if the message has waited long


@dataclass(frozen=True)
class Failed:
    error: str
    expected: bool = False  # such as a closed chat: however many there are, the channel works


class Down(Exception):
    """Nothing can go on this channel. The text is the desk's alert; `cause` is fit for a log."""

    def __init__(self, alert: str, cause: str = "the desk shows why") -> None:
        super().__init__(alert)
        self.cause = cause


Outcome = Sent | Retry | Failed
Deliver = Callable[[Item], Outcome]


class Carrier(Protocol):
    name: str
    title: str  # for staff
    at_once: int  # messages in flight, each to another recipient
    give_up_after: timedelta

    def connected(self) -> AbstractContextManager[Deliver]:
        """For one round of messages. Both it and its `Deliver` may raise `Down`."""


class Fetched:
    """For a channel that comes for its messages. The courier gets only those that were not fetched in time."""

    at_once, give_up_after = 1, timedelta(0)

    def __init__(self, name: str, title: str, why_not: str) -> None:
        self.name, self.title, self._failed = name, title, Failed(why_not, expected=True)

    def connected(self) -> AbstractContextManager[Deliver]:
        return nullcontext(lambda item: self._failed)
