"""What a project remembers without it being an action: the last position, and derived data."""

from __future__ import annotations

import json
from typing import Any

from engine.project.store import Store
from storage import blobs, rows

_PREFIX = "state:"
_ABSENT = object()


class State:
    def __init__(self, store: Store) -> None:
        self._store = store

    def get(self, key: str, default: Any = None) -> Any:
        value = self._store.unsaved.get(_PREFIX + key, _ABSENT)
        if value is not _ABSENT:
            return value
        row = self._store.one("settings", _PREFIX + key)
        return row["value"] if row else default

    def set(self, key: str, value: object) -> None:
        """Remember a JSON value. This never waits: it is written with the next commit."""
        self._store.unsaved[_PREFIX + key] = json.loads(json.dumps(value))

    @property
    def position(self) -> int | None:
        """The sentence that the user was at."""
        position = self.get("position")
        return position if isinstance(position, int) else None

    @position.setter
    def position(self, sentence_id: int | None) -> None:
        self.set("position", None if sentence_id is None else int(sentence_id))

    def flush(self) -> None:
        if self._store.unsaved:
            with self._store.write():
                pass

    def cached(self, name: str) -> bytes | None:
        with self._store.read() as connection:
            row = rows.one(connection, "caches", name)
            return blobs.fetch(connection, row["blob"]) if row else None

    def cache(self, name: str, data: bytes) -> None:
        blob = self._store.add_blob(data)
        with self._store.write() as transaction:
            if old := rows.one(transaction.connection, "caches", name):
                blobs.drop(transaction.connection, old["blob"])
            rows.put(transaction.connection, "caches", [{"key": name, "blob": blob}])
