"""The shortcut sheet."""

from __future__ import annotations

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QGridLayout, QLayout, QTabWidget, QWidget

from gui.dialogs.base import Dialog
from gui.look.widgets import column, label, row
from gui.tools.shortcuts import sections

Section = tuple[str, list[tuple[str, str]]]


def _keys(*sequences: str) -> str:
    """Keys as this system writes them."""
    native = QKeySequence.SequenceFormat.NativeText
    return ",  ".join(QKeySequence(each).toString(native) for each in sequences)


class ShortcutsDialog(Dialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent, self.tr("Keyboard and mouse"))
        tools = sections()
        self.tabs = QTabWidget()
        self.tabs.setAccessibleName(self.windowTitle())
        for title, left, right in (
            (
                self.tr("Review"),
                [self._editing(), self._mouse()],
                [self._moving(), self._anywhere()],
            ),
            (self.tr("Other pages"), tools[:2], tools[2:]),
        ):
            page = QWidget()
            page.setLayout(row(self._grid(left), self._grid(right), margin=(4, 10), gap=36))
            self.tabs.addTab(page, title)
        remark = label(self.tr("The keys also work while a Chinese input method is on."), "muted")
        self.setLayout(column(self.tabs, row(remark, self.buttons), margin=(20, 10)))

    @staticmethod
    def _grid(sections: list[Section]) -> QLayout:
        grid = QGridLayout()
        grid.setHorizontalSpacing(12)
        grid.setVerticalSpacing(5)
        for title, entries in sections:
            heading = label(title, "heading")
            heading.setContentsMargins(0, 10 if grid.count() else 0, 0, 2)
            grid.addWidget(heading, grid.rowCount(), 0, 1, 2)
            for keys, meaning in entries:
                line = grid.rowCount()
                grid.addWidget(label(keys, "key"), line, 0, Qt.AlignmentFlag.AlignLeft)
                grid.addWidget(label(meaning), line, 1)
        grid.setRowStretch(grid.rowCount(), 1)
        return grid

    def _editing(self) -> Section:
        return self.tr("Deciding"), [
            (_keys("Space"), self.tr("Split or join at the cursor")),
            ("1,  2", self.tr("Pick a reading")),
            ("Enter", self.tr("Confirm the sentence and go on")),
            ("Shift + ←,  →", self.tr("Select; Space then makes one word")),
            (_keys("Backspace"), self.tr("Leave this gap to the model")),
            ("F", self.tr("Flag the sentence")),
            ("N", self.tr("Write a note")),
            (_keys("Ctrl+Return"), self.tr("Split the sentence at the cursor")),
            (_keys("Ctrl+J"), self.tr("Merge with the next sentence")),
            (_keys("Ctrl+Z", "Ctrl+Shift+Z"), self.tr("Undo, redo")),
        ]

    def _mouse(self) -> Section:
        return self.tr("Mouse"), [
            (self.tr("Click a gap"), self.tr("Split or join")),
            (self.tr("Drag"), self.tr("Make the characters one word")),
            (self.tr("Click a word"), self.tr("Look it up in the concordance")),
            (self.tr("Shift+drag"), self.tr("Select without changing anything")),
        ]

    def _moving(self) -> Section:
        return self.tr("Moving"), [
            ("←,  →", self.tr("Previous, next gap")),
            (_keys("Tab", "Shift+Tab"), self.tr("Next, previous mark")),
            ("↑,  ↓", self.tr("Previous, next sentence")),
            (_keys("Home", "End"), self.tr("First, last gap")),
            (_keys("Ctrl+Home", "Ctrl+End"), self.tr("First, last sentence")),
            ("F6", self.tr("Next part of the window")),
        ]

    def _anywhere(self) -> Section:
        return self.tr("Anywhere"), [
            (_keys("Ctrl+F"), self.tr("Search")),
            (_keys("Ctrl+K", "Ctrl+D"), self.tr("Concordance, apply to all")),
            (_keys("Ctrl+I"), self.tr("Import")),
            (_keys("Ctrl+R"), self.tr("Adapt to my text")),
            (_keys("Ctrl+E"), self.tr("Export")),
            (_keys("Ctrl+1", "Ctrl+2") + " …", self.tr("Go to a page")),
            ("F9", self.tr("Show or hide the side panel")),
            (_keys("Ctrl++", "Ctrl+-"), self.tr("Larger, smaller text")),
            (_keys("Ctrl+."), self.tr("Stop the running job")),
        ]
