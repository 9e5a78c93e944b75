"""Backups: when they are made, and how one takes the place of a damaged project."""

from __future__ import annotations

import threading
import time
from pathlib import Path

from engine.errors import ProjectError
from engine.progress import Progress
from engine.project.faults import DamagedProject, explain
from engine.project.store import Store
from engine.project.values import Topic
from storage import backups
from storage.database import explained

__all__ = ["Backups", "DamagedProject", "list_backups", "restore_backup"]

INTERVAL = 10 * 60  # seconds
# Copying a larger file would hold up closing; it is backed up only when a backup is due.
_COPIED_AT_ONCE = 64 << 20
_WORK = (Topic.HISTORY, Topic.DOCUMENTS, Topic.VERSIONS)


def list_backups(project: Path) -> list[Path]:
    """Newest first."""
    return backups.listed(project.resolve())


def restore_backup(project: Path, backup: Path | None = None) -> Path | None:
    """Put a backup, by default the latest, in the project's place.

    Returns the name under which the replaced file is kept beside it.
    """
    project = project.resolve()
    backup = backup or next(iter(backups.listed(project)), None)
    if backup is None:
        raise ProjectError("This computer has no backup of “{path}”.", path=project)
    with explained(explain, project):
        return backups.restore(project, backup)


class Backups:
    def __init__(self, store: Store) -> None:
        self._store = store
        self._copying = threading.Lock()
        age = backups.age(store.path)
        self._made = time.monotonic() - age
        self._copied = 0
        # A project that came from elsewhere deserves a backup before any work is done in it.
        if age == float("inf") and store.one("documents", 1):
            self._copied = -1

    def _work(self) -> int:
        return sum(map(self._store.feed.revision, _WORK))

    def due(self) -> bool:
        return self._work() != self._copied and time.monotonic() - self._made > INTERVAL

    def make_on_closing(self) -> None:
        small = self._store.database.size() < _COPIED_AT_ONCE
        if self.due() or (small and self._work() != self._copied):
            self.make()

    def make(self, progress: Progress | None = None) -> Path:
        work = self._work()
        # Set first, so that a backup that fails is not tried again at once.
        self._made = time.monotonic()
        with self._copying, self._store.read() as connection:
            report = (progress or Progress()).report
            path = backups.make(connection, self._store.path, report=report)
        self._copied = work
        return path
