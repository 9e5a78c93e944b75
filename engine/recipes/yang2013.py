"""`yang2013`: co-training by whole sentences, then one tagger with both kinds of feature.

Fan Yang and Paul Vozila, An empirical study of semi-supervised Chinese word segmentation using
co-training, EMNLP 2013.
"""

from dataclasses import replace

from engine.features import word_ngrams
from engine.features.layouts import REDUPLICATION
from engine.features.templates import template
from engine.learners.catalogue import Learner
from engine.learners.passive_aggressive import PassiveAggressive
from engine.progress import Progress
from engine.recipes.assembly import knowing_only, last_learner, paper_model
from engine.recipes.catalogue import Material
from engine.recipes.pools import MOST_LABELLED, joined, labelled_by, raw_sentences
from engine.recipes.rank_difference import RankDifference
from engine.recipes.supervised import Features, trained_tagger, word_lists
from engine.segmenters.model import Model
from engine.segmenters.tagger import Tagger
from engine.text.units import Units

COMBINED = Features(
    (
        template("unit"),
        template("unit@1", window=(-1,)),
        template("unit unit@1"),
        REDUPLICATION,
        *word_ngrams.TEMPLATES,
    )
)
"""The character and word features of Sun's segmenter."""


def combined_tagger(
    features: Features, data: Units, learner: Learner, seed: int, progress: Progress
) -> Tagger:
    """The words and pairs of words that it looks for are those of its training data."""
    features = replace(features, statistics=word_ngrams.statistics_of(data))
    return trained_tagger(features, data, learner, seed, progress)


def train(material: Material, progress: Progress) -> Model:
    """Ends with relabelling, which did as well as data combination or better in the paper."""
    name, learner = last_learner(material, "pa", PassiveAggressive())
    corpus, seed = Units.of_sentences(material.corpus), material.seed
    raw = raw_sentences(material.raw, seed, MOST_LABELLED)
    words, listed = word_lists(material, built_in=False)
    cotraining = RankDifference()

    pair = cotraining.run(corpus, raw, seed, progress.part(0, 0.8))
    relabelled = labelled_by(pair.tagger, raw, progress.part(0.8, 0.81))
    features = Features(COMBINED.templates + listed, words)
    data = joined(corpus, relabelled)
    tagger = combined_tagger(features, data, learner, seed, progress.part(0.81, 0.99))

    tagger = knowing_only(tagger, words, corpus)
    settings = {"rounds": cotraining.rounds, "penalty": cotraining.penalty}
    return paper_model(("yang2013", name), material, tagger, corpus, relabelled, **settings)
