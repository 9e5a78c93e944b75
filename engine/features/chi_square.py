"""χ² of character pairs, scaled to 0..10 within one text (Chang and Han, 2010)."""

import numpy as np
from numpy.typing import NDArray

from engine.features.counting import tabled
from engine.features.ngrams import Level, Ngrams
from engine.features.statistics import Statistics
from engine.features.surroundings import surroundings
from engine.features.table import Keys
from engine.features.templates import template
from engine.text.units import Units

TEMPLATES = (template("chi:2:0"), template("around:chi", window=(0,)))
"""The four bigrams of a window of five, and the pair around the unit."""


def chi_square(
    firsts: NDArray[np.int32], seconds: NDArray[np.int32], counts: NDArray[np.int32]
) -> NDArray[np.float64]:
    """Of each distinct pair, given the numbers of its two members and how often it occurs."""
    both, total = counts.astype(np.float64), float(counts.sum())
    first, second = np.bincount(firsts, both)[firsts], np.bincount(seconds, both)[seconds]
    spread = first * second * (total - first) * (total - second)
    return np.asarray(total * (both * total - first * second) ** 2 / np.maximum(spread, 1))


def scaled(scores: NDArray[np.float64]) -> NDArray[np.uint8]:
    if not len(scores) or scores.max() == scores.min():
        return np.zeros(len(scores), np.uint8)
    shares = (scores - scores.min()) / (scores.max() - scores.min())
    return np.asarray(np.floor(10 * shares + 1e-9), np.uint8)


def statistics_of(text: Units) -> Statistics:
    ngrams = Ngrams(text, 2)
    singles = ngrams[1]

    def binned(pairs: Level, first: int) -> tuple[Keys, NDArray[np.uint8]]:
        places = pairs.firsts[pairs.real]
        members = singles.numbers[places + first], singles.numbers[places + 1]
        bins = scaled(chi_square(*members, pairs.counts[pairs.real]))
        return pairs.keys[pairs.real][bins > 0], bins[bins > 0, None]

    beginnings = singles.keys, np.zeros((len(singles.keys), 1))
    return tabled(["chi"], beginnings, binned(ngrams[2], 0), binned(surroundings(text), -1))
