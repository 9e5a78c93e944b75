"""JSON Lines with spans in code points, as doccano reads and writes them."""

from collections.abc import Iterable, Iterator
from typing import Any

from engine.formats.building import BadLine, with_words
from engine.formats.json_values import WORD, details_of, dumps, from_spans, values_in, with_details
from engine.formats.source import Source
from engine.formats.values import Record

SPAN_KEYS = ("label", "labels", "entities")


def read(source: Source) -> Iterator[Record]:
    for line, item in values_in(source):
        if not isinstance(item, dict):
            raise BadLine(line)
        spans: object = next((item[key] for key in SPAN_KEYS if item.get(key)), [])
        if not isinstance(spans, list):
            raise BadLine(line)
        text = item.get("text", item.get("data"))
        yield with_details(from_spans(text, [_span(span, line) for span in spans], line), item)


def write(records: Iterable[Record]) -> Iterator[str]:
    for record in with_words(records):
        label = [[start, end, WORD] for start, end in record.sentence.spans()]
        yield dumps({"text": record.sentence.text, "label": label} | details_of(record)) + "\n"


def _span(span: object, line: int) -> tuple[Any, Any, Any]:
    if isinstance(span, dict):
        return span.get("start_offset"), span.get("end_offset"), span.get("label")
    if isinstance(span, list) and len(span) in (2, 3):
        return span[0], span[1], span[2] if len(span) == 3 else WORD
    raise BadLine(line)
