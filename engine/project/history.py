"""Undo, redo, and the earlier states of a sentence. All of it lives in the file."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from datetime import UTC, datetime

from engine.project.store import Store, sentences_among
from engine.project.values import Revision, Step
from storage import journal, sentences

# What every system can convert. A clock, or a stranger's file, may say anything.
_EARLIEST, _LATEST = 1e6, 3e10


def moment(timestamp: float) -> datetime:
    """In the user's time zone."""
    return datetime.fromtimestamp(min(max(timestamp, _EARLIEST), _LATEST), UTC).astimezone()


class History:
    def __init__(self, store: Store) -> None:
        self._store = store

    @contextmanager
    def action(self, label: str) -> Iterator[None]:
        """Make all changes inside the block one transaction and one undo step."""
        with self._store.action(label):
            yield

    def undo(self) -> Step | None:
        """Take back the latest action. The step names the sentences that now show the change."""
        return self._replay(undo=True)

    def redo(self) -> Step | None:
        return self._replay(undo=False)

    def next_undo(self) -> Step | None:
        return self._next(undo=True)

    def next_redo(self) -> Step | None:
        return self._next(undo=False)

    def revisions(self, sentence_id: int) -> list[Revision]:
        """Oldest first, undone ones included. `gaps` is empty where nothing was decided."""
        with self._store.read() as connection:
            found = journal.history_of(connection, "decisions", sentence_id)
        return [
            Revision(
                label=action["label"],
                when=moment(action["time"]),
                gaps=(row and row["gaps"]) or b"",
                confirmed=bool(row and row["confirmed"]),
                undone=action["state"] != "done",
            )
            for action, row in found
        ]

    def _next(self, undo: bool) -> Step | None:
        with self._store.read() as connection:
            action = journal.next_step(connection, undo)
        return Step(action["label"], moment(action["time"])) if action else None

    def _replay(self, undo: bool) -> Step | None:
        with self._store.write() as transaction:
            action = journal.next_step(transaction.connection, undo)
            if action is None:
                return None
            touched = journal.replay(transaction.connection, action["id"], undo)
            transaction.note(touched)
            shown = sentences.shown(transaction.connection, sentences_among(touched))
        return Step(action["label"], moment(action["time"]), tuple(shown))
