"""Telling two matters in one message ("nincs net, és a számla is rossz") from one matter with its background.

Half a story often looks like a matter of its own, so the classifier's word is not enough: each part must also name
its subject, and the joint between them must say "and another thing".
"""

import re
from collections.abc import Callable, Sequence
from enum import Enum
from typing import NamedTuple

from bot.nlu.concepts import concepts_of
from bot.nlu.features import CONDITIONS, NEGATIONS
from bot.nlu.reading import Clause

Ranker = Callable[[Sequence[Clause]], list[tuple[str, float]]]

# The concepts of which a part must have one.
_GRIEVANCES = {
    "fault_report": {"#service", "#device", "#network", "#flaky"},
    "billing_dispute": {"#bill", "#charged", "#excess", "#refund"},
    "complaint": {"#grievance", "#rude", "#deceit", "#damage", "#staff"},
}
_REQUESTS = {
    "suspension_request": {"#pause", "#temporary", "#request", "#service"},
    "termination": {"#quit", "#request"},
    "relocation_request": {"#relocate"},
    "transfer_request": {"#transfer"},
    "package_change": {"#package"},
    "reconnection_request": {"#reconnect"},
    "other_request": {"#request"},
}
_WRONG = {"#broken", "#flaky", "#excess"}

_ADDITIONS = ("illetve", "valamint", "tovabba", "raadasul", "plusz", "masreszt", "emellett", "egyuttal")
_ANNOUNCES = re.compile(
    rf"(?:es |ja |ja es )?(?:{'|'.join(_ADDITIONS)}|ezen ?(?:kivul|felul)|masodszor|amugy|egyebkent|mellesleg"
    r"|meg valami|a masik(?: meg| pedig| dolog| gond\w*| problema\w*| ugy\w*|$))\b"
)
_TWO_THINGS = re.compile(r"\b(?:ket|0) (?:gond|baj|dol[go]|problem|ugy)")
_TOO = re.compile(r"(?<!\bmeg)(?<!\bmost)(?<!\bma)(?<!\bel)(?<!\bki)(?<!\ble)(?<!\bbe)(?<!\bfel) (?:is|sem?)\b")
_DEPENDS = re.compile(r"(?:mert|mivel|ha|hogy|hanem|csak|de|pedig|holott|ami\w*|aki\w*|amely\w*|arra|azt)$")
_FOLLOWS = re.compile(r"\b(?:ezert|emiatt|ugyhogy|igy|azota|megis|megsem?|miatta?|inkabb|viszont|ennek ellenere)\b")
_DISOWNED = re.compile(r"\b(?:nem|ne|sem?)\b(?! (?:lesz|kell|vagy))")
_OVER = re.compile(r"\b(?:[fl]\w{1,2}mon[dt]+(?:am|uk)|szuneteltett\w+|szunetelt|kertem|megszunt\w*|lezart\w+)\b")
_NO_COMPLAINT = re.compile(r"\b(?:nincs\w* (?:\w+ )?(?:gond|baj|panasz)|nem (?:is )?vitat|rendben|rendesen)")

_LONGEST, _SHORT = 150, 12  # words
_MOST_TRIES = 3


class Joint(Enum):
    """Its value is how sure the classifier must be of both sides."""

    ANNOUNCED = 0.6  # ráadásul…
    TOO = 0.75  # …a számla is
    AND = 0.9
    COMMA = 0.95


class Matter(NamedTuple):
    intent: str
    confidence: float
    start: int
    end: int


def find_matters(clauses: Sequence[Clause], rank: Ranker) -> list[Matter]:
    """Two or more, in the order written, or none."""
    if len(_words(clauses)) > _LONGEST:
        return []
    return _split([part for clause in clauses for part in _unpunctuated(clause)], rank, again=True)


def _split(clauses: Sequence[Clause], rank: Ranker, again: bool) -> list[Matter]:
    joints = [(at, joint) for at in range(1, len(clauses)) if (joint := _joint(clauses, at))]
    for at, joint in sorted(joints, key=lambda found: found[1].value)[:_MOST_TRIES]:
        matters: list[Matter] = []
        for side in (clauses[at:], clauses[:at]):
            found = (again and _split(side, rank, again=False)) or _matter(side, rank, joint)
            if not found:
                break
            matters = found + matters
        else:
            if _are_separate([matter.intent for matter in matters], joint, _words(clauses)):
                return matters
    return []


def _words(clauses: Sequence[Clause]) -> list[str]:
    return [word.plain for clause in clauses for word in clause.words]


def _unpunctuated(clause: Clause) -> list[Clause]:
    """Speech has no commas: "nincs net meg a számla is rossz"."""
    words = _words([clause])
    for at in range(2, len(words) - 2):
        also = words[at] == "meg" and words[at + 1] in ("a", "az") and _TOO.search(" ".join(words[at + 1 : at + 5]))
        if also or (words[at] in _ADDITIONS and words[at] != "plusz"):
            return [Clause(clause.words[:at], ""), Clause(clause.words[at:], clause.mark)]
    return [clause]


def _joint(clauses: Sequence[Clause], at: int) -> Joint | None:
    words = _words(clauses[at : at + 1])
    opening = " ".join(words)
    if _ANNOUNCES.match(opening):
        return Joint.ANNOUNCED
    if _DEPENDS.match(words[0]) or _FOLLOWS.search(" ".join(_words(clauses[at:]))):
        return None
    if words[0] in ("es", "meg") and _TWO_THINGS.search(" ".join(_words(clauses[:at]))):
        return Joint.ANNOUNCED
    if _TOO.search(opening):
        return Joint.TOO
    if words[0] == "es":
        return Joint.AND
    return Joint.COMMA if len(_words(clauses)) <= _SHORT else None


def _matter(clauses: Sequence[Clause], rank: Ranker, joint: Joint) -> list[Matter]:
    words = _words(clauses)
    text, concepts = " ".join(words), {concept for word in words for concept in concepts_of(word)}
    if _NO_COMPLAINT.search(text) or not any(concepts & named for named in (_GRIEVANCES | _REQUESTS).values()):
        return []
    intent, confidence = rank(clauses)[0]
    if confidence < joint.value or not concepts & (_GRIEVANCES | _REQUESTS).get(intent, set()):
        return []
    if intent in _REQUESTS and (_DISOWNED.search(text) or _OVER.search(text)):
        return []
    says_what_is_wrong = concepts & _WRONG or NEGATIONS.intersection(words)
    if not says_what_is_wrong and (
        (intent in _GRIEVANCES and joint in (Joint.AND, Joint.COMMA))
        or (intent == "fault_report" and "#works" in concepts)
    ):
        return []
    first = clauses[0].words[1 if words[0] in ("es", "meg") and len(clauses[0].words) > 1 else 0]
    return [Matter(intent, confidence, first.start, clauses[-1].words[-1].end)]


def _are_separate(intents: list[str], joint: Joint, words: list[str]) -> bool:
    kinds = set(intents)
    if len(kinds) < len(intents) or ("termination" in kinds and CONDITIONS.intersection(words)):
        return False
    if joint is Joint.COMMA:
        return kinds == {"fault_report", "billing_dispute"}
    if joint is Joint.AND:  # after a plain "és", leaving or complaining is what the first part led to
        return intents[-1] not in ("termination", "complaint", "package_change", "other_request")
    return True
