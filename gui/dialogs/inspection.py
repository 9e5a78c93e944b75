"""Reading a file on trial, so that the Import dialog can show what it would bring in."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import islice
from pathlib import Path

from engine import formats
from engine.errors import HanseamError
from engine.formats.values import Corpus, RawText, ReadOptions
from engine.progress import Progress
from engine.text.lines import split_lines

PREVIEW_LINES, PREVIEW_CHARACTERS = 60, 3000


@dataclass(frozen=True)
class Pasted:
    name: str
    text: str


Source = Path | Pasted


@dataclass(frozen=True)
class Settings:
    """How one source is to be read. Whether it is `segmented` is detected when that is None."""

    options: ReadOptions = ReadOptions()  # noqa: RUF009 - frozen, so it can be shared
    segmented: bool | None = None


@dataclass(frozen=True)
class Inspection:
    segmented: bool = False
    error: HanseamError | None = None
    preview: str = ""
    characters: int = 0
    format: str = ""
    encoding: str = ""
    columns: tuple[str, ...] = ()
    column: str | None = None
    hard_wrapped: bool = False
    notes: tuple[HanseamError, ...] = ()


def inspect(source: Source, settings: Settings, progress: Progress) -> Inspection:
    options, segmented = settings.options, bool(settings.segmented)
    try:
        if isinstance(source, Pasted):
            return _of_raw(formats.raw_from_text(source.name, source.text, options))
        if settings.segmented is None:
            segmented = formats.segmented_format(source, options) is not None
        if segmented:
            corpus = formats.read_segmented(source, options, progress)
            # Short lines without a boundary are as likely raw, and must not pass for confirmed.
            cut = any(len(record.sentence.spans()) > 1 for record in corpus.records)
            if cut or settings.segmented or corpus.format != "spaced":
                return _of_corpus(corpus)
            segmented = False
        return _of_raw(formats.read_raw(source, options, progress))
    except HanseamError as error:
        return Inspection(segmented, error)


def _of_raw(raw: RawText) -> Inspection:
    return Inspection(
        preview="\n".join(split_lines(raw.text[:PREVIEW_CHARACTERS])[:PREVIEW_LINES]),
        characters=len(raw.text),
        format=raw.format,
        encoding=raw.encoding or "",
        columns=raw.columns,
        column=raw.column,
        hard_wrapped=raw.hard_wrapped,
        notes=raw.notes,
    )


def _of_corpus(corpus: Corpus) -> Inspection:
    lines = ("  ".join(each.sentence.words()) for each in islice(corpus.records, PREVIEW_LINES))
    return Inspection(
        segmented=True,
        preview="\n".join(lines)[:PREVIEW_CHARACTERS],
        characters=sum(len(record.sentence.text) for record in corpus.records),
        format=corpus.format,
        encoding=corpus.encoding or "",
        notes=corpus.notes,
    )
