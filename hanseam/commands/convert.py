"""`hanseam convert`."""

import sys
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from engine.errors import InputError
from engine.formats import (
    FORMATS,
    WORD_FORMATS,
    ExportOptions,
    ReadOptions,
    Record,
    export,
    write_words,
)
from engine.formats.catalogue import format_named
from engine.formats.exporting import export_to_stream
from engine.formats.vocabulary import read_vocabulary
from engine.formats.word_lists import word_lines
from hanseam.commands import inputs, options
from hanseam.commands.console import result_stream, say, say_each

_TARGETS = FORMATS | WORD_FORMATS


def convert(
    file: Annotated[
        Path, Argument(metavar="FILE", help="A segmented file or a folder of them, or a word list.")
    ],
    to: Annotated[str, Option("--to", metavar="FORMAT", help=f"{', '.join(_TARGETS)}.")],
    output: Annotated[
        Path | None,
        Option("-o", "--output", metavar="OUT", help="Write here, not to standard output."),
    ] = None,
    format: options.From = None,
    encoding: options.Encoding = None,
    replace_damaged: options.ReplaceDamaged = False,
    status: options.Status = "all",
    min_confidence: options.MinConfidence = 0.0,
    by_document: options.ByDocument = False,
    split: options.Split = None,
    seed: options.Seed = 0,
) -> None:
    """Write segmented text in another format, or its words as a word list."""
    to = format_named(to, _TARGETS).name
    reading = ReadOptions(encoding, format, replace_damaged=replace_damaged)
    choice = ExportOptions(to, status, min_confidence, by_document, options.shares(split), seed)
    home = file if file.is_dir() else file.parent
    if output is None and (by_document or split):
        raise InputError("Several files cannot go to standard output. Name a place with -o.")
    if output is not None and not by_document:
        inputs.check_output(output, [file])
    elif output is not None and output.resolve() == home.resolve():
        raise InputError(
            "The results would overwrite the documents in {name}. Choose another folder.",
            name=output,
        )
    if to not in FORMATS:
        if choice != ExportOptions(to, seed=seed):
            raise InputError("A word list is not filtered or divided. Convert the corpus first.")
        _write_word_list(file, reading, to, output)
        return

    records = [
        replace(record, document=record.document or corpus.name) if named else record
        for path in inputs.documents([file])
        for corpus, named in [(inputs.corpus(path, reading), by_document or file.is_dir())]
        for record in corpus.records
    ]
    if to not in ("kytea", "vaporetto") and status != "confirmed":
        records = _completed(records)
    if output is None:
        report = export_to_stream(records, result_stream(to), choice)
    else:
        report = export(records, output, choice)
    if report.unconfirmed or report.left_out or len(report.files) > 1:
        say(
            f"Wrote {report.confirmed:,} confirmed and {report.unconfirmed:,} unconfirmed "
            f"sentences; {report.left_out:,} were left out."
        )


def _write_word_list(file: Path, reading: ReadOptions, to: str, output: Path | None) -> None:
    words = read_vocabulary(file, reading)
    say_each(words.notes)
    if output is None:
        sys.stdout.buffer.writelines(line.encode() for line in word_lines(words.entries, to))
    else:
        write_words(words.entries, output, to)


def _completed(records: Sequence[Record]) -> list[Record]:
    """Most formats cannot say “undecided”, and to call such a gap joined would be false."""
    records = list(records)
    open_ones = [at for at, each in enumerate(records) if not each.sentence.complete]
    if open_ones:
        from engine.segmenters.starters import Starters

        filled = Starters().segment([records[at].sentence for at in open_ones])
        for at, sentence in zip(open_ones, filled, strict=True):
            records[at] = replace(records[at], sentence=sentence)
        say(
            f"{len(open_ones):,} sentences had undecided gaps, which the starter model filled in. "
            "--status confirmed leaves such sentences out."
        )
    return records
