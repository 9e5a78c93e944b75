"""The structured SVM of SVM-HMM: the least ½‖w‖² + C/n · Σ slack, with a Hamming margin.

It is solved in the dual. Each sentence spreads a mass of C/n over its paths, at first all on the
true one, and keeps only the mass on each arc. A step moves mass from the lowest-scoring path that
has some to the highest-scoring of all, for each stretch in which the two differ (pairwise
Frank-Wolfe without a decomposition: Garber and Meshi, 2016).
"""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from engine.compiled import kernel
from engine.learners import margins
from engine.learners.lessons import Lessons
from engine.learners.margins import (
    Bounds,
    Course,
    Weights,
    costed_scores,
    measure_stretch,
    next_stretch,
    step,
)
from engine.learners.viterbi import best_path
from engine.progress import Progress
from engine.segmenters.tagger import Tagger

WHOLE = 1 << 30
"""A sentence's mass, in whole numbers so that none is lost to rounding."""


@dataclass(frozen=True)
class Svm:
    cost: float | None = None
    """C. Without one it is half the number of sentences, as Chang and Han set it."""
    precision: float = 0.25
    """ε: training ends once the objective is within C·ε of its least value."""
    most_passes: int = 12
    """It also ends after this many passes."""

    def learn(self, lessons: Lessons, seed: int, progress: Progress) -> Tagger:
        return margins.learned(self.fit, lessons, seed, progress)

    def fit(
        self,
        course: Course,
        weights: Weights,
        first: Bounds,
        every: Bounds,
        random: np.random.Generator,
        progress: Progress,
    ) -> Iterator[None]:
        """The result is the mean of the weights over the last pass."""
        cost = 0.5 if self.cost is None else self.cost / len(every)
        mass = np.zeros((len(course.truth), len(weights.turns)), np.int32)
        mass[np.arange(len(mass)), course.truth] = WHOLE
        early = self.most_passes // 3
        for done, part in progress.each(range(self.most_passes)):
            if done == early:
                yield
            weights.begin_mean()
            bounds = first if done < early else every
            batches = margins.shuffled(bounds, random, part)
            gap = sum(_improve(course, weights, batch, mass, float(cost)) for batch in batches)
            if done >= early and gap <= self.precision * len(bounds):
                break


@kernel
def _improve(
    course: Course, weights: Weights, bounds: Bounds, all_mass: NDArray[np.int32], cost: float
) -> float:
    """One step for each sentence. Returns the sum of their duality gaps before it, over `cost`."""
    trellis, turns, gap = course.trellis, weights.turns, 0.0
    for sentence in range(len(bounds)):
        start, end = bounds[sentence, 0], bounds[sentence, 1]
        scores, mass = costed_scores(course, weights, start, end), all_mass[start:end]
        held, mean = np.zeros(end - start, np.uint64), 0.0
        for at in range(end - start):
            for arc in range(len(turns)):
                if mass[at, arc]:
                    held[at] |= np.uint64(1) << np.uint64(arc)
                    mean += mass[at, arc] * (
                        scores[at, trellis.targets[arc]] + turns[arc] * (at > 0)
                    )
        anything = np.full(end - start, trellis.into[255])
        highest, score = best_path(scores, turns, anything, trellis, 1.0)
        lowest = best_path(scores, turns, held, trellis, -1.0)[0]
        gap += score - mean / WHOLE

        first, last = next_stretch(lowest, highest, 0, trellis)
        while first < last:
            lead, distance, cells, arcs = measure_stretch(
                course, weights, start, lowest, highest, first, last
            )
            moved = int(min(max(lead, 0.0) / (distance * cost + 1e-12), 1.0) * WHOLE)
            for at in range(first, last):
                moved = min(moved, mass[at, lowest[at]])
            for at in range(first, last):
                mass[at, lowest[at]] -= moved
                mass[at, highest[at]] += moved
            step(weights, cells, arcs, cost * moved / WHOLE)
            first, last = next_stretch(lowest, highest, last, trellis)
        weights.time[0] += 1
    return gap
