"""The confidence of every sentence, for ordering and filtering long lists."""

from __future__ import annotations

import threading
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import NDArray

from engine.progress import Progress
from engine.project import reading
from engine.project.shelf import Shelf
from engine.project.state import State
from engine.project.store import Store
from engine.project.values import Topic

if TYPE_CHECKING:
    from engine.segmenters.judgement import Judgement

# Up to this many sentences are judged again while the caller waits. For more, an earlier
# model's figures serve until the engine thread has caught up.
JUDGED_AT_ONCE = 40_000

_CACHE = "survey"
_NEVER, _EARLIER = 0, 1
_ROW = np.dtype([("confidence", "<f4"), ("marked", "?"), ("edition", "<i4")])


def confidences(judgement: Judgement) -> NDArray[np.float32]:
    """For each sentence, the probability of the model's choice at its least certain gap."""
    certainty = np.maximum(judgement.final, 1 - judgement.final)
    return np.minimum.reduceat(certainty, judgement.offsets[:-1]).astype(np.float32)


class Survey:
    def __init__(self, store: Store, shelf: Shelf, state: State) -> None:
        self._store = store
        self._shelf = shelf
        self._state = state
        self._lock = threading.Lock()
        self._rows: NDArray[np.void] | None = None  # by sentence id
        self._stamp = 0
        self._unsaved = False
        self._owed: reading.Ids | None = None

    def of(
        self, ids: reading.Ids, progress: Progress | None = None
    ) -> tuple[NDArray[np.float32], NDArray[np.bool_]]:
        """Each sentence's confidence, and whether it has a disputed or unsure gap."""
        editions = self._look_up(ids)["edition"]
        outdated = ids[editions != self._edition()]
        if len(outdated) > JUDGED_AT_ONCE:
            self._judge(ids[editions == _NEVER], progress)
            if np.any(editions != _NEVER):
                self._owed = ids
        else:
            self._judge(outdated, progress)
        found = self._look_up(ids)
        return found["confidence"], found["marked"]

    @property
    def behind(self) -> bool:
        """Whether a list was answered with an earlier model's figures."""
        return self._owed is not None

    def catch_up(self, progress: Progress | None = None) -> None:
        ids, self._owed = self._owed, None
        if ids is not None:
            self._judge(ids[self._look_up(ids)["edition"] != self._edition()], progress)
            self._store.feed.publish(Topic.SURVEY)

    def save(self) -> None:
        """Keep a large project's figures, so that its list is ordered at once on reopening."""
        if self._unsaved and self._rows is not None and len(self._rows) > JUDGED_AT_ONCE:
            self._state.cache(_CACHE, self._rows.tobytes())
            self._unsaved = False

    def _edition(self) -> int:
        return _EARLIER + 1 + self._store.feed.revision(Topic.MODEL)

    def _look_up(self, ids: reading.Ids) -> NDArray[np.void]:
        with self._lock:
            self._stamp, touched = self._store.feed.since(self._stamp)
            table = self._table(max(int(ids.max(initial=0)), max(touched, default=0)))
            table["edition"][list(touched)] = _NEVER
            return table[ids]

    def _table(self, last_id: int) -> NDArray[np.void]:
        if self._rows is None:
            saved = self._state.cached(_CACHE) or b""
            self._rows = np.frombuffer(saved, _ROW, len(saved) // _ROW.itemsize).copy()
            self._rows["edition"] = self._rows["edition"].clip(_NEVER, _EARLIER)
        if last_id >= len(self._rows):
            self._rows = np.concatenate([self._rows, np.zeros(last_id + 1 - len(self._rows), _ROW)])
        return self._rows

    def _judge(self, ids: reading.Ids, progress: Progress | None) -> None:
        if not len(ids):
            return
        edition, stamp = self._edition(), self._store.feed.stamp
        model = self._shelf.model()
        for batch in reading.batches(self._store, ids, progress):
            judgement = model.judge([sentence.decided for sentence in batch])
            marks = judgement.disputed | judgement.unsure
            found = np.empty(len(batch), _ROW)
            found["confidence"] = confidences(judgement)
            found["marked"] = np.logical_or.reduceat(marks, judgement.offsets[:-1])
            found["edition"] = edition
            with self._lock:
                self._table(0)[[sentence.id for sentence in batch]] = found
                # Whatever was edited meanwhile may have been judged as it was before.
                self._stamp = min(self._stamp, stamp)
                self._unsaved = True
