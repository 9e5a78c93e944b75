"""A sentence: text, and one state for each of its gaps."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from engine.errors import InputError

UNDECIDED, JOINED, SPLIT = 0, 1, 2

_UNSPACED = re.compile(r"\S+")


@dataclass(frozen=True, slots=True)
class Sentence:
    """`gaps[i]` is the state of the gap before character `i`, counted in code points.

    Gap 0 and the gaps beside whitespace split whatever their state says.
    """

    text: str
    gaps: bytes

    def __post_init__(self) -> None:
        if len(self.gaps) != len(self.text):
            raise ValueError(f"{len(self.gaps)} gaps for {len(self.text)} characters")

    @classmethod
    def raw(cls, text: str) -> Sentence:
        """A sentence of which nothing is decided."""
        return cls(text, bytes(len(text)))

    @classmethod
    def from_words(cls, words: Iterable[str], text: str | None = None) -> Sentence:
        """A wholly decided sentence. The words must spell `text`, apart from its whitespace."""
        pieces = [piece for word in words for piece in word.split()]
        text = "".join(pieces) if text is None else text
        gaps = bytearray([SPLIT]) * len(text)
        at = 0
        for piece in pieces:
            while at < len(text) and text[at].isspace():
                at += 1
            if not text.startswith(piece, at):
                raise InputError(
                    "The words do not spell the sentence: “{word}” stands where it has “{found}”.",
                    word=piece,
                    found=text[at : at + len(piece)],
                )
            gaps[at + 1 : at + len(piece)] = bytes([JOINED]) * (len(piece) - 1)
            at += len(piece)
        if text[at:].strip():
            raise InputError(
                "The words do not spell the sentence: “{rest}” is left over.", rest=text[at:][:20]
            )
        return cls(text, bytes(gaps))

    def with_gaps(self, states: Mapping[int, int]) -> Sentence:
        """A copy in which the given gaps have the given states."""
        gaps = bytearray(self.gaps)
        for gap, state in states.items():
            gaps[gap] = state
        return Sentence(self.text, bytes(gaps))

    @property
    def complete(self) -> bool:
        """Whether every gap between two characters that are not whitespace is decided."""
        return all(
            self.gaps.find(UNDECIDED, run.start() + 1, run.end()) < 0
            for run in _UNSPACED.finditer(self.text)
        )

    def spans(self) -> list[tuple[int, int]]:
        """Start and end of each word. An undecided gap does not split."""
        spans = []
        for run in _UNSPACED.finditer(self.text):
            start, end = run.span()
            while (gap := self.gaps.find(SPLIT, start + 1, end)) >= 0:
                spans.append((start, gap))
                start = gap
            spans.append((start, end))
        return spans

    def words(self) -> list[str]:
        return [self.text[start:end] for start, end in self.spans()]
