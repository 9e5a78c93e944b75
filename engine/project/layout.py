"""Lays an imported text or corpus out as lines and sentences."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace

from engine.formats.values import Record
from engine.progress import Progress
from engine.project.edits import piece, settled
from engine.project.values import StoredSentence
from engine.text.lines import split_lines
from engine.text.sentence import JOINED
from engine.text.splitting import LONGEST, sentence_spans

# A corpus keeps its own sentences, unless one is far too long for the editor.
_LONGEST_KEPT = 3 * LONGEST
# Line numbers come from the file, and a wild one must not make a document of empty lines.
_LONGEST_BLANK = 1000
STRETCH = 200_000  # characters
_LINE = re.compile(r"[^\r\n]+")

Placed = tuple[int, int, str]
"""A sentence's line, its offset in that line, and its text."""


def _lines(text: str) -> Iterator[str]:
    """A stretch at a time: splitting a very long text at once would stall other threads."""
    start = 0
    while start < len(text):
        end = text.find("\n", start + STRETCH) + 1 or len(text)
        yield from split_lines(text[start:end])
        start = end


def raw_sentences(text: str, progress: Progress) -> Iterator[Placed]:
    done = 0
    for number, line in enumerate(_lines(text)):
        if number % 64 == 0:
            progress.report(done / len(text))
        done += len(line) + 1
        for start, end in sentence_spans(line):
            yield number, start, line[start:end]


def corpus_layout(
    records: Iterable[Record], progress: Progress
) -> tuple[str, list[StoredSentence]]:
    """A corpus's text without its marks, and its sentences, as yet without ids."""
    lines: list[list[str]] = []
    sentences: list[StoredSentence] = []
    paragraph, width = None, 0
    for number, record in enumerate(records):
        if number % 256 == 0:
            progress.report(0.0)
        decisions = record.decisions
        whole = StoredSentence(
            id=0,
            document_id=0,
            line=0,
            start=0,
            text=decisions.text,
            gaps=decisions.gaps,
            confirmed=record.confirmed and decisions.complete,
            flagged=record.flagged,
            note=record.note,
            tags=record.tags,
        )
        goes_on = record.line is not None and paragraph == (record.document, record.line)
        paragraph = record.document, record.line
        for found in _LINE.finditer(whole.text):
            if not (goes_on and lines):
                blank = (record.line or 0) - len(lines)
                lines += [[] for _ in range(1 + (blank if 0 < blank <= _LONGEST_BLANK else 0))]
                width = 0
            goes_on = False
            placed = replace(whole, line=len(lines) - 1, start=width - found.start())
            for sentence in _pieces(placed, *found.span()):
                sentences.append(sentence)
                whole, placed = replace(whole, note=""), replace(placed, note="")
            lines[-1].append(found[0])
            width += len(found[0])
    return "".join("".join(line) + "\n" for line in lines), sentences


def _pieces(sentence: StoredSentence, start: int, end: int) -> Iterator[StoredSentence]:
    text = sentence.text
    if end - start == len(text) <= _LONGEST_KEPT and text == text.strip():
        yield replace(sentence, gaps=settled(text, sentence.gaps, sentence.confirmed))
        return
    cuts = []
    if end - start > _LONGEST_KEPT:
        cuts = [start + first for first, _ in sentence_spans(text[start:end])[1:]]
    for cut in [*(cut for cut in cuts if sentence.gaps[cut] != JOINED), end]:
        if text[start:cut].strip():
            yield piece(sentence, start, cut)
            sentence = replace(sentence, note="")
        start = cut
