"""The features of a message. Each begins with the letter of its group."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import combinations_with_replacement, pairwise
from typing import Any, NamedTuple

import numpy as np

from bot.nlu.concepts import concepts_of
from bot.nlu.reading import Clause

VERSION = 3  # raise it with any change to reading, features or training: stored models are then trained anew

# Each group is scaled to this length, however many features it has.
GROUP_WEIGHTS = {
    "c": 1.0,  # 2 to 5 characters, across words too
    "b": 0.6,  # a word's beginnings, which stand in for its stem
    "w": 0.3,  # words
    "p": 0.4,  # neighbouring stems
    "n": 0.4,  # stems near each other, in either order
    "k": 0.3,  # concepts
    "j": 0.25,  # pairs of concepts
    "s": 0.35,  # what is denied, supposed, or given as a reason
    "a": 0.3,  # the concepts that are none of those, and whether the message sets a condition
    "d": 0.25,  # a decision to leave, or a threat to: one word that must outweigh a long reason
    "e": 0.3,  # the last clause, where a story comes to its point
    "l": 0.4,  # HuSpaCy's lemmas
    "x": 0.5,  # what the bot had asked, alone and with each word
    "y": 0.3,  # the matter at hand
    # For a value's role:
    "S": 1.0,  # the value itself
    "L": 1.0,  # the words to its left
    "R": 1.0,  # and to its right
    "C": 0.7,  # its clause
    "W": 0.5,  # its sentence
    "N": 0.6,  # the other values
    "X": 1.0,  # the context, and the letter's part
}
VECTOR_WEIGHT = 0.4

NEGATIONS = {"nem", "ne", "se", "sem", "nincs", "nincsen", "sincs", "nincsenek", "dehogy", "nehogy", "semmi"}
CONDITIONS = {"ha", "amennyiben", "kulonben", "vagy", "mielott"}
_SCOPES = {"ha", "mert", "csak", "hanem", "de"}
_REPEATS = re.compile(r"(.)\1+")


class Features(NamedTuple):
    names: list[str]
    beginnings: int  # how many of the names are of that group
    vector: Any  # the mean of HuSpaCy's word vectors; empty without them


def features_of(clauses: Sequence[Clause]) -> Features:
    words = [word for clause in clauses for word in clause.words]
    plain = [word.plain for word in words]
    single = [_REPEATS.sub(r"\1", word) for word in plain]  # doubled letters are what people misspell most
    line = f" {' '.join(single)} "
    short = [word[:4] for word in plain if word not in ("a", "az")]
    concepts = sorted({concept for word in plain for concept in concepts_of(word)})
    question = ["?"] if any(clause.mark == "?" for clause in clauses) else []
    beginnings = dict.fromkeys([word[:size] for word in single for size in (3, 4, 5, 6, 7)] + question)
    scoped = [pair for clause in clauses for pair in _scoped(clause)]
    asserted = [concept for scope, word in scoped if not scope for concept in concepts_of(word)]
    mood = "if" if CONDITIONS.intersection(plain) else "so"
    groups: dict[str, Iterable[str]] = {
        "c": [line[at : at + size] for size in (2, 3, 4, 5) for at in range(len(line) + 1 - size)],
        "b": beginnings,
        "w": plain + question,
        "p": map(" ".join, pairwise(["^", *(word[:5] for word in plain), "$"])),
        "n": [f"{a} {b}" if a < b else f"{b} {a}" for at, a in enumerate(short) for b in short[at + 1 : at + 6]],
        "k": concepts,
        "j": map("".join, combinations_with_replacement(concepts, 2)),
        "s": [f"{scope} {sense}" for scope, word in scoped if scope for sense in _senses(word)],
        "a": [f"{mood} {concept}" for concept in asserted],
        "d": [mood] if "#quit" in asserted else [],
        "e": [sense for clause in clauses[-1:] for word in clause.words for sense in _senses(word.plain)],
        "l": [word.lemma for word in words if word.lemma],
    }
    names = dict.fromkeys([group + name for group, found in groups.items() for name in found])
    vectors = [word.vector for word in words if word.vector is not None]
    return Features(list(names), len(beginnings), np.mean(vectors, axis=0) if vectors else np.zeros(0, np.float32))


def _senses(word: str) -> list[str]:
    return [word[:5], *concepts_of(word)]


def _scoped(clause: Clause) -> Iterator[tuple[str | None, str]]:
    """Each word with the negation or conjunction that governs it."""
    scope = clause.words[0].plain if clause.words[0].plain in _SCOPES else None
    for word in clause.words:
        yield scope, word.plain
        if word.plain in NEGATIONS:
            scope = "nem"
