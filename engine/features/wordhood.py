"""How much a string behaves like a word: free at its ends, and bound inside.

Both are ratios, so they mean much the same in a short text and a long one. That lets Adapt merge
the measures of a new text into a model's by keeping the larger of each.
"""

import numpy as np
from numpy.typing import NDArray

from engine.features.counting import sides
from engine.features.ngrams import Ngrams
from engine.features.templates import Template, template

_BOND_STEPS = (0.1, 0.5, 1.0, 2.0, 3.0, 4.5, 6.0, 8.0)


def freedom(ngrams: Ngrams, length: int, right: bool) -> NDArray[np.float64]:
    """The entropy of a string's neighbour in bits. No two edges of a clause count as the same."""
    strings, at_break = ngrams.neighbours(length, right)
    longer, counts = ngrams[length + 1].counts, ngrams[length].counts
    repeated = np.bincount(strings, np.where(at_break, 0, longer * np.log2(longer)), len(counts))
    return np.asarray(np.maximum(np.log2(counts) - repeated / counts, 0), np.float64)


def surprise(ngrams: Ngrams, length: int, right: bool) -> NDArray[np.float64]:
    """In bits, of the string's last or first unit, given the rest of it."""
    if length == 1:
        return np.zeros(len(ngrams[1].counts))
    rest = ngrams[length - 1].counts[ngrams.inside(length, 0 if right else 1, length - 1)]
    return np.asarray(np.log2(rest / ngrams[length].counts), np.float64)


WORDHOOD = {
    **sides("free_left", "free_right", lambda *string: np.floor(freedom(*string) + 1.5)),
    **sides("first", "last", lambda *string: 1 + np.digitize(surprise(*string), _BOND_STEPS)),
}


def wordhood_templates(lengths: range) -> tuple[Template, ...]:
    """Both sides of a measure together, around the first and the last gap of each string."""
    return tuple(
        template(f"{left}:{length}:{shift} {right}:{length}:{shift}")
        for left, right in (("free_left", "free_right"), ("first", "last"))
        for length in lengths
        for shift in sorted({0, length - 2})
    )
