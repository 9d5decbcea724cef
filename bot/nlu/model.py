"""A trained classifier: a small network and a linear SVM whose scores are added. Plain arrays, so no pickle."""

import hashlib
import json
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import IO, Any, Self

import numpy as np

from bot.nlu import NluError
from bot.nlu.features import Features, features_of
from bot.nlu.reading import Clause
from bot.nlu.vocabulary import Vocabulary

TEMPERATURE = 1.05  # fitted by `python -m benchmarks.understanding cross-validate`
_TRUST_IN_AN_EXAMPLE = 0.9
_ARRAYS = ("weights", "scales", "bias", "output")


def fingerprint(clauses: Sequence[Clause]) -> str:
    words = " ".join(word.plain for clause in clauses for word in clause.words)
    return hashlib.blake2b(words.encode(), digest_size=8).hexdigest()


def chances(scores: Any, heads: Any, sizes: Any) -> Any:
    """The softmax within each head, along the last axis. `heads` has the first class of each."""
    powers = np.exp(scores - np.repeat(np.maximum.reduceat(scores, heads, -1), sizes, -1))
    return powers / np.repeat(np.add.reduceat(powers, heads, -1), sizes, -1)


@dataclass(frozen=True)
class Model:
    intents: list[str]
    vocabulary: Vocabulary
    taught: dict[str, int]  # the intent of each training example, by its fingerprint
    weights: Any  # a row of bytes for each feature: the network's hidden units, then the SVM's intents
    scales: Any  # what one step of each row is worth
    bias: Any
    output: Any  # from hidden units to intents

    def scores(self, clauses: Sequence[Clause]) -> Any:
        return self.scores_of(features_of(clauses))

    def scores_of(self, features: Features) -> Any:
        columns, values = self.vocabulary.vector(features)
        sums = self.bias.copy()  # a model without the SVM has no columns for it
        sums[: self.weights.shape[1]] += (values * self.scales[columns]) @ self.weights[columns].astype(np.float32)
        hidden, linear = sums[: len(self.output)], sums[len(self.output) :]
        return np.maximum(hidden, 0) @ self.output + linear

    def ranking(self, clauses: Sequence[Clause]) -> list[tuple[str, float]]:
        """Every intent with its probability, likeliest first."""
        scores = self.scores(clauses).astype(float) / TEMPERATURE
        shares = np.exp(scores - scores.max())
        shares /= shares.sum()
        if (taught := self.taught.get(fingerprint(clauses))) is not None:  # one example among thousands weighs little
            shares *= 1 - _TRUST_IN_AN_EXAMPLE
            shares[taught] += _TRUST_IN_AN_EXAMPLE
        return sorted(zip(self.intents, shares.tolist(), strict=True), key=lambda pair: -pair[1])

    def save(self, file: IO[bytes]) -> None:
        vocabulary = self.vocabulary
        header = json.dumps([self.intents, self.taught, vocabulary.names, vocabulary.vector_size])
        arrays = {name: getattr(self, name) for name in _ARRAYS}
        np.savez(file, header=np.frombuffer(header.encode(), np.uint8), idf=vocabulary.idf, **arrays)

    @classmethod
    def load(cls, path: Path) -> Self:
        try:
            with path.open("rb") as file, np.load(file, allow_pickle=False) as stored:
                intents, taught, names, vector_size = json.loads(stored["header"].tobytes())
                vocabulary = Vocabulary(names, stored["idf"], vector_size)
                return cls(intents, vocabulary, taught, *(stored[name] for name in _ARRAYS))
        except Exception as error:  # a damaged archive fails in a dozen ways, in zipfile, numpy and json
            raise NluError(f"{path}: not a usable model: {error}") from error
