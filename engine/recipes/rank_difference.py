"""Co-training by whole sentences (Yang and Vozila, 2013).

Each segmenter ranks the raw sentences by its confidence. A sentence goes, as the surer of the two
cuts it, to the training data of the other, starting where their ranks differ most.
"""

from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from engine.features.templates import template
from engine.learners.online import Online
from engine.progress import Progress
from engine.recipes.confidence import Confidence, sureness, utility
from engine.recipes.cotrain import tagged
from engine.recipes.pools import joined, selected
from engine.recipes.supervised import Features, trained_tagger
from engine.segmenters.lattice import word_splits
from engine.segmenters.tagger import Tagger
from engine.segmenters.word_model import WordModel
from engine.text.units import Units

CHARACTERS = Features(
    (template("unit"), template("unit@1", window=(-1,)), template("unit unit@1", window=(0, 1)))
)
"""The five unigrams, C-1C0 and C0C1."""
LEARNER = Online(passes=5)
_UNITS_BETWEEN_REPORTS = 60_000


@dataclass(frozen=True, eq=False)
class Segmenters:
    """The two segmenters, and the raw sentences that each has been given by the other."""

    tagger: Tagger
    word_model: WordModel
    for_tagger: Units
    for_word_model: Units

    def combined(self) -> Units:
        """All the raw text that was traded: the paper's data combination."""
        return joined(self.for_tagger, self.for_word_model)


@dataclass(frozen=True)
class RankDifference:
    rounds: int = 10
    """Each trades an equal share of the sentences, so the last leaves none."""
    penalty: float = 0.0
    """K, the cost of a word."""
    confidence: Confidence = utility
    share: float = 0.1
    """How many of the traded sentences go to the tagger; the paper does not say. Given half, the
    tagger learns to split every word that the word model does not know."""

    def trained(self, corpus: Units, seed: int, progress: Progress) -> Segmenters:
        """Both segmenters from the corpus alone."""
        nothing = selected(corpus, np.arange(0))
        tagger = trained_tagger(CHARACTERS, corpus, LEARNER, seed, progress)
        words = replace(WordModel.empty(), penalty=self.penalty).counted(corpus)
        return Segmenters(tagger, words, nothing, nothing)

    def run(self, corpus: Units, raw: Units, seed: int, progress: Progress) -> Segmenters:
        first = 1 / (self.rounds + 1)
        pair = self.trained(corpus, seed, progress.part(0, first))
        for left, part in progress.part(first, 1).each(range(self.rounds, 0, -1)):
            if not len(raw.bounds):
                break
            by_tagger, by_words, order = self._ranked(pair, raw, part.part(0, 0.2, "Co-training"))
            count = -(-len(order) // left)
            taken = int(count * self.share)
            lowest, kept, highest = np.split(order, [taken, len(order) - count + taken])
            given = selected(by_tagger, highest)
            for_tagger = joined(pair.for_tagger, selected(by_words, lowest))
            taught = joined(corpus, for_tagger)
            pair = Segmenters(
                trained_tagger(CHARACTERS, taught, LEARNER, seed, part.part(0.2, 1)),
                pair.word_model.counted(given),
                for_tagger,
                joined(pair.for_word_model, given),
            )
            raw = selected(raw, np.sort(kept))
        return pair

    def _ranked(
        self, pair: Segmenters, raw: Units, progress: Progress
    ) -> tuple[Units, Units, NDArray[np.intp]]:
        """The text as each cuts it, and its sentences from where the word model leads most."""
        char = tagged(pair.tagger, raw, progress.part(0, 0.5))
        word = word_model_splits(pair.word_model, raw, progress.part(0.5, 1))
        by_words = raw.decided(word > 0.5)
        trust = self.confidence(pair.word_model, by_words, word)
        lead = _ranks(sureness(raw, char)) - _ranks(trust)
        return raw.decided(char > 0.5), by_words, np.argsort(lead, kind="stable")


def word_model_splits(model: WordModel, raw: Units, progress: Progress) -> NDArray[np.float32]:
    """Without help from a tagger: punctuation always splits."""
    splits = np.ones(len(raw.codes), np.float32)
    for place, part in raw.parts(_UNITS_BETWEEN_REPORTS):
        progress.report(place.start / len(splits))
        splits[place] = word_splits(model, part, splits[place])
    return splits


def _ranks(values: NDArray[np.float64]) -> NDArray[np.intp]:
    return np.argsort(np.argsort(values, kind="stable"), kind="stable")
