"""Keyword in context, grouped by how the keyword is cut."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import StrEnum

import numpy as np

from engine.progress import Progress
from engine.review.blocks import Block, Indices, Judge, words_of
from engine.text.sentence import UNDECIDED

CONTEXT = 16


class Sorting(StrEnum):
    DOCUMENT = "document"
    LEFT = "left"  # by the characters before, nearest first
    RIGHT = "right"


@dataclass(frozen=True, slots=True)
class Cut:
    """How a string is cut, and whether a word runs on past either of its ends."""

    words: tuple[str, ...]
    open_left: bool = False
    open_right: bool = False

    @property
    def crosses(self) -> bool:
        return self.open_left or self.open_right

    @property
    def label(self) -> str:
        return "…" * self.open_left + " ".join(self.words) + "…" * self.open_right


@dataclass(frozen=True, slots=True)
class Occurrence:
    """`states` is what a person decided at the gaps from `start` to `end`, both included."""

    sentence_id: int
    start: int
    left: str
    text: str
    right: str
    cut: Cut
    states: bytes
    confirmed: bool

    @property
    def end(self) -> int:
        return self.start + len(self.text)

    @property
    def decided(self) -> bool:
        """Whether the cut is a person's rather than the model's."""
        inner = self.states[1:-1] or self.states
        return self.confirmed or UNDECIDED not in inner


@dataclass(frozen=True, slots=True)
class Group:
    cut: Cut
    count: int
    decided: int


@dataclass(frozen=True, slots=True)
class Concordance:
    """`total` counts the whole text; the occurrences and groups may be a part spread over it."""

    query: str
    total: int
    occurrences: tuple[Occurrence, ...]
    groups: tuple[Group, ...]

    @property
    def complete(self) -> bool:
        return len(self.occurrences) == self.total

    def sorted(self, by: Sorting = Sorting.DOCUMENT, *, grouped: bool = False) -> list[Occurrence]:
        """With `grouped`, occurrences cut alike stay together, the commonest cut first."""
        lines = list(self.occurrences)
        if by == Sorting.LEFT:
            lines.sort(key=lambda line: line.left[::-1])
        elif by == Sorting.RIGHT:
            lines.sort(key=lambda line: line.right)
        if grouped:
            ranks = {group.cut: rank for rank, group in enumerate(self.groups)}
            lines.sort(key=lambda line: ranks[line.cut])
        return lines


def occurrences_at(
    block: Block, starts: Indices, length: int, model: Judge | None
) -> Iterator[Occurrence]:
    """The occurrences of one string. Without a model, only decided gaps split."""
    if not len(starts):
        return
    holders, numbers = np.unique(block.sentence_at(starts), return_inverse=True)
    part = block.select(holders)
    inside = starts - block.offsets[holders][numbers]
    splits, states = part.splits(model), part.states.tobytes()
    patterns, text = splits.tobytes(), part.text
    offsets, ids, confirmed = part.offsets.tolist(), part.ids.tolist(), part.confirmed.tolist()
    cuts: dict[bytes, Cut] = {}
    for number, start in zip(numbers.tolist(), inside.tolist(), strict=True):
        at = offsets[number] + start
        end = at + length
        pattern = patterns[at : end + 1]
        if pattern not in cuts:
            words = words_of(text[at:end], splits[at:end])
            cuts[pattern] = Cut(words, not pattern[0], not pattern[-1])
        yield Occurrence(
            ids[number],
            start,
            text[max(offsets[number], at - CONTEXT) : at],
            text[at:end],
            text[end : min(offsets[number + 1], end + CONTEXT)],
            cuts[pattern],
            states[at : end + 1],
            confirmed[number],
        )


def concordance(
    blocks: Sequence[Block], query: str, model: Judge, limit: int | None, progress: Progress
) -> Concordance:
    """Past `limit`, decided occurrences come first and the rest are taken at even steps."""
    found = [block.find(query) for block in blocks]
    total = sum(map(len, found))
    if limit is not None and total > limit:
        found = _spread(blocks, found, len(query), limit)
    lines: list[Occurrence] = []
    for (block, starts), _ in progress.each(list(zip(blocks, found, strict=True))):
        lines += occurrences_at(block, starts, len(query), model)
    counts = Counter(line.cut for line in lines)
    decided = Counter(line.cut for line in lines if line.decided)
    groups = tuple(Group(cut, count, decided[cut]) for cut, count in counts.most_common())
    return Concordance(query, total, tuple(lines), groups)


def _spread(
    blocks: Sequence[Block], found: Sequence[Indices], length: int, limit: int
) -> list[Indices]:
    decided = np.concatenate(
        [
            np.frombuffer(block.gaps, np.uint8)[starts + min(1, length - 1)] != UNDECIDED
            for block, starts in zip(blocks, found, strict=True)
        ]
    )
    kept = np.zeros(len(decided), np.bool_)
    for kind, room in ((decided, limit // 2), (~decided, limit), (decided, limit)):
        left = np.flatnonzero(kind & ~kept)
        count = min(len(left), room, limit - int(kept.sum()))
        kept[left[np.arange(count) * len(left) // max(count, 1)]] = True
    parts = np.split(kept, np.cumsum([len(starts) for starts in found])[:-1])
    return [starts[part] for starts, part in zip(found, parts, strict=True)]
