"""`som2010`: a structured SVM with self-organising maps of bigrams and branching entropy.

After the CIPS-SIGHAN 2010 system that built "n-gram cluster maps" from unlabelled text. Runs of
letters and digits are collapsed as that paper has it in every model: see `engine.text.units`.
"""

from engine.features import dictionary, entropy, maps
from engine.features.counting import counted
from engine.features.layouts import window_of_three
from engine.features.statistics import Statistics
from engine.features.templates import template
from engine.learners.svm import Svm
from engine.progress import Progress
from engine.recipes.assembly import last_learner, paper_model
from engine.recipes.catalogue import Material
from engine.recipes.pools import MOST_COUNTED, joined, labelled_by, raw_sentences
from engine.recipes.supervised import Features, trained_tagger, word_lists
from engine.segmenters.model import Model
from engine.segmenters.tags import SIX
from engine.text.units import Units

LEAST = 2
NGRAMS = (
    template("unit", window=(-1, 0, 1), least=LEAST),
    template("unit unit@1", least=LEAST),
    template("unit unit@1 unit@2", least=LEAST),
    template("unit@-2 unit@-1 unit", window=(1,), least=LEAST),
    template("unit unit@1 unit@2 unit@3", least=LEAST),
    template("unit@-2 unit@-1 unit unit@1", window=(1, 2), least=LEAST),
)
"""Every string of up to four units that holds the unit or touches it."""
CLOSED = (*NGRAMS, *maps.TEMPLATES, *entropy.BRANCHING_TEMPLATES)
DICTIONARY_SEGMENTER = window_of_three(f"match:{dictionary.CORPUS | dictionary.BUILT_IN}")
CLOSED_MAP, OPEN_MAP = (20, 1), (15, 15)
LEARNER = Svm(cost=1000, precision=0.1)


def statistics_of(text: Units, shape: tuple[int, int], seed: int, progress: Progress) -> Statistics:
    entropies = counted(text, entropy.BRANCHING, 4, progress.part(0, 0.5))
    placed = maps.statistics_of(text, shape, seed, progress.part(0.5, 1, "Mapping bigrams"))
    return entropies.merged(placed)


def train(material: Material, progress: Progress) -> Model:
    """The paper's open system has no entropy, but far more raw text; here both keep it."""
    name, learner = last_learner(material, "svm", LEARNER)
    corpus, seed = Units.of_sentences(material.corpus), material.seed
    raw, other = (raw_sentences(t, seed, MOST_COUNTED) for t in (material.raw, material.other_raw))
    words, listed = word_lists(material, built_in=True)
    shape, matched = (CLOSED_MAP, ()) if material.closed else (OPEN_MAP, DICTIONARY_SEGMENTER)

    statistics = statistics_of(joined(corpus, raw, other), shape, seed, progress.part(0, 0.15))
    features = Features(CLOSED + matched + listed, words, statistics, SIX)
    tagger = trained_tagger(features, corpus, learner, seed, progress.part(0.15, 0.95))

    labelled = labelled_by(tagger, raw, progress.part(0.95, 0.99))
    return paper_model(("som2010", name), material, tagger, corpus, labelled, map=list(shape))
