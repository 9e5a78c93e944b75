"""How the two segmenters' probabilities become one."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from engine.compiled import kernel


@dataclass(frozen=True)
class Mixture:
    """The log-odds are added. The word model splits every word that it does not know, so its
    splits weigh less than its joins."""

    joins: float = 0.2
    splits: float = 0.02
    limit: float = 0.5
    """The most that the word model can add or take away."""

    @cached_property
    def doubt(self) -> float:
        """The word model cannot turn a gap that is nearer than this to certainty."""
        return 1 / (1 + math.exp(self.limit + 0.01))

    def mix(
        self, char: NDArray[np.float32], word: NDArray[np.float32], doubt: float = -1.0
    ) -> NDArray[np.float32]:
        """Gaps at which `char` is within `doubt` of certainty keep its probability."""
        return _mix(char, word, self.joins, self.splits, self.limit, doubt)


@kernel
def _mix(
    char: NDArray[np.float32],
    word: NDArray[np.float32],
    joins: float,
    splits: float,
    limit: float,
    doubt: float,
) -> NDArray[np.float32]:
    final = char.copy()
    for at in range(len(char)):
        if min(char[at], 1 - char[at]) > doubt:
            odds = math.log((word[at] + 1e-7) / (1 - word[at] + 1e-7))
            push = min(odds * splits, limit) if odds > 0 else max(odds * joins, -limit)
            split = char[at] * math.exp(push)
            final[at] = split / (split + 1 - char[at])
    return final
