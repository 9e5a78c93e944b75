"""Accessor variety: how many different units stand beside a string (Feng and others, 2004)."""

import numpy as np
from numpy.typing import NDArray

from engine.features.ngrams import Ngrams
from engine.features.statistics import Measure


def variety(ngrams: Ngrams, length: int, right: bool) -> NDArray[np.float64]:
    """Each time that a string meets the edge of a clause counts as a neighbour of its own."""
    strings, at_break = ngrams.neighbours(length, right)
    weights = np.where(at_break, ngrams[length + 1].counts, 1)
    return np.asarray(np.bincount(strings, weights, len(ngrams[length].counts)), np.float64)


def _binned(right: bool) -> Measure:
    def measure(ngrams: Ngrams, length: int) -> NDArray[np.float64]:
        return 1 + np.floor(np.log2(np.maximum(variety(ngrams, length, right), 1)))

    return measure


VARIETY: dict[str, Measure] = {"left": _binned(right=False), "right": _binned(right=True)}
"""One more than the whole part of the binary logarithm."""
