"""Turning features into a sparse TF-IDF vector."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import compress, count
from typing import Any, Self

import numpy as np

from bot.nlu.features import GROUP_WEIGHTS, VECTOR_WEIGHT, Features

_GROUPS = {group: number for number, group in enumerate(GROUP_WEIGHTS)}
_WEIGHTS = np.array(list(GROUP_WEIGHTS.values()))
_FEW_EXAMPLES, _UNKNOWN = 1000, -1

Vector = tuple[Any, Any]  # columns and their values


class Vocabulary:
    def __init__(self, names: Sequence[str], idf: Any, vector_size: int) -> None:
        # Sorted hashes take a tenth of a dict's memory. They differ between processes, so a file stores the names.
        hashes = _hashes(names)
        self._columns = np.argsort(hashes).astype(np.int32)
        self._hashes, self._names = hashes[self._columns], "\0".join(names).encode()
        self.idf, self.vector_size, self.size = idf, vector_size, len(names) + vector_size
        self._groups = np.array([_GROUPS[name[0]] for name in names], np.uint8)

    @property
    def names(self) -> list[str]:
        return self._names.decode().split("\0")

    @classmethod
    def learn(cls, messages: Iterable[Features], least: int = 2) -> tuple[Self, list[Vector]]:
        """The vocabulary of these messages, and their vectors. Each of the millions of names is looked up only once."""
        numbers: dict[str, int] = defaultdict(count().__next__)
        numbered = [
            (np.fromiter(map(numbers.__getitem__, names), np.int32), beginnings, vector)
            for names, beginnings, vector in messages
        ]
        counts = np.bincount(np.concatenate([found for found, _, _ in numbered]))
        kept = counts >= (1 if len(numbered) < _FEW_EXAMPLES else least)
        idf = 1 + np.log((1 + len(numbered)) / (1 + counts[kept].astype(np.float32)))
        vocabulary = cls(list(compress(numbers, kept)), idf, max(len(vector) for _, _, vector in numbered))
        columns = np.where(kept, np.cumsum(kept) - 1, _UNKNOWN).astype(np.int32)
        return vocabulary, [vocabulary._weighted(columns[row[0]], *row[1:]) for row in numbered]

    def vector(self, features: Features) -> Vector:
        hashes = _hashes(features.names)
        places = np.minimum(np.searchsorted(self._hashes, hashes), len(self._hashes) - 1)
        columns = np.where(self._hashes[places] == hashes, self._columns[places], _UNKNOWN)
        return self._weighted(columns, features.beginnings, features.vector)

    def _weighted(self, columns: Any, beginnings: int, meaning: Any) -> Vector:
        """Unknown words shorten the vector, so that text on other subjects scores low."""
        columns = columns[columns != _UNKNOWN]
        values, groups = self.idf[columns], self._groups[columns]
        lengths = np.sqrt(np.bincount(groups, values * values, len(_WEIGHTS)))
        values = values * _WEIGHTS[groups] / lengths[groups]
        if self.vector_size and (length := np.linalg.norm(meaning)):
            columns = np.concatenate([columns, np.arange(len(self._columns), self.size, dtype=np.int32)])
            values = np.concatenate([values, meaning * VECTOR_WEIGHT / length])
        known = (1 + np.count_nonzero(groups == _GROUPS["b"])) / (1 + beginnings)
        return columns, (values * known / (np.linalg.norm(values) or 1)).astype(np.float32)


def _hashes(names: Sequence[str]) -> Any:
    return np.fromiter(map(hash, names), np.int64, len(names))
