"""Lays two segmentations of one text side by side, whitespace left out."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from engine.errors import InputError
from engine.text.sentence import SPLIT, Sentence

_UNSPACED = re.compile(r"\S+")
_SHOWN = 12


@dataclass(frozen=True, slots=True)
class Flat:
    """Sentences run together.

    `starts[i]` says that a word starts at character `i`, and `gaps[i]` is the state that says so.
    Their last item closes the last word.
    Sentence `k` is `text[offsets[k] : offsets[k + 1]]`.
    """

    text: str
    gaps: bytes
    starts: NDArray[np.bool_]
    offsets: NDArray[np.int64]

    @classmethod
    def of(cls, sentences: Sequence[Sentence]) -> Flat:
        texts: list[str] = []
        gaps = bytearray()
        offsets = [0]
        for sentence in sentences:
            for run in _UNSPACED.finditer(sentence.text):
                texts.append(run.group())
                gaps.append(SPLIT)
                gaps += sentence.gaps[run.start() + 1 : run.end()]
            offsets.append(len(gaps))
        gaps.append(SPLIT)
        starts = np.frombuffer(gaps, np.uint8) == SPLIT
        return cls("".join(texts), bytes(gaps), starts, np.array(offsets, np.int64))

    def sentence_at(self, position: int) -> int:
        return int(np.searchsorted(self.offsets, position, side="right")) - 1

    def excerpt(self, position: int) -> str:
        sentence = self.sentence_at(position)
        start, end = self.offsets[sentence : sentence + 2].tolist()
        return self.text[max(start, position - _SHOWN // 3) : min(end, position + _SHOWN)]


def align(gold: Sequence[Sentence], system: Sequence[Sentence]) -> tuple[Flat, Flat]:
    """Both sides, flattened. They may break their lines differently, but must spell one text.

    The error counts lines from 1, empty sentences included.
    """
    ours, theirs = Flat.of(gold), Flat.of(system)
    if ours.text == theirs.text:
        return ours, theirs
    pairs = enumerate(zip(ours.text, theirs.text, strict=False))
    at = next((at for at, (a, b) in pairs if a != b), min(len(ours.text), len(theirs.text)))
    gold_line, system_line = ours.sentence_at(at), theirs.sentence_at(at)
    if at:
        # When one side's line stops short, that line is the first to differ, not the next one.
        before = ours.sentence_at(at - 1), theirs.sentence_at(at - 1)
        if (before[0] == gold_line) != (before[1] == system_line):
            raise _difference(ours, theirs, at - 1, *before)
    if at == len(theirs.text):
        raise InputError(
            "The texts differ at line {line}: the gold standard goes on with “{gold}”, but the "
            "other text has ended. Both must hold the same characters.",
            line=gold_line + 1,
            gold=ours.excerpt(at),
        )
    if at == len(ours.text):
        raise InputError(
            "The texts differ at line {line}: the gold standard has ended, but the other text "
            "goes on with “{system}”. Both must hold the same characters.",
            line=system_line + 1,
            system=theirs.excerpt(at),
        )
    raise _difference(ours, theirs, at, gold_line, system_line)


def _difference(gold: Flat, system: Flat, at: int, gold_line: int, system_line: int) -> InputError:
    if gold_line == system_line:
        return InputError(
            "The texts differ at line {line}: the gold standard has “{gold}” where the other has "
            "“{system}”. Both must hold the same characters.",
            line=gold_line + 1,
            gold=gold.excerpt(at),
            system=system.excerpt(at),
        )
    return InputError(
        "The texts differ at line {line} of the gold standard (“{gold}”), line {other} of the "
        "other (“{system}”). Both must hold the same characters.",
        line=gold_line + 1,
        other=system_line + 1,
        gold=gold.excerpt(at),
        system=system.excerpt(at),
    )


def shared_words(first: NDArray[np.bool_], second: NDArray[np.bool_]) -> NDArray[np.bool_]:
    """For each word of `first`, whether `second` has it too. Both are `Flat.starts`."""
    edges = np.flatnonzero(first)
    seen = np.cumsum(second)
    starts, ends = edges[:-1], edges[1:]
    shared: NDArray[np.bool_] = second[starts] & second[ends] & (seen[ends] - seen[starts] == 1)
    return shared
