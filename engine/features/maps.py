"""Self-organising maps of bigrams, one by what precedes them and one by what follows.

As in the semantic maps of Ritter and Kohonen, every character has a random code, and a bigram is
the mean code of its neighbours. Bigrams that keep like company land on nearby neurons.
"""

import numpy as np
from numpy.typing import NDArray

from engine.features.counting import tabled
from engine.features.ngrams import Ngrams
from engine.features.statistics import Statistics
from engine.features.templates import template
from engine.progress import Progress
from engine.text.units import Units

Vectors = NDArray[np.float32]

DIMENSIONS = 64
EPOCHS = 15
LEAST = 3
"""A rarer bigram has too few neighbours to be placed."""
ERROR_STEPS = 10

_MOST_TRAINED = 20_000
"""The maps are fitted to this many of the commonest bigrams; the rest are only placed."""
_PLACED_AT_A_TIME = 20_000
_SIDES = ("before", "after")
_NAMES = tuple(f"{part}_{side}" for side in _SIDES for part in ("row", "column", "error"))

TEMPLATES = tuple(
    template(parts, window=window)
    for side, window in zip(_SIDES, ((-1, 0), (1, 2)), strict=True)
    for parts in (f"row_{side}:2:0 column_{side}:2:0", f"error_{side}:2:0")
)
"""The map of what precedes speaks of a bigram's left edge, and the other of its right edge."""


def context_vectors(
    ngrams: Ngrams, bigrams: NDArray[np.intp], right: bool, codes: Vectors
) -> Vectors:
    """Of length one, for the given bigrams. `codes` has a row for each distinct unit."""
    owners = ngrams.neighbours(2, right)[0]
    neighbours, counts = ngrams.inside(3, 2 if right else 0, 1), ngrams[3].counts
    places = np.full(len(ngrams[2].counts), -1)
    places[bigrams] = np.arange(len(bigrams))
    wanted = places[owners] >= 0
    rows, neighbours, counts = places[owners[wanted]], neighbours[wanted], counts[wanted]
    sums = [np.bincount(rows, code[neighbours] * counts, len(bigrams)) for code in codes.T]
    vectors = np.stack(sums, axis=1).astype(np.float32)
    return np.asarray(vectors / np.linalg.norm(vectors, axis=1, keepdims=True).clip(1e-9))


def nearest(vectors: Vectors, neurons: Vectors) -> tuple[NDArray[np.intp], Vectors]:
    """Each vector's neuron, and its distance from it: the quantisation error."""
    winners = np.empty(len(vectors), np.intp)
    halves = (neurons**2).sum(axis=1) / 2
    for first in range(0, len(vectors), _PLACED_AT_A_TIME):
        part = slice(first, first + _PLACED_AT_A_TIME)
        winners[part] = (vectors[part] @ neurons.T - halves).argmax(axis=1)
    return winners, np.linalg.norm(vectors - neurons[winners], axis=1)


def organised(
    vectors: Vectors, shape: tuple[int, int], random: np.random.Generator, progress: Progress
) -> Vectors:
    """Kohonen's batch map, row by row: each neuron becomes the mean of the vectors that it and its
    neighbours won, while the neighbourhood shrinks."""
    grid = np.indices(shape).reshape(2, -1).T
    apart = ((grid[:, None] - grid) ** 2).sum(axis=2)
    neurons = vectors[random.integers(len(vectors), size=len(grid))]
    for radius, _ in progress.each(np.geomspace(max(shape) / 2, 0.4, EPOCHS).tolist()):
        winners = nearest(vectors, neurons)[0]
        sums = np.stack([np.bincount(winners, part, len(grid)) for part in vectors.T], axis=1)
        pull = np.exp(-apart / (2 * radius**2)) + 1e-12
        won = pull @ np.bincount(winners, minlength=len(grid))
        neurons = (pull @ sums / won[:, None]).astype(np.float32)
    return neurons


def statistics_of(text: Units, shape: tuple[int, int], seed: int, progress: Progress) -> Statistics:
    """Coordinates and error count from 1, and are 0 for a bigram that is on no map."""
    ngrams, random = Ngrams(text, 3, progress.part(0, 0.2)), np.random.default_rng(seed)
    singles, level = ngrams[1], ngrams[2]
    bigrams = np.flatnonzero(level.real & (level.counts >= LEAST))
    bigrams = bigrams[np.argsort(-level.counts[bigrams], kind="stable")]
    codes = random.standard_normal((len(singles.keys), DIMENSIONS), np.float32)
    bins = np.zeros((len(bigrams), len(_NAMES)))
    for side, part in progress.part(0.2, 1).each(range(2 if len(bigrams) else 0)):
        vectors = context_vectors(ngrams, bigrams, bool(side), codes)
        winners, errors = nearest(vectors, organised(vectors[:_MOST_TRAINED], shape, random, part))
        placed = *np.unravel_index(winners, shape), np.floor(errors * ERROR_STEPS)
        bins[:, 3 * side : 3 * side + 3] = 1 + np.stack(placed, axis=1)
    beginnings = singles.keys, np.zeros((len(singles.keys), 0))
    return tabled(_NAMES, beginnings, (level.keys[bigrams], bins))
