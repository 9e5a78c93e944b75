"""Lists of places in the text: a string's occurrences, and the words that a change affects."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import count

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from engine.project.jobs import Priority
from engine.review.changes import Changes, Example, WordChange
from engine.review.concordance import Concordance, Cut, Occurrence
from gui.look.widgets import column, tip
from gui.session import Session
from gui.tools.parts.cells import InContext, Tiles
from gui.tools.parts.listing import Column, Listing

SHOWN = 60


def gap_in(found: Occurrence | Example) -> int:
    """Where the cursor goes in a place: inside it, if it has an inside."""
    return found.start + (len(found.text) > 1)


class Examples(Listing[Occurrence]):
    """Some occurrences of a string. Opening one goes to its sentence."""

    listed = Signal(object)
    """This `Concordance` is on show."""

    def __init__(self, session: Session, name: str) -> None:
        super().__init__(name, [Column("", InContext.of)])
        self._session = session
        self._text = ""
        self.setToolTip(tip(self.tr("Double-click a line to open its sentence")))
        self.opened.connect(lambda found: session.go_to(found.sentence_id, gap_in(found)))

    def look_up(self, text: str, besides: tuple[int, int] | None = None) -> None:
        """`besides` is the sentence and start of an occurrence that is on show already."""

        def show(found: Concordance) -> None:
            # Each cut takes its turn, so that a rare one is seen without scrolling.
            turns: defaultdict[Cut, Iterator[int]] = defaultdict(count)
            lines = sorted(found.occurrences, key=lambda line: next(turns[line.cut]))
            others = [line for line in lines if (line.sentence_id, line.start) != besides]
            self.fill(others, self.tr("It occurs nowhere else.") if lines else empty)
            self.listed.emit(found)

        empty = self.tr("It does not occur in your text.") if text else ""
        if text != self._text:
            self.fill([])
        self._text, occurrences = text, self._session.tools.occurrences
        self._session.run(
            self,
            lambda progress: occurrences.find(text, SHOWN, progress),
            show,
            priority=Priority.VISIBLE,
            key=f"examples {id(self)}",
        )


class ChangeList(QWidget):
    """Words as they are cut before and after, the commonest first, with examples of one."""

    opened = Signal(object)
    """An `Example` was opened."""

    def __init__(self, before: str, after: str) -> None:
        super().__init__()
        self.words: Listing[WordChange] = Listing(
            self.tr("Changed words"),
            [
                Column(before, lambda change: Tiles(change.before)),
                Column(after, lambda change: Tiles(change.after)),
                Column(self.tr("Places"), lambda change: f"{change.count:,}", 7, numeric=True),
            ],
        )
        self.examples: Listing[Example] = Listing(self.tr("Examples"), [Column("", self._line)])
        layout = column(self.words, self.examples)
        layout.setStretch(0, 1)
        self.examples.setFixedHeight(3 * self.examples.verticalHeader().defaultSectionSize() + 4)
        self.setLayout(layout)
        self.words.moved.connect(self._show_examples)
        self.words.opened.connect(lambda change: self.opened.emit(change.examples[0]))
        self.examples.opened.connect(self.opened)

    def show_changes(self, changes: Changes | None, empty_text: str) -> None:
        self.words.fill(changes.words if changes else (), empty_text, 0)

    def _line(self, example: Example) -> InContext:
        change = self.words.current
        return InContext.of_example(example, change.after if change else (example.text,))

    def _show_examples(self) -> None:
        examples: Sequence[Example] = self.words.current.examples if self.words.current else ()
        self.examples.fill(examples)
