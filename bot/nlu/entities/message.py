"""A message as the parsers see it."""

import re
import unicodedata
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from datetime import date
from typing import Self

from bot.nlu.entities.numbers import as_digits
from bot.text import fold

CLAIMED = "\0"
WORD = re.compile(r"[^\W\d_]+(?:[-'’][^\W\d_]+)*")

_CONTEXT, _LONGEST_VALUE = 48, 200
_UNTIDY = re.compile(r"\s\s|[^\S \n]|[\u0300-\u036f]")
_CLUSTER = re.compile(r"\s+|.[\u0300-\u036f]*", re.DOTALL)
_PUNCTUATION = str.maketrans("\n_\0‐‑–—−", "   -----")


@dataclass(frozen=True)
class Entity:
    kind: str
    value: str | int
    start: int
    end: int


@dataclass
class Message:
    """`text`, `plain` and `digits` have the same length, so an offset into one holds for all."""

    text: str
    plain: str
    digits: str
    today: date
    customer_id_pattern: str
    asking: str | None
    found: list[Entity] = field(default_factory=list)

    @classmethod
    def of(cls, text: str, today: date, customer_id_pattern: str = "", asking: str | None = None) -> Self:
        plain = fold(text).translate(_PUNCTUATION)
        return cls(text, plain, as_digits(plain), today, customer_id_pattern, asking)

    def as_if_asked(self, asking: str) -> "Message":
        return Message(self.text, self.plain, self.digits, self.today, self.customer_id_pattern, asking, self.found)

    def preceded_by(self, cue: re.Pattern[str], start: int) -> re.Match[str] | None:
        """`cue` must end in `$`. Only a short window is searched, which keeps every parser linear."""
        return cue.search(self.plain, max(0, start - _CONTEXT), start)

    def line_end(self, start: int) -> int:
        """Where the line ends, if that is near."""
        end = self.text.find("\n", start, start + _LONGEST_VALUE)
        return len(self.text) if end < 0 else end

    def claim(self, entities: Iterable[Entity]) -> None:
        """Keeps the entities that overlap nothing and hides them from later parsers."""
        kept: list[Entity] = []
        for entity in entities:
            if (not kept or kept[-1].end <= entity.start) and CLAIMED not in self.plain[entity.start : entity.end]:
                kept.append(entity)
        if kept:
            self.plain, self.digits = _hide(self.plain, kept), _hide(self.digits, kept)
            self.found += kept


def tidy(text: str) -> tuple[str, Sequence[int]]:
    """The text with single spaces and composed accents, and where each of its offsets lies in the original."""
    if not _UNTIDY.search(text):
        return text, range(len(text) + 1)
    clusters = list(_CLUSTER.finditer(text))
    return "".join(_character(match[0]) for match in clusters), [*(match.start() for match in clusters), len(text)]


def _character(cluster: str) -> str:
    if cluster.isspace():
        return "\n" if "\n" in cluster else " "
    return unicodedata.normalize("NFC", cluster[:3])[0]


def _hide(view: str, entities: list[Entity]) -> str:
    pieces, position = [], 0
    for entity in entities:
        pieces += [view[position : entity.start], CLAIMED * (entity.end - entity.start)]
        position = entity.end
    return "".join(pieces) + view[position:]
