"""The user guide, in the language of the interface."""

from __future__ import annotations

from pathlib import Path

from PySide6.QtGui import (
    QColor,
    QTextBlockFormat,
    QTextCursor,
    QTextFrameFormat,
    QTextLength,
    QTextTable,
)
from PySide6.QtWidgets import QListWidget, QTextBrowser, QWidget

import resources
from gui import language
from gui.dialogs.base import Dialog
from gui.look.theme import theme
from gui.look.widgets import column, row

FILES = {"en": "guide.md", "zh_CN": "guide.zh.md", "zh_TW": "guide.zh-TW.md"}


def guide_path(code: str) -> Path:
    """An installed copy carries the guides among its resources; a checkout has them in `docs`."""
    folder = Path(resources.__file__).parent
    installed = folder / "guide" / FILES[code]
    return installed if installed.exists() else folder.parent / "docs" / FILES[code]


class GuideWindow(Dialog):
    """It stays open beside the main window, so that the user can follow it."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent.window(), self.tr("User guide"))
        self.contents, self.text = QListWidget(), QTextBrowser()
        self.contents.setAccessibleName(self.tr("Contents"))
        self.contents.setProperty("kind", "plain")
        self.contents.setFixedWidth(self.fontMetrics().horizontalAdvance("0" * 28))
        self.contents.setWordWrap(True)
        self.text.setAccessibleName(self.tr("User guide"))
        self.text.setOpenLinks(False)
        self.text.document().setDocumentMargin(18)
        self.text.setMarkdown(guide_path(language.current()).read_text("utf-8"))
        self._headings: list[int] = []
        self._set_type()
        self.contents.currentRowChanged.connect(self._turn)
        self.setLayout(column(row(self.contents, self.text), self.buttons, margin=12))
        self.fit(940, 640)

    def _set_type(self) -> None:
        """Qt sets Markdown too tightly for reading. The headings become the table of contents."""
        document = self.text.document()
        proportional = QTextBlockFormat.LineHeightTypes.ProportionalHeight.value
        for number in range(document.blockCount()):
            block = document.findBlockByNumber(number)
            cursor, form = QTextCursor(block), block.blockFormat()
            if not cursor.currentTable():
                form.setLineHeight(125, proportional)
                form.setTopMargin(20 if form.headingLevel() > 1 else 0)
                form.setBottomMargin(4 if block.textList() else 8)
                cursor.setBlockFormat(form)
            if form.headingLevel() == 2:
                self.contents.addItem(block.text())
                self._headings.append(number)
        for table in document.rootFrame().childFrames():
            if isinstance(table, QTextTable):
                look = table.format()
                look.setCellPadding(5)
                look.setWidth(QTextLength(QTextLength.Type.PercentageLength, 100))
                look.setBorderCollapse(True)
                look.setBorderStyle(QTextFrameFormat.BorderStyle.BorderStyle_Solid)
                look.setBorderBrush(QColor(theme().colours.line))
                look.setBottomMargin(10)
                table.setFormat(look)

    def _turn(self, row: int) -> None:
        document = self.text.document()
        block = document.findBlockByNumber(self._headings[row])
        top = document.documentLayout().blockBoundingRect(block).top()
        self.text.verticalScrollBar().setValue(round(top) - 12)


def show_guide(parent: QWidget) -> GuideWindow:
    shown = [each for each in parent.window().findChildren(GuideWindow) if each.isVisible()]
    window = shown[0] if shown else GuideWindow(parent)
    window.show()
    window.raise_()
    return window
