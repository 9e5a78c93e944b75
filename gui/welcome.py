"""The first screen."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtWidgets import QFrame, QPushButton, QWidget

from gui import preferences
from gui.look.icons import icon
from gui.look.widgets import ElidedLabel, button, column, label, literal, row, tip

SHOWN_RECENT = 5


def _picture(name: str, size: int) -> QWidget:
    made = label()
    made.setPixmap(icon(name).pixmap(QSize(size, size), made.devicePixelRatioF()))
    return made


def _tile(picture: str, title: str, text: str, pressed: Callable[[], object]) -> QPushButton:
    tile = button("", pressed, "tile")
    tile.setAutoDefault(True)
    tile.setAccessibleName(title)
    tile.setAccessibleDescription(text)
    tile.setCursor(Qt.CursorShape.PointingHandCursor)
    parts = (_picture(picture, 28), label(title, "heading"), label(text, "muted", wrap=True))
    tile.setLayout(column(*parts, None, margin=16, gap=6))
    line = tile.fontMetrics().height()
    tile.setFixedSize(14 * line, 70 + 3 * line + line // 2)
    return tile


class Welcome(QFrame):
    sample_asked = Signal()
    new_asked = Signal()
    open_asked = Signal()
    guide_asked = Signal()
    recent_asked = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self.sample = _tile(
            "sample",
            self.tr("Try the sample"),
            self.tr("A short, model-written text about tea, ready to review."),
            self.sample_asked.emit,
        )
        self.new = _tile(
            "new",
            self.tr("New project"),
            self.tr("Start with your own text, from files or the clipboard."),
            self.new_asked.emit,
        )
        self.open = _tile(
            "open",
            self.tr("Open a project"),
            self.tr("Go on at the sentence where you left off."),
            self.open_asked.emit,
        )
        name = column(
            None,
            label("Hanseam", "title"),
            label(
                self.tr("Segment Chinese text into words, with a model that learns from you."),
                "muted",
            ),
            None,
            gap=2,
        )
        drop = self.tr("Or drop a file or a folder on this window to start a project with it.")
        guide = button(self.tr("Read the short guide"), self.guide_asked.emit, "link")
        middle = column(
            row(_picture("hanseam", 68), name, None, gap=14),
            14,
            row(self.sample, self.new, self.open, gap=14),
            row(label(drop, "muted"), None, guide),
            gap=12,
        )
        self.recent: list[QPushButton] = []
        if paths := [path for path in preferences.recent_projects() if path.is_file()]:
            lines = [self._recent(path) for path in paths[:SHOWN_RECENT]]
            middle.addSpacing(10)
            middle.addLayout(column(label(self.tr("Recent"), "section"), *lines, gap=4))
        layout = column(None, row(None, middle, None), None, margin=20)
        layout.setStretch(0, 2)
        layout.setStretch(2, 3)
        self.setLayout(layout)
        self.setFocusProxy(self.recent[0] if self.recent else self.sample)

    def _recent(self, path: Path) -> QWidget:
        name = self.fontMetrics().elidedText(path.stem, Qt.TextElideMode.ElideMiddle, 320)
        link = button(literal(name), partial(self.recent_asked.emit, path), "link")
        link.setAutoDefault(True)
        link.setToolTip(tip(str(path)))
        link.setCursor(Qt.CursorShape.PointingHandCursor)
        self.recent.append(link)
        folder, line = ElidedLabel(str(path.parent), "muted"), QWidget()
        folder.setSizePolicy(folder.sizePolicy().Policy.Ignored, folder.sizePolicy().Policy.Fixed)
        line.setLayout(layout := row(link, folder))
        layout.setStretch(1, 1)
        return line
