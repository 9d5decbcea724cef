"""The lists in data/lexicon, read on first use and keyed by folded spelling."""

import re
from collections.abc import Iterable
from functools import cache
from typing import NamedTuple

from bot.paths import DATA
from bot.terms.documents import read_yaml
from bot.text import fold


class Settlement(NamedTuple):
    name: str
    county: str
    postcodes: str


# An entry is None where spellings differ only in their accents.
Spellings = dict[str, str | None]


@cache
def settlements() -> dict[str, list[Settlement]]:
    table: dict[str, list[Settlement]] = {}
    for line in _read("settlements.tsv").splitlines():
        settlement = Settlement(*line.split("\t"))
        table.setdefault(fold(settlement.name), []).append(settlement)
    return table


@cache
def settlement_beginnings() -> frozenset[str]:
    return frozenset(key[:size] for key in settlements() for size in range(2, len(key) + 1))


@cache
def postcodes() -> dict[str, list[Settlement]]:
    table: dict[str, list[Settlement]] = {}
    for namesakes in settlements().values():
        for settlement in namesakes:
            for postcode in settlement.postcodes.split():
                table.setdefault(postcode, []).append(settlement)
    return table


@cache
def streets() -> Spellings:
    return _spellings(_read("streets.txt").splitlines()) | common_streets()


@cache
def common_streets() -> Spellings:
    return _spellings(_read("common_streets.txt").splitlines())


@cache
def family_names() -> Spellings:
    return _spellings(_read("family_names.txt").split())


@cache
def given_names() -> Spellings:
    return _spellings(_read("given_names.txt").split())


@cache
def name_beginnings() -> frozenset[str]:
    return frozenset(name[:4] for name in (*given_names(), *family_names()))


@cache
def common_words() -> frozenset[str]:
    return frozenset(fold(_read("common_words.txt")).split())


@cache
def ordinary_words() -> frozenset[str]:
    return frozenset(_read("ordinary_words.txt").split())


@cache
def settlements_like_words() -> frozenset[str]:
    return frozenset(fold(_read("settlements_like_words.txt")).split())


def service_named(word: str) -> str | None:
    """`word` is folded."""
    match = _service_start().match(f"{word}.")
    return _service_starts()[match[0]] if match else None


@cache
def _service_start() -> re.Pattern[str]:
    return re.compile("|".join(map(re.escape, sorted(_service_starts(), key=len, reverse=True))))


@cache
def _service_starts() -> dict[str, str]:
    groups = read_yaml(DATA / "lexicon" / "services.yml")
    return {start: service for service, starts in groups.items() for start in fold(starts).split()}


def says_nothing(word: str) -> bool:
    """The words of "hibát szeretnék bejelenteni" or "a nevem…" say nothing about the matter itself."""
    whole, starts = _empty_words()
    return word in whole or word.startswith(starts)


@cache
def _empty_words() -> tuple[frozenset[str], tuple[str, ...]]:
    entries = _read("empty_words.txt").split()
    return frozenset(entries), tuple(entry[:-1] for entry in entries if entry.endswith("*"))


def respell(typed: str, *lists: Spellings) -> str:
    """Capitalised, and with the accents of the first list that has it, unless it was typed with accents."""
    key = fold(typed)
    known = next((spellings[key] for spellings in lists if key in spellings), None)
    if known and typed.lower() in (key, known.lower()):
        return known
    return typed.title() if typed.islower() or typed.isupper() else typed[0].upper() + typed[1:]


def _spellings(entries: Iterable[str]) -> Spellings:
    table: Spellings = {}
    for entry in entries:
        key = fold(entry)
        table[key] = entry if table.get(key, entry) == entry else None
    return table


def _read(name: str) -> str:
    return (DATA / "lexicon" / name).read_text(encoding="utf-8")
