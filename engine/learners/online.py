"""The online CRF: AdaGrad on the likelihood of whatever part of each sentence is labelled."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from engine.compiled import kernel
from engine.features.table import aligned
from engine.learners.lessons import Lessons
from engine.learners.steps import MARGIN, adagrad_step, sentence_scores
from engine.progress import Progress
from engine.segmenters.chain import forward_backward
from engine.segmenters.tagger import Tagger
from engine.text.units import batches

_UNITS_BETWEEN_REPORTS = 50_000


@dataclass(frozen=True)
class Online:
    passes: int = 6
    rate: float = 0.15
    softening: float = 0.1
    """Every weight starts with this sum of squared slopes, so that a faint one moves it little."""
    memory: float = 0.02
    """What each earlier sight of a feature adds to that sum: well-known features move slowly."""
    averaged: int = 1
    """The result is the mean of the weights after this many last passes."""
    margin: float = 0.0
    """A head start for wrong tags while learning (softmax-margin, Gimpel and Smith, 2010)."""
    dropout: float = 1.0
    """A factor on the dropout of the templates."""
    flat: float = 0.005
    """Slopes under this are skipped."""
    smallest: float = 0.02
    """As in `Lessons.taught`."""
    worth: float = 1.0

    def learn(self, lessons: Lessons, seed: int, progress: Progress) -> Tagger:
        tagger, random = lessons.tagger, np.random.default_rng(seed)
        weights, transitions = lessons.weights(), tagger.transitions.astype(np.float64)
        squares = aligned(weights.shape, np.float32)
        squares[:] = (self.softening + self.memory * lessons.seen())[:, None]
        turns = np.full(transitions.shape, 1000.0 if len(tagger.weights) else 1.0)
        rates = lessons.windows * np.float32(self.rate)
        dropouts = np.array([t.dropout * self.dropout for t in tagger.extractor.templates])
        total = np.zeros_like(weights) if self.averaged > 1 else None
        for done, part in progress.each(range(self.passes)):
            bounds = random.permutation(lessons.bounds)
            for first, last in batches(bounds[:, 1] - bounds[:, 0], _UNITS_BETWEEN_REPORTS):
                part.report(first / len(bounds))
                _learn(
                    (lessons.rows, lessons.allowed, bounds[first:last]),
                    (weights, squares, rates),
                    (transitions, turns, tagger.tags.legal),
                    tagger.tags.edges,
                    dropouts,
                    (float(self.rate), float(self.margin), float(self.flat)),
                    int(random.integers(1, 1 << 31)),
                )
            if total is not None and done >= self.passes - self.averaged:
                total += weights
        if total is not None:
            np.divide(total, min(self.averaged, self.passes), out=weights)
        del squares, total
        return lessons.taught(
            weights, transitions.astype(np.float32), smallest=self.smallest, worth=self.worth
        )


@kernel
def _thinned(
    rows: NDArray[np.int32], start: int, end: int, dropouts: NDArray[np.float64], seed: int
) -> NDArray[np.int32]:
    """The sentence's rows. Templates with the same dropout are hidden together, for a few units
    at a time, as they would all be unknown around a new word."""
    kept = np.empty((len(rows), end - start + MARGIN), np.int32)
    for template in range(len(rows)):
        source, chance = rows[template, start - 2 :], int(dropouts[template] * 65536)
        for at in range(kept.shape[1]):
            kept[template, at] = source[at]
        for at in range(kept.shape[1] if chance else 0):
            draw = np.uint64(((start + at + seed) >> 2) + chance * seed) * np.uint64(
                0x9E3779B97F4A7C15
            )
            draw = (draw ^ (draw >> np.uint64(29))) * np.uint64(0xBF58476D1CE4E5B9)
            if np.int64(draw >> np.uint64(48)) < chance:
                kept[template, at] = 0
    return kept


@kernel
def _learn(
    lessons: tuple[NDArray[np.int32], NDArray[np.uint8], NDArray[np.int64]],
    states: tuple[NDArray[np.float32], NDArray[np.float32], NDArray[np.float32]],
    chain: tuple[NDArray[np.float64], NDArray[np.float64], NDArray[np.bool_]],
    edges: tuple[int, int],
    dropouts: NDArray[np.float64],
    settings: tuple[float, float, float],
    seed: int,
) -> None:
    """The slope is what the labels expect less what the model expects without them."""
    all_rows, all_allowed, bounds = lessons
    weights, squares, rates = states
    transitions, turns, legal = chain
    rate, margin, flat = settings
    tags = len(legal)
    factors = np.empty((tags, tags))
    for sentence in range(len(bounds)):
        start, end = bounds[sentence, 0], bounds[sentence, 1]
        rows = _thinned(all_rows, start, end, dropouts, seed)
        slopes = sentence_scores(rows, weights)
        scores, allowed = slopes[MARGIN:], all_allowed[start:end]
        for before in range(tags):
            for tag in range(tags):
                factors[before, tag] = np.exp(transitions[before, tag]) * legal[before, tag]

        labelled, labelled_pairs = np.zeros((end - start, tags)), np.zeros((tags, tags))
        forward_backward(scores, allowed, factors, labelled, labelled_pairs)
        anything = np.full(end - start, 255, np.uint8)
        anything[0] &= edges[0]
        anything[-1] &= edges[1]
        for at in range(end - start if margin else 0):
            for tag in range(tags):
                scores[at, tag] += margin * (1 - (allowed[at] >> tag & 1))
        free, free_pairs = np.zeros((end - start, tags)), np.zeros((tags, tags))
        forward_backward(scores, anything, factors, free, free_pairs)

        slopes.fill(0)
        for at in range(end - start):
            for tag in range(tags):
                scores[at, tag] = labelled[at, tag] - free[at, tag]
        adagrad_step(rows, slopes, rates, weights, squares, flat)
        for before in range(tags):
            for tag in range(tags):
                slope = labelled_pairs[before, tag] - free_pairs[before, tag]
                turns[before, tag] += slope * slope
                transitions[before, tag] += rate * slope / np.sqrt(turns[before, tag])
