"""What the two margin learners share: a step from one path to another, and probabilities.

A margin says which path is best, but not how sure that is. So some sentences are kept back at
first, and all weights are scaled by the factor under which their tags are likeliest.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from engine.compiled import kernel
from engine.features.table import aligned
from engine.learners.crfsuite import labels
from engine.learners.lessons import Lessons
from engine.learners.online import Online
from engine.learners.steps import MARGIN, sentence_scores
from engine.learners.viterbi import Path, Trellis, best_paths
from engine.progress import Progress
from engine.segmenters.chain import all_marginals
from engine.segmenters.tagger import Tagger
from engine.text.units import batches

Bounds = NDArray[np.int64]

USUAL_SCALE = 2.0
"""About what large corpora give. It stands where too little can be kept back."""
_SCALES = 2 ** np.arange(-1, 3.1, 0.25)
_SHARE_KEPT_BACK, _LEAST_KEPT_BACK, _MOST_KEPT_BACK = 0.1, 500, 20_000
_UNITS_BETWEEN_REPORTS = 50_000


class Course(NamedTuple):
    """The lessons as the kernels take them."""

    rows: NDArray[np.int32]
    places: NDArray[np.int64]
    """Each template with each place of its window."""
    truth: Path
    trellis: Trellis


class Weights(NamedTuple):
    """The mean of the weights over time is `states - lag / time`; likewise for the arcs."""

    states: NDArray[np.float32]
    turns: NDArray[np.float64]
    states_lag: NDArray[np.float32]
    turns_lag: NDArray[np.float64]
    time: NDArray[np.float64]
    """One number: the sentences seen since the mean began."""
    scratch: NDArray[np.int32]
    """Zeros, in the shape of `states`."""

    @classmethod
    def zeros(cls, shape: tuple[int, int], arcs: int) -> Weights:
        states, lag = aligned(shape, np.float32), aligned(shape, np.float32)
        scratch = aligned(shape, np.int32)
        return cls(states, np.zeros(arcs), lag, np.zeros(arcs), np.zeros(1), scratch)

    def mean(self) -> tuple[NDArray[np.float32], NDArray[np.float64]]:
        time = max(float(self.time[0]), 1.0)
        return self.states - self.states_lag / np.float32(time), self.turns - self.turns_lag / time

    def begin_mean(self) -> None:
        for array in (self.states_lag, self.turns_lag, self.time):
            array.fill(0)


Fit = Callable[[Course, Weights, Bounds, Bounds, np.random.Generator, Progress], Iterator[None]]
"""Takes the sentences to begin with, and then all. Yields once, when it has learned the first."""


def learned(fit: Fit, lessons: Lessons, seed: int, progress: Progress) -> Tagger:
    """Margins need wholly labelled sentences. The online CRF learns the rest afterwards."""
    tags, whole = labels(lessons)
    if not whole.any():
        return Online().learn(lessons, seed, progress)
    random, trellis = np.random.default_rng(seed), Trellis.of(lessons.tagger.tags)
    bounds, lanes = random.permutation(lessons.bounds[whole]), lessons.tagger.tags.lanes
    weights = Weights.zeros((len(lessons.keys), lessons.windows.shape[1]), len(trellis.targets))
    blank = np.zeros((len(tags), lanes), np.float32)
    truth = best_paths(blank, weights.turns, lessons.allowed, bounds, trellis)
    places = np.ascontiguousarray(np.argwhere(lessons.windows[:, ::lanes]))
    course = Course(lessons.rows, places, truth, trellis)

    kept, scale = _kept_back(bounds), USUAL_SCALE
    for _ in fit(course, weights, bounds[kept:], bounds, random, progress.part(0, 0.98)):
        if kept:
            scale = _likeliest_scale(lessons, tags, bounds[:kept], *weights.mean())
    states, turns = weights.mean()
    del weights
    states *= np.float32(scale)
    transitions = np.zeros_like(lessons.tagger.transitions)
    transitions[lessons.tagger.tags.legal] = scale * turns
    tagger = lessons.taught(states, transitions, smallest=0)
    if whole.all():
        return tagger
    known = tagger.weights.find(lessons.keys)
    rest = replace(lessons, tagger=tagger, known=known, bounds=lessons.bounds[~whole])
    return Online(worth=0).learn(rest, seed, progress.part(0.98, 1))


def shuffled(bounds: Bounds, random: np.random.Generator, progress: Progress) -> Iterator[Bounds]:
    """One pass over the sentences, in batches."""
    bounds = random.permutation(bounds)
    for first, last in batches(bounds[:, 1] - bounds[:, 0], _UNITS_BETWEEN_REPORTS):
        progress.report(first / len(bounds))
        yield bounds[first:last]


def _kept_back(bounds: Bounds) -> int:
    units = np.cumsum(bounds[:, 1] - bounds[:, 0])
    count = int(np.searchsorted(units, min(_SHARE_KEPT_BACK * units[-1], _MOST_KEPT_BACK)))
    return count if count and units[count - 1] >= _LEAST_KEPT_BACK else 0


def _likeliest_scale(
    lessons: Lessons,
    truth: NDArray[np.int64],
    bounds: Bounds,
    states: NDArray[np.float32],
    turns: NDArray[np.float64],
) -> float:
    tags, spans = lessons.tagger.tags, bounds.tolist()
    rows = (np.ascontiguousarray(lessons.rows[:, start - 2 : end + 1]) for start, end in spans)
    scores = np.concatenate([sentence_scores(part, states)[MARGIN:-MARGIN] for part in rows])
    right = np.concatenate([truth[start:end] for start, end in spans])
    ends = np.cumsum(bounds[:, 1] - bounds[:, 0])
    packed = np.stack([np.concatenate([[0], ends[:-1]]), ends], axis=1)
    allowed = np.full(len(right), 255, np.uint8)
    allowed[packed[:, 0]] &= tags.edges[0]
    allowed[packed[:, 1] - 1] &= tags.edges[1]

    def likelihood(scale: float) -> float:
        factors = np.zeros(tags.legal.shape)
        factors[tags.legal] = np.exp((scale * turns).clip(-25, 25))
        marginals = all_marginals(scores * np.float32(scale), allowed, packed, factors)
        return float(np.log(marginals[np.arange(len(right)), right] + 1e-9).sum())

    return float(max(_SCALES, key=likelihood))


@kernel
def costed_scores(course: Course, weights: Weights, start: int, end: int) -> NDArray[np.float32]:
    """The sentence's scores with the Hamming loss: one more for each wrong tag."""
    rows = np.ascontiguousarray(course.rows[:, start - 2 : end + 1])
    scores = sentence_scores(rows, weights.states)[MARGIN:]
    for at in range(end - start):
        right = course.trellis.targets[course.truth[start + at]]
        for tag in range(scores.shape[1]):
            scores[at, tag] += tag != right
    return scores


@kernel
def next_stretch(ours: Path, theirs: Path, first: int, trellis: Trellis) -> tuple[int, int]:
    """Where two paths next part, from `first` on, and the place after they have met again."""
    while first < len(ours) and ours[first] == theirs[first]:
        first += 1
    last = first
    while last < len(ours) and trellis.targets[ours[last]] != trellis.targets[theirs[last]]:
        last += 1
    return first, min(last + 1, len(ours))


@kernel
def measure_stretch(
    course: Course, weights: Weights, start: int, ours: Path, rival: Path, first: int, last: int
) -> tuple[float, float, NDArray[np.int64], NDArray[np.float64]]:
    """By how much the rival wins the stretch, loss included, and the squared distance between the
    two paths' features; then what `step` needs: the cells of those features, ours and the rival's
    in turn, and how much more often ours takes each arc."""
    states, scratch = weights.states.reshape(-1), weights.scratch.reshape(-1)
    targets, width = course.trellis.targets, weights.states.shape[1]
    cells = np.empty(2 * (last - first) * len(course.places), np.int64)
    arcs = np.zeros(len(targets))
    lead, count = 0.0, 0
    for at in range(first, last):
        arcs[ours[at]] += at > 0
        arcs[rival[at]] -= at > 0
        our_tag, rival_tag = targets[ours[at]], targets[rival[at]]
        right = targets[course.truth[start + at]]
        lead += int(rival_tag != right) - int(our_tag != right)
        for used in range(len(course.places) if our_tag != rival_tag else 0):
            template, place = course.places[used, 0], course.places[used, 1]
            row = course.rows[template, start + at + 1 - place]
            if row:
                cell = row * width + place * (width // 4)
                cells[count], cells[count + 1] = cell + our_tag, cell + rival_tag
                count += 2
    distance = 0.0
    for at in range(0, count, 2):
        scratch[cells[at]] += 1
        scratch[cells[at + 1]] -= 1
        lead += states[cells[at + 1]] - states[cells[at]]
    for at in range(count):
        distance += float(scratch[cells[at]]) ** 2
        scratch[cells[at]] = 0
    for arc in range(len(arcs)):
        distance += arcs[arc] ** 2
        lead -= arcs[arc] * weights.turns[arc]
    return lead, distance, cells[:count], arcs


@kernel
def step(
    weights: Weights, cells: NDArray[np.int64], arcs: NDArray[np.float64], size: float
) -> None:
    """Towards our path and away from the rival."""
    states, lag = weights.states.reshape(-1), weights.states_lag.reshape(-1)
    late = size * weights.time[0]
    for at in range(0, len(cells), 2):
        states[cells[at]] += size
        states[cells[at + 1]] -= size
        lag[cells[at]] += late
        lag[cells[at + 1]] -= late
    for arc in range(len(arcs)):
        weights.turns[arc] += size * arcs[arc]
        weights.turns_lag[arc] += late * arcs[arc]
