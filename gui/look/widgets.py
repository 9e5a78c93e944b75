"""Small widgets in the house style. None of them reads its text as markup."""

from __future__ import annotations

import html
from collections.abc import Callable, Iterable

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import (
    QBoxLayout,
    QComboBox,
    QFrame,
    QHBoxLayout,
    QLabel,
    QLayout,
    QPushButton,
    QSizePolicy,
    QStyledItemDelegate,
    QToolButton,
    QTreeWidget,
    QVBoxLayout,
    QWidget,
)

from gui.look.icons import icon

STRETCH = None
"""Among the parts of a `row` or `column`: room that takes up the slack. A number is fixed room."""

Part = QWidget | QLayout | int | None


def tip(text: str) -> str:
    """`text` as a tooltip. Qt guesses whether a tooltip is markup, so make it so, escaped."""
    return f'<p style="white-space: pre-wrap">{html.escape(text)}</p>' if text else ""


def literal(text: str) -> str:
    """`text` for a button, tab or menu item, where `&` would mark a shortcut."""
    return text.replace("&", "&&")


def label(text: str = "", kind: str = "", *, wrap: bool = False) -> QLabel:
    """Kinds: title, heading, section, muted, error, warning, key."""
    made = QLabel()
    made.setTextFormat(Qt.TextFormat.PlainText)
    made.setText(text)
    made.setProperty("kind", kind)
    made.setWordWrap(wrap)
    return made


def button(
    text: str, pressed: Callable[[], object] | None = None, kind: str = "", picture: str = ""
) -> QPushButton:
    """Kinds: primary, flat."""
    made = QPushButton(text)
    made.setProperty("kind", kind)
    if picture:
        made.setIcon(icon(picture))
    if pressed is not None:
        made.clicked.connect(lambda: pressed())
    return made


def icon_button(picture: str, name: str, pressed: Callable[[], object]) -> QToolButton:
    made = QToolButton()
    made.setIcon(icon(picture))
    made.setIconSize(QSize(18, 18))
    made.setToolTip(tip(name))
    made.setAccessibleName(name)
    made.clicked.connect(lambda: pressed())
    return made


def choice(name: str, options: Iterable[tuple[str, object]] = ()) -> QComboBox:
    """A drop-down list of `(title, value)`; `name` is what a screen reader calls it."""
    made = QComboBox()
    made.setAccessibleName(name)
    # The default delegate of a combo box ignores the style sheet's padding.
    made.setItemDelegate(QStyledItemDelegate(made))
    made.setMaxVisibleItems(16)
    for title, value in options:
        made.addItem(title, value)
    return made


def choose(box: QComboBox, value: object) -> None:
    """Show `value`, or else the first option, without telling the box's listeners."""
    blocked = box.blockSignals(True)
    box.setCurrentIndex(max(box.findData(value), 0))
    box.blockSignals(blocked)


def table(name: str, headers: list[str]) -> QTreeWidget:
    """A flat list with columns."""
    made = QTreeWidget()
    made.setAccessibleName(name)
    made.setHeaderLabels(headers)
    made.setRootIsDecorated(False)
    made.setUniformRowHeights(True)
    made.setAllColumnsShowFocus(True)
    return made


def frame(kind: str, layout: QLayout | None = None) -> QFrame:
    """Kinds: bar, footer, paper, card, notice, rule."""
    made = QFrame()
    made.setProperty("kind", kind)
    if layout is not None:
        made.setLayout(layout)
    return made


def set_kind(widget: QWidget, kind: str) -> None:
    """Change the look of a widget that is already shown."""
    if widget.property("kind") != kind:
        widget.setProperty("kind", kind)
        widget.style().unpolish(widget)
        widget.style().polish(widget)


def _fill(box: QBoxLayout, parts: Iterable[Part], margin: int | tuple[int, int], gap: int) -> None:
    across, down = margin if isinstance(margin, tuple) else (margin, margin)
    box.setContentsMargins(across, down, across, down)
    box.setSpacing(gap)
    for part in parts:
        if part is None:
            box.addStretch(1)
        elif isinstance(part, int):
            box.addSpacing(part)
        elif isinstance(part, QLayout):
            box.addLayout(part)
        else:
            box.addWidget(part)


def row(*parts: Part, margin: int | tuple[int, int] = 0, gap: int = 8) -> QHBoxLayout:
    box = QHBoxLayout()
    _fill(box, parts, margin, gap)
    return box


def column(*parts: Part, margin: int | tuple[int, int] = 0, gap: int = 8) -> QVBoxLayout:
    box = QVBoxLayout()
    _fill(box, parts, margin, gap)
    return box


class ElidedLabel(QLabel):
    """One line that gives way when room is short, and never makes the window wider."""

    def __init__(self, text: str = "", kind: str = "") -> None:
        super().__init__()
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setText(text)
        self.setProperty("kind", kind)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)

    def minimumSizeHint(self) -> QSize:
        return QSize(0, super().minimumSizeHint().height())

    def paintEvent(self, event: QPaintEvent) -> None:
        text = self.fontMetrics().elidedText(self.text(), Qt.TextElideMode.ElideRight, self.width())
        with QPainter(self) as painter:
            painter.drawText(self.rect(), int(self.alignment()), text)
