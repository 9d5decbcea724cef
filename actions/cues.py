"""Words that decide a turn whatever the classifier thinks. They are listed in data/lexicon/cues.yml."""

import re
from functools import cache

from bot.paths import DATA
from bot.terms.documents import read_yaml
from bot.text import words

_LEXICON = read_yaml(DATA / "lexicon" / "cues.yml")


@cache
def pattern(name: str) -> re.Pattern[str]:
    """`name` is a cue, or a group and one of its cues: "service.tv". Use it on folded text."""
    group, _, member = name.partition(".")
    options = _LEXICON["cues"][group].get(member, ["(?!)"]) if member else _LEXICON["cues"][group]
    return re.compile(rf"(?<!\w)(?:{'|'.join(options)})")


def has(name: str, folded: str) -> bool:
    return pattern(name).search(folded) is not None


def matching(group: str, folded: str) -> list[str]:
    """The group's cues that the text holds, in the lexicon's order."""
    return [member for member in _LEXICON["cues"][group] if has(f"{group}.{member}", folded)]


@cache
def _words(*names: str) -> frozenset[str]:
    return frozenset(word for name in names for word in _LEXICON["words"][name].split())


def is_yes(text: str) -> bool:
    """Not "ja, bocs", which leads up to a correction."""
    said = set(words(text))
    plain = said <= _words("yes", "with_yes", "polite") and not has_a_reservation(text) and not set("?/") & set(text)
    return plain and (not said.isdisjoint(_words("yes")) or said >= {"igy", "van"})


def has_a_reservation(text: str) -> bool:
    return not _words("reservation").isdisjoint(words(text))


def is_no(text: str) -> bool:
    said = set(words(text))
    return bool(said & _words("no")) and said <= _words("no", "with_no", "polite")


def is_cancel(text: str) -> bool:
    rest, found = pattern("cancel").subn("", " ".join(words(text)))
    return found > 0 and set(rest.split()) <= _words("with_cancel", "polite", "no")


def is_chatter(text: str) -> bool:
    """Nothing that could be a name, an address or a description."""
    said = words(text)
    only_fillers = set(said) <= _words("polite", "greeting", "yes", "with_yes", "no")
    return only_fillers or (len(said) <= 5 and has("dont_know", " ".join(said)))


def is_bare_ignorance(text: str) -> bool:
    """Not "nemtom az azonosítót", which says what is lacking."""
    said = " ".join(word for word in words(text) if word not in _words("polite"))
    found = pattern("dont_know").search(said)
    return found is not None and said.count(" ") <= 1 and " " not in said[found.end() :]


def substance(text: str) -> list[str]:
    """The words that say something about the matter."""
    fillers, empty = _words("polite", "greeting"), pattern("says_nothing")
    return [word for word in words(text) if word not in fillers and not empty.fullmatch(word)]
