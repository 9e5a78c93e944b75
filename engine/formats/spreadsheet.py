"""Segmented text as a table, with a row for each sentence or for each word."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import groupby

from engine.formats.building import (
    BadLine,
    Words,
    part_of,
    respaced,
    review_of,
    spaced_words,
    with_review,
    with_words,
)
from engine.formats.columns import divide, table_columns, text_column
from engine.formats.source import Source
from engine.formats.spaced import looks_raw
from engine.formats.tables import EXCEL_CELL, Cell, read_sheets, unguarded
from engine.formats.values import Record

_REVIEW = ("status", "confidence", "decided", "flagged", "note")
_HEADINGS = re.compile("words?", re.IGNORECASE)

Fields = dict[str, str]


def sentence_rows(records: Iterable[Record]) -> Iterator[Sequence[Cell]]:
    yield ("document", "line", "text", "words", "pos", *_REVIEW)
    for record in with_words(records):
        tags = [tag.pos for tag in record.tagged_spans()]
        pos = " ".join(tag or "_" for tag in tags) if any(tags) else ""
        words = " ".join(record.sentence.words())
        yield (*_place(record), record.sentence.text, words, pos, *_review(record))


def word_rows(records: Iterable[Record]) -> Iterator[Sequence[Cell]]:
    yield ("document", "line", "sentence", "start", "word", "pos", *_REVIEW)
    for number, record in enumerate(with_words(records), 1):
        review = _review(record)
        for word, tag, _ in spaced_words(record):
            yield (*_place(record), number, tag.start, word, tag.pos, *review)
            review[2:] = [""] * len(review[2:])  # the rest is said once for each sentence


def fitting_cells(records: Iterable[Record]) -> Iterator[Record]:
    """A line too long for an Excel cell goes on in the next row, after a whole word."""
    longest = EXCEL_CELL // 8
    for record in records:
        start, size = 0, len(record.sentence.text)
        if size > 2 * longest:
            for word_start, word_end in record.sentence.spans():
                if word_end - start > longest and word_start > start:
                    yield part_of(record, start, word_start)
                    start = word_start
        yield part_of(record, start, size) if start else record


def read(source: Source) -> Iterator[Record]:
    """Hanseam's own tables, or any table with a column of words separated by spaces."""
    plain = str if source.container else unguarded
    own = False
    for rows in [] if source.options.column else read_sheets(source):
        header, body = divide(rows, _HEADINGS)
        names = [cell.strip().lower() for cell in header.cells] if header else []
        table = [(row.line, dict(zip(names, map(plain, row.cells), strict=False))) for row in body]
        if "words" in names:
            own = True
            yield from (_sentence(line, fields) for line, fields in table)
        elif "word" in names and "sentence" in names:
            own = True
            for _, words in groupby(table, lambda row: _number(row[1].get("sentence", ""))):
                yield _from_word_rows(list(words))
    if not own and (columns := table_columns(source)):
        cells = text_column(source, columns).cells
        if any(len(cell.split()) > 1 for cell in cells) and not looks_raw(cells[:400]):
            yield from (_sentence(row, {"words": cell}) for row, cell in enumerate(cells))


def fits(lines: Sequence[str]) -> bool:
    for line in lines[:12]:
        cells = {cell.strip('" ').lower() for cell in re.split("[,;\t]", line)}
        if cells >= {"word", "sentence"} or cells >= {"words", "text"}:
            return True
    return False


def _number(cell: str) -> int | str:
    return int(cell.strip()) if cell.strip().isdecimal() and len(cell) < 12 else cell


def _place(record: Record) -> tuple[Cell, Cell]:
    return record.document, "" if record.line is None else record.line + 1


def _review(record: Record) -> list[Cell]:
    confidence = "" if record.confidence is None else round(record.confidence, 4)
    review = review_of(record)
    return [record.status, confidence, *(review.get(name, "") for name in _REVIEW[2:])]


def _sentence(line: int, fields: Fields) -> Record:
    words, tags = fields.get("words", "").split(), fields.get("pos", "").split()
    gathered = Words()
    # Once someone has edited the words, tags no longer line up with them.
    for word, pos in zip(
        words, tags if len(tags) == len(words) else [""] * len(words), strict=True
    ):
        gathered.add(word, pos)
    record = gathered.record(line)
    if text := fields.get("text"):
        if "".join(text.split()) != record.sentence.text:
            raise BadLine(line, text)
        record = respaced(record, text)
    return _with_fields(record, fields)


def _from_word_rows(rows: Sequence[tuple[int, Fields]]) -> Record:
    words = Words()
    for _, fields in rows:
        start = _number(fields.get("start", ""))
        if isinstance(start, int) and 0 < start - len(words) < 100:
            words.add(" " * (start - len(words)))
        words.add(fields.get("word", "").strip(), fields.get("pos", ""))
    return _with_fields(words.record(rows[0][0]), rows[0][1])


def _with_fields(record: Record, fields: Fields) -> Record:
    # Spreadsheets in much of Europe save a decimal comma.
    review = fields | {"confidence": fields.get("confidence", "").replace(",", ".")}
    return with_review(replace(record, document=fields.get("document", "")), review)
