"""What the sentence list shows of one sentence."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Protocol

from engine.text.protected import hard_gaps
from engine.text.sentence import JOINED, SPLIT, UNDECIDED, Sentence

UNMARKED, UNSURE, DISPUTED = 0, 1, 2


@dataclass(frozen=True)
class Opinion:
    """How a model or a person cuts a sentence: the chance of a split at each gap."""

    name: str
    chances: Sequence[float]
    graded: bool = True
    """Whether the chances are worth showing as a confidence; a person's are only 0 or 1."""


@dataclass(frozen=True)
class Row:
    """A person's decisions laid over what is suggested. Arrays have one item for each gap."""

    id: int
    text: str
    decided: bytes
    suggested: bytes = b""
    """True where an undecided gap is shown as split; empty while no model has judged it."""
    marks: bytes = b""
    rivals: tuple[Opinion, ...] = ()
    """The two opinions that are offered as readings at a disputed gap."""
    combined: Opinion | None = None
    """The opinion that weighs the readings at an unsure gap."""
    confirmed: bool = False
    flagged: bool = False
    note: str = ""

    @cached_property
    def hard(self) -> bytes:
        """The gaps that nobody can change: beside whitespace and inside a grapheme cluster."""
        return hard_gaps(self.text)

    @cached_property
    def shown(self) -> Sentence:
        """The sentence as it is on screen, with every gap split or joined."""
        suggested = self.suggested or bytes(len(self.text))
        states = zip(self.hard, self.decided, suggested, strict=True)
        return Sentence(
            self.text, bytes(hard or own or (SPLIT if cut else JOINED) for hard, own, cut in states)
        )

    @property
    def ready(self) -> bool:
        """Whether there is a segmentation to show."""
        return bool(self.suggested) or self.confirmed

    def editable(self, gap: int) -> bool:
        return 0 < gap < len(self.text) and self.hard[gap] == UNDECIDED

    def mark(self, gap: int) -> int:
        """The mark at a gap. A decision takes it away."""
        if not self.marks or self.confirmed or not self.editable(gap) or self.decided[gap]:
            return UNMARKED
        return self.marks[gap]

    def marked_gaps(self) -> list[int]:
        return [gap for gap, mark in enumerate(self.marks) if mark and self.mark(gap)]

    def word_at(self, character: int) -> tuple[int, int]:
        gaps = self.shown.gaps
        end = gaps.find(SPLIT, character + 1)
        return max(gaps.rfind(SPLIT, 0, character + 1), 0), len(gaps) if end < 0 else end

    def as_word(self, start: int, end: int) -> dict[int, int]:
        """The decisions that make these characters one word."""
        states = dict.fromkeys(range(start, end), JOINED) | {start: SPLIT, end: SPLIT}
        return {gap: state for gap, state in states.items() if self.editable(gap)}

    def with_gaps(self, states: Mapping[int, int]) -> Row:
        return replace(self, decided=Sentence(self.text, self.decided).with_gaps(states).gaps)


class Rows(Protocol):
    """The rows of a list, which may be made on demand. A plain list will do."""

    def __len__(self) -> int: ...

    def __getitem__(self, index: int, /) -> Row: ...
