"""The sentence list with a cursor: turns keys and clicks into requests."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import replace

from PySide6.QtCore import QEvent, QPointF, Qt, Signal
from PySide6.QtGui import (
    QFocusEvent,
    QGuiApplication,
    QInputMethodEvent,
    QKeyEvent,
    QKeySequence,
    QMouseEvent,
)

from engine.text.sentence import JOINED, SPLIT, UNDECIDED, Sentence
from gui.sentences.keys import key_for, meant_key
from gui.sentences.listing import Placed, SentenceList
from gui.sentences.painting import Emphasis, Span
from gui.sentences.readings import Reading, readings
from gui.sentences.rows import Row, Rows

Key = Qt.Key
Modifier = Qt.KeyboardModifier

# Tab judges each sentence that it passes, so it gives up before the window would stall.
TAB_REACH = 200


class SentenceEditor(SentenceList):
    """Changes nothing itself: its owner saves each request, renews the row and calls `refresh`."""

    decided = Signal(object, object)
    """The `Row`, and the new state of some of its gaps."""
    confirm_asked = Signal(object)
    flag_asked = Signal(object)
    note_asked = Signal(object)
    current_changed = Signal()
    moved = Signal()
    """The current row, its content, the cursor or the selection has changed."""

    def __init__(self) -> None:
        super().__init__()
        self.index = -1
        self.gap = 0
        """The gap at the cursor; 0 in a sentence that has none to change."""
        self.selection: Span | None = None
        self._clicked_word: Span | None = None
        self._pivot = 0
        self._press: QPointF | None = None
        self._hovered: tuple[int, int] | None = None
        self.setAccessibleName(self.tr("Sentences"))
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        # With no text to compose here, an input method passes the keys through.
        self.setAttribute(Qt.WidgetAttribute.WA_InputMethodEnabled, False)
        self.viewport().setMouseTracking(True)

    @property
    def row(self) -> Row | None:
        return self.rows[self.index] if 0 <= self.index < len(self.rows) else None

    def set_rows(self, rows: Rows, index: int = 0, *, same: bool = False) -> None:
        """Show other rows. If the one at `index` is the `same` as now, it stays where it is."""
        anchor = (self.placed(self.index) or next(self.visible(), None)) if same else None
        shift, self.rows = index - self.index, rows
        if anchor is None:
            self.index = -1
            self.place(index, self.viewport().height() / 3)
            self.go_to(index)
        else:
            self.index = index
            self.place(anchor.index + shift, anchor.top)
            self.moved.emit()

    def go_to(self, index: int, gap: int | None = None, *, scroll: bool = True) -> None:
        """Make a row current, with the cursor at `gap`, or else at a search hit or a mark."""
        index = min(max(index, 0), len(self.rows) - 1)
        changed, self.index = index != self.index or index < 0, index
        if changed:
            self.current_changed.emit()
        row = self.row
        if row is not None and (gap is None or not row.editable(gap)):
            start, end = next(iter(self.hits(row)), (0, len(row.text)))
            marked = (each for each in row.marked_gaps() if start <= each <= end)
            gap = next(marked, None) or self._next_gap(gap or start, 1)
            gap = gap if row.editable(gap) else self._next_gap(gap, -1)
        self._put_cursor(gap or 0, scroll=scroll)

    def refresh(self) -> None:
        super().refresh()
        self.moved.emit()

    def readings(self) -> tuple[Reading, ...]:
        return () if self.row is None else readings(self.row, self.gap)

    def focus_span(self) -> Span | None:
        """What the user is looking at: the selection, a clicked word, or the text at the cursor."""
        row = self.row
        if row is None or not row.ready:
            return None
        doubted = row.editable(self.gap) and (row.mark(self.gap) or row.decided[self.gap])
        stretch = self._stretch() if doubted and not row.confirmed else None
        return self.selection or self._clicked_word or stretch or row.word_at(self.gap)

    def toggle(self) -> None:
        """Split or join at the cursor; with a selection, make that one word."""
        if (row := self.row) is None:
            return
        if self.selection:
            self._decide(row.as_word(*self.selection))
        elif row.editable(self.gap):
            self._decide({self.gap: JOINED if row.shown.gaps[self.gap] == SPLIT else SPLIT})

    def pick(self, number: int) -> None:
        if number < len(offered := self.readings()):
            self._decide(offered[number].states)

    def undecide(self) -> None:
        """Hand the gap at the cursor back to the model."""
        if (row := self.row) and row.editable(self.gap) and row.decided[self.gap]:
            self._decide({self.gap: UNDECIDED})

    def confirm(self) -> None:
        if (row := self.row) and row.ready:
            self.confirm_asked.emit(row)

    def next_mark(self, step: int = 1) -> None:
        """Go to the next mark, or the previous one, in this sentence or beyond it."""
        for index in range(self.index, self.index + step * TAB_REACH, step):
            if not 0 <= index < len(self.rows):
                return
            gaps = self.rows[index].marked_gaps()[::step]
            ahead = [gap for gap in gaps if index != self.index or (gap - self.gap) * step > 0]
            if ahead:
                self.go_to(index, ahead[0])
                return
        self.go_to(index)

    def copy(self) -> None:
        """Copy the selection, or else the sentence, with spaces between its words."""
        if row := self.row:
            start, end = self.selection or (0, len(row.text))
            piece = Sentence(row.text[start:end], row.shown.gaps[start:end])
            QGuiApplication.clipboard().setText(" ".join(piece.words()))

    def _decide(self, states: Mapping[int, int]) -> None:
        self.selection = None
        if states and (row := self.row) and row.ready:
            self.decided.emit(row, dict(states))
        self.refresh()

    def _stretch(self) -> Span | None:
        """The text that the readings are about."""
        return next(((each.start, each.end) for each in self.readings()), None)

    def _next_gap(self, gap: int, step: int, *, ends: bool = False) -> int:
        """The next gap that can be changed, or `gap` if there is none."""
        if (row := self.row) is None:
            return 0
        for at in range(gap + step, len(row.text) + 1 if step > 0 else -1, step):
            if row.editable(at) or (ends and (at in (0, len(row.text)) or row.hard[at] == SPLIT)):
                return at
        return gap

    def _put_cursor(self, gap: int, selection: Span | None = None, *, scroll: bool = True) -> None:
        self.gap, self.selection, self._clicked_word = gap, selection, None
        if row := self.row:
            if scroll:
                self.reveal(self.index, gap)
            self.setAccessibleDescription(" ".join(row.shown.words()))
        self.refresh()

    def _step(self, step: int, select: bool) -> None:
        if not select:
            self._put_cursor(self._next_gap(self.gap, step))
            return
        if self.selection is None:
            self._pivot = self.gap
        gap = self._next_gap(self.gap, step, ends=True)
        start, end = sorted((gap, self._pivot))
        self._put_cursor(gap, (start, end) if start < end else None)

    def _press_key(self, key: int, modifiers: Modifier, repeated: bool = False) -> bool:
        if (row := self.row) is None:
            return False
        shift = bool(modifiers & Modifier.ShiftModifier)
        page = max(len(list(self.visible())) - 2, 1)
        moves: dict[int, Callable[[], object]] = {
            Key.Key_Left: lambda: self._step(-1, shift),
            Key.Key_Right: lambda: self._step(1, shift),
            Key.Key_Up: lambda: self.go_to(self.index - 1),
            Key.Key_Down: lambda: self.go_to(self.index + 1),
            Key.Key_PageUp: lambda: self.go_to(self.index - page),
            Key.Key_PageDown: lambda: self.go_to(self.index + page),
            Key.Key_Home: lambda: self._put_cursor(self._next_gap(0, 1)),
            Key.Key_End: lambda: self._put_cursor(self._next_gap(len(row.text), -1)),
            Key.Key_Tab: lambda: self.next_mark(-1 if shift else 1),
            Key.Key_Backtab: lambda: self.next_mark(-1),
            Key.Key_Escape: lambda: self._put_cursor(self.gap),
        }
        edits: dict[int, Callable[[], object]] = {
            Key.Key_Space: self.toggle,
            Key.Key_1: lambda: self.pick(0),
            Key.Key_2: lambda: self.pick(1),
            Key.Key_Backspace: self.undecide,
            Key.Key_Delete: self.undecide,
            Key.Key_Return: self.confirm,
            Key.Key_Enter: self.confirm,
            Key.Key_F: lambda: self.flag_asked.emit(row),
            Key.Key_N: lambda: self.note_asked.emit(row),
        }
        if modifiers & (Modifier.ControlModifier | Modifier.AltModifier | Modifier.MetaModifier):
            edits = {}
            moves = {
                Key.Key_Home: lambda: self.go_to(0),
                Key.Key_End: lambda: self.go_to(len(self.rows) - 1),
            }
        if key in moves:
            moves[key]()
        # A key that is held down must not confirm sentences that nobody has read.
        elif key in edits and not repeated:
            edits[key]()
        else:
            return key in edits
        # At once, ahead of the panels and jobs that this key has set going.
        self.viewport().repaint()
        return True

    def event(self, event: QEvent) -> bool:
        # Qt would take Tab to move the focus. Ctrl+Tab and F6 still do that.
        tab = isinstance(event, QKeyEvent) and event.key() in (Key.Key_Tab, Key.Key_Backtab)
        if tab and isinstance(event, QKeyEvent) and event.type() == QEvent.Type.KeyPress:
            return self._press_key(event.key(), event.modifiers()) or super().event(event)
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.matches(QKeySequence.StandardKey.Copy):
            self.copy()
        elif not self._press_key(meant_key(event), event.modifiers(), event.isAutoRepeat()):
            event.ignore()

    def inputMethodEvent(self, event: QInputMethodEvent) -> None:
        # Some input methods commit text even to a widget that has not asked for any.
        if key := key_for(event.commitString()):
            self._press_key(key, Modifier.NoModifier)

    def focusInEvent(self, event: QFocusEvent) -> None:
        self.viewport().update()

    def focusOutEvent(self, event: QFocusEvent) -> None:
        self.viewport().update()

    def _gap_under(self, placed: Placed, point: QPointF) -> int | None:
        gap = placed.layout.gap_at(point - placed.origin)
        return gap if gap is not None and placed.row.ready and placed.row.editable(gap) else None

    def mousePressEvent(self, event: QMouseEvent) -> None:
        point = event.position()
        if (placed := self.placed_at(point.y())) is None or not placed.layout.cells:
            return
        left = event.button() == Qt.MouseButton.LeftButton
        if not left and self.selection and placed.index == self.index:
            return
        gap = self._gap_under(placed, point)
        cell = placed.layout.nearest(point - placed.origin)
        on_text = point.x() - placed.origin.x() <= cell.right
        self.go_to(placed.index, gap or (cell.start if on_text else None), scroll=False)
        if gap is None and on_text and cell.glyph:
            self._clicked_word = placed.row.word_at(cell.start)
            self.moved.emit()
        self._press = point if left else None

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        self.mousePressEvent(event)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        point = event.position()
        if self._press is not None and (placed := self.placed(self.index)):
            self._drag(placed, self._press, point)
            return
        placed = self.placed_at(point.y())
        gap = placed and self._gap_under(placed, point)
        self._hover((placed.index, gap) if placed and gap else None)

    def _drag(self, placed: Placed, start: QPointF, end: QPointF) -> None:
        layout = placed.layout
        if self.selection is None and (end - start).manhattanLength() < layout.type.size * 0.6:
            return
        ends = [
            (layout.nearest(at - placed.origin), at.x() - placed.origin.x()) for at in (start, end)
        ]
        (first, left), (last, right) = sorted(ends, key=lambda pair: (pair[0].start, pair[1]))
        # A character that the pointer only grazed is not part of the word.
        low = first.end if left > first.right - (first.right - first.left) / 5 else first.start
        high = last.start if right < last.left + (last.right - last.left) / 5 else last.end
        self.selection = (low, high) if low < high else None
        self._hover(None)
        self.refresh()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        press, self._press = self._press, None
        if press is None or (placed := self.placed(self.index)) is None:
            return
        if span := self.selection:
            if not event.modifiers() & Modifier.ShiftModifier:
                self.gap, self._clicked_word = self._next_gap(span[0], 1), span
                self.toggle()
        elif (gap := self._gap_under(placed, press)) and gap == self._gap_under(
            placed, event.position()
        ):
            self.toggle()

    def _hover(self, hovered: tuple[int, int] | None) -> None:
        if hovered != self._hovered:
            self._hovered = hovered
            shapes = Qt.CursorShape
            self.viewport().setCursor(shapes.PointingHandCursor if hovered else shapes.ArrowCursor)
            self.viewport().update()

    def leaveEvent(self, event: QEvent) -> None:
        self._hover(None)

    def emphasis(self, placed: Placed) -> Emphasis:
        hovered = self._hovered[1] if self._hovered and self._hovered[0] == placed.index else None
        emphasis = replace(super().emphasis(placed), hovered=hovered)
        if placed.index != self.index:
            return emphasis
        return replace(
            emphasis,
            current=True,
            cursor=self.gap if placed.row.ready and placed.row.editable(self.gap) else None,
            focused=self.hasFocus(),
            selection=self.selection,
            stretch=None if self.selection else self._stretch(),
        )
