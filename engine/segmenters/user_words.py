"""The user's dictionary. Its entries are matched literally, leftmost and longest first."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from engine.compiled import kernel
from engine.features.spans import Spans
from engine.features.table import START, Keys, Table, extend, find
from engine.text import characters
from engine.text.characters import DIGIT, LETTER, PLANE
from engine.text.entries import unusable_reason
from engine.text.sentence import JOINED, SPLIT
from engine.text.units import Characters


@dataclass(frozen=True, eq=False)
class UserWords:
    entries: tuple[str, ...] = ()

    def __iter__(self) -> Iterator[str]:
        return iter(self.entries)

    def holding(self, entries: Iterable[str]) -> UserWords:
        wanted = tuple(sorted(set(entries)))
        if wanted != self.entries:
            wanted = tuple(entry for entry in wanted if unusable_reason(entry) is None)
        return self if wanted == self.entries else UserWords(wanted)

    @cached_property
    def _table(self) -> Table:
        text = Characters.of_lines(self.entries)
        spans = Spans(text.codes.view(np.int32), text.offsets[:-1], np.diff(text.offsets))
        keys, prefixes = spans.keys_and_prefixes()
        table, rows = Table.empty((1, np.uint8)).grown(np.concatenate([keys, prefixes]))
        table.values[rows[: len(keys)]] = 1
        return table

    def marks(self, text: Characters) -> NDArray[np.uint8]:
        """The states that make each match one word; undecided elsewhere.

        No match goes against a gap that is decided or fixed, or cuts a run of letters or digits.
        """
        return _marks(*text, self._table.slots, self._table.values, characters.types())


@kernel
def _can_split(
    codes: NDArray[np.uint32], gaps: NDArray[np.uint8], types: NDArray[np.uint8], at: int
) -> bool:
    if at == 0 or at == len(codes) or gaps[at] == SPLIT:
        return True
    if gaps[at] == JOINED or codes[at - 1] >= PLANE or codes[at] >= PLANE:
        return bool(gaps[at] != JOINED)
    kind = types[codes[at]]
    return bool(kind != types[codes[at - 1]] or (kind != DIGIT and kind != LETTER))


@kernel
def _marks(
    text: NDArray[np.uint32],
    offsets: NDArray[np.int64],
    states: NDArray[np.uint8],
    slots: Keys,
    whole: NDArray[np.uint8],
    types: NDArray[np.uint8],
) -> NDArray[np.uint8]:
    marks = np.zeros(len(text) + 1, np.uint8)
    for line in range(len(offsets) - 1):
        first = offsets[line]
        codes, gaps = text[first : offsets[line + 1]], states[first : offsets[line + 1]]
        start = 0
        while start < len(codes):
            key, end = START, start
            for at in range(start, len(codes) if _can_split(codes, gaps, types, start) else 0):
                key = extend(key, codes[at])
                row = find(slots, key)
                if row == 0 or (at > start and gaps[at] == SPLIT):
                    break
                if whole[row, 0] and _can_split(codes, gaps, types, at + 1):
                    end = at + 1
            if end > start:
                marks[first + start : first + end] = JOINED
                marks[first + start] = marks[first + end] = SPLIT
            start = max(end, start + 1)
    return marks[:-1]
