"""The averaged passive-aggressive learner (PA-I of Crammer and others, 2006).

Wherever the best rival path strays from the truth, the weights take the smallest step that lets
the truth win that stretch by the number of wrong tags.
"""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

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


@dataclass(frozen=True)
class PassiveAggressive:
    passes: int = 12
    aggressiveness: float = 0.1
    """C: the longest step."""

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
        for done, part in progress.each(range(self.passes)):
            if done == self.passes // 2:
                yield
            if done == self.passes // 4:
                weights.begin_mean()
            for batch in margins.shuffled(
                first if done < self.passes // 2 else every, random, part
            ):
                _learn(course, weights, batch, float(self.aggressiveness))


@kernel
def _learn(course: Course, weights: Weights, bounds: Bounds, longest: float) -> None:
    for sentence in range(len(bounds)):
        start, end = bounds[sentence, 0], bounds[sentence, 1]
        scores, truth = costed_scores(course, weights, start, end), course.truth[start:end]
        anything = np.full(end - start, course.trellis.into[255])
        rival = best_path(scores, weights.turns, anything, course.trellis, 1.0)[0]
        first, last = next_stretch(truth, rival, 0, course.trellis)
        while first < last:
            lead, distance, cells, arcs = measure_stretch(
                course, weights, start, truth, rival, first, last
            )
            if lead > 0 and distance > 0:
                step(weights, cells, arcs, min(lead / distance, longest))
            first, last = next_stretch(truth, rival, last, course.trellis)
        weights.time[0] += 1
