"""Reads segmented text in any format, which it recognises from the content."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Sequence
from itertools import islice

from engine.errors import InputError
from engine.formats import (
    bmes,
    conllu,
    jsonl,
    label_studio,
    spaced,
    spreadsheet,
    tagged,
    tei,
    vertical,
)
from engine.formats.building import BadLine, one_line_each, respaced, with_words
from engine.formats.catalogue import FORMATS, RAW_BY_SUFFIX, format_named
from engine.formats.partial import KYTEA, VAPORETTO
from engine.formats.source import Source, StrPath, opened
from engine.formats.tables import delimiter_of
from engine.formats.values import Corpus, ReadOptions, Record
from engine.progress import Progress
from engine.text.doubts import AmbiguousInput, Choice, excerpt

_READERS: dict[str, Callable[[Source], Iterable[Record]]] = {
    "spaced": spaced.read,
    "tagged": tagged.read,
    "bmes": bmes.read,
    "conllu": conllu.read,
    "kytea": KYTEA.read,
    "vaporetto": VAPORETTO.read,
    "jsonl": jsonl.read,
    "label-studio": label_studio.read,
    "tei": tei.read,
    "vertical": vertical.read,
} | dict.fromkeys(("csv", "csv-words", "xlsx", "xlsx-words"), spreadsheet.read)
_SAMPLE_LINES = 400
_SAMPLE_WIDTH = 5000


def read_segmented(
    path: StrPath, options: ReadOptions | None = None, progress: Progress | None = None
) -> Corpus:
    with opened(path, options or ReadOptions()) as source:
        return corpus_of(source, progress or Progress())


def segmented_format(path: StrPath, options: ReadOptions | None = None) -> str | None:
    """The format in which a file is clearly segmented, or `None` if it may be raw text.

    Doubt counts as raw: the spaces of a raw text must not be taken for a person's decisions.
    """
    with opened(path, options or ReadOptions()) as source:
        return evident_format(source)


def evident_format(source: Source) -> str | None:
    try:
        found = _detect(source)
        if found and found in ("jsonl", "label-studio", "csv", "xlsx", "tei", "vertical"):
            records = islice(with_words(_READERS[found](source)), _SAMPLE_LINES)
            return found if _has_decisions(records) else None
    except BadLine:
        return None
    except AmbiguousInput as doubt:
        if doubt.option == "encoding":
            raise
        return doubt.choices[0].value if doubt.choices[0].value == "kytea" else None
    if found == "spaced" and not spaced.looks_segmented(_sample(source)):
        return None
    if found == "tagged" and not any(len(line.split()) > 1 for line in _sample(source)):
        return None
    return found


def is_raw_document(path: StrPath) -> bool:
    """Whether a file holds text that no export could have written."""
    try:
        with opened(path, ReadOptions()) as source:
            return bool(source.head) and _detect(source) is None
    except AmbiguousInput as doubt:
        return doubt.option == "encoding"
    except InputError:
        return True


def corpus_of(source: Source, progress: Progress) -> Corpus:
    progress.report(0.0, "Reading")
    if not source.container and not source.text.strip():
        raise InputError("{name} is empty. Choose a file with text in it.", name=source.name)
    chosen = source.options.format
    name = format_named(chosen, FORMATS).name if chosen else _detect(source)
    if name is None or (chosen and name == "spaced" and _is_unspaced(_sample(source))):
        raise _not_segmented(source)
    size = 0 if source.container else len(source.lines)
    records: list[Record] = []
    try:
        for number, record in enumerate(_READERS[name](source)):
            if number % 500 == 0:
                progress.report((record.line or 0) / size if size else 0.5)
            records += with_words(one_line_each(record))
    except BadLine as bad:
        line = source.lines[bad.line] if 0 <= bad.line < size else ""
        raise InputError(
            "Line {line} of {name} does not fit the format {format}, at “{text}”. It should look "
            "like “{example}”. Mend the line, or choose another format.",
            line=bad.line + 1,
            name=source.name,
            format=name,
            text=excerpt(bad.text or line),
            example=FORMATS[name].example,
        ) from None
    if not records or (name in ("jsonl", "label-studio") and not _has_decisions(records)):
        raise _not_segmented(source)
    if name in ("conllu", "tei", "vertical") and _spaces_are_separators(records):
        records = [respaced(each, "".join(each.sentence.words())) for each in records]
    return Corpus(source.name, tuple(records), name, source.encoding, tuple(source.notes))


def _detect(source: Source) -> str | None:
    if source.container:
        return "xlsx" if source.container == "xlsx" else None
    lines = _sample(source)
    start = "\n".join(lines[:50]).lstrip()
    declared = RAW_BY_SUFFIX.get(source.suffix)
    if re.match(r'(\[\s*)?\{\s*"[^"\n]*"\s*:', start) or (declared == "jsonl" and '{"' in start):
        return "label-studio" if re.search(r'"data"\s*:\s*\{', source.text) else "jsonl"
    if start.startswith("<"):
        if re.search(r"<(\w+:)?(TEI|teiCorpus|w)[\s>]", start):
            return "tei"
        if re.search(r"<(!doctype html|html|body)\b", start, re.IGNORECASE):
            return None
    for name, fits in (
        ("conllu", conllu.fits),
        ("vertical", lambda lines: start.startswith("<") and vertical.fits(source.lines)),
        ("csv", spreadsheet.fits),
        ("bmes", bmes.fits),
    ):
        if fits(lines):
            return name
    if source.options.column or (source.suffix == ".csv" and delimiter_of(source)):
        return "csv"
    if dialect := _partial_dialect(source):
        return dialect
    share = tagged.share_tagged(lines)
    if share > 0.7:
        return "tagged"
    if spaced.looks_raw(lines) or not lines:
        return None
    if share > 0.4:
        raise _ambiguous(source, {"tagged": lines[0], "spaced": lines[0]})
    return "spaced"


def _partial_dialect(source: Source) -> str | None:
    """KyTea's or Vaporetto's. A line of one-character words fits both, and says nothing."""
    dialects = {"kytea": KYTEA, "vaporetto": VAPORETTO}
    lines = list(islice((line for line in source.lines if line.strip()), _SAMPLE_LINES))
    fitting = [line for line in lines if KYTEA.parse(line) or VAPORETTO.parse(line)]
    if len(fitting) <= len(lines) / 2:
        return None
    marked = re.compile(r"[^ ][-|?]|^\\.|\\[-|/&? ]")
    if not any(marked.search(line) for line in fitting):
        if len(fitting) < len(lines):
            return None
        # An export of a project under review may begin with any number of undecided lines.
        rest = [line for line in source.lines if line.strip()]
        if not all(KYTEA.parse(line) or VAPORETTO.parse(line) for line in rest):
            return None
        if not any(marked.search(line) for line in rest):
            if sum(map(len, rest)) < 40 or tagged.share_tagged(lines) > 0.7:
                return None
            raise _ambiguous(source, {"kytea": "".join(lines[0].split()), "spaced": lines[0]})
    # The dialects differ only where the text itself holds a mark or a backslash.
    differing = None
    for line in source.lines:
        if re.search(r"[\\?]|[-| ]{2}|^[-|]", line):
            readings = {name: read for name, by in dialects.items() if (read := by.parse(line))}
            if len(readings) == 1:
                return next(iter(readings))
            if readings and readings["kytea"] != readings["vaporetto"]:
                differing = {name: read.sentence.text for name, read in readings.items()}
    if differing:
        raise _ambiguous(source, differing)
    return "kytea"


def _sample(source: Source) -> list[str]:
    starts = (line[:_SAMPLE_WIDTH] for line in source.lines)
    lines = filter(str.strip, starts)
    return list(islice(lines, _SAMPLE_LINES))


def _is_unspaced(lines: Sequence[str]) -> bool:
    spaces = sum(len(line.split()) - 1 for line in lines)
    return spaces < sum(map(len, lines)) / 20 and spaced.looks_raw(lines)


def _has_decisions(records: Iterable[Record]) -> bool:
    return any(any(record.sentence.gaps) for record in records)


def _spaces_are_separators(records: Sequence[Record]) -> bool:
    """Some tools put a space between all words, for want of saying that there is none."""
    sentences = [record.sentence for record in records]
    return (
        all(record.confirmed for record in records)
        and all(sentence.text == " ".join(sentence.words()) for sentence in sentences)
        and sum(len(re.findall("[一-鿿] (?=[一-鿿])", each.text)) for each in sentences) >= 5
    )


def _not_segmented(source: Source) -> InputError:
    return InputError(
        "{name} is not segmented: it looks like raw text, with no word boundaries. "
        "Use it as raw text, or choose a file with spaces between the words.",
        name=source.name,
    )


def _ambiguous(source: Source, samples: dict[str, str]) -> AmbiguousInput:
    return AmbiguousInput(
        "The format of {name} is not certain. Choose one of: {choices}.",
        name=source.name,
        choices=", ".join(samples),
    ).offering("format", [Choice(name, excerpt(text)) for name, text in samples.items()])
