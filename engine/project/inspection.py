"""Looks through a whole project for damage. Findings are errors, so that they translate."""

from __future__ import annotations

from collections.abc import Iterator

from engine.errors import HanseamError, ProjectError
from engine.progress import Progress
from engine.project import reading
from engine.project.packing import fetch_gaps
from engine.project.shelf import Shelf
from engine.project.store import Store
from engine.text.lines import split_lines
from storage import schema, sentences
from storage.rows import Record

_MOST_PROBLEMS = 50


def problems(store: Store, shelf: Shelf, progress: Progress) -> list[HanseamError]:
    found: list[HanseamError] = []
    for inspection, part in progress.each([_file, _documents, _versions]):
        try:
            for problem in inspection(store, shelf, part):
                found.append(problem)
                if len(found) >= _MOST_PROBLEMS:
                    return found
        except HanseamError as error:
            found.append(error)
        # The later inspections rely on the file's structure.
        if found and inspection is _file:
            break
    return found


def _file(store: Store, shelf: Shelf, progress: Progress) -> Iterator[ProjectError]:
    progress.report(0.0, "Checking the file")
    with store.read() as connection:
        complaints = sentences.complaints(connection)
        mistyped, dangling = schema.mistyped(connection), sentences.dangling(connection)
    for complaint in complaints:
        yield ProjectError("The database reports: {complaint}", complaint=complaint)
    for table in mistyped:
        yield ProjectError("The table {table} holds a value of the wrong kind.", table=table)
    for table in sorted(dangling):
        yield ProjectError("The table {table} refers to rows that are missing.", table=table)
    for row in store.every("opinions"):
        fetch_gaps(store, row["gaps_blob"])


def _documents(store: Store, shelf: Shelf, progress: Progress) -> Iterator[ProjectError]:
    progress.report(0.0, "Checking the text")
    for row, part in progress.each(store.every("documents", present=True, complete=True)):
        yield from _document(store, row, part)


def _document(store: Store, row: Record, progress: Progress) -> Iterator[ProjectError]:
    """Its sentences must be spans of its text that cover all but the whitespace, once."""
    lines = split_lines(store.text(row["text_blob"]))
    uncovered = sum(len("".join(line.split())) for line in lines)
    reached = (0, 0)
    for batch in reading.batches(store, reading.listing(store, document_id=row["id"]), progress):
        for sentence in batch:
            place = {"name": row["name"], "line": sentence.line + 1}
            line = lines[sentence.line] if 0 <= sentence.line < len(lines) else ""
            if not line.startswith(sentence.text, sentence.start):
                yield ProjectError(
                    "“{name}”, line {line}: a sentence differs from the document's text.", **place
                )
            elif (sentence.line, sentence.start) < reached:
                yield ProjectError("“{name}”, line {line}: two sentences overlap.", **place)
            if sentence.confirmed and not sentence.decided.complete:
                yield ProjectError(
                    "“{name}”, line {line}: a confirmed sentence has an undecided gap.", **place
                )
            reached = sentence.line, sentence.start + len(sentence.text)
            uncovered -= len("".join(sentence.text.split()))
    if uncovered > 0:
        yield ProjectError(
            "“{name}”: {count} characters belong to no sentence.", name=row["name"], count=uncovered
        )


def _versions(store: Store, shelf: Shelf, progress: Progress) -> Iterator[ProjectError]:
    """Every stored piece passes its checksum, and the active version loads."""
    progress.report(0.0, "Checking the versions")
    for row, _ in progress.each(store.every("versions")):
        store.blob(row["model_blob"])
        fetch_gaps(store, row["lessons_blob"])
        if not (row["whole"] or 0 < (row["parent"] or 0) < row["id"]):
            yield ProjectError("Version {number} has lost its parent.", number=row["id"])
    if (active := shelf.active_id()) is not None:
        shelf.load(active)
