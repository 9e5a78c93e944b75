"""Writes files whole or not at all."""

from __future__ import annotations

import errno
import os
import secrets
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from types import TracebackType
from typing import BinaryIO

from engine.errors import InputError
from engine.formats.source import StrPath, shown_name


class Staging:
    """Files that take their names together, once every one of them is safely on disk."""

    def __init__(self) -> None:
        self._staged: list[tuple[Path, Path]] = []
        self._new_folders: list[Path] = []

    def __enter__(self) -> Staging:
        return self

    def __exit__(
        self,
        kind: type[BaseException] | None,
        error: BaseException | None,
        traceback: TracebackType | None,
    ) -> None:
        try:
            if error is None:
                for draft, target in self._staged:
                    with _writing(target):
                        draft.replace(target)
                self._staged, self._new_folders = [], []
        finally:
            for draft, _ in self._staged:
                with suppress(OSError):
                    draft.unlink()
            for folder in reversed(self._new_folders):
                with suppress(OSError):
                    folder.rmdir()

    def folder(self, path: Path) -> None:
        """Make a folder, which goes again if the files fail."""
        if not path.is_dir():
            with _writing(path):
                path.mkdir()
            self._new_folders.append(path)

    @contextmanager
    def file(self, path: StrPath) -> Iterator[BinaryIO]:
        target = check_target(path)
        with _writing(target):
            if target.exists() and not target.is_file():
                # A pipe or a device cannot be replaced.
                with target.open("wb") as stream:
                    yield stream
                return
            target = target.resolve()
            draft = target.with_name(f".hanseam-{secrets.token_hex(6)}.part")
            with draft.open("xb") as stream:
                self._staged.append((draft, target))
                yield stream
                stream.flush()
                os.fsync(stream.fileno())
            with suppress(OSError):
                shutil.copymode(target, draft)


@contextmanager
def whole_file(path: StrPath) -> Iterator[BinaryIO]:
    with Staging() as staging, staging.file(path) as stream:
        yield stream


def write_whole(path: StrPath, data: bytes) -> None:
    with whole_file(path) as stream:
        stream.write(data)


def check_target(path: StrPath) -> Path:
    """Refuse a place that cannot be written, before any long work is done for it."""
    target = Path(path)
    with _writing(target):
        if target.is_dir():
            raise InputError(
                "{name} is a folder. Give the name of a file.", name=shown_name(str(target))
            )
        if not target.parent.is_dir():
            raise FileNotFoundError
        if not os.access(target if target.exists() else target.parent, os.W_OK):
            raise PermissionError(errno.EACCES, os.strerror(errno.EACCES))
        if target.is_file() and _is_project(target):
            raise InputError(
                "{name} is a project, and would be overwritten. Choose another name.",
                name=shown_name(str(target)),
            )
    return target


def _is_project(file: Path) -> bool:
    # Judged by name: opening and closing a database would release SQLite's locks on it.
    return file.resolve().suffix.lower() == ".hanseam"


@contextmanager
def _writing(target: Path) -> Iterator[None]:
    name = shown_name(str(target))
    try:
        yield
    except BrokenPipeError:
        raise
    except FileNotFoundError as error:
        raise InputError(
            "{name} cannot be written: its folder does not exist. Make it, or choose another.",
            name=name,
        ) from error
    except OSError as error:
        if error.errno == errno.ENOSPC:
            raise InputError(
                "{name} cannot be written: the disk is full. Free some space and try again.",
                name=name,
            ) from error
        raise InputError(
            "{name} cannot be written: {reason}. Close it in other programs, or choose another "
            "place.",
            name=name,
            reason=error.strerror or str(error),
        ) from error
