"""Finds a table's header, and the column or JSON field that holds the text."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from engine.errors import InputError
from engine.formats.building import BadLine
from engine.formats.json_values import values_in
from engine.formats.source import Source
from engine.formats.tables import Row, read_sheets
from engine.text.doubts import AmbiguousInput, Choice, excerpt

TEXT_HEADINGS = re.compile(
    "(raw[ _]?)?texts?|contents?|sentences?|body|文本|正文|原文|[内內]容|句子|[语語]料|例句", re.I
)
_OTHER_HEADINGS = re.compile(
    "id|no\\.?|#|title|name|date|source|label|author|[序编編][号號]|[标標][题題]|日期|[来來]源|作者",
    re.I,
)
_HAN = re.compile("[\u3400-\u9fff\U00020000-\U0003ffff]")
_PROSE = re.compile("[，。！？；]")
_FIGURE = re.compile(r"[\W\d_]*\d[\W\d_]*")
_HEADER_WITHIN = 12


@dataclass(slots=True)
class Column:
    names: list[str]
    """Its heading, then its letter and number."""
    cells: list[str] = field(default_factory=list)

    @property
    def chinese(self) -> int:
        return sum(len(_HAN.findall(cell)) for cell in self.cells[:5000])


def table_columns(source: Source) -> list[Column]:
    """Columns with the same heading on several sheets are one."""
    columns: dict[str, Column] = {}
    for rows in read_sheets(source):
        header, body = divide(rows, TEXT_HEADINGS)
        if header:
            note_titles(source, rows, header)
        if header and (ragged := _first_ragged(header, body)) and not source.container:
            source.notes.append(
                InputError(
                    "Line {line} of {name} has more cells than the header. If a comma there is "
                    "part of the text, put the cell in quotation marks.",
                    line=ragged.line + 1,
                    name=source.name,
                )
            )
        by_number: dict[int, list[str]] = {}
        for row in body:
            for number, cell in enumerate(row.cells):
                if cell.strip():
                    by_number.setdefault(number, []).append(cell)
        taken = set()
        for number, cells in sorted(by_number.items()):
            letter = _letter(number)
            name = (" ".join(header.cell(number).split()) if header else "") or letter
            name = f"{name} ({letter})" if name in taken else name
            taken.add(name)
            columns.setdefault(name, Column([name, letter, str(number + 1)])).cells += cells
    return list(columns.values())


def json_columns(source: Source) -> list[Column]:
    columns: dict[str, Column] = {}
    try:
        for _, value in values_in(source):
            for name, text in _strings(value):
                columns.setdefault(name, Column([name])).cells.append(text)
    except BadLine as bad:
        raise InputError(
            "Line {line} of {name} is not valid JSON. Mend it, or read the file as plain text.",
            line=bad.line + 1,
            name=source.name,
        ) from None
    return list(columns.values())


def divide(rows: Sequence[Row], headings: re.Pattern[str]) -> tuple[Row | None, Sequence[Row]]:
    """The header, if there is one, and the rows below it. Titles above it are dropped."""
    top = rows[:_HEADER_WITHIN]
    for at, row in enumerate(top):
        if any(headings.fullmatch(cell.strip()) for cell in row.cells) and _are_labels(row):
            return row, rows[at + 1 :]
    widths = sorted(row.filled for row in rows[:200])
    usual = widths[len(widths) * 2 // 3]
    for at, row in enumerate(top):
        if row.filled * 2 > usual and _is_header(row, rows[at + 1 : at + 200]):
            return row, rows[at + 1 :]
        if row.filled >= usual:
            break
    return None, rows


def note_titles(source: Source, rows: Sequence[Row], header: Row) -> None:
    if rows[0] is not header:
        source.notes.append(
            InputError(
                "Line {line} of {name} was taken for the header, and the title above it was left "
                "out: “{title}”.",
                line=header.line + 1,
                name=source.name,
                title=excerpt(" ".join(rows[0].cells)),
            )
        )


def text_column(source: Source, columns: Sequence[Column]) -> Column:
    """The column that the user named, or the only one that can be meant."""
    if (wanted := source.options.column) is not None:
        for kind in range(3):
            for column in columns:
                if wanted.strip().casefold() in map(str.casefold, column.names[kind : kind + 1]):
                    return column
        raise _offering(
            AmbiguousInput(
                "{name} has no column “{column}”. Choose one of: {choices}.",
                name=source.name,
                column=wanted,
                choices=_listed(columns),
            ),
            columns,
        )
    ranked = sorted(columns, key=lambda column: -column.chinese)
    most = ranked[0].chinese
    named = [
        column
        for column in ranked
        if TEXT_HEADINGS.fullmatch(column.names[0].rpartition(".")[2])
        and column.chinese * 3 >= most
    ]
    # A column of labels or names is no rival to one of sentences.
    rivals = [
        column
        for column in ranked
        if column.chinese * (3 if _is_prose(column) else 1.5 if _is_prose(ranked[0]) else 2) >= most
    ]
    for candidates in (named, rivals):
        if len(candidates) == 1:
            return candidates[0]
    raise _offering(
        AmbiguousInput(
            "{name} has text in several columns. Choose one of: {choices}.",
            name=source.name,
            choices=_listed(rivals),
        ),
        rivals,
    )


def _are_labels(row: Row) -> bool:
    return not any(
        len(cell) > 40 or _PROSE.search(cell) or _FIGURE.fullmatch(cell) for cell in row.cells
    )


def _is_header(row: Row, below: Sequence[Row]) -> bool:
    """A header is a row of labels, one of which is unlike what stands under it."""
    if not below or not _are_labels(row):
        return False
    for number, label in enumerate(row.cells):
        cells = [cell for other in below if (cell := other.cell(number).strip())]
        if not (label := label.strip()) or not cells:
            continue
        unlike = sum(
            bool(_FIGURE.fullmatch(cell))
            or (len(label) <= 6 and bool(_PROSE.search(cell)))
            or (label.isascii() and not cell.isascii())
            for cell in cells
        )
        if unlike >= 0.8 * len(cells) or _OTHER_HEADINGS.fullmatch(label):
            return True
    return False


def _is_prose(column: Column) -> bool:
    cells = column.cells[:200]
    return sum(bool(_PROSE.search(cell)) for cell in cells) * 2 > len(cells)


def _first_ragged(header: Row, body: Sequence[Row]) -> Row | None:
    return next((row for row in body if "".join(row.cells[len(header.cells) :]).strip()), None)


def _letter(number: int) -> str:
    return (_letter(number // 26 - 1) if number >= 26 else "") + chr(ord("A") + number % 26)


def _strings(value: object) -> Iterator[tuple[str, str]]:
    """Every string in a JSON value, under its dotted path."""
    waiting = [("", value)]
    while waiting:
        path, value = waiting.pop()
        if isinstance(value, str) and value.strip():
            yield path or "text", value
        elif isinstance(value, Mapping):
            prefix = f"{path}." if path else ""
            waiting += reversed([(prefix + key, item) for key, item in value.items()])
        elif isinstance(value, list):
            waiting += [(path, item) for item in reversed(value)]


def _listed(columns: Sequence[Column]) -> str:
    return ", ".join(f"{c.names[0]} “{excerpt(c.cells[0], 12)}”" for c in columns[:12])


def _offering(error: AmbiguousInput, columns: Sequence[Column]) -> AmbiguousInput:
    return error.offering("column", [Choice(c.names[0], excerpt(c.cells[0])) for c in columns])
