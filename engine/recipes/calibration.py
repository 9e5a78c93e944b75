"""Making a tagger as unsure as it ought to be, by scaling all its weights alike."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from engine.features.table import aligned
from engine.progress import Progress
from engine.segmenters.model import Model
from engine.segmenters.tagger import Tagger
from engine.text.sentence import Sentence

MARKED_SHARE = 0.135
"""Of the gaps of a text that the model has taught itself. On held-out news these hold about nine
tenths of its errors."""


def scaled(tagger: Tagger, factor: float) -> Tagger:
    """For a factor of at most 1. It hardly changes the segmentation, only the confidence."""
    old, evidence = tagger.weights.arrays
    values = aligned(old.shape, old.dtype)
    np.copyto(values, np.rint(old * np.float32(factor)), casting="unsafe")
    weights = replace(tagger.weights, arrays=(values, evidence))
    return replace(tagger, weights=weights, transitions=tagger.transitions * np.float32(factor))


def humbled(model: Model, lines: Sequence[str], progress: Progress) -> Model:
    """A model that learns from its own labels grows sure of its errors, and would mark few.

    This one marks `MARKED_SHARE` of the text's gaps, if it did not already mark more.
    """
    sentences = [Sentence.raw(line) for line in lines]
    if _marked_share(model, sentences) >= MARKED_SHARE:
        return model
    chosen, factor = model, 1.0
    for step, _ in progress.each((0.36, 0.18, 0.09, 0.045, 0.02, 0.01)):  # Bisection.
        trial = replace(model, tagger=scaled(model.tagger, factor - step))
        if _marked_share(trial, sentences) <= MARKED_SHARE:
            chosen, factor = trial, factor - step
    return chosen


def _marked_share(model: Model, sentences: Sequence[Sentence]) -> float:
    judged = model.judge(sentences)
    gaps = len(judged.final) - len(judged)
    return float((judged.unsure | judged.disputed).sum() / max(gaps, 1))
