"""Tag sets: which tags there are, and which may follow which."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from engine.text.sentence import JOINED, SPLIT


@dataclass(frozen=True)
class TagSet:
    """At most eight tags. A set of tags is a byte with a bit for each."""

    names: tuple[str, ...]
    pairs: frozenset[tuple[str, str]]
    opening: tuple[str, ...]
    """The tags that can begin a word, and so a sentence."""
    closing: tuple[str, ...]

    @classmethod
    def of_word(cls, inner: tuple[str, ...]) -> TagSet:
        """B, then the inner tags, of which the last repeats, then E; and S."""
        going = ("B", *inner)
        pairs = {*zip(going, (*inner, inner[-1]), strict=True), *((tag, "E") for tag in going)}
        pairs |= {(end, start) for end in "ES" for start in "BS"}
        return cls((*going, "E", "S"), frozenset(pairs), ("B", "S"), ("E", "S"))

    def __len__(self) -> int:
        return len(self.names)

    @property
    def lanes(self) -> int:
        """The room that one unit's weights take in a row."""
        return 4 if len(self) <= 4 else 8

    @cached_property
    def legal(self) -> NDArray[np.bool_]:
        return np.array([[(a, b) in self.pairs for b in self.names] for a in self.names])

    @cached_property
    def edges(self) -> tuple[int, int]:
        """The opening tags and the closing tags, as sets."""
        opening, closing = (
            sum(1 << self.names.index(name) for name in names)
            for names in (self.opening, self.closing)
        )
        return opening, closing

    def allowed(self, gaps: NDArray[np.uint8]) -> NDArray[np.uint8]:
        """For each unit, the tags that agree with the gaps on both its sides."""
        every = (1 << len(self)) - 1
        sides = np.full((2, 3), every, np.uint8)
        sides[:, SPLIT] = self.edges
        sides[:, JOINED] = every ^ sides[:, SPLIT]
        return np.asarray(sides[0, gaps] & sides[1, np.roll(gaps, -1)])


FOUR = TagSet.of_word(("M",))
SIX = TagSet.of_word(("B2", "B3", "M"))
TAG_SETS = {len(FOUR): FOUR, len(SIX): SIX}
