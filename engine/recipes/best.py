"""`best`: the strongest combination of the parts, with one set of settings for all fields."""

from dataclasses import replace

from engine.features import dictionary
from engine.features.counting import counted
from engine.features.templates import BASIC, Template, longest_match, template
from engine.features.wordhood import WORDHOOD, wordhood_templates
from engine.learners.catalogue import learner_named
from engine.learners.online import Online
from engine.progress import Progress
from engine.recipes.adaptation import fitted_to, sample
from engine.recipes.calibration import scaled
from engine.recipes.catalogue import Material, enough_raw
from engine.recipes.supervised import Features, card_of, corpus_lessons, word_lists
from engine.segmenters.model import Model
from engine.segmenters.word_model import WordModel
from engine.text.units import Units

LONGEST = 4
MOST_COUNTED = 5_000_000
"""Characters of each raw text that go into the statistics."""
LEARNER = Online(passes=10, averaged=7, rate=0.1, softening=1.0, margin=3.0)
COOLING = 0.43
"""The margin makes the weights too large for probabilities. This factor makes them fit."""


def _dictionary_templates(bit: int, dropout: float) -> tuple[Template, ...]:
    with_unit = f"unit begin:{bit} end:{bit} across:{bit} across:{bit}@1"
    return (*longest_match(bit, dropout), template(with_unit, dropout=dropout))


# The corpus's words are hidden at times. Otherwise the statistics, which are all that speaks for
# a word of a new field, have little left to explain and get little weight.
TEMPLATES = (
    *BASIC,
    template("spelling"),
    template("unit unit@1 unit@2", least=2, dropout=0.3),
    *_dictionary_templates(dictionary.CORPUS, 0.2),
    template("unit unit@1 across:1 across:1@1 across:1@2", least=2, dropout=0.2),
    *wordhood_templates(range(2, LONGEST + 1)),
)
OPEN_TEMPLATES = (
    *_dictionary_templates(dictionary.BUILT_IN, 0.1),
    template("end:1 across:1@1 begin:1@1 end:2 across:2@1 begin:2@1", dropout=0.2),
)


def train(material: Material, progress: Progress) -> Model:
    name, seed = material.learner or "online", material.seed
    corpus = Units.of_sentences(material.corpus)
    text = [sentence.text for sentence in material.corpus]
    text += [
        *sample(material.raw, seed, MOST_COUNTED),
        *sample(material.other_raw, seed, MOST_COUNTED),
    ]
    statistics = counted(Units.of_lines(text), WORDHOOD, LONGEST, progress.part(0, 0.1))
    words, listed = word_lists(material, built_in=True)
    templates = TEMPLATES + (() if material.closed else OPEN_TEMPLATES) + listed
    features = Features(templates, words, statistics)
    lessons = corpus_lessons(features, corpus, progress.part(0.1, 0.2, "Collecting features"))
    learner, training = LEARNER, progress.part(0.2, 0.8, "Training")
    if name != "online":
        # No other learner has dropout or a margin, so the online CRF goes on from its weights.
        first = learner_named(name).learn(lessons, seed, training.part(0, 0.9))
        lessons, training = lessons.starting_from(first), training.part(0.9, 1)
        learner = replace(LEARNER, memory=0.0, worth=0.0)
    tagger = scaled(learner.learn(lessons, seed, training), COOLING)
    del lessons
    model = Model(card_of("best", name, material), tagger, WordModel.empty().counted(corpus))
    if not enough_raw(material.raw):
        return model
    return fitted_to(model, sample(material.raw, seed), seed, progress.part(0.8, 1))
