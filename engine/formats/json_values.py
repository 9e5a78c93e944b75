"""Parses JSON, and turns the spans of annotation tools into records."""

import json
import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from typing import Any

from engine.formats import limits
from engine.formats.building import BadLine, from_gaps, review_of, tag_for, with_review
from engine.formats.source import Source
from engine.formats.values import Record
from engine.text.sentence import JOINED, SPLIT

WORD = "W"
"""The label of a span that is a word and nothing more."""

_SURROGATE_ESCAPE = re.compile(r"\\u[dD][89a-fA-F]")
_SEPARATORS = re.compile(r"[\s,]*")
# JSON allows these in a string, but some tools would end the line there.
_BREAKS = re.compile("[\x85\u2028\u2029]")


def values_in(source: Source) -> Iterator[tuple[int, Any]]:
    """Each value of JSON Lines, or each item of one array, with the line where it starts."""
    text = "\n".join(source.lines)
    decoder = json.JSONDecoder()
    in_array = text.lstrip().startswith("[")
    at = text.index("[") + 1 if in_array else 0
    line = counted = 0
    while (at := _skip(text, at)) < len(text):
        line, counted = line + text.count("\n", counted, at), at
        if in_array and text[at] == "]" and not text[at + 1 :].strip():
            return
        try:
            value, at = decoder.raw_decode(text, at)
            if _SURROGATE_ESCAPE.search(text, counted, at):
                json.dumps(value, ensure_ascii=False).encode()  # half an emoji is no text
        except RecursionError:
            raise limits.too_deep(source.name) from None
        except json.JSONDecodeError as error:
            raise BadLine(error.lineno - 1 if in_array else line) from None
        except ValueError:
            raise BadLine(line) from None
        yield line, value
    if in_array:
        raise BadLine(len(source.lines) - 1)


def dumps(value: object) -> str:
    text = json.dumps(value, ensure_ascii=False)
    return _BREAKS.sub(lambda char: f"\\u{ord(char[0]):04x}", text)


def from_spans(text: object, spans: Iterable[tuple[Any, Any, Any]], line: int) -> Record:
    """Gaps that no span touches stay undecided. Spans that overlap cannot all be words."""
    spans = [(whole(start), whole(end), label) for start, end, label in spans]
    if not isinstance(text, str) or not all(
        type(start) is int and type(end) is int and 0 <= start < end <= len(text)
        for start, end, _ in spans
    ):
        raise BadLine(line)
    gaps = bytearray(len(text) + 1)
    tags = []
    reached = 0
    for (start, end), label in sorted({span[:2]: span[2] for span in spans}.items()):
        if start < reached:
            raise BadLine(line, text[start:end])
        gaps[start : end + 1] = bytes([SPLIT, *[JOINED] * (end - start - 1), SPLIT])
        reached = end
        if isinstance(label, str) and label.upper() not in (WORD, "WORD", "词", "詞"):
            tags.append(tag_for(start, end, label))
    return from_gaps(text, bytes(gaps[:-1]), filter(None, tags), line)


def details_of(record: Record) -> dict[str, object]:
    """What goes beside the spans. Tags do, so that the annotation tool needs one label only."""
    confidence = None if record.confidence is None else round(record.confidence, 4)
    tags = [list(tag if tag.xpos else tag[:3]) for tag in record.tagged_spans() if tag.pos]
    extras = {"document": record.document, "flagged": record.flagged, "pos": tags}
    return (
        review_of(record)
        | {"status": record.status, "confidence": confidence}
        | {key: value for key, value in extras.items() if value}
    )


def with_details(record: Record, details: Mapping[str, Any]) -> Record:
    """The reverse of `details_of`."""
    if isinstance(document := details.get("document"), str):
        record = replace(record, document=document)
    if isinstance(listed := details.get("pos"), list):
        tags = (
            tag_for(*tag)
            for tag in listed
            if isinstance(tag, list)
            and [type(part) for part in tag] in ([int, int, str], [int, int, str, str])
            and 0 <= tag[0] < tag[1] <= len(record.sentence.text)
        )
        record = replace(record, tags=tuple(filter(None, tags)) or record.tags)
    return with_review(record, details)


def whole(number: Any) -> Any:
    """Data-frame libraries write 2 as 2.0."""
    return int(number) if isinstance(number, float) and number.is_integer() else number


def _skip(text: str, at: int) -> int:
    separators = _SEPARATORS.match(text, at)
    return separators.end() if separators else at
