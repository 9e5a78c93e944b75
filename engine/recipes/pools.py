"""Sets of sentences that recipes pick from, label and add to their training data."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from engine.progress import Progress
from engine.recipes.adaptation import sample
from engine.recipes.cotrain import tagged
from engine.segmenters.tagger import Tagger
from engine.text.splitting import sentence_spans
from engine.text.units import PAD, Units

MOST_COUNTED = 5_000_000
"""Characters of one raw text whose statistics are counted. Zhang and others gained no more."""
MOST_LABELLED = 2_000_000
"""Characters of raw text that may join the training data."""


def raw_sentences(lines: Sequence[str], seed: int, most: int) -> Units:
    """The different lines, or a sample of them, cut into sentences."""
    chosen = sample(lines, seed, most)
    return Units.of_lines([line[a:b] for line in chosen for a, b in sentence_spans(line)])


def lengths(units: Units) -> NDArray[np.int64]:
    return np.asarray(units.bounds[:, 1] - units.bounds[:, 0])


def sentence_sums(units: Units, values: NDArray[np.generic]) -> NDArray[np.float64]:
    """For each sentence, the sum of the values of its units."""
    totals = np.concatenate([[0.0], np.cumsum(values, dtype=np.float64)])
    return np.asarray(totals[units.bounds[:, 1]] - totals[units.bounds[:, 0]])


def selected(units: Units, sentences: NDArray[np.intp] | NDArray[np.bool_]) -> Units:
    """These sentences, in this order. Their `starts` still tell of the old text."""
    sizes = lengths(units)[sentences]
    ends = np.cumsum(sizes + PAD)
    shifts = np.repeat(units.bounds[sentences, 1] - ends, sizes + PAD)
    places = np.concatenate([np.arange(PAD), np.arange(PAD, PAD + len(shifts)) + shifts])
    arrays = [array[places] for array in _by_unit(units)]
    return Units._make([*arrays, np.stack([ends - sizes, ends], axis=1)])


def joined(first: Units, *others: Units) -> Units:
    """One after another."""
    for other in others:
        pairs = zip(_by_unit(first), _by_unit(other), strict=True)
        arrays = [np.concatenate([ours, theirs[PAD:]]) for ours, theirs in pairs]
        bounds = np.concatenate([first.bounds, other.bounds + len(first.codes) - PAD])
        first = Units._make([*arrays, bounds])
    return first


def _by_unit(units: Units) -> Sequence[NDArray[Any]]:
    """All its arrays but the last, `bounds`."""
    return units[:-1]


def held_out(corpus: Units, seed: int, most: int = 100_000) -> tuple[NDArray[np.intp], ...]:
    """The numbers of the sentences to train on, and of a random tenth to judge by.

    That tenth has at least one sentence and otherwise at most `most` units.
    """
    order = np.random.default_rng(seed).permutation(np.flatnonzero(lengths(corpus)))
    sizes = np.cumsum(lengths(corpus)[order])
    count = max(int(np.searchsorted(sizes, min(sizes[-1] / 10, most))), 1)
    return np.sort(order[count:]), np.sort(order[:count])


def labelled_by(tagger: Tagger, raw: Units, progress: Progress) -> Units:
    return raw.decided(tagged(tagger, raw, progress) > 0.5)


def folded_in(corpus: Units, raw: Units, tagger: Tagger, progress: Progress) -> Units:
    """The corpus, and after it the raw text as the tagger cuts it."""
    return joined(corpus, labelled_by(tagger, raw, progress))
