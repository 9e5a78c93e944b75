"""Bringing text into a project.

A document's whole text is stored first, and its sentences follow in batches, so that review can
start at once. An import that stops early is therefore either erased or, if somebody has already
worked on the document, finished from the stored text.
"""

from __future__ import annotations

import threading
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field, replace
from itertools import islice
from pathlib import Path

from engine import formats
from engine.errors import HanseamError, InputError
from engine.formats.values import Corpus, RawText, ReadOptions
from engine.progress import Progress
from engine.project.documents import Documents, storable
from engine.project.edits import decision_row, sentence_row
from engine.project.layout import STRETCH, corpus_layout, raw_sentences
from engine.project.store import Store
from engine.project.values import Imported, Role, StoredSentence, Topic
from engine.project.versions import Versions, refuse_to_overwrite
from storage import blobs, journal, rows, sentences

_BATCH = 500
_SECONDS_BETWEEN_ANNOUNCEMENTS = 2.0
_DETECT = ReadOptions()


@dataclass(slots=True)
class _Import:
    role: Role
    allow_duplicates: bool
    seen: dict[str, str]  # the name of the document with each fingerprint
    ids: list[int] = field(default_factory=list)
    hidden: list[int] = field(default_factory=list)
    duplicates: list[tuple[str, str]] = field(default_factory=list)
    skipped: list[tuple[str, InputError]] = field(default_factory=list)
    notes: list[InputError] = field(default_factory=list)
    wrapped: list[str] = field(default_factory=list)


class Imports:
    def __init__(self, store: Store, documents: Documents, versions: Versions) -> None:
        self._store = store
        self._documents = documents
        self._versions = versions
        self._lock = threading.RLock()
        self._announced = 0.0

    def files(
        self,
        paths: Iterable[Path],
        role: Role = Role.DOMAIN,
        *,
        segmented: bool | None = False,
        options: ReadOptions = _DETECT,
        allow_duplicates: bool = False,
        progress: Progress | None = None,
    ) -> Imported:
        """Import files and folders as one undo step. `segmented=None` tells it from each file.

        A named file that cannot be read fails the whole import; one in a folder is left out.
        """
        progress, named = progress or Progress(), [Path(path) for path in paths]
        listing = formats.files_in(named)
        segmented = True if role in (Role.BASE, Role.TEST) else segmented
        with self._importing(role, allow_duplicates) as run:
            for path, part in progress.each(listing.files):
                try:
                    refuse_to_overwrite(self._store.path, path)
                    reading = part.part(0.0, 0.15, "Reading the file")
                    content = _read(path, segmented, options, reading)
                    self._add(run, content, str(path.absolute()), part.part(0.15, 1.0, "Importing"))
                    if isinstance(content, RawText) and content.hard_wrapped and not options.rejoin:
                        run.wrapped.append(storable(content.name))
                except InputError as error:
                    if path in named:
                        raise
                    run.skipped.append((storable(str(path)), error))
            if run.skipped and not (run.ids or run.duplicates):
                raise run.skipped[0][1]
        if listing.skipped:
            run.notes.append(
                InputError(
                    "Files that are no known kind of document were left out: {count}, such as "
                    "“{name}”.",
                    count=len(listing.skipped),
                    name=storable(listing.skipped[0].name),
                )
            )
        return self._report(run)

    def text(
        self,
        text: str,
        name: str,
        role: Role = Role.DOMAIN,
        *,
        options: ReadOptions = _DETECT,
        allow_duplicates: bool = False,
        progress: Progress | None = None,
    ) -> Imported:
        """Import pasted text."""
        content = formats.raw_from_text(name, text, options)
        with self._importing(role, allow_duplicates) as run:
            self._add(run, content, "", (progress or Progress()).part(0.0, 1.0, "Importing"))
        return self._report(run)

    def unfinished(self) -> bool:
        return bool(self._store.every("documents", complete=False))

    def recover(self, progress: Progress | None = None) -> None:
        """Erase or finish what a failed, cancelled or killed import has left."""
        with self._lock:
            if not self.unfinished():
                return
            # One transaction, so that no decision can come between the test and the hiding.
            with self._store.write(Topic.DOCUMENTS, Topic.SENTENCES) as transaction:
                left = self._store.every("documents", complete=False)
                kept = journal.documents_worked_on(transaction.connection)
                for row in left:
                    if row["id"] not in kept:
                        rows.update(transaction.connection, "documents", row["id"], present=False)
            for row, part in (progress or Progress()).each(left):
                if row["id"] in kept:
                    self._finish(row["id"], row["text_blob"], part)
                else:
                    self._erase(row["id"], row["text_blob"])

    @contextmanager
    def _importing(self, role: Role, allow_duplicates: bool) -> Iterator[_Import]:
        with self._lock:
            self.recover()
            since = self._store.steps
            # The gold standard of a text that is under review is no duplicate of it.
            same_role = self._store.every("documents", role=Role(role), present=True)
            run = _Import(role, allow_duplicates, {row["digest"]: row["name"] for row in same_role})
            self._announced = 0.0
            try:
                yield run
                if run.ids:
                    self._complete(run, since)
            except BaseException:
                # If the disk is what failed, the next opening does this.
                with suppress(HanseamError):
                    self.recover()
                raise
        if run.ids and role == Role.DOMAIN:
            self._versions.ensure()

    def _complete(self, run: _Import, since: int) -> None:
        with self._store.write(Topic.DOCUMENTS, Topic.SENTENCES) as transaction:
            for document_id in run.ids:
                rows.update(transaction.connection, "documents", document_id, complete=True)
            for document_id in run.hidden:
                rows.update(transaction.connection, "documents", document_id, present=True)
                transaction.topics.add(Topic.DECISIONS)
            # After an edit made meanwhile, undo must take back that edit, not the import.
            if self._store.steps == since:
                with self._store.action("Import") as action:
                    appeared = [(key, {"present": False}, {"present": True}) for key in run.ids]
                    action.record("documents", appeared)

    def _report(self, run: _Import) -> Imported:
        ids = set(run.ids)
        documents = tuple(each for each in self._documents.all() if each.id in ids)
        return Imported(
            documents,
            duplicates=tuple(run.duplicates),
            skipped=tuple(run.skipped),
            notes=tuple(run.notes),
            wrapped=tuple(run.wrapped),
        )

    def _add(
        self, run: _Import, content: RawText | Corpus, source: str, progress: Progress
    ) -> None:
        name, digest = storable(content.name), content.fingerprint
        if digest in run.seen and not run.allow_duplicates:
            run.duplicates.append((name, run.seen[digest]))
            return
        if isinstance(content, Corpus):
            text, decided = corpus_layout(content.records, progress)
        else:
            text, decided = content.text, None
        row = {
            "text_blob": self._store.add_blob(_encoded(name, text)),
            "name": self._documents.free_name(name),
            "role": run.role,
            "source": storable(source),
            "encoding": content.encoding or "",
            "format": content.format,
            "digest": digest,
            "characters": len(text),
            "imported": time.time(),
            # A corpus's decisions are not in its text, so it could not be finished after a crash.
            "present": decided is None,
            "complete": False,
        }
        with self._store.write() as transaction:
            document_id = rows.add(transaction.connection, "documents", row)
        run.seen[digest] = str(row["name"])
        run.ids.append(document_id)
        run.notes += content.notes
        if decided is None:
            self._add_raw(document_id, text, progress, lambda: False)
        else:
            run.hidden.append(document_id)
            self._add_decided(document_id, decided, progress)

    def _add_raw(
        self, document_id: int, text: str, progress: Progress, stop: Callable[[], bool]
    ) -> bool:
        """Add the sentences that are not there yet. False if it was stopped."""
        with self._store.read() as connection:
            reached = sentences.imported_until(connection, document_id)
        shared = {"document_id": document_id, "present": True, "tags": None}
        remaining = (
            {**shared, "line": line, "start": start, "text": sentence}
            for line, start, sentence in raw_sentences(text, progress)
            if (line, start) >= reached
        )
        while batch := list(islice(remaining, _BATCH)):
            if stop():
                return False
            with self._store.write(*self._news()) as transaction:
                sentences.append(transaction.connection, batch)
        return True

    def _news(self) -> tuple[Topic, ...]:
        """Listeners rebuild their lists when told, so they are not told of every batch."""
        if time.monotonic() - self._announced < _SECONDS_BETWEEN_ANNOUNCEMENTS:
            return ()
        self._announced = time.monotonic()
        return Topic.DOCUMENTS, Topic.SENTENCES

    def _add_decided(
        self, document_id: int, decided: Sequence[StoredSentence], progress: Progress
    ) -> None:
        for start in range(0, len(decided), _BATCH):
            progress.report(start / len(decided))
            batch = [
                replace(each, document_id=document_id) for each in decided[start : start + _BATCH]
            ]
            new, decisions = list(map(sentence_row, batch)), list(map(decision_row, batch))
            with self._store.write() as transaction:
                numbered = zip(
                    sentences.append(transaction.connection, new), decisions, strict=True
                )
                found = [{**row, "sentence_id": key} for key, row in numbered if row]
                rows.put(transaction.connection, "decisions", found)

    def _finish(self, document_id: int, blob: str, progress: Progress) -> None:
        text = self._store.text(blob)
        if self._add_raw(document_id, text, progress, self._store.closing.is_set):
            with self._store.write(Topic.DOCUMENTS, Topic.SENTENCES) as transaction:
                rows.update(transaction.connection, "documents", document_id, complete=True)

    def _erase(self, document_id: int, blob: str) -> None:
        while not self._store.closing.is_set():
            with self._store.write() as transaction:
                if not sentences.erase_some(transaction.connection, document_id, 2 * _BATCH):
                    rows.delete(transaction.connection, "documents", [document_id])
                    blobs.drop(transaction.connection, blob)
                    return
            # A lock is not fair: without a pause this loop would keep it from the user's edits.
            time.sleep(0.001)


def _read(
    path: Path, segmented: bool | None, options: ReadOptions, progress: Progress
) -> RawText | Corpus:
    if segmented is None:
        only_segmented = options.format in formats.FORMATS.keys() - formats.RAW_FORMATS.keys()
        segmented = only_segmented or formats.segmented_format(path, options) is not None
    read = formats.read_segmented if segmented else formats.read_raw
    return read(path, options, progress)


def _encoded(name: str, text: str) -> bytes:
    if not text or text.isspace():
        raise InputError("“{name}” holds no text.", name=name)
    pieces: list[bytes] = []
    try:
        for start in range(0, len(text), STRETCH):
            pieces.append(text[start : start + STRETCH].encode())
    except UnicodeEncodeError as error:
        raise InputError(
            "Line {line} of “{name}” holds half of a character (a lone surrogate). Remove it and "
            "import again.",
            line=text.count("\n", 0, start + error.start) + 1,
            name=name,
        ) from error
    return b"".join(pieces)
