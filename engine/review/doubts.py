"""Where the model may be wrong, and how much one decision there would mend."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from engine.review.blocks import Block, Flags, Indices, Judge, among, thinned
from engine.text.sentence import UNDECIDED

# Frequent mistakes show in this much text, so a larger project costs no more.
SURVEYED_CHARACTERS = 250_000

Amounts = NDArray[np.float64]


@dataclass(frozen=True, slots=True)
class Weights:
    softening: float = 0.5
    dispute: float = 0.1
    seen: float = 0.3
    spread: float = 1.0


WEIGHTS = Weights()


@dataclass(frozen=True, eq=False)
class Doubts:
    """The open gaps of the surveyed sentences.

    Gaps between the same two characters are of one kind: deciding one teaches the model the rest.
    `gaps` holds positions in `block`; `kinds` and `doubt` have an item for each of them, while
    `pairs` and `stakes`, the doubt summed over the text, have one for each kind.
    """

    block: Block
    probability: NDArray[np.float32]
    splits: Flags
    gaps: Indices
    kinds: Indices
    doubt: Amounts
    pairs: Indices
    stakes: Amounts

    def worth(self) -> Amounts:
        """For each gap: the stake of its kind, as far as this gap would reveal the mistake."""
        peaks = np.zeros(len(self.pairs))
        np.maximum.at(peaks, self.kinds, self.doubt)
        share = self.doubt / np.maximum(peaks[self.kinds], 1e-12)
        worth: Amounts = self.doubt + (self.stakes[self.kinds] - self.doubt) * share
        return worth


def survey(blocks: Sequence[Block], model: Judge, seed: int = 0) -> Doubts:
    """Judge the sentences that are neither confirmed nor set aside as a check."""
    wanted = [~block.confirmed & ~block.check for block in blocks]
    block = Block.joining(thinned(blocks, wanted, SURVEYED_CHARACTERS, seed))
    judged = model.judge(block.sentences())
    unsure = np.minimum(judged.final, 1 - judged.final).astype(np.float64)
    gaps = np.flatnonzero((block.states[:-1] == UNDECIDED) & (unsure > 0))
    pairs, kinds = np.unique(block.pairs(gaps), return_inverse=True)
    seen = np.zeros(len(pairs), np.bool_)
    for known in blocks:
        if known.has_decisions:
            seen[np.searchsorted(pairs, known.decided_pairs[among(known.decided_pairs, pairs)])] = 1
    # A model far from its training text is surer than it should be, so small doubts are raised.
    doubt = (2 * unsure[gaps]) ** WEIGHTS.softening + WEIGHTS.dispute * judged.disputed[gaps]
    doubt *= np.where(seen[kinds], WEIGHTS.seen, 1.0)
    stakes = np.bincount(kinds, doubt, len(pairs)).astype(np.float64)
    splits = np.append(judged.split, True) | block.forced
    return Doubts(block, judged.final, splits, gaps, kinds, doubt, pairs, stakes)
