"""How far two people agree on one text."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from engine.evaluation.alignment import align, shared_words
from engine.text.sentence import Sentence


@dataclass(frozen=True, slots=True)
class Agreement:
    """Counts of words and of gaps. Those of two parts of a text add up with `+`."""

    first_words: int = 0
    second_words: int = 0
    shared_words: int = 0
    both_split: int = 0
    both_joined: int = 0
    only_first_splits: int = 0
    only_second_splits: int = 0

    def __add__(self, other: Agreement) -> Agreement:
        return Agreement(*(getattr(self, name) + getattr(other, name) for name in self.__slots__))

    @property
    def differing_gaps(self) -> int:
        return self.only_first_splits + self.only_second_splits

    @property
    def gaps(self) -> int:
        return self.both_split + self.both_joined + self.differing_gaps

    @property
    def f1(self) -> float:
        """Word F, the same whichever side is taken as the standard."""
        words = self.first_words + self.second_words
        return 2 * self.shared_words / words if words else 1.0

    @property
    def kappa(self) -> float:
        """Cohen's κ over gaps."""
        if not self.differing_gaps:
            return 1.0
        first = (self.both_split + self.only_first_splits) / self.gaps
        second = (self.both_split + self.only_second_splits) / self.gaps
        by_chance = first * (1 - second) + second * (1 - first)
        return 1 - self.differing_gaps / self.gaps / by_chance


def agreement(first: Sequence[Sentence], second: Sequence[Sentence]) -> Agreement:
    """Gaps at the start of a sentence or beside whitespace are no choice, and are left out of κ."""
    ours, theirs = align(first, second)
    free = np.ones(len(ours.starts), np.bool_)
    for side in (first, second):
        runs = [len(run) for sentence in side for run in sentence.text.split()]
        free[np.cumsum([0, *runs])] = False
    cells = np.bincount(2 * ours.starts[free] + theirs.starts[free], minlength=4).tolist()
    return Agreement(
        first_words=int(ours.starts.sum()) - 1,
        second_words=int(theirs.starts.sum()) - 1,
        shared_words=int(shared_words(ours.starts, theirs.starts).sum()),
        both_split=cells[3],
        both_joined=cells[0],
        only_first_splits=cells[2],
        only_second_splits=cells[1],
    )
