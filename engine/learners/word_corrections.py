"""Makes the word segmenter yield to a person.

Counting a decision is not enough: the machine may have counted the mistake hundreds of times in
the raw text, and every later occurrence of a corrected term would then be marked as disputed.
"""

from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from engine.features.spans import Spans
from engine.features.table import Keys, extend_all
from engine.segmenters.lattice import word_splits
from engine.segmenters.word_model import COUNT, LAYERS, PRECEDED, TOTAL_ROW, WordModel
from engine.text.characters import STOP
from engine.text.sentence import JOINED, SPLIT, UNDECIDED
from engine.text.units import Units

_WEAKENING = 4
"""What each mistake divides the count behind it by, once the machine's share is gone."""
_PROMOTION = 0.005
"""The probability that a missed word gains. Its parts have the advantage of known neighbours."""
# The last layer, the record of what people segmented, stays as it is.
_JUDGING = np.arange(LAYERS - 1)
_PEOPLE = LAYERS - 1
_KINDS = 3 * _JUDGING + PRECEDED


def unaided(units: Units) -> Units:
    """The same text with nothing decided."""
    inner = (units.codes != 0) & (np.roll(units.codes, 1) != 0)
    return units._replace(gaps=np.where(inner, UNDECIDED, SPLIT).astype(np.uint8))


def countable(decided: Units) -> Units:
    """The undecided parts turned into ends of clauses.

    The word model counts pairs of words, and would pass over a word without a decided neighbour.
    """
    words = Spans.decided_in(decided)
    steps = np.zeros(len(decided.codes) + 1, np.int8)
    steps[words.starts] += 1
    steps[words.starts + words.lengths] -= 1
    open_units = (np.cumsum(steps[:-1]) == 0) & (decided.codes != 0)
    return decided._replace(types=np.where(open_units, STOP, decided.types).astype(np.uint8))


def corrected(model: WordModel, decided: Units, earlier: WordModel) -> WordModel:
    """Change the counts behind the places that the `earlier` model cut otherwise.

    `model` has counted the decisions, so it would be right in these very contexts and no others.
    """
    bare, gaps = unaided(decided), decided.gaps
    split = word_splits(earlier, bare, (gaps != JOINED).astype(np.float32)) > 0.5
    if not (gaps == np.where(split, JOINED, SPLIT)).any():
        return model
    wanted, found = Spans.decided_in(decided), Spans.decided_in(bare.decided(split))
    rows, ends = model.words.find(found.keys()), found.starts + found.lengths
    words, pairs = model.words.values.copy(), model.pairs.values.copy()

    # Two words inside one of the person's no longer follow each other so readily.
    apart = np.flatnonzero((ends[:-1] == found.starts[1:]) & (gaps[ends[:-1]] == JOINED))
    for row in model.pairs.find(extend_all(rows[apart].astype(np.uint64), rows[apart + 1])):
        pairs[row, _JUDGING] = np.minimum(pairs[row, _JUDGING], pairs[row, _PEOPLE]) // _WEAKENING

    # The person's word that came out in pieces becomes likely after any word.
    cuts = np.cumsum(split)
    missed = wanted.only(cuts[wanted.starts + wanted.lengths - 1] > cuts[wanted.starts])
    promoted = model.words.find(missed.keys())
    promoted = promoted[words[promoted, 3 * _PEOPLE + COUNT] > 0][:, None]
    least = np.ceil(_PROMOTION * words[TOTAL_ROW, _KINDS]).astype(np.int32)
    words[promoted, _KINDS] = np.maximum(words[promoted, _KINDS], least)

    # A word that the person cut up is forgotten, unless people have used it too.
    cuts = np.cumsum(gaps == SPLIT)
    bounded = (gaps[found.starts] == SPLIT) & (gaps[ends] == SPLIT)
    for row in rows[bounded & (cuts[ends - 1] > cuts[found.starts])]:
        people = words[row, 3 * _PEOPLE + PRECEDED]
        weaker = np.minimum(words[row, _KINDS], people) // _WEAKENING
        words[row, _KINDS] = np.maximum(weaker, min(people, 1))
    return replace(_with_words(model, words), pairs=replace(model.pairs, arrays=(pairs,)))


def withdrawn(model: WordModel, keys: Keys) -> WordModel:
    """End the promotion of words whose decisions have been taken out of the counts."""
    # A correction may have lowered a count below what was then taken from it.
    words, rows = model.words.values.clip(0), model.words.find(keys)[:, None]
    words[rows, _KINDS] = np.minimum(words[rows, _KINDS], words[rows, 3 * _JUDGING + COUNT])
    return _with_words(model, words)


def _with_words(model: WordModel, words: NDArray[np.int32]) -> WordModel:
    return replace(model, words=replace(model.words, arrays=(words,)))
