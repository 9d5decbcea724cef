"""What each sentence of a message does: it agrees, leaves a note, asks what something costs.

The intent tells what a first message wants, and knows nothing of the talk before it. The moves, which are listed in
data/moves/README.md, tell what to do with everything after that.
"""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from actions import cues
from bot.nlu.entities import Entity, blanked
from bot.nlu.sentences import sentences
from bot.text import fold, words

Ranking = list[tuple[str, float]]
Ranker = Callable[[Sequence[str]], list[Ranking]]
Parser = Callable[[str], Sequence[Entity]]

UNSURE, UNSURE_QUESTION = "unsure", "ask_unsure"
YES = ("agrees", "goes_ahead")
# Questions that have no answer of their own.
VAGUE = (UNSURE_QUESTION, "ask_staff", "ask_meaning", "ask_whose", "ask_why", "ask_again")
# What staff must get to read, even if the bot can make nothing of it.
DETAILS = ("tells", "notes", "adds_contact", "redirects", UNSURE)

_SURE = 0.4
_SURER = dict.fromkeys((*YES, "drops", "solved", "orders_urgent", "wants_person", "corrects"), 0.6)
_SURE_WITHOUT_A_MARK = 0.65  # that a sentence with neither a question mark nor a question word is a question
_SURE_OF_A_VAGUE_ONE = 0.9  # the same, where the bot would have no answer to it
_ALIKE = (YES, ("tells", "notes"), ("drops", "solved"), ("thanks", "parts"))
_MOST_SENTENCES, _MOST_WORDS = 12, 40  # beyond these, it is a story

_UNLIKELY = 0.08  # the weight of a move that does not fit the sentence's form, or the talk so far
_PERSONAL = ("name", "customer_id", "address", "phone", "email")
_NEVER_UNMARKED = ("ask_again", "ask_whose", "ask_why", "ask_account")
_ALSO_MARKED = ("vents", "lacks", "gives", "tells", "requests", "wants_person", "greets", "corrects", "begins")
# The subject that a move belongs to.
SUBJECT_OF = {
    **dict.fromkeys(("ask_call_out", "ask_urgent", "ask_visit", "ask_outage", "ask_recurs"), "fault_report"),
    **dict.fromkeys(("orders_urgent", "declines_urgent"), "fault_report"),
    **dict.fromkeys(("ask_must_pay", "ask_refund"), "billing_dispute"),
    **dict.fromkeys(("ask_pause_length", "ask_pause_term", "ask_pause_return"), "suspension_request"),
    **dict.fromkeys(("ask_end_date", "ask_exit_cost", "ask_free_exit"), "termination"),
}

_OPENING_CLAUSE = re.compile(r"[,;]+\s*|\s(?=(?:de|és|es|csak)\s)")
_OTHERWISE = re.compile(r"^ ?(?:(?:de|egy[ée]bk[ée]nt|am[úu]gy) )?")


class Sentence(NamedTuple):
    text: str
    move: str
    confidence: float = 1

    @property
    def asks(self) -> bool:
        return self.move.startswith("ask_")

    @property
    def surely_asks(self) -> bool:
        """It has a question mark or a question word."""
        return self.asks and cues.has("question", fold(self.text))


@dataclass(frozen=True)
class Moves:
    sentences: tuple[Sentence, ...] = ()

    def of(self, *moves: str) -> list[Sentence]:
        return [sentence for sentence in self.sentences if sentence.move in moves]

    def does(self, *moves: str) -> bool:
        return bool(self.of(*moves))

    def only(self, *moves: str) -> bool:
        return self.does(*moves) and len(self.of(*moves, "greets", "thanks")) == len(self.sentences)

    @property
    def statements(self) -> str:
        return " ".join(sentence.text for sentence in self.sentences if not sentence.asks)

    def text_of(self, *moves: str) -> str:
        return " ".join(sentence.text for sentence in self.of(*moves))

    @property
    def questions(self) -> list[Sentence]:
        return [sentence for sentence in self.sentences if sentence.asks]


def read_moves(text: str, parse: Parser, rank: Ranker | None, subject: str | None) -> Moves:
    """`subject` is the matter at hand."""
    whole = sentences(text, parse(text))
    story, last = " ".join(whole[:-_MOST_SENTENCES]), whole[-_MOST_SENTENCES:]
    parts = [part for sentence in last for part in _apart_from_a_yes(sentence)]
    plain = [_plain_move(part, parse) for part in parts]
    if story:
        parts, plain = [story, *parts], ["tells", *plain]
    open_parts = [part for part, move in zip(parts, plain, strict=True) if move is None]
    rankings = iter(rank(open_parts) if rank and open_parts else [])
    return Moves(
        tuple(
            Sentence(part, move) if move else _judged(part, next(rankings, []), subject, parse(part))
            for part, move in zip(parts, plain, strict=True)
        )
    )


def _apart_from_a_yes(sentence: str) -> Iterator[str]:
    """There are two moves in "igen, de csak délután", and in "van fényképem, egyébként rendben"."""
    if cues.is_yes(sentence):
        yield sentence
        return
    first, *rest = _OPENING_CLAUSE.split(sentence, maxsplit=1)
    if rest and rest[0] and cues.is_yes(first) and (words(first) != ["ja"] or fold(rest[0]).startswith("csak")):
        yield first
        sentence = rest[0]
    before, _, last = sentence.rpartition(",")
    last = _OTHERWISE.sub("", last)
    yield from (before, last) if words(before) and cues.is_yes(last) else (sentence,)


def _plain_move(sentence: str, parse: Parser) -> str | None:
    if cues.is_yes(sentence):
        return "agrees"
    if cues.is_no(sentence):
        return "declines"
    if sentence.startswith("/"):
        return "gives"
    if len(words(sentence)) > _MOST_WORDS and not sentence.endswith("?"):
        return "tells"
    if cues.has("a_spare_contact", fold(sentence)) and any(item.kind in ("phone", "email") for item in parse(sentence)):
        return "adds_contact"  # taken for the main one, it would cost the subscriber their notices
    rest = words(blanked(sentence, parse(sentence)))
    if all(word.isdecimal() or word in ("a", "az", "es") for word in rest):
        return "ask_again" if "?" in sentence else "gives"
    return None


def _judged(text: str, ranking: Ranking, subject: str | None, entities: Sequence[Entity]) -> Sentence:
    folded, marked = fold(text), "?" in text
    subjects = {subject, *cues.matching("subject", folded), None} if subject else {None, *SUBJECT_OF.values()}
    worded = marked or cues.has("question", folded)
    may_ask = worded or all(entity.kind not in _PERSONAL for entity in entities)

    def weight(move: str) -> float:
        if move.startswith("ask_"):
            fits = may_ask and (worded or move not in _NEVER_UNMARKED)
        else:
            fits = not marked or move in _ALSO_MARKED
        return (1 if fits else _UNLIKELY) * (1 if SUBJECT_OF.get(move) in subjects else _UNLIKELY)

    chances = {move: chance * weight(move) for move, chance in ranking}
    total = sum(chances.values()) or 1
    asking = sum(chance for move, chance in chances.items() if move.startswith("ask_")) / total
    asks = may_ask and asking >= (0.3 if marked else 0.5 if worded else _SURE_WITHOUT_A_MARK)
    move = max((move for move in chances if move.startswith("ask_") == asks), key=chances.__getitem__, default=UNSURE)
    alike = next((family for family in _ALIKE if move in family), (move,))
    confidence = sum(chances.get(member, 0) for member in alike) / total
    if confidence < _SURER.get(move, _SURE) or (marked and not asks and move not in _ALSO_MARKED):
        move = UNSURE_QUESTION if marked or (asks and worded) else UNSURE
    elif move in VAGUE and not worded and confidence < _SURE_OF_A_VAGUE_ONE:
        move = UNSURE
    elif marked and move in ("vents", "corrects") and cues.has("a_sum", folded) and "hanem" not in folded:
        move = "ask_cost"  # "még én fizessek 5000-et??"
    elif marked and move == "vents" and any(entity.kind.endswith(("date", "days")) for entity in entities):
        move = "ask_when"  # "csak csütörtökön??"
    elif marked and move == "gives" and not entities:
        move = UNSURE_QUESTION
    elif move == "solved" and cues.has("came_back", folded):
        move = "tells"  # it is the fault that came back
    return Sentence(text, move, confidence)
