"""The bakeoff's figures: a word is right when the gold standard has the same span."""

from __future__ import annotations

from collections.abc import Container, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from engine.errors import InputError
from engine.evaluation.alignment import align, shared_words
from engine.evaluation.intervals import sentence_margin
from engine.text.sentence import Sentence


@dataclass(frozen=True, slots=True)
class Scores:
    """Fractions, and the counts behind them.

    The three figures about unknown words are None without a vocabulary, and so is a recall over
    no words. `f1 ± margin` is the 95% interval.
    """

    precision: float
    recall: float
    f1: float
    oov_rate: float | None
    oov_recall: float | None
    iv_recall: float | None
    sentence_accuracy: float
    margin: float
    sentences: int
    gold_words: int
    system_words: int
    correct_words: int

    def fractions(self) -> dict[str, float | None]:
        """The seven figures that `hanseam score --json` promises."""
        return {
            "precision": self.precision,
            "recall": self.recall,
            "f1": self.f1,
            "oov_rate": self.oov_rate,
            "oov_recall": self.oov_recall,
            "iv_recall": self.iv_recall,
            "sentence_accuracy": self.sentence_accuracy,
        }


def score(
    gold: Sequence[Sentence],
    system: Sequence[Sentence],
    vocabulary: Container[str] | None = None,
) -> Scores:
    """Score `system` against `gold`. Whitespace and empty sentences do not count.

    Raises `InputError` naming the first line at which the two texts differ.
    """
    truth, guess = align(gold, system)
    if not truth.text:
        raise InputError("There is nothing to score: the gold standard holds no words.")
    found = shared_words(truth.starts, guess.starts)
    edges = np.flatnonzero(truth.starts)
    lines = np.unique(truth.offsets)
    first_words = np.searchsorted(edges, lines)
    correct = np.add.reduceat(found.astype(np.int64), first_words[:-1])
    wanted = np.diff(first_words)
    given = np.add.reduceat(guess.starts[:-1].astype(np.int64), lines[:-1])

    oov_rate = oov_recall = iv_recall = None
    if vocabulary is not None:
        words = (truth.text[start:end] for start, end in pairwise(edges.tolist()))
        known = np.fromiter((word in vocabulary for word in words), np.bool_, len(found))
        oov_rate = float(np.mean(~known))
        oov_recall = None if known.all() else float(found[~known].mean())
        iv_recall = float(found[known].mean()) if known.any() else None

    hits, gold_words, system_words = int(correct.sum()), int(wanted.sum()), int(given.sum())
    return Scores(
        precision=hits / system_words,
        recall=hits / gold_words,
        f1=2 * hits / (gold_words + system_words),
        oov_rate=oov_rate,
        oov_recall=oov_recall,
        iv_recall=iv_recall,
        sentence_accuracy=float(np.mean(correct == wanted)),
        margin=sentence_margin(correct, wanted + given),
        sentences=len(wanted),
        gold_words=gold_words,
        system_words=system_words,
        correct_words=hits,
    )


def gap_filled(baseline: float, reached: float, ceiling: float) -> float:
    """The share of the way from `baseline` to `ceiling` that was made (Yang and Vozila 2013)."""
    if ceiling <= baseline:
        raise ValueError(f"the ceiling {ceiling} is not above the baseline {baseline}")
    return (reached - baseline) / (ceiling - baseline)
