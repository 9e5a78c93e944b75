"""Finds many strings at once, by hashing spans of a block."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from engine.progress import Progress
from engine.review.blocks import Block, Indices, among, code_points, distinct

_BASE = 0x9E3779B97F4A7C15
_INVERSE = pow(_BASE, -1, 1 << 64)
_FIRST_CHARACTERS = 1 << 16


class SpanHashes:
    """A 64-bit polynomial hash of any span of a text, in constant time."""

    def __init__(self, text: str) -> None:
        powers = np.cumprod(np.full(len(text), _BASE, np.uint64))
        self._inverses = np.cumprod(np.full(len(text) + 1, _INVERSE, np.uint64))
        self._sums = np.zeros(len(text) + 1, np.uint64)
        np.cumsum(powers * (code_points(text) + 1), out=self._sums[1:])

    def of(self, starts: Indices, ends: Indices) -> Indices:
        return ((self._sums[ends] - self._sums[starts]) * self._inverses[starts]).view(np.int64)


class Strings:
    """A fixed list of distinct strings to look for."""

    def __init__(self, strings: Sequence[str]) -> None:
        text = "".join(strings)
        lengths = np.array([len(string) for string in strings], np.int64)
        ends = np.cumsum(lengths)
        hashes = SpanHashes(text).of(ends - lengths, ends)
        self._order = np.argsort(hashes)
        self._hashes = hashes[self._order]
        self._lengths = distinct(lengths[lengths > 0]).tolist()
        self._firsts = np.zeros(_FIRST_CHARACTERS, np.bool_)
        self._firsts[code_points(text)[(ends - lengths)[lengths > 0]] % _FIRST_CHARACTERS] = True

    def matches(self, block: Block) -> Iterator[tuple[Indices, Indices]]:
        """For each length: where a string starts, and its number in the list."""
        spans = SpanHashes(block.text)
        starts = np.flatnonzero(self._firsts[block.codes % _FIRST_CHARACTERS])
        room = block.offsets[block.sentence_at(starts) + 1] - starts
        for length in self._lengths:
            starts, room = starts[room >= length], room[room >= length]
            hashes = spans.of(starts, starts + length)
            found = among(hashes, self._hashes)
            yield starts[found], self._order[np.searchsorted(self._hashes, hashes[found])]

    def sentences(self, block: Block) -> Indices:
        """The numbers of the sentences that hold any of the strings."""
        found = np.zeros(len(block), np.bool_)
        for starts, _ in self.matches(block):
            found[block.sentence_at(starts)] = True
        return np.flatnonzero(found)

    def counts(self, blocks: Sequence[Block], progress: Progress) -> Indices:
        counts = np.zeros(len(self._order), np.int64)
        for block, _ in progress.each(blocks):
            for _starts, numbers in self.matches(block):
                counts += np.bincount(numbers, minlength=len(counts))
        return counts
