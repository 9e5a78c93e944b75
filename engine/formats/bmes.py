"""A character and its tag on each line: B/I, BMES, BIES or six tags."""

import re
from collections.abc import Iterable, Iterator, Sequence

from engine.formats.building import BadLine, Words, with_words
from engine.formats.source import Source
from engine.formats.values import Record

_TAG = re.compile(r"(B[1-3]?|[MIES])(?:[-_](\S+))?", re.IGNORECASE)
_SHAPE = re.compile(r".[ \t]+(?:\S+[ \t]+)*(?:B[1-3]?|[MIESO]|[bmies])(?:[-_]\S+)?\s*")
_NO_POS = {"", "CWS", "SEG", "W", "WORD"}


def read(source: Source) -> Iterator[Record]:
    # The six tags are B, B2, B3, M, E, S for some, and begin at B1 or go on with it for others.
    first = "B" if re.search(r"[ \t][Bb](?:[-_]\S+)?[ \t]*(?:[\r\n]|$)", source.text) else "B1"
    words, word, pos, start = Words(), list[str](), "", 0
    for number, line in enumerate([*source.lines, ""]):
        fields = line.split()
        if not fields:
            words.add("".join(word), pos)
            yield words.record(start)
            words, word, pos, start = Words(), [], "", number + 1
            continue
        if len(fields) == 1 and line[0].isspace():
            # The character is whitespace, or was a byte-order mark and has been dropped.
            fields = ["", *fields] if line == f"\t{fields[0]}" else [line[0], "S"]
        tag = _TAG.fullmatch(fields[-1])
        if tag is None or len(fields) == 1:
            raise BadLine(number)
        position = tag[1].upper()
        if position in (first, "S"):
            words.add("".join(word), pos)
            word = []
        word.append(fields[0])
        pos = "" if (tag[2] or "").upper() in _NO_POS else tag[2]
        if position in ("E", "S"):
            words.add("".join(word), pos)
            word = []


def write(records: Iterable[Record]) -> Iterator[str]:
    for record in with_words(records):
        lines = []
        for word in record.sentence.words():
            tags = "S" if len(word) == 1 else f"B{'M' * (len(word) - 2)}E"
            lines += [f"{char}\t{tag}\n" for char, tag in zip(word, tags, strict=True)]
        yield "".join(lines) + "\n"


def fits(lines: Sequence[str]) -> bool:
    return sum(len(line) < 200 and bool(_SHAPE.fullmatch(line)) for line in lines) > len(lines) / 2
