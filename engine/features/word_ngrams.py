"""Word unigrams and bigrams of a corpus as features of characters (Sun and others, 2009).

A column holds a hash of the very word or pair of words found, so each has weights of its own.
"""

import numpy as np
from numpy.typing import NDArray

from engine.compiled import kernel
from engine.features.counting import tabled
from engine.features.spans import Spans
from engine.features.statistics import Statistics
from engine.features.table import START, Keys, extend, find, number
from engine.features.templates import template
from engine.text.units import Units

LONGEST = 6
LEAST = 3
"""With the rarer ones too, a tagger would never meet an unknown word in training."""

MEASURES = ("word", "pair")
"""Whether a string is a word; and a bit for each place at which it parts into a pair of words."""
_OPENS = tuple(f"opens:{length}" for length in (2, 3, 4, 5))
_CLOSES = tuple(f"closes:{length}" for length in (2, 3, 4, 5))
_MEETS = tuple(f"meets:{first}:{second}" for first in (1, 2) for second in (1, 2))
COLUMNS = (*_OPENS, *_CLOSES, *_MEETS)
"""The word of that length that begins or ends at a unit, and the pair of those lengths that meets
at the gap before it. The last length stands for the longest from there up."""
_COUNT = len(COLUMNS)
TEMPLATES = (
    *(template(column, window=(0,)) for column in (*_OPENS, *_CLOSES)),
    *(template(column, window=(-1, 0)) for column in _MEETS),
)


def word_pairs(words: Spans) -> tuple[Spans, NDArray[np.int64]]:
    """Each two words that touch as one span, and the length of the first."""
    touching = np.flatnonzero(words.starts[:-1] + words.lengths[:-1] == words.starts[1:])
    firsts, seconds = words.lengths[touching], words.lengths[touching + 1]
    return Spans(words.codes, words.starts[touching], firsts + seconds), firsts


def _frequent(spans: Spans, least: int) -> Spans:
    numbers, firsts = number(spans.keys())
    return spans.only(firsts[np.bincount(numbers) >= least])


def statistics_of(corpus: Units, least: int = LEAST) -> Statistics:
    words = Spans.decided_in(corpus)
    words = words.only(words.lengths <= LONGEST)
    pairs, cuts = word_pairs(words)
    marks = [(_frequent(words, least), 0, 1)]
    marks += [
        (_frequent(pairs.only(cuts == cut), least), 1, 1 << cut) for cut in range(1, LONGEST + 1)
    ]
    found = [(*spans.keys_and_prefixes(), measure, bit) for spans, measure, bit in marks]
    every = np.concatenate([keys for entry in found for keys in entry[:2]])
    statistics = tabled(MEASURES, (every, np.zeros((len(every), 0))))
    for keys, _, measure, bit in found:
        statistics.table.values[statistics.table.find(keys), measure] |= bit
    return statistics


@kernel
def fill_words(
    codes: NDArray[np.int32],
    slots: Keys,
    values: NDArray[np.uint8],
    word: int,
    pair: int,
    columns: NDArray[np.int32],
) -> None:
    """`word` and `pair` are where `values` has `MEASURES`; `columns` begin with `COLUMNS`."""
    columns[:_COUNT] = -1
    for start in range(len(codes)):
        key = START
        for end in range(start, min(start + 2 * LONGEST, len(codes))):
            key = extend(key, codes[end])
            row = find(slots, key)
            if row == 0 or codes[end] == 0:
                break
            length, name = end - start + 1, np.int32(key >> np.uint64(16))
            if length > 1 and values[row, word]:
                kind = min(length, 5) - 2
                columns[kind, start] = name
                if columns[4 + kind, end] < 0:  # An earlier start made a longer word.
                    columns[4 + kind, end] = name
            for cut in range(1, min(length, LONGEST + 1)):
                if values[row, pair] >> cut & 1:
                    columns[8 + 2 * (cut > 1) + (length - cut > 1), start + cut] = name ^ cut
