"""Words as spans of units, and their keys."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from engine.features.table import START, Keys, extend_all
from engine.text.sentence import JOINED, SPLIT, UNDECIDED
from engine.text.units import Units

LONGEST_WORD = 16
"""In units. No dictionary or word model looks further."""


class Spans(NamedTuple):
    codes: NDArray[np.int32]
    starts: NDArray[np.int64]
    lengths: NDArray[np.int64]

    @classmethod
    def of_words(cls, words: Sequence[str]) -> Spans:
        units = Units.of_lines(words)
        return cls(units.codes, units.bounds[:, 0], units.bounds[:, 1] - units.bounds[:, 0])

    @classmethod
    def decided_in(cls, units: Units) -> Spans:
        """The words of which both ends and every inner gap are decided."""
        edges = np.flatnonzero(units.gaps != JOINED)
        starts, ends = edges[:-1], edges[1:]
        whole = (units.gaps[starts] == SPLIT) & (units.gaps[ends] != UNDECIDED)
        spans = cls(units.codes, starts, ends - starts)
        return spans.only(whole & (units.codes[starts] != 0) & (spans.lengths <= LONGEST_WORD))

    def only(self, chosen: NDArray[np.bool_] | NDArray[np.int32]) -> Spans:
        return Spans(self.codes, self.starts[chosen], self.lengths[chosen])

    def keys(self) -> Keys:
        return self.keys_and_prefixes()[0]

    def keys_and_prefixes(self) -> tuple[Keys, Keys]:
        """The key of each span, and the keys of all their shorter beginnings."""
        keys = np.full(len(self.starts), START)
        prefixes = [keys[:0]]
        going = np.flatnonzero(self.lengths > 0)
        length = 0
        while len(going):
            keys[going] = extend_all(keys[going], self.codes[self.starts[going] + length])
            length += 1
            going = going[self.lengths[going] > length]
            prefixes.append(keys[going])
        return keys, np.concatenate(prefixes)
