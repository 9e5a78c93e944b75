"""The character segmenter: a linear-chain model over the extractor's features."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from engine.compiled import BLOCK, add_block, kernel, prefetch
from engine.features.extractor import Extractor
from engine.features.keys import FIRST_KEYED, template_keys
from engine.features.table import Keys, Table, find, home
from engine.features.templates import WINDOW
from engine.segmenters.chain import SCALE, all_marginals, four_tag_splits
from engine.segmenters.shortcuts import Shortcuts
from engine.segmenters.tags import FOUR, TagSet
from engine.text.units import Units

PART = 16_384
"""Units worked on at a time, so that their columns stay in the processor's cache."""
_STRIDE = 256


@dataclass(frozen=True, eq=False)
class Tagger:
    extractor: Extractor
    tags: TagSet
    weights: Table
    """For each key its weights, by place in the window and then by tag; and its evidence, the
    binary logarithm of one more than the times it was seen in training, in quarters."""
    transitions: NDArray[np.float32]

    @classmethod
    def untrained(cls, extractor: Extractor, tags: TagSet = FOUR) -> Tagger:
        weights = Table.empty((len(WINDOW) * tags.lanes, np.int16), (1, np.uint8))
        return cls(extractor, tags, weights, np.zeros((len(tags), len(tags)), np.float32))

    @cached_property
    def factors(self) -> NDArray[np.float64]:
        return np.asarray(np.exp(self.transitions.astype(np.float64)) * self.tags.legal)

    @cached_property
    def shortcuts(self) -> Shortcuts:
        return Shortcuts.of(self.extractor, self.weights)

    def scores(self, units: Units) -> NDArray[np.int32]:
        """The summed weights of each tag of each unit, in 256ths."""
        columns, parts = self.extractor.columns(units), self.extractor.plan.parts
        return _sum_weights(
            columns, parts, self.weights.slots, self.weights.values, *self.shortcuts
        )

    def marginals(
        self, units: Units, allowed: NDArray[np.uint8] | None = None
    ) -> NDArray[np.float64]:
        """The probability of each tag of each unit."""
        allowed = self.tags.allowed(units.gaps) if allowed is None else allowed
        scores = self.scores(units).astype(np.float32) / np.float32(SCALE)
        return all_marginals(scores, allowed, units.bounds, self.factors)

    def splits(self, units: Units) -> NDArray[np.float32]:
        """The probability of a split before each unit, given the gaps that are decided."""
        if len(units.codes) > 4 * PART and len(units.bounds) > 1:
            splits = np.ones(len(units.codes), np.float32)
            for place, part in units.parts(PART):
                splits[place] = self._splits(part)
            return splits
        return self._splits(units)

    def _splits(self, units: Units) -> NDArray[np.float32]:
        if self.tags is FOUR:
            return four_tag_splits(self.scores(units), units.gaps, units.bounds, self.factors)
        inner = [name not in self.tags.opening for name in self.tags.names]
        return np.asarray(1 - self.marginals(units)[:, inner].sum(axis=1), np.float32).clip(0, 1)


@kernel
def _fill_places(
    columns: NDArray[np.int32],
    parts: NDArray[np.int64],
    sizes: NDArray[np.uint32],
    template: int,
    first: int,
    places: NDArray[np.uint32],
) -> None:
    """Where the template's rows lie in its shortcut, which no value can leave."""
    places.fill(0)
    for part in range(parts.shape[1]):
        size = sizes[template, part]
        if size == 0:
            break
        values, top = (
            columns[parts[template, part, 0], first + parts[template, part, 1] :],
            np.uint32(size - 1),
        )
        for at in range(len(places)):
            places[at] = places[at] * size + min(np.uint32(values[at]), top)


@kernel
def _sum_weights(
    columns: NDArray[np.int32],
    parts: NDArray[np.int64],
    slots: Keys,
    weights: NDArray[np.int16],
    firsts: NDArray[np.int64],
    sizes: NDArray[np.uint32],
    rows: NDArray[np.int32],
) -> NDArray[np.int32]:
    """Each key is looked up once, and its whole window added with one vector instruction.

    Keys, then rows, then weights go in loops of their own, so that the loads from memory overlap.
    """
    count, width = columns.shape[1], weights.shape[1]
    lanes = width // len(WINDOW)
    scores = np.zeros((count, lanes), np.int32)
    room, places = np.empty(min(_STRIDE, count), np.uint64), np.empty(_STRIDE, np.uint32)
    for first in range(FIRST_KEYED, count - 3, _STRIDE):
        keys = room[: min(_STRIDE, count - 3 - first)]
        sums = np.zeros((len(keys), width), np.int32)
        for template in range(len(parts)):
            if firsts[template] >= 0:
                _fill_places(columns, parts, sizes, template, first, places[: len(keys)])
                own = rows[firsts[template] :]
                for block in range(0, width, BLOCK):
                    for at in range(len(keys)):
                        add_block(
                            sums, at * width + block, weights, own[places[at]] * width + block
                        )
                continue
            template_keys(columns, parts, template, first, keys)
            for at in range(len(keys)):
                prefetch(slots, home(slots, keys[at]))
            for at in range(len(keys)):
                keys[at] = find(slots, keys[at]) * np.uint64(width)
                prefetch(weights, keys[at])
            for block in range(0, width, BLOCK):
                for at in range(len(keys)):
                    add_block(sums, at * width + block, weights, np.int64(keys[at]) + block)
        for block in range(0, width, BLOCK):
            for phase in range(len(WINDOW)):  # Windows four apart do not overlap.
                for at in range(phase, len(keys), len(WINDOW)):
                    add_block(scores, (first + at - 1) * lanes + block, sums, at * width + block)
    return scores
