"""Pages and side panels, which are built only when they are first shown."""

from __future__ import annotations

from collections.abc import Callable

from PySide6.QtCore import Signal
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QStackedWidget, QTabBar, QWidget

from gui.look.widgets import literal

Build = Callable[[], QWidget]


class Shelf(QStackedWidget):
    """A stack of widgets, and a bar of tabs that its owner places."""

    turned = Signal()

    def __init__(self, name: str) -> None:
        super().__init__()
        self.tabs = QTabBar()
        self.tabs.setAccessibleName(name)
        self.tabs.setExpanding(False)
        self.tabs.currentChanged.connect(self._turn)
        self.keys: list[str] = []
        self._builds: dict[str, Build] = {}
        self._built: dict[str, QWidget] = {}

    def add(self, key: str, title: str, build: Build) -> None:
        self.keys.append(key)
        self._builds[key] = build
        self.tabs.addTab(literal(title))

    @property
    def key(self) -> str:
        """The key of the widget on top."""
        return self.keys[self.tabs.currentIndex()]

    def get(self, key: str) -> QWidget:
        if key not in self._built:
            self._built[key] = self._builds[key]()
            self.addWidget(self._built[key])
        return self._built[key]

    def turn_to(self, key: str) -> QWidget:
        self.tabs.setCurrentIndex(self.keys.index(key))
        self.setCurrentWidget(self.get(key))
        return self.get(key)

    def _turn(self) -> None:
        if self.isVisible():
            self.setCurrentWidget(self.get(self.key))
            self.turned.emit()

    def showEvent(self, event: QShowEvent) -> None:
        if self.keys:
            self.setCurrentWidget(self.get(self.key))
