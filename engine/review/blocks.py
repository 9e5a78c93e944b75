"""A project's text in memory, as a list of immutable blocks of flat arrays.

A block is small enough that no array operation on it holds up the window, and that a decision
replaces one block and leaves the others, with what was worked out about them, as they are.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise
from typing import Protocol

import numpy as np
from numpy.typing import NDArray

from engine.segmenters.judgement import Judgement
from engine.text.sentence import JOINED, SPLIT, Sentence

BLOCK_CHARACTERS = 100_000
_MIXER = 0x1E3779B97F4A7C15

Flags = NDArray[np.bool_]
Indices = NDArray[np.int64]


class Judge(Protocol):
    """What the tools need of a model."""

    def judge(self, sentences: Sequence[Sentence]) -> Judgement: ...
    def segment(self, sentences: Sequence[Sentence]) -> list[Sentence]: ...


class Row(Protocol):
    """What the tools need of a stored sentence."""

    @property
    def id(self) -> int: ...
    @property
    def text(self) -> str: ...
    @property
    def gaps(self) -> bytes: ...
    @property
    def confirmed(self) -> bool: ...
    @property
    def check(self) -> bool: ...


def code_points(text: str) -> NDArray[np.uint32]:
    return np.frombuffer(text.encode("utf-32-le", "surrogatepass"), np.dtype("<u4"))


@dataclass(frozen=True, eq=False)
class Block:
    """Sentences run together, laid out like their `Judgement`.

    Sentence `k` is `text[offsets[k] : offsets[k + 1]]`, and `gaps` holds a person's decisions.
    """

    ids: Indices
    offsets: Indices
    text: str
    gaps: bytes
    confirmed: Flags
    check: Flags

    @classmethod
    def of(cls, rows: Sequence[Row]) -> Block:
        return cls(
            np.array([row.id for row in rows], np.int64),
            np.cumsum([0, *(len(row.text) for row in rows)], dtype=np.int64),
            "".join(row.text for row in rows),
            b"".join(row.gaps for row in rows),
            np.array([row.confirmed for row in rows], np.bool_),
            np.array([row.check for row in rows], np.bool_),
        )

    @classmethod
    def joining(cls, blocks: Sequence[Block]) -> Block:
        blocks = blocks or [cls.of([])]
        return cls(
            np.concatenate([block.ids for block in blocks]),
            np.cumsum(np.concatenate([[0], *(block.lengths for block in blocks)]), dtype=np.int64),
            "".join(block.text for block in blocks),
            b"".join(block.gaps for block in blocks),
            np.concatenate([block.confirmed for block in blocks]),
            np.concatenate([block.check for block in blocks]),
        )

    def __len__(self) -> int:
        return len(self.ids)

    def updated(self, rows: Iterable[Row]) -> Block:
        """A copy with the present state of some of its sentences."""
        gaps, confirmed, check = bytearray(self.gaps), self.confirmed.copy(), self.check.copy()
        numbers = {sentence_id: k for k, sentence_id in enumerate(self.ids.tolist())}
        for row in rows:
            k = numbers[row.id]
            gaps[self.offsets[k] : self.offsets[k + 1]] = row.gaps
            confirmed[k], check[k] = row.confirmed, row.check
        return replace(self, gaps=bytes(gaps), confirmed=confirmed, check=check)

    def select(self, numbers: Indices) -> Block:
        """The block of the sentences with these numbers."""
        starts, ends = self.offsets[numbers], self.offsets[numbers + 1]
        spans = list(zip(starts.tolist(), ends.tolist(), strict=True))
        return Block(
            self.ids[numbers],
            np.concatenate([[0], np.cumsum(ends - starts)]).astype(np.int64),
            "".join(self.text[start:end] for start, end in spans),
            b"".join(self.gaps[start:end] for start, end in spans),
            self.confirmed[numbers],
            self.check[numbers],
        )

    def without_decisions(self) -> Block:
        return replace(self, gaps=bytes(len(self.gaps)), confirmed=np.zeros_like(self.confirmed))

    def sentences(self) -> list[Sentence]:
        spans = pairwise(self.offsets.tolist())
        return [Sentence(self.text[start:end], self.gaps[start:end]) for start, end in spans]

    @property
    def lengths(self) -> Indices:
        return np.diff(self.offsets)

    @cached_property
    def codes(self) -> NDArray[np.uint32]:
        return code_points(self.text)

    @cached_property
    def spaces(self) -> Flags:
        return np.strings.isspace(self.codes.view("<U1"))

    @cached_property
    def forced(self) -> Flags:
        """The gaps that always split: sentence ends and both sides of whitespace.

        Like `states`, it has one more item than the text, for the gap after the last character.
        """
        forced = np.zeros(len(self.text) + 1, np.bool_)
        forced[self.offsets] = True
        forced[:-1] |= self.spaces
        forced[1:] |= self.spaces
        return forced

    @cached_property
    def states(self) -> NDArray[np.uint8]:
        """A person's decisions, with the forced gaps split."""
        states = np.frombuffer(self.gaps + b"\0", np.uint8).copy()
        states[self.forced] = SPLIT
        return states

    @cached_property
    def has_decisions(self) -> bool:
        return JOINED in self.gaps or SPLIT in self.gaps

    @cached_property
    def taught(self) -> Indices:
        """The distinct pairs and contexts of the gaps that a model has been told about."""
        told = (self.states[:-1] > 0) & ~self.forced[:-1] & ~np.repeat(self.check, self.lengths)
        gaps = np.flatnonzero(told)
        return distinct(np.concatenate([self.pairs(gaps), self.contexts(gaps)]))

    def contexts(self, gaps: Indices) -> Indices:
        """A negative number for the four characters around each gap, as far as its run goes."""
        before, after = (
            np.where(self.forced[near], 0, self.pairs(np.minimum(near, len(self.text) - 1)))
            for near in (gaps - 1, gaps + 1)
        )
        mixed: Indices = (before * _MIXER + self.pairs(gaps)) * _MIXER + after
        return mixed | np.iinfo(np.int64).min

    def pairs(self, gaps: Indices) -> Indices:
        """A number for the two characters around each of these gaps. All digits are alike."""
        before, after = (
            np.where(np.strings.isdecimal(codes.view("<U1")), ord("0"), codes).astype(np.int64)
            for codes in (self.codes[gaps - 1], self.codes[gaps])
        )
        return before << 21 | after

    def sentence_at(self, positions: Indices) -> Indices:
        """The number of the sentence that holds each position."""
        return np.searchsorted(self.offsets, positions, side="right") - 1

    def find(self, string: str) -> Indices:
        """Where the string starts inside a sentence, overlapping occurrences included."""
        if not string or string not in self.text:
            return np.zeros(0, np.int64)
        wanted = code_points(string)
        found = np.flatnonzero(self.codes[: len(self.text) - len(wanted) + 1] == wanted[0])
        for step in range(1, len(wanted)):
            found = found[self.codes[found + step] == wanted[step]]
        inside: Indices = found[found + len(wanted) <= self.offsets[self.sentence_at(found) + 1]]
        return inside

    def splits(self, model: Judge | None) -> Flags:
        """Where words start, laid out like `states`. Confirmed sentences need no model."""
        splits: Flags = self.states == SPLIT
        if model is not None and not self.confirmed.all():
            rest = self.select(np.flatnonzero(~self.confirmed)).sentences()
            cut = np.frombuffer(b"".join(one.gaps for one in model.segment(rest)), np.uint8)
            splits[:-1][np.repeat(~self.confirmed, self.lengths)] = cut == SPLIT
        return splits | self.forced


def distinct(keys: Indices) -> Indices:
    """Like `np.unique`, but always by sorting, which lets other threads run."""
    ordered = np.sort(keys)
    first = np.ones(len(ordered), np.bool_)
    first[1:] = ordered[1:] != ordered[:-1]
    return ordered[first]


def among(keys: Indices, ordered: Indices) -> Flags:
    """Whether each key is in a sorted array."""
    if not len(ordered):
        return np.zeros(len(keys), np.bool_)
    found: Flags = ordered[np.minimum(np.searchsorted(ordered, keys), len(ordered) - 1)] == keys
    return found


def into_blocks(rows: Iterable[Row]) -> Iterator[Block]:
    batch: list[Row] = []
    size = 0
    for row in rows:
        batch.append(row)
        size += len(row.text)
        if size >= BLOCK_CHARACTERS:
            yield Block.of(batch)
            batch, size = [], 0
    if batch:
        yield Block.of(batch)


def thinned(
    blocks: Sequence[Block], wanted: Sequence[Flags], characters: int, seed: int = 0
) -> list[Block]:
    """The wanted sentences of each block; a random part of them if they pass `characters`."""
    total = sum(int(b.lengths[flags].sum()) for b, flags in zip(blocks, wanted, strict=True))
    share = characters / max(total, 1)
    rng = np.random.default_rng(seed)
    parts = []
    for block, flags in zip(blocks, wanted, strict=True):
        numbers = np.flatnonzero(flags)
        if share < 1:
            numbers = rng.permutation(numbers)[: int(np.ceil(share * len(numbers)))]
        if len(numbers):
            parts.append(block if len(numbers) == len(block) else block.select(np.sort(numbers)))
    return parts


def words_of(text: str, splits: Flags) -> tuple[str, ...]:
    """The words of a piece of text; `splits[i]` is for the gap before its character `i`."""
    edges = [0, *(np.flatnonzero(splits[1 : len(text)]) + 1).tolist(), len(text)]
    return tuple(word for start, end in pairwise(edges) for word in text[start:end].split())
