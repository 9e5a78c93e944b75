"""Finds the documents in folders."""

import os
import re
from collections.abc import Iterable, Iterator
from pathlib import Path

from engine.errors import InputError
from engine.formats.catalogue import DOCUMENT_SUFFIXES
from engine.formats.source import StrPath, missing, shown_name, unreadable
from engine.formats.values import Listing

# Hidden files, Office's lock files, and what macOS adds to an archive.
_CLUTTER = (".", "~$", "__MACOSX")


def files_in(paths: Iterable[StrPath]) -> Listing:
    """A file stands for itself; a folder for the documents in and below it, in reading order."""
    files: list[Path] = []
    skipped: list[Path] = []
    for path in map(Path, paths):
        if not path.exists():
            raise missing(path)
        if not path.is_dir():
            files.append(path)
            continue
        before = len(files)
        for file in sorted(_walk(path), key=_reading_order):
            suffix = Path(file.name.lower().removesuffix(".gz")).suffix
            is_document = suffix in DOCUMENT_SUFFIXES or not suffix
            (files if is_document and file.is_file() else skipped).append(file)
        if len(files) == before:
            raise InputError(
                "The folder {name} holds no documents. Choose one with text, Markdown, HTML, "
                "Word, PDF, CSV, Excel or JSON Lines files.",
                name=shown_name(str(path)),
            )
    return Listing(tuple(files), tuple(skipped))


def _walk(folder: Path) -> Iterator[Path]:
    def fail(error: OSError) -> None:
        raise unreadable(shown_name(str(error.filename)), error)

    for parent, folders, names in os.walk(folder, onerror=fail):
        folders[:] = [name for name in folders if not name.startswith(_CLUTTER)]
        yield from (Path(parent, name) for name in names if not name.startswith(_CLUTTER))


def _reading_order(path: Path) -> tuple[list[str], tuple[str, ...]]:
    """Chapter 2 comes before chapter 10."""
    padded = [re.sub(r"\d+", lambda run: run[0].zfill(20), part.casefold()) for part in path.parts]
    return padded, path.parts
