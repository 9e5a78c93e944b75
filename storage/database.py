"""An open project file: one writer at a time, and readers that never wait for it."""

from __future__ import annotations

import os
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from sqlalchemy import Connection
from sqlalchemy.exc import DBAPIError

from storage import backups, schema
from storage.connections import discard, engine_for, put_in_place, side_files
from storage.faults import Fault, StorageError, of_system, recognise

Explain = Callable[[StorageError, Path], Exception]

_READERS = 4
# Larger files are checked when they are backed up, so that opening takes the same time for all.
_CHECKED_ON_OPENING = 48 << 20


@contextmanager
def explained(explain: Explain, path: Path) -> Iterator[None]:
    """Raise the caller's own kind of error for every fault of the file or the disk."""
    try:
        yield
    except Exception as error:
        if fault := recognise(error):
            raise explain(fault, path) from error
        raise


def create(path: Path) -> None:
    """Make an empty project. It appears whole or not at all."""
    draft = path.with_name(f".{os.getpid()}-{threading.get_ident()}.hanseam-draft")
    try:
        if path.exists():
            raise StorageError(Fault.EXISTS)
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            draft.write_bytes(b"")
            with engine_for(draft).connect() as connection:
                connection.exec_driver_sql("BEGIN")
                schema.upgrade(connection)
                connection.commit()
            put_in_place(draft, path)
        finally:
            discard(draft)
    except OSError as error:
        raise of_system(error) from error
    backups.set_aside(path)


class Database:
    def __init__(self, path: Path, explain: Explain) -> None:
        self.path = path
        self._explain = explain
        self._engine = engine_for(path)
        self.write_lock = threading.RLock()
        self._writing_thread: int | None = None
        self._returned = threading.Condition()
        self._idle: list[Connection] = []
        self._lent = 0
        self._closed = False
        with explained(explain, path):
            self._identity = self._look_before_opening()
            self._writer = self._engine.connect()
            try:
                self._prepare()
            except BaseException:
                self._close_connections()
                raise

    def _look_before_opening(self) -> os.stat_result:
        try:
            if not self.path.is_file():
                raise StorageError(Fault.NO_PROJECT if self.path.exists() else Fault.MISSING)
            if not (os.access(self.path, os.W_OK) and os.access(self.path.parent, os.W_OK)):
                raise StorageError(Fault.READ_ONLY)
            return self.path.stat()
        except OSError as error:
            raise of_system(error) from error

    def _prepare(self) -> None:
        run = self._writer.exec_driver_sql
        found = schema.format_of(self._writer)
        run("PRAGMA journal_mode = WAL").all()
        self._claim()
        small = self._identity.st_size < _CHECKED_ON_OPENING
        if small:
            verdict = run("PRAGMA quick_check(1)").scalar()
            if verdict != "ok":
                raise StorageError(Fault.DAMAGED, str(verdict))
        if found != schema.FORMATS[-1]:
            backups.make(self._writer, self.path, before_leaving=found)
            with self.write() as connection:
                schema.upgrade(connection)
        schema.require_tables(self._writer)
        if small and (tables := schema.mistyped(self._writer)):
            raise StorageError(Fault.DAMAGED, f"table {tables[0]}")
        run("PRAGMA foreign_keys = ON")
        # Opened now, so that reading goes on if the file is moved.
        for _ in range(_READERS):
            self._idle.append(self._engine.connect())
            self._idle[-1].exec_driver_sql("SELECT count(*) FROM settings").all()

    def _claim(self) -> None:
        """Fail if any other connection has the file open.

        In WAL mode each holds a shared lock for as long as it lives, so an exclusive lock can be
        had only when alone. Unlike a lock file, this follows renames and dies with the process.
        """
        for statement in (
            "SELECT count(*) FROM sqlite_master",
            "PRAGMA locking_mode = EXCLUSIVE",
            "BEGIN IMMEDIATE",
            "COMMIT",
            "PRAGMA locking_mode = NORMAL",
            "BEGIN IMMEDIATE",
            "COMMIT",
        ):
            self._writer.exec_driver_sql(statement).close()

    @property
    def writing(self) -> bool:
        """Whether the calling thread is inside `write`."""
        return self._writing_thread == threading.get_ident()

    @property
    def closed(self) -> bool:
        return self._closed

    @contextmanager
    def write(self) -> Iterator[Connection]:
        """A transaction that is on the disk when the block ends. An inner one joins the outer."""
        if self.writing:
            yield self._writer
            return
        with self.write_lock, explained(self._explain, self.path):
            if self._closed:
                raise StorageError(Fault.CLOSED)
            if self._moved():
                raise StorageError(Fault.MOVED)
            self._writing_thread = threading.get_ident()
            try:
                self._writer.exec_driver_sql("BEGIN IMMEDIATE")
                yield self._writer
                self._writer.exec_driver_sql("COMMIT")
            finally:
                self._writing_thread = None
                self._writer.rollback()

    @contextmanager
    def read(self) -> Iterator[Connection]:
        """A consistent view of what is committed, or of this thread's own transaction."""
        if self.writing:
            yield self._writer
            return
        with explained(self._explain, self.path), self._reader() as connection:
            try:
                connection.exec_driver_sql("BEGIN")
                yield connection
            finally:
                connection.rollback()

    @contextmanager
    def _reader(self) -> Iterator[Connection]:
        with self._returned:
            if self._closed:
                raise StorageError(Fault.CLOSED)
            if not self._idle and self._moved():
                raise StorageError(Fault.MOVED)
            connection = self._idle.pop() if self._idle else self._engine.connect()
            self._lent += 1
        try:
            yield connection
        finally:
            with self._returned:
                self._idle.append(connection)
                self._lent -= 1
                self._returned.notify_all()

    def size(self) -> int:
        """In bytes, wherever the file now is."""
        with self.read() as connection:
            run = connection.exec_driver_sql
            return int(run("PRAGMA page_count").scalar_one() * run("PRAGMA page_size").scalar_one())

    def _moved(self) -> bool:
        try:
            return not os.path.samestat(self._identity, self.path.stat())
        except OSError:
            return True

    def close(self) -> None:
        with self.write_lock:
            with self._returned:
                if self._closed:
                    return
                self._closed = True
                self._returned.wait_for(lambda: not self._lent, timeout=5)
            # SQLite does neither of these by itself for a file that was moved.
            with suppress(DBAPIError):
                self._writer.exec_driver_sql("PRAGMA wal_checkpoint(TRUNCATE)").all()
            self._close_connections()
            with suppress(OSError):
                log, index, _ = side_files(self.path)
                if not self.path.exists() and log.stat().st_size == 0:
                    log.unlink()
                    index.unlink()

    def _close_connections(self) -> None:
        for connection in (*self._idle, self._writer):
            connection.close()
        self._idle.clear()
