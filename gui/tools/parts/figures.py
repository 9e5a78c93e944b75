"""Measured figures, as the tools word and show them."""

from __future__ import annotations

from typing import TYPE_CHECKING

from PySide6.QtCore import QCoreApplication, Qt
from PySide6.QtWidgets import QFrame

from gui.look.widgets import STRETCH, column, label

if TYPE_CHECKING:
    from engine.evaluation.intervals import Difference
    from engine.evaluation.scores import Scores


def f_text(scores: Scores) -> str:
    return f"{100 * scores.f1:.1f} ± {100 * scores.margin:.1f}"


def difference_text(difference: Difference) -> str:
    return f"{100 * difference.change:+.1f} ± {100 * difference.margin:.1f}".replace("-", "−")


def verdict(difference: Difference) -> str:
    if difference.clearly_better:
        return QCoreApplication.translate("Tools", "Clearly better")
    if difference.clearly_worse:
        return QCoreApplication.translate("Tools", "Clearly worse")
    return QCoreApplication.translate("Tools", "No clear difference on these sentences")


class Figure(QFrame):
    """A card with a name, a large figure, and a remark on it."""

    def __init__(self, name: str = "") -> None:
        super().__init__()
        self.setProperty("kind", "card")
        self.name, self.value = label(name, "muted"), label("–", "title")
        self.remark = label(kind="muted", wrap=True)
        self.remark.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.parts = column(self.name, self.value, self.remark, STRETCH, margin=(14, 10), gap=2)
        self.setLayout(self.parts)

    def show_figure(self, value: str, remark: str = "") -> None:
        self.value.setText(value or "–")
        self.remark.setText(remark)
        self.setAccessibleName(f"{self.name.text()}: {value}")
        self.setAccessibleDescription(remark)
