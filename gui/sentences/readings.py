"""The two readings that are offered for the stretch of text around a gap."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from math import prod

from PySide6.QtCore import QCoreApplication

from engine.text.sentence import JOINED, SPLIT, Sentence
from gui.sentences.rows import DISPUTED, Opinion, Row

# A reading has to be taken in at a glance.
REACH = 10


@dataclass(frozen=True)
class Reading:
    start: int
    end: int
    words: tuple[str, ...]
    states: Mapping[int, int]
    """The decisions that picking this reading makes."""
    source: str
    confidence: float | None

    def holds_in(self, row: Row) -> bool:
        return all(row.shown.gaps[gap] == state for gap, state in self.states.items())


def readings(row: Row, gap: int) -> tuple[Reading, ...]:
    """Two readings that differ at `gap`.

    They follow from the opinions and not from later decisions, so that they keep their numbers
    while the user tries one and then the other.
    """
    if not row.ready or not row.editable(gap):
        return ()
    rivals = row.rivals
    differ = len(rivals) == 2 and _cuts(rivals[0], gap) != _cuts(rivals[1], gap)
    if differ and row.marks and row.marks[gap] == DISPUTED:
        start, end = _stretch(row, gap, rivals)
        return tuple(_reading(row, start, end, rival, rival.name) for rival in rivals)
    if row.combined is None:
        return ()
    start, end = _stretch(row, gap, (row.combined,))
    likely = QCoreApplication.translate("Readings", "suggested")
    other = QCoreApplication.translate("Readings", "alternative")
    return (
        _reading(row, start, end, row.combined, likely, about=gap),
        _reading(row, start, end, row.combined, other, about=gap, turned=True),
    )


def _cuts(opinion: Opinion, gap: int) -> bool:
    return bool(opinion.chances[gap] > 0.5)


def _stretch(row: Row, gap: int, opinions: tuple[Opinion, ...]) -> tuple[int, int]:
    """From the last boundary before `gap` that all opinions share to the first one after it."""

    def shared(at: int) -> bool:
        if not row.editable(at):
            return at >= len(row.text) or row.hard[at] != JOINED
        return abs(at - gap) >= REACH or all(_cuts(opinion, at) for opinion in opinions)

    start, end = gap - 1, gap + 1
    while not shared(start):
        start -= 1
    while not shared(end):
        end += 1
    return start, end


def _reading(
    row: Row,
    start: int,
    end: int,
    opinion: Opinion,
    source: str,
    about: int | None = None,
    turned: bool = False,
) -> Reading:
    """What `opinion` makes of a stretch, or the opposite at the gap `about` if `turned`."""
    inside = [gap for gap in range(start + 1, end) if row.editable(gap)]
    cuts = {gap: _cuts(opinion, gap) != (turned and gap == about) for gap in inside}
    weighed = inside if about is None else [about]
    chances = (opinion.chances[gap] if cuts[gap] else 1 - opinion.chances[gap] for gap in weighed)
    # The ends are part of a reading only where a word ends, and never undo a person's join.
    ends = [
        gap
        for gap in (start, end)
        if row.editable(gap) and _cuts(opinion, gap) and row.decided[gap] != JOINED
    ]
    states = {gap: SPLIT if cut else JOINED for gap, cut in cuts.items()}
    states |= dict.fromkeys(ends, SPLIT)
    piece = Sentence(row.text[start:end], bytes(states.get(gap, 0) for gap in range(start, end)))
    confidence = float(prod(chances)) if opinion.graded else None
    return Reading(start, end, tuple(piece.words()), states, source, confidence)
