"""Rows found without hashing, for templates that read only columns with a few small values."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from engine.features.dictionary import COLUMNS
from engine.features.extractor import Extractor
from engine.features.table import START, Table, extend_all
from engine.features.templates import MOST_PARTS
from engine.text.characters import SPACE

_MOST_KEYS = 20_000
_SIZES = {"type": SPACE, "kind": SPACE, "repeat": 4, **dict.fromkeys(COLUMNS, 7)}
"""A column holds values from 0 up to its size."""


class Shortcuts(NamedTuple):
    firsts: NDArray[np.int64]
    """For each template, where its part of `rows` begins; -1 if it has too many keys."""
    sizes: NDArray[np.uint32]
    """By template and part. The values of the parts are the digits of a place in `rows`."""
    rows: NDArray[np.int32]

    @classmethod
    def of(cls, extractor: Extractor, weights: Table) -> Shortcuts:
        measures = dict.fromkeys(extractor.statistics.names, extractor.statistics.largest + 1)
        known = {**measures, **_SIZES}
        firsts = np.full(len(extractor.templates), -1, np.int64)
        sizes = np.zeros((len(firsts), MOST_PARTS), np.uint32)
        keys = [np.zeros(0, np.uint64)]
        for number, template in enumerate(extractor.templates):
            wanted = [known.get(name.partition(":")[0], 0) for name, _ in template.parts]
            if 0 < math.prod(wanted) <= _MOST_KEYS:
                firsts[number], sizes[number, : len(wanted)] = sum(map(len, keys)), wanted
                every = extend_all(START, np.array([number]))
                for size in wanted:
                    every = extend_all(every[:, None], np.arange(size)).ravel()
                keys.append(every)
        return cls(firsts, sizes, weights.find(np.concatenate(keys)))
