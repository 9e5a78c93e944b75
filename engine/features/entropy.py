"""How hard it is to guess what stands beside a string, and how rare the string is."""

import numpy as np
from numpy.typing import NDArray

from engine.features.counting import for_lengths, sides
from engine.features.layouts import at_both_ends, window_of_three
from engine.features.ngrams import Ngrams
from engine.features.templates import template

_CONDITIONAL_STEPS = (1.0, 2.0, 3.5, 5.0, 7.0)
"""The bins of Gao and Vogel (2010), in bits."""


def entropy(ngrams: Ngrams, length: int, right: bool) -> NDArray[np.float64]:
    """In bits, of the unit on that side of each string."""
    strings, counts = ngrams.neighbours(length, right)[0], ngrams[length].counts
    shares = ngrams[length + 1].counts / counts[strings]
    return np.asarray(np.bincount(strings, -shares * np.log2(shares), len(counts)), np.float64)


def self_information(ngrams: Ngrams, length: int) -> NDArray[np.float64]:
    return np.asarray(np.log2(max(ngrams.total, 1) / ngrams[length].counts), np.float64)


def _stepped(ngrams: Ngrams, length: int, right: bool) -> NDArray[np.intp]:
    return 1 + np.digitize(entropy(ngrams, length, right), _CONDITIONAL_STEPS)


def _half_bits(ngrams: Ngrams, length: int, right: bool) -> NDArray[np.float64]:
    return 1 + np.rint(2 * entropy(ngrams, length, right))


CONDITIONAL = {
    name: for_lengths((1,), measure)
    for name, measure in sides("backward", "forward", _stepped).items()
}
"""Of single characters (Wu and others, 2014)."""
CONDITIONAL_TEMPLATES = (*window_of_three("backward:1:0"), *window_of_three("forward:1:0"))

BRANCHING = {
    **sides("preceding", "following", _half_bits),
    "rarity": lambda ngrams, length: 1 + np.rint(self_information(ngrams, length)),
}
"""Of strings of up to four units, as the paper on self-organising maps has them."""
BRANCHING_TEMPLATES = (
    *at_both_ends("preceding", "following", range(2, 5)),
    *(template(f"rarity:{length}:0") for length in range(1, 5)),
    *(template(f"rarity:{length}:{length - 1}", window=(0, 1)) for length in (3, 4)),
)
