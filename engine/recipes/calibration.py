"""Making a tagger as unsure as it ought to be, by scaling all its weights alike."""

from dataclasses import replace

import numpy as np

from engine.features.table import aligned
from engine.segmenters.judgement import Judgement
from engine.segmenters.tagger import Tagger
from engine.text.units import Units

UNSURE_SHARE = 0.125
"""Of the gaps of a text that the tagger has taught itself. On held-out news these hold about
nine tenths of its errors."""
_SAMPLES, _SAMPLE_SIZE = 20, 2000


def scaled(tagger: Tagger, factor: float) -> Tagger:
    """For a factor of at most 1. It hardly changes the segmentation, only the confidence."""
    old, evidence = tagger.weights.arrays
    values = aligned(old.shape, old.dtype)
    np.copyto(values, np.rint(old * np.float32(factor)), casting="unsafe")
    weights = replace(tagger.weights, arrays=(values, evidence))
    return replace(tagger, weights=weights, transitions=tagger.transitions * np.float32(factor))


def humbled(tagger: Tagger, raw: Units) -> Tagger:
    """A tagger that learns from its own labels grows sure of its errors, and would mark none.

    This one is unsure of `UNSURE_SHARE` of the text's gaps, if it was not already of more.
    """
    parts = [part for _, part in raw.parts(_SAMPLE_SIZE)]
    parts = parts[:: max(len(parts) // _SAMPLES, 1)]
    if _unsure_share(tagger, parts) >= UNSURE_SHARE:
        return tagger
    chosen = 1.0
    for step in (0.36, 0.18, 0.09, 0.045, 0.02, 0.01):  # Bisection.
        trial = chosen - step
        if _unsure_share(scaled(tagger, trial), parts) <= UNSURE_SHARE:
            chosen = trial
    return scaled(tagger, chosen)


def _unsure_share(tagger: Tagger, parts: list[Units]) -> float:
    splits = np.concatenate([tagger.splits(part)[part.codes != 0] for part in parts])
    judged = Judgement(np.array([0, len(splits)]), splits, splits, splits)
    return float(judged.unsure.sum() / max(len(splits), 1))
