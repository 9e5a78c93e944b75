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

# A model far from its training text is surer than it should be, so small doubts are raised.
_SOFTENING = 0.3
_DISPUTE = 0.4
# An earlier decision between the same two characters multiplies a doubt by this.
_DECIDED_BEFORE = 0.3
_OWN_PLACE = 0.3

Amounts = NDArray[np.float64]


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
    doubt = (2 * unsure[gaps]) ** _SOFTENING + _DISPUTE * judged.disputed[gaps]
    doubt *= np.where(seen[kinds], _DECIDED_BEFORE, 1.0)
    stakes = np.bincount(kinds, doubt, len(pairs)).astype(np.float64)
    # A decision is worth most for the places that it spares a person from visiting.
    stakes -= (1 - _OWN_PLACE) * stakes / np.maximum(np.bincount(kinds, minlength=len(pairs)), 1)
    splits = np.append(judged.split, True) | block.forced
    return Doubts(block, judged.final, splits, gaps, kinds, doubt, pairs, stakes)
