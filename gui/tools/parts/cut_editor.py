"""The editor for one piece of text whose cut is tried out before anything is decided."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

from PySide6.QtCore import QEvent, QRectF, Qt, Signal
from PySide6.QtGui import QColor, QKeyEvent, QPainter, QPaintEvent

from gui.look.theme import theme
from gui.sentences.editor import SentenceEditor
from gui.sentences.listing import PADDING, Placed, SentenceList
from gui.sentences.painting import Emphasis, Span
from gui.sentences.readings import Reading
from gui.sentences.rows import Row


class CutEditor(SentenceEditor):
    """It is as high as its text, up to `lines` lines, and leaves Tab to move the focus."""

    edited = Signal()

    def __init__(self, name: str, lines: int = 2) -> None:
        super().__init__()
        self.tried: dict[int, int] = {}
        """The gaps that the user has set since the text was put here."""
        self._lines = lines
        self._given: Row | None = None
        self._span: Span | None = None
        self.setAccessibleName(name)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.decided.connect(self._try)
        self._fit()

    def put(self, row: Row, gap: int = 0, span: Span | None = None) -> None:
        """Show a row with the cursor at `gap`; a `span` of it stands out."""
        self._given, self._span, self.tried = row, span, {}
        self.set_rows([row])
        self._fit()
        self.go_to(0, gap or None)
        if (placed := self.placed(0)) and placed.layout.cells:
            # Of a long sentence, whole lines round the cursor are shown.
            line = max(placed.layout.cell(self.gap).line - self._lines // 2, 0)
            self.place(0, -line * self._type.line_height)
        self.edited.emit()

    def start_over(self) -> None:
        if self._given is not None:
            self.put(self._given, self.gap, self._span)

    def height_of(self, lines: int) -> int:
        return lines * self._type.line_height + 2 * PADDING

    def readings(self) -> tuple[Reading, ...]:
        return ()

    def emphasis(self, placed: Placed) -> Emphasis:
        start, end = self._span or (0, 0)
        words = ((max(first, start), min(last, end)) for first, last in placed.row.shown.spans())
        found = [(first, last) for first, last in words if first < last]
        usual = super().emphasis(placed)
        # An idle cursor would look like a split.
        cursor = usual.cursor if self.hasFocus() else None
        return replace(usual, current=False, cursor=cursor, found=found, stretch=self._span)

    def _try(self, row: Row, states: Mapping[int, int]) -> None:
        self.tried = {gap: state for gap, state in {**self.tried, **states}.items() if state}
        self.rows = [row.with_gaps(states)]
        self.edited.emit()

    def _fit(self) -> None:
        text = self._height(0) if len(self.rows) else self.height_of(1)
        wanted = min(text, self.height_of(self._lines))
        if wanted != self.maximumHeight():
            self.setFixedHeight(wanted)

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QKeyEvent) and event.key() in (Qt.Key.Key_Tab, Qt.Key.Key_Backtab):
            return SentenceList.event(self, event)
        return super().event(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        # The text wraps anew with each width and size of type, and both end in a repaint.
        self._fit()
        super().paintEvent(event)
        if placed := self.placed(0):
            # Neither the rule under the row nor the foot of a line that is scrolled away shows.
            with QPainter(self.viewport()) as painter:
                for top, height in ((placed.bottom - 1, 1), (0, 2 * PADDING * (placed.top < 0))):
                    strip = QRectF(0, top, self.width(), height)
                    painter.fillRect(strip, QColor(theme().colours.paper))
