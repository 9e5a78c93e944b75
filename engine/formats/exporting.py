"""Chooses sentences, divides them among files, and writes those whole or not at all."""

from __future__ import annotations

import math
import os
import random
import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence, Sized
from itertools import islice
from pathlib import Path
from typing import BinaryIO

from engine.errors import InputError
from engine.formats import bmes, conllu, jsonl, label_studio, spaced, tagged, tei, vertical
from engine.formats.atomic import Staging
from engine.formats.catalogue import DOCUMENT_SUFFIXES, FORMATS, format_named
from engine.formats.partial import KYTEA, VAPORETTO
from engine.formats.segmented import is_raw_document
from engine.formats.source import StrPath
from engine.formats.spreadsheet import fitting_cells, sentence_rows, word_rows
from engine.formats.tables import csv_lines, write_workbook
from engine.formats.values import ExportOptions, ExportReport, Record
from engine.progress import Progress

PARTS = ("train", "dev", "test")
STATUSES: dict[str, Callable[[Record], bool]] = {
    "all": lambda record: True,
    "confirmed": lambda record: record.confirmed,
    "unconfirmed": lambda record: not record.confirmed,
    "flagged": lambda record: record.flagged,
}

_WRITERS: dict[str, Callable[[Iterable[Record]], Iterator[str]]] = {
    "spaced": spaced.write,
    "tagged": tagged.write,
    "bmes": bmes.write,
    "conllu": conllu.write,
    "kytea": KYTEA.write,
    "vaporetto": VAPORETTO.write,
    "jsonl": jsonl.write,
    "label-studio": label_studio.write,
    "tei": tei.write,
    "vertical": vertical.write,
    "csv": lambda records: csv_lines(sentence_rows(records)),
    "csv-words": lambda records: csv_lines(word_rows(records)),
}
_WORKBOOKS = {
    "xlsx": lambda records: sentence_rows(fitting_cells(records)),
    "xlsx-words": word_rows,
}
_RESERVED = re.compile(r"con|prn|aux|nul|com\d|lpt\d", re.IGNORECASE)


def export(
    records: Iterable[Record],
    path: StrPath,
    options: ExportOptions | None = None,
    progress: Progress | None = None,
) -> ExportReport:
    """`path` is a folder with `by_document`; a split adds `.train` and so on to a file's name."""
    options, progress, target = options or ExportOptions(), progress or Progress(), Path(path)
    format = format_named(options.format, FORMATS)
    progress.report(0.0, "Exporting")
    counts = Counter[str]()
    chosen = _chosen(records, options, counts, progress)
    files = []
    with Staging() as staging:
        if options.by_document:
            staging.folder(target)
        for part, members in _parts(chosen, options).items():
            if options.by_document:
                staging.folder(target / part)
                named = _by_document(members, target / part, format.suffix)
            else:
                named = {target.with_stem(f"{target.stem}.{part}") if part else target: members}
            for file, content in named.items():
                progress.report(1.0 if counts else 0.0)
                with staging.file(file) as stream:
                    write(content, stream, format.name)
                files.append(file)
        return _report(files, counts)


def export_to_stream(
    records: Iterable[Record], stream: BinaryIO, options: ExportOptions
) -> ExportReport:
    counts = Counter[str]()
    chosen = list(_chosen(records, options, counts, Progress()))
    report = _report([], counts)
    write(chosen, stream, format_named(options.format, FORMATS).name)
    return report


def preview(records: Iterable[Record], options: ExportOptions, lines: int = 12) -> str:
    """How the export begins; a workbook is shown with tabs between its cells."""
    name = format_named(options.format, FORMATS).name
    first = list(islice(_chosen(records, options, Counter(), Progress()), lines))
    if name in _WORKBOOKS:
        text = "".join("\t".join(map(str, row)) + "\n" for row in _WORKBOOKS[name](first))
    else:
        text = "".join(_WRITERS[name](first)).removeprefix("\ufeff").replace("\r\n", "\n")
    return "\n".join(text.split("\n")[:lines]).rstrip("\n")


def write(records: Iterable[Record], stream: BinaryIO, format: str) -> None:
    """Write records as they come, in UTF-8."""
    if format in _WORKBOOKS:
        write_workbook(_WORKBOOKS[format](records), stream)
    else:
        stream.writelines(text.encode() for text in _WRITERS[format](records))


def _report(files: Sequence[Path], counts: Counter[str]) -> ExportReport:
    if not counts["confirmed"] + counts["unconfirmed"]:
        raise InputError(
            "There is no sentence to export, so nothing was written. "
            "Confirm some sentences, or export all of them."
        )
    return ExportReport(tuple(files), counts["confirmed"], counts["unconfirmed"], counts["out"])


def _chosen(
    records: Iterable[Record], options: ExportOptions, counts: Counter[str], progress: Progress
) -> Iterator[Record]:
    if options.status not in STATUSES:
        raise InputError(
            "There is no status “{status}”. Choose one of: {choices}.",
            status=options.status,
            choices=", ".join(STATUSES),
        )
    if not 0 <= options.min_confidence <= 1:
        raise InputError(
            "A confidence lies between 0 and 1, and {value} does not.", value=options.min_confidence
        )
    total = len(records) if isinstance(records, Sized) else 0
    for number, record in enumerate(records):
        if number % 200 == 0:
            progress.report(number / (total or number + 20_000))
        sure = record.confirmed or (record.confidence or 0.0) >= options.min_confidence
        wanted = sure and STATUSES[options.status](record)
        counts[record.status if wanted else "out"] += 1
        if wanted:
            yield record


def _parts(records: Iterable[Record], options: ExportOptions) -> dict[str, Iterable[Record]]:
    """Sentences are drawn at random for each part, and keep their order within it."""
    if (shares := options.split) is None:
        return {"": records}
    if len(shares) != len(PARTS) or min(shares) < 0 or not 0 < sum(shares) < math.inf:
        raise InputError(
            "A split takes three shares, for training, development and test, such as 80, 10, 10."
        )
    everything = list(records)
    order = list(range(len(everything)))
    random.Random(options.seed).shuffle(order)
    drawn = iter(order)
    return {
        part: [everything[at] for at in sorted(islice(drawn, size))]
        for part, share, size in zip(PARTS, shares, _sizes(len(order), shares), strict=True)
        if share
    }


def _sizes(total: int, shares: Sequence[float]) -> list[int]:
    """No part that has a share stays empty, if there are enough sentences."""
    sizes = [max(round(total * (share / sum(shares))), 1) if share else 0 for share in shares]
    while sum(sizes) != total:
        sizes[sizes.index(max(sizes))] += 1 if sum(sizes) < total else -1
    return sizes


def _by_document(
    records: Iterable[Record], folder: Path, suffix: str
) -> dict[Path, Iterable[Record]]:
    documents: dict[str, list[Record]] = {}
    for record in records:
        documents.setdefault(record.document, []).append(record)
    files: dict[Path, Iterable[Record]] = {}
    taken = Counter[str]()
    for name, members in documents.items():
        stem = safe = _file_stem(name)
        while taken[stem.casefold()]:
            taken[safe.casefold()] += 1
            stem = f"{safe} ({taken[safe.casefold()]})"
        taken[stem.casefold()] += 1
        files[file := folder / _on_disk(stem + suffix)] = members
        # The user names only the folder, which may be the one that the documents came from.
        if file.is_file() and is_raw_document(file):
            raise InputError(
                "The results would overwrite the documents in {name}. Choose another folder.",
                name=folder,
            )
    return files


def _file_stem(document: str) -> str:
    """A name that stays inside the folder, and that every system accepts."""
    stem, dot, suffix = document.rpartition(".")
    name = stem if (dot + suffix).lower() in DOCUMENT_SUFFIXES else document
    name = re.sub(r'[\0-\x1f<>:"/\\|?*]', "_", name)[:55].strip(". ") or "document"
    return f"_{name}" if _RESERVED.fullmatch(name.partition(".")[0]) else name


def _on_disk(name: str) -> str:
    """Where the locale cannot spell a name, its UTF-8 bytes are used."""
    try:
        os.fsencode(name)
    except UnicodeEncodeError:
        return os.fsdecode(name.encode())
    return name
