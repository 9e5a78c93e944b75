"""Strings that people have cut in more than one way."""

from __future__ import annotations

import math
from collections.abc import Container, Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from engine.progress import Progress
from engine.review.blocks import Block, Indices, among, distinct, words_of
from engine.review.strings import SpanHashes
from engine.text.sentence import SPLIT, UNDECIDED

LONGEST = 24  # characters; a cut of that many fits the bits of one integer
MOST_WORDS = 6
_EDGE = 1  # stands for the neighbour of a string at either end of its sentence


@dataclass(frozen=True, slots=True)
class Variant:
    words: tuple[str, ...]
    count: int

    @property
    def key(self) -> str:
        """What is remembered when this cut is marked as meant."""
        return " ".join(self.words)


@dataclass(frozen=True, slots=True)
class Finding:
    """The cuts of one string, the usual one first. Higher `suspicion` means a likelier slip."""

    text: str
    variants: tuple[Variant, ...]
    same_context: bool  # two of the cuts occur between the same two characters
    suspicion: float


@dataclass(frozen=True, slots=True)
class _Spans:
    """Runs of wholly decided words. Bit `i` of a pattern says that gap `i` of the run splits."""

    starts: Indices
    ends: Indices
    hashes: Indices
    patterns: Indices


def _spans(block: Block, most_words: int) -> Iterator[_Spans]:
    edges = np.flatnonzero(block.states == SPLIT)
    open_before = np.cumsum(block.states == UNDECIDED)[edges]
    hashes = SpanHashes(block.text)
    first = np.arange(len(edges) - 1)
    patterns = np.zeros(len(first), np.int64)
    for words in range(1, most_words + 1):
        last = np.minimum(first + words, len(edges) - 1)
        keep = (last - first == words) & (open_before[last] == open_before[first])
        keep &= edges[last] - edges[first] <= LONGEST
        if words > 1:
            keep &= ~block.forced[edges[last - 1]]
        first, last, patterns = first[keep], last[keep], patterns[keep]
        if words > 1:
            patterns = patterns | 1 << (edges[last - 1] - edges[first])
        long = edges[last] - edges[first] > 1
        starts, ends = edges[first[long]], edges[last[long]]
        yield _Spans(starts, ends, hashes.of(starts, ends), patterns[long])


def _varying(blocks: Sequence[Block], progress: Progress) -> Indices:
    """The hashes of the strings with several cuts, of which one has at most two words."""
    short = [np.zeros(0, np.int64)]
    for block, _ in progress.part(0, 0.3).each(blocks):
        short += [distinct(spans.hashes) for spans in _spans(block, 2)]
    seeds = distinct(np.concatenate(short))
    lowest = np.full(len(seeds), np.iinfo(np.int64).max)
    highest = np.zeros(len(seeds), np.int64)
    for block, _ in progress.part(0.3, 1).each(blocks):
        for spans in _spans(block, MOST_WORDS):
            # Sorted look-ups stay in the processor's cache.
            order = np.argsort(spans.hashes)
            order = order[among(spans.hashes[order], seeds)]
            numbers = np.searchsorted(seeds, spans.hashes[order])
            np.minimum.at(lowest, numbers, spans.patterns[order])
            np.maximum.at(highest, numbers, spans.patterns[order])
    varying: Indices = seeds[lowest != highest]
    return varying


def _places(blocks: Sequence[Block], varying: Indices, progress: Progress) -> Indices:
    """A column for each place of a varying string, sorted by its first two rows.

    The rows: hash, pattern, block, start, end, character before, character after.
    """
    columns = [np.zeros((7, 0), np.int64)]
    for number, (block, _) in enumerate(progress.each(blocks)):
        before = np.concatenate([[_EDGE], block.codes])
        after = np.concatenate([block.codes, [_EDGE]])
        before[block.offsets] = after[block.offsets] = _EDGE
        for spans in _spans(block, MOST_WORDS):
            at = among(spans.hashes, varying)
            starts, ends = spans.starts[at], spans.ends[at]
            where = np.full(len(starts), number), starts, ends, before[starts], after[ends]
            columns.append(np.stack([spans.hashes[at], spans.patterns[at], *where]))
    table = np.concatenate(columns, axis=1)
    return table[:, np.lexsort((table[1], table[0]))]


def _runs(values: Indices) -> list[tuple[int, int]]:
    edges = (np.flatnonzero(np.diff(values)) + 1).tolist()
    return list(pairwise([0, *edges, len(values)])) if len(values) else []


def _finding(blocks: Sequence[Block], places: Indices, meant: Container[str]) -> Finding | None:
    cuts = [places[:, start:end] for start, end in _runs(places[1])]
    usual, *others = sorted(cuts, key=lambda cut: -cut.shape[1])
    # Cuts that share a boundary differ in a shorter string, which is a finding of its own.
    others = [cut for cut in others if not cut[1, 0] & usual[1, 0]]
    number, start, end = usual[2:5, 0].tolist()
    text = blocks[number].text[start:end]
    variants = [
        Variant(words_of(text, cut[1, 0] >> np.arange(len(text)) & 1 > 0), cut.shape[1])
        for cut in (usual, *others)
    ]
    doubted = [
        cut
        for cut, variant in zip(others, variants[1:], strict=True)
        if variant.key not in meant or variants[0].key not in meant
    ]
    if not doubted:
        return None
    left, right = set(usual[5].tolist()), set(usual[6].tolist())
    both = set(zip(*usual[5:].tolist(), strict=True))
    same, suspicion = False, -math.inf
    for cut in doubted:
        contexts = list(zip(*cut[5:].tolist(), strict=True))
        shared = sum((a in left) + (b in right) + ((a, b) in both) for a, b in contexts)
        same = same or not both.isdisjoint(contexts)
        # A slip is rare beside the usual cut, and stands where the usual cut does.
        suspicion = max(
            suspicion, math.log(usual.shape[1] / len(contexts)) + shared / len(contexts)
        )
    return Finding(text, tuple(variants), same, suspicion)


def findings(
    blocks: Sequence[Block], meant: Container[str] = (), progress: Progress | None = None
) -> list[Finding]:
    """The likeliest slips first. A place counts once its ends and all its gaps are decided."""
    progress = progress or Progress()
    blocks = [block for block in blocks if block.has_decisions]
    places = _places(blocks, _varying(blocks, progress.part(0, 0.6)), progress.part(0.6, 0.9))
    found = [
        _finding(blocks, places[:, start:end], meant)
        for (start, end), _ in progress.part(0.9, 1).each(_runs(places[0]))
    ]
    return sorted(filter(None, found), key=lambda finding: (-finding.suspicion, finding.text))


def decided_places(block: Block, text: str) -> Indices:
    """Where the string stands as whole, wholly decided words."""
    starts = block.find(text) if block.has_decisions else np.zeros(0, np.int64)
    states = block.states[starts[:, None] + np.arange(len(text) + 1)]
    whole = (states[:, 0] == SPLIT) & (states[:, -1] == SPLIT) & (states != UNDECIDED).all(axis=1)
    places: Indices = starts[whole]
    return places
