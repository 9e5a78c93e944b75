"""How far a measured F may lie from the true one."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from statistics import NormalDist

import numpy as np
from numpy.typing import NDArray

from engine.evaluation.alignment import Flat, align, shared_words
from engine.text.sentence import Sentence


@dataclass(frozen=True, slots=True)
class Difference:
    """F of one segmentation less that of another; `change ± margin` is the 95% interval."""

    change: float
    margin: float

    @property
    def clearly_worse(self) -> bool:
        return self.change + self.margin < 0

    @property
    def clearly_better(self) -> bool:
        return self.change - self.margin > 0


def _quantile(level: float) -> float:
    return NormalDist().inv_cdf(0.5 + level / 2)


def word_margin(f1: float, words: int, level: float = 0.95) -> float:
    """Half the interval that the papers give, which takes words to be independent."""
    return _quantile(level) * math.sqrt(f1 * (1 - f1) / words)


def _residuals(correct: NDArray[np.int64], words: NDArray[np.int64]) -> NDArray[np.float64]:
    """Each sentence's pull on F, a ratio of two sums, to first order."""
    total = int(words.sum())
    f1 = 2 * int(correct.sum()) / total
    return np.asarray((2 * correct - f1 * words) / total, np.float64)


def _spread(residuals: NDArray[np.float64], level: float) -> float:
    count = len(residuals)
    if count < 2:
        return 1.0
    # The first term of the Cornish-Fisher series for Student's t widens small samples.
    normal = _quantile(level)
    student = normal + (normal**3 + normal) / (4 * (count - 1))
    return min(1.0, student * math.sqrt(float(residuals @ residuals) * count / (count - 1)))


def sentence_margin(
    correct: NDArray[np.int64], words: NDArray[np.int64], level: float = 0.95
) -> float:
    """Half the interval of F when sentences are drawn at random: errors come in clusters.

    For each sentence, `correct` counts the shared words and `words` those of both sides. A small
    sample without a single error still gets the width of the rule of three.
    """
    floor = min(1.0, -math.log(1 - level) / (int(words.sum()) / 2))
    return max(floor, _spread(_residuals(correct, words), level))


def _counts(truth: Flat, guess: Flat) -> tuple[NDArray[np.int64], NDArray[np.int64]]:
    lines = np.unique(truth.offsets)[:-1]
    correct = np.zeros(len(truth.text), np.int64)
    correct[np.flatnonzero(truth.starts[:-1])] = shared_words(truth.starts, guess.starts)
    words = truth.starts[:-1].astype(np.int64) + guess.starts[:-1]
    return np.add.reduceat(correct, lines), np.add.reduceat(words, lines)


def difference(
    gold: Sequence[Sentence], before: Sequence[Sentence], after: Sequence[Sentence]
) -> Difference:
    """Paired by sentence, which is far tighter than comparing the two intervals."""
    old, new = _counts(*align(gold, before)), _counts(*align(gold, after))
    if not len(old[0]):
        return Difference(0.0, 1.0)
    change = 2 * (new[0].sum() / new[1].sum() - old[0].sum() / old[1].sum())
    return Difference(float(change), _spread(_residuals(*new) - _residuals(*old), 0.95))
