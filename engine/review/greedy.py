"""Picks items one by one when each pick can only lower the value of the others."""

import heapq
from collections.abc import Callable, Iterator

import numpy as np
from numpy.typing import NDArray


def best_first(bounds: NDArray[np.float64], value: Callable[[int], float]) -> Iterator[int]:
    """Yield every item's number once, each the best by `value` at its turn.

    No value may rise above its bound, so only the item at the head needs a second look.
    """
    order = np.argsort(-bounds, kind="stable")
    waiting: list[tuple[float, int]] = []
    taken = 0
    while waiting or taken < len(order):
        unseen = -bounds[order[taken]] if taken < len(order) else np.inf
        if waiting and waiting[0][0] <= unseen:
            old, item = heapq.heappop(waiting)
        else:
            old, item = np.inf, int(order[taken])
            taken += 1
        new = -value(item)
        if new == old:
            yield item
        else:
            heapq.heappush(waiting, (new, item))
