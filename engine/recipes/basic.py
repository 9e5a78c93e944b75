"""`basic`: character n-grams, reduplication and character types. The papers' common baseline."""

from engine.features.templates import BASIC
from engine.learners.catalogue import learner_named
from engine.progress import Progress
from engine.recipes.catalogue import Material
from engine.recipes.supervised import Features, card_of, trained_tagger, word_lists
from engine.segmenters.mixture import Mixture
from engine.segmenters.model import Model
from engine.segmenters.word_model import WordModel
from engine.text.units import Units


def train(material: Material, progress: Progress) -> Model:
    """The word model marks disputes, but has no say in the final answer."""
    name = material.learner or "online"
    corpus = Units.of_sentences(material.corpus)
    words, listed = word_lists(material, built_in=False)
    features = Features(BASIC + listed, words)
    tagger = trained_tagger(features, corpus, learner_named(name), material.seed, progress)
    card = card_of("basic", name, material)
    return Model(card, tagger, WordModel.empty().counted(corpus), Mixture(limit=0.0))
