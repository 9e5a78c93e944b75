"""Partial annotation: a mark between every two characters, in KyTea's and Vaporetto's dialects."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from engine.formats.building import BadLine, from_gaps, tag_for
from engine.formats.source import Source
from engine.formats.values import Record
from engine.text.sentence import JOINED, SPLIT, UNDECIDED

_STATES = {" ": UNDECIDED, "?": UNDECIDED, "-": JOINED, "|": SPLIT, "": SPLIT}
_MARKS = {UNDECIDED: " ", JOINED: "-", SPLIT: "|"}
_ESCAPED = re.compile(r"\\(.)")
_FIRST_TAG = re.compile(r"/((?:\\.|[^/&\\])*)")


@dataclass(frozen=True, slots=True)
class Dialect:
    unit: re.Pattern[str]
    """A character, its tags, and the mark after it."""
    special: re.Pattern[str]
    """What a backslash goes before, in tags and, if `escapes_text`, in the text."""
    escapes_text: bool

    def read(self, source: Source) -> Iterator[Record]:
        for number, line in enumerate(source.lines):
            if line.strip():
                record = self.parse(line, number)
                if record is None:
                    raise BadLine(number)
                yield record

    def parse(self, line: str, number: int = 0) -> Record | None:
        return self._parse(line, number) or self._parse(line.strip(" \t"), number)

    def write(self, records: Iterable[Record]) -> Iterator[str]:
        """Only what a person decided: these formats are for training, and can say “undecided”."""
        for record in records:
            text, gaps = record.decisions.text, record.decisions.gaps
            tags = {tag.end - 1: tag for tag in record.tagged_spans() if tag.pos}
            pieces = []
            for at, char in enumerate(text if text.strip() else ""):
                if at:
                    spaced = char.isspace() or text[at - 1].isspace()
                    pieces.append(_MARKS[SPLIT if spaced else gaps[at]])
                pieces.append(self._escaped(char) if self.escapes_text else char)
                if (tag := tags.get(at)) and _is_decided(text, gaps, tag.start, tag.end):
                    pieces.append("/" + self._escaped(tag.pos))
            yield "".join(pieces) + "\n"

    def _escaped(self, text: str) -> str:
        return self.special.sub(r"\\\g<0>", text)

    def _parse(self, line: str, number: int) -> Record | None:
        chars, gaps, tags = list[str](), bytearray([SPLIT]), []
        at = word_start = 0
        mark = None
        while mark != "":
            if (unit := self.unit.match(line, at)) is None:
                return None
            char, labels, mark = unit.groups()
            chars.append(char[-1])
            if first := _FIRST_TAG.match(labels):
                tags.append(tag_for(word_start, len(chars), _ESCAPED.sub(r"\1", first[1])))
            gaps.append(_STATES[mark])
            word_start = word_start if mark == "-" else len(chars)
            at = unit.end()
        return from_gaps("".join(chars), bytes(gaps[:-1]), filter(None, tags), number)


def _is_decided(text: str, gaps: bytes, start: int, end: int) -> bool:
    return UNDECIDED not in gaps[start + 1 : end] and all(
        gap in (0, len(text)) or gaps[gap] == SPLIT or len(text[gap - 1 : gap + 1].strip()) < 2
        for gap in (start, end)
    )


KYTEA = Dialect(
    re.compile(r"(\\.|[^-| \\])((?:/(?:\\.|[^-| ?\\])*+)?)([-| ?]|\Z)"),
    re.compile(r"[-| ?/&\\]"),
    escapes_text=True,
)
VAPORETTO = Dialect(
    re.compile(r"(.)((?:/(?:\\.|[^-| \\])++)?)([-| ]|\Z)"),
    re.compile(r"[-| /&\\]"),
    escapes_text=False,
)
