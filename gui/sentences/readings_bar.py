"""The two readings at the editor's cursor, as buttons."""

from __future__ import annotations

from PySide6.QtCore import QPointF, QRectF, QSize, Qt
from PySide6.QtGui import QColor, QFontMetrics, QPainter, QPaintEvent
from PySide6.QtWidgets import QAbstractButton, QSizePolicy, QWidget

from gui.look.theme import theme
from gui.look.widgets import column
from gui.sentences.editor import SentenceEditor
from gui.sentences.painting import pen
from gui.sentences.readings import Reading

SCALE = 0.9


class ReadingButton(QAbstractButton):
    """Its key, its words, who reads it so, and how confidently. Checked while it holds."""

    def __init__(self, number: int) -> None:
        super().__init__()
        self.number = number
        self.reading: Reading | None = None
        self._holds = False
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setAttribute(Qt.WidgetAttribute.WA_Hover)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
        self.setAccessibleName(self.tr("Reading {number}").format(number=number))
        theme().changed.connect(self.updateGeometry)

    def offer(self, reading: Reading | None, holds: bool) -> None:
        self.reading, self._holds = reading, holds
        self.setEnabled(reading is not None)
        self.setAccessibleDescription(
            f"{' '.join(reading.words)}, {self._credit(reading)}" if reading else ""
        )
        self.update()

    def sizeHint(self) -> QSize:
        return QSize(240, max(round(theme().text_font(SCALE).pixelSize() * 1.75), 26))

    @staticmethod
    def _credit(reading: Reading) -> str:
        if reading.confidence is None:
            return reading.source
        # Rounding must not promise certainty.
        return f"{reading.source}  {min(max(reading.confidence, 0.01), 0.99):.0%}"

    def paintEvent(self, event: QPaintEvent) -> None:
        if (reading := self.reading) is None:
            return
        colours, box = theme().colours, QRectF(self.rect()).adjusted(0.5, 0.5, -0.5, -0.5)
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(pen(colours.accent if self._holds else colours.line, 1))
            painter.setBrush(QColor(colours.current if self.underMouse() else colours.paper))
            painter.drawRoundedRect(box, 6, 6)
            key = QRectF(7, box.center().y() - 9, 18, 18)
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(QColor(colours.button if self._holds else colours.hover))
            painter.drawRoundedRect(key, 4, 4)
            painter.setPen(QColor("white" if self._holds else colours.muted))
            painter.drawText(key, Qt.AlignmentFlag.AlignCenter, str(self.number))
            painter.setPen(QColor(colours.muted))
            credit = self._credit(reading)
            right = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
            painter.drawText(box.adjusted(0, 0, -9, 0), right, credit)
            box.adjust(34, 0, -self.fontMetrics().horizontalAdvance(credit) - 16, 0)
            painter.setClipRect(box)
            self._paint_words(painter, reading, box)

    def _paint_words(self, painter: QPainter, reading: Reading, box: QRectF) -> None:
        colours, font = theme().colours, theme().text_font(SCALE)
        size, left, middle = font.pixelSize(), box.left(), box.center().y()
        painter.setFont(font)
        painter.setBrush(QColor(colours.current_word if self._holds else colours.word))
        for word in reading.words:
            width = QFontMetrics(font).horizontalAdvance(word) + 6
            painter.setPen(Qt.PenStyle.NoPen)
            painter.drawRoundedRect(QRectF(left, middle - size * 0.66, width, size * 1.32), 4, 4)
            painter.setPen(QColor(colours.text))
            painter.drawText(QPointF(left + 3, round(middle + size * 0.38)), word)
            left += width + size * 0.4


class ReadingsBar(QWidget):
    """Stands apart from the list, so that no sentence moves when another becomes current."""

    def __init__(self, editor: SentenceEditor) -> None:
        super().__init__()
        self._editor = editor
        self.buttons = (ReadingButton(1), ReadingButton(2))
        self.setLayout(column(*self.buttons, gap=4))
        self.setMaximumWidth(620)
        self.buttons[0].clicked.connect(lambda: editor.pick(0))
        self.buttons[1].clicked.connect(lambda: editor.pick(1))
        editor.moved.connect(self._follow)
        self._follow()

    def _follow(self) -> None:
        row, offered = self._editor.row, self._editor.readings()
        for number, button in enumerate(self.buttons):
            reading = offered[number] if offered else None
            button.offer(reading, bool(reading and row and reading.holds_in(row)))
