"""Draws the annotator benchmark's curves, one panel for each field."""

import os
from pathlib import Path
from typing import NamedTuple

import numpy as np

COLOURS = ("#777777", "#0072b2", "#d55e00", "#009e73")


class Curve(NamedTuple):
    effort: np.ndarray
    f1: np.ndarray


def draw(fields: dict[str, dict[str, Curve]], path: Path) -> None:
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    import pyqtgraph
    from PySide6.QtCore import Qt

    pyqtgraph.setConfigOptions(background="w", foreground="k", antialias=True)
    application = pyqtgraph.mkQApp()
    page = pyqtgraph.GraphicsLayoutWidget(size=(520 * len(fields), 400))
    lines = Qt.PenStyle.DashLine, Qt.PenStyle.SolidLine, Qt.PenStyle.SolidLine, Qt.PenStyle.DotLine
    for field, curves in fields.items():
        panel = page.addPlot(title=field.capitalize())
        panel.setLabels(left="F on the odd lines", bottom="Characters decided")
        panel.showGrid(x=True, y=True, alpha=0.15)
        panel.addLegend(offset=(-10, -10), labelTextColor="k")
        for (name, curve), colour, line in zip(curves.items(), COLOURS, lines, strict=True):
            panel.plot(*curve, name=name, pen=pyqtgraph.mkPen(colour, width=2, style=line))
    page.show()
    application.processEvents()
    page.grab().save(str(path))
