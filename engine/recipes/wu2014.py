"""`wu2014`: six tags, entropy, accessor variety and a dictionary that learns new words.

Guohua Wu, Dezhu He, Keli Zhong, Xue Zhou and Caixia Yuan, the system of Beijing University of Posts
and Telecommunications for the CIPS-SIGHAN 2014 bakeoff. Its rules for addresses, numbers and Latin
words hold in every model: see `engine.text.protected` and `engine.text.units`.
"""

from engine.features import dictionary, entropy, paper_varieties
from engine.features.counting import counted
from engine.features.layouts import window_of_three
from engine.features.statistics import Statistics
from engine.features.templates import Template
from engine.learners.online import Online
from engine.progress import Progress
from engine.recipes.assembly import last_learner, paper_model
from engine.recipes.catalogue import Material
from engine.recipes.pools import MOST_COUNTED, joined, labelled_by, raw_sentences
from engine.recipes.refinement import new_words, refined
from engine.recipes.supervised import Features, trained_tagger, word_lists
from engine.segmenters.model import Model
from engine.segmenters.tags import SIX
from engine.text.units import Units

BASELINE = (*window_of_three("unit"), *window_of_three("class"))
CLOSED = (*BASELINE, *entropy.CONDITIONAL_TEMPLATES, *paper_varieties.LESSER_SIDE_TEMPLATES)
MEASURES = entropy.CONDITIONAL | paper_varieties.LESSER_SIDE
LEARNER = Online()


def lexicon(bits: int) -> tuple[Template, ...]:
    """The longest word that begins and that ends at a unit, in these dictionaries or found."""
    bits |= dictionary.FOUND
    return (*window_of_three(f"begin:{bits}"), *window_of_three(f"end:{bits}"))


def statistics_of(text: Units, progress: Progress) -> Statistics:
    return counted(text, MEASURES, paper_varieties.LESSER_SIDE_LONGEST, progress)


def train(material: Material, progress: Progress) -> Model:
    """In closed training, where the paper has no dictionary, the corpus's words serve as one."""
    name, learner = last_learner(material, "online", LEARNER)
    corpus, seed = Units.of_sentences(material.corpus), material.seed
    raw, other = (raw_sentences(t, seed, MOST_COUNTED) for t in (material.raw, material.other_raw))
    words, listed = word_lists(material, built_in=True)

    statistics = statistics_of(joined(corpus, raw, other), progress.part(0, 0.15))
    templates = CLOSED + lexicon(dictionary.CORPUS | dictionary.BUILT_IN) + listed
    features = Features(templates, words, statistics, SIX)
    tagger = trained_tagger(features, corpus, learner, seed, progress.part(0.15, 0.85))

    cut = labelled_by(tagger, raw, progress.part(0.85, 0.92, "Finding new words"))
    found = new_words(cut, tagger.extractor.dictionary, corpus)
    tagger = refined(tagger, found)
    cut = labelled_by(tagger, raw, progress.part(0.92, 0.99))
    return paper_model(("wu2014", name), material, tagger, corpus, cut, new_words=len(found))
