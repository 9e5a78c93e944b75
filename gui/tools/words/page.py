"""The three parts of the Words page, each under its tab."""

from __future__ import annotations

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import QWidget

from gui.look.widgets import column, frame, row
from gui.session import Session
from gui.shelves import Shelf
from gui.tools.words.dictionary import DictionaryPart
from gui.tools.words.frequencies import FrequenciesPart
from gui.tools.words.new_words import NewWordsPart


class WordsPage(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self.parts = Shelf(self.tr("Parts of the Words page"))
        self.parts.add("new", self.tr("New words"), partial(NewWordsPart, session))
        self.parts.add("dictionary", self.tr("My dictionary"), partial(DictionaryPart, session))
        self.parts.add("frequencies", self.tr("Frequencies"), partial(FrequenciesPart, session))
        self.parts.tabs.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        tabs = row(self.parts.tabs, margin=(10, 0))
        tabs.setContentsMargins(10, 0, 10, 1)
        self.setLayout(column(frame("bar", tabs), self.parts, gap=0))
        self.parts.turned.connect(self._enter)
        self.setFocusProxy(self.parts.turn_to("new"))
        for keys, step in (("Ctrl+PgDown", 1), ("Ctrl+PgUp", -1)):
            QShortcut(QKeySequence(keys), self, partial(self._step, step))

    def _step(self, step: int) -> None:
        tabs = self.parts.tabs
        tabs.setCurrentIndex((tabs.currentIndex() + step) % tabs.count())

    def _enter(self) -> None:
        self.setFocusProxy(self.parts.get(self.parts.key))
        if not self.parts.tabs.hasFocus():
            self.setFocus()
