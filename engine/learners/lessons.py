"""Training sentences as every learner takes them: for each unit, a row for each template."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from engine.features.keys import SILENT
from engine.features.table import Keys, aligned, number
from engine.features.templates import WINDOW
from engine.progress import Progress
from engine.segmenters.chain import SCALE
from engine.segmenters.tagger import Tagger
from engine.text.units import Units

_INT16 = np.iinfo(np.int16).max


@dataclass(frozen=True, eq=False)
class Lessons:
    """The rows are numbered afresh, so that a learner holds only the weights that it may change."""

    tagger: Tagger
    """Where learning starts from."""
    rows: NDArray[np.int32]
    """By template and unit. Row 0 stands for no feature."""
    keys: Keys
    """By row, as are the next two."""
    counts: NDArray[np.int32]
    known: NDArray[np.int32]
    """The row in the tagger's own weights; 0 for a new key."""
    allowed: NDArray[np.uint8]
    """For each unit, the tags that its labels leave open."""
    bounds: NDArray[np.int64]

    @classmethod
    def of(
        cls,
        tagger: Tagger,
        units: Units,
        columns: NDArray[np.int32] | None = None,
        *,
        least: int | None = None,
        progress: Progress | None = None,
    ) -> Lessons:
        """A new key needs `least` occurrences, or else as many as its template asks."""
        extractor = tagger.extractor
        columns = extractor.columns(units) if columns is None else columns
        rows = np.empty((len(extractor.templates), len(units.codes)), np.int32)
        keys, counts = [np.array([SILENT])], [np.zeros(1, np.int32)]
        taken = 1
        for at, _ in (progress or Progress()).each(range(len(rows))):
            found = extractor.keys(columns, at)
            numbers, firsts = number(found)
            found, times = found[firsts], np.bincount(numbers).astype(np.int32)
            wanted = times >= (least or extractor.templates[at].least)
            kept = np.flatnonzero((wanted | (tagger.weights.find(found) != 0)) & (found != SILENT))
            kept = kept[np.argsort(-times[kept], kind="stable")]  # Busy rows share cache lines.
            renumbered = np.zeros(len(found), np.int32)
            renumbered[kept] = np.arange(taken, taken := taken + len(kept))
            renumbered.take(numbers, out=rows[at], mode="clip")
            keys.append(found[kept])
            counts.append(times[kept])
        every = np.concatenate(keys)
        known, allowed = tagger.weights.find(every), tagger.tags.allowed(units.gaps)
        bounds = units.bounds[units.bounds[:, 1] > units.bounds[:, 0]]
        return cls(tagger, rows, every, np.concatenate(counts), known, allowed, bounds)

    def starting_from(self, tagger: Tagger) -> Lessons:
        """For a tagger with the same features."""
        return replace(self, tagger=tagger, known=tagger.weights.find(self.keys))

    @property
    def windows(self) -> NDArray[np.float32]:
        """For each template a row of ones and zeros: the weights that it may use."""
        templates = self.tagger.extractor.templates
        used = [[place in template.window for place in WINDOW] for template in templates]
        return np.repeat(np.array(used, np.float32), self.tagger.tags.lanes, axis=1)

    def weights(self) -> NDArray[np.float32]:
        """The tagger's weights for these rows, for a learner to change."""
        stored = self.tagger.weights.values
        weights = aligned((len(self.keys), stored.shape[1]), np.float32)
        if self.known.any():
            np.multiply(stored[self.known], np.float32(1 / SCALE), out=weights)
        return weights

    def seen(self) -> NDArray[np.float32]:
        """About how often earlier training met each row."""
        evidence = self.tagger.weights.arrays[1][self.known, 0]
        return np.asarray(np.exp2(evidence / np.float32(4)) - 1, np.float32)

    def taught(
        self,
        weights: NDArray[np.float32],
        transitions: NDArray[np.float32],
        *,
        smallest: float = 0.02,
        worth: float = 1.0,
    ) -> Tagger:
        """The tagger with a learner's weights. Each occurrence adds `worth` to a row's evidence.

        A row is left as it was unless a weight moved by `smallest`, which keeps files small.
        """
        weights *= SCALE
        rounded = np.rint(weights, out=weights).clip(-_INT16, _INT16, out=weights).astype(np.int16)
        np.subtract(weights, self.tagger.weights.values[self.known], out=weights)
        moved = np.abs(weights, out=weights) >= max(smallest * SCALE, 1)
        changed = np.flatnonzero(moved.view(np.uint64).any(axis=1))
        changed = changed[np.argsort(-self.counts[changed], kind="stable")]
        times = self.seen()[changed] + worth * self.counts[changed]
        evidence = np.rint(4 * np.log2(1 + times)).astype(np.uint8)[:, None]
        table = self.tagger.weights.with_rows(self.keys[changed], rounded[changed], evidence)
        return replace(self.tagger, weights=table, transitions=transitions.clip(-25, 25))
