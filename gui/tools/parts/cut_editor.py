"""The editor for one piece of text whose cut is tried out before anything is decided."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

from PySide6.QtCore import QEvent, Qt, Signal
from PySide6.QtGui import QKeyEvent, QPaintEvent

from gui.sentences.editor import SentenceEditor
from gui.sentences.listing import Placed, SentenceList
from gui.sentences.painting import Emphasis, Span
from gui.sentences.readings import Reading
from gui.sentences.rows import Row


class CutEditor(SentenceEditor):
    """It is as high as its text, up to `lines` lines, and leaves Tab to move the focus."""

    edited = Signal()

    def __init__(self, name: str, lines: int = 1) -> None:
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
        self.edited.emit()

    def start_over(self) -> None:
        if self._given is not None:
            self.put(self._given, self.gap, self._span)

    def readings(self) -> tuple[Reading, ...]:
        return ()

    def emphasis(self, placed: Placed) -> Emphasis:
        found = [self._span] if self._span else []
        return replace(super().emphasis(placed), current=False, found=found, stretch=self._span)

    def _try(self, row: Row, states: Mapping[int, int]) -> None:
        self.tried = {gap: state for gap, state in {**self.tried, **states}.items() if state}
        self.rows = [row.with_gaps(states)]
        self.edited.emit()

    def _fit(self) -> None:
        line = self._type.line_height
        wanted = min(self._height(0), self._lines * line + 8) if len(self.rows) else line + 8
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
