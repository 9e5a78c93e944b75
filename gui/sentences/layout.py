"""Where each character of a sentence stands.

Positions follow from the text, the font and the width alone, so toggling a gap moves nothing.
Each grapheme cluster is measured and drawn as a string of its own: no offset passes to Qt, and
code points never have to be turned into UTF-16 units.
"""

from __future__ import annotations

import unicodedata
from bisect import bisect_right
from dataclasses import dataclass

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QFont, QFontMetricsF

from engine.text.protected import fixed_gaps, hard_gaps
from engine.text.sentence import JOINED

_NEVER_FIRST = frozenset("，。、；：？！）》」』】〕”’…％,.;:?!)]%")
_NEVER_LAST = frozenset("（《「『【〔“‘([")


@dataclass(frozen=True, slots=True)
class Cell:
    """One grapheme cluster, `text[start:end]`, and the room of the gap before it."""

    start: int
    end: int
    glyph: str
    line: int
    left: float
    right: float
    room: float


class Type:
    """A font with the measures that follow from it."""

    def __init__(self, font: QFont) -> None:
        self.font = font
        self.size = size = float(font.pixelSize())
        self.room = round(size * 0.45)
        self.tight_room = round(size * 0.1)
        self.padding = round(size * 0.07)
        self.tile_height = round(size * 1.4)
        self.line_height = round(size * 2.0)
        self.tile_top = round((self.line_height - self.tile_height) * 0.6)
        # Han characters fill an em square of which 0.88 lies above the baseline.
        self.baseline = self.tile_top + round((self.tile_height - size) / 2 + size * 0.88)
        self._metrics = QFontMetricsF(font)
        self._measured: dict[str, tuple[str, float]] = {}

    def measure(self, cluster: str) -> tuple[str, float]:
        """What to draw for a cluster, and how wide it is."""
        if cluster not in self._measured:
            if cluster.isspace():
                self._measured[cluster] = ("", round(self.size * 0.15))
            else:
                unseen = len(cluster) == 1 and unicodedata.category(cluster) in ("Cc", "Cf", "Cs")
                glyph = "·" if unseen else cluster
                width = max(self._metrics.horizontalAdvance(glyph), self.size * 0.2)
                self._measured[cluster] = (glyph, round(width))
        return self._measured[cluster]


class Layout:
    """A sentence wrapped to a width. Coordinates start at its top left corner."""

    def __init__(self, text: str, type_: Type, width: float) -> None:
        self.type = type_
        self.cells: list[Cell] = []
        self._firsts = [0]
        hard, fixed = hard_gaps(text), fixed_gaps(text)
        self._starts = [at for at in range(len(text)) if at == 0 or hard[at] != JOINED]
        ends = [*self._starts[1:], len(text)]
        edge = 0.0
        for start, end in zip(self._starts, ends, strict=False):
            glyph, advance = type_.measure(text[start:end])
            pair = text[max(start - 1, 0) : start + 1]
            tight = fixed[start] == JOINED or (pair.isascii() and pair.isalnum())
            room = type_.tight_room if tight and start else type_.room
            # Closing punctuation hangs in the margin, and opening punctuation breaks early.
            spare = 0 if glyph in _NEVER_FIRST else 2 if glyph in _NEVER_LAST else 1
            if edge and edge + room + advance + spare * (type_.size + type_.room) > width:
                self._firsts.append(len(self.cells))
                edge, room = 0.0, type_.room
            left = edge + room
            edge = left + advance
            self.cells.append(Cell(start, end, glyph, len(self._firsts) - 1, left, edge, room))
        self.height = len(self._firsts) * type_.line_height
        self._firsts.append(len(self.cells))

    def lines(self, top: float, bottom: float) -> list[list[Cell]]:
        """The cells of each line that reaches between two heights."""
        first = max(int(top // self.type.line_height), 0)
        last = min(int(bottom // self.type.line_height), len(self._firsts) - 2)
        return [self.cells[self._firsts[n] : self._firsts[n + 1]] for n in range(first, last + 1)]

    def cell(self, character: int) -> Cell:
        return self.cells[bisect_right(self._starts, character) - 1]

    def tile(self, first: Cell, last: Cell) -> QRectF:
        """The box around a run of cells on one line."""
        # Tight gaps leave no room for padding, but a split there must still show.
        padding = self.type.padding
        left = first.left - (padding if first.room == self.type.room else 0)
        after = self.cell(last.end)
        right = last.right + (padding if after is last or after.room == self.type.room else 0)
        top = first.line * self.type.line_height + self.type.tile_top
        return QRectF(left, top, right - left, self.type.tile_height)

    def gap_box(self, gap: int) -> QRectF:
        """The room of a gap, as high as a word."""
        cell = self.cell(gap)
        top = cell.line * self.type.line_height + self.type.tile_top
        return QRectF(cell.left - cell.room, top, cell.room, self.type.tile_height)

    def nearest(self, point: QPointF) -> Cell:
        """The cell under a point, or the closest one."""
        y = min(max(point.y(), 0), self.height - 1)
        line = self.lines(y, y)[0]
        return next(
            (cell for cell in reversed(line) if cell.left - cell.room / 2 <= point.x()), line[0]
        )

    def gap_at(self, point: QPointF) -> int | None:
        """The gap that a click means: its own room and a quarter of each neighbour."""
        if not self.cells or not 0 <= point.y() < self.height:
            return None
        cell = self.nearest(point)
        quarter = (cell.right - cell.left) / 4
        if cell.left - cell.room - 2 <= point.x() <= cell.left + quarter:
            return cell.start
        if cell.right - quarter <= point.x() <= cell.right + self.type.room:
            return cell.end
        return None
