"""The one-click adaptation: what can be done with a model file and raw text alone."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from engine.errors import TrainingError
from engine.features.counting import counted
from engine.features.wordhood import WORDHOOD
from engine.learners.incremental import rehearse
from engine.learners.online import Online
from engine.progress import Progress
from engine.recipes.calibration import humbled
from engine.recipes.catalogue import LEAST_RAW, enough_raw
from engine.recipes.cotrain import Cotraining
from engine.segmenters.mixture import Mixture
from engine.segmenters.model import Model
from engine.text.sentence import Sentence
from engine.text.splitting import sentence_spans
from engine.text.units import Units

MOST_RAW = 2_000_000
"""Characters. Of a longer text a random sample is used, which bounds the time and the memory."""
_CALIBRATING = 60_000
_LONGEST_LINE = 5000
GENTLE = Cotraining(
    Mixture(joins=2.0, splits=0.0, limit=12.0),
    sure=0.65,
    learner=Online(passes=1, rate=0.1, softening=1.0, memory=3.0, dropout=0.0, worth=0.2),
)
"""For a strong tagger. The word model's splits have no say, as they only break up rare words.
Nearly every gap is labelled and well-known features hardly move, or the tagger drifts towards
joining."""


def adapt(
    model: Model,
    raw: Sequence[str],
    decided: Sequence[Sentence] = (),
    *,
    seed: int = 0,
    progress: Progress | None = None,
) -> Model:
    """Count the text's statistics and co-train on it.

    The model has learned the decisions before. They are taught again, as co-training wears at them.
    """
    if not enough_raw(raw):
        raise TrainingError(
            "There is too little text to adapt to: it needs at least {least} characters, and does "
            "best with 100,000 or more.",
            least=LEAST_RAW,
        )
    progress = progress or Progress()
    lines = sample(raw, seed)
    model = _recounted(model, Units.of_lines(lines), progress.part(0, 0.2, "Counting the text"))
    model = fitted_to(model, lines, seed, progress.part(0.2, 0.9))
    model = rehearse(model, decided, seed=seed, progress=progress.part(0.9, 1, "Learning"))
    settings = {**model.card.settings, "adapted_characters": sum(map(len, raw))}
    return replace(model, card=replace(model.card, seed=seed, settings=settings))


def fitted_to(model: Model, raw: Sequence[str], seed: int, progress: Progress) -> Model:
    """Co-train a model whose statistics cover the raw text, and leave it fittingly unsure."""
    model = GENTLE.round(model, Units.of_lines(raw), seed, progress.part(0, 0.9, "Co-training"))
    return humbled(model, sample(raw, seed, _CALIBRATING), progress.part(0.9, 1))


def sample(lines: Sequence[str], seed: int, most: int = MOST_RAW) -> list[str]:
    """The different lines in their order, or as many as fit. A repeated line tells nothing new."""
    different: dict[str, None] = {}
    for first in range(0, len(lines), 5000):  # In one go it would hold the GIL for too long.
        different.update(dict.fromkeys(lines[first : first + 5000]))
    lines = [piece for line in different for piece in _pieces(line)]
    order = np.random.default_rng(seed).permutation(len(lines))
    lengths = np.fromiter(map(len, lines), np.int64, len(lines))[order]
    chosen = np.sort(order[np.cumsum(lengths) - lengths < most])
    return [lines[index] for index in chosen.tolist()]


def _pieces(line: str) -> list[str]:
    """A whole book on one line is taken by sentences, as learning takes one step a line."""
    if len(line) <= _LONGEST_LINE:
        return [line]
    return [line[start:end] for start, end in sentence_spans(line)]


def _recounted(model: Model, raw: Units, progress: Progress) -> Model:
    extractor = model.tagger.extractor
    measures = {name: WORDHOOD[name] for name in extractor.statistics.names if name in WORDHOOD}
    if not measures:
        return model
    longest = int(extractor.plan.wanted[:, 0].max(initial=1))
    statistics = extractor.statistics.merged(counted(raw, measures, longest, progress))
    extractor = replace(extractor, statistics=statistics)
    return replace(model, tagger=replace(model.tagger, extractor=extractor))
