"""Strings that behave like words, ranked by frequency, cohesion and variety of context."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import islice

import numpy as np
from numpy.typing import NDArray

from engine.progress import Progress
from engine.review.blocks import Block, Flags, Indices, Judge, thinned
from engine.review.strings import Strings

LONGEST = 8
# Candidates come from this much text; their counts come from all of it.
SEARCHED_CHARACTERS = 1_000_000
_FIRST_IDEOGRAPH = 0x3007

Amounts = NDArray[np.float64]
Settled = Callable[[Sequence[str]], Flags]


@dataclass(frozen=True, slots=True)
class NewWord:
    word: str
    count: int
    cohesion: float  # pointwise mutual information at its weakest gap, in bits
    variety: float  # entropy of the neighbouring character on its poorer side, in bits
    whole: float  # the share of its occurrences that now come out as one word
    score: float


@dataclass(frozen=True, eq=False)
class _Text:
    """`splits` and `chances` are laid out like `Block.states`."""

    block: Block
    letters: Flags
    splits: Flags
    chances: Amounts


@dataclass(frozen=True, eq=False)
class _Repeats:
    """The strings of one length that recur: each place, its string's number, and each count."""

    length: int
    places: Indices
    numbers: Indices
    counts: Indices
    weakest: Amounts  # for each string, its count over what its two halves would give by chance


def _repeats(text: _Text, least: int) -> Iterator[_Repeats]:
    """Grows strings a character at a time; only those that recur can grow into ones that do."""
    codes, forced = text.block.codes, text.block.forced
    places = np.flatnonzero(text.letters)
    numbers = np.zeros(len(places), np.int64)
    counts_at: list[NDArray[np.int32]] = []
    for length in range(1, LONGEST + 1):
        if length > 1:
            grows = ~forced[places + length - 1]
            grows[grows] = counts_at[-1][places[grows] + 1] > 0
            places, numbers = places[grows], numbers[grows]
        keys = numbers << 21 | codes[places + length - 1]
        _, numbers, counts = np.unique(keys, return_inverse=True, return_counts=True)
        recurs = counts >= least
        kept = recurs[numbers]
        places, numbers = places[kept], (np.cumsum(recurs) - 1)[numbers[kept]]
        counts = counts[recurs]
        counts_at.append(np.zeros(len(codes), np.int32))
        counts_at[-1][places] = counts[numbers]
        if length > 1 and len(counts):
            one = _one_place(places, numbers, len(counts))
            halves = [
                counts_at[cut - 1][one].astype(np.float64) * counts_at[length - cut - 1][one + cut]
                for cut in range(1, length)
            ]
            weakest = counts * float(len(codes)) / np.max(halves, axis=0)
            yield _Repeats(length, places, numbers, counts, weakest)


def _one_place(places: Indices, numbers: Indices, strings: int) -> Indices:
    one = np.zeros(strings, np.int64)
    one[numbers] = places
    return one


def _entropy(text: _Text, repeats: _Repeats, edges: Indices, neighbours: Indices) -> Amounts:
    """Punctuation and sentence ends are sure boundaries, so each counts as a new neighbour."""
    inside = ~text.block.forced[edges]
    inside[inside] = text.letters[neighbours[inside]]
    keys = repeats.numbers[inside] << 21 | text.block.codes[neighbours[inside]]
    keys, seen = np.unique(keys, return_counts=True)
    repeated = np.bincount(keys >> 21, seen * np.log2(seen), len(repeats.counts))
    entropy: Amounts = np.log2(repeats.counts) - repeated / repeats.counts
    return entropy


def _candidates(text: _Text, repeats: _Repeats, settled: Settled) -> Iterator[NewWord]:
    """The best first."""
    starts, ends, counts = repeats.places, repeats.places + repeats.length, repeats.counts

    def mean(values: Amounts | Flags) -> Amounts:
        return np.asarray(np.bincount(repeats.numbers, values, len(counts)) / counts, np.float64)

    inner = [starts + step for step in range(1, repeats.length)]
    bounded = text.splits[starts] & text.splits[ends]
    whole = mean(bounded & ~np.any([text.splits[gaps] for gaps in inner], axis=0))
    edges = mean(text.chances[starts] * text.chances[ends])
    joined = mean(1 - np.max([text.chances[gaps] for gaps in inner], axis=0))
    variety = np.minimum(
        _entropy(text, repeats, starts, starts - 1), _entropy(text, repeats, ends, ends)
    )
    cohesion = np.log2(repeats.weakest)
    # The model's probabilities tell a term from a common phrase, which the statistics cannot.
    scores = np.log2(counts) * np.maximum(cohesion, 0) * np.sqrt(np.maximum(variety, 0))
    scores *= edges * (joined + 0.01) ** 0.25
    one = _one_place(starts, repeats.numbers, len(counts))
    # A string that the model is sure to split needs more than a few occurrences to speak for it.
    likely = (variety > 0.5) & (cohesion > 1) & (edges > 0.2) & (counts * (joined + 0.02) > 0.1)
    best = np.flatnonzero(likely)[np.argsort(-scores[likely], kind="stable")]
    words = [text.block.text[start : start + repeats.length] for start in one[best].tolist()]
    for k, word, old in zip(best.tolist(), words, settled(words).tolist(), strict=True):
        if not old and ord(max(word)) >= _FIRST_IDEOGRAPH and not word.isnumeric():
            figures = cohesion[k], variety[k], whole[k], scores[k]
            yield NewWord(word, int(counts[k]), *map(float, figures))


def new_words(
    blocks: Sequence[Block],
    model: Judge,
    settled: Settled,
    count: int,
    progress: Progress,
) -> list[NewWord]:
    """The best candidates that are not `settled`: known already, or rejected."""
    parts = thinned(blocks, [np.ones(len(b), np.bool_) for b in blocks], SEARCHED_CHARACTERS)
    judged = [model.judge(part.sentences()) for part, _ in progress.part(0, 0.3).each(parts)]
    block = Block.joining(parts)
    text = _Text(
        block,
        np.strings.isalnum(block.codes.view("<U1")),
        np.concatenate([*(one.split for one in judged), [True]]) | block.forced,
        np.maximum(np.concatenate([*(one.final for one in judged), [1.0]]), block.forced),
    )
    least = max(2, round(math.log10(max(len(block.text), 1))) - 2)
    found: list[NewWord] = []
    for repeats in _repeats(text, least):
        progress.report(0.3 + 0.5 * repeats.length / LONGEST)
        found += islice(_candidates(text, repeats, settled), count)
    best = sorted(found, key=lambda candidate: (-candidate.score, candidate.word))[:count]
    if len(block) == sum(map(len, blocks)):
        return best
    totals = Strings([candidate.word for candidate in best]).counts(blocks, progress.part(0.8, 1))
    return [replace(one, count=total) for one, total in zip(best, totals.tolist(), strict=True)]
