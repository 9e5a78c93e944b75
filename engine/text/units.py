"""Many sentences as flat arrays: first of characters, then of the units that segmenters see.

A unit is a grapheme cluster, or a whole run of letters or of digits. Whitespace makes no unit; it
leaves a split behind.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import accumulate
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from engine.compiled import kernel
from engine.text import characters
from engine.text.characters import DIGIT, HAN, LETTER, MARK, PADDING, PLANE, SPACE, STOP
from engine.text.protected import fixed_gaps, hard_gaps
from engine.text.sentence import JOINED, SPLIT, UNDECIDED, Sentence

PAD = 4
"""Empty units around each sentence, so that no feature of one reaches into the next."""

_RUNS = 0x110000
"""The first code past Unicode. A run's code tells its type and length, not its spelling."""
_LONGEST_RUN = 5


class Characters(NamedTuple):
    """Sentence `k` is `codes[offsets[k]:offsets[k + 1]]`; `gaps` holds what is decided or fixed."""

    codes: NDArray[np.uint32]
    offsets: NDArray[np.int64]
    gaps: NDArray[np.uint8]

    @classmethod
    def of_lines(cls, lines: Sequence[str]) -> Characters:
        return cls._read(lines)[0]

    @classmethod
    def of_sentences(cls, sentences: Sequence[Sentence]) -> Characters:
        """What a person decided stands, except inside a grapheme cluster."""
        batch, careful = cls._read([sentence.text for sentence in sentences])
        decided = np.frombuffer(b"".join([sentence.gaps for sentence in sentences]), np.uint8)
        np.copyto(batch.gaps, decided, where=decided != UNDECIDED)
        for line in careful:
            hard = np.frombuffer(hard_gaps(sentences[line].text), np.uint8)
            gaps = batch.gaps[batch.offsets[line] : batch.offsets[line + 1]]
            np.copyto(gaps, hard, where=hard != UNDECIDED)
        return batch

    @classmethod
    def _read(cls, lines: Sequence[str]) -> tuple[Characters, list[int]]:
        codes = np.frombuffer(bytearray("".join(lines), "utf-32-le", "surrogatepass"), np.uint32)
        offsets = np.array([0, *accumulate(map(len, lines))], np.int64)
        gaps = np.zeros(len(codes), np.uint8)
        careful = _careful_lines(codes, offsets, _FOLDED, _TYPES, _CLUSTERING).tolist()
        for line in careful:
            gaps.data[offsets[line] : offsets[line + 1]] = fixed_gaps(lines[line])
        return cls(codes, offsets, gaps), careful

    def units(self) -> Units:
        return Units(*_make_units(*self, _FOLDED, _TYPES, _CLUSTERING))


class Units(NamedTuple):
    """Sentence `k` is the units from `bounds[k, 0]` up to `bounds[k, 1]`; the rest is padding."""

    codes: NDArray[np.int32]
    """The folded character, or the class of a run. Zero in the padding."""
    spellings: NDArray[np.int32]
    """A hash of a run's letters; -1 for every other unit."""
    types: NDArray[np.uint8]
    gaps: NDArray[np.uint8]
    """The state of the gap before the unit."""
    starts: NDArray[np.int32]
    """Where the unit begins among the characters; -1 in the padding."""
    bounds: NDArray[np.int64]

    @classmethod
    def of_lines(cls, lines: Sequence[str]) -> Units:
        return Characters.of_lines(lines).units()

    @classmethod
    def of_sentences(cls, sentences: Sequence[Sentence]) -> Units:
        return Characters.of_sentences(sentences).units()

    def breaks(self) -> NDArray[np.bool_]:
        """For each unit, whether it is punctuation that ends a clause, or padding."""
        return np.asarray((self.types == STOP) | (self.types == PADDING))

    def with_gaps(self, gaps: NDArray[np.uint8]) -> Units:
        """A copy whose undecided gaps take the given states."""
        return self._replace(gaps=np.where(self.gaps == UNDECIDED, gaps, self.gaps))

    def decided(self, split: NDArray[np.bool_]) -> Units:
        return self.with_gaps(np.where(split, SPLIT, JOINED).astype(np.uint8))

    def part(self, first: int, last: int) -> tuple[slice, Units]:
        """The sentences from `first` up to `last` with their padding, and where those lie."""
        place = slice(self.bounds[first, 0] - PAD, self.bounds[last - 1, 1] + PAD)
        codes, spellings, types, gaps, starts, bounds = self
        arrays = codes[place], spellings[place], types[place], gaps[place], starts[place]
        return place, Units(*arrays, bounds[first:last] - place.start)

    def parts(self, size: int) -> Iterator[tuple[slice, Units]]:
        """Runs of whole sentences, of about `size` units each."""
        for first, last in batches(self.bounds[:, 1] - self.bounds[:, 0] + PAD, size):
            yield self.part(first, last)


def batches(lengths: NDArray[np.int64], size: int) -> list[tuple[int, int]]:
    """First and last (excluded) of each run of items whose lengths sum to about `size`."""
    firsts = np.flatnonzero(np.diff((np.cumsum(lengths) - lengths) // size, prepend=-1)).tolist()
    return list(zip(firsts, [*firsts[1:], len(lengths)], strict=False))


_FOLDED, _TYPES, _CLUSTERING = characters.folded(), characters.types(), characters.clustering()


@kernel
def _careful_lines(
    codes: NDArray[np.uint32],
    offsets: NDArray[np.int64],
    folded: NDArray[np.int32],
    types: NDArray[np.uint8],
    clustering: NDArray[np.bool_],
) -> NDArray[np.int64]:
    """The few lines in which `fixed_gaps` could find more than whitespace."""
    lines = np.empty(len(offsets), np.int64)
    found = 0
    for line in range(len(offsets) - 1):
        before, after_digit, in_number = 0, False, False
        for code in codes[offsets[line] : offsets[line + 1]]:
            if code < PLANE and not clustering[code]:
                sign, digit = folded[code], types[code] == DIGIT
                address = sign == 64 or (sign == 47 == before) or (sign == 46 and before == 119)
                if not (address or (digit and in_number)):  # @, //, w. and 1.2 or 1,2
                    in_number = after_digit and (sign == 44 or sign == 46)
                    before, after_digit = sign, digit
                    continue
            lines[found] = line
            found += 1
            break
    return lines[:found]


@kernel
def _make_units(
    text: NDArray[np.uint32],
    offsets: NDArray[np.int64],
    states: NDArray[np.uint8],
    folded: NDArray[np.int32],
    kinds: NDArray[np.uint8],
    clustering: NDArray[np.bool_],
) -> tuple[
    NDArray[np.int32],
    NDArray[np.int32],
    NDArray[np.uint8],
    NDArray[np.uint8],
    NDArray[np.int32],
    NDArray[np.int64],
]:
    size = len(text) + PAD * len(offsets)
    codes, types = np.zeros(size, np.int32), np.zeros(size, np.uint8)
    spellings, starts = np.full(size, -1, np.int32), np.full(size, -1, np.int32)
    gaps = np.full(size, SPLIT, np.uint8)
    bounds = np.empty((len(offsets) - 1, 2), np.int64)
    unit = PAD
    for line in range(len(offsets) - 1):
        bounds[line, 0] = unit
        apart = True
        for at in range(offsets[line], offsets[line + 1]):
            code, state = np.int32(text[at]), states[at]
            if code < PLANE:
                kind, extends, code = kinds[code], clustering[code], folded[code]
            else:
                kind = np.uint8(HAN if 0x20000 <= code < 0x40000 else MARK)
                extends = kind == MARK
            if kind == SPACE:
                apart = True
                continue
            if extends and state == JOINED and not apart:
                continue
            if DIGIT <= kind <= LETTER:
                first = _RUNS + 8 * kind
                if apart or state == SPLIT or types[unit - 1] != kind:
                    codes[unit] = first + 1
                    spellings[unit] = code if kind == LETTER else -1
                else:
                    codes[unit - 1] = min(codes[unit - 1] + 1, first + _LONGEST_RUN)
                    if kind == LETTER:
                        spellings[unit - 1] = (spellings[unit - 1] * 131 + code) & 0xFFFFFF
                    continue
            else:
                codes[unit] = code
            types[unit], starts[unit], gaps[unit] = kind, at, SPLIT if apart else state
            apart = False
            unit += 1
        bounds[line, 1] = unit
        unit += PAD
    return codes[:unit], spellings[:unit], types[:unit], gaps[:unit], starts[:unit], bounds
