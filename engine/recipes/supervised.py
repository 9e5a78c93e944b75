"""The steps that every recipe shares: from segmented text to a model."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from engine.features import dictionary
from engine.features.extractor import Extractor
from engine.features.spans import Spans
from engine.features.statistics import Statistics
from engine.features.table import Table, number
from engine.features.templates import Template, longest_match
from engine.learners.catalogue import Learner
from engine.learners.lessons import Lessons
from engine.progress import Progress
from engine.recipes.catalogue import Material
from engine.segmenters.card import Card
from engine.segmenters.tagger import PART, Tagger
from engine.segmenters.tags import FOUR, TagSet
from engine.text.units import Units

FOLDS = 10


@dataclass(frozen=True, eq=False)
class Features:
    """What a tagger is to look at. The words of its corpus join `words` when it is trained."""

    templates: tuple[Template, ...]
    words: Table = field(default_factory=dictionary.empty_dictionary)
    statistics: Statistics = field(default_factory=Statistics.none)
    tags: TagSet = FOUR


def word_lists(material: Material, *, built_in: bool) -> tuple[Table, tuple[Template, ...]]:
    """The user's word lists and perhaps the built-in one, with templates for the user's."""
    table = dictionary.empty_dictionary()
    if built_in and not material.closed:
        table = dictionary.with_words(table, dictionary.built_in_words(), dictionary.BUILT_IN)
    bits = [
        dictionary.LISTS[min(at, len(dictionary.LISTS) - 1)] for at in range(len(material.words))
    ]
    for words, bit in zip(material.words, bits, strict=True):
        table = dictionary.with_words(table, Spans.of_words(words), bit)
    return table, tuple(template for bit in sorted(set(bits)) for template in longest_match(bit))


def trained_tagger(
    features: Features, corpus: Units, learner: Learner, seed: int, progress: Progress
) -> Tagger:
    lessons = corpus_lessons(features, corpus, progress.part(0, 0.2, "Collecting features"))
    return learner.learn(lessons, seed, progress.part(0.2, 1, "Training"))


def corpus_lessons(features: Features, corpus: Units, progress: Progress) -> Lessons:
    spans = Spans.decided_in(corpus)
    keys = spans.keys()
    numbers, firsts = number(keys)
    words = dictionary.with_words(features.words, spans.only(firsts), dictionary.CORPUS)
    extractor = Extractor(features.templates, words, features.statistics)

    # Each tenth of the corpus sees only the words of the other nine. With its own, the tagger
    # would never meet an unknown word, and would trust the dictionary blindly.
    lasts = np.empty(len(firsts), np.int64)
    lasts[numbers] = spans.starts
    columns: NDArray[np.int32] = np.zeros((extractor.plan.columns, len(corpus.codes)), np.int32)
    for place, fold in corpus.parts(len(corpus.codes) // FOLDS + 1):
        progress.report(0.3 * place.start / len(corpus.codes))
        own = keys[firsts[(spans.starts[firsts] >= place.start) & (lasts < place.stop)]]
        blind = replace(
            extractor, dictionary=dictionary.without_words(words, own, dictionary.CORPUS)
        )
        for inner, part in fold.parts(PART):
            columns[:, place][:, inner] = blind.columns(part)
    tagger = Tagger.untrained(extractor, features.tags)
    return Lessons.of(tagger, corpus, columns, progress=progress.part(0.3, 1))


def card_of(recipe: str, learner: str, material: Material, **settings: Any) -> Card:
    settings = {
        "closed": material.closed,
        "raw_characters": sum(map(len, material.raw)),
        "other_raw_characters": sum(map(len, material.other_raw)),
        "word_lists": len(material.words),
        **settings,
    }
    characters = sum(len(sentence.text) for sentence in material.corpus)
    return Card(recipe, learner, material.seed, settings, len(material.corpus), characters)
