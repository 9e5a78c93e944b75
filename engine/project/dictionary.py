"""The user's dictionary."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from typing import TYPE_CHECKING

from engine.project.documents import storable
from engine.project.store import Store
from engine.project.values import Entry, EntryKind, Topic
from engine.text.entries import unusable_reason

if TYPE_CHECKING:
    from engine.segmenters.model import Model
    from engine.segmenters.user_words import UserWords


class Dictionary:
    def __init__(self, store: Store) -> None:
        self._store = store
        self._compiled: tuple[int, UserWords, UserWords] | None = None

    def entries(self, kind: EntryKind | None = None) -> list[Entry]:
        found = self._store.every("entries", **({"kind": kind} if kind else {}))
        return [
            Entry(row["word"], self._store.term(EntryKind, row["kind"]), row["tag"])
            for row in found
        ]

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
        extra, without = list(extra), list(without)
        if extra or without or self._store.database.writing:
            return self._changed(model, extra, without)
        # Every update makes a new model, and must not wait for a large dictionary each time.
        revision, compiled = self._store.feed.revision(Topic.DICTIONARY), self._compiled
        if compiled is None or compiled[0] != revision:
            model = self._changed(model, [], [])
            self._compiled = compiled = revision, model.binding, model.hints
        return replace(model, binding=compiled[1], hints=compiled[2])

    def _changed(self, model: Model, extra: list[Entry], without: list[str]) -> Model:
        kinds = {entry.word: entry.kind for entry in (*self.entries(), *extra)}
        for word in without:
            kinds.pop(word, None)
        return model.with_entries(
            binding=[word for word, kind in kinds.items() if kind == EntryKind.BINDING],
            hints=[word for word, kind in kinds.items() if kind == EntryKind.HINT],
        )
