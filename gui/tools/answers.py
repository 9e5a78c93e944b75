"""The cuts that answer a question: its readings, longer words, and the user's own."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from engine.review.concordance import Occurrence
from engine.review.questions import Question
from engine.text.sentence import JOINED, SPLIT, Sentence
from gui.sentences.rows import Row

LONGEST_OFFERED = 8
USUAL_SHARE = 0.15


@dataclass(frozen=True)
class Answer:
    """Whole words, from `start` in the question's sentence. Only readings have a probability."""

    start: int
    cut: Sentence
    probability: float | None = None

    @property
    def end(self) -> int:
        return self.start + len(self.cut.text)

    def splits(self, row: Row) -> dict[int, bool]:
        states = enumerate([SPLIT, *self.cut.gaps[1:], SPLIT], self.start)
        return {gap: state == SPLIT for gap, state in states if row.editable(gap)}


def readings(question: Question) -> list[Answer]:
    return [Answer(question.start, each.cut, each.probability) for each in question.readings]


def longer_words(question: Question, row: Row, others: Sequence[Occurrence]) -> Iterator[Answer]:
    """The string with the word after it, or before it, where the two often stand together.

    A model can be sure of a wrong boundary, as it is inside many a term of a new field.
    """
    start, end = question.start, question.end
    spans = [(start, row.word_at(end)[1])] if row.ready and row.editable(end) else []
    spans += [(row.word_at(start - 1)[0], end)] if row.ready and row.editable(start) else []
    for first, last in spans:
        text, left, right = row.text[first:last], row.text[first:start], row.text[end:last]
        alike = sum(one.left.endswith(left) and one.right.startswith(right) for one in others)
        usual = alike >= len(others) * USUAL_SHARE if others else len(left + right) == 1
        undecided = SPLIT not in row.decided[first + 1 : last]
        if usual and undecided and len(text) <= LONGEST_OFFERED and text.isalpha():
            yield Answer(first, Sentence.from_words([text]))


def own(question: Question, row: Row, tried: Iterable[int]) -> Answer:
    """The words of `row` that touch the question, and those next to it that the user has joined."""
    shown = row.shown
    start, end = row.word_at(question.start)[0], row.word_at(question.end - 1)[1]
    for gap in tried:
        first, last = row.word_at(gap)
        if shown.gaps[gap] == JOINED and first <= end and start <= last:
            start, end = min(start, first), max(end, last)
    return Answer(start, Sentence(shown.text[start:end], shown.gaps[start:end]))
