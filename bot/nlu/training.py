"""Fitting the classifier. Serving never imports this module, nor SciPy and scikit-learn with it."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from typing import Any

import numpy as np
from scipy.sparse import csr_matrix
from sklearn.svm import LinearSVC
from threadpoolctl import threadpool_limits

from bot.nlu import NluError
from bot.nlu.examples import Example
from bot.nlu.features import Features, features_of
from bot.nlu.model import Model, fingerprint
from bot.nlu.network import fit_network
from bot.nlu.pipeline import Reader
from bot.nlu.vocabulary import Vector, Vocabulary

_SVM_WEIGHT = 3  # its margins are about a third of the network's logits
_READING = 0.5  # of the time taken


def fit(examples: Sequence[Example], reader: Reader, progress: Callable[[float], None] = lambda done: None) -> Model:
    """Where two examples have the same words, the later one's intent is the one remembered."""
    intents = sorted({example.intent for example in examples})
    if len(intents) < 2:
        raise NluError("training needs examples of at least two intents")
    labels = np.array([intents.index(example.intent) for example in examples])
    taught: dict[str, int] = {}

    def read() -> Iterator[Features]:
        for row, clauses in enumerate(reader.clauses([example.text for example in examples])):
            if clauses:
                taught[fingerprint(clauses)] = int(labels[row])
            progress(_READING * row / len(examples))
            yield features_of(clauses)

    vocabulary, vectors = Vocabulary.learn(read())
    rows = _matrix(vectors, vocabulary.size)

    with threadpool_limits(1), ThreadPoolExecutor(1) as pool:  # the matrices are too small for BLAS's threads to pay
        svm = pool.submit(_fit_svm, rows.astype(float), labels)
        net = fit_network(rows, labels, len(intents), lambda done: progress(_READING + (1 - _READING) * done))
        linear, linear_bias = svm.result()

    weights = np.hstack([net.hidden, _SVM_WEIGHT * linear], dtype=np.float32)
    bias = np.concatenate([net.hidden_bias, net.output_bias + _SVM_WEIGHT * linear_bias], dtype=np.float32)
    return Model(intents, vocabulary, taught, *_in_bytes(weights), bias, net.output)


def fit_heads(
    rows: Iterable[tuple[Features, Mapping[str, str]]], progress: Callable[[float], None], *, least: int, **options: Any
) -> Model:
    """A network that answers several questions at once. Its classes are named "head=value"; no value is a class too."""
    answers: list[Mapping[str, str]] = []

    def read() -> Iterator[Features]:
        for features, labels in rows:
            answers.append(labels)
            yield features

    vocabulary, vectors = Vocabulary.learn(read(), least)
    names = sorted({head for labels in answers for head in labels})
    classes = sorted({f"{head}={labels.get(head, '')}" for labels in answers for head in names})
    index = {name: number for number, name in enumerate(classes)}
    heads = sorted(next(index[name] for name in classes if name.startswith(f"{head}=")) for head in names)
    table = np.array([[index[f"{head}={labels.get(head, '')}"] for head in names] for labels in answers])
    with threadpool_limits(1):
        net = fit_network(_matrix(vectors, vocabulary.size), table, len(classes), progress, heads=heads, **options)
    bias = np.concatenate([net.hidden_bias, net.output_bias])
    return Model(classes, vocabulary, {}, *_in_bytes(net.hidden), bias, net.output)


def _in_bytes(weights: Any) -> tuple[Any, Any]:
    scales = np.abs(weights).max(1) / 127
    weights /= scales[:, None]
    return weights.round().astype(np.int8, order="C"), scales


def _matrix(vectors: Sequence[Vector], width: int) -> Any:
    columns, values = zip(*vectors, strict=True)
    starts = np.cumsum([0, *map(len, columns)], dtype=np.int32)
    return csr_matrix((np.concatenate(values), np.concatenate(columns), starts), (len(vectors), width))


def _fit_svm(rows: Any, labels: Any) -> tuple[Any, Any]:
    svm = LinearSVC(C=0.7, multi_class="crammer_singer", tol=0.1, random_state=0).fit(rows, labels)
    if len(svm.classes_) == 2:  # scikit-learn then keeps only the difference of the two
        return svm.coef_.T * [-0.5, 0.5], svm.intercept_ * [-0.5, 0.5]
    return svm.coef_.T, svm.intercept_
