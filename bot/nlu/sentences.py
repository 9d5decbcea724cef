"""Cutting a message into sentences, as people type them: with few capitals, and dots that end nothing."""

import re
from collections.abc import Sequence

from bot.nlu.entities import Entity
from bot.text import fold

_END = re.compile(r"(?<![.!?…])[.!?…]++(?=\s|$)|(?<![!?])[!?]++(?=\w)|\n")
_ABBREVIATED = re.compile(r"(?:\d|\b(?:[a-z]|kb|pl|stb|tel|dr|ifj|id|ozv|kft|bt|zrt|szt|ill|max|min|em|sz|db))$")
_TITLE = re.compile(r"\b(?:dr|ifj|id|ozv|szt|kb|pl|tel)$")
_ANOTHER_QUESTION = re.compile(
    r",?\s(?=(?:es|meg|illetve) (?:az? \w+ )?(?:mennyi|mikor|meddig|hol\b|hova|hogyan|hany|van(?= dij))\w* \w)"
)
_ASKS = re.compile(r"\b(?:mikor|meddig|hol|hova|hogyan|mennyi)\w*$")  # "mikor és hova vigyem?" is one question


def sentences(text: str, entities: Sequence[Entity]) -> list[str]:
    pieces = (text[start:end].strip() for start, end in sentence_spans(text, entities))
    return [piece for piece in pieces if any(map(str.isalnum, piece))]


def sentence_spans(text: str, entities: Sequence[Entity]) -> list[tuple[int, int]]:
    """Two questions that "és" joins count as two sentences."""
    folded = fold(text)
    inside = {at for entity in entities for at in range(entity.start + 1, entity.end)}
    closed = {entity.end + dot: entity.kind for entity in entities for dot in (1, 0)}
    marks = (mark for mark in _END.finditer(text) if mark[0] != "." or mark.end() not in inside)
    cuts = [mark.end() for mark in marks if _ends_a_sentence(text, folded, mark, closed.get(mark.end(), ""))]
    cuts += [
        joint.end()
        for joint in _ANOTHER_QUESTION.finditer(folded)
        if not _ASKS.search(folded, max(0, joint.start() - 20), joint.start())
    ]
    cuts.sort()
    return list(zip([0, *cuts], [*cuts, len(text)], strict=True))


def _ends_a_sentence(text: str, folded: str, mark: re.Match[str], after: str) -> bool:
    """`after` is the kind of entity that the mark follows."""
    before = folded[max(0, mark.start() - 6) : mark.start()]
    if mark[0] != "." or after in ("address", "phone", "customer_id"):
        return True
    if _TITLE.search(before):
        return False
    if after.endswith("date") and "?" in text[mark.end() : mark.end() + 200]:
        return True  # "dec 28. addig nem kell fizetnem?"
    return not _ABBREVIATED.search(before) or text[mark.end() : mark.end() + 3].lstrip()[:1].isupper()
