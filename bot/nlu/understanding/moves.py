"""What each sentence does, judged with the context. data/moves/README.md lists the moves and their tags."""

import random
from bisect import bisect_left
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from bot.nlu.concepts import concepts_of
from bot.nlu.entities.lexicon import says_nothing
from bot.nlu.examples import Marked
from bot.nlu.features import CONDITIONS, Features, features_of
from bot.nlu.model import Model, fingerprint
from bot.nlu.parsed import Parsed, masked
from bot.nlu.pipeline import ANY_DAY, ANY_ID
from bot.nlu.reading import MARKS, Clause, Word, grouped
from bot.nlu.sentences import sentence_spans
from bot.nlu.understanding.composing import Labelled, composed
from bot.nlu.understanding.context import Context
from bot.nlu.understanding.heads import Chances, Heads, Verdict

UNSURE = "unsure"
YES = ("agrees", "goes_ahead")
COURTESIES = ("greets", "thanks", "parts")
VAGUE = ("ask_staff", "ask_meaning", "ask_whose", "ask_why", "ask_again")  # they have no answer of their own

_SURE = 0.35
# A wrong one of these files, drops or orders something.
_SURER = dict.fromkeys((*YES, "drops", "withdraws", "solved", "orders_urgent", "wants_person"), 0.55)
_ALIKE = (YES, ("tells", "notes", "requests"), ("drops", "hesitates", "withdraws", "solved"), COURTESIES)
_MOST_SENTENCES, _MOST_JOINTS, _BRIEF = 40, 3, 4
_TRUST_IN_AN_EXAMPLE = 0.8
_FIGURES = ("_amount", "_invoice")


@dataclass(frozen=True, eq=False)
class Sentence:
    start: int
    end: int
    words: Sequence[Word]  # masked
    move: str
    confidence: float
    moves: Chances
    tags: Verdict

    @property
    def joint(self) -> str | None:
        """Whether it brings a matter in beside the one at hand, or in its place."""
        says_too = (
            self.move == "requests"
            and not self.supposes
            and any(word.plain == "is" and before.plain != "nem" for before, word in pairwise(self.words))
        )
        return self.tags.tag("joint") or ("also" if says_too and self.substance < 12 else None)

    @property
    def supposes(self) -> bool:
        """ "Ha nem megy a net, hívjanak" does not say that it is down."""
        return any(word.plain in ("ha", "hogyha", "kulonben", "amennyiben") for word in self.words)

    @property
    def asks(self) -> bool:
        return self.move.startswith("ask_")

    @property
    def marked(self) -> bool:
        return any(word.plain == "?" for word in self.words[-3:])

    @property
    def substance(self) -> int:
        return substance(self.words)

    def chance(self, *moves: str) -> float:
        return sum(self.moves.get(move, 0) for move in moves)


def substance(words: Sequence[Word]) -> int:
    """How many of the words say something about the matter."""
    return sum(word.plain in _FIGURES or (word.plain[0].isalpha() and not says_nothing(word.plain)) for word in words)


class Moves:
    def __init__(self, model: Model) -> None:
        self._heads = Heads(model)

    def __call__(self, parsed: Parsed, context: Context) -> list[Sentence]:
        """Those of a letter's subject and body."""
        words = masked(parsed.words, parsed.entities)
        starts, found = [word.start for word in words], list[Sentence]()
        for start, end in sentence_spans(parsed.text, parsed.entities):
            for part in parsed.parts[max(0, bisect_left(parsed.parts, start, key=lambda part: part.end) - 1) :][:4]:
                inside = words[bisect_left(starts, max(start, part.start)) : bisect_left(starts, min(end, part.end))]
                if part.kind not in ("subject", "body") or all(word.plain in MARKS for word in inside):
                    continue
                if len(found) < _MOST_SENTENCES:
                    found += self._apart(inside, context)
                else:
                    found.append(Sentence(inside[0].start, inside[-1].end, inside, "tells", 1, {}, Verdict()))
        return found

    def ranked(self, sentences: Sequence[str]) -> list[list[tuple[str, float]]]:
        """For each sentence by itself, every move with its probability."""
        parsed = (Parsed.of(text, ANY_DAY, ANY_ID, loosely=False) for text in sentences)
        judged = (self.judge(masked(one.words, one.entities) or [Word("0", 0, 0)], Context()) for one in parsed)
        return [sorted(one.moves.items(), key=lambda pair: -pair[1]) for one in judged]

    def _apart(self, words: Sequence[Word], context: Context) -> Iterator[Sentence]:
        """There are two moves in "igen, de csak délután", and in "nincs net, meddig vannak nyitva?"."""
        joints = [
            at
            for at in range(1, len(words))
            if words[at].plain not in MARKS and (words[at - 1].plain == "," or words[at].plain in ("de", "es"))
        ]
        whole = self.judge(words, context)
        is_brief = len(words) <= 2 * _BRIEF and all(words[at].plain != "de" for at in joints)
        if not joints or (whole.move in (*YES, *COURTESIES) and is_brief and whole.confidence > 0.9):
            yield whole
            return
        if joints[0] <= _BRIEF and words[0].plain not in CONDITIONS:  # "ha igent mondok, …" is no yes
            first = self.judge(words[: joints[0]], context)
            if (
                first.move in ("agrees", "declines", "greets", "thanks")
                and first.confidence >= 0.8
                and not (whole.marked and words[joints[0]].plain == "ha")
            ):
                yield first
                yield from self._apart(words[joints[0] :], context)
                return
        if context.asked == "confirm" and len(words) - joints[-1] <= _BRIEF + 1:
            last = self.judge(words[joints[-1] :], context)
            if last.move in YES and last.confidence >= 0.8:
                yield from (self.judge(words[: joints[-1]], context), last)
                return
        if words[0].plain not in (*CONDITIONS, "amig", "hogyha") and (whole.marked or _enquires(words)):
            for at in joints[-_MOST_JOINTS:]:
                before, after = self.judge(words[:at], context), self.judge(words[at:], context)
                asks_two = (
                    words[at].plain == "es" and before.asks and before.confidence >= 0.6 and before.move != after.move
                )
                if after.asks and after.confidence >= 0.6 and (_states(before) or asks_two):
                    yield from (before, after)
                    return
        yield whole

    def judge(self, words: Sequence[Word], context: Context) -> Sentence:
        start, end, marked = words[0].start, words[-1].end, any(word.plain == "?" for word in words[-3:])
        if not any(word.plain[0].isalpha() for word in words):
            move = "ask_again" if marked and context.asked in ("none", "filed", "confirm") else "gives"
            return Sentence(start, end, words, move, 1, {move: 1}, Verdict())
        clauses = grouped(words)
        verdict = self._heads(_features(clauses, context.case, context.asked))
        moves = verdict.chances("move")
        if len(words) <= _BRIEF and (taught := self._heads.model.taught.get(_key(clauses, marked))) is not None:
            moves = {move: chance * (1 - _TRUST_IN_AN_EXAMPLE) for move, chance in moves.items()}
            moves[self._heads.model.intents[taught].partition("=")[2]] += _TRUST_IN_AN_EXAMPLE
        asks = sum(chance for move, chance in moves.items() if move.startswith("ask_")) >= (0.25 if marked else 0.6)
        move = max((move for move in moves if move.startswith("ask_") == asks), key=moves.__getitem__, default=UNSURE)
        if move == "ask_staff" and moves[move] < _SURE:  # a guess is owned up to, and the question kept for staff
            likely = [
                other for other in moves if other.startswith("ask_") and other not in VAGUE and moves[other] >= 0.2
            ]
            move = max(likely, key=moves.__getitem__, default=move)
        sentence = Sentence(start, end, words, move, 0, moves, verdict)
        confidence = sentence.chance(*next((family for family in _ALIKE if move in family), (move,)))
        if confidence < _SURER.get(move, _SURE) or (marked and move in YES):
            move = (move if confidence >= 0.2 else "ask_staff") if asks and marked else UNSURE
        elif move in VAGUE and not marked and confidence < 0.8:
            move = UNSURE
        return replace(sentence, move=move, confidence=confidence)


def _enquires(words: Sequence[Word]) -> bool:
    return any(concept in ("#question", "#enquire") for word in words for concept in concepts_of(word.plain))


def _states(sentence: Sentence) -> bool:
    return sentence.chance("tells", "requests", "gives", "corrects", "notes", "lacks", *YES) >= 0.75


def _key(clauses: Sequence[Clause], marked: bool) -> str:
    return fingerprint(clauses) + "?" * marked


def _features(clauses: Sequence[Clause], case: str, asked: str) -> Features:
    features = features_of(clauses)
    words = [word.plain[:5] for clause in clauses for word in clause.words]
    in_context = dict.fromkeys(f"x{asked} {word}" for word in words) if len(words) <= 3 * _BRIEF else ()
    return features._replace(names=[*features.names, f"x{asked}", *in_context, f"y{case}", f"y{case} {asked}"])


def fit_moves(examples: Sequence[Marked], progress: Callable[[float], None]) -> Model:
    from bot.nlu.training import fit_heads

    dice, taught, anywhere = random.Random(0), dict[str, str | None](), list[Labelled]()
    contexts = [(one.metadata["case"], one.metadata["asked"]) for one in examples if "asked" in one.metadata]
    contexts += [("none", "none")] * (len(contexts) // 3 + 1)

    def rows() -> Iterator[tuple[Features, dict[str, str]]]:
        for number, example in enumerate(examples):
            tags = dict(example.metadata)
            context = Context(tags.pop("case", "none"), tags.pop("asked", "any"))
            parsed = Parsed.of(example.text, ANY_DAY, ANY_ID, context.parsed_field, loosely=False)
            words = masked(parsed.words, parsed.entities)
            if not (clauses := grouped(words)):
                continue
            labels = dict.fromkeys(tags.pop("flags", ()), "yes") | tags | {"move": example.intent}
            if len(words) <= _BRIEF:  # one example among thousands weighs little, so these are also looked up
                key = _key(clauses, "?" in example.text)
                is_sure = context.asked == "any" and taught.get(key, example.intent) == example.intent
                taught[key] = example.intent if is_sure or taught.get(key) == example.intent else None
            if context.asked in ("any", "none"):
                anywhere.append(Labelled(words, labels))
            progress(number / len(examples) / 2)
            yield (
                _features(
                    clauses, *(dice.choice(contexts) if context.asked == "any" else (context.case, context.asked))
                ),
                labels,
            )
        for words, labels in composed(anywhere, len(anywhere) // 3, dice):
            yield _features(grouped(words), *dice.choice([("none", "none"), dice.choice(contexts)])), labels

    model = fit_heads(rows(), lambda done: progress((1 + done) / 2), least=6, width=128, rate=0.07, feature_dropout=0.5)
    return replace(model, taught={key: model.intents.index(f"move={move}") for key, move in taught.items() if move})
