"""What to look at next: the queue of sentences and the questions."""

from __future__ import annotations

import threading
from typing import TYPE_CHECKING

import numpy as np

from engine.progress import Progress
from engine.project.tools.texts import Texts
from engine.review.blocks import Block, Judge
from engine.review.doubts import Doubts, survey
from engine.review.questions import Question, Reading, questions
from engine.review.queue import ranked
from engine.text.sentence import SPLIT

if TYPE_CHECKING:
    from engine.project.project import Project

_SKIPPED = "skipped"


class Survey:
    """The doubts of the active model, worked out again when it or a decision has changed."""

    def __init__(self, project: Project, texts: Texts) -> None:
        self._project, self._texts = project, texts
        self._lock = threading.Lock()
        self._last: tuple[tuple[Block, ...], Judge, Doubts] | None = None

    def present(self, progress: Progress | None) -> tuple[tuple[Block, ...], Doubts | None]:
        """There are no doubts while there is no text."""
        blocks = self._texts.blocks(progress)
        if not blocks:
            return blocks, None
        model = self._project.versions.model()
        with self._lock:
            if self._last is None or self._last[0] != blocks or self._last[1] is not model:
                # Each version looks at another part of a text that is too large to survey whole.
                version = self._project.versions.active()
                self._last = blocks, model, survey(blocks, model, version.id if version else 0)
            doubts = self._last[2]
        if progress is not None:
            progress.report(1.0)
        return blocks, doubts


class Queue:
    def __init__(self, doubts: Survey) -> None:
        self._survey = doubts

    def ids(self, count: int | None = None, progress: Progress | None = None) -> list[int]:
        """Unconfirmed sentences, the most useful first; all of them without a `count`.

        Check sentences are left out. In a large project, those beyond the surveyed part follow
        in document order.
        """
        blocks, doubts = self._survey.present(progress)
        if doubts is None:
            return []
        ids = ranked(doubts, len(doubts.block) if count is None else count)
        if count is None or len(ids) < count:
            rest = np.concatenate([block.ids[~block.confirmed & ~block.check] for block in blocks])
            ids += rest[~np.isin(rest, doubts.block.ids)].tolist()
        return ids if count is None else ids[: max(count, 0)]


class Questions:
    def __init__(self, project: Project, doubts: Survey) -> None:
        self._project, self._survey = project, doubts

    def next(self, count: int, progress: Progress | None = None) -> list[Question]:
        """The most useful open questions. Asking changes nothing."""
        blocks, doubts = self._survey.present(progress)
        if doubts is None:
            return []
        return questions(doubts, blocks, count, self._project.dismissals.keys(_SKIPPED))

    def answer(self, question: Question, reading: Reading) -> None:
        """Decide the words of the reading, and nothing else in the sentence.

        A gap that a person has decided since the question was put stays as they left it.
        """
        states = [*reading.cut.gaps, SPLIT]
        with self._project.history.action("Answer a question"):
            stored = self._project.sentences.get(question.sentence_id)
            gaps = {
                gap: state == SPLIT
                for gap, state in enumerate(states, question.start)
                if 0 < gap < len(stored.text) and not stored.gaps[gap]
            }
            self._project.edits.decide(stored.id, gaps)

    def skip(self, question: Question) -> None:
        """Ask no more about these two characters."""
        with self._project.history.action("Skip a question"):
            self._project.dismissals.add(_SKIPPED, [question.pair])

    def skipped(self) -> int:
        return len(self._project.dismissals.keys(_SKIPPED))

    def ask_skipped_again(self) -> None:
        with self._project.history.action("Ask skipped questions again"):
            self._project.dismissals.remove(_SKIPPED, self._project.dismissals.keys(_SKIPPED))
