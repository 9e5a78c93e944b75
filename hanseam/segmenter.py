"""Cuts text into words with a trained model."""

from __future__ import annotations

import os
from collections.abc import Iterable
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from engine.segmenters.model import Model
    from engine.segmenters.starters import Starters


class Segmenter:
    """Made by `load` or `Project.segmenter`. It never changes, and threads may share it."""

    def __init__(self, model: Model | Starters) -> None:
        self._model = model

    def cut(self, text: str) -> list[str]:
        """The words, without the whitespace between them."""
        if not isinstance(text, str):
            raise TypeError(f"cut takes a str, not {type(text).__name__}")
        if "\n" in text or "\r" in text:
            return [text[start:end] for start, end in self.spans(text)]
        return self._model.cut(text)

    def spans(self, text: str) -> list[tuple[int, int]]:
        """Start and end of each word, in code points. Each line is segmented on its own."""
        if not isinstance(text, str):
            raise TypeError(f"spans takes a str, not {type(text).__name__}")
        lines = text.replace("\r", "\n").split("\n")
        spans, end = [], 0
        for words in self._model.cut_many(lines):
            for word in words:
                start = text.index(word, end)
                end = start + len(word)
                spans.append((start, end))
        return spans

    def cut_many(self, lines: Iterable[str]) -> list[list[str]]:
        """The words of each line. Much faster than a `cut` for each."""
        if isinstance(lines, str | bytes):
            raise TypeError("cut_many takes a list of lines; for one text, use cut")
        lines = list(lines)
        words = self._model.cut_many(lines)
        for at, line in enumerate(lines):
            if ("\n" in line or "\r" in line) and _has_several_lines(line):
                words[at] = self.cut(line)
        return words

    def _single_model(self) -> Model | None:
        """`None` stands for the starter models, of which a project picks one by its text."""
        from engine.segmenters.model import Model

        return self._model if isinstance(self._model, Model) else None


def load(path: str | os.PathLike[str] | None = None) -> Segmenter:
    """A model file or, without one, the starter model that fits each line's script."""
    from engine.segmenters import model_file
    from engine.segmenters.starters import Starters

    return Segmenter(Starters() if path is None else model_file.load(path))


def _has_several_lines(text: str) -> bool:
    text = text.strip()
    return "\n" in text or "\r" in text
