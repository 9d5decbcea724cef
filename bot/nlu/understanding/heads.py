"""Reading a model that answers several questions at once."""

from itertools import groupby

import numpy as np

from bot.nlu.features import Features
from bot.nlu.model import Model, chances

Chances = dict[str, float]  # by value; the empty one stands for none


class Heads:
    def __init__(self, model: Model) -> None:
        self.model, self.values, self._starts = model, dict[str, list[str]](), dict[str, int]()
        for head, group in groupby(enumerate(model.intents), lambda item: item[1].partition("=")[0]):
            numbers, names = zip(*group, strict=True)
            self.values[head], self._starts[head] = [name.partition("=")[2] for name in names], numbers[0]
        self._firsts = np.array(list(self._starts.values()))
        self._sizes = np.array([len(values) for values in self.values.values()])

    def __call__(self, features: Features) -> "Verdict":
        return Verdict(self, chances(self.model.scores_of(features), self._firsts, self._sizes).tolist())

    def of(self, head: str, shares: list[float]) -> Chances:
        start, values = self._starts.get(head, 0), self.values.get(head, [])
        return dict(zip(values, shares[start : start + len(values)], strict=True))


class Verdict:
    def __init__(self, heads: Heads | None = None, shares: list[float] | None = None) -> None:
        self._heads, self._shares = heads, shares or []

    def chances(self, head: str) -> Chances:
        return self._heads.of(head, self._shares) if self._heads else {}

    def tag(self, head: str, least: float = 0.5) -> str | None:
        found = {value: chance for value, chance in self.chances(head).items() if value and chance >= least}
        return max(found, key=found.__getitem__) if found else None

    def flag(self, head: str, least: float = 0.5) -> bool:
        return self.tag(head, least) is not None
