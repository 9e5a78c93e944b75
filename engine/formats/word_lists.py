"""Word lists: plain, jieba's, pkuseg's, with counts, or in a table."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice

from engine.errors import InputError
from engine.formats.atomic import whole_file
from engine.formats.catalogue import WORD_FORMATS, format_named
from engine.formats.columns import divide, note_titles, table_columns, text_column
from engine.formats.source import Source, StrPath, opened
from engine.formats.tables import Cell, Row, csv_lines, read_sheets, unguarded, write_workbook
from engine.formats.values import Entry, ReadOptions, WordList

_WORD = re.compile(
    "words?|terms?|entry|entries|headword|token|[词詞][语語条條汇彙]?|[单單][词詞]|[术術][语語]",
    re.I,
)
_COUNT = re.compile("count|freq(uency)?|[词詞][频頻]|[频頻][率次数數]|次[数數]", re.I)
_POS = re.compile("pos|tag|part of speech|[词詞][性类類]", re.I)
_NUMBER = re.compile(r"[0-9]{1,15}(?:\.0+)?|[0-9]{1,3}(?:[,. '\xa0\u202f][0-9]{3}){1,4}")
_TAG = re.compile("[A-Za-z][A-Za-z0-9_-]{0,11}")
_DELIMITED = re.compile(
    r'"[^"]+"(?:[,;\t].*)?|.*[^\0-\x7f]\s?[,;]\s?(?:[0-9]+|[a-z]{1,4})(?:[,;].*)?'
)
_COMMENT = re.compile(r"(#|//)\s+\S")
# Without a count, only a short lower-case ending is a tag: `New York` is one entry.
_JIEBA = re.compile(rf"(.*?\S)(?:\s++([0-9]{{1,15}})(?:\s++({_TAG.pattern}))?|\s++([a-z]{{1,4}}))?")


def read_words(path: StrPath, options: ReadOptions | None = None) -> WordList:
    """Each word once, as it was first listed."""
    with opened(path, options or ReadOptions()) as source:
        return words_of(source)


def words_of(source: Source) -> WordList:
    chosen = source.options.format and format_named(source.options.format, WORD_FORMATS).name
    named_table = source.container == "xlsx" or (chosen or source.suffix[1:]) == "csv"
    if named_table or (not chosen and _is_table(source)):
        listed = _from_table(source)
    elif chosen == "words":
        listed = (Entry(line.strip()) for line in source.lines)
    else:
        listed = _from_lines(source.lines)
    entries: dict[str, Entry] = {}
    for entry in listed:
        if entry.word and not _COMMENT.match(entry.word):
            entries.setdefault(entry.word, entry)
    if not entries:
        raise InputError(
            "{name} holds no words. Choose a list with a word on each line.", name=source.name
        )
    return WordList(source.name, tuple(entries.values()), source.encoding, tuple(source.notes))


def write_words(entries: Iterable[Entry], path: StrPath, format: str = "words") -> None:
    name = format_named(format, WORD_FORMATS).name
    with whole_file(path) as stream:
        if name == "xlsx":
            write_workbook(_rows(entries), stream)
        else:
            stream.writelines(line.encode() for line in word_lines(entries, name))


def word_lines(entries: Iterable[Entry], format: str) -> Iterator[str]:
    if format == "csv":
        return csv_lines(_rows(entries))
    return (f"{_line(entry, format)}\n" for entry in entries)


def _line(entry: Entry, format: str) -> str:
    if format == "jieba":
        # jieba deletes a word whose count is 0, and takes any other tag for part of the word.
        pos = entry.pos.lower() if re.fullmatch("[A-Za-z]+", entry.pos) else ""
        count = entry.count or (1 if len(pos) > 4 else "")
        return " ".join(str(field) for field in (entry.word, count, pos) if field)
    if format == "pkuseg" and entry.pos:
        return f"{entry.word}\t{entry.pos}"
    if format == "counts" and entry.count is not None:
        return f"{entry.word}\t{entry.count}"
    return entry.word


def _rows(entries: Iterable[Entry]) -> Iterator[Sequence[Cell]]:
    yield ("word", "count", "pos")
    for entry in entries:
        yield (entry.word, "" if entry.count is None else entry.count, entry.pos)


def _is_table(source: Source) -> bool:
    """An entry may hold a comma, so in a text file only a count or tag after it makes a table."""
    sample = list(islice(filter(str.strip, source.lines), 200))
    if sum("\t" in line.strip() for line in sample) > len(sample) / 2:
        return True
    return sum(bool(_DELIMITED.fullmatch(line[:200])) for line in sample) > len(sample) / 2


def _from_lines(lines: Sequence[str]) -> Iterator[Entry]:
    lines = [stripped for line in lines if (stripped := line.strip())]
    for at, line in enumerate(lines[:5]):
        first, *others = line.split()
        if _WORD.fullmatch(first) and any(_COUNT.fullmatch(o) or _POS.fullmatch(o) for o in others):
            lines = lines[at + 1 :]
            break
    for line in lines:
        if "\t" in line:
            word, *rest = (field.strip() for field in line.split("\t"))
            yield _entry(word, rest)
        elif len(line) < 500 and (fields := _JIEBA.fullmatch(line)):
            word, count, pos, only_pos = fields.groups()
            if only_pos and word.isascii() and len(only_pos) > 2 and only_pos != "eng":
                yield Entry(line)
            else:
                yield Entry(word, int(count) if count else None, pos or only_pos or "")
        else:
            yield Entry(line)


def _from_table(source: Source) -> Iterator[Entry]:
    plain = unguarded if source.suffix == ".csv" else str
    if source.options.column is not None:
        cells = text_column(source, table_columns(source)).cells
        yield from (Entry(plain(cell).strip()) for cell in cells)
        return
    sheets = read_sheets(source)
    # A sheet of remarks beside the list is no part of it.
    chinese = [rows for rows in sheets if any(not "".join(row.cells).isascii() for row in rows)]
    for rows in chinese or sheets:
        header, body = divide(rows, _WORD)
        if header and _heads_a_list(header, rows.index(header)):
            note_titles(source, rows, header)
        else:
            header, body = None, rows
        word, count, pos = (_column(header, heading) for heading in (_WORD, _COUNT, _POS))
        if word is None:
            word = _first_with_text(body)
        for row in body:
            cells = [plain(cell).strip() for cell in row.cells]
            rest = cells[word + 1 :]
            if count is not None or pos is not None:
                rest = [plain(row.cell(at)).strip() for at in (count, pos) if at is not None]
            if word < len(cells):
                yield _entry(" ".join(cells[word].splitlines()), rest)


def _heads_a_list(row: Row, place: int) -> bool:
    """In a list, `的 u` or `名称 n` is an entry, however much it looks like a row of headings."""
    cells = [cell.strip() for cell in row.cells if cell.strip()]
    if any(heading.fullmatch(cell) for cell in cells[1:] for heading in (_COUNT, _POS)):
        return True
    if len(cells) == 1:
        return place < 2 and bool(_WORD.fullmatch(cells[0]))
    return all(map(str.isascii, cells)) or not any(_TAG.fullmatch(cell) for cell in cells[1:])


def _column(header: Row | None, heading: re.Pattern[str]) -> int | None:
    cells = header.cells if header else []
    return next((at for at, cell in enumerate(cells) if heading.fullmatch(cell.strip())), None)


def _first_with_text(rows: Sequence[Row]) -> int:
    """Running numbers and codes come before the words in many tables."""
    sample = rows[:200]
    for column in range(max((len(row.cells) for row in sample), default=0)):
        if sum(not row.cell(column).isascii() for row in sample) > len(sample) / 3:
            return column
    return 0


def _entry(word: str, rest: Sequence[str]) -> Entry:
    narrow = (unicodedata.normalize("NFKC", cell) for cell in rest)
    number = next(filter(_NUMBER.fullmatch, narrow), None)
    count = int(re.sub(r"\.0{1,2}$|[^0-9]", "", number)) if number else None
    return Entry(word, count, next(filter(_TAG.fullmatch, rest), ""))
