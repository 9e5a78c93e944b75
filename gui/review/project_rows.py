"""A project's sentences as rows, read and judged a screenful at a time."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray
from PySide6.QtCore import QCoreApplication

from engine.project.values import StoredSentence
from engine.segmenters.judgement import Judgement
from gui.sentences.rows import DISPUTED, UNMARKED, UNSURE, Opinion, Row
from gui.session import Session

Ids = NDArray[np.int64]

BEHIND, AHEAD = 4, 10
KEPT_ROWS = 2000


def judged_rows(session: Session, sentences: Sequence[StoredSentence]) -> list[Row]:
    """Rows with the active model's marks and readings; without them while it is loading."""
    rows = [_overlay(Row(each.id, each.text, each.gaps), each) for each in sentences]
    if session.model is None or not rows:
        return rows
    # What the model thinks by itself gives the readings, and shows again if a decision is undone.
    edited = [each for each in sentences if any(each.gaps) and not each.confirmed]
    bare = [replace(each, gaps=bytes(len(each.text)), confirmed=False) for each in sentences]
    judged = session.project.sentences.judge([*bare, *edited], session.model)
    obeying = {each.id: each.judgement for each in judged[len(bare) :]}
    return [
        _suggest(row, free.judgement, obeying.get(row.id, free.judgement))
        for row, free in zip(rows, judged, strict=False)
    ]


def _overlay(row: Row, stored: StoredSentence) -> Row:
    return replace(
        row,
        decided=stored.gaps,
        confirmed=stored.confirmed,
        flagged=stored.flagged,
        note=stored.note,
    )


def _marks(judgement: Judgement) -> NDArray[np.int64]:
    return np.where(judgement.disputed, DISPUTED, np.where(judgement.unsure, UNSURE, UNMARKED))


def _suggest(row: Row, free: Judgement, obeying: Judgement) -> Row:
    decided = np.frombuffer(row.decided, np.uint8) > 0
    character = QCoreApplication.translate("Readings", "character model")
    word = QCoreApplication.translate("Readings", "word model")
    return replace(
        row,
        suggested=np.where(decided, free.split, obeying.split).astype(np.uint8).tobytes(),
        marks=np.where(decided, _marks(free), _marks(obeying)).astype(np.uint8).tobytes(),
        rivals=(Opinion(character, free.char.tolist()), Opinion(word, free.word.tolist())),
        combined=Opinion("", np.where(decided, free.final, obeying.final).tolist()),
    )


class ProjectRows:
    """The rows of `ids`. The held row keeps its suggestions whatever model comes."""

    def __init__(self, session: Session) -> None:
        self.ids: Ids = np.empty(0, np.int64)
        self._session = session
        self._rows: dict[int, Row] = {}
        self._stored: dict[int, StoredSentence] = {}
        self._held: Row | None = None
        self._untouched: Row | None = None
        """The held row as the same model shows it once all its decisions are taken back."""

    def __len__(self) -> int:
        return len(self.ids)

    def __getitem__(self, index: int, /) -> Row:
        wanted = int(self.ids[index])
        if self._held is not None and self._held.id == wanted:
            return self._held
        if wanted not in self._rows:
            self._fetch(self.ids[max(index - BEHIND, 0) : index + AHEAD].tolist())
        return self._rows[wanted]

    def stored(self, sentence_id: int) -> StoredSentence | None:
        """A sentence as it was when its row was made."""
        return self._stored.get(sentence_id)

    def index_of(self, sentence_id: int | None) -> int | None:
        found = np.flatnonzero(self.ids == (-1 if sentence_id is None else sentence_id))
        return int(found[0]) if len(found) else None

    def hold(self, row: Row | None) -> None:
        self._held = self._untouched = row if row is not None and row.suggested else None
        if self._held is not None and any(self._held.decided) and not self._held.confirmed:
            bare = StoredSentence(
                self._held.id, 0, 0, 0, self._held.text, bytes(len(self._held.text))
            )
            self._untouched = judged_rows(self._session, [bare])[0]

    def forget(self, ids: Iterable[int] | None = None) -> None:
        """Read and judge these sentences, or all, afresh when they are next shown."""
        stale = set(self._rows if ids is None else ids)
        self._rows = {id_: row for id_, row in self._rows.items() if id_ not in stale}
        if self._held is not None and self._held.id in stale:
            for stored in self._session.project.sentences.stored([self._held.id]):
                cleared = None if any(stored.gaps) else self._untouched
                self._held = _overlay(cleared or self._held, stored)

    def _fetch(self, ids: list[int]) -> None:
        if len(self._rows) > KEPT_ROWS:
            self._rows.clear()
            self._stored.clear()
        missing = [id_ for id_ in ids if id_ not in self._rows]
        # A sentence that has just gone stays blank until the list is renewed.
        self._rows |= {id_: Row(id_, "", b"") for id_ in missing}
        stored = self._session.project.sentences.stored(missing)
        self._stored |= {each.id: each for each in stored}
        self._rows |= {row.id: row for row in judged_rows(self._session, stored)}
