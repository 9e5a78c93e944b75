"""Where the model may be wrong, and how much one decision there would mend."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from engine.review.blocks import Block, Flags, Indices, Judge, among, distinct, thinned
from engine.text.sentence import UNDECIDED

# Frequent mistakes show in this much text, so a larger project costs no more.
SURVEYED_CHARACTERS = 250_000

# Powers of a doubt between 0 and 1. A model far from its training text is surer than it should
# be, above all about characters between which nobody has decided yet.
_UNSEEN_POWER, _SEEN_POWER = 0.25, 0.6
_SEEN_WEIGHT = 0.5
_DISPUTE = 0.15
# A decision is worth most for the other places, which it spares a person from visiting.
_OWN_PLACE = 0.3
# The doubt at a very common pair of characters is seldom one mistake made many times.
_STAKE_POWER = 0.7

Amounts = NDArray[np.float64]


@dataclass(frozen=True, eq=False)
class Doubts:
    """The open gaps of the surveyed sentences.

    Gaps between the same two characters are of one kind: deciding one teaches the model the rest.
    `gaps` holds positions in `block`; `kinds` and `doubt` have an item for each of them, while
    `pairs` and `stakes`, which grow with the doubt summed over the text, have one for each kind.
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
    taught = [np.zeros(0, np.int64), *(one.taught for one in blocks if one.has_decisions)]
    known = distinct(np.concatenate(taught))
    plain = 2 * unsure[gaps]
    doubt = np.where(
        among(pairs, known)[kinds],
        _SEEN_WEIGHT * plain**_SEEN_POWER,
        plain**_UNSEEN_POWER + _DISPUTE * judged.disputed[gaps],
    )
    # A passage that repeats a decided one teaches nothing, however often it occurs.
    doubt[among(block.contexts(gaps), known) & ~judged.unsure[gaps]] *= 1e-6
    counts = np.bincount(kinds, minlength=len(pairs))
    stakes = np.bincount(kinds, doubt, len(pairs)) * (1 - (1 - _OWN_PLACE) / np.maximum(counts, 1))
    splits = np.append(judged.split, True) | block.forced
    return Doubts(block, judged.final, splits, gaps, kinds, doubt, pairs, stakes**_STAKE_POWER)
