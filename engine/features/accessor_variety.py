"""Accessor variety: how many different units stand beside a string (Feng and others, 2004)."""

import numpy as np
from numpy.typing import NDArray

from engine.features.ngrams import Ngrams


def variety(ngrams: Ngrams, length: int, right: bool) -> NDArray[np.float64]:
    """Each time that a string meets the edge of a clause counts as a neighbour of its own."""
    strings, at_break = ngrams.neighbours(length, right)
    weights = np.where(at_break, ngrams[length + 1].counts, 1)
    return np.asarray(np.bincount(strings, weights, len(ngrams[length].counts)), np.float64)
