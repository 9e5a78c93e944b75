"""What the readers and writers of segmented text share."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from itertools import groupby

from engine.formats.values import Record, Tag
from engine.text.sentence import JOINED, SPLIT, UNDECIDED, Sentence

_UNSPACED = re.compile(r"\S+")
_WHITESPACE = re.compile(r"\s")
_DECISION = re.compile(r"([0-9]{1,9})([|-])")
_SPLIT, _JOINED = bytes([SPLIT]), bytes([JOINED])


class BadLine(Exception):
    """A line, counted from 0, does not have its format's shape."""

    def __init__(self, line: int, text: str = "") -> None:
        super().__init__(line, text)
        self.line, self.text = line, text


class Words:
    """Gathers a sentence word by word."""

    def __init__(self) -> None:
        self._pieces: list[str] = []
        self._gaps = bytearray()
        self._tags: list[Tag] = []

    def __len__(self) -> int:
        return len(self._gaps)

    def add(self, word: str, pos: str = "", xpos: str = "") -> None:
        """Append a word, or the whitespace between two."""
        start = len(self._gaps)
        self._pieces.append(word)
        if _WHITESPACE.search(word):
            self._gaps += Sentence.from_words([word], word).gaps
        elif word:
            self._gaps += _SPLIT + _JOINED * (len(word) - 1)
            if tag := tag_for(start, len(self._gaps), pos, xpos):
                self._tags.append(tag)

    def record(self, line: int, document: str = "") -> Record:
        sentence = Sentence("".join(self._pieces), bytes(self._gaps))
        return Record(sentence, tuple(self._tags), document, line)


def tag_for(start: int, end: int, pos: str, xpos: str = "") -> Tag | None:
    """Whitespace would break the columns of most formats, and `_` is their sign for no tag."""
    pos, xpos = ("_".join(tag.split()) if tag != "_" else "" for tag in (pos, xpos))
    return Tag(start, end, pos or xpos, xpos if pos else "") if pos or xpos else None


def from_gaps(text: str, gaps: bytes, tags: Iterable[Tag], line: int) -> Record:
    """A record of what may be a partly decided sentence, which is then not confirmed."""
    complete = Sentence(text, gaps).complete
    states = bytearray([SPLIT if complete else UNDECIDED]) * len(text)
    for run in _UNSPACED.finditer(text):
        states[run.start() + 1 : run.end()] = gaps[run.start() + 1 : run.end()]
    sentence = Sentence(text, bytes(states))
    decided = None if complete or not any(states) else sentence.gaps
    return Record(sentence, tuple(tags), line=line, confirmed=complete, decided=decided)


def respaced(record: Record, text: str) -> Record:
    """The same words and tags, in a text that differs in whitespace alone."""
    old = record.tagged_spans()
    sentence = Sentence.from_words(record.sentence.words(), text)
    tags = (Tag(*span, *tag[2:]) for span, tag in zip(sentence.spans(), old, strict=True))
    return replace(record, sentence=sentence, tags=tuple(tag for tag in tags if tag.pos))


def part_of(record: Record, start: int, end: int) -> Record:
    sentence, decided = record.sentence, record.decided
    return replace(
        record,
        sentence=Sentence(sentence.text[start:end], _SPLIT + sentence.gaps[start + 1 : end]),
        decided=decided and bytes([UNDECIDED]) + decided[start + 1 : end],
        tags=tuple(
            Tag(tag.start - start, tag.end - start, tag.pos, tag.xpos)
            for tag in record.tags
            if start <= tag.start and tag.end <= end
        ),
    )


def one_line_each(record: Record) -> Iterator[Record]:
    """A sentence never holds a line break, though a task or a cell may."""
    text = record.sentence.text
    if "\n" not in text and "\r" not in text:
        yield record
        return
    tags = sorted(record.tags, reverse=True)
    for line in re.finditer(r"[^\r\n]+", text):
        own = []
        while tags and tags[-1].start < line.end():
            own.append(tags.pop())
        yield part_of(replace(record, tags=tuple(own)), *line.span())


def spaced_words(record: Record) -> Iterator[tuple[str, Tag, str]]:
    """Each word with its tag and the whitespace after it."""
    text, tags = record.sentence.text, record.tagged_spans()
    for at, tag in enumerate(tags, 1):
        following = tags[at].start if at < len(tags) else len(text)
        yield text[tag.start : tag.end], tag, text[tag.end : following]


def with_words(records: Iterable[Record]) -> Iterator[Record]:
    return (record for record in records if record.sentence.text.strip())


def documents(records: Iterable[Record]) -> Iterator[tuple[str, Iterator[Iterator[Record]]]]:
    """Each document's name with its paragraphs."""
    for name, sentences in groupby(with_words(records), lambda record: record.document):
        lines = groupby(sentences, lambda each: object() if each.line is None else each.line)
        yield name, (paragraph for _, paragraph in lines)


def is_punctuation(word: str) -> bool:
    return all(unicodedata.category(char)[0] == "P" for char in word)


def review_of(record: Record) -> dict[str, str]:
    """Where the sentence stands in its review, leaving out what goes without saying."""
    fields = {"flagged": "yes" if record.flagged else "", "note": record.note}
    if not record.confirmed:
        decided = enumerate(record.decided or b"")
        fields = {
            "status": record.status,
            "confidence": "" if record.confidence is None else f"{record.confidence:.4f}",
            "decided": " ".join(f"{gap}{' -|'[state]}" for gap, state in decided if state),
        } | fields
    return {key: value for key, value in fields.items() if value}


def with_review(record: Record, fields: Mapping[str, object]) -> Record:
    """The reverse of `review_of`. Other tools' files may hold anything under these names."""
    if fields.get("flagged") in ("yes", True):
        record = replace(record, flagged=True)
    if isinstance(note := fields.get("note"), str) and note:
        record = replace(record, note=note)
    if fields.get("status") != "unconfirmed":
        return record
    gaps = bytearray(len(record.sentence.text))
    for gap, mark in _DECISION.findall(str(fields.get("decided", ""))):
        if int(gap) < len(gaps):
            gaps[int(gap)] = SPLIT if mark == "|" else JOINED
    try:
        confidence = float(str(fields.get("confidence")))
    except ValueError:
        confidence = -1.0
    return replace(
        record,
        confirmed=False,
        decided=bytes(gaps) if any(gaps) else None,
        confidence=confidence if 0 <= confidence <= 1 else None,
    )
