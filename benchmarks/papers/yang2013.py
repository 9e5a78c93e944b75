"""Yang and Vozila (2013), Tables 1 to 4: PKU with a tenth labelled and the rest raw.

With --variants, what the paper leaves open is tried on another tenth of the training set instead.
"""

import argparse
from dataclasses import replace
from statistics import fmean

import numpy as np

from benchmarks.corpora import gold, pku_train
from benchmarks.papers.tables import beside, cut_by, heading, row
from engine.evaluation.intervals import word_margin
from engine.evaluation.scores import gap_filled, score
from engine.evaluation.switches import tag_switches
from engine.learners.passive_aggressive import PassiveAggressive
from engine.progress import Progress
from engine.recipes.confidence import posterior, weakest_link
from engine.recipes.pools import MOST_LABELLED, folded_in, joined, raw_sentences
from engine.recipes.rank_difference import RankDifference, Segmenters, word_model_splits
from engine.recipes.yang2013 import COMBINED, combined_tagger
from engine.segmenters.tagger import Tagger
from engine.segmenters.word_model import WordModel
from engine.text.sentence import Sentence
from engine.text.units import Units

COLUMNS = ("Character CRF", "Word model", "Passive-aggressive")
PUBLISHED = {
    "A tenth labelled": (90.4, 84.2, 90.3),
    "Fold-in": (90.5, 84.2, 90.6),
    "Co-training": (91.2, 90.3, None),
    "Then data combination": (None, None, 91.2),
    "Or relabelling": (None, None, 91.2),
    "Ceiling: all labelled": (94.5, 93.0, 94.8),
}
RELATIVE_GAINS = {"BI": 28, "BE": 41, "BS": 7, "IB": 7, "IE": 1, "IS": 9}
RELATIVE_GAINS |= {"EB": 41, "EI": 36, "ES": 3, "SB": 27, "SI": 22, "SE": 26}
HALF = RankDifference(share=0.5)
VARIANTS = {
    "Half to the CRF; the word model's confidence is its posterior": replace(
        HALF, confidence=posterior
    ),
    "Half; its confidence is its utility for each character": HALF,
    "Half; its confidence is its weakest link": replace(HALF, confidence=weakest_link),
    "Half; utility; 30 rounds instead of 10": replace(HALF, rounds=30),
    "Half; utility; K = 5 instead of 0": replace(HALF, penalty=5.0),
    "Three tenths to the CRF; utility": RankDifference(share=0.3),
    "A tenth to the CRF; utility (the recipe)": RankDifference(),
    "A tenth; weakest link": RankDifference(confidence=weakest_link),
}
QUIET = Progress()
Figures = tuple[float | None, ...]


def tenths(first: int) -> list[list[Sentence]]:
    """The same ten random parts each time, starting with this one."""
    parts = np.array_split(np.random.default_rng(0).permutation(len(pku_train())), 10)
    return [[pku_train()[at] for at in part] for part in parts[first:] + parts[:first]]


def unlabelled(parts: list[list[Sentence]], seed: int) -> Units:
    return raw_sentences([line.text for part in parts for line in part], seed, MOST_LABELLED)


def f1(test: list[Sentence], tagger: Tagger, words: WordModel | None = None) -> float:
    return score(test, cut_by(tagger, test, words)).f1


def both(test: list[Sentence], pair: Segmenters) -> tuple[float, float]:
    return f1(test, pair.tagger), f1(test, pair.tagger, pair.word_model)


def run(seed: int) -> tuple[list[Figures], Segmenters, Segmenters]:
    """The rows of `PUBLISHED`, and the segmenters before and after co-training."""
    first, *rest = tenths(seed)
    corpus, raw, test = Units.of_sentences(first), unlabelled(rest, seed), gold("pku")
    everything, cotraining = Units.of_sentences(pku_train()), RankDifference()

    def combined(data: Units) -> Tagger:
        return combined_tagger(COMBINED, data, PassiveAggressive(), seed, QUIET)

    basic, basic_combined = cotraining.trained(corpus, seed, QUIET), combined(corpus)
    by_words = raw.decided(word_model_splits(basic.word_model, raw, QUIET) > 0.5)
    folded = replace(
        cotraining.trained(folded_in(corpus, raw, basic.tagger, QUIET), seed, QUIET),
        word_model=basic.word_model.counted(by_words),
    )
    pair = cotraining.run(corpus, raw, seed, QUIET)
    rows: list[Figures] = [
        (*both(test, basic), f1(test, basic_combined)),
        (*both(test, folded), f1(test, combined(folded_in(corpus, raw, basic_combined, QUIET)))),
        (*both(test, pair), None),
        (None, None, f1(test, combined(joined(corpus, pair.combined())))),
        (None, None, f1(test, combined(folded_in(corpus, raw, pair.tagger, QUIET)))),
        (*both(test, cotraining.trained(everything, seed, QUIET)), f1(test, combined(everything))),
    ]
    return rows, basic, pair


def reproduce(runs: int) -> None:
    results = [run(seed) for seed in range(runs)]
    means = np.array([rows for rows, _, _ in results], np.float64).mean(axis=0)
    heading(f"F on the PKU test, mean of {runs} run(s) (published: of 10)", "", *COLUMNS)
    for (name, published), ours in zip(PUBLISHED.items(), means.tolist(), strict=True):
        row(name, *map(beside, [None if np.isnan(f) else f for f in ours], published))
    reached = *means[2, :2], means[4, 2]
    shares = map(gap_filled, means[0], reached, means[5])
    row("Share of the gap to the ceiling filled, %", *map(beside, shares, (19.5, 69.3, 20.0)))
    test = gold("pku")
    margin = word_margin(fmean(reached), sum(len(line.spans()) for line in test), 0.99)
    print(f"\nThe paper's 99% interval is ±{100 * margin:.2f}.")

    before, after = (cut_by(pair.tagger, test) for pair in results[0][1:])
    heading("Tag switches of the first run", "Switch", "Count", "Net gain", "Relative gain, %")
    for switch in tag_switches(test, before, after):
        gain = beside(switch.relative_gain, RELATIVE_GAINS[switch.before + switch.after])
        row(f"{switch.before} → {switch.after}", switch.count, switch.absolute_gain, gain)


def compare_variants() -> None:
    first, development, *rest = tenths(0)
    corpus, raw = Units.of_sentences(first), unlabelled(rest, 0)
    heading("F on a held-out tenth of the training set", "", *COLUMNS[:2])
    row("No co-training", *map(beside, both(development, HALF.trained(corpus, 0, QUIET))))
    for name, variant in VARIANTS.items():
        row(name, *map(beside, both(development, variant.run(corpus, raw, 0, QUIET))))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--runs", type=int, choices=range(1, 11), default=1)
    parser.add_argument("--variants", action="store_true")
    arguments = parser.parse_args()
    if arguments.variants:
        compare_variants()
    else:
        reproduce(arguments.runs)


if __name__ == "__main__":
    main()
