"""Statistics of raw text as a model keeps them: for each string, one byte for each measure."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from engine.compiled import kernel, prefetch
from engine.features.ngrams import Ngrams
from engine.features.table import AHEAD, Keys, Table, find, first_units, lengthen

Measure = Callable[[Ngrams, int], NDArray[Any]]
"""Gives a bin from 0 to 255 for each string of a length. A string that is not kept reads as 0."""


@dataclass(frozen=True, eq=False)
class Statistics:
    names: tuple[str, ...]
    table: Table
    """With any string it holds all the beginnings of that string."""

    @cached_property
    def largest(self) -> int:
        return int(self.table.values.max(initial=0))

    @classmethod
    def none(cls) -> Statistics:
        return cls((), Table.empty((0, np.uint8)))

    @classmethod
    def measured(
        cls, ngrams: Ngrams, measures: Mapping[str, Measure], longest: int, least: int = 2
    ) -> Statistics:
        """The measures of each string of up to `longest` units that occurs `least` times."""
        keys, values = [], []
        for length in range(1, longest + 1):
            level = ngrams[length]
            kept = np.flatnonzero(level.real & (level.counts >= least))
            keys.append(level.keys[kept])
            bins = [measure(ngrams, length)[kept] for measure in measures.values()]
            values.append(np.clip(np.stack(bins, axis=1), 0, 255).astype(np.uint8))
        table = Table.empty((len(measures), np.uint8))
        return cls(tuple(measures), table.with_rows(np.concatenate(keys), np.concatenate(values)))

    def merged(self, other: Statistics, combine: Callable[..., Any] = np.maximum) -> Statistics:
        """These statistics, combined with the other's for each string that the other has.

        Measures that only the other has are added.
        """
        names = self.names + tuple(name for name in other.names if name not in self.names)
        wider = np.pad(self.table.values, ((0, 0), (0, len(names) - len(self.names))))
        table, rows = Table(self.table.keys, self.table.slots, (wider,)).grown(other.table.keys[1:])
        for theirs, name in enumerate(other.names):
            column = table.values[:, names.index(name)]
            column[rows] = combine(column[rows], other.table.values[1:, theirs])
        return Statistics(names, table)


@kernel
def fill_statistics(
    codes: NDArray[np.int32],
    slots: Keys,
    values: NDArray[np.uint8],
    wanted: NDArray[np.int64],
    columns: NDArray[np.int32],
) -> None:
    """Each of `wanted` is a length, a measure, a column and how far into the string its bin goes.

    They come shortest first, and their columns are all zeros.
    """
    starts, keys, rows = first_units(codes)
    count, length = len(starts), 1
    if wanted[0, 0] == 1:
        for at in range(count):
            rows[at] = find(slots, keys[at])
    width = values.shape[1]
    found = np.empty((width, count), np.uint8)
    for want in range(len(wanted)):
        if want == 0 or length < wanted[want, 0]:
            while length < wanted[want, 0]:
                length += 1
                count = lengthen(slots, codes, length, starts[:count], keys, rows)
            for at in range(count):
                prefetch(values, np.int64(rows[min(at + AHEAD, count - 1)]) * width)
                for measure in range(width):
                    found[measure, at] = values[rows[at], measure]
        bins, column = found[wanted[want, 1]], columns[wanted[want, 2], wanted[want, 3] :]
        for at in range(count):
            column[starts[at]] = bins[at]
