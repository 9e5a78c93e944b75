"""Rotating copies of a project, kept in the user's data folder so that it stays one file."""

from __future__ import annotations

import hashlib
import os
import shutil
import sqlite3
import time
from collections.abc import Callable
from contextlib import closing, suppress
from datetime import UTC, datetime
from pathlib import Path
from typing import cast

import platformdirs
from sqlalchemy import Connection

from storage.connections import connect, discard, put_in_place, side_files
from storage.faults import Fault, StorageError, of_system, recognise

RECENT = 3
DAYS = 3
VANISHED_DAYS = 90
_ADDRESS = "project.txt"
_PAGES_AT_A_TIME = 2048
_STEPS_BETWEEN_REPORTS = 200_000


def folder_of(project: Path) -> Path:
    root = os.environ.get("HANSEAM_BACKUPS")
    parent = Path(root) if root else platformdirs.user_data_path("hanseam", False) / "backups"
    place = hashlib.sha256(os.fsencode(project)).hexdigest()[:12]
    return parent.absolute() / f"{project.stem[:40]}-{place}"


def listed(project: Path) -> list[Path]:
    """The backups of a project, newest first."""
    return sorted(folder_of(project).glob("*.hanseam"), reverse=True)


def made(backup: Path) -> datetime:
    """In local time."""
    return datetime.fromtimestamp(backup.stat().st_mtime)


def age(project: Path) -> float:
    """Seconds since the latest backup."""
    try:
        return time.time() - listed(project)[0].stat().st_mtime
    except (IndexError, OSError):
        return float("inf")


def make(
    source: Connection,
    project: Path,
    before_leaving: str = "",
    report: Callable[[float], None] = lambda fraction: None,
) -> Path:
    """Copy the project and check the copy, so that a damaged one never displaces a sound one.

    A backup made before leaving a format is never rotated away. `report` may raise to stop.
    """
    folder = folder_of(project)
    stamp = datetime.now(UTC).strftime("%Y-%m-%d-%H%M%S-%f")
    path = folder / f"{stamp}{f'-format-{before_leaving}' if before_leaving else ''}.hanseam"
    draft = folder / "draft"
    driver = cast(sqlite3.Connection, source.connection.driver_connection)
    # A read begins the snapshot; without one, every commit would start the copy afresh.
    source.exec_driver_sql("SELECT count(*) FROM sqlite_master").all()
    try:
        folder.mkdir(parents=True, exist_ok=True)
        try:
            discard(draft)
            draft.write_bytes(b"")
            with closing(connect(draft)) as copy:
                driver.backup(
                    copy,
                    pages=_PAGES_AT_A_TIME,
                    progress=lambda _, left, total: report(0.5 * (1 - left / max(total, 1))),
                )
                _require_sound(copy, report)
            put_in_place(draft, path)
        finally:
            discard(draft)
        _rotate(project)
        (folder / _ADDRESS).write_bytes(os.fsencode(project))
    except (OSError, sqlite3.Error) as error:
        if (found := recognise(error)) and found.fault is Fault.DAMAGED:
            raise found from error
        raise StorageError(Fault.NO_BACKUP, str(error)) from error
    _forget_vanished(folder.parent)
    return path


def _require_sound(copy: sqlite3.Connection, report: Callable[[float], None]) -> None:
    copy.set_progress_handler(lambda: report(0.75), _STEPS_BETWEEN_REPORTS)
    try:
        (verdict,) = copy.execute("PRAGMA quick_check(1)").fetchone()
    finally:
        # SQLite swallows what its handler raises, and reports only an interruption.
        report(1.0)
    if verdict != "ok":
        raise StorageError(Fault.DAMAGED, verdict)


def _rotate(project: Path) -> None:
    """Keep the latest few, and the last of each of the latest few days of work."""
    routine = [path for path in listed(project) if "-format-" not in path.name]
    last_of_day = {path.name[: len("YYYY-MM-DD")]: path for path in reversed(routine)}
    kept = {*routine[:RECENT], *sorted(last_of_day.values())[-DAYS:]}
    for path in routine:
        if path not in kept:
            discard(path)


def _forget_vanished(root: Path) -> None:
    """Or every scratch project would leave its copies in the data folder for ever."""
    for address in list(root.glob(f"*/{_ADDRESS}")):
        with suppress(OSError, ValueError):
            if time.time() - address.stat().st_mtime > VANISHED_DAYS * 24 * 3600:
                project = Path(os.fsdecode(address.read_bytes()))
                if folder_of(project) == address.parent and not project.exists():
                    shutil.rmtree(address.parent)


def set_aside(project: Path) -> None:
    """Keep the backups of an earlier project at this path from being offered for a new one."""
    earlier = folder_of(project) / "earlier"
    with suppress(OSError):
        if found := listed(project):
            shutil.rmtree(earlier, ignore_errors=True)
            earlier.mkdir()
            for path in found:
                path.replace(earlier / path.name)


def restore(project: Path, backup: Path) -> Path | None:
    """Put a backup in the project's place. Returns the name under which the old file is kept."""
    draft = project.with_name(f".{os.getpid()}.hanseam-draft")
    kept = None
    try:
        _require_unused(project)
        try:
            shutil.copyfile(backup, draft)
            if project.exists():
                stamp = datetime.now().strftime("%Y%m%d-%H%M%S-%f")
                kept = project.with_name(f"{project.stem}.damaged-{stamp}{project.suffix}")
                project.replace(kept)
                for old, new in zip(side_files(project), side_files(kept), strict=True):
                    if old.exists():
                        old.replace(new)
            put_in_place(draft, project)
        finally:
            discard(draft)
    except OSError as error:
        raise of_system(error) from error
    return kept


def _require_unused(project: Path) -> None:
    try:
        with closing(connect(project)) as connection:
            connection.execute("PRAGMA locking_mode = EXCLUSIVE")
            connection.execute("BEGIN IMMEDIATE")
    except (sqlite3.Error, StorageError) as error:
        if (found := recognise(error)) and found.fault is Fault.IN_USE:
            raise found from error
