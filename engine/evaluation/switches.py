"""Yang and Vozila's table of tag switches: what a change of model gained, by kind of change."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import permutations

import numpy as np
from numpy.typing import NDArray

from engine.evaluation.alignment import Flat, align
from engine.text.sentence import Sentence

TAGS = "BIES"
# Indexed by 2 × (a word starts at the character) + (a word starts at the next).
_TAG_OF_EDGES = np.array([TAGS.index(tag) for tag in "IEBS"])


@dataclass(frozen=True, slots=True)
class Switch:
    """The `count` characters whose tag went from `before` to `after`."""

    before: str
    after: str
    count: int
    mended: int
    broken: int

    @property
    def absolute_gain(self) -> int:
        return self.mended - self.broken

    @property
    def relative_gain(self) -> float:
        return self.absolute_gain / self.count if self.count else 0.0


def _tags(flat: Flat) -> NDArray[np.int64]:
    return np.asarray(_TAG_OF_EDGES[2 * flat.starts[:-1] + flat.starts[1:]], np.int64)


def tag_switches(
    gold: Sequence[Sentence], before: Sequence[Sentence], after: Sequence[Sentence]
) -> list[Switch]:
    """The twelve ordered pairs of tags, in the order of the paper's Table 2."""
    truth, old = align(gold, before)
    new = align(gold, after)[1]
    cells = np.bincount(16 * _tags(old) + 4 * _tags(new) + _tags(truth), minlength=64)
    table = cells.reshape(4, 4, 4).tolist()
    return [
        Switch(TAGS[was], TAGS[now], sum(right := table[was][now]), right[now], right[was])
        for was, now in permutations(range(4), 2)
    ]
