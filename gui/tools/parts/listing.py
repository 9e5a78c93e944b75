"""A table of values that paints only what is on screen, however many there are."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

from PySide6.QtCore import (
    QAbstractTableModel,
    QEvent,
    QItemSelection,
    QModelIndex,
    QPersistentModelIndex,
    QPointF,
    QRectF,
    Qt,
    Signal,
)
from PySide6.QtGui import QColor, QFocusEvent, QMouseEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QHeaderView, QStyledItemDelegate, QStyleOptionViewItem, QTableView

from gui.look.theme import theme
from gui.look.widgets import tip
from gui.sentences.painting import pen
from gui.tools.parts.cells import InContext, Tiles, paint_in_context, paint_tiles
from gui.tools.parts.keyboard import Key, SingleKeys

Item = TypeVar("Item")
Index = QModelIndex | QPersistentModelIndex
Role, Align = Qt.ItemDataRole, Qt.AlignmentFlag

SCALE = 0.74


@dataclass(frozen=True, slots=True)
class Word:
    """A piece of the user's text, to be shown in its font."""

    text: str

    def __str__(self) -> str:
        return self.text


Cell = str | bool | Word | Tiles | InContext
"""A `bool` is a tick box."""


@dataclass(frozen=True)
class Column(Generic[Item]):
    """`width` counts digits; a column without one takes up the slack."""

    title: str
    cell: Callable[[Item], Cell]
    width: int = 0
    numeric: bool = False
    order: Callable[[Item], Any] | None = None
    meaning: str = ""


class _Model(QAbstractTableModel):
    def __init__(self, listing: Listing[Any], columns: Sequence[Column[Any]]) -> None:
        super().__init__(listing)
        self.columns = columns
        self.items: Sequence[Any] = ()
        self.sorted_by: int | None = None

    def rowCount(self, parent: Index = QModelIndex()) -> int:  # noqa: B008
        return 0 if parent.isValid() else len(self.items)

    def columnCount(self, parent: Index = QModelIndex()) -> int:  # noqa: B008
        return 0 if parent.isValid() else len(self.columns)

    def cell(self, index: Index) -> Cell:
        return self.columns[index.column()].cell(self.items[index.row()])

    def data(self, index: Index, role: int = Role.DisplayRole) -> object:
        if role not in (Role.DisplayRole, Role.ToolTipRole, Role.CheckStateRole):
            return None
        cell = self.cell(index)
        if isinstance(cell, bool):
            state = Qt.CheckState.Checked if cell else Qt.CheckState.Unchecked
            return state if role == Role.CheckStateRole else None
        if role == Role.ToolTipRole:
            return tip(str(cell)) if len(str(cell)) > 12 else None
        return str(cell) if role == Role.DisplayRole else None

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = 0) -> object:
        if orientation != Qt.Orientation.Horizontal:
            return None
        column = self.columns[section]
        if role == Role.TextAlignmentRole:
            return (Align.AlignRight if column.numeric else Align.AlignLeft) | Align.AlignVCenter
        if role == Role.ToolTipRole:
            return tip(column.meaning) or None
        title = column.title + " ▾" * (section == self.sorted_by)
        return title if role == Role.DisplayRole else None


class _Painter(QStyledItemDelegate):
    def __init__(self, listing: Listing[Any], model: _Model) -> None:
        super().__init__(listing)
        self._listing, self._model = listing, model

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        colours, cell, listing = theme().colours, self._model.cell(index), self._listing
        box = QRectF(listing.visualRect(index))
        painter.save()
        painter.setClipRect(box)
        chosen = listing.selectionModel().isSelected(index)
        if chosen:
            painter.fillRect(box, QColor(colours.current if listing.hasFocus() else colours.window))
        if chosen and index.column() == 0:
            edge = colours.accent if listing.hasFocus() else colours.line
            painter.fillRect(QRectF(box.left(), box.top(), 3, box.height()), QColor(edge))
        box.adjust(8, 0, -8, 0)
        if isinstance(cell, bool):
            _paint_tick(painter, box.center(), cell)
        elif isinstance(cell, Tiles):
            painter.setFont(listing.text_font)
            paint_tiles(painter, cell, box.left(), box.center().y(), colours.current_word)
        elif isinstance(cell, InContext):
            painter.setFont(listing.text_font)
            paint_in_context(painter, cell, box, colours.current_word)
        else:
            own = isinstance(cell, Word)
            painter.setFont(listing.text_font if own else listing.font())
            painter.setPen(QColor(colours.text if own else colours.muted))
            side = Align.AlignRight if self._model.columns[index.column()].numeric else 0
            elide = Qt.TextElideMode.ElideRight
            text = painter.fontMetrics().elidedText(str(cell), elide, int(box.width()))
            painter.drawText(box, int(Align.AlignVCenter) | int(side), text)
        painter.restore()


def _paint_tick(painter: QPainter, middle: QPointF, ticked: bool) -> None:
    colours = theme().colours
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.translate(round(middle.x()), round(middle.y()))
    painter.setPen(pen(colours.button if ticked else colours.muted, 1))
    painter.setBrush(QColor(colours.button if ticked else colours.paper))
    painter.drawRoundedRect(QRectF(-7.5, -7.5, 15, 15), 4, 4)
    if ticked:
        painter.setPen(pen("white", 1.8))
        painter.drawPolyline([QPointF(-4, 0), QPointF(-1, 3), QPointF(4, -3)])


class Listing(QTableView, Generic[Item]):
    """A click on a heading, or the key O, orders the rows by a column that has an `order`."""

    moved = Signal()
    """The current item or the selection is another."""
    opened = Signal(object)
    """An item was double-clicked, or Enter was pressed on it."""

    def __init__(self, name: str, columns: Sequence[Column[Item]]) -> None:
        super().__init__()
        self.text_font = theme().text_font(SCALE)
        self._empty_text = ""
        self._given: Sequence[Item] = ()
        self._model = _Model(self, columns)
        self.setModel(self._model)
        self.setItemDelegate(_Painter(self, self._model))
        self.setAccessibleName(name)
        self.setShowGrid(False)
        self.setTabKeyNavigation(False)
        self.setEditTriggers(self.EditTrigger.NoEditTriggers)
        self.setSelectionBehavior(self.SelectionBehavior.SelectRows)
        self.setSelectionMode(self.SelectionMode.SingleSelection)
        self.setVerticalScrollMode(self.ScrollMode.ScrollPerPixel)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setAttribute(Qt.WidgetAttribute.WA_InputMethodEnabled, False)
        self.verticalHeader().hide()
        self.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        header = self.horizontalHeader()
        header.setVisible(any(column.title for column in columns))
        header.setHighlightSections(False)
        header.sectionPressed.disconnect()
        header.sectionClicked.connect(self.order_by)
        self.doubleClicked.connect(self._open)
        self.keys: dict[int, Callable[[], object]] = {
            Key.Key_Return: self._open,
            Key.Key_O: self._next_order,
            Key.Key_Home: lambda: self.go_to(0),
            Key.Key_End: lambda: self.go_to(len(self.items) - 1),
        }
        SingleKeys(self.keys, self)
        theme().changed.connect(self._restyle)
        self._restyle()

    @property
    def items(self) -> Sequence[Item]:
        """In the order in which they are shown."""
        return self._model.items

    @property
    def current(self) -> Item | None:
        index = self.currentIndex()
        return self.items[index.row()] if index.isValid() else None

    @property
    def chosen(self) -> list[Item]:
        spans = self.selectionModel().selection()
        rows = {row for span in spans for row in range(span.top(), span.bottom() + 1)}  # type: ignore[attr-defined]
        return [self.items[row] for row in sorted(rows)]

    def fill(self, items: Sequence[Item], empty_text: str = "", row: int | None = None) -> None:
        """Show other items from the top, or else with the one at `row` current."""
        self._given, self._empty_text = items, empty_text
        by, position = self._model.sorted_by, self.verticalScrollBar().value()
        order = None if by is None else self._model.columns[by].order
        self._model.beginResetModel()
        self._model.items = items if order is None else sorted(items, key=order)
        self._model.endResetModel()
        self.updateGeometries()
        self.verticalScrollBar().setValue(0 if row is None else position)
        if items and row is not None:
            self.go_to(row)
        else:
            self.moved.emit()

    def renew(
        self,
        items: Sequence[Item],
        empty_text: str,
        key: Callable[[Item], object],
        wanted: object = None,
    ) -> None:
        """Show other items. The one whose key is `wanted`, or else the current one, is current."""
        current, row = self.current, max(self.currentIndex().row(), 0)
        if wanted is None and current is not None:
            wanted = key(current)
        blocked = self.blockSignals(True)
        self.fill(items, empty_text, row)
        self.go_to(next((n for n, item in enumerate(self.items) if key(item) == wanted), row))
        self.blockSignals(blocked)
        self.moved.emit()

    def go_to(self, row: int) -> None:
        if self.items:
            index = self._model.index(min(max(row, 0), len(self.items) - 1), 0)
            flags = self.selectionModel().SelectionFlag
            self.selectionModel().setCurrentIndex(index, flags.ClearAndSelect | flags.Rows)

    def order_by(self, column: int | None) -> None:
        """Asking for the same column again brings back the order in which the items were given."""
        if column is None or self._model.columns[column].order is not None:
            self._model.sorted_by = None if column == self._model.sorted_by else column
            self.fill(self._given, self._empty_text, 0)

    def _next_order(self) -> None:
        by, columns = self._model.sorted_by, self._model.columns
        later = range(0 if by is None else by + 1, len(columns))
        if (column := next((n for n in later if columns[n].order), None)) != by:
            self.order_by(column)

    def _open(self) -> None:
        if (item := self.current) is not None:
            self.opened.emit(item)

    def _restyle(self) -> None:
        self.text_font = theme().text_font(SCALE)
        height = max(round(self.text_font.pixelSize() * 1.85), self.fontMetrics().height() + 10)
        self.verticalHeader().setDefaultSectionSize(height)
        header, advance = self.horizontalHeader(), self.fontMetrics().horizontalAdvance
        modes = QHeaderView.ResizeMode
        for number, column in enumerate(self._model.columns):
            header.setSectionResizeMode(number, modes.Fixed if column.width else modes.Stretch)
            if column.width:
                widest = max(advance("0" * column.width), advance(column.title + " ▾"))
                header.resizeSection(number, widest + 18)
        self.viewport().update()

    def keyboardSearch(self, search: str) -> None:
        """Letters are commands here."""

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.FontChange:
            self._restyle()

    def selectionChanged(self, selected: QItemSelection, deselected: QItemSelection) -> None:
        super().selectionChanged(selected, deselected)
        self.moved.emit()

    def focusInEvent(self, event: QFocusEvent) -> None:
        super().focusInEvent(event)
        if not self.selectionModel().hasSelection():
            self.go_to(self.currentIndex().row())

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if not self.items:
            with QPainter(self.viewport()) as painter:
                painter.setPen(QColor(theme().colours.muted))
                area = self.viewport().rect().adjusted(24, 0, -24, 0)
                painter.drawText(
                    area, Align.AlignCenter | Qt.TextFlag.TextWordWrap, self._empty_text
                )


class TickListing(Listing[Item]):
    """Each row has a tick box, which a click or Space turns over."""

    ticks_changed = Signal()

    def __init__(self, name: str, columns: Sequence[Column[Item]]) -> None:
        # By identity: hashing tens of thousands of values would be felt.
        ticks: set[int] = set()
        super().__init__(name, [Column("", lambda item: id(item) in ticks, 2), *columns])
        self._ticks = ticks
        self.keys[Key.Key_Space] = self._turn_over

    @property
    def ticked(self) -> list[Item]:
        return [item for item in self.items if id(item) in self._ticks]

    def tick_only(self, items: Iterable[Item]) -> None:
        self._ticks.clear()
        self._ticks.update(map(id, items))
        self._show_ticks()

    def _turn_over(self) -> None:
        if self.current is not None:
            self._ticks ^= {id(self.current)}
            self._show_ticks()

    def _show_ticks(self) -> None:
        self.viewport().update()
        self.ticks_changed.emit()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        super().mousePressEvent(event)
        if self.indexAt(event.position().toPoint()).column() == 0:
            self._turn_over()

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        if self.indexAt(event.position().toPoint()).column() == 0:
            self.mousePressEvent(event)
        else:
            super().mouseDoubleClickEvent(event)
