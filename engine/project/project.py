"""An open project: one file, and a part for each kind of thing that a user does to it."""

from __future__ import annotations

import logging
from pathlib import Path
from typing import TYPE_CHECKING, Self

from engine.errors import HanseamError
from engine.progress import Progress
from engine.project import inspection
from engine.project.checks import Checks
from engine.project.dictionary import Dictionary
from engine.project.dismissals import Dismissals
from engine.project.documents import Documents
from engine.project.edits import Edits
from engine.project.exports import Exports
from engine.project.faults import explain
from engine.project.history import History
from engine.project.imports import Imports
from engine.project.opinions import Opinions
from engine.project.safety import Backups
from engine.project.sentences import Sentences
from engine.project.shelf import Shelf
from engine.project.state import State
from engine.project.store import Store
from engine.project.survey import Survey
from engine.project.training import Training
from engine.project.versions import Versions
from storage import blobs, database
from storage.connections import discard

if TYPE_CHECKING:
    from engine.segmenters.model import Model

SUFFIX = ".hanseam"

_log = logging.getLogger(__name__)


class Project:
    """Any thread may call any part. Reading never waits for writing."""

    def __init__(self, store: Store) -> None:
        self._store = store
        self.path = store.path
        self.feed = store.feed
        self.subscribe = store.feed.subscribe
        self.state = State(store)
        self.history = History(store)
        self.backups = Backups(store)
        self.documents = Documents(store)
        self.dictionary = Dictionary(store)
        self.dismissals = Dismissals(store)
        self.opinions = Opinions(store)
        self.checks = Checks(store, self.documents)
        self._shelf = shelf = Shelf(store, self.dictionary)
        self.survey = Survey(store, shelf, self.state)
        self.sentences = Sentences(store, self.documents, shelf, self.survey)
        self.edits = Edits(store, self.sentences, self.documents)
        self.versions = Versions(store, shelf, self.checks, self.dictionary)
        self.training = Training(store, shelf, self.versions, self.dictionary)
        self.imports = Imports(store, self.documents, self.versions)
        self.exports = Exports(store, self.sentences, shelf)

    @classmethod
    def create(cls, path: Path, model: Path | Model | None = None) -> Self:
        """Without a model, the first import picks the starter for its script."""
        path = Path(path).resolve()
        with database.explained(explain, path):
            database.create(path)
        project = cls.open(path)
        try:
            if model is not None:
                project.versions.add_file(model)
        except BaseException:
            project._store.database.close()
            discard(path)
            raise
        return project

    @classmethod
    def open(cls, path: Path, recover: bool = True) -> Self:
        """Without `recover`, an interrupted import is left for the engine thread to see to."""
        store = Store(Path(path).resolve())
        try:
            with store.read() as connection:
                orphans = blobs.orphans(connection)
            for name in orphans:
                with store.write() as transaction:
                    blobs.drop(transaction.connection, name)
            project = cls(store)
            if recover:
                project.imports.recover()
        except BaseException:
            store.database.close()
            raise
        return project

    def check(self, progress: Progress | None = None) -> list[HanseamError]:
        """What is wrong with the project; nothing, if it is sound."""
        return inspection.problems(self._store, self._shelf, progress or Progress())

    @property
    def closed(self) -> bool:
        return self._store.database.closed

    def prepare_to_close(self) -> None:
        """Leave any tidying after a cancelled import to the next opening."""
        self._store.closing.set()

    def close(self) -> None:
        """Every action is already on the disk, so nothing that fails here loses work."""
        if self.closed:
            return
        self.prepare_to_close()
        try:
            for step in (self.state.flush, self.survey.save, self.backups.make_on_closing):
                try:
                    step()
                except HanseamError as error:
                    _log.warning("While closing: %s", error)
        finally:
            self._store.database.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()
