"""A note in the status bar when a decision contradicts earlier ones."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject

from gui.session import Session
from gui.tools.parts.cells import spelled

if TYPE_CHECKING:
    from engine.review.precedents import Contradiction


class QuietNote(QObject):
    def __init__(self, session: Session, parent: QObject) -> None:
        super().__init__(parent)
        self._session = session
        self._standing = ""
        session.decided.connect(self._check)
        session.noted.connect(self._hear_note)

    def _check(self, sentence_id: int, states: Mapping[int, int]) -> None:
        place, session = self._session.place, self._session
        if place is None or place.sentence_id != sentence_id:
            return
        gaps = [gap for gap, state in states.items() if state]
        shown = place.shown.with_gaps({gap: states[gap] for gap in gaps})
        session.run(
            self,
            lambda progress: session.tools.consistency.note(sentence_id, shown, gaps),
            self._say,
            key="quiet note",
        )

    def _say(self, found: Contradiction | None) -> None:
        if found is None:
            if self._standing:
                self._session.notify("")
            return
        template = (
            self.tr("Once before, you chose “{earlier}” rather than “{now}”.")
            if found.count == 1
            else self.tr("{count:,} times before, you chose “{earlier}” rather than “{now}”.")
        )
        text = template.format(
            count=found.count, now=spelled(found.now), earlier=spelled(found.earlier)
        )
        self._session.notify(text)
        self._standing = text

    def _hear_note(self) -> None:
        self._standing = ""
