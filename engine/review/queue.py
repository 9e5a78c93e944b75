"""Sentences in order of what confirming them should gain, for their length."""

from __future__ import annotations

import heapq

import numpy as np

from engine.review.doubts import Doubts

# Turning to a sentence costs as much as reading this many characters.
_TURN = 4


def ranked(doubts: Doubts, count: int) -> list[int]:
    """The ids of the best sentences, best first.

    A kind of gap counts for the first sentence that has it, so near repeats sink to the end.
    """
    block, kinds = doubts.block, max(1, len(doubts.pairs))
    worth = doubts.worth()
    keys = block.sentence_at(doubts.gaps) * kinds + doubts.kinds
    keys, repeats = np.unique(keys, return_inverse=True)
    values = np.zeros(len(keys))
    np.maximum.at(values, repeats, worth)
    holders, held = np.divmod(keys, kinds)
    bounds = np.searchsorted(holders, np.arange(len(block) + 1)).tolist()
    costs = (block.lengths + _TURN).tolist()
    uncovered = np.ones(kinds)

    def gain(number: int) -> float:
        own = slice(bounds[number], bounds[number + 1])
        return float(values[own] @ uncovered[held[own]] / costs[number])

    # Gains only fall as sentences are picked, so only the head of the heap needs a second look.
    first = np.bincount(holders, values, len(block)) / costs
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
        uncovered[held[bounds[number] : bounds[number + 1]]] = 0.0
    return picked
