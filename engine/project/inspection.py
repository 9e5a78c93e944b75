"""Looks through a whole project for damage."""

from __future__ import annotations

from collections.abc import Iterator

from engine.errors import HanseamError
from engine.progress import Progress
from engine.project import reading
from engine.project.packing import fetch_gaps
from engine.project.shelf import Shelf
from engine.project.store import Store
from engine.text.lines import split_lines
from storage import sentences
from storage.rows import Record

_MOST_PROBLEMS = 50


def problems(store: Store, shelf: Shelf, progress: Progress) -> list[str]:
    found: list[str] = []
    for inspection, part in progress.each([_file, _documents, _versions]):
        try:
            for problem in inspection(store, shelf, part):
                found.append(problem)
                if len(found) >= _MOST_PROBLEMS:
                    return found
        except HanseamError as error:
            found.append(str(error))
    return found


def _file(store: Store, shelf: Shelf, progress: Progress) -> Iterator[str]:
    progress.report(0.0, "Checking the file")
    with store.read() as connection:
        found = sentences.structural_problems(connection)
    yield from found
    for row in store.every("opinions"):
        fetch_gaps(store, row["gaps_blob"])


def _documents(store: Store, shelf: Shelf, progress: Progress) -> Iterator[str]:
    progress.report(0.0, "Checking the text")
    for row, part in progress.each(store.every("documents", present=True, complete=True)):
        yield from _document(store, row, part)


def _document(store: Store, row: Record, progress: Progress) -> Iterator[str]:
    """Its sentences must be spans of its text that cover all but the whitespace, once."""
    lines = split_lines(store.text(row["text_blob"]))
    uncovered = sum(len("".join(line.split())) for line in lines)
    reached = (0, 0)
    for batch in reading.batches(store, reading.listing(store, document_id=row["id"]), progress):
        for sentence in batch:
            place = f"“{row['name']}”, line {sentence.line + 1}"
            line = lines[sentence.line] if 0 <= sentence.line < len(lines) else ""
            if not line.startswith(sentence.text, sentence.start):
                yield f"{place}: a sentence differs from the document's text."
            elif (sentence.line, sentence.start) < reached:
                yield f"{place}: two sentences overlap."
            if sentence.confirmed and not sentence.decided.complete:
                yield f"{place}: a confirmed sentence has an undecided gap."
            reached = sentence.line, sentence.start + len(sentence.text)
            uncovered -= len("".join(sentence.text.split()))
    if uncovered > 0:
        yield f"“{row['name']}”: {uncovered} characters belong to no sentence."


def _versions(store: Store, shelf: Shelf, progress: Progress) -> Iterator[str]:
    """Every stored piece passes its checksum, and the active version loads."""
    progress.report(0.0, "Checking the versions")
    rows = store.every("versions")
    for row, _ in progress.each(rows):
        store.blob(row["model_blob"])
        fetch_gaps(store, row["lessons_blob"])
        if not (row["whole"] or 0 < (row["parent"] or 0) < row["id"]):
            yield f"Version {row['id']} has lost its parent."
    if (active := shelf.active_id()) is not None:
        shelf.load(active)
    elif rows and not all(row["held_back"] for row in rows):
        yield "No version is active."
