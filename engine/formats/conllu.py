"""CoNLL-U, the ten columns of Universal Dependencies."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import count

from engine.formats.building import (
    BadLine,
    Words,
    documents,
    respaced,
    review_of,
    spaced_words,
    with_review,
)
from engine.formats.source import Source
from engine.formats.values import Record

_UNIVERSAL = re.compile(
    "ADJ|ADP|ADV|AUX|CCONJ|DET|INTJ|NOUN|NUM|PART|PRON|PROPN|PUNCT|SCONJ|SYM|VERB|X"
)
_ID = re.compile(r"([0-9]{1,9})(?:([-.])([0-9]{1,9}))?")
_ESCAPE = re.compile(r"\\(?:u([0-9A-Fa-f]{4})|([st]))")
_BREAK = re.compile("[\n\r\v\f\x1c-\x1e\x85\u2028\u2029]")


def read(source: Source) -> Iterator[Record]:
    comments: dict[str, str] = {}
    rows: list[list[str]] = []
    document, start, in_paragraphs = "", 0, False
    for number, line in enumerate([*source.lines, ""]):
        if line.lstrip().startswith("#"):
            key, _, value = line.lstrip()[1:].partition("=")
            comments[key.strip()] = value.strip()
        elif line.strip():
            row = _columns(line)
            if len(row) != 10 or not _ID.fullmatch(row[0]) or not row[1]:
                raise BadLine(number)
            rows.append(row)
        elif rows:
            document = comments.get("newdoc id", document)
            begins = any(key.startswith(("newpar", "newdoc")) for key in comments)
            in_paragraphs |= any(key.startswith("newpar") for key in comments)
            if begins or not in_paragraphs:
                start = number - len(rows)
            yield with_review(_record(rows, comments.get("text"), start, document), comments)
            comments, rows = {}, []


def write(records: Iterable[Record]) -> Iterator[str]:
    numbers = count(1)
    for name, paragraphs in documents(records):
        opening = {"newdoc id": name} if name else {}
        for paragraph in paragraphs:
            for at, record in enumerate(paragraph):
                number = str(next(numbers))
                comments = opening | ({} if at else {"newpar id": f"p{number}"})
                comments |= {"sent_id": number, "text": record.sentence.text.strip()}
                comments |= review_of(record)
                lines = [f"# {key} = {_BREAK.sub(' ', value)}" for key, value in comments.items()]
                yield "\n".join([*lines, *_rows(record)]) + "\n\n"
                opening = {}


def fits(lines: Sequence[str]) -> bool:
    rows = [_columns(line) for line in lines if not line.startswith("#")]
    numbered = [row for row in rows if _ID.fullmatch(row[0])]
    if any(re.match(r"#\s*(sent_id|text)\s*=", line) for line in lines):
        return bool(numbered)
    return sum(len(row) == 10 and "_" in row for row in numbered) > len(rows) / 2


def _columns(line: str) -> list[str]:
    return [field.strip() for field in line.strip().split("\t")] if "\t" in line else line.split()


def _record(rows: list[list[str]], text: str | None, line: int, document: str) -> Record:
    words = Words()
    exact = False
    for parts, misc in _tokens(rows):
        fields = dict(field.partition("=")[::2] for field in misc.split("|"))
        exact |= "SpacesAfter" in fields or "SpacesBefore" in fields
        words.add(_whitespace(fields.get("SpacesBefore", "")))
        for row in parts:
            words.add(row[1], row[3], row[4])
        usual = "" if fields.get("SpaceAfter") == "No" else "\\s"
        words.add(_whitespace(fields.get("SpacesAfter", usual)))
    record = words.record(line, document)
    if exact:
        return record
    own = record.sentence.text.rstrip()
    if text is None or "".join(text.split()) != "".join(own.split()):
        text = own
    return record if text == record.sentence.text else respaced(record, text)


def _tokens(rows: list[list[str]]) -> Iterator[tuple[list[list[str]], str]]:
    """The words of each stretch of text, and its last column. Empty nodes have no text."""
    rows = [row for row in rows if "." not in row[0]]
    at = 0
    while at < len(rows):
        row = rows[at]
        first, _, last = row[0].partition("-")
        parts = rows[at + 1 : at + 2 + max(int(last) - int(first), 0)] if last else []
        spelled = parts and "".join(part[1] for part in parts) == row[1]
        yield (parts, f"{parts[-1][9]}|{row[9]}") if spelled else ([row], row[9])
        at += 1 + len(parts)


def _rows(record: Record) -> Iterator[str]:
    words = list(spaced_words(record))
    for number, (word, tag, after) in enumerate(words, 1):
        misc = [] if after else ["SpaceAfter=No"]
        if after and (after != " " or number == len(words)):
            misc.append(f"SpacesAfter={_escaped(after)}")
        if number == 1 and tag.start:
            misc.append(f"SpacesBefore={_escaped(record.sentence.text[: tag.start])}")
        upos, xpos = tag[2:] if tag.xpos or _UNIVERSAL.fullmatch(tag.pos) else ("", tag.pos)
        fields = (str(number), word, "", upos, xpos, "", "", "", "", "|".join(misc))
        yield "\t".join(field or "_" for field in fields)


def _escaped(whitespace: str) -> str:
    return "".join({" ": "\\s", "\t": "\\t"}.get(c, f"\\u{ord(c):04X}") for c in whitespace)


def _whitespace(escaped: str) -> str:
    """Line breaks, which other tools record here too, end the sentence and are no part of it."""
    text = _ESCAPE.sub(
        lambda code: chr(int(code[1], 16)) if code[1] else {"s": " ", "t": "\t"}[code[2]], escaped
    )
    return "".join(char for char in text if char.isspace() and char not in "\r\n")
