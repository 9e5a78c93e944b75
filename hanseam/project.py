"""Projects, for scripts. The window opens the same files."""

from __future__ import annotations

import os
import warnings
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Self

from engine.formats import ExportOptions, ExportReport, ReadOptions
from engine.project import project as engine
from engine.project.tools.toolbox import Tools
from engine.project.values import JudgedSentence, Role
from hanseam.segmenter import Segmenter

File = str | os.PathLike[str]

_JUDGED_AT_ONCE = 64


@dataclass(frozen=True, slots=True)
class Sentence:
    """A sentence as it stood when it was asked for. Gap `i` lies before character `i`."""

    id: int
    text: str
    words: list[str]
    confirmed: bool
    line: int
    """The line of the source file, from 0."""
    start: int
    """The offset in that line, from 0."""
    disputed: list[int]
    """The gaps on which the two segmenters disagree."""
    unsure: list[int]
    """The gaps whose probability is near a half."""


@dataclass(frozen=True, slots=True)
class Question:
    """Does a word end at this gap of the sentence?"""

    sentence: Sentence
    gap: int


class Project:
    """Made by `create` or `open`. Every change is on the disk when its method returns."""

    def __init__(self, project: engine.Project) -> None:
        self._project = project
        self._tools = Tools(project)

    @classmethod
    def create(cls, path: File, model: File | Segmenter | None = None) -> Self:
        """A new project. Without a model, it takes the starter that fits its first text."""
        if isinstance(model, Segmenter):
            return cls(engine.Project.create(Path(path), model._single_model()))
        return cls(engine.Project.create(Path(path), None if model is None else Path(model)))

    @classmethod
    def open(cls, path: File) -> Self:
        return cls(engine.Project.open(Path(path)))

    def close(self) -> None:
        self._project.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def import_text(
        self,
        file: File,
        *,
        encoding: str | None = None,
        format: str | None = None,
        column: str | None = None,
        rejoin: bool = False,
        replace_damaged: bool = False,
        allow_duplicates: bool = False,
    ) -> None:
        """Add a raw document, or a folder of them.

        Whatever is left out, such as a document that the project already has, gets a warning.
        """
        options = ReadOptions(encoding, format, column, rejoin, replace_damaged)
        self._import(file, False, options, allow_duplicates)

    def import_corpus(
        self,
        file: File,
        *,
        encoding: str | None = None,
        format: str | None = None,
        replace_damaged: bool = False,
        allow_duplicates: bool = False,
    ) -> None:
        """Add a segmented document, or a folder of them. Its boundaries become decisions."""
        options = ReadOptions(encoding, format, replace_damaged=replace_damaged)
        self._import(file, True, options, allow_duplicates)

    def adapt(self) -> None:
        """Adapt the model to the imported text."""
        _warn_if(self._project.training.adapt().held_back)

    def learn(self) -> None:
        """Update the model with the decisions that it has not yet learned."""
        version = self._project.training.learn()
        _warn_if(version is not None and version.held_back)

    def sentences(self) -> Iterator[Sentence]:
        """All sentences, in document order."""
        sentences = self._project.sentences
        ids = sentences.ids()
        # In small steps, so that a caller who learns on the way soon sees the new model's words.
        for start in range(0, len(ids), _JUDGED_AT_ONCE):
            yield from map(_sentence, sentences.judged(ids[start : start + _JUDGED_AT_ONCE]))

    def queue(self, count: int) -> list[Sentence]:
        """The unconfirmed sentences from which the model would learn most, best first."""
        return list(map(_sentence, self._project.sentences.judged(self._tools.queue.ids(count))))

    def questions(self, count: int) -> list[Question]:
        """Single uncertain gaps, the most useful first."""
        questions = self._tools.questions.next(count)
        judged = self._project.sentences.judged(each.sentence_id for each in questions)
        return [
            Question(_sentence(sentence), int(question.gap))
            for sentence, question in zip(judged, questions, strict=True)
        ]

    def confirm(self, sentence_id: int, words: Sequence[str]) -> None:
        """Settle a whole sentence. The words must spell it, apart from its whitespace."""
        self._project.edits.confirm(sentence_id, words)

    def decide(self, sentence_id: int, gaps: Mapping[int, bool]) -> None:
        """Settle single gaps: True splits, False joins."""
        self._project.edits.decide(sentence_id, gaps)

    def segmenter(self) -> Segmenter:
        """The active model as it is now. It goes on working after the project is closed."""
        return Segmenter(self._project.versions.model())

    def export(
        self,
        out: File,
        format: str = "spaced",
        *,
        status: str = "all",
        min_confidence: float = 0.0,
        by_document: bool = False,
        split: tuple[float, float, float] | None = None,
        seed: int = 0,
    ) -> ExportReport:
        """Write the corpus. The report has `files`, `confirmed`, `unconfirmed` and `left_out`."""
        options = ExportOptions(format, status, min_confidence, by_document, split, seed)
        return self._project.exports.write(Path(out), options)

    def _import(self, file: File, segmented: bool, options: ReadOptions, again: bool) -> None:
        imported = self._project.imports.files(
            [Path(file)], Role.DOMAIN, segmented=segmented, options=options, allow_duplicates=again
        )
        wrapped = [
            f"{name} seems to be wrapped in mid-sentence; rejoin=True joins its lines."
            for name in imported.wrapped
        ]
        for remark in (*imported.remarks(), *wrapped):
            warnings.warn(str(remark), stacklevel=3)


def _sentence(judged: JudgedSentence) -> Sentence:
    stored = judged.stored
    return Sentence(
        id=stored.id,
        text=stored.text,
        words=judged.words,
        confirmed=stored.confirmed,
        line=stored.line,
        start=stored.start,
        disputed=list(judged.disputed),
        unsure=list(judged.unsure),
    )


def _warn_if(held_back: bool) -> None:
    if held_back:
        warnings.warn(
            "The new version scores clearly worse on the held-out sentences, so it was stored "
            "but not made active. `hanseam project restore` can activate it.",
            stacklevel=3,
        )
