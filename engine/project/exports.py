"""Writing a project's sentences as a corpus."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import BinaryIO

from engine.errors import InputError, ProjectError
from engine.formats import exporting
from engine.formats.values import ExportOptions, ExportReport, Record
from engine.progress import Progress
from engine.project.sentences import EVERYTHING, Sentences, cuts
from engine.project.shelf import Shelf
from engine.project.store import Store
from engine.project.survey import confidences
from engine.project.values import View
from engine.project.versions import refuse_to_overwrite
from engine.text.sentence import Sentence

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
        self._require_text()
        progress = (progress or Progress()).part(0.0, 1.0, "Exporting")
        return exporting.export(self._records(options, view, progress), path, options)

    def stream(
        self, stream: BinaryIO, options: ExportOptions = _PLAIN, view: View = EVERYTHING
    ) -> ExportReport:
        self._require_text()
        return exporting.export_to_stream(self._records(options, view, None), stream, options)

    def preview(
        self, options: ExportOptions = _PLAIN, view: View = EVERYTHING, lines: int = 12
    ) -> str:
        return exporting.preview(self._records(options, view, None), options, lines)

    def _require_text(self) -> None:
        documents = self._store.every("documents", present=True)
        if not documents:
            raise InputError("The project has no text to export. Import some first.")
        for document in documents:
            if not document["complete"]:
                raise ProjectError(
                    "“{name}” is still being imported. Export when that has finished.",
                    name=document["name"],
                )

    def _records(
        self, options: ExportOptions, view: View, progress: Progress | None
    ) -> Iterator[Record]:
        names = {row["id"]: row["name"] for row in self._store.every("documents")}
        model = None
        for batch in self._sentences.batches(view, progress):
            suggested: dict[int, tuple[Sentence, float]] = {}
            unconfirmed = [each for each in batch if not each.confirmed]
            if unconfirmed and options.status != "confirmed":
                # One model for the whole export, whatever is learned meanwhile.
                model = self._shelf.model() if model is None else model
                judgement = model.judge([each.decided for each in unconfirmed])
                found = zip(
                    cuts(unconfirmed, judgement), confidences(judgement).tolist(), strict=True
                )
                suggested = dict(zip((each.id for each in unconfirmed), found, strict=True))
            for sentence in batch:
                cut, confidence = suggested.get(sentence.id) or (sentence.decided, 1.0)
                yield Record(
                    cut,
                    tags=sentence.tags,
                    document=names.get(sentence.document_id, ""),
                    line=sentence.line,
                    confirmed=sentence.confirmed,
                    decided=None if sentence.confirmed else sentence.gaps,
                    confidence=confidence,
                    flagged=sentence.flagged,
                    note=sentence.note,
                )
