"""Sentences in order of what confirming them should gain, for their length."""

from __future__ import annotations

from itertools import islice

import numpy as np

from engine.review.blocks import distinct
from engine.review.doubts import Doubts
from engine.review.greedy import best_first

# Turning to a sentence costs as much as reading this many characters.
_TURN = 4


def ranked(doubts: Doubts, count: int) -> list[int]:
    """The ids of the best sentences, best first.

    A kind of gap counts for the first sentence that has it, so near repeats sink to the end.
    """
    block, kinds = doubts.block, max(1, len(doubts.pairs))
    keys = distinct(block.sentence_at(doubts.gaps) * kinds + doubts.kinds)
    holders, held = np.divmod(keys, kinds)
    bounds = np.searchsorted(holders, np.arange(len(block) + 1)).tolist()
    costs = (block.lengths + _TURN).tolist()
    stakes = doubts.stakes.copy()

    def gain(number: int) -> float:
        return float(stakes[held[bounds[number] : bounds[number + 1]]].sum() / costs[number])

    picked = []
    first = np.bincount(holders, stakes[held], len(block)) / np.asarray(costs, np.float64)
    for number in islice(best_first(first, gain), max(count, 0)):
        picked.append(int(block.ids[number]))
        stakes[held[bounds[number] : bounds[number + 1]]] = 0.0
    return picked
