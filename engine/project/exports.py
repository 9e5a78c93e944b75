"""Writing a project's sentences as a corpus."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

from engine import formats
from engine.errors import ProjectError
from engine.formats.values import ExportOptions, ExportReport, Record
from engine.progress import Progress
from engine.project.sentences import EVERYTHING, Sentences
from engine.project.shelf import Shelf
from engine.project.store import Store
from engine.project.values import View
from engine.project.versions import refuse_to_overwrite

_PLAIN = ExportOptions()


class Exports:
    """`view` chooses the documents; `options` filters and splits their sentences."""

    def __init__(self, store: Store, sentences: Sentences, shelf: Shelf) -> None:
        self._store = store
        self._sentences = sentences
        self._shelf = shelf

    def write(
        self,
        path: Path,
        options: ExportOptions = _PLAIN,
        view: View = EVERYTHING,
        progress: Progress | None = None,
    ) -> ExportReport:
        """Write the corpus whole or not at all, and say how many of each kind went in."""
        refuse_to_overwrite(self._store.path, path)
        if unfinished := self._store.every("documents", present=True, complete=False):
            raise ProjectError(
                "“{name}” is still being imported. Export when that has finished.",
                name=unfinished[0]["name"],
            )
        progress = (progress or Progress()).part(0.0, 1.0, "Exporting")
        return formats.export(self._records(options, view, progress), path, options)

    def preview(
        self, options: ExportOptions = _PLAIN, view: View = EVERYTHING, lines: int = 12
    ) -> str:
        return formats.preview(self._records(options, view, None), options, lines)

    def _records(
        self, options: ExportOptions, view: View, progress: Progress | None
    ) -> Iterator[Record]:
        names = {row["id"]: row["name"] for row in self._store.every("documents")}
        model = None
        for batch in self._sentences.batches(view, progress):
            suggested = {}
            if options.status != "confirmed":
                unconfirmed = [each for each in batch if not each.confirmed]
                # One model for the whole export, whatever is learned meanwhile.
                if unconfirmed and model is None:
                    model = self._shelf.model()
                suggested = {each.id: each for each in self._sentences.judge(unconfirmed, model)}
            for sentence in batch:
                judged = suggested.get(sentence.id)
                yield Record(
                    judged.cut if judged else sentence.decided,
                    tags=sentence.tags,
                    document=names.get(sentence.document_id, ""),
                    line=sentence.line,
                    confirmed=sentence.confirmed,
                    decided=None if sentence.confirmed else sentence.gaps,
                    confidence=judged.confidence if judged else 1.0,
                    flagged=sentence.flagged,
                    note=sentence.note,
                )
