"""What the marks mean, painted by the code that paints them in sentences."""

from PySide6.QtCore import QPointF, QSize, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from engine.text.sentence import JOINED, SPLIT
from gui.look.theme import theme
from gui.look.widgets import tip
from gui.sentences.layout import Layout, Type
from gui.sentences.painting import Emphasis, paint_sentence
from gui.sentences.rows import DISPUTED, UNSURE, Row

LINE = 29


class Legend(QWidget):
    def __init__(self) -> None:
        super().__init__()
        text, none, split = "分词", bytes(2), bytes([1, 1])
        self._entries = (
            (Row(0, text, none, split, bytes([0, DISPUTED])), self.tr("Disputed")),
            (Row(0, text, none, none, bytes([0, UNSURE])), self.tr("Unsure")),
            (Row(0, text, bytes([0, SPLIT]), split), self.tr("You split")),
            (Row(0, text, bytes([0, JOINED]), none), self.tr("You joined")),
        )
        meaning = self.tr(
            "Disputed (triangle): the character model and the word model disagree.\n"
            "Unsure (ring): they agree, but not confidently."
        )
        self.setToolTip(tip(meaning))
        self.setAccessibleName(self.tr("Meaning of the marks"))
        self.setAccessibleDescription(meaning)
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Fixed)

    def sizeHint(self) -> QSize:
        return QSize(150, LINE * len(self._entries) + 4)

    def paintEvent(self, event: QPaintEvent) -> None:
        colours, font = theme().colours, theme().text_font()
        font.setPixelSize(14)
        layout = Layout(self._entries[0][0].text, Type(font), 200)
        with QPainter(self) as painter:
            for row, meaning in self._entries:
                paint_sentence(painter, row, layout, colours, Emphasis(current=True))
                painter.setFont(self.font())
                painter.setPen(QColor(colours.muted))
                painter.drawText(54, 2, self.width(), LINE, Qt.AlignmentFlag.AlignVCenter, meaning)
                painter.translate(QPointF(0, LINE))
