"""The open file that all parts of a project share, and its transactions."""

from __future__ import annotations

import threading
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from enum import StrEnum
from pathlib import Path
from typing import TypeVar

from engine.project.faults import explain
from engine.project.feed import Feed
from engine.project.values import Change, Topic
from storage import blobs, journal, rows
from storage.database import Database
from storage.faults import Fault, StorageError
from storage.rows import Connection, Key, Record

Term = TypeVar("Term", bound=StrEnum)

_TOPICS = {
    "documents": {Topic.DOCUMENTS, Topic.SENTENCES},
    "sentences": {Topic.SENTENCES},
    "decisions": {Topic.DECISIONS},
    "checks": {Topic.CHECKS},
    "entries": {Topic.DICTIONARY, Topic.MODEL},
    "dismissals": {Topic.DISMISSALS},
    "opinions": {Topic.OPINIONS},
    "settings": {Topic.VERSIONS, Topic.MODEL},  # the active version is the only undoable setting
}


def sentences_among(touched: journal.Touched) -> frozenset[int]:
    tables = ("sentences", "decisions", "checks")
    return frozenset(int(key) for table in tables for key in touched.get(table, ()))


@dataclass(slots=True)
class Transaction:
    """What is being written, and what listeners will be told once it is committed."""

    connection: Connection
    topics: set[Topic] = field(default_factory=set)
    sentence_ids: set[int] = field(default_factory=set)
    confirmations: int = 0
    action: journal.Action | None = None

    def note(self, touched: journal.Touched) -> None:
        for table in touched:
            self.topics |= {*_TOPICS[table], Topic.HISTORY}
        self.sentence_ids |= sentences_among(touched)


class Store:
    def __init__(self, path: Path) -> None:
        self.path = path
        self.database = Database(path, explain)
        self.read = self.database.read
        self.feed = Feed()
        self.closing = threading.Event()
        # Settings that change too often to deserve a commit each; they ride on the next one.
        self.unsaved: dict[str, object] = {}
        self._transaction: Transaction | None = None

    @contextmanager
    def write(self, *topics: Topic) -> Iterator[Transaction]:
        """A transaction that is no undo step. An inner one joins the outer."""
        if self.database.writing and self._transaction:
            self._transaction.topics.update(topics)
            yield self._transaction
            return
        with self.database.write_lock:
            saving = self.unsaved.copy()
            with self.database.write() as connection:
                self._transaction = transaction = Transaction(connection, set(topics))
                try:
                    yield transaction
                finally:
                    self._transaction = None
                settings = [{"key": key, "value": value} for key, value in saving.items()]
                rows.put(connection, "settings", settings)
            for key, value in saving.items():
                if self.unsaved.get(key) is value:
                    self.unsaved.pop(key, None)
            if transaction.action:
                transaction.note(transaction.action.touched)
            change = Change(
                frozenset(transaction.topics),
                frozenset(transaction.sentence_ids),
                transaction.confirmations,
            )
            self.feed.count(change)
        if change.topics:
            self.feed.tell(change)

    @contextmanager
    def action(self, label: str) -> Iterator[journal.Action]:
        """A transaction that is one undo step. An inner one joins the outer, under its label."""
        with self.write() as transaction:
            transaction.action = transaction.action or journal.Action(transaction.connection, label)
            yield transaction.action

    @property
    def steps(self) -> int:
        """Rises with every action, undo and redo."""
        return self.feed.revision(Topic.HISTORY)

    def every(self, table: str, **equal: object) -> list[Record]:
        with self.read() as connection:
            return rows.every(connection, table, **equal)

    def one(self, table: str, key: Key) -> Record | None:
        with self.read() as connection:
            return rows.one(connection, table, key)

    def blob(self, name: str) -> bytes:
        with self.read() as connection:
            return blobs.fetch(connection, name)

    def text(self, name: str) -> str:
        try:
            return self.blob(name).decode()
        except UnicodeDecodeError as error:
            raise self.damaged("a document's text is unreadable") from error

    def add_blob(self, data: bytes) -> str:
        return blobs.store(self.database, data)

    def term(self, kind: type[Term], stored: str) -> Term:
        try:
            return kind(stored)
        except ValueError as error:
            raise self.damaged(str(error)) from error

    def damaged(self, detail: str) -> Exception:
        return explain(StorageError(Fault.DAMAGED, detail), self.path)
