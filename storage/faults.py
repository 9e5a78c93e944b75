"""What can go wrong with a project file. The layer above words it for the user."""

from __future__ import annotations

import errno
import sqlite3
from enum import Enum, auto


class Fault(Enum):
    MISSING = auto()
    EXISTS = auto()
    NO_PROJECT = auto()
    FOREIGN_CODE = auto()
    NEWER = auto()
    DAMAGED = auto()
    IN_USE = auto()
    READ_ONLY = auto()
    DISK_FULL = auto()
    DISK_FAILED = auto()
    NO_BACKUP = auto()
    MOVED = auto()
    CLOSED = auto()


class StorageError(Exception):
    def __init__(self, fault: Fault, detail: str = "") -> None:
        super().__init__(f"{fault.name} {detail}")
        self.fault = fault
        self.detail = detail


_SQLITE_FAULTS = {
    sqlite3.SQLITE_BUSY: Fault.IN_USE,
    sqlite3.SQLITE_LOCKED: Fault.IN_USE,
    sqlite3.SQLITE_READONLY: Fault.READ_ONLY,
    sqlite3.SQLITE_PERM: Fault.READ_ONLY,
    sqlite3.SQLITE_CANTOPEN: Fault.READ_ONLY,
    sqlite3.SQLITE_FULL: Fault.DISK_FULL,
    sqlite3.SQLITE_IOERR: Fault.DISK_FAILED,
    sqlite3.SQLITE_CORRUPT: Fault.DAMAGED,
    sqlite3.SQLITE_NOTADB: Fault.NO_PROJECT,
}
_SYSTEM_FAULTS: dict[int | None, Fault] = {
    errno.EACCES: Fault.READ_ONLY,
    errno.EPERM: Fault.READ_ONLY,
    errno.EROFS: Fault.READ_ONLY,
    errno.ENOSPC: Fault.DISK_FULL,
    errno.EDQUOT: Fault.DISK_FULL,
}


def recognise(error: BaseException) -> StorageError | None:
    """The fault behind an error of SQLite's, or None if it is a mistake in the program."""
    if isinstance(error, StorageError):
        return error
    cause = getattr(error, "orig", error)
    if isinstance(cause, sqlite3.OperationalError) and "decode to UTF-8" in str(cause):
        return StorageError(Fault.DAMAGED, "unreadable text")
    # The low byte of an extended result code is its primary code.
    fault = _SQLITE_FAULTS.get(getattr(cause, "sqlite_errorcode", 0) & 0xFF)
    return StorageError(fault, str(cause)) if fault else None


def of_system(error: OSError) -> StorageError:
    return StorageError(
        _SYSTEM_FAULTS.get(error.errno, Fault.DISK_FAILED), error.strerror or str(error)
    )
