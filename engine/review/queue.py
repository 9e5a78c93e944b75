"""Sentences in order of what confirming them should gain, for their length."""

from __future__ import annotations

import heapq

import numpy as np

from engine.review.blocks import distinct
from engine.review.doubts import Doubts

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

    # Gains only fall as sentences are picked, so only the head of the heap needs a second look.
    first = np.bincount(holders, stakes[held], len(block)) / costs
    heap = [(-value, number) for number, value in enumerate(first.tolist())]
    heapq.heapify(heap)
    picked: list[int] = []
    while heap and len(picked) < count:
        number = heapq.heappop(heap)[1]
        entry = (-gain(number), number)
        if heap and entry > heap[0]:
            heapq.heappush(heap, entry)
            continue
        picked.append(int(block.ids[number]))
        stakes[held[bounds[number] : bounds[number + 1]]] = 0.0
    return picked
