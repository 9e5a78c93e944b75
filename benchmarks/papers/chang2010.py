"""Chang and Mansur (2010), Tables 2 to 4: χ² and bootstrapping on the 2010 bakeoff's tests."""

from benchmarks.corpora import pku_train, raw
from benchmarks.papers.tables import beside, heading, row, scored
from engine.learners.online import Online
from engine.progress import Progress
from engine.recipes.bootstrapping import bootstrap
from engine.recipes.chang2010 import EVERY, FREQUENT, LEARNER, ROUNDS
from engine.recipes.pools import MOST_LABELLED, joined, raw_sentences
from engine.recipes.supervised import Features, trained_tagger
from engine.text.units import Units

PUBLISHED = {
    "literature": ((92.3, 63.2, None), (91.0, 67.3, None), (92.8, 66.7, 94.4)),
    "computer": ((91.7, 75.8, None), (92.0, 80.1, None), (92.8, 79.6, 96.7)),
}
"""F, OOV recall and IV recall: without χ², with it, and after bootstrapping."""
NAMES = (
    "online CRF without χ²",
    "SVM without χ²",
    "SVM with χ²",
    "bootstrapped",
    "bootstrapped, the last SVM with no cut-off (the recipe)",
)


def main() -> None:
    quiet, corpus = Progress(), Units.of_sentences(pku_train())
    features = Features(FREQUENT)
    crf = trained_tagger(features, corpus, Online(), 0, quiet)
    heading("The 2010 bakeoff", "", "F", "OOV recall", "IV recall", "Sentences right")
    for field, published in PUBLISHED.items():
        text = raw_sentences(raw(field), 0, MOST_LABELLED)
        first, *_, last = bootstrap(features, (corpus, text), LEARNER, ROUNDS, 0, quiet)
        data, none = joined(corpus, last.agreed), (None,) * 3
        finals = (trained_tagger(Features(t), data, LEARNER, 0, quiet) for t in (FREQUENT, EVERY))
        taggers = crf, first.plain, first.with_chi_square, *finals
        for name, tagger, figures in zip(NAMES, taggers, (none, *published, none), strict=True):
            got = scored(tagger, field)
            cells = map(beside, (got.f1, got.oov_recall, got.iv_recall), figures)
            row(f"{field.capitalize()}: {name}", *cells, beside(got.sentence_accuracy))


if __name__ == "__main__":
    main()
