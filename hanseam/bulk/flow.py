"""Files in, batches through, files out."""

from __future__ import annotations

import io
import sys
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import AbstractContextManager, nullcontext
from pathlib import Path
from typing import BinaryIO, cast

from engine.errors import InputError
from engine.formats import FORMATS, ReadOptions, Record
from engine.formats.exporting import write
from engine.formats.raw import line_batches
from engine.formats.source import Source, opened, shown_name
from engine.text.sentence import Sentence
from hanseam.bulk.cutting import Batch, Cut

STANDARD_INPUT = Path("-")
RATED = ("jsonl", "label-studio", "csv", "csv-words", "xlsx", "xlsx-words")
"""The formats that state status and confidence for every sentence."""


def batches_of(
    files: Sequence[Path], options: ReadOptions, tell: Callable[[object], None]
) -> Iterator[Batch]:
    """At least one batch for each file, so that an empty file has an empty result."""
    for number, file in enumerate(files):
        with _source(file, options) as source:
            empty = True
            for lines in line_batches(source):
                empty = empty and not lines
                yield Batch(number, lines)
            if empty:
                tell(f"{source.name} is empty.")
                yield Batch(number, [])
            for note in source.notes:
                tell(note)


def write_cuts(
    done: Iterable[tuple[Batch, Cut]], files: Sequence[Path], stream: BinaryIO, format: str
) -> None:
    """Flushes after each batch: another program may be waiting for it before it sends more."""
    if format == "spaced":
        for _, cut in done:
            stream.write(cut.spaced)
            stream.flush()
    else:
        write(_records(done, files, stream, format in RATED), stream, format)


def targets_in(
    folder: Path, given: Sequence[Path], files: Sequence[Path], format: str
) -> list[Path]:
    """A result for each file, laid out as in the folder that it came from."""
    roots, suffix = [path for path in given if path.is_dir()], FORMATS[format].suffix
    places = []
    for file in files:
        root = next((root for root in roots if file.is_relative_to(root)), file.parent)
        above = root.resolve().name if len(roots) > 1 and root in roots else ""
        places.append(folder / above / file.relative_to(root))
    # Beside `a.txt`, `a.docx` becomes `a.docx.txt`. Some systems do not tell letter case apart.
    shared = Counter(str(place.with_suffix(suffix)).casefold() for place in places)
    targets = [
        place.with_suffix(suffix)
        if shared[str(place.with_suffix(suffix)).casefold()] == 1 or place.suffix == suffix
        else place.with_name(place.name + suffix)
        for place in places
    ]
    for name, count in Counter(targets).most_common(1):
        if count > 1:
            raise InputError(
                "Several files are called {name}. Rename them, or give their folders instead.",
                name=shown_name(name.name),
            )
    return targets


def _source(file: Path, options: ReadOptions) -> AbstractContextManager[Source]:
    if file != STANDARD_INPUT:
        return opened(file, options)
    stream = cast(io.BufferedIOBase, sys.stdin.buffer) if sys.stdin else io.BytesIO()
    return nullcontext(Source(stream, "standard input", options))


def _records(
    done: Iterable[tuple[Batch, Cut]], files: Sequence[Path], stream: BinaryIO, rated: bool
) -> Iterator[Record]:
    document, name, number = -1, "", 0
    for batch, cut in done:
        if batch.document != document:
            document, number = batch.document, 0
            name = "" if files[document] == STANDARD_INPUT else shown_name(files[document].name)
        confidences = cut.confidences or [None] * len(batch.lines)
        for line, words, confidence in zip(
            batch.lines, cut.spaced.decode().split("\n")[:-1], confidences, strict=True
        ):
            sentence = Sentence.from_words([words], line)
            yield Record(sentence, (), name, number, confirmed=not rated, confidence=confidence)
            number += 1
        stream.flush()
