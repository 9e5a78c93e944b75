"""The learning curve. This module imports pyqtgraph, which is slow to load."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np
import pyqtgraph
from PySide6.QtCore import Qt
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QFrame, QSizePolicy

from gui.look.theme import theme
from gui.look.widgets import column

if TYPE_CHECKING:
    from engine.project.tools.versions import Point


class CurvePlot(QFrame):
    """F against the gaps decided, with its interval as a band."""

    def __init__(self) -> None:
        super().__init__()
        self.points: Sequence[Point] = ()
        self._marked: Point | None = None
        self._view = pyqtgraph.PlotWidget(enableMenu=False)
        self._view.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self._view.setMouseEnabled(False, False)
        self._view.hideButtons()
        # pyqtgraph builds this menu even when it is switched off, and gives it no owner.
        self._view.getPlotItem().ctrlMenu.setParent(self, Qt.WindowType.Popup)
        self._view.setAntialiasing(True)
        # The plot takes the room that is left; its own wish would make the page scroll.
        self._view.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        self._view.setMinimumSize(240, 180)
        self.setProperty("kind", "card")
        self.setAccessibleName(self.tr("Plot of F against decisions"))
        self.setLayout(column(self._view, margin=10))
        theme().changed.connect(self._draw)

    def show_points(self, points: Sequence[Point], marked: Point | None) -> None:
        """A version whose decisions were undone since would turn the line back, and is left out."""
        gaps = [point.version.decided_gaps for point in points]
        self.points = [point for n, point in enumerate(points) if gaps[n] == min(gaps[n:])]
        self._marked = marked
        self._draw()

    def _draw(self) -> None:
        colours, view = theme().colours, self._view
        view.clear()
        view.setBackground(colours.paper)
        for side, title in (("bottom", self.tr("Gaps decided")), ("left", self.tr("Word F"))):
            axis = view.getAxis(side)
            axis.enableAutoSIPrefix(False)
            axis.setLabel(title, color=colours.muted)
            axis.setPen(colours.line)
            axis.setTextPen(colours.muted)
            axis.setStyle(maxTickLevel=0, tickFont=self.font(), tickTextOffset=6)
            axis.setTickDensity(1.6)
        view.showGrid(y=True, alpha=0.7)
        if not self.points:
            return
        x = np.array([point.version.decided_gaps for point in self.points], float)
        y = np.array([100 * point.scores.f1 for point in self.points])
        margin = np.array([100 * point.scores.margin for point in self.points])
        low, high = np.maximum(y - margin, 0), np.minimum(y + margin, 100)
        band = QColor(colours.accent)
        band.setAlpha(36)
        edges = (pyqtgraph.PlotCurveItem(x, edge) for edge in (low, high))
        view.addItem(pyqtgraph.FillBetweenItem(*edges, brush=band))
        dots = {"symbol": "o", "symbolPen": colours.accent, "antialias": True}
        line = pyqtgraph.mkPen(colours.accent, width=2)
        view.plot(x, y, pen=line, symbolSize=7, symbolBrush=colours.paper, **dots)
        if self._marked in self.points:
            at = slice(first := self.points.index(self._marked), first + 1)
            reach = {"top": (high - y)[at], "bottom": (y - low)[at]}
            view.addItem(pyqtgraph.ErrorBarItem(x=x[at], y=y[at], pen=colours.accent, **reach))
            view.plot(x[at], y[at], symbolSize=11, symbolBrush=colours.accent, **dots)
        for number in {0, len(x) - 1}:
            name = self.tr("Version {number}").format(number=self.points[number].version.id)
            corner = (1.1, 1.1) if x[number] > x[0] else (-0.1, 1.1 if number else -0.1)
            text = pyqtgraph.TextItem(name, colours.muted, anchor=corner)
            text.setPos(x[number], y[number])
            view.addItem(text)
        view.setXRange(0, max(x.max(), 10), padding=0.04)
        view.setYRange(min(low.min(), high.max() - 2), high.max(), padding=0.08)
