"""`best`: the strongest combination of the parts, with one set of settings for all fields."""

from engine.features import dictionary
from engine.features.accessor_variety import VARIETY
from engine.features.ngrams import Ngrams
from engine.features.statistics import Statistics
from engine.features.templates import BASIC, both_varieties, longest_match, template
from engine.learners.catalogue import learner_named
from engine.learners.online import Online
from engine.progress import Progress
from engine.recipes.adaptation import sample
from engine.recipes.catalogue import Material, enough_raw
from engine.recipes.cotrain import Cotraining
from engine.recipes.supervised import Features, card_of, trained_tagger, word_lists
from engine.segmenters.model import Model
from engine.segmenters.word_model import WordModel
from engine.text.units import Units

LONGEST = 4
TEMPLATES = (
    *BASIC,
    template("spelling"),
    *longest_match(dictionary.CORPUS),
    *both_varieties(range(2, LONGEST + 1)),
)


def train(material: Material, progress: Progress) -> Model:
    name, seed = material.learner or "online", material.seed
    corpus = Units.of_sentences(material.corpus)
    lines = [*(sentence.text for sentence in material.corpus), *material.raw, *material.other_raw]
    ngrams = Ngrams(Units.of_lines(lines), LONGEST + 1, progress.part(0, 0.1, "Counting the text"))
    statistics = Statistics.measured(ngrams, VARIETY, LONGEST)
    del ngrams
    words, listed = word_lists(material, built_in=True)
    listed += () if material.closed else longest_match(dictionary.BUILT_IN)
    features = Features(TEMPLATES + listed, words, statistics)
    learner = learner_named(name, Online())
    tagger = trained_tagger(features, corpus, learner, seed, progress.part(0.1, 0.7))
    model = Model(card_of("best", name, material), tagger, WordModel.empty().counted(corpus))
    if not enough_raw(material.raw):
        return model
    raw = Units.of_lines(sample(material.raw, seed))
    return Cotraining().round(model, raw, seed, progress.part(0.7, 1, "Co-training"))
