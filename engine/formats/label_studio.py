"""Label Studio's tasks: a person's spans are annotations, a model's are predictions."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import Any

from engine.formats.building import BadLine, with_words
from engine.formats.json_values import (
    WORD,
    details_of,
    dumps,
    from_spans,
    values_in,
    whole,
    with_details,
)
from engine.formats.source import Source
from engine.formats.values import Record


def read(source: Source) -> Iterator[Record]:
    for line, task in values_in(source):
        try:
            yield _record(task, line)
        except (AttributeError, KeyError, TypeError, IndexError):
            raise BadLine(line) from None


def write(records: Iterable[Record]) -> Iterator[str]:
    yield "["
    for number, record in enumerate(with_words(records)):
        text = record.sentence.text
        result = [
            {
                "from_name": "label",
                "to_name": "text",
                "type": "labels",
                "value": {"start": start, "end": end, "text": text[start:end], "labels": [WORD]},
            }
            for start, end in record.sentence.spans()
        ]
        answer: dict[str, object] = {"result": result}
        if not record.confirmed and record.confidence is not None:
            answer["score"] = round(record.confidence, 4)
        task = {
            "data": {"text": text},
            "annotations" if record.confirmed else "predictions": [answer],
            "meta": details_of(record),
        }
        yield ("," if number else "") + "\n" + dumps(task)
    yield "\n]\n"


def _record(task: Any, line: int) -> Record:
    if not isinstance(text := task["data"]["text"], str):
        raise BadLine(line)
    annotations = [each for each in task.get("annotations") or () if not each.get("was_cancelled")]
    predictions = [each for each in task.get("predictions") or () if isinstance(each, dict)]
    annotations = [each for each in annotations if each.get("result")]
    answer = (annotations or predictions or [{}])[-1]
    values = [
        value | {"start": whole(value["start"]), "end": whole(value["end"])}
        for item in answer.get("result") or ()
        if "start" in (value := item.get("value", {}))
    ]
    spans = _in_code_points(text, values, line)
    record = from_spans(text, spans, line)
    details = dict(task["meta"]) if isinstance(task.get("meta"), dict) else {}
    if annotations:
        # Someone may have annotated a task since it was exported as a prediction.
        details.pop("status", None)
    else:
        record = replace(record, decided=None)
        details |= {"status": "unconfirmed", "confidence": answer.get("score")}
    return with_details(record, details)


def _in_code_points(text: str, values: list[Any], line: int) -> list[tuple[Any, Any, Any]]:
    """Offsets count code points or, in some versions, UTF-16 units: the quoted text tells which."""
    by_unit = [at for at, char in enumerate(text) for _ in range(1 + (char > "\uffff"))]
    for offsets in (range(len(text) + 1), [*by_unit, len(text)]):
        if not all(0 <= value["start"] <= value["end"] < len(offsets) for value in values):
            continue
        spans = [
            (offsets[value["start"]], offsets[value["end"]], (value.get("labels") or [WORD])[0])
            for value in values
        ]
        if all(
            value.get("text") is None or _plain(value["text"]) == _plain(text[start:end])
            for value, (start, end, _) in zip(values, spans, strict=True)
        ):
            return spans
    raise BadLine(line, text)


def _plain(quoted: str) -> str:
    """Label Studio quotes a line break as a backslash and an n."""
    return "".join(quoted.replace("\\n", "").split())
