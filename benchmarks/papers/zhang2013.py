"""Zhang and others (2013), Tables 6 and 9: static and dynamic features on the PKU test."""

from collections.abc import Sequence

from benchmarks.corpora import lines, pku_train, raw
from benchmarks.papers.tables import beside, heading, row, scored
from engine.progress import Progress
from engine.recipes.pools import MOST_COUNTED, joined, raw_sentences
from engine.recipes.supervised import Features, trained_tagger
from engine.recipes.zhang2013 import BASELINE, LEARNER, cotraining_on, with_static
from engine.text.units import Units


def main() -> None:
    quiet, corpus = Progress(), Units.of_sentences(pku_train())
    sources = raw("pku"), lines("raw/encyclopedia.txt")
    texts = [raw_sentences(text, 0, MOST_COUNTED) for text in sources]
    baseline, cotraining = Features(BASELINE), cotraining_on(corpus, 0)
    static = with_static(baseline, joined(corpus, *texts), quiet)
    first = cotraining.train(baseline, quiet)

    def report(
        name: str, features: Features, among: Sequence[Units], published: Sequence[float]
    ) -> None:
        rounds = "–"
        if among:
            outcome = cotraining.run(first, features, among, quiet)
            features = outcome.features
            rounds = ", ".join(f"{100 * accuracy:.2f}" for accuracy in outcome.scores)
        got = scored(trained_tagger(features, corpus, LEARNER, 0, quiet), "pku")
        ours = got.precision, got.recall, got.f1, got.oov_recall
        row(name, *map(beside, ours, published), rounds)

    heading("The PKU test", "", "P", "R", "F", "OOV recall", "Held-out gaps right, by round")
    report("Baseline", baseline, (), (95.0, 94.3, 94.6, 67.6))
    report("Static", static, (), (96.1, 95.3, 95.7, 72.8))
    report("Dynamic", baseline, texts, (95.8, 95.3, 95.5, 67.8))
    report("Both, one raw text", static, texts[:1], (96.3, 95.5, 95.9, 72.4))
    report("Both (the recipe)", static, texts, (96.5, 95.8, 96.1, 73.1))


if __name__ == "__main__":
    main()
