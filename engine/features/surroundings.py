"""Statistics of the two units around a unit, C-1 and C1, which make no string of their own."""

import numpy as np
from numpy.typing import NDArray

from engine.compiled import kernel
from engine.features.ngrams import Level
from engine.features.table import Keys, extend, extend_all, find, number
from engine.text.units import Units

_AROUND = np.uint64(0xA20D0C0DE5)
"""Begins these keys, so that they can share a table with those of strings."""


def surroundings(text: Units) -> Level:
    """The distinct pairs, as a level whose numbers stand at the unit in the middle."""
    before, after = np.roll(text.codes, 1), np.roll(text.codes, -1)
    keys = extend_all(extend_all(_AROUND, before), after)
    numbers, firsts = number(keys)
    counts = np.bincount(numbers).astype(np.int32)
    real = (before[firsts] != 0) & (after[firsts] != 0)
    return Level(2, numbers, firsts, counts, keys[firsts], real)


@kernel
def fill_surroundings(
    codes: NDArray[np.int32],
    slots: Keys,
    values: NDArray[np.uint8],
    measure: int,
    column: NDArray[np.int32],
) -> None:
    for at in range(1, len(codes) - 1):
        if codes[at - 1] and codes[at + 1]:
            key = extend(extend(_AROUND, codes[at - 1]), codes[at + 1])
            column[at] = values[find(slots, key), measure]
