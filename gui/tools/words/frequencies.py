"""The words of the text with their counts."""

from __future__ import annotations

from PySide6.QtWidgets import QCheckBox, QLineEdit

from engine.progress import Progress
from engine.project.values import Topic
from gui.look.widgets import STRETCH, column, label, row
from gui.session import Session
from gui.tools.parts.examples import Examples
from gui.tools.parts.keyboard import Key, SingleKeys
from gui.tools.parts.listing import Column, Listing, Word
from gui.tools.parts.tool import MARGIN, TEXT, Tool, halves
from gui.tools.words.exporting import ExportButton, Write

Ranked = tuple[int, str, int]
"""Rank, word and count."""


class FrequenciesPart(Tool):
    TOPICS = TEXT | {Topic.DECISIONS, Topic.MODEL}

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._ranked: list[Ranked] = []
        self._tokens = 1
        self.search = QLineEdit()
        self.search.setAccessibleName(self.tr("Find a word"))
        self.search.setPlaceholderText(self.tr("Find a word"))
        self.search.setClearButtonEnabled(True)
        self.confirmed = QCheckBox(self.tr("Confirmed sentences only"))
        self.punctuation = QCheckBox(self.tr("With punctuation"))
        self.totals = label(kind="muted")
        self.list: Listing[Ranked] = Listing(
            self.tr("Frequencies"),
            [
                Column(self.tr("Rank"), lambda one: f"{one[0]:,}", 6, numeric=True),
                Column(self.tr("Word"), lambda one: Word(one[1]), order=lambda one: one[1]),
                Column(self.tr("Count"), lambda one: f"{one[2]:,}", 9, numeric=True),
                Column(self.tr("Per million"), self._rate, 9, numeric=True),
            ],
        )
        self.examples = Examples(session, self.tr("Examples"))
        self.export = ExportButton(session, self.tr("frequencies"), self._writer)
        layout = halves(
            column(row(self.search, self.confirmed, self.punctuation), self.list),
            column(row(self.totals, STRETCH, self.export), self.examples),
            margin=MARGIN,
        )
        self.arrange(layout, self.list, self.tr("Counting the words…"))
        self.search.textChanged.connect(self._list)
        self.search.returnPressed.connect(self.list.setFocus)
        self.confirmed.toggled.connect(self.renew)
        self.punctuation.toggled.connect(self.renew)
        self.list.moved.connect(self._show_word)
        self.list.opened.connect(lambda: self.examples.setFocus())
        SingleKeys({Key.Key_Down: self.list.setFocus}, self.search)

    def _chosen(self) -> dict[str, bool]:
        """What is counted, in the list and in an export alike."""
        return {
            "confirmed_only": self.confirmed.isChecked(),
            "punctuation": self.punctuation.isChecked(),
        }

    def load(self) -> None:
        words, chosen = self.session.tools.words, self._chosen()

        def count(progress: Progress) -> tuple[list[Ranked], int]:
            counted = words.frequencies(progress=progress, **chosen)
            ranked = [(rank, word, count) for rank, (word, count) in enumerate(counted, 1)]
            return ranked, sum(count for _, count in counted)

        self.fetch(count, lambda counted: self._take(*counted))

    def _take(self, ranked: list[Ranked], tokens: int) -> None:
        self._ranked, self._tokens = ranked, tokens
        totals = self.tr("Tokens: {tokens:,} · Different words: {types:,}")
        self.totals.setText(totals.format(tokens=tokens, types=len(ranked)))
        self.export.setEnabled(bool(ranked))
        self._list()
        if not self.say_no_text():
            self.show_content()

    def _rate(self, one: Ranked) -> str:
        return f"{1e6 * one[2] / self._tokens:,.1f}"

    def _list(self) -> None:
        text = self.search.text().strip()
        shown = [one for one in self._ranked if text in one[1]] if text else self._ranked
        lacking = self.confirmed.isChecked() and not text
        empty = self.tr("No sentence is confirmed yet.") if lacking else self.tr("No such word.")
        self.list.renew(shown, empty, lambda one: one[1])

    def _show_word(self) -> None:
        self.examples.look_up(self.list.current[1] if self.list.current else "")

    def _writer(self) -> Write:
        words, chosen = self.session.tools.words, self._chosen()
        return lambda path, format, progress: words.export_frequencies(
            path, format, progress=progress, **chosen
        )
