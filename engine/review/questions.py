"""Single uncertain places, each standing for many like it."""

from __future__ import annotations

import math
from collections.abc import Container, Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from engine.review.blocks import Block
from engine.review.doubts import Doubts
from engine.review.greedy import best_first
from engine.review.strings import SpanHashes
from engine.text.sentence import JOINED, SPLIT, Sentence

READINGS = 4
_BEAM = 32
_LONGEST = 8
# The span of a question grows past a boundary that is less likely than this.
_FIRM = 0.8
# The gap that is asked about counts this much more than the others of its words.
_ASKED = 0.7
_TYPICAL = 0.12


@dataclass(frozen=True, slots=True)
class Reading:
    """One way to cut a question's span; `cut` is a sentence of the span alone."""

    cut: Sentence
    probability: float

    @property
    def words(self) -> list[str]:
        return self.cut.words()


@dataclass(frozen=True, slots=True)
class Question:
    """Does `text` split at `gap`? The readings, likeliest first, cut `text[start:end]`."""

    sentence_id: int
    gap: int
    text: str
    start: int
    end: int
    readings: tuple[Reading, ...]
    occurrences: int  # of the span's string in the whole text

    @property
    def string(self) -> str:
        return self.text[self.start : self.end]

    @property
    def pair(self) -> str:
        """The two characters around the gap: skipping one question skips all about them."""
        return self.text[self.gap - 1 : self.gap + 1]


def _span(doubts: Doubts, gap: int) -> tuple[int, int]:
    """The words that touch the gap, and their neighbours as far as the boundaries are in doubt."""
    splits, forced = doubts.splits, doubts.block.forced

    def boundary(at: int, step: int) -> int:
        at += step
        while not splits[at]:
            at += step
        return at

    ends = [boundary(gap, -1), boundary(gap, 1)]
    for side, step in enumerate((-1, 1)):
        while not forced[ends[side]] and doubts.probability[ends[side]] < _FIRM:
            wider = boundary(ends[side], step)
            if abs(wider - ends[1 - side]) > _LONGEST:
                break
            ends[side] = wider
    return ends[0], ends[1]


def _readings(text: str, chances: Sequence[float], gap: int) -> tuple[Reading, ...]:
    """The likeliest cut either way at `gap`, the whole as one word, then the next likeliest."""

    def chance(cut: bytes) -> float:
        states = zip(cut[1:], chances[1:], strict=False)
        return math.prod(p if state == SPLIT else 1 - p for state, p in states)

    beam = [(1.0, bytes([SPLIT]))]
    for p in chances[1:]:
        grown = [
            (so_far * step, cut + bytes([state]))
            for so_far, cut in beam
            for state, step in ((SPLIT, p), (JOINED, 1 - p))
            if step > 0
        ]
        beam = sorted(grown, reverse=True)[:_BEAM]
    best = beam[0][1]
    flipped = best[:gap] + bytes([JOINED + SPLIT - best[gap]]) + best[gap + 1 :]
    whole = bytes([SPLIT]) + bytes([JOINED]) * (len(text) - 1)
    cuts = [best, flipped]
    if len(text) <= _LONGEST and chance(whole) > 0:
        cuts.append(whole)
    cuts = list(dict.fromkeys(cuts + [cut for _, cut in beam]))[:READINGS]
    return tuple(
        Reading(Sentence(text, cut), chance(cut)) for cut in sorted(cuts, key=chance, reverse=True)
    )


def _places(doubts: Doubts) -> Iterator[int]:
    """The open gaps, by the stakes inside the words that an answer would decide.

    A kind of gap counts for the first place that has it, and most where it is most in doubt.
    """
    gaps, kinds, stakes = doubts.gaps, doubts.kinds, doubts.stakes.copy()
    peaks = np.zeros(len(stakes))
    np.maximum.at(peaks, kinds, doubts.doubt)
    shares = np.sqrt(doubts.doubt / peaks[kinds])
    edges = np.flatnonzero(doubts.splits)
    starts, ends = (
        edges[np.searchsorted(edges, gaps) - 1],
        edges[np.searchsorted(edges, gaps, "right")],
    )
    firsts, lasts = np.searchsorted(gaps, starts + 1), np.searchsorted(gaps, ends)

    # A common pair in a rare word says little about its other occurrences.
    strings = SpanHashes(doubts.block.text).of(starts, ends)
    _, alike, counts = np.unique(strings + kinds, return_inverse=True, return_counts=True)
    shares *= (counts[alike] / np.bincount(kinds)[kinds]) ** _TYPICAL

    def value(place: int) -> float:
        inside = slice(firsts[place], lasts[place])
        own = stakes[kinds[place]] * shares[place]
        return float(own and _ASKED * own + stakes[kinds[inside]] @ shares[inside])

    own = stakes[kinds] * shares
    sums = np.concatenate([[0.0], np.cumsum(own)])
    for place in best_first(_ASKED * own + sums[lasts] - sums[firsts], value):
        if stakes[kinds[place]]:
            stakes[kinds[firsts[place] : lasts[place]]] = 0.0
            yield int(gaps[place])


def questions(
    doubts: Doubts, blocks: Sequence[Block], count: int, skipped: Container[str] = ()
) -> list[Question]:
    """The most useful first. No two ask about the same word."""
    block = doubts.block
    taken = np.zeros(len(block.text), np.bool_)
    asked: list[Question] = []
    for gap in _places(doubts):
        if len(asked) >= count:
            break
        pair = block.text[gap - 1 : gap + 1]
        if pair in skipped:
            continue
        start, end = _span(doubts, gap)
        if taken[start:end].any():
            continue
        taken[start:end] = True
        string = block.text[start:end]
        number = int(block.sentence_at(np.array(gap)))
        first, last = block.offsets[number : number + 2].tolist()
        asked.append(
            Question(
                int(block.ids[number]),
                gap - first,
                block.text[first:last],
                start - first,
                end - first,
                _readings(string, doubts.probability[start:end].tolist(), gap - start),
                sum(other.text.count(string) for other in blocks),
            )
        )
    return asked
