"""The first and the last step of each paper's recipe."""

from dataclasses import replace
from typing import Any

from engine.features import dictionary
from engine.features.spans import Spans
from engine.features.table import Table, number
from engine.learners.catalogue import Learner, learner_named
from engine.recipes.catalogue import Material
from engine.recipes.supervised import card_of
from engine.segmenters.mixture import Mixture
from engine.segmenters.model import Model
from engine.segmenters.tagger import Tagger
from engine.segmenters.word_model import WordModel
from engine.text.units import Units


def last_learner(material: Material, name: str, own: Learner) -> tuple[str, Learner]:
    """The user's choice trains the tagger that is kept; a recipe's rounds use its own learner."""
    if material.learner is None or material.learner == name:
        return name, own
    return material.learner, learner_named(material.learner)


def knowing_only(tagger: Tagger, listed: Table, corpus: Units) -> Tagger:
    """For a tagger that also learned from machine labels: their words do not count as known."""
    words = Spans.decided_in(corpus)
    known = dictionary.with_words(listed, words.only(number(words.keys())[1]), dictionary.CORPUS)
    return replace(tagger, extractor=replace(tagger.extractor, dictionary=known))


def paper_model(
    names: tuple[str, str],
    material: Material,
    tagger: Tagger,
    corpus: Units,
    labelled: Units,
    **settings: Any,
) -> Model:
    """`names` are the recipe's and the learner's; `labelled` is raw text as the tagger cuts it.

    The answer is the tagger's, as in the papers. The word model only marks disputes.
    """
    words = WordModel.empty().counted(corpus).counted(labelled, machine=True)
    return Model(card_of(*names, material, **settings), tagger, words, Mixture(limit=0.0))
