"""A choice that one key or one click makes."""

from __future__ import annotations

from collections.abc import Callable

from PySide6.QtCore import QPointF, QRectF, QSize, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QAbstractButton, QSizePolicy

from gui.look.theme import theme
from gui.sentences.painting import pen
from gui.tools.parts.cells import InContext, Tiles, paint_tiles

Align = Qt.AlignmentFlag


class Option(QAbstractButton):
    """Its key, then a title or a cut, then a remark. A `share` is drawn as a bar beneath."""

    def __init__(
        self, key: str, chosen: Callable[[], object], title: str = "", scale: float = 0.82
    ) -> None:
        super().__init__()
        self.key = key
        self.content: str | Tiles | InContext = ""
        self.remark = ""
        self._share: float | None = None
        self._scale = scale
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setAttribute(Qt.WidgetAttribute.WA_Hover)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
        self.clicked.connect(lambda: chosen())
        theme().changed.connect(self.updateGeometry)
        self.offer(title)

    def offer(
        self, content: str | Tiles | InContext, remark: str = "", share: float | None = None
    ) -> None:
        self.content, self.remark, self._share = content, remark, share
        self.setAccessibleName(f"{self.key}: {content}")
        self.setAccessibleDescription(remark)
        self.update()

    def sizeHint(self) -> QSize:
        text = round(theme().text_font(self._scale).pixelSize() * 1.95)
        return QSize(200, max(text, self.fontMetrics().height() + 16))

    def paintEvent(self, event: QPaintEvent) -> None:
        colours, box = theme().colours, QRectF(self.rect()).adjusted(0.5, 0.5, -0.5, -0.5)
        lit = self.isEnabled() and (self.underMouse() or self.isDown())
        metrics = self.fontMetrics()
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setOpacity(1 if self.isEnabled() else 0.45)
            painter.setPen(pen(colours.accent if lit else colours.line, 1))
            painter.setBrush(QColor(colours.current if lit else colours.paper))
            painter.drawRoundedRect(box, 7, 7)
            side = metrics.height() + 4
            key = QRectF(9, 0, max(side, metrics.horizontalAdvance(self.key) + 12), side)
            key.moveTop(round(box.center().y() - side / 2))
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(QColor(colours.hover))
            painter.drawRoundedRect(key, 4, 4)
            box.adjust(key.right() + 11, 0, -11, 0)
            if self._share is not None:
                bar = QRectF(box.right() - 70, round(box.center().y()) - 3, 70, 6)
                painter.drawRoundedRect(bar, 3, 3)
                bar.setWidth(max(70 * self._share, 3))
                painter.setBrush(QColor(colours.accent))
                painter.drawRoundedRect(bar, 3, 3)
                box.adjust(0, 0, -78, 0)
            painter.setPen(QColor(colours.muted))
            painter.drawText(key, Align.AlignCenter, self.key)
            painter.drawText(box, Align.AlignRight | Align.AlignVCenter, self.remark)
            box.adjust(0, 0, -metrics.horizontalAdvance(self.remark) - 8 * bool(self.remark), 0)
            painter.setClipRect(box)
            if isinstance(self.content, str):
                painter.setPen(QColor(colours.text))
                elide, width = Qt.TextElideMode.ElideRight, int(box.width())
                painter.drawText(
                    box, Align.AlignVCenter, metrics.elidedText(self.content, elide, width)
                )
            else:
                self._paint_cut(painter, self.content, box)

    def _paint_cut(self, painter: QPainter, cut: Tiles | InContext, box: QRectF) -> None:
        line = InContext("", cut, "") if isinstance(cut, Tiles) else cut
        colours, font = theme().colours, theme().text_font(self._scale)
        painter.setFont(font)
        room, middle = font.pixelSize() / 3, box.center().y()
        start = (
            box.left() + painter.fontMetrics().horizontalAdvance(line.left) + room * bool(line.left)
        )
        end = paint_tiles(painter, line.keyword, start, middle, colours.current_word)
        painter.setPen(QColor(colours.muted))
        painter.setOpacity(0.75)
        for left, text in ((box.left(), line.left), (end + room, line.right)):
            painter.drawText(QPointF(left, round(middle + font.pixelSize() * 0.38)), text)
