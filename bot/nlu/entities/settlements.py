"""Recognising a settlement whatever its suffix, also where speech has split its name."""

import re
from functools import cache
from typing import NamedTuple

from bot.nlu.entities import lexicon
from bot.nlu.entities.message import Message
from bot.nlu.entities.streets import TYPE_AFTER
from bot.text import fold, words

SUFFIXES = ("", "n", "on", "en", "ra", "re", "ba", "be", "ban", "ben", "ott", "ett", "rol", "bol")
_SHORT = str.maketrans("íőõúűû", "iööuüü")
_NICKNAMES = {
    "bp": "budapest",
    "pest": "budapest",
    "bpest": "budapest",
    "fehervar": "szekesfehervar",
    "szfvar": "szekesfehervar",
    "szfehervar": "szekesfehervar",
}
_PIECES = re.compile(r"(?<![\w-])([a-z]{2,16}+)(?= ([a-z]{2,20}+)(?![\w-])(?: ([a-z]{2,20}+)(?![\w-]))?)")
_A_STREET_NEAR = re.compile(rf",?(?: [a-z.]{{1,20}}){{1,3}}{TYPE_AFTER.pattern}")
_SOUNDS = {"ly": "i", "j": "i", "cz": "c", "ts": "cs", "th": "t", "w": "v", "d": "t", "b": "p", "g": "k", "z": "s"}
_SOUND = re.compile("ly|j|cz|ts|th|w|[dbgz]$")
_DOUBLED = re.compile(r"(.)\1+")
_SHORTEST_SPLIT, _NO_ACCIDENT = 6, 10


class Mention(NamedTuple):
    name: str
    county: str | None
    suffix: str
    like_a_word: bool


def mention(word: str) -> Mention | None:
    word = word.replace(" ", "")
    folded = fold(word)
    for suffix in ("", folded[-1:], folded[-2:], folded[-3:]):
        if suffix not in SUFFIXES:
            continue
        stem = folded.removesuffix(suffix).removesuffix("-")
        key = _NICKNAMES.get(stem, stem)
        namesakes = lexicon.settlements().get(key)
        if not namesakes or (suffix[:1] in ("b", "r") and word[len(stem) :].lower().endswith(("án", "én"))):  # Orbán
            continue
        typed = word[: len(stem)].lower()
        fitting = [settlement for settlement in namesakes if key != stem or accents_fit(typed, settlement.name)]
        like_a_word = key in lexicon.settlements_like_words()
        if len(fitting) == 1:
            return Mention(fitting[0].name, fitting[0].county, suffix, like_a_word)
        if fitting:
            return Mention(typed.title(), None, suffix, like_a_word)
    return None


def adjective_of(word: str) -> Mention | None:
    """The settlement in "móri"."""
    town = mention(word[:-1]) if word.endswith("i") else None
    return town if town and not town.suffix and not town.like_a_word else None


def sound_of(name: str) -> str:
    """Without what the ear does not tell apart: a letter's length, j and ly, and the voicing at a word's end."""
    return _DOUBLED.sub(r"\1", _SOUND.sub(lambda match: _SOUNDS[match[0]], "".join(words(name))))


def is_misheard(word: str) -> bool:
    """Whether it sounds like a settlement: "bodaik"."""
    return len(word) > 3 and sound_of(word) in _sounds()


@cache
def _sounds() -> frozenset[str]:
    return frozenset(map(sound_of, lexicon.settlements().keys() - lexicon.settlements_like_words()))


def join_split_names(message: Message) -> None:
    """Makes one word of "fehérvár csurgó" for every parser, by a hyphen in the folded views."""
    spans, end = [], 0
    for match in _PIECES.finditer(message.plain):
        if match.start() < end or match[1] + match[2][:2] not in lexicon.settlement_beginnings():
            continue
        ends = (match.end(last) for last in (3, 2) if match[last])
        if end := next((end for end in ends if _is_split(message, match.start(), end)), 0):
            spans.append(slice(match.start(), end))
    if spans:
        plain, digits = list(message.plain), list(message.digits)
        for span in spans:
            plain[span] = digits[span] = message.plain[span].replace(" ", "-")
        message.plain, message.digits = "".join(plain), "".join(digits)


def _is_split(message: Message, start: int, end: int) -> bool:
    """Not "Nagy Iván" or "Szent István tér"; and words like "nagy bajom" only where a place is expected."""
    typed, keys = message.text[start:end], message.plain[start:end].split()
    town = mention(typed)
    if not town or town.like_a_word or len(town.name) < _SHORTEST_SPLIT or keys[-1] in SUFFIXES:
        return False
    is_a_person = keys[-1] in lexicon.given_names() and keys[-2] in lexicon.family_names()
    if is_a_person or " ".join(keys) in lexicon.common_streets() or TYPE_AFTER.match(message.plain, end):
        return False
    if message.asking in ("address", "county") or _A_STREET_NEAR.match(message.plain, end):
        return True
    first, *_, last = (
        key in lexicon.common_words() or key in lexicon.ordinary_words() or key in lexicon.family_names()
        for key in keys
    )
    return message.asking != "name" and (not first or (not last and len(town.name) >= _NO_ACCIDENT))


def accents_fit(typed: str, name: str) -> bool:
    """Accents may be left off and their length mistaken, but a wrong one makes another word: "báná" is not Bana."""
    lengthened = {"a": "á", "e": "é"}.get(name[-1])
    if typed[-1] == lengthened:
        typed = typed[:-1] + name[-1]
    pairs = zip(typed.translate(_SHORT), name.lower().translate(_SHORT), strict=False)
    return all(mine == right or mine.isascii() for mine, right in pairs)
