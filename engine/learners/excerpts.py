"""Chooses what one incremental update goes over, so that its cost has a bound."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from engine.learners.word_corrections import unaided
from engine.segmenters.tagger import Tagger
from engine.text.sentence import SPLIT, UNDECIDED, Sentence
from engine.text.units import Units

_CONTEXT = 8
"""Characters on either side of a decision; next to nothing further off bears on it."""
_DECIDED = re.compile(rb"[^\0](?:\0{0,%d}+[^\0])*+" % (2 * _CONTEXT))
_MOST_REPEATS = 6


def excerpts(decided: Sequence[Sentence]) -> list[Sentence]:
    """The decided stretches with their context, and only a few of each.

    One decision applied in a thousand places is still one piece of knowledge. Taught a thousand
    times, it would tilt the features that all words share.
    """
    taken: Counter[tuple[str, bytes]] = Counter()
    pieces = []
    for sentence in decided:
        for stretch in _DECIDED.finditer(sentence.gaps):
            start, end = stretch.span()
            text = sentence.text[start : end - 1] or sentence.text[max(start - 1, 0) : end]
            taken[text, stretch[0]] += 1
            if taken[text, stretch[0]] <= _MOST_REPEATS:
                piece = slice(max(start - _CONTEXT, 0), end + _CONTEXT)
                pieces.append(Sentence(sentence.text[piece], sentence.gaps[piece]))
    return pieces


def to_replay(
    tagger: Tagger, earlier: Sequence[Sentence], fresh: Sequence[Sentence], budget: int, seed: int
) -> list[Sentence]:
    """Up to `budget` characters of earlier decisions: a random part, with those at risk first.

    At risk is what the fresh decisions speak against, and what the tagger has begun to forget.
    """
    lengths = np.array([len(sentence.text) for sentence in earlier], np.int64)
    if lengths.sum() <= budget:
        return list(earlier)
    units, new = Units.of_sentences(earlier), Units.of_sentences(fresh)
    split = units.gaps == SPLIT
    bare = unaided(units)
    slipping = abs(tagger.splits(bare) - split) > 0.4
    told = new.gaps != UNDECIDED
    opposed = np.isin(2 * _pairs(units) + split, (2 * _pairs(new) + (new.gaps != SPLIT))[told])
    risks = np.where(bare.gaps != units.gaps, 2 * opposed + slipping, 0)
    risks = np.maximum.reduceat(risks, units.bounds[:, 0])

    shuffled = np.random.default_rng(seed).permutation(len(earlier))
    first = shuffled[np.argsort(-risks[shuffled], kind="stable")]
    # Half the budget stays random: contradictory decisions are always at risk.
    first = first[(risks[first] > 0) & (np.cumsum(lengths[first]) <= budget // 2)]
    order = np.concatenate([first, shuffled[~np.isin(shuffled, first)]])
    return [earlier[index] for index in order[np.cumsum(lengths[order]) <= budget].tolist()]


def _pairs(units: Units) -> NDArray[np.int64]:
    """A number for the two units around each gap."""
    return np.roll(units.codes, 1).astype(np.int64) << 24 | units.codes
