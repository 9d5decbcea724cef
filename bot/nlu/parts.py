"""The parts of a letter. A chat message is all body."""

import re
from typing import Literal, NamedTuple

from bot.text import fold

Kind = Literal["sender", "recipient", "subject", "letterhead", "salutation", "body", "signature", "quoted"]

_HEADERS: dict[str, Kind] = {
    **dict.fromkeys(("felado", "from"), "sender"),
    **dict.fromkeys(("cimzett", "to", "masolat", "cc", "datum", "date", "kuldve", "elkuldve", "sent"), "recipient"),
    **dict.fromkeys(("targy", "subject"), "subject"),
}
_LINE = re.compile(r"[^\n]+")
_HEADER = re.compile(rf" {{0,8}}({'|'.join(_HEADERS)}) ?:")
_QUOTE_BEGINS = re.compile(r"[-_= ]{0,40}(?:eredeti (?:uzenet|level)|original message|tovabbitott|forwarded)")
_WROTE = re.compile(r"\b(?:irta|wrote)\b.{0,80}: ?$")
_SALUTATION = re.compile(r" {0,8}(?:tisztelt|kedves|t\.) [^!,\n]{0,70}(?:!|,? ?$)")
_CLOSING = re.compile(r"(?:^|(?<=[.!?] ))(?:\w{1,12} )?(?:udvozlettel|tisztelettel|koszonettel|udv)\b(?=[:,.]| ?$)")
_POSTSCRIPT = re.compile(r" {0,8}(?:u\.? ?i|p\.? ?s)[.:]")
_MOST_LINES_ABOVE, _LONGEST_SIGNATURE_LINE = 12, 90


class Part(NamedTuple):
    kind: Kind
    start: int
    end: int


def parts_of(text: str) -> list[Part]:
    """In text order; a line may hold two."""
    folded = fold(text)
    lines = [line for line in _LINE.finditer(folded) if line[0].strip()]
    greeted = _salutation_line([line[0] for line in lines[:_MOST_LINES_ABOVE]])
    parts: list[Part] = []
    kind: Kind = "body"
    begun = False
    for at, line in enumerate(lines):
        words, (start, end) = line[0], line.span()
        header, begun = _HEADER.match(words), begun or any(part.kind == "body" for part in parts[-2:])
        if begun and _opens_a_quote(words, lines[at + 1][0] if at + 1 < len(lines) else ""):
            kind = "quoted"
        if kind == "quoted" or words.lstrip().startswith(">"):
            parts.append(Part("quoted", start, end))
        elif header and not begun:
            parts.append(Part(_HEADERS[header[1]], start + header.end(), end))
        elif at < greeted and not words.rstrip().endswith(("!", "?")) and len(words) <= _LONGEST_SIGNATURE_LINE:
            parts.append(Part("letterhead", start, end))
        elif kind == "signature" and len(words) <= _LONGEST_SIGNATURE_LINE and not _POSTSCRIPT.match(words):
            parts.append(Part(kind, start, end))
        else:
            salutation = _SALUTATION.match(words) if at == greeted else None
            body = start + (salutation.end() if salutation else 0)
            closing = (
                _CLOSING.search(words, max(0, len(words) - _LONGEST_SIGNATURE_LINE)) if at or body > start else None
            )
            signed = start + closing.start() if closing and (begun or closing.start()) else end
            cuts: list[Part] = [
                Part("salutation", start, body),
                Part("body", body, signed),
                Part("signature", signed, end),
            ]
            parts += [part for part in cuts if folded[part.start : part.end].strip()]
            kind = "signature" if signed < end else "body"
    return parts


def _salutation_line(lines: list[str]) -> int:
    """One in a quoted letter does not count: the reply above it is no letterhead."""
    for at, line in enumerate(lines):
        if _SALUTATION.match(line):
            return at
        is_below_text = at and not _HEADER.match(lines[at - 1]) and not _QUOTE_BEGINS.match(lines[at - 1])
        if is_below_text and _opens_a_quote(line, "".join(lines[at + 1 : at + 2])):
            break
    return 0


def _opens_a_quote(line: str, following: str) -> bool:
    """A lone "Feladó: Kiss Anna" under a letter is the writer's own name."""
    if (header := _HEADER.match(line)) and _HEADERS[header[1]] == "sender":
        return "@" in line or bool(_HEADER.match(following))
    return bool(_QUOTE_BEGINS.match(line) or (("@" in line or "20" in line) and _WROTE.search(line[-200:])))
