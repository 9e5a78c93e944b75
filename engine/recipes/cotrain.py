"""`cotrain`: the two segmenters label raw text for each other, gap by gap."""

from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from engine.learners.lessons import Lessons
from engine.learners.online import Online
from engine.progress import Progress
from engine.recipes import basic
from engine.recipes.catalogue import Material
from engine.segmenters.lattice import word_splits
from engine.segmenters.mixture import Mixture
from engine.segmenters.model import Model
from engine.segmenters.tagger import Tagger
from engine.text.sentence import JOINED, SPLIT, UNDECIDED
from engine.text.units import Units

_UNITS_BETWEEN_REPORTS = 60_000


@dataclass(frozen=True)
class Cotraining:
    mixture: Mixture
    sure: float
    """A gap becomes a label when the two segmenters together are this sure of it."""
    learner: Online

    def round(self, model: Model, raw: Units, seed: int, progress: Progress) -> Model:
        """Needs nothing of the corpus but what the model holds."""
        trusted = model.word_model.without_machine_labels()
        char = tagged(model.tagger, raw, progress.part(0, 0.1))
        counts = trusted.counted(raw.decided(char > 0.5), machine=True)

        final = np.ones_like(char)
        for place, part in raw.parts(_UNITS_BETWEEN_REPORTS):
            progress.report(0.15 + 0.1 * place.start / len(char))
            final[place] = self.mixture.mix(char[place], word_splits(counts, part, char[place]))
        labels = np.select([final > self.sure, final < 1 - self.sure], [SPLIT, JOINED], UNDECIDED)

        labelled = raw.with_gaps(labels.astype(np.uint8))
        lessons = Lessons.of(model.tagger, labelled, progress=progress.part(0.25, 0.5))
        tagger = self.learner.learn(lessons, seed, progress.part(0.5, 0.85))
        del lessons
        relabelled = raw.decided(tagged(tagger, raw, progress.part(0.85, 0.95)) > 0.5)
        return replace(model, tagger=tagger, word_model=trusted.counted(relabelled, machine=True))


BY_GAPS = Cotraining(Mixture(joins=1.0, splits=0.15, limit=12.0), 0.9, Online(passes=2, worth=0.2))


def tagged(tagger: Tagger, raw: Units, progress: Progress) -> NDArray[np.float32]:
    """The tagger's probabilities for a long text."""
    splits = np.ones(len(raw.codes), np.float32)
    for place, part in raw.parts(_UNITS_BETWEEN_REPORTS):
        progress.report(place.start / len(splits))
        splits[place] = tagger.splits(part)
    return splits


def train(material: Material, progress: Progress) -> Model:
    model = replace(basic.train(material, progress.part(0, 0.4)), mixture=Mixture())
    raw = Units.of_lines(material.raw)
    model = BY_GAPS.round(model, raw, material.seed, progress.part(0.4, 1, "Co-training"))
    return replace(model, card=replace(model.card, recipe="cotrain"))
