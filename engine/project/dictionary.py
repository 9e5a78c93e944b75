"""The user's dictionary."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING

from engine.project.documents import storable
from engine.project.store import Store
from engine.project.values import Entry, EntryKind
from engine.text.entries import unusable_reason

if TYPE_CHECKING:
    from engine.segmenters.model import Model


class Dictionary:
    def __init__(self, store: Store) -> None:
        self._store = store

    def entries(self, kind: EntryKind | None = None) -> list[Entry]:
        found = self._store.every("entries", **({"kind": kind} if kind else {}))
        return [Entry(row["word"], EntryKind(row["kind"]), row["tag"]) for row in found]

    def put(self, entries: Iterable[Entry]) -> None:
        """Add or change entries. One that could never be matched is refused, with the reason."""
        records = []
        for entry in entries:
            if entry.kind != EntryKind.REJECTED and (reason := unusable_reason(entry.word)):
                raise reason
            word, tag = storable(entry.word), storable(entry.tag)
            records.append({"word": word, "kind": EntryKind(entry.kind), "tag": tag})
        with self._store.action("Change dictionary") as action:
            action.put("entries", records)

    def remove(self, words: Iterable[str]) -> None:
        with self._store.action("Remove from dictionary") as action:
            action.delete("entries", words)

    def applied(
        self, model: Model, extra: Iterable[Entry] = (), without: Iterable[str] = ()
    ) -> Model:
        """The model with this dictionary, as it is or as it would be after a change."""
        kinds = {entry.word: entry.kind for entry in (*self.entries(), *extra)}
        for word in without:
            kinds.pop(word, None)
        return model.with_entries(
            binding=[word for word, kind in kinds.items() if kind == EntryKind.BINDING],
            hints=[word for word, kind in kinds.items() if kind == EntryKind.HINT],
        )
