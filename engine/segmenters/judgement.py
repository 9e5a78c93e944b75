"""What a model thinks of every gap of some sentences."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

UNSURE = 0.04
"""A gap is unsure when its less likely state has at least this probability."""


@dataclass(frozen=True, eq=False)
class Judgement:
    """Flat arrays with an item for each character, about the gap before it.

    Sentence `k` has the items from `offsets[k]` up to `offsets[k + 1]`. A gap that is decided or
    fixed has the probability 0 or 1 in all three views, and so is never marked.
    """

    offsets: NDArray[np.int64]
    char: NDArray[np.float32]
    """The probability of a split to the character segmenter."""
    word: NDArray[np.float32]
    final: NDArray[np.float32]

    @property
    def split(self) -> NDArray[np.bool_]:
        return self.final > 0.5

    @property
    def disputed(self) -> NDArray[np.bool_]:
        return np.asarray((self.char > 0.5) != (self.word > 0.5))

    @property
    def unsure(self) -> NDArray[np.bool_]:
        return (self.final >= UNSURE) & (self.final <= 1 - UNSURE)

    def __len__(self) -> int:
        return len(self.offsets) - 1

    def __getitem__(self, sentence: int) -> Judgement:
        sentence = range(len(self))[sentence]
        start, end = self.offsets[sentence : sentence + 2]
        views = self.char[start:end], self.word[start:end], self.final[start:end]
        return Judgement(np.array([0, end - start], np.int64), *views)
