"""How sure a segmenter is of each sentence, for its length."""

import math
from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

from engine.compiled import kernel
from engine.features.table import START, Keys, extend, find
from engine.recipes.pools import lengths, sentence_sums
from engine.segmenters.lattice import probability
from engine.segmenters.word_model import EDGE_ROW, LAYERS, WordModel
from engine.text.characters import PADDING, STOP
from engine.text.sentence import SPLIT
from engine.text.units import Units

Confidence = Callable[[WordModel, Units, NDArray[np.float32]], NDArray[np.float64]]
"""The word model's, for each sentence as it has cut it and given its probabilities."""


def sureness(units: Units, splits: NDArray[np.float32]) -> NDArray[np.float64]:
    """The mean logarithm of the probability of each gap's likelier state."""
    logarithms = np.log(np.maximum(splits, 1 - splits))
    return np.asarray(sentence_sums(units, logarithms) / np.maximum(lengths(units), 1))


def posterior(_: WordModel, cut: Units, splits: NDArray[np.float32]) -> NDArray[np.float64]:
    """High where the lattice has no other reading, as it has none for a word it does not know."""
    return sureness(cut, splits)


def utility(model: WordModel, cut: Units, _: NDArray[np.float32]) -> NDArray[np.float64]:
    """ln P(words) − K · words, for each unit: low where single characters had to stand in."""
    return np.asarray(sentence_sums(cut, _word_terms(model, cut)) / np.maximum(lengths(cut), 1))


def weakest_link(model: WordModel, cut: Units, _: NDArray[np.float32]) -> NDArray[np.float64]:
    """The lowest utility of any two units in a row, which an unknown word mostly is."""
    terms = _word_terms(model, cut)
    return np.minimum.reduceat(terms + np.roll(terms, 1), cut.bounds[:, 0])


def _word_terms(model: WordModel, cut: Units) -> NDArray[np.float64]:
    words, pairs = model.words, model.pairs
    tables = words.slots, words.values, pairs.slots, pairs.values
    return _terms(cut.codes, cut.types, cut.gaps, *tables, float(model.penalty))


@kernel
def _terms(
    codes: NDArray[np.int32],
    types: NDArray[np.uint8],
    gaps: NDArray[np.uint8],
    word_slots: Keys,
    words: NDArray[np.int32],
    pair_slots: Keys,
    pairs: NDArray[np.int32],
    penalty: float,
) -> NDArray[np.float64]:
    """Each word's term at its last unit, with that of the clause's end if it ends one."""
    terms = np.zeros(len(codes))
    key, before, layer = START, EDGE_ROW, LAYERS - 1
    for at in range(len(codes) - 1):
        if types[at] == STOP or types[at] == PADDING:
            continue
        key, last = extend(key, codes[at]), types[at + 1] == STOP or types[at + 1] == PADDING
        if last or gaps[at + 1] == SPLIT:
            word = int(np.int64(find(word_slots, key)))
            chance = probability(words, pair_slots, pairs, layer, before, word)
            if last:
                chance *= probability(words, pair_slots, pairs, layer, word, EDGE_ROW)
            terms[at] = math.log(chance) - penalty
            key, before = START, EDGE_ROW if last else word
    return terms
