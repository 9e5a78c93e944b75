"""`hanseam segment`."""

from __future__ import annotations

import os
import sys
from collections.abc import Sequence
from contextlib import closing, nullcontext
from enum import StrEnum
from itertools import groupby
from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from engine.errors import InputError, ModelError
from engine.formats import FORMATS, ReadOptions
from engine.formats.atomic import Staging, whole_file
from engine.formats.catalogue import format_named
from engine.formats.limits import FILE_SIZE
from hanseam.bulk import flow
from hanseam.bulk.cluster import fingerprint, on_cluster
from hanseam.bulk.cutting import Done, Order, on_threads
from hanseam.bulk.ledger import Ledger
from hanseam.commands import inputs, options
from hanseam.commands.console import result_stream, say


class View(StrEnum):
    FINAL = "final"
    CHAR = "char"
    WORD = "word"


def segment(
    paths: Annotated[
        list[Path] | None,
        Argument(metavar="FILE", help="Documents or folders. Standard input if none."),
    ] = None,
    model: options.ModelIn = None,
    output: Annotated[
        str | None,
        Option(
            "-o",
            "--output",
            metavar="OUT",
            help="A file, or a folder that gets a file for each document. "
            "Standard output if not given.",
        ),
    ] = None,
    to: Annotated[str, Option("--to", metavar="FORMAT", help=f"{', '.join(FORMATS)}.")] = "spaced",
    words: Annotated[
        list[Path] | None,
        Option("--words", metavar="FILE", help="A word list: each entry comes out as one word."),
    ] = None,
    view: Annotated[
        View,
        Option("--view", help="Both segmenters together, or the character or word model alone."),
    ] = View.FINAL,
    jobs: Annotated[
        int, Option("--jobs", "-j", metavar="N", min=1, max=1024, help="Threads to use.")
    ] = 1,
    scheduler: Annotated[
        str | None,
        Option(
            "--scheduler",
            metavar="ADDRESS",
            help="Spread the work over this Dask cluster. The same command resumes it.",
        ),
    ] = None,
    format: options.From = None,
    encoding: options.Encoding = None,
    column: options.Column = None,
    rejoin: options.Rejoin = False,
    replace_damaged: options.ReplaceDamaged = False,
) -> None:
    """Cut raw text into words: a line of output for each line of input."""
    to = format_named(to, FORMATS).name
    reading = ReadOptions(encoding, format, column, rejoin, replace_damaged)
    paths = paths or [flow.STANDARD_INPUT]
    target = None if output in (None, "-") else Path(output or "")
    folder = target if output and target and _means_folder(output, paths) else None
    files = _files(paths, target)
    targets = flow.targets_in(folder, paths, files, to) if folder else []
    if folder:
        _check_folder(folder, files, targets)
    elif target:
        inputs.check_output(target, [*files, *(words or []), *([model] if model else [])])
    entries = [word for file in words or [] for word in inputs.usable_words(file, reading)]
    stored = _model_bytes(model) if model else None
    order = Order(stored, tuple(entries), view.value, to in flow.RATED)

    ledger = None
    if scheduler is not None:
        run = repr([str(path.resolve()) for path in (*paths, target) if path])
        ledger = Ledger(run, f"{fingerprint(order)} {to} {reading}")
        if folder:
            pairs = [
                pair for pair in zip(files, targets, strict=True) if not ledger.is_written(*pair)
            ]
            if len(pairs) < len(files):
                say(f"Resuming: {len(files) - len(pairs)} of {len(files)} files are done already.")
            files, targets = [pair[0] for pair in pairs], [pair[1] for pair in pairs]
    if flow.STANDARD_INPUT in files and sys.stdin and sys.stdin.isatty():
        say("Type or paste text. Ctrl+D (on Windows Ctrl+Z and Enter) ends it.")

    batches = flow.batches_of(files, reading, say)
    if scheduler is not None and ledger:
        work = on_cluster(batches, order, scheduler, ledger, say)
    else:
        work = on_threads(batches, order, jobs)
    with closing(work):
        if folder:
            _write_each(work, files, targets, to, ledger)
        else:
            with whole_file(target) if target else nullcontext(result_stream(to)) as stream:
                flow.write_cuts(work, files, stream, to)
    if ledger:
        ledger.forget_batches()


def _means_folder(output: str, paths: Sequence[Path]) -> bool:
    target = Path(output)
    if target.exists():
        return target.is_dir()
    return output.endswith(("/", os.sep)) or (not target.suffix and any(map(Path.is_dir, paths)))


def _files(paths: Sequence[Path], target: Path | None) -> list[Path]:
    """The results of an earlier run may lie inside an input folder; they are no input."""
    files: list[Path] = []
    for path in paths:
        found = [path] if path == flow.STANDARD_INPUT else inputs.documents([path])
        if target and target.is_dir() and path.resolve() in target.resolve().parents:
            found = [file for file in found if not file.resolve().is_relative_to(target.resolve())]
        files += found
    return files


def _check_folder(folder: Path, files: Sequence[Path], targets: Sequence[Path]) -> None:
    if flow.STANDARD_INPUT in files:
        raise InputError("{name} is a folder. Give the name of a file.", name=folder)
    if {file.resolve() for file in files} & {target.resolve() for target in targets}:
        raise InputError(
            "The results would overwrite the documents in {name}. Choose another folder.",
            name=folder,
        )


def _model_bytes(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            return file.read(min(path.stat().st_size, 4 * FILE_SIZE))
    except OSError as error:
        raise ModelError(
            "The model {path} could not be read: {cause}.", path=path, cause=error.strerror
        ) from error


def _write_each(
    work: Done, files: Sequence[Path], targets: Sequence[Path], format: str, ledger: Ledger | None
) -> None:
    for number, done in groupby(work, lambda each: each[0].document):
        with Staging() as staging:
            for parent in reversed(targets[number].parents):
                staging.folder(parent)
            with staging.file(targets[number]) as stream:
                flow.write_cuts(done, files, stream, format)
        if ledger:
            ledger.note_written(files[number], targets[number])
