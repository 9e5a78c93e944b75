"""Drawing a sentence: a tile for each word, and a shape for each kind of gap."""

from __future__ import annotations

import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from engine.text.sentence import JOINED, SPLIT
from gui.look.colours import Colours
from gui.sentences.layout import Cell, Layout
from gui.sentences.rows import DISPUTED, UNSURE, Row

Span = tuple[int, int]


@dataclass(frozen=True)
class Emphasis:
    """What stands out in a sentence besides its own marks."""

    current: bool = False
    cursor: int | None = None
    focused: bool = True
    hovered: int | None = None
    selection: Span | None = None
    stretch: Span | None = None
    found: Sequence[Span] = ()


def pen(colour: str, width: float) -> QPen:
    made = QPen(QColor(colour), width)
    made.setCapStyle(Qt.PenCapStyle.RoundCap)
    made.setJoinStyle(Qt.PenJoinStyle.RoundJoin)
    return made


def paint_sentence(
    painter: QPainter,
    row: Row,
    layout: Layout,
    colours: Colours,
    emphasis: Emphasis,
    visible: tuple[float, float] | None = None,
) -> None:
    """Paint at the painter's origin; only the lines between the `visible` heights, if given."""
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setFont(layout.type.font)
    # Word by word, so that a highlight hides no split.
    words = row.shown.spans() if emphasis.found else []
    found = [
        (max(start, low), min(end, high))
        for low, high in emphasis.found
        for start, end in words
        if start < high and low < end
    ]
    for line in layout.lines(*(visible or (0, layout.height))):
        if not line:
            continue
        painter.setPen(Qt.PenStyle.NoPen)
        if row.ready:
            _paint_words(painter, row, layout, line, colours, emphasis)
        for span in found:
            _paint_span(painter, layout, line, span, colours.found)
        if emphasis.selection:
            _paint_span(painter, layout, line, emphasis.selection, colours.selection)
        if emphasis.stretch:
            painter.setPen(pen(colours.accent, 1))
            _paint_span(painter, layout, line, emphasis.stretch, None, inset=-0.05)
        painter.setPen(QColor(colours.text))
        baseline = line[0].line * layout.type.line_height + layout.type.baseline
        for cell in line:
            painter.drawText(QPointF(cell.left, baseline), cell.glyph)
        for cell in line:
            _paint_gap(painter, row, layout, cell.start, colours, emphasis)


def _paint_words(
    painter: QPainter,
    row: Row,
    layout: Layout,
    line: list[Cell],
    colours: Colours,
    emphasis: Emphasis,
) -> None:
    plain = colours.current_word if emphasis.current else colours.word
    painter.setBrush(QColor(colours.confirmed_word if row.confirmed else plain))
    gaps, radius = row.shown.gaps, layout.type.size * 0.26
    first = line[0]
    for cell in line:
        runs_on = cell.end < len(gaps) and gaps[cell.end] == JOINED
        if runs_on and cell is not line[-1]:
            continue
        ran_on = first.start and gaps[first.start] == JOINED
        # A punctuation mark by itself gets no tile, which makes the words stand out.
        alone = first is cell and not (ran_on or runs_on)
        if cell.glyph and not (alone and unicodedata.category(cell.glyph[0])[0] == "P"):
            tile, room = layout.tile(first, cell), layout.type.room
            painter.drawRoundedRect(tile, radius, radius)
            # A word that wraps has a square end, so that it reads as unfinished.
            if ran_on:
                painter.drawRect(QRectF(tile.left() - room, tile.top(), 2 * room, tile.height()))
            if runs_on:
                painter.drawRect(QRectF(tile.right() - room, tile.top(), 2 * room, tile.height()))
        first = layout.cell(cell.end)


def _paint_span(
    painter: QPainter,
    layout: Layout,
    line: list[Cell],
    span: Span,
    colour: str | None,
    inset: float = 0.0,
) -> None:
    painter.setBrush(QColor(colour) if colour else Qt.BrushStyle.NoBrush)
    size = layout.type.size
    for inside, group in groupby(line, lambda cell: span[0] < cell.end and cell.start < span[1]):
        if inside:
            cells, by = list(group), round(size * inset)
            box = layout.tile(cells[0], cells[-1]).adjusted(by, by, -by, -by)
            if colour is None:
                box.adjust(-0.5, -0.5, 0.5, 0.5)
            painter.drawRoundedRect(box, size * 0.22, size * 0.22)


def _paint_gap(
    painter: QPainter, row: Row, layout: Layout, gap: int, colours: Colours, emphasis: Emphasis
) -> None:
    mark = row.mark(gap)
    decided = 0 if row.confirmed or not row.editable(gap) else row.decided[gap]
    if not (mark or decided or gap in (emphasis.cursor, emphasis.hovered)):
        return
    box, size = layout.gap_box(gap), layout.type.size
    middle = box.center().x()
    if mark:
        paint_mark(painter, mark, box, size, colours)
    elif decided:
        paint_decision(painter, decided, box, size, colours)
    if gap == emphasis.cursor:
        # It points from below: a full bar would hide the gap's state, and look like a split.
        colour, foot = colours.accent if emphasis.focused else colours.muted, size * 0.24
        painter.setPen(pen(colour, size / 16))
        painter.setBrush(QColor(colour))
        tip, base = QPointF(middle, box.bottom() - 0.7 * foot), box.bottom() + 0.9 * foot
        painter.drawPolygon([tip, QPointF(middle - foot, base), QPointF(middle + foot, base)])
    elif gap == emphasis.hovered:
        dotted = pen(colours.accent, size / 12)
        dotted.setStyle(Qt.PenStyle.DotLine)
        painter.setPen(dotted)
        painter.drawLine(QPointF(middle, box.top()), QPointF(middle, box.bottom()))


def paint_mark(painter: QPainter, mark: int, box: QRectF, size: float, colours: Colours) -> None:
    """Above the gap: a filled triangle if it is disputed, a ring if it is unsure."""
    x, y, half = box.center().x(), box.top(), size * 0.2
    if mark == DISPUTED:
        painter.setPen(pen(colours.disputed, 1))
        painter.setBrush(QColor(colours.disputed))
        top = y - 1.4 * half
        painter.drawPolygon(
            [QPointF(x - half, top), QPointF(x + half, top), QPointF(x, y + half / 3)]
        )
    elif mark == UNSURE:
        painter.setPen(pen(colours.unsure, size / 13))
        painter.setBrush(Qt.BrushStyle.NoBrush)
        painter.drawEllipse(QPointF(x, y - 0.6 * half), 0.75 * half, 0.75 * half)


def paint_decision(
    painter: QPainter, state: int, box: QRectF, size: float, colours: Colours
) -> None:
    """A bar through a gap that a person split, a tie beneath one that they joined."""
    x = box.center().x()
    painter.setPen(pen(colours.confirmed, size / 12))
    painter.setBrush(Qt.BrushStyle.NoBrush)
    if state == SPLIT:
        painter.drawLine(QPointF(x, box.top() - size * 0.1), QPointF(x, box.bottom() + size * 0.1))
    else:
        tie = QRectF(x - size * 0.32, box.bottom() - size * 0.32, size * 0.64, size * 0.44)
        painter.drawArc(tie, 190 * 16, 160 * 16)


def paint_status(painter: QPainter, row: Row, corner: QPointF, colours: Colours) -> None:
    """Leftwards from `corner`: a tick if confirmed, a flag if flagged, a page if it has a note."""
    painter.save()
    painter.translate(corner)
    shapes = (
        (row.confirmed, colours.confirmed, 2.2, [(2, 0), (6, 4), (14, -5)]),
        (row.flagged, colours.error, 1.6, [(4, 8), (4, -7), (14, -3), (4, 1)]),
        (row.note, colours.muted, 1.4, [(2, -6), (14, -6), (14, 3), (8, 3), (2, 7), (2, -6)]),
    )
    for wanted, colour, width, points in shapes:
        if wanted:
            painter.translate(-19, 0)
            painter.setPen(pen(colour, width))
            corners = [QPointF(x, y) for x, y in points]
            painter.drawPolyline(corners)
            if colour == colours.error:
                painter.setBrush(QColor(colour))
                painter.drawPolygon(corners[1:])
    painter.restore()
