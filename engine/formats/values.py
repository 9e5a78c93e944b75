"""What goes into and comes out of the readers and writers."""

from __future__ import annotations

import hashlib
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from engine.errors import InputError
from engine.text.lines import split_lines
from engine.text.sentence import Sentence

_SLICE = 500_000
"""Characters handled in one call: other threads cannot run during it."""


@dataclass(frozen=True, slots=True)
class ReadOptions:
    """The user's overrides. What is `None` is detected."""

    encoding: str | None = None
    format: str | None = None
    column: str | None = None
    """A table's column, by heading, letter or number, or a field of JSON Lines."""
    rejoin: bool = False
    """Join lines that were wrapped in the middle of a paragraph."""
    replace_damaged: bool = False
    """Go on past bytes that cannot be decoded, with U+FFFD in their place."""


@dataclass(frozen=True, slots=True)
class RawText:
    """A document without word boundaries."""

    name: str
    text: str
    format: str = "txt"
    encoding: str | None = None
    columns: tuple[str, ...] = ()
    column: str | None = None
    hard_wrapped: bool = False
    """Whether rejoining the lines is worth offering."""
    notes: tuple[InputError, ...] = ()
    """What the user should be told about how the file was read."""

    def lines(self) -> list[str]:
        return split_lines(self.text)

    @property
    def fingerprint(self) -> str:
        return fingerprint([self.text])


class Tag(NamedTuple):
    """The part of speech of the word at `start:end`; CoNLL-U has a second, finer one."""

    start: int
    end: int
    pos: str
    xpos: str = ""


@dataclass(frozen=True, slots=True)
class Record:
    """A segmented sentence, with all that any format can say about it."""

    sentence: Sentence
    tags: tuple[Tag, ...] = ()
    document: str = ""
    line: int | None = None
    """The line of the source, from 0. Neighbours that share it are one paragraph."""
    confirmed: bool = True
    decided: bytes | None = None
    """The gaps that a person decided, if the sentence is not confirmed."""
    confidence: float | None = None
    flagged: bool = False
    note: str = ""

    @property
    def decisions(self) -> Sentence:
        """The sentence without what a model only suggested."""
        if self.confirmed:
            return self.sentence
        return Sentence(self.sentence.text, self.decided or bytes(len(self.sentence.text)))

    @property
    def status(self) -> str:
        return "confirmed" if self.confirmed else "unconfirmed"

    def tagged_spans(self) -> list[Tag]:
        """Every word. One whose boundaries have changed since it was tagged has an empty tag."""
        tags = {(tag.start, tag.end): tag for tag in self.tags}
        return [tags.get(span) or Tag(*span, "") for span in self.sentence.spans()]


@dataclass(frozen=True, slots=True)
class Corpus:
    """A segmented file."""

    name: str
    records: tuple[Record, ...]
    format: str
    encoding: str | None = None
    notes: tuple[InputError, ...] = ()

    @property
    def sentences(self) -> list[Sentence]:
        return [record.sentence for record in self.records]

    @property
    def fingerprint(self) -> str:
        return fingerprint(record.sentence.text for record in self.records)


@dataclass(frozen=True, slots=True)
class Entry:
    """A line of a word list."""

    word: str
    count: int | None = None
    pos: str = ""


@dataclass(frozen=True, slots=True)
class WordList:
    name: str
    entries: tuple[Entry, ...]
    encoding: str | None = None
    notes: tuple[InputError, ...] = ()

    @property
    def words(self) -> list[str]:
        return [entry.word for entry in self.entries]


@dataclass(frozen=True, slots=True)
class Listing:
    """The files that some paths stand for, and those in their folders that are no documents."""

    files: tuple[Path, ...]
    skipped: tuple[Path, ...] = ()


@dataclass(frozen=True, slots=True)
class ExportOptions:
    format: str = "spaced"
    status: str = "all"
    """Which sentences go in: "all", "confirmed", "unconfirmed" or "flagged"."""
    min_confidence: float = 0.0
    """Unconfirmed sentences below this stay out."""
    by_document: bool = False
    """Write one file for each document, into a folder."""
    split: tuple[float, float, float] | None = None
    """The shares of a training, a development and a test file."""
    seed: int = 0


@dataclass(frozen=True, slots=True)
class ExportReport:
    files: tuple[Path, ...]
    confirmed: int
    unconfirmed: int
    left_out: int


def fingerprint(texts: Iterable[str]) -> str:
    """The same for the same characters, whatever their encoding, line ends and spacing."""
    digest = hashlib.sha256()
    for text in texts:
        for start in range(0, len(text), _SLICE):
            unspaced = "".join(text[start : start + _SLICE].split())
            digest.update(unspaced.encode("utf-8", "surrogatepass"))
    return digest.hexdigest()
