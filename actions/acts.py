"""What a step wants said. Each line names a response of the domain, and `speak` finds the words."""

import json
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any


@dataclass(frozen=True)
class Line:
    response: str
    values: Mapping[str, Any] = field(default_factory=dict)  # wording.py says how each is written
    spare: bool = False  # left out of a reply that would be too long


@dataclass(frozen=True)
class Listing:
    items: tuple[Any, ...]
    last: str = "and"  # the response that stands before the last item


@dataclass(frozen=True)
class Button:
    title: object
    payload: str


@dataclass(frozen=True)
class Prompt:
    """The reply's one question, or its closing offer. A name among the buttons stands for those of that response."""

    line: Line
    asking: str | None = None
    buttons: tuple[Button | str, ...] = ()
    summary: tuple[Line, ...] = ()


@dataclass(frozen=True)
class Mark:
    """Data for the channel."""

    key: str
    value: object = True


Act = Line | Prompt | Mark
Lines = Iterable[Line | None]


def say(response: str, /, **values: Any) -> Line:
    return Line(response, values)


def spare(line: Line | None) -> Line | None:
    return line and replace(line, spare=True)


def button(title: object, intent: str = "inform", **values: object) -> Button:
    return Button(title, f"/{intent}{json.dumps(values, default=str) if values else ''}")


def topic_button(intent: str) -> Button:
    return button(say(f"button_{intent}"), intent)
