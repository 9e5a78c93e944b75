"""Counts of every short string in a text: what all statistics of raw text are made from."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from engine.features.table import START, Keys, extend_all, number
from engine.progress import Progress
from engine.text.units import Units


@dataclass(frozen=True, eq=False)
class Level:
    """The distinct strings of one length, numbered from 0. Some run into the padding."""

    length: int
    numbers: NDArray[np.int32]
    """For each unit of the text, the string that begins there."""
    firsts: NDArray[np.int32]
    """For each string, where it first begins."""
    counts: NDArray[np.int32]
    keys: Keys
    real: NDArray[np.bool_]
    """For each string, whether it lies wholly inside a sentence."""


class Ngrams:
    """`ngrams[n]` is the level of strings of `n` units."""

    def __init__(self, units: Units, longest: int, progress: Progress | None = None) -> None:
        self.units = units
        self.total = int(np.count_nonzero(units.codes))
        self.breaks = units.breaks()
        self._levels: list[Level] = []
        keys = np.full(len(units.codes), START)
        real = np.ones(len(units.codes), np.bool_)
        for length, _ in (progress or Progress()).each(range(1, longest + 1)):
            codes = np.roll(units.codes, 1 - length)
            keys, real = extend_all(keys, codes), real & (codes != 0)
            numbers, firsts = number(keys)
            counts = np.bincount(numbers).astype(np.int32)
            self._levels.append(Level(length, numbers, firsts, counts, keys[firsts], real[firsts]))

    def __getitem__(self, length: int) -> Level:
        return self._levels[length - 1]

    def inside(self, length: int, skip: int, part: int) -> NDArray[np.int32]:
        """For each string of `length` units, the string of `part` units that is `skip` into it."""
        return self[part].numbers.take(self[length].firsts + skip, mode="wrap")

    def neighbours(self, length: int, right: bool) -> tuple[NDArray[np.int32], NDArray[np.bool_]]:
        """For each string one unit longer: the string that it extends on that side, and whether
        it does so with a break."""
        added = self[length + 1].firsts + (length if right else 0)
        extended = self.inside(length + 1, 0 if right else 1, length)
        return extended, self.breaks.take(added, mode="wrap")
