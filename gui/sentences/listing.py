"""A list of sentences that lays out only what is on screen, however long it is."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from PySide6.QtCore import QPointF, QRect, QRectF, Qt, QTimer, Signal
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QPixmap, QResizeEvent, QWheelEvent
from PySide6.QtWidgets import QAbstractScrollArea, QFrame

from gui.look.theme import theme
from gui.sentences.layout import Layout, Type
from gui.sentences.painting import Emphasis, Span, paint_sentence, paint_status
from gui.sentences.rows import Row, Rows

LEFT, RIGHT, PADDING = 12, 52, 3
# Heights are unknown until rows are laid out, so the scroll bar counts fractions of a row.
STEPS = 64
KEPT_LAYOUTS = 400


@dataclass(frozen=True, slots=True)
class Placed:
    """A row at its place in the viewport."""

    index: int
    row: Row
    layout: Layout
    top: float

    @property
    def origin(self) -> QPointF:
        return QPointF(LEFT, self.top + PADDING)

    @property
    def bottom(self) -> float:
        return self.top + self.layout.height + 2 * PADDING


@dataclass(frozen=True, slots=True)
class _Picture:
    looks: tuple[object, ...]
    pixmap: QPixmap


class SentenceList(QAbstractScrollArea):
    """Scrolls and paints. The position is a row and an offset in it, never a total of pixels."""

    painted = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.rows: Rows = []
        self.empty_text = ""
        self._search: re.Pattern[str] | None = None
        self.recut: Mapping[int, Sequence[Span]] = {}
        self._fading = QTimer(self, singleShot=True, interval=2500)
        self._fading.timeout.connect(lambda: self.point_out({}))
        self._resting = QTimer(self, singleShot=True, interval=50)
        self._resting.timeout.connect(self._look_ahead)
        self._top, self._offset = 0, 0.0
        self._layouts: dict[str, Layout] = {}
        self._pictures: dict[int, _Picture] = {}
        self._type = Type(theme().text_font())
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        # A bar that came and went would rewrap the text.
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.viewport().setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.verticalScrollBar().setSingleStep(STEPS)
        self.verticalScrollBar().valueChanged.connect(self._follow_bar)
        theme().changed.connect(self._restyle)

    def refresh(self) -> None:
        """Paint again, because rows have changed."""
        self.viewport().update()

    def highlight(self, text: str) -> None:
        """Mark each occurrence of `text`."""
        self._search = re.compile(re.escape(text), re.IGNORECASE) if text else None
        self.viewport().update()

    def visible(self) -> Iterator[Placed]:
        top, bottom = -self._offset, self.viewport().height()
        for index in range(self._top, len(self.rows)):
            if top >= bottom:
                return
            row = self.rows[index]
            placed = Placed(index, row, self._layout(row), round(top))
            yield placed
            top = placed.bottom

    def placed(self, index: int) -> Placed | None:
        """Where a row is, if any of it is on screen."""
        return next((placed for placed in self.visible() if placed.index == index), None)

    def placed_at(self, y: float) -> Placed | None:
        return next((placed for placed in self.visible() if placed.top <= y < placed.bottom), None)

    def place(self, index: int, top: float) -> None:
        """Scroll so that a row begins at height `top`, as far as the list's ends allow."""
        last = self._last_position()
        self._top, self._offset = min(self._position(index, -top), last)
        bar = self.verticalScrollBar()
        blocked = bar.blockSignals(True)
        bar.setRange(0, self._bar_value(*last))
        bar.setPageStep(STEPS * max(1, self.viewport().height() // self._type.line_height - 2))
        bar.setValue(self._bar_value(self._top, self._offset))
        bar.blockSignals(blocked)
        self.viewport().update()

    def scroll_by(self, pixels: float) -> None:
        self.place(self._top, -self._offset - pixels)

    def reveal(self, index: int, gap: int = 0) -> None:
        """Bring a row into view with some of its neighbours; of a tall one, the line of `gap`."""
        row, room = self.rows[index], self.viewport().height()
        layout = self._layout(row)
        start, end = 0.0, float(layout.height + 2 * PADDING)
        if end > room * 0.8 and layout.cells:
            start = layout.cell(gap).line * self._type.line_height
            end = start + self._type.line_height
        margin = max(min((room - (end - start)) / 2, 2.3 * self._type.line_height), 0)
        shown = list(self.visible())
        if placed := next((placed for placed in shown if placed.index == index), None):
            top = placed.top
        elif shown and index == shown[-1].index + 1:
            top = shown[-1].bottom
        else:
            top = -end if index == self._top - 1 else room / 3 - start
        self.place(index, max(min(top, room - margin - end), margin - start))

    def emphasis(self, placed: Placed) -> Emphasis:
        return Emphasis(found=[*self.hits(placed.row), *self.recut.get(placed.row.id, ())])

    def hits(self, row: Row) -> list[Span]:
        """Where the highlighted text occurs."""
        return [hit.span() for hit in self._search.finditer(row.text)] if self._search else []

    def point_out(self, recut: Mapping[int, Sequence[Span]]) -> None:
        """Light up for a moment the words, by row id, that a new model cuts differently."""
        self.recut = recut
        if recut:
            self._fading.start()
        self.viewport().update()

    def _layout(self, row: Row) -> Layout:
        if row.text not in self._layouts:
            if len(self._layouts) >= KEPT_LAYOUTS:
                del self._layouts[next(iter(self._layouts))]
            width = max(self.viewport().width() - LEFT - RIGHT, 4 * self._type.size)
            self._layouts[row.text] = Layout(row.text, self._type, width)
        return self._layouts[row.text]

    def _height(self, index: int) -> int:
        return self._layout(self.rows[index]).height + 2 * PADDING

    def _position(self, index: int, offset: float) -> tuple[int, float]:
        """The same position, with an offset that lies inside its row."""
        if not len(self.rows):
            return 0, 0.0
        index = min(max(index, 0), len(self.rows) - 1)
        while offset < 0 < index:
            index -= 1
            offset += self._height(index)
        while index < len(self.rows) - 1 and offset >= self._height(index):
            offset -= self._height(index)
            index += 1
        return index, max(offset, 0.0)

    def _last_position(self) -> tuple[int, float]:
        if not len(self.rows):
            return 0, 0.0
        last = len(self.rows) - 1
        return self._position(last, self._height(last) + PADDING - self.viewport().height())

    def _bar_value(self, index: int, offset: float) -> int:
        return index * STEPS + (round(STEPS * offset / self._height(index)) if offset else 0)

    def _follow_bar(self, value: int) -> None:
        if len(self.rows):
            index = min(value // STEPS, len(self.rows) - 1)
            self._top, self._offset = index, (value - index * STEPS) / STEPS * self._height(index)
            self.viewport().update()

    def _restyle(self) -> None:
        self._type = Type(theme().text_font())
        self._rewrap()

    def _rewrap(self) -> None:
        self._layouts.clear()
        self.scroll_by(0)

    def resizeEvent(self, event: QResizeEvent) -> None:
        if event.size().width() != event.oldSize().width():
            self._rewrap()
        else:
            self.scroll_by(0)

    def wheelEvent(self, event: QWheelEvent) -> None:
        notches = event.angleDelta().y() / 120
        if event.modifiers() & Qt.KeyboardModifier.ControlModifier:
            if abs(notches) >= 1:
                theme().set_text_size(theme().text_size + (2 if notches > 0 else -2))
        else:
            self.scroll_by(-(event.pixelDelta().y() or notches * 2 * self._type.line_height))

    def paintEvent(self, event: QPaintEvent) -> None:
        colours, area = theme().colours, self.viewport().rect()
        with QPainter(self.viewport()) as painter:
            painter.fillRect(area, QColor(colours.paper))
            if not len(self.rows):
                painter.setPen(QColor(colours.muted))
                flags = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap
                painter.drawText(area.adjusted(40, 0, -40, 0), flags, self.empty_text)
            drawn = {}
            for placed in self.visible():
                if placed.bottom - placed.top > area.height():
                    self._paint_row(painter, placed, area)
                else:
                    drawn[placed.index] = picture = self._picture(placed)
                    painter.drawPixmap(0, int(placed.top), picture.pixmap)
            self._pictures = drawn
        self.painted.emit()
        self._resting.start()

    def _look_ahead(self) -> None:
        """Between keys, lay out the rows that the next one is likely to bring into view."""
        if self.isVisible() and self._pictures:
            last = max(self._pictures)
            for index in range(last + 1, min(last + 4, len(self.rows))):
                self._height(index)

    def _picture(self, placed: Placed) -> _Picture:
        """The row as it was last painted, unless something about it has changed."""
        ratio, known = self.devicePixelRatioF(), self._pictures.get(placed.index)
        row = placed.row
        state = (row.shown, row.ready, row.decided, row.marks, row.confirmed, row.flagged, row.note)
        looks = (state, placed.layout, self.emphasis(placed), ratio)
        if known is not None and known.looks == looks:
            return known
        area = QRect(0, 0, self.viewport().width(), int(placed.bottom - placed.top))
        pixmap = QPixmap(area.size() * ratio)
        pixmap.setDevicePixelRatio(ratio)
        pixmap.fill(QColor(theme().colours.paper))
        with QPainter(pixmap) as painter:
            self._paint_row(painter, replace(placed, top=0), area)
        return _Picture(looks, pixmap)

    def _paint_row(self, painter: QPainter, placed: Placed, area: QRect) -> None:
        colours, emphasis = theme().colours, self.emphasis(placed)
        height = placed.bottom - placed.top
        if emphasis.current:
            painter.fillRect(QRectF(0, placed.top, area.width(), height), QColor(colours.current))
            painter.fillRect(QRectF(0, placed.top, 3, height), QColor(colours.accent))
        painter.fillRect(QRectF(0, placed.bottom - 1, area.width(), 1), QColor(colours.window))
        painter.save()
        painter.translate(placed.origin)
        seen = (-placed.origin.y(), area.height() - placed.origin.y())
        paint_sentence(painter, placed.row, placed.layout, colours, emphasis, seen)
        middle = self._type.tile_top + self._type.tile_height / 2
        paint_status(painter, placed.row, QPointF(area.width() - LEFT - 4, middle), colours)
        painter.restore()
