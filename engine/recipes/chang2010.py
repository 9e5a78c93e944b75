"""`chang2010`: a structured SVM, bootstrapped with χ² on the target text.

Baobao Chang and Dongxu Han, Enhancing domain portability of Chinese segmentation model using
chi-square statistics and bootstrapping, EMNLP 2010; Baobao Chang and Mairgup Mansur, Chinese word
segmentation model using bootstrapping, CIPS-SIGHAN 2010.
"""

from engine.features.layouts import window_of_five
from engine.learners.svm import Svm
from engine.progress import Progress
from engine.recipes.assembly import knowing_only, last_learner, paper_model
from engine.recipes.bootstrapping import bootstrap
from engine.recipes.catalogue import Material
from engine.recipes.pools import MOST_LABELLED, joined, labelled_by, raw_sentences
from engine.recipes.supervised import Features, trained_tagger, word_lists
from engine.segmenters.model import Model
from engine.text.units import Units

FREQUENT = (*window_of_five("unit", least=4), *window_of_five("kind", least=4))
"""Characters and types. The papers use only features seen more than three times."""
EVERY = (*window_of_five("unit"), *window_of_five("kind"))
"""For the last tagger. The cut-off saves time, but lowers F on held-out text."""
LEARNER = Svm(cost=None, precision=0.25)
ROUNDS = 3


def train(material: Material, progress: Progress) -> Model:
    name, learner = last_learner(material, "svm", LEARNER)
    corpus, seed = Units.of_sentences(material.corpus), material.seed
    raw = raw_sentences(material.raw, seed, MOST_LABELLED)
    words, listed = word_lists(material, built_in=False)
    features = Features(FREQUENT + listed, words)

    *_, last = bootstrap(features, (corpus, raw), LEARNER, ROUNDS, seed, progress.part(0, 0.85))
    data, features = joined(corpus, last.agreed), Features(EVERY + listed, words)
    tagger = trained_tagger(features, data, learner, seed, progress.part(0.85, 0.98))

    tagger = knowing_only(tagger, words, corpus)
    labelled = labelled_by(tagger, raw, progress.part(0.98, 0.99))
    settings = {"rounds": ROUNDS, "agreed_sentences": len(last.agreed.bounds)}
    return paper_model(("chang2010", name), material, tagger, corpus, labelled, **settings)
