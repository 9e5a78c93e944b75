"""Teaching a model a person's decisions, from its current state."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from engine.features import dictionary
from engine.features.spans import Spans
from engine.learners.lessons import Lessons
from engine.learners.online import Online
from engine.progress import Progress
from engine.segmenters.model import Model
from engine.text.sentence import Sentence
from engine.text.units import Units

QUICK = Online(passes=6, rate=0.2, dropout=0.0, flat=0.02, smallest=0.04)
THOROUGH = replace(QUICK, passes=10)
REPLAYED = 60
"""The most earlier sentences that one update goes over again, so as not to forget them."""
DECISION_WEIGHT = 3
"""How many times the word model counts a word that a person decided."""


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

    `retracted` holds what the model has learned of sentences that have changed since.
    """
    chosen = np.random.default_rng(seed).permutation(len(replay))[:REPLAYED]
    lessons = [*fresh, *(replay[index] for index in chosen.tolist())]
    model = _with_weights(_without_words(model, retracted), lessons, QUICK, seed, progress)
    return _with_words(model, fresh)


def relearn(
    model: Model, decided: Sequence[Sentence], *, seed: int = 0, progress: Progress | None = None
) -> Model:
    """Teach all decisions to a model that has seen none of them."""
    return _with_words(_with_weights(model, decided, THOROUGH, seed, progress), decided)


def _with_weights(
    model: Model, decided: Sequence[Sentence], learner: Online, seed: int, progress: Progress | None
) -> Model:
    if not decided:
        return model
    progress = progress or Progress()
    units = Units.of_sentences(decided)
    lessons = Lessons.of(model.tagger, units, least=1, progress=progress.part(0, 0.2))
    return replace(model, tagger=learner.learn(lessons, seed, progress.part(0.2, 1)))


def _with_words(model: Model, decided: Sequence[Sentence]) -> Model:
    if not decided:
        return model
    units, extractor = Units.of_sentences(decided), model.tagger.extractor
    words = dictionary.with_words(extractor.dictionary, Spans.decided_in(units), dictionary.CORPUS)
    card = replace(
        model.card,
        sentences=model.card.sentences + len(decided),
        characters=model.card.characters + sum(len(sentence.text) for sentence in decided),
    )
    return replace(
        model,
        card=card,
        tagger=replace(model.tagger, extractor=replace(extractor, dictionary=words)),
        word_model=model.word_model.counted(units, DECISION_WEIGHT),
    )


def _without_words(model: Model, retracted: Sequence[Sentence]) -> Model:
    if not retracted:
        return model
    units, extractor = Units.of_sentences(retracted), model.tagger.extractor
    word_model = model.word_model.counted(units, -DECISION_WEIGHT)
    keys = Spans.decided_in(units).keys()
    gone = keys[word_model.frequencies(keys) == 0]
    words = dictionary.without_words(extractor.dictionary, gone, dictionary.CORPUS)
    tagger = replace(model.tagger, extractor=replace(extractor, dictionary=words))
    return replace(model, tagger=tagger, word_model=word_model)
