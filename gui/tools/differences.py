"""The sentences that a colleague cuts otherwise, as rows of the editor."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from PySide6.QtCore import QCoreApplication

from engine.project.project import Project
from engine.project.tools.opinions import Disagreement
from engine.text.sentence import SPLIT, Sentence
from gui.sentences.rows import DISPUTED, Opinion, Row


def _side(name: str, cut: Sentence) -> Opinion:
    return Opinion(name, [float(state == SPLIT) for state in cut.gaps], graded=False)


class DifferenceRows:
    """A gap where the two differ keeps its mark until the user decides it here."""

    def __init__(
        self, project: Project, name: str = "", differences: Sequence[Disagreement] = ()
    ) -> None:
        self.differences = differences
        self.settled: set[int] = set()
        self._project, self._name = project, name
        self._touched: dict[int, set[int]] = {}
        self._rows: dict[int, Row] = {}

    def __len__(self) -> int:
        return len(self.differences)

    def __getitem__(self, index: int, /) -> Row:
        difference = self.differences[index]
        if difference.sentence_id not in self._rows:
            self._rows[difference.sentence_id] = self._row(difference)
        return self._rows[difference.sentence_id]

    def touch(self, sentence_id: int, gaps: Iterable[int]) -> None:
        self._touched.setdefault(sentence_id, set()).update(gaps)
        self._rows.pop(sentence_id, None)

    def settle(self, sentence_id: int) -> None:
        self.settled.add(sentence_id)
        self._rows.pop(sentence_id, None)

    def _row(self, difference: Disagreement) -> Row:
        sentence_id, ours = difference.sentence_id, difference.ours
        stored = next(iter(self._project.sentences.stored([sentence_id])), None)
        if stored is None:
            return Row(sentence_id, "", b"")
        settled, touched = sentence_id in self.settled, self._touched.get(sentence_id, ())
        differing = set(difference.gaps)
        own = (
            QCoreApplication.translate("Opinions", "yours")
            if difference.confirmed
            else QCoreApplication.translate("Opinions", "suggested")
        )
        return Row(
            sentence_id,
            ours.text,
            bytes(state * (settled or gap in touched) for gap, state in enumerate(stored.gaps)),
            suggested=bytes(state == SPLIT for state in ours.gaps),
            marks=bytes(DISPUTED * (gap in differing) for gap in range(len(ours.text))),
            rivals=(_side(own, ours), _side(self._name, difference.theirs)),
            confirmed=settled,
            flagged=stored.flagged,
            note=stored.note,
        )
