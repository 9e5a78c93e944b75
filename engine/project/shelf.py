"""Models in the project file, and the few that are kept in memory."""

from __future__ import annotations

import threading
from typing import TYPE_CHECKING

from engine.errors import InputError
from engine.project import reading
from engine.project.dictionary import Dictionary
from engine.project.store import Store
from engine.project.values import Role, Topic
from engine.text.script import script_of
from storage import versions
from storage.rows import Record

if TYPE_CHECKING:
    from engine.segmenters.model import Model

ACTIVE = "active version"
_KEPT_IN_MEMORY = 3
_SENTENCES_TO_TELL_THE_SCRIPT = 500


class Shelf:
    """A version is stored without the user's dictionary, which is applied on the way out."""

    def __init__(self, store: Store, dictionary: Dictionary) -> None:
        self._store = store
        self._dictionary = dictionary
        self._loading = threading.Lock()
        self._bare: dict[int, Model] = {}
        self._in_use: tuple[int, Model] | None = None

    def active_id(self) -> int | None:
        row = self._store.one("settings", ACTIVE)
        if row and not isinstance(row["value"], int):
            raise self._store.damaged("the active version is unreadable")
        return int(row["value"]) if row else None

    def row(self, version_id: int) -> Record:
        row = self._store.one("versions", int(version_id))
        if row is None:
            raise InputError(
                "The project has no version {number}. Choose one from its list of versions.",
                number=version_id,
            )
        return row

    def ancestry(self, version_id: int) -> list[Record]:
        """The version, its parent, and so on."""
        with self._store.read() as connection:
            return versions.ancestry(connection, self.row(version_id)["id"])

    def script(self) -> str:
        ids = reading.listing(self._store)
        ids = ids if len(ids) else reading.listing(self._store, roles=Role)
        sample = reading.read(self._store, reading.spread(ids, _SENTENCES_TO_TELL_THE_SCRIPT))
        return script_of("".join(sentence.text for sentence in sample))

    def loaded(self) -> Model | None:
        in_use = self._in_use
        return in_use[1] if in_use and in_use[0] == self._store.feed.revision(Topic.MODEL) else None

    def model(self, version_id: int | None = None) -> Model:
        if version_id is not None:
            return self._dictionary.applied(self.bare(version_id))
        revision = self._store.feed.revision(Topic.MODEL)
        if (model := self.loaded()) is not None and not self._store.database.writing:
            return model
        if (active := self.active_id()) is None:
            from engine.segmenters.starters import starter

            # The starter becomes version 1 only when the first import has succeeded.
            model = self._dictionary.applied(starter(self.script()))
        else:
            model = self.model(active)
        if not self._store.database.writing:
            self._in_use = revision, model
        return model

    def bare(self, version_id: int) -> Model:
        if (model := self._bare.get(version_id)) is None:
            with self._loading:
                if (model := self._bare.get(version_id)) is None:
                    model = self.load(version_id)
                    self.keep(version_id, model)
        return model

    def load(self, version_id: int) -> Model:
        """From the file: the nearest whole model, and the differences since."""
        from engine.segmenters import model_file

        pieces = []
        for row in self.ancestry(version_id):
            pieces.append(self._store.blob(row["model_blob"]))
            if row["whole"]:
                return model_file.restore(pieces.pop(), pieces[::-1])
        raise self._store.damaged(f"version {version_id} has lost its parent")

    def keep(self, version_id: int, model: Model) -> None:
        active = self.active_id()
        kept = {**self._bare, version_id: model}
        spare = [other for other in kept if other not in (active, version_id)]
        for other in spare[: max(0, len(kept) - _KEPT_IN_MEMORY)]:
            del kept[other]
        self._bare = kept
