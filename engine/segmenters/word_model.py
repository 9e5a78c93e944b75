"""The counts of the word segmenter's Kneser-Ney bigram model.

The model sees clauses: runs of units between punctuation. No clause may be judged by its own
machine labels, or the word model would only echo the tagger. So each clause falls into one of two
halves by its text, and the counts are kept four times. All hold what people segmented, and
- layers 0 and 1, for the counted clauses of that half, add the machine's labels of the other half;
- layer 2, for any other clause, adds all the machine's labels;
- layer 3 adds nothing, so that adapting again can start afresh.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from engine.compiled import kernel
from engine.features.spans import Spans
from engine.features.table import START, Keys, Rows, Table, extend, extend_all, find, number
from engine.text.characters import PADDING, STOP
from engine.text.units import Units

LAYERS = 4
_WHOLE = 2
_HALF_BIT = np.uint64(39)
PRECEDED, COUNT, FOLLOWED = range(3)
"""Of a word in each layer: how many different words precede it, its count, how many follow it."""
EDGE_ROW, TOTAL_ROW = 1, 2
"""The row of a clause's edge, and the row whose `PRECEDED` is the number of different bigrams."""


@dataclass(frozen=True, eq=False)
class WordModel:
    words: Table
    """With any word it holds all the beginnings of that word."""
    pairs: Table
    """Keyed by the rows of two words. It also has an empty row for each machine-labelled clause."""
    penalty: float = 0.0
    """K in ln P(words) − K · the number of words."""

    @classmethod
    def empty(cls) -> WordModel:
        words, _ = Table.empty((3 * LAYERS, np.int32)).grown(np.array([1, 2], np.uint64))
        return cls(words, Table.empty((LAYERS, np.int32)))

    def counted(self, units: Units, times: int = 1, *, machine: bool = False) -> WordModel:
        """With the decided words of the units counted, or taken away if `times` is negative."""
        spans = Spans.decided_in(units)
        breaks = units.breaks()
        passed = np.cumsum(breaks)
        spans = spans.only(passed[spans.starts + spans.lengths - 1] == passed[spans.starts - 1])
        keys = spans.keys()
        _, prefixes = spans.only(number(keys)[1]).keys_and_prefixes()
        words, rows = self.words.grown(np.concatenate([keys, prefixes]))
        rows, ends = rows[: len(keys)], spans.starts + spans.lengths

        ending_at = np.where(np.roll(breaks, 1), EDGE_ROW, 0).astype(np.int32)
        ending_at[ends] = rows
        before, last = ending_at[spans.starts], breaks[ends]
        known = before != 0
        firsts = np.concatenate([before[known], rows[last]])
        seconds = np.concatenate([rows[known], np.full(last.sum(), EDGE_ROW, np.int32)])
        layers = np.full(len(firsts), (1 << LAYERS) - 1, np.uint8)
        pair_keys = extend_all(firsts.astype(np.uint64), seconds)
        if machine:
            places = np.concatenate([spans.starts[known], spans.starts[last]])
            clauses = _clause_keys(units.codes, units.types)[places]
            layers = (2 >> (clauses >> _HALF_BIT).astype(np.uint8)) | np.uint8(1 << _WHOLE)
            pair_keys = np.concatenate([pair_keys, clauses[known.sum() :]])
        pairs, pair_rows = self.pairs.grown(pair_keys)
        _count(words.values, pairs.values, firsts, seconds, pair_rows, layers, times)
        return replace(self, words=words, pairs=pairs)

    def without_machine_labels(self) -> WordModel:
        words = replace(self.words, arrays=(np.tile(self.words.values[:, -3:], LAYERS),))
        kept = np.flatnonzero(self.pairs.values[:, -1])
        counts = np.tile(self.pairs.values[kept, -1:], LAYERS)
        pairs = self.empty().pairs.with_rows(self.pairs.keys[kept], counts)
        return replace(self, words=words, pairs=pairs)

    def frequencies(self, keys: Keys) -> NDArray[np.int32]:
        """How often people segmented each of these strings as a word."""
        return np.asarray(self.words.values[self.words.find(keys), 3 * (LAYERS - 1) + COUNT])


@kernel
def clause_end(types: NDArray[np.uint8], start: int) -> int:
    """`start` itself where no clause begins."""
    while start < len(types) and types[start] != STOP and types[start] != PADDING:
        start += 1
    return start


@kernel
def _clause_key(codes: NDArray[np.int32], start: int, end: int) -> np.uint64:
    """Its top bit is the clause's half."""
    key = START
    for at in range(start, end):
        key = extend(key, codes[at])
    return key


@kernel
def layer_of(codes: NDArray[np.int32], start: int, end: int, pair_slots: Keys) -> int:
    key = _clause_key(codes, start, end)
    return int(np.int64(key >> _HALF_BIT)) if find(pair_slots, key) else _WHOLE


@kernel
def _clause_keys(codes: NDArray[np.int32], types: NDArray[np.uint8]) -> Keys:
    """For each unit, the key of its clause."""
    keys = np.zeros(len(codes), np.uint64)
    start = 0
    while start < len(codes):
        end = clause_end(types, start)
        keys[start:end] = _clause_key(codes, start, end)
        start = end + 1
    return keys


@kernel
def _count(
    words: NDArray[np.int32],
    pairs: NDArray[np.int32],
    firsts: Rows,
    seconds: Rows,
    rows: Rows,
    layers: NDArray[np.uint8],
    times: int,
) -> None:
    for at in range(len(firsts)):
        for layer in range(LAYERS):
            if layers[at] >> layer & 1:
                old = pairs[rows[at], layer]
                new = max(old + times, 0)
                kinds = int(new > 0) - int(old > 0)
                pairs[rows[at], layer] = new
                words[firsts[at], 3 * layer + COUNT] += new - old
                words[firsts[at], 3 * layer + FOLLOWED] += kinds
                words[seconds[at], 3 * layer + PRECEDED] += kinds
                words[TOTAL_ROW, 3 * layer + PRECEDED] += kinds
