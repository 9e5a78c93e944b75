"""SQLite connections, set up for durability and for files from strangers."""

from __future__ import annotations

import json
import os
import sqlite3
from functools import partial
from pathlib import Path

from sqlalchemy import Engine, NullPool, create_engine

from storage.faults import Fault, StorageError

_PRAGMAS = (
    "trusted_schema = OFF",
    "cell_size_check = ON",
    "synchronous = FULL",
    "fullfsync = ON",
    # Every commit goes on into the main file, which is thus whole even if it is moved or copied
    # without its log after a crash.
    "wal_autocheckpoint = 1",
    "journal_size_limit = 4194304",
    "temp_store = MEMORY",
)
_SECONDS_TO_WAIT_FOR_A_LOCK = 0.5


def connect(path: Path) -> sqlite3.Connection:
    """Connect to a file that exists. Transactions are begun explicitly."""
    # An empty authority keeps the server of a Windows network path in the path.
    address = path.as_uri().replace("file://", "file:////", path.drive.startswith("\\\\"))
    connection = sqlite3.connect(
        f"{address}?mode=rw",
        uri=True,
        timeout=_SECONDS_TO_WAIT_FOR_A_LOCK,
        isolation_level=None,
        check_same_thread=False,
    )
    try:
        for pragma in _PRAGMAS:
            connection.execute(f"PRAGMA {pragma}")
    except BaseException as error:
        connection.close()
        if isinstance(error, UnicodeDecodeError):
            # SQLite's complaint about a damaged schema quotes the damaged bytes.
            raise StorageError(Fault.DAMAGED, "unreadable schema") from error
        raise
    return connection


def engine_for(path: Path) -> Engine:
    return create_engine(
        "sqlite://",
        creator=partial(connect, path),
        poolclass=NullPool,
        json_serializer=json.JSONEncoder(separators=(",", ":"), default=str).encode,
        json_deserializer=_decode,
    )


def _decode(text: str) -> object:
    try:
        return json.loads(text) if isinstance(text, str) else text
    except (ValueError, RecursionError) as error:
        raise StorageError(Fault.DAMAGED, "unreadable value") from error


def side_files(path: Path) -> list[Path]:
    """The files that SQLite keeps beside an open database."""
    return [path.with_name(path.name + ending) for ending in ("-wal", "-shm", "-journal")]


def discard(path: Path) -> None:
    for file in (path, *side_files(path)):
        file.unlink(missing_ok=True)


def put_in_place(finished: Path, path: Path) -> None:
    """Rename durably. A log left by an earlier file of that name would corrupt the new one."""
    for file in side_files(path):
        file.unlink(missing_ok=True)
    with finished.open("r+b") as written:
        os.fsync(written.fileno())
    finished.replace(path)
    if os.name == "posix":
        folder = os.open(path.parent, os.O_RDONLY)
        try:
            os.fsync(folder)
        except OSError:
            pass  # Some network file systems cannot sync a folder.
        finally:
            os.close(folder)
