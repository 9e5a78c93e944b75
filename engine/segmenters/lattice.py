"""The word segmenter: every way to cut a clause into known words, weighed by the bigram model."""

import math

import numpy as np
from numpy.typing import NDArray

from engine.compiled import kernel
from engine.features.spans import LONGEST_WORD
from engine.features.table import START, Keys, extend, find
from engine.segmenters.word_model import (
    COUNT,
    EDGE_ROW,
    FOLLOWED,
    PRECEDED,
    TOTAL_ROW,
    WordModel,
    clause_end,
    layer_of,
)
from engine.text.sentence import JOINED, SPLIT
from engine.text.units import Units

DISCOUNT = 0.75
UNKNOWN = 0.1
"""An unknown unit counts as a word that has followed this many others."""

_LONGEST_CLAUSE = 4096
"""A longer one is taken in pieces, to bound the memory."""
_END, _ROW, _NEXT = range(3)


def word_splits(
    model: WordModel, units: Units, char: NDArray[np.float32], doubt: float = -1.0
) -> NDArray[np.float32]:
    """The probability of a split before each unit, given the gaps that are decided.

    Beside punctuation the word model has no opinion, and repeats `char`. So it does in a clause
    where `char` is everywhere within `doubt` of certainty.
    """
    words, pairs = model.words, model.pairs
    tables = words.slots, words.values, pairs.slots, pairs.values
    return _splits(units.codes, units.types, units.gaps, *tables, model.penalty, char, doubt)


@kernel
def _row(slots: Keys, key: np.uint64) -> int:
    return int(np.int64(find(slots, key)))


@kernel
def probability(
    words: NDArray[np.int32],
    pair_slots: Keys,
    pairs: NDArray[np.int32],
    layer: int,
    before: int,
    word: int,
) -> float:
    """Interpolated Kneser-Ney."""
    at = 3 * layer
    total = max(words[TOTAL_ROW, at + PRECEDED], 1)
    alone = max(float(words[word, at + PRECEDED]), UNKNOWN) / total
    count = words[before, at + COUNT]
    if count == 0:
        return float(alone)
    together = pairs[find(pair_slots, extend(np.uint64(before), word)), layer] if word else 0
    spared = DISCOUNT * max(words[before, at + FOLLOWED], 1)
    return float((max(together - DISCOUNT, 0.0) + spared * alone) / count)


@kernel
def _splits(
    codes: NDArray[np.int32],
    types: NDArray[np.uint8],
    gaps: NDArray[np.uint8],
    word_slots: Keys,
    words: NDArray[np.int32],
    pair_slots: Keys,
    pairs: NDArray[np.int32],
    penalty: float,
    char: NDArray[np.float32],
    doubt: float,
) -> NDArray[np.float32]:
    """Forward-backward over the arcs of each clause. An arc is a word in its place.

    `arcs` holds an arc's end, its word's row and the next arc with the same end; `ending` the
    first arc with each end, and `leaving` the first with each start. `links` holds, for each arc
    and each arc before it in turn, that one's share in its forward sum.
    """
    splits = char.copy()
    cost = math.exp(-penalty)
    room = 0
    end = -1
    while end + 1 < len(codes):
        start = end + 1
        end = clause_end(types[: start + _LONGEST_CLAUSE], start)
        wanted = False
        for at in range(start + 1, end):
            wanted |= min(char[at], 1 - char[at]) > doubt
        if not wanted:
            continue
        size, layer = end - start, layer_of(codes, start, end, pair_slots)
        if size + 2 > room:
            room = max(2 * size + 2, 64)
            arcs = np.empty((room * LONGEST_WORD, 3), np.int32)
            forward, back = np.empty(room * LONGEST_WORD), np.empty(room * LONGEST_WORD)
            links = np.empty(room * LONGEST_WORD * (LONGEST_WORD + 1), np.float32)
            ending, leaving = np.empty(room, np.int32), np.empty(room, np.int32)
        ending[: size + 2] = -1
        arcs[0, _END], arcs[0, _ROW], arcs[0, _NEXT] = 0, EDGE_ROW, -1
        ending[0], forward[0], count, linked = 0, 1.0, 1, 0
        for place in range(size + 1):
            leaving[place] = count
            if ending[place] < 0:
                continue
            # Scale every arc that reaches this place or passes it, so that long clauses do not
            # run out of range.
            total, arc = 0.0, ending[place]
            while arc >= 0:
                total, arc = total + forward[arc], arcs[arc, _NEXT]
            if not 1e-100 < total < 1e100:
                for arc in range(count - 1, -1, -1):
                    if arcs[arc, _END] + LONGEST_WORD < place:
                        break
                    forward[arc] /= total
            key, reach, row = START, place, 1
            while reach < size or reach == place:
                reach += 1
                if place == size:
                    row = EDGE_ROW
                elif row:
                    key = extend(key, codes[start + reach - 1])
                    row = _row(word_slots, key) if reach - place <= LONGEST_WORD else 0
                gap = gaps[start + reach] if reach < size else SPLIT
                # The shortest possible word is an arc even when unknown, so a path always exists.
                known = words[row, 3 * layer + PRECEDED] > 0
                if gap != JOINED and (known or count == leaving[place]):
                    total, arc, first = 0.0, ending[place], linked
                    while arc >= 0:
                        step = probability(words, pair_slots, pairs, layer, arcs[arc, _ROW], row)
                        back[linked - first] = forward[arc] * step
                        total, arc, linked = (
                            total + forward[arc] * step,
                            arcs[arc, _NEXT],
                            linked + 1,
                        )
                    for link in range(first, linked):
                        links[link] = back[link - first] / total
                    arcs[count, _END], arcs[count, _ROW] = reach, row
                    arcs[count, _NEXT], ending[reach] = ending[reach], count
                    forward[count] = total * cost
                    count += 1
                if gap == SPLIT or (row == 0 and count > leaving[place]):
                    break
        back[:count] = 0.0
        back[count - 1] = 1.0
        for place in range(size, -1, -1):
            width, arc = 0, ending[place]
            while arc >= 0:
                width, arc = width + 1, arcs[arc, _NEXT]
            total = 0.0
            for later in range(count - 1, leaving[place] - 1, -1):
                linked -= width
                total, arc = total + back[later], ending[place]
                for link in range(linked, linked + width):
                    back[arc] += back[later] * links[link]
                    arc = arcs[arc, _NEXT]
            count = leaving[place]
            if 0 < place < size:
                splits[start + place] = min(total, 1.0)
    return splits
