"""What a person has waved away: differences that are meant, and skipped questions."""

from __future__ import annotations

from collections.abc import Iterable

from engine.project.store import Store


class Dismissals:
    """Named sets of strings, changed undoably."""

    def __init__(self, store: Store) -> None:
        self._store = store

    def keys(self, kind: str) -> frozenset[str]:
        found = (row["key"].partition(":") for row in self._store.every("dismissals"))
        return frozenset(key for its_kind, _, key in found if its_kind == kind)

    def add(self, kind: str, keys: Iterable[str]) -> None:
        with self._store.action("Dismiss") as action:
            action.put("dismissals", [{"key": f"{kind}:{key}"} for key in keys])

    def remove(self, kind: str, keys: Iterable[str]) -> None:
        with self._store.action("Bring back") as action:
            action.delete("dismissals", [f"{kind}:{key}" for key in keys])
