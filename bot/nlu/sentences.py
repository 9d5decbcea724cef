"""Cutting a message into sentences, as people type them: with few capitals, and dots that end nothing."""

import re
from collections.abc import Sequence

from bot.nlu.entities import Entity
from bot.text import fold

_END = re.compile(r"[.!?…]+(?=\s|$)|[!?]+(?=\w)|\n")
_ABBREVIATED = re.compile(r"(?:\d|\b(?:[a-z]|kb|pl|stb|tel|dr|ifj|id|ozv|kft|bt|zrt|szt|ill|max|min|em|sz|db))$")
_TITLE = re.compile(r"\b(?:dr|ifj|id|ozv|szt|kb|pl|tel)$")
_ANOTHER_QUESTION = re.compile(
    r",?\s(?=(?:es|meg|illetve) (?:az? \w+ )?(?:mennyi|mikor|meddig|hol\b|hova|hogyan|hany)\w* \w)"
)
_ASKS = re.compile(r"\b(?:mikor|meddig|hol|hova|hogyan|mennyi)\w*$")  # "mikor és hova vigyem?" is one question


def sentences(text: str, entities: Sequence[Entity]) -> list[str]:
    """Two questions that "és" joins count as two sentences."""
    folded = fold(text)
    cuts = [end.end() for end in _END.finditer(text) if _ends_a_sentence(text, folded, end, entities)]
    cuts += [
        joint.end()
        for joint in _ANOTHER_QUESTION.finditer(folded)
        if not _ASKS.search(folded, max(0, joint.start() - 20), joint.start())
    ]
    cuts.sort()
    pieces = (text[start:end].strip() for start, end in zip([0, *cuts], [*cuts, len(text)], strict=True))
    return [piece for piece in pieces if any(map(str.isalnum, piece))]


def _ends_a_sentence(text: str, folded: str, mark: re.Match[str], entities: Sequence[Entity]) -> bool:
    if mark[0] != ".":
        return True
    before = folded[max(0, mark.start() - 6) : mark.start()]
    if _TITLE.search(before) or any(entity.start < mark.end() < entity.end for entity in entities):
        return False
    if any(
        entity.kind in ("address", "phone", "customer_id") and 0 <= mark.end() - entity.end <= 1 for entity in entities
    ):
        return True
    if "?" in text[mark.end() : mark.end() + 200] and any(
        entity.kind.endswith("date") and 0 <= mark.end() - entity.end <= 1 for entity in entities
    ):
        return True  # "dec 28. addig nem kell fizetnem?"
    return not _ABBREVIATED.search(before) or text[mark.end() : mark.end() + 3].lstrip()[:1].isupper()
