"""Long sentences for training, put together from short examples, so that their labels are exact.

People ramble, above all on the phone, and a classifier that has seen only short sentences loses the one telling word.
"""

import random
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from bot.nlu.reading import MARKS, Word


class Labelled(NamedTuple):
    words: list[Word]
    labels: dict[str, str]  # by head


_PADDING = ("tells", "tells", "tells", "gives", "gives", "greets", "thanks", "notes", "vents", "begins")
_JOINTS = (",", ",", ",", "es", "mert", "hat", "szoval", "ugyhogy", "de")


def composed(examples: Sequence[Labelled], count: int, dice: random.Random) -> Iterator[Labelled]:
    """Each has one or two tagged parts among untagged ones. A rare tag is drawn as often as a common one."""
    by_tag, padding = defaultdict(list), defaultdict(list)
    for example in examples:
        move, tags = example.labels["move"], example.labels.keys() - {"move"}
        if not tags:
            padding[move].append(example)
        elif move in ("tells", "requests", "gives") and "joint" not in tags:
            for head in sorted(tags):
                by_tag[f"{head}={example.labels[head]}"].append(example)
    if not by_tag or not all(padding[move] for move in _PADDING):
        return
    groups = list(by_tag.values())
    weights = [len(group) ** 0.5 for group in groups]
    for _ in range(count):
        parts = [dice.choice(group) for group in dice.choices(groups, weights, k=dice.choice((0, 1, 1, 1, 1, 2, 2)))]
        labels: dict[str, str] = {}
        for part in sorted(parts, key=lambda part: part.labels["move"] == "requests"):
            if any(
                labels.get(head, value) != value for head, value in part.labels.items() if head not in ("move", "topic")
            ):
                parts.remove(part)
            else:
                labels |= part.labels
        parts += [dice.choice(padding[dice.choice(_PADDING)]) for _ in range(dice.randint(1, 3))]
        if labels.get("move") != "requests":
            parts.append(dice.choice(padding["tells"]))
            labels["move"] = "tells"
        dice.shuffle(parts)
        yield Labelled(_joined(parts, dice), labels)


def _joined(parts: Sequence[Labelled], dice: random.Random) -> list[Word]:
    is_spoken, words = dice.random() < 0.4, list[Word]()
    for part in parts:
        words += [Word(dice.choice(_JOINTS), 0, 0)] if words else []
        words += [word for word in part.words if word.plain not in MARKS or word.plain == ","]
    return [word for word in words if word.plain != ","] if is_spoken else words
