"""A message, parsed once: its parts, its possible values and its words."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from typing import Self

from bot.nlu.entities import Entity, find_candidates
from bot.nlu.parts import Part, parts_of
from bot.nlu.reading import Word, pieces
from bot.text import fold

LONGEST = 20_001
_UNREADABLE = re.compile(r"[\0\ufeff\ud800-\udfff]|(?<!\w)\u200b|\u200b(?!\w)")
_NOT_THEIRS = ("recipient", "quoted")
_OF_A_FORWARDED_BILL = ("customer_id", "invoice", "due_date", "ticket_number")


def readable(text: str) -> str:
    """Keeps the offsets."""
    return _UNREADABLE.sub(" ", text[:LONGEST])


@dataclass(frozen=True)
class Parsed:
    text: str
    today: date
    id_pattern: str
    parts: list[Part]
    entities: list[Entity]  # what the parsers are sure of
    loose: list[Entity]  # what else might be a value
    words: list[Word]  # with the punctuation

    @classmethod
    def of(cls, text: str, today: date, id_pattern: str, asking: str | None = None, *, loosely: bool = True) -> Self:
        text = readable(text)
        entities, loose = find_candidates(text.replace("\u200b", " "), today, id_pattern, asking, loosely=loosely)
        return cls(text, today, id_pattern, parts_of(text), entities, loose, list(pieces(fold(text), 0, len(text))))

    @property
    def candidates(self) -> list[Entity]:
        """No person, place or contact in a quoted letter or its addressee's line is the writer's."""
        found = sorted(self.entities + self.loose, key=lambda entity: entity.start)
        others = [part for part in self.parts if part.kind in _NOT_THEIRS][:200]
        return [
            one
            for one in found
            if one.kind in _OF_A_FORWARDED_BILL or not any(part.start <= one.start < part.end for part in others)
        ]

    def typed(self, entity: Entity) -> str:
        return self.text[entity.start : entity.end]


def masked(words: Sequence[Word], entities: Sequence[Entity]) -> list[Word]:
    """Each entity as one word that tells only its kind, so that "Kiss Anna" and "Nagy Béla" read the same."""
    kept, remaining = [], iter(entities)
    entity = next(remaining, None)
    for word in words:
        while entity and entity.end <= word.start:
            entity = next(remaining, None)
        if entity is None or word.end <= entity.start:
            kept.append(word)
        elif not kept or kept[-1].start != entity.start:
            kind = "date" if entity.kind.endswith("date") else entity.kind.replace("_", "")
            kept.append(Word(f"_{kind}", entity.start, entity.end))
    return kept
