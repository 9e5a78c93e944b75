"""Teaching a model a person's decisions, from its current state."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from engine.features import dictionary
from engine.features.spans import Spans
from engine.features.table import Table
from engine.features.templates import WINDOW
from engine.learners.excerpts import excerpts, to_replay
from engine.learners.lessons import Lessons
from engine.learners.online import Online
from engine.learners.word_corrections import corrected, countable, withdrawn
from engine.progress import Progress
from engine.segmenters.model import Model
from engine.segmenters.tagger import Tagger
from engine.text.sentence import Sentence
from engine.text.units import Units

LEARNER = Online(
    passes=5,
    averaged=3,
    rate=0.28,
    softening=1.5,
    memory=0.001,
    margin=2.0,
    dropout=0.0,
    flat=0.02,
    smallest=0.04,
)
"""Bolder than batch training: a few sentences must outweigh what a whole corpus taught."""
REPLAYED = 4000
"""The most characters of earlier decisions that one update goes over again."""
DECISION_WEIGHT = 3
"""How many times the word model counts a word that a person decided."""
_GENERAL, _DISTANT = 0.5, 0.4


class _CautiousLessons(Lessons):
    """Keeps a correction near its own characters, so that it unsettles little else.

    Smaller steps go to the templates that name no character, and to the ends of each window.
    """

    @property
    def windows(self) -> NDArray[np.float32]:
        tagger = self.tagger
        by_template = [
            1.0 if any(name in ("unit", "spelling") for name, _ in template.parts) else _GENERAL
            for template in tagger.extractor.templates
        ]
        by_place = [1.0 if place in (0, 1) else _DISTANT for place in WINDOW]
        steps = np.outer(by_template, np.repeat(by_place, tagger.tags.lanes))
        return np.asarray(super().windows * steps, np.float32)


def learn(
    model: Model,
    fresh: Sequence[Sentence],
    *,
    retracted: Sequence[Sentence] = (),
    replay: Sequence[Sentence] = (),
    seed: int = 0,
    progress: Progress | None = None,
) -> Model:
    """Update both segmenters. Sentences may be partly decided.

    `retracted` holds what the model has learned of sentences that have changed since, and
    `replay` the earlier decisions that still hold.
    """
    earlier = _without_words(model, retracted)
    lessons = excerpts(fresh)
    model = _corrected(_with_words(earlier, fresh), lessons, earlier)
    lessons += to_replay(model.tagger, excerpts(replay), lessons, REPLAYED, seed)
    return _taught(model, lessons, seed, progress or Progress())


def relearn(
    model: Model, decided: Sequence[Sentence], *, seed: int = 0, progress: Progress | None = None
) -> Model:
    """Teach all decisions to a model that has seen none of them."""
    lessons = excerpts(decided)
    model = _corrected(_with_words(model, decided), lessons, model)
    return _taught(model, lessons, seed, progress or Progress())


def rehearse(
    model: Model, decided: Sequence[Sentence], *, seed: int = 0, progress: Progress | None = None
) -> Model:
    """Go over decisions whose words the model has already counted."""
    lessons = excerpts(decided)
    return _taught(_corrected(model, lessons, model), lessons, seed, progress or Progress())


def _corrected(model: Model, lessons: Sequence[Sentence], earlier: Model) -> Model:
    if not lessons:
        return model
    units = Units.of_sentences(lessons)
    return replace(model, word_model=corrected(model.word_model, units, earlier.word_model))


def _taught(model: Model, lessons: Sequence[Sentence], seed: int, progress: Progress) -> Model:
    if not lessons:
        return model
    units, words = Units.of_sentences(lessons), model.tagger.extractor.dictionary
    # A word that only its own sentence vouches for is hidden from that sentence. Otherwise the
    # tagger would meet no unknown word, and would learn to trust the dictionary blindly.
    keys = Spans.decided_in(units).keys()
    lone = keys[model.word_model.frequencies(keys) <= DECISION_WEIGHT]
    blind = _with_dictionary(model.tagger, dictionary.without_words(words, lone, dictionary.CORPUS))
    rows = _CautiousLessons.of(blind, units, least=1, progress=progress.part(0, 0.2))
    taught = LEARNER.learn(rows, seed, progress.part(0.2, 1))
    return replace(model, tagger=_with_dictionary(taught, words))


def _with_dictionary(tagger: Tagger, words: Table) -> Tagger:
    return replace(tagger, extractor=replace(tagger.extractor, dictionary=words))


def _with_words(model: Model, decided: Sequence[Sentence]) -> Model:
    if not decided:
        return model
    units, words = Units.of_sentences(decided), model.tagger.extractor.dictionary
    words = dictionary.with_words(words, Spans.decided_in(units), dictionary.CORPUS)
    return _counted(model, decided, units, 1, words)


def _without_words(model: Model, retracted: Sequence[Sentence]) -> Model:
    if not retracted:
        return model
    units, words = Units.of_sentences(retracted), model.tagger.extractor.dictionary
    model = _counted(model, retracted, units, -1, words)
    keys = Spans.decided_in(units).keys()
    gone = keys[model.word_model.frequencies(keys) == 0]
    words = dictionary.without_words(words, gone, dictionary.CORPUS)
    tagger = _with_dictionary(model.tagger, words)
    return replace(model, tagger=tagger, word_model=withdrawn(model.word_model, gone))


def _counted(
    model: Model, sentences: Sequence[Sentence], units: Units, sign: int, words: Table
) -> Model:
    characters = sum(len(sentence.text) for sentence in sentences)
    card = replace(
        model.card,
        sentences=max(0, model.card.sentences + sign * len(sentences)),
        characters=max(0, model.card.characters + sign * characters),
    )
    word_model = model.word_model.counted(countable(units), sign * DECISION_WEIGHT)
    tagger = _with_dictionary(model.tagger, words)
    return replace(model, card=card, tagger=tagger, word_model=word_model)
