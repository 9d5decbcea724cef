"""What each possible value is for, judged by the words around it. data/roles/README.md lists the roles."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import takewhile

import numpy as np

from bot.nlu.entities import Entity
from bot.nlu.examples import Mark, Marked
from bot.nlu.features import Features
from bot.nlu.model import Model
from bot.nlu.parsed import Parsed, masked
from bot.nlu.pipeline import ANY_DAY, ANY_ID
from bot.nlu.reading import MARKS, Word
from bot.nlu.understanding.context import Context
from bot.nlu.understanding.heads import Chances, Heads
from bot.text import fold

PEOPLE = ("name", "contact_person", "new_holder")
PLACES = ("address", "new_address")
SUMS = ("amount", "billed", "expected", "monthly_fee", "list_fee")
DAYS = ("due_date", "start_date", "end_date", "ground_date", "reported_on", "repaired_on", "day")
LENGTHS = ("length", "later", "earlier", "longer", "shorter", "days_late", "days_out")
SERVICES = ("internet", "tv", "phone", "all", "fine")

_NUMBERS = ("customer_id", "ticket_number", "invoice", "contact", *SUMS, *PLACES, *DAYS, *LENGTHS)
# Each kind of candidate: its family, which shares what is learnt, and the roles that it can have.
_KINDS: dict[str, tuple[str, tuple[str, ...]]] = {
    "name": ("name", PEOPLE),
    "word": ("word", (*PEOPLE, *PLACES)),
    **dict.fromkeys(("address", "street", "house", "door"), ("place", (*PLACES, "home"))),
    **dict.fromkeys(("settlement", "county"), ("town", (*PLACES, "home", *PEOPLE))),
    **dict.fromkeys(("phone", "email"), ("contact", ("contact", "spare"))),
    **dict.fromkeys(("number", "customer_id", "amount"), ("number", _NUMBERS)),
    "invoice": ("invoice", ("invoice", "customer_id", *SUMS, "length")),
    "ticket_number": ("ticket", ("ticket_number", "invoice")),
    **dict.fromkeys(
        ("date", "start_date", "end_date", "due_date", "invalid_date"), ("date", (*DAYS, "length", "invoice"))
    ),
    **dict.fromkeys(("months", "days", "days_ago"), ("length", (*LENGTHS, "reported_on", "ground_date"))),
    "service": ("service", SERVICES),
}
_MOST_CANDIDATES, _NEAR, _FAR = 80, 5, 25
_EDGES = ("^", "$", "\n")


@dataclass(frozen=True, eq=False)
class Found:
    entity: Entity
    role: str  # empty if it is for nothing
    chances: Chances

    @property
    def confidence(self) -> float:
        return self.chances.get(self.role, 1)

    @property
    def family(self) -> str:
        return _KINDS[self.entity.kind][0]


class Roles:
    def __init__(self, model: Model) -> None:
        self._heads = Heads(model)

    def __call__(
        self, parsed: Parsed, candidates: Sequence[Entity], context_of: Callable[[Entity], Context]
    ) -> list[Found]:
        half = _MOST_CANDIDATES // 2
        candidates = [*candidates[:half], *candidates[half:][-half:]]
        found = []
        for entity, features in zip(candidates, _features(parsed, candidates, context_of), strict=True):
            scores = self._heads(features).chances("role")
            allowed = {role: scores.get(role, 0) for role in ("", "old", *_KINDS[entity.kind][1])}
            total = sum(allowed.values()) or 1
            found.append(
                Found(entity, max(allowed, key=allowed.__getitem__), {r: s / total for r, s in allowed.items()})
            )
        return found


def _features(
    parsed: Parsed, candidates: Sequence[Entity], context_of: Callable[[Entity], Context]
) -> Iterator[Features]:
    words = masked(parsed.words, [one for one in candidates if one.kind != "service"])
    places = {word.start: at for at, word in enumerate(words)}
    stems = [word.plain[:6] for word in words]
    families = [_KINDS[one.kind][0] for one in candidates]
    for number, (entity, family) in enumerate(zip(candidates, families, strict=True)):
        at, context = places.get(entity.start, 0), context_of(entity)
        left, right = [*stems[max(0, at - _FAR) : at][::-1], "^", "^"], [*stems[at + 1 : at + 1 + _FAR], "$", "$"]
        kin = [one for one, other in zip(candidates, families, strict=True) if other == family]
        part = next((part.kind for part in parsed.parts[:200] if part.start <= entity.start < part.end), "body")
        groups = {
            "S": _itself(parsed, entity),
            "L": _beside(left),
            "R": _beside(right),
            "C": [f"{side}{stem[:4]}" for side, near in (("<", left), (">", right)) for stem in _up_to(near, MARKS)],
            "W": [f"{side}{stem[:5]}" for side, near in (("<", left), (">", right)) for stem in _up_to(near, ".!?\n")]
            + ([f"~{stem}" for stem in stems[: 4 * _FAR]] if family == "name" else []),
            "N": [
                f"after {families[number - 1] if number else '^'}",
                f"before {families[number + 1] if number + 1 < len(families) else '$'}",
                f"{min(kin.index(entity), 2)} of {min(len(kin), 3)} {'last' if kin[-1] is entity else ''}",
                f"{min(kin.index(entity), 2)} of {min(len(kin), 3)} {context.case}",
                *_among(parsed, entity, kin),
            ],
            "X": [
                context.case, f"asked {context.asked}", f"{context.case} {context.asked}", part,
                f"{context.asked} {_size(words)}", f"{part} {left[0] in _EDGES} {right[0] in _EDGES}",
            ],
        }  # fmt: skip
        names = [f"{group}{kind} {name}" for group, found in groups.items() for name in found for kind in (family, "")]
        yield Features(list(dict.fromkeys(names)), 0, np.zeros(0, np.float32))


def _itself(parsed: Parsed, entity: Entity) -> list[str]:
    typed, value, kind = fold(parsed.typed(entity)).rstrip(". "), str(entity.value), entity.kind
    names = [kind, f"{kind} {entity in parsed.entities}"]
    if kind in ("service", "number", "amount", "months", "days") or kind.endswith("date"):
        names += [f"is {word[:5]}" for word in typed.split()[:3] if word.isalpha()]
    if kind == "service":
        names += [f"names {value}", f"word {typed[:12]}"]
    elif typed[-1:].isalpha():
        names += [f"ends {typed[-2:]}", f"ends {typed[-3:]}"]
    if value.isdigit():
        names += [f"{len(value)} digits", f"round {value.endswith('0')}"]
    if kind == "name":
        names += [f"firm {value.endswith('.')}", f"married {'né' in value}"]
    return names + ([f"town {',' in value}"] if kind == "address" else [])


def _beside(stems: list[str]) -> list[str]:
    near = [*[stem for stem in stems[: 2 * _NEAR] if stem not in ("a", "az", *MARKS)][:_NEAR], "", ""]
    return [
        f"0 {stems[0]}", f"0 {stems[0]} {stems[1]}", f"1 {near[0]}", f"1 {near[0][:4]}", f"2 {near[1][:5]}",
        f"1 {near[0][:4]} {near[1][:4]}", *(stem[:5] for stem in near if stem),
    ]  # fmt: skip


def _up_to(stems: list[str], marks: str) -> Iterator[str]:
    return takewhile(lambda stem: stem not in marks, stems)


def _among(parsed: Parsed, entity: Entity, kin: Sequence[Entity]) -> list[str]:
    """Which of two sums is the larger, and whether a firm is named beside a person."""
    if entity.kind == "name":
        return [f"beside a firm {any(str(one.value).endswith('.') for one in kin if one is not entity)}"]
    sums = [int(one.value) for one in kin if str(one.value).isdigit() and 3 <= len(str(one.value)) <= 5]
    if len(sums) < 2 or not str(entity.value).isdigit():
        return []
    return [f"of {min(len(sums), 3)} sums {int(entity.value) == max(sums)} {int(entity.value) == min(sums)}"]


def _size(words: Sequence[Word]) -> int:
    return min(sum(word.plain[0].isalpha() for word in words[:20]).bit_length(), 4)


def role_marked(entity: Entity, marks: Sequence[Mark]) -> str | None:
    """None if the example gives it a role that its kind cannot have: a parser has misread it."""
    labels = [mark.label for mark in marks if mark.start < entity.end and entity.start < mark.end]
    return next((label for label in labels or [""] if label in ("", "old", *_KINDS[entity.kind][1])), None)


def parsed_example(example: Marked) -> tuple[Parsed, Context]:
    context = Context(example.metadata.get("case", "none"), example.metadata.get("asked", "none"))
    return Parsed.of(example.text, ANY_DAY, ANY_ID, context.parsed_field), context


def fit_roles(examples: Sequence[Marked], progress: Callable[[float], None]) -> Model:
    from bot.nlu.training import fit_heads

    def rows(example: Marked) -> Iterator[tuple[Features, dict[str, str]]]:
        parsed, context = parsed_example(example)
        candidates = parsed.candidates
        for entity, features in zip(candidates, _features(parsed, candidates, lambda _: context), strict=True):
            if (role := role_marked(entity, example.marks)) is not None:
                yield features, {"role": role}

    return fit_heads(
        (row for example in examples for row in rows(example)),
        progress,
        least=2,
        epochs=14,
        feature_dropout=0.3,
        width=64,
    )
