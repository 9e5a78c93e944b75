"""How a cut and a keyword in its context are drawn."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import TYPE_CHECKING

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter

from gui.look.theme import theme

if TYPE_CHECKING:
    from engine.review.changes import Example
    from engine.review.concordance import Cut, Occurrence


@dataclass(frozen=True, slots=True)
class Tiles:
    """Words, each on a tile. An open end belongs to a word that runs on beyond it."""

    words: tuple[str, ...]
    open_left: bool = False
    open_right: bool = False
    decided: bool = False

    @classmethod
    def of(cls, cut: Cut, decided: bool = False) -> Tiles:
        return cls(cut.words, cut.open_left, cut.open_right, decided)

    def __str__(self) -> str:
        return "…" * self.open_left + " ".join(self.words) + "…" * self.open_right


@dataclass(frozen=True, slots=True)
class InContext:
    left: str
    keyword: Tiles
    right: str

    @classmethod
    def of(cls, found: Occurrence) -> InContext:
        return cls(found.left, Tiles.of(found.cut, found.decided), found.right)

    @classmethod
    def of_example(cls, example: Example, words: tuple[str, ...]) -> InContext:
        return cls(example.left, Tiles(words), example.right)

    def __str__(self) -> str:
        return f"{self.left}[{self.keyword}]{self.right}"


def spelled(words: Iterable[str]) -> str:
    """A cut within a message, where a space between two characters is easily missed."""
    return " / ".join(words)


def _measures(painter: QPainter) -> tuple[int, int, int]:
    """The size of the font, the padding of a tile and the room between two tiles."""
    size = painter.font().pixelSize()
    return size, round(size * 0.16), round(size * 0.34)


def tiles_width(painter: QPainter, tiles: Tiles) -> float:
    _, padding, room = _measures(painter)
    advance = painter.fontMetrics().horizontalAdvance
    return sum(advance(word) + 2 * padding + room for word in tiles.words) - room


def paint_tiles(painter: QPainter, tiles: Tiles, left: float, middle: float, fill: str) -> float:
    """Paint with the painter's font, and return the right edge."""
    colours, (size, padding, room) = theme().colours, _measures(painter)
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setBrush(QColor(colours.confirmed_word if tiles.decided else fill))
    top, height, point = round(middle - size * 0.68), round(size * 1.36), size * 0.45
    for number, word in enumerate(tiles.words):
        box = QRectF(left, top, painter.fontMetrics().horizontalAdvance(word) + 2 * padding, height)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.drawRoundedRect(box, size * 0.2, size * 0.2)
        # An end that is no word boundary is tied to the context, as a joined gap is in the editor.
        ends = [box.left()] if tiles.open_left and number == 0 else []
        ends += [box.right()] if tiles.open_right and number == len(tiles.words) - 1 else []
        painter.setPen(QColor(colours.disputed))
        for edge in ends:
            tie = QRectF(edge - point, box.bottom() - point * 0.8, 2 * point, point * 1.2)
            painter.drawArc(tie, 190 * 16, 160 * 16)
        painter.setPen(QColor(colours.text))
        painter.drawText(QPointF(left + padding, round(middle + size * 0.38)), word)
        left = box.right() + room
    return left - room


def paint_in_context(painter: QPainter, line: InContext, box: QRectF, fill: str) -> None:
    """The keyword stands in the middle, with as many whole characters on each side as fit."""
    size, _, room = _measures(painter)
    advance, middle = painter.fontMetrics().horizontalAdvance, box.center().y()
    start = max(round(box.center().x() - tiles_width(painter, line.keyword) / 2), box.left())
    end = paint_tiles(painter, line.keyword, start, middle, fill)
    start -= 0 if line.keyword.open_left else room
    end += 0 if line.keyword.open_right else room
    left, right = (text.replace("\t", " ") for text in (line.left, line.right))
    while left and advance(left) > start - box.left():
        left = left[1:]
    while right and advance(right) > box.right() - end:
        right = right[:-1]
    painter.setPen(QColor(theme().colours.text))
    baseline = round(middle + size * 0.38)
    painter.drawText(QPointF(start - advance(left), baseline), left)
    painter.drawText(QPointF(end, baseline), right)
