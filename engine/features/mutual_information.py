"""Pointwise mutual information of a string's two parts, equal or not (Zhang and others, 2013)."""

import numpy as np
from numpy.typing import NDArray

from engine.features.counting import for_lengths
from engine.features.ngrams import Ngrams
from engine.features.statistics import Measure
from engine.features.templates import template

ZERO = 32
"""The bin of two independent parts. The bins below it are for parts that avoid each other."""


def mutual_information(ngrams: Ngrams, length: int, cut: int) -> NDArray[np.float64]:
    """In bits, between the first `cut` units of each string and the rest."""
    first = ngrams[cut].counts[ngrams.inside(length, 0, cut)]
    rest = ngrams[length - cut].counts[ngrams.inside(length, cut, length - cut)]
    return np.asarray(np.log2(ngrams[length].counts / first * max(ngrams.total, 1) / rest))


def _rounded(cut: int) -> Measure:
    return for_lengths(
        (cut + 1, cut + 2),
        lambda ngrams, length: ZERO + np.rint(mutual_information(ngrams, length, cut)),
    )


MEASURES = {"mutual1": _rounded(1), "mutual2": _rounded(2)}
"""By the length of the first part."""
TEMPLATES = tuple(
    template(f"mutual{first}:{first + second}:{first - 1}") for first in (1, 2) for second in (1, 2)
)
"""The splits 1+1, 1+2, 2+1 and 2+2, each read at the unit before the split."""
