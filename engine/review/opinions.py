"""Finds a project's sentences in a colleague's segmentation of the same text."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np

from engine.evaluation.alignment import Flat
from engine.progress import Progress
from engine.review.blocks import BLOCK_CHARACTERS, Block, Indices
from engine.review.strings import SpanHashes
from engine.text.protected import hard_gaps
from engine.text.sentence import SPLIT, Sentence

_UNSPACED = re.compile(r"\S+")
# A shorter sentence could turn up inside another by chance.
_ANCHOR = 8
_TRIED = 64


class _Theirs:
    """The colleague's text without whitespace. Each part of it is handed out once."""

    def __init__(self, sentences: Sequence[Sentence], progress: Progress) -> None:
        flat = Flat.of(sentences)
        self.text, self.gaps = flat.text, flat.gaps
        self._short: dict[str, list[int]] = {}
        for line in np.flatnonzero(np.diff(flat.offsets) < _ANCHOR).tolist():
            start, end = flat.offsets[line : line + 2].tolist()
            self._short.setdefault(self.text[start:end], []).append(start)
        self._used = bytearray(len(self.text))
        anchors = [np.zeros(0, np.int64)]
        for start, _ in progress.each(range(0, len(self.text), BLOCK_CHARACTERS)):
            anchors.append(_anchors(self.text[start : start + BLOCK_CHARACTERS + _ANCHOR - 1]))
        self._anchors = np.concatenate(anchors)
        self._order = np.argsort(self._anchors, kind="stable")
        self._anchors = self._anchors[self._order]

    def take_at(self, text: str, at: int) -> bool:
        free = at >= 0 and self._used.find(1, at, at + len(text)) < 0
        if not (free and self.text.startswith(text, at)):
            return False
        self._used[at : at + len(text)] = b"\1" * len(text)
        return True

    def take(self, text: str, near: int) -> int | None:
        """Where the text stands: at `near` if it can, else later, else earlier."""
        if self.take_at(text, near):
            return near
        if len(text) < _ANCHOR:
            places = np.asarray(self._short.get(text, ())[: _TRIED**2], np.int64)
            shift = 0
        else:
            anchors = _anchors(text)
            lows = np.searchsorted(self._anchors, anchors)
            highs = np.searchsorted(self._anchors, anchors, side="right")
            shift = int(np.argmin(highs - lows))
            places = self._order[lows[shift] : highs[shift]]
        later = int(np.searchsorted(places, near + shift))
        tried = places[later : later + _TRIED].tolist() + places[:later][:_TRIED].tolist()
        return next((at - shift for at in tried if self.take_at(text, at - shift)), None)


def _anchors(text: str) -> Indices:
    starts = np.arange(max(0, len(text) - _ANCHOR + 1))
    return SpanHashes(text).of(starts, starts + _ANCHOR)


def _laid_over(text: str, gaps: bytes, at: int) -> bytes:
    """Their gaps, with the sentence's own whitespace put back and no grapheme cut."""
    states = bytearray([SPLIT]) * len(text)
    for run in _UNSPACED.finditer(text):
        states[run.start() + 1 : run.end()] = gaps[at + 1 : at + len(run.group())]
        at += len(run.group())
    return bytes(hard or state for hard, state in zip(hard_gaps(text), states, strict=True))


def match(
    blocks: Sequence[Block], sentences: Sequence[Sentence], progress: Progress
) -> tuple[dict[int, bytes], int]:
    """The colleague's gaps by sentence id, and how many of their characters found no place.

    Their file may break lines elsewhere, leave sentences out, add some or change the order.
    """
    theirs = _Theirs(sentences, progress.part(0, 0.3))
    found: dict[int, bytes] = {}
    cursor, left_over = 0, len(theirs.text)
    missed: list[tuple[int, str, str]] = []
    for block, _ in progress.part(0.3, 1).each(blocks):
        for sentence_id, sentence in zip(block.ids.tolist(), block.sentences(), strict=True):
            bare = "".join(sentence.text.split())
            missed.append((sentence_id, sentence.text, bare))
            at = theirs.take(bare, cursor) if bare else None
            if at is None:
                continue
            cursor = at + len(bare)
            # Short sentences just before this one are found by walking back from it.
            while missed:
                sentence_id, text, bare = missed.pop()
                found[sentence_id] = _laid_over(text, theirs.gaps, at)
                left_over -= len(bare)
                at -= len(missed[-1][2]) if missed else 0
                if missed and not theirs.take_at(missed[-1][2], at):
                    missed.clear()
    return found, left_over
