"""How readily a string stands beside punctuation (Zhang and others, 2013)."""

import numpy as np
from numpy.typing import NDArray

from engine.features.counting import sides
from engine.features.layouts import at_both_ends
from engine.features.ngrams import Ngrams


def punctuation_rate(ngrams: Ngrams, length: int, right: bool) -> NDArray[np.float64]:
    """The times that a string meets the edge of a clause on that side, over its probability."""
    strings, at_break = ngrams.neighbours(length, right)
    counts = ngrams[length].counts
    beside = np.bincount(strings, ngrams[length + 1].counts * at_break, len(counts))
    return np.asarray(beside * ngrams.total / counts, np.float64)


def _binned(ngrams: Ngrams, length: int, right: bool) -> NDArray[np.float64]:
    return 1 + np.rint(np.log2(1 + punctuation_rate(ngrams, length, right)))


MEASURES = sides("opening", "closing", _binned)
TEMPLATES = at_both_ends("opening", "closing", range(1, 5))
