"""Remembers what a run on a cluster has finished, so that the next run need not do it again."""

from __future__ import annotations

import hashlib
import json
import shutil
from pathlib import Path

import platformdirs

from engine.formats.atomic import write_whole
from hanseam.bulk.cutting import Cut


def digest(*parts: bytes) -> str:
    return hashlib.sha256(b"".join(hashlib.sha256(part).digest() for part in parts)).hexdigest()


class Ledger:
    """Kept in the user's cache folder, to leave nothing but results in the output folder.

    Everything is filed under a digest of its input and settings, so nothing stale is ever reused.
    """

    def __init__(self, run: str, settings: str) -> None:
        folder = platformdirs.user_cache_path("hanseam") / "resume"
        self._batches, self._files = (
            folder / digest(run.encode("utf-8", "replace")),
            folder / "files",
        )
        self._settings = settings.encode("utf-8", "replace")
        for kept in (self._batches, self._files):
            kept.mkdir(parents=True, exist_ok=True, mode=0o700)

    def cut_of(self, lines: list[str]) -> Cut | None:
        try:
            confidences, _, spaced = self._batch(lines).read_bytes().partition(b"\n")
            return Cut(spaced, json.loads(confidences))
        except (OSError, ValueError):
            return None

    def keep(self, lines: list[str], cut: Cut) -> None:
        write_whole(self._batch(lines), json.dumps(cut.confidences).encode() + b"\n" + cut.spaced)

    def forget_batches(self) -> None:
        shutil.rmtree(self._batches, ignore_errors=True)

    def is_written(self, source: Path, target: Path) -> bool:
        try:
            return self._stamp_file(target).read_bytes() == self._stamp(source, target)
        except OSError:
            return False

    def note_written(self, source: Path, target: Path) -> None:
        write_whole(self._stamp_file(target), self._stamp(source, target))

    def _batch(self, lines: list[str]) -> Path:
        return self._batches / digest(self._settings, "\n".join([*lines, ""]).encode())

    def _stamp_file(self, target: Path) -> Path:
        return self._files / digest(bytes(target.resolve()))

    def _stamp(self, source: Path, target: Path) -> bytes:
        contents = []
        for file in (source, target):
            with file.open("rb") as stream:
                contents.append(hashlib.file_digest(stream, "sha256").digest())
        return digest(self._settings, bytes(source), *contents).encode()
