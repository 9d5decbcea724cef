"""Training a network of one hidden layer on sparse rows.

scikit-learn's has no dropout, and updates all its millions of weights at every step; this one updates those it used.
"""

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import numpy as np
from scipy.sparse import csr_matrix

from bot.nlu.model import chances

_UNITS = 96
_EPOCHS, _LEAST_STEPS, _BATCH = 12, 200, 128
_FEATURE_DROPOUT, _UNIT_DROPOUT, _SMOOTHING = 0.6, 0.2, 0.05
_PRESENT = 2.5
_FEATURE_RATE, _LAYER_RATE = 0.03, 0.05


class Network(NamedTuple):
    hidden: Any
    hidden_bias: Any
    output: Any
    output_bias: Any


def fit_network(
    rows: Any,
    labels: Any,
    classes: int,
    progress: Callable[[float], None],
    *,
    heads: Sequence[int] = (0,),
    epochs: int = _EPOCHS,
    feature_dropout: float = _FEATURE_DROPOUT,
    width: int = _UNITS,
    rate: float = _FEATURE_RATE,
) -> Network:
    """Cross-entropy by Adagrad, at a rate that falls to nothing over the second half.

    The classes may answer several questions: `heads` has the first class of each, and `labels` a column for each.
    """
    random = np.random.default_rng(0)
    net = Network(
        random.standard_normal((rows.shape[1], width), np.float32) * 0.02,
        np.zeros(width, np.float32),
        random.standard_normal((width, classes), np.float32) / width**0.5,
        np.zeros(classes, np.float32),
    )
    feature_squares = np.full(rows.shape[1], 1e-8, np.float32)
    places = np.zeros(rows.shape[1], np.int32)
    layer_squares = [np.full_like(layer, 1e-8) for layer in net[1:]]
    sizes = np.diff([*heads, classes])
    smoothing = np.repeat(np.minimum(_SMOOTHING, 0.002 * sizes) if len(heads) > 1 else [_SMOOTHING], sizes)
    targets = np.zeros((len(labels), classes), np.float32)
    np.put_along_axis(targets, labels.reshape(len(labels), -1), 1, axis=1)
    targets = (targets * (1 - smoothing) + smoothing / np.repeat(sizes, sizes)).astype(np.float32)
    # A tag is absent nearly everywhere, so where it is present it counts for more. The first class of a head is "none".
    is_present = (labels.reshape(len(labels), -1) != heads) & (
        np.mean(labels.reshape(len(labels), -1) == heads, 0) > 0.5
    )
    emphasis = np.repeat(np.where(is_present & (len(heads) > 1), _PRESENT, 1), sizes, axis=1).astype(np.float32)
    starts = range(0, len(labels), _BATCH)
    epochs = max(epochs, _LEAST_STEPS // len(starts))

    def dropout(shape: Any, share: float) -> Any:
        return (random.random(shape, np.float32) > share) / np.float32(1 - share)

    for epoch in range(epochs):
        order, decay = random.permutation(len(labels)), min(1, 2 * (1 - epoch / epochs))
        shuffled = rows[order]
        shuffled.data *= dropout(shuffled.nnz, feature_dropout)
        shuffled.eliminate_zeros()
        for start in starts:
            batch = shuffled[start : start + _BATCH]
            units = np.maximum(batch @ net.hidden + net.hidden_bias, 0)
            units *= dropout(units.shape, _UNIT_DROPOUT)
            error = chances(units @ net.output + net.output_bias, heads, sizes) - targets[order[start : start + _BATCH]]
            error *= emphasis[order[start : start + _BATCH]]
            unit_error = (error @ net.output.T) * (units > 0)

            used = np.flatnonzero(np.bincount(batch.indices) > 0)
            places[used] = np.arange(len(used))
            renumbered = places[batch.indices]
            gradient = csr_matrix((batch.data, renumbered, batch.indptr), (len(units), len(used))).T @ unit_error
            feature_squares[used] += np.einsum("ij,ij->i", gradient, gradient) / width
            gradient *= (decay * rate / np.sqrt(feature_squares[used]))[:, None]
            net.hidden[used] -= gradient

            gradients = unit_error.sum(0), units.T @ error, error.sum(0)
            for layer, gradient, squares in zip(net[1:], gradients, layer_squares, strict=True):
                squares += gradient * gradient
                layer -= decay * _LAYER_RATE * gradient / np.sqrt(squares)
        progress((epoch + 1) / epochs)
    return net
