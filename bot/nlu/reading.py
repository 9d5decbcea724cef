"""A message as the classifier reads it: clauses of plain words, without the writer's personal data."""

import re
from collections.abc import Iterable, Iterator, Sequence
from typing import Any, NamedTuple

from spacy.tokens import Doc

from bot.nlu.entities import Entity
from bot.nlu.parts import parts_of
from bot.text import fold

ONLY_DATA = "_data_"

_PIECE = re.compile(r"[^\W_](?:[^\W_]|[\u0300-\u036f\u200b]){0,39}|[,.;:!?\n]|[\u2600-\u27bf\U0001f300-\U0001faff]")
_UNSEEN = dict.fromkeys([*range(0x300, 0x370), 0x200B])  # a Mac may send "é" as two characters
MARKS = ",.;:!?\n"
_BESIDE_THE_POINT = ("sender", "recipient", "letterhead", "quoted")
_NUMBER = re.compile(r"\d+")
_CONJUNCTIONS = {"de", "hanem", "csak", "mert", "viszont", "hogy", "ha", "es", "pedig", "ezert", "mivel", "ugyhogy"}


def _introduced(before: str, after: str) -> tuple[re.Pattern[str], re.Pattern[str]]:
    lead = rf"(?<!\buj )\b(?:es )?(?:az? )?(?:{before})(?: pedig| az)?\W{{0,3}}$"
    return re.compile(lead), re.compile(rf"(?: (?:{after})\b)*")


# Personal data goes, together with the words that only introduce it.
_PLACE = _introduced(r"(?:(?:szolgaltatasi|felszerelesi) |lak)?cim(?:em|unk)?", "szam|alatt|alol|lakom|lakunk")
_PERSONAL = {
    "name": _introduced("nevem|nev|en|itt|udv|udvozlettel|tisztelettel", "vagyok|a nevem|beszel"),
    "customer_id": _introduced(
        r"(?:ugyfel|elofizetoi?|szerzodes)?[ -]?(?:azonosito|szam|kod)(?:[ao]?m|u?nk)?|id",
        r"az? (?:ugyfel)? ?(?:azonosito|szamo)m",
    ),
    "phone": _introduced(
        "(?:telefon|mobil)? ?szam(?:om)?|tel|telefon|mobil|elerhetoseg(?:em)?", "a (?:telefon)?szamom"
    ),
    "email": _introduced("e-?mail(?:em|[ -]?cim(?:em)?)?", "az e-?mail ?cimem"),
    "address": _PLACE,
    "settlement": _PLACE,
    "county": _PLACE,
}


class Word(NamedTuple):
    plain: str
    start: int
    end: int
    lemma: str = ""
    vector: Any = None


class Clause(NamedTuple):
    words: list[Word]
    mark: str  # the punctuation that ends it, if any


def clauses_of(doc: Doc, entities: Sequence[Entity]) -> list[Clause]:
    """A message of nothing but data reads as one word, so that "Kiss Anna" and "104233" are the same to the model."""
    text = fold(doc.text)
    data, personal = bytearray(len(text)), bytearray(len(text))
    for entity in entities:
        start, end = entity.start, entity.end
        if cues := _PERSONAL.get(entity.kind):
            before, after = cues[0].search(text, max(0, start - 40), start), cues[1].match(text, end)
            start, end = before.start() if before else start, after.end() if after else end
            personal[start:end] = b"\1" * (end - start)
        if entity.kind != "ticket_number":
            data[start:end] = b"\1" * (end - start)

    for part in parts_of(doc.text) if "\n" in text else ():
        if part.kind in _BESIDE_THE_POINT:
            data[part.start : part.end] = personal[part.start : part.end] = b"\1" * (part.end - part.start)

    words = [
        word
        for word in _pieces(doc, text)
        if not (data if word.plain in MARKS else personal)[word.start] and word.plain != "0"
    ]
    if all(word.plain in MARKS or data[word.start] for word in words) and (entities or _NUMBER.search(text)):
        return [Clause([Word(ONLY_DATA, 0, len(text))], "")]
    return grouped(words)


def _pieces(doc: Doc, text: str) -> Iterator[Word]:
    """spaCy keeps "net,tévé" and "wifi-jelszó" whole, so a token may give several words."""
    has_vectors = doc.vocab.vectors_length > 0
    for token in doc:
        lemma, vector = fold(token.lemma_), token.vector if has_vectors else None
        yield from pieces(text, token.idx, token.idx + len(token), lemma, vector)


def pieces(folded: str, start: int, end: int, lemma: str = "", vector: Any = None) -> Iterator[Word]:
    for piece in _PIECE.finditer(folded, start, end):
        plain = piece[0] if piece[0].isascii() and piece[0].isalpha() else _NUMBER.sub("0", piece[0]).translate(_UNSEEN)
        yield Word(plain, piece.start(), piece.end(), lemma, vector)


def grouped(words: Iterable[Word]) -> list[Clause]:
    """A clause ends at a mark, or before a conjunction."""
    clauses, run = [], list[Word]()
    for word in words:
        if run and (word.plain in MARKS or word.plain in _CONJUNCTIONS):
            clauses.append(Clause(run, word.plain if word.plain in MARKS else ""))
            run = []
        if word.plain not in MARKS:
            run.append(word)
    return [*clauses, Clause(run, "")] if run else clauses
