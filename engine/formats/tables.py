"""Rows of cells, from and to CSV and xlsx."""

from __future__ import annotations

import csv
import io
import re
import warnings
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from datetime import datetime, time
from itertools import islice
from typing import BinaryIO, NamedTuple

from engine.errors import InputError
from engine.formats import limits
from engine.formats.source import Source
from engine.formats.xml_text import FORBIDDEN

Cell = str | int | float

EXCEL_ROWS = 1_048_576
EXCEL_CELL = 32_767

_DELIMITERS = ",;\t|"
_NO_DELIMITER = "\udcff"  # no decoded text holds a lone surrogate
_NAMED_DELIMITER = re.compile('"?sep=([^"\\0])"?', re.IGNORECASE)
_FORMULA = re.compile(r"'*[=+\-@\t\r]")
_EXCEL_ESCAPE = re.compile("_x([0-9A-Fa-f]{4})_")
_NEEDS_ESCAPE = re.compile(f"{FORBIDDEN.pattern}|\r|_(?=x[0-9A-Fa-f]{{4}})")


class Row(NamedTuple):
    line: int
    cells: list[str]

    def cell(self, column: int) -> str:
        return self.cells[column] if column < len(self.cells) else ""

    @property
    def filled(self) -> int:
        return sum(bool(cell.strip()) for cell in self.cells)


def read_sheets(source: Source) -> list[list[Row]]:
    """The rows that are not empty, of each sheet that has any."""
    sheets = _workbook(source) if source.container == "xlsx" else [_delimited(source)]
    return [rows for sheet in sheets if (rows := [row for row in sheet if row.filled])]


def csv_lines(rows: Iterable[Sequence[Cell]]) -> Iterator[str]:
    """With the byte-order mark that Excel needs, and an apostrophe before what it would run."""
    buffer = io.StringIO()
    writer = csv.writer(buffer)
    yield "\ufeff"
    for row in rows:
        writer.writerow([f"'{c}" if isinstance(c, str) and _FORMULA.match(c) else c for c in row])
        yield buffer.getvalue()
        buffer.seek(0)
        buffer.truncate()


def unguarded(cell: str) -> str:
    """A CSV cell without the apostrophe that `csv_lines` gave it."""
    return cell[1:] if cell.startswith("'") and _FORMULA.match(cell) else cell


def write_workbook(rows: Iterable[Sequence[Cell]], stream: BinaryIO) -> None:
    """The first row is the header, repeated on a further sheet whenever one is full."""
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell

    def as_text(value: str) -> object:
        text = _NEEDS_ESCAPE.sub(lambda char: f"_x{ord(char[0]):04X}_", value)
        if len(text.encode("utf-16-le")) > 2 * EXCEL_CELL:
            raise InputError(
                "Excel holds at most {limit} characters in a cell, and “{text}…” has more. "
                "Choose CSV or another format.",
                limit=EXCEL_CELL,
                text=value[:20],
            )
        if not text.startswith(tuple("=+-@#")):
            return text or None
        cell = WriteOnlyCell(sheet, text)
        cell.data_type, cell.quotePrefix = "s", True
        return cell

    workbook = Workbook(write_only=True)
    remaining = iter(rows)
    header = next(remaining)
    sheet = workbook.create_sheet()
    sheet.append(header)
    try:
        for number, row in enumerate(remaining):
            if number and number % (EXCEL_ROWS - 1) == 0:
                sheet = workbook.create_sheet()
                sheet.append(header)
            sheet.append([as_text(cell) if isinstance(cell, str) else cell for cell in row])
    except BaseException:
        workbook.save(io.BytesIO())  # the only way to have openpyxl remove its temporary files
        raise
    workbook.save(stream)


def _delimited(source: Source) -> list[Row]:
    lines = [f"{line}\n" for line in source.lines]
    if lines and _NAMED_DELIMITER.fullmatch(source.lines[0]):
        lines[0] = "\n"
    delimiter = delimiter_of(source)
    reader = csv.reader(lines, delimiter=delimiter or _NO_DELIMITER, strict=True)
    rows, start = [], 0
    try:
        for cells in reader:
            rows.append(Row(start, cells))
            start = reader.line_num
    except csv.Error:
        if delimiter in ("\t", ""):  # such files are mostly written without any quoting
            return [Row(at, line.split(delimiter or "\n")) for at, line in enumerate(source.lines)]
        raise InputError(
            "The row that starts in line {line} of {name} has a quotation mark that is not "
            "closed or doubled. Mend it, or save the table again from a spreadsheet.",
            line=start + 1,
            name=source.name,
        ) from None
    return rows


def delimiter_of(source: Source) -> str:
    """The mark that gives most rows the same number of cells; none for a single column."""
    csv.field_size_limit(limits.FILE_SIZE)
    if source.lines and (named := _NAMED_DELIMITER.fullmatch(source.lines[0])):
        return named[1]
    usual = "\t" if source.suffix == ".tsv" else ","
    sample = list(islice((f"{line}\n" for line in source.lines if line.strip()), 200))
    best, best_score = "", (0.0, 0, 0, False)
    for delimiter in _DELIMITERS:
        try:
            widths = [len(row) for row in csv.reader(sample, delimiter=delimiter)]
        except csv.Error:
            continue
        # Titles above the header have one cell, and do not count against a delimiter.
        titles = next((at for at, width in enumerate(widths[:6]) if width > 1), 0)
        counts = Counter(width for width in widths if width > 1)
        if not counts or (titles and counts.total() == 1):
            continue
        width, rows = counts.most_common(1)[0]
        share = (rows + counts.total()) / 2 / (len(widths) - titles)
        score = (round(share, 1), -titles, width if rows > 1 else 1, delimiter == usual)
        if share > 0.5 and score > best_score:
            best, best_score = delimiter, score
    return best


def _workbook(source: Source) -> list[list[Row]]:
    from openpyxl import load_workbook

    sheets, cells = [], 0
    with source.parsing("xlsx"), warnings.catch_warnings():
        warnings.simplefilter("ignore")  # about styles and extensions, which hold no text
        workbook = load_workbook(io.BytesIO(source.data), read_only=True, data_only=True)
        for sheet in workbook.worksheets:
            if sheet.sheet_state != "visible":
                continue
            sheet.reset_dimensions()  # the stated size may be wrong
            rows = []
            for number, values in enumerate(sheet.iter_rows(values_only=True)):
                cells += len(values)
                if cells > limits.TABLE_CELLS or number >= EXCEL_ROWS:
                    raise InputError(
                        "{name} spans more than the limit of {limit} cells. "
                        "Copy its text into a new table.",
                        name=source.name,
                        limit=limits.TABLE_CELLS,
                    )
                if values.count(None) < len(values):
                    rows.append(Row(number, [_shown(value) for value in values]))
            sheets.append(rows)
    return sheets


def _shown(value: object) -> str:
    if isinstance(value, str):
        # Joining the halves of a surrogate pair, and refusing a lone one.
        text = _EXCEL_ESCAPE.sub(lambda code: chr(int(code[1], 16)), value)
        return text.encode("utf-16", "surrogatepass").decode("utf-16") if text != value else text
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    if isinstance(value, datetime) and value.time() == time():
        return str(value.date())
    return "" if value is None else str(value)
