"""Recognising a settlement in one word, whatever its suffix."""

from typing import NamedTuple

from bot.nlu.entities import lexicon
from bot.text import fold

_SUFFIXES = ("", "n", "on", "en", "ban", "ben", "ott", "ett", "ra", "re", "ba", "be", "rol", "bol")
_SHORT = str.maketrans("íőõúűû", "iööuüü")
_NICKNAMES = {
    "bp": "budapest",
    "pest": "budapest",
    "bpest": "budapest",
    "fehervar": "szekesfehervar",
    "szfvar": "szekesfehervar",
    "szfehervar": "szekesfehervar",
}


class Mention(NamedTuple):
    name: str
    county: str | None
    suffix: str
    like_a_word: bool


def mention(word: str) -> Mention | None:
    folded = fold(word)
    for suffix in _SUFFIXES:
        if not folded.endswith(suffix):
            continue
        stem = folded.removesuffix(suffix).removesuffix("-")
        key = _NICKNAMES.get(stem, stem)
        namesakes = lexicon.settlements().get(key)
        if not namesakes:
            continue
        typed = word[: len(stem)].lower()
        fitting = [settlement for settlement in namesakes if key != stem or _accents_fit(typed, settlement.name)]
        like_a_word = key in lexicon.settlements_like_words()
        if len(fitting) == 1:
            return Mention(fitting[0].name, fitting[0].county, suffix, like_a_word)
        if fitting:
            return Mention(typed.title(), None, suffix, like_a_word)
    return None


def _accents_fit(typed: str, name: str) -> bool:
    """Accents may be left off and their length mistaken, but a wrong one makes another word: "báná" is not Bana."""
    lengthened = {"a": "á", "e": "é"}.get(name[-1])
    if typed[-1] == lengthened:
        typed = typed[:-1] + name[-1]
    pairs = zip(typed.translate(_SHORT), name.lower().translate(_SHORT), strict=False)
    return all(mine == right or mine.isascii() for mine, right in pairs)
