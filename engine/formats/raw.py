"""Reads raw text out of any kind of document."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace

from engine.errors import InputError
from engine.formats import columns, docx, html, markdown, pdf
from engine.formats.catalogue import (
    FORMATS,
    RAW_BY_SUFFIX,
    RAW_FORMATS,
    SEGMENTED_SUFFIXES,
    format_named,
)
from engine.formats.segmented import corpus_of
from engine.formats.source import Source, StrPath, opened
from engine.formats.values import RawText, ReadOptions
from engine.formats.wrapping import is_hard_wrapped, rejoined
from engine.progress import Progress

_PAGE = re.compile(rb"\s*(?:<\?xml[^>]*>\s*)?<(?:!doctype\s+html|html)[\s>]", re.IGNORECASE)
_BATCH = 100_000


def read_raw(
    path: StrPath, options: ReadOptions | None = None, progress: Progress | None = None
) -> RawText:
    with opened(path, options or ReadOptions()) as source:
        return _not_empty(_document(source, progress or Progress()))


def raw_from_text(name: str, text: str, options: ReadOptions | None = None) -> RawText:
    """Text that comes from no file, such as the clipboard's."""
    text = text.encode("utf-16", "surrogatepass").decode("utf-16", "replace").lstrip("\ufeff")
    return _not_empty(_unwrapped(RawText(name, text), options or ReadOptions()))


def line_batches(source: Source) -> Iterator[list[str]]:
    """The lines of a document, a batch at a time. Plain text is never in memory as a whole."""
    if _format_of(source) == "txt" and not source.options.rejoin:
        yield from source.batches()
        return
    document = _document(source, Progress())
    source.notes[:] = document.notes
    batch: list[str] = []
    size = 0
    for line in document.lines():
        batch.append(line)
        size += len(line) + 1
        if size > _BATCH:
            yield batch
            batch, size = [], 0
    yield batch


def _format_of(source: Source) -> str:
    container = source.container
    if source.options.format:
        name = format_named(source.options.format, FORMATS | RAW_FORMATS).name
        if container and name in RAW_FORMATS and name != container:
            return container  # such a file cannot be read in any other way
        return name
    if container:
        return container
    if _PAGE.match(source.head.removeprefix(b"\xef\xbb\xbf")):
        return "html"
    if source.suffix in SEGMENTED_SUFFIXES:
        return "segmented"
    name = RAW_BY_SUFFIX.get(source.suffix, "txt")
    if name == "txt" and re.match(rb'(\xef\xbb\xbf)?\{"[^"\n]+":[^\n]*\}\r?\n', source.head):
        return "jsonl"
    return name


def _document(source: Source, progress: Progress) -> RawText:
    progress.report(0.0, "Reading")
    name = _format_of(source)
    document = RawText(source.name, "", name)
    if not source.head:
        return document
    if name in ("docx", "xlsx", "pdf") and source.container != name:
        raise InputError(
            "{name} is damaged or no {format} file. If it is plain text, choose the format txt.",
            name=source.name,
            format=name,
        )
    if name in ("csv", "xlsx", "jsonl"):
        document = _from_column(source, document)
    elif name == "pdf":
        document = replace(document, text=pdf.read(source, progress))
    elif name in RAW_FORMATS:
        readers = {"markdown": markdown.read, "html": html.read, "docx": docx.read}
        document = replace(document, text=readers[name](source) if name in readers else source.text)
    else:
        corpus = corpus_of(source, progress)
        text = "".join(f"{sentence.text}\n" for sentence in corpus.sentences)
        document = replace(document, text=text, format=corpus.format)
    document = replace(document, encoding=source.encoding, notes=tuple(source.notes))
    return document if document.column else _unwrapped(document, source.options)


def _from_column(source: Source, document: RawText) -> RawText:
    is_json = document.format == "jsonl"
    found = columns.json_columns(source) if is_json else columns.table_columns(source)
    if not found:
        return document
    column = columns.text_column(source, found)
    if len(found) > 1 and source.options.column is None:
        source.notes.append(
            InputError(
                "The text of {name} was taken from its column “{column}”.",
                name=source.name,
                column=column.names[0],
            )
        )
    return replace(
        document,
        text="".join(f"{cell}\n" for cell in column.cells),
        columns=tuple(each.names[0] for each in found),
        column=column.names[0],
    )


def _unwrapped(document: RawText, options: ReadOptions) -> RawText:
    if options.rejoin:
        text = "".join(f"{line}\n" for line in rejoined(document.lines()))
        return replace(document, text=text, hard_wrapped=text.count("\n") < len(document.lines()))
    start = replace(document, text=document.text[:_BATCH])
    return replace(document, hard_wrapped=is_hard_wrapped(start.lines()))


def _not_empty(document: RawText) -> RawText:
    if not document.text or document.text.isspace():
        raise InputError("{name} is empty. Choose a file with text in it.", name=document.name)
    return document
