"""Accessor variety in the forms of Zhang and others (2013) and of Wu and others (2014)."""

import numpy as np
from numpy.typing import NDArray

from engine.features.accessor_variety import variety
from engine.features.counting import sides
from engine.features.layouts import at_both_ends, window_of_three
from engine.features.ngrams import Ngrams
from engine.features.statistics import Measure


def distinct_neighbours(ngrams: Ngrams, length: int, right: bool) -> NDArray[np.int64]:
    """The edge of a sentence is one neighbour, however often it is met."""
    return np.bincount(ngrams.neighbours(length, right)[0], minlength=len(ngrams[length].counts))


def _rounded(ngrams: Ngrams, length: int, right: bool) -> NDArray[np.float64]:
    distinct = np.maximum(distinct_neighbours(ngrams, length, right), 1)
    return np.asarray(1 + np.rint(np.log2(distinct)), np.float64)


def _lesser(ngrams: Ngrams, length: int) -> NDArray[np.float64]:
    lesser = np.minimum(variety(ngrams, length, False), variety(ngrams, length, True))
    return np.asarray(np.floor(np.log2(np.maximum(lesser, 1))), np.float64)


EACH_SIDE = sides("predecessors", "successors", _rounded)
"""Zhang's: each side on its own, as the nearest whole logarithm."""
EACH_SIDE_TEMPLATES = at_both_ends("predecessors", "successors", range(1, 5))

LESSER_SIDE: dict[str, Measure] = {"variety": _lesser}
"""Wu's: t where the lesser side lies from 2^t up to 2^(t+1), told to the first unit alone."""
LESSER_SIDE_LONGEST = 5
LESSER_SIDE_TEMPLATES = tuple(
    template
    for length in range(1, LESSER_SIDE_LONGEST + 1)
    for template in window_of_three(f"variety:{length}:0")
)
