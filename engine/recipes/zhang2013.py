"""`zhang2013`: static and dynamic statistics of two raw texts as features.

Longkai Zhang, Houfeng Wang, Xu Sun and Mairgup Mansur, Exploring representations from unlabeled
data with co-training for Chinese word segmentation, EMNLP 2013.
"""

from dataclasses import replace

import numpy as np

from engine.features import mutual_information, paper_varieties, punctuation_rate
from engine.features.counting import counted
from engine.features.layouts import REDUPLICATION
from engine.features.templates import template
from engine.learners.online import Online
from engine.progress import Progress
from engine.recipes.assembly import last_learner, paper_model
from engine.recipes.catalogue import Material
from engine.recipes.pools import (
    MOST_COUNTED,
    held_out,
    joined,
    labelled_by,
    raw_sentences,
    selected,
)
from engine.recipes.supervised import Features, trained_tagger, word_lists
from engine.recipes.two_corpora import TwoCorpora
from engine.segmenters.model import Model
from engine.segmenters.tagger import Tagger
from engine.text.sentence import SPLIT, UNDECIDED
from engine.text.units import Units

BASELINE = (
    template("unit"),
    template("unit@1", window=(-1,)),
    template("unit unit@1"),
    REDUPLICATION,
)
MEASURES = mutual_information.MEASURES | punctuation_rate.MEASURES | paper_varieties.EACH_SIDE
STATIC = (
    *mutual_information.TEMPLATES,
    *punctuation_rate.TEMPLATES,
    *paper_varieties.EACH_SIDE_TEMPLATES,
)
LONGEST = 4
LEARNER = Online()


def with_static(features: Features, text: Units, progress: Progress) -> Features:
    statistics = counted(text, MEASURES, LONGEST, progress)
    return replace(features, templates=features.templates + STATIC, statistics=statistics)


def cotraining_on(corpus: Units, seed: int) -> TwoCorpora:
    """Trains on nine tenths of the corpus, and scores by the decided gaps of the rest."""
    taught, development = (selected(corpus, part) for part in held_out(corpus, seed))
    blank = np.where(development.codes, UNDECIDED, SPLIT).astype(np.uint8)
    decided = (development.gaps != UNDECIDED) & (development.codes != 0)

    def accuracy(tagger: Tagger) -> float:
        split = tagger.splits(development._replace(gaps=blank)) > 0.5
        right = decided & (split == (development.gaps == SPLIT))
        return int(right.sum()) / max(int(decided.sum()), 1)

    return TwoCorpora(
        lambda features, part: trained_tagger(features, taught, LEARNER, seed, part), accuracy
    )


def train(material: Material, progress: Progress) -> Model:
    name, learner = last_learner(material, "online", LEARNER)
    corpus, seed = Units.of_sentences(material.corpus), material.seed
    texts = [raw_sentences(text, seed, MOST_COUNTED) for text in (material.raw, material.other_raw)]
    words, listed = word_lists(material, built_in=False)
    baseline = Features(BASELINE + listed, words)
    cotraining = cotraining_on(corpus, seed)

    static = with_static(baseline, joined(corpus, *texts), progress.part(0, 0.08))
    first = cotraining.train(baseline, progress.part(0.08, 0.12))
    best = cotraining.run(first, static, texts, progress.part(0.12, 0.85))
    tagger = trained_tagger(best.features, corpus, learner, seed, progress.part(0.85, 0.95))

    labelled = labelled_by(tagger, texts[0], progress.part(0.95, 0.99))
    settings = {"development_accuracies": list(best.scores), "steps": cotraining.steps}
    return paper_model(("zhang2013", name), material, tagger, corpus, labelled, **settings)
