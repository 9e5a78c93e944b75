"""Lists of sentences, and sentences as the active model sees them."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import TYPE_CHECKING

import numpy as np

from engine.progress import Progress
from engine.project import reading
from engine.project.documents import Documents, storable
from engine.project.shelf import Shelf
from engine.project.store import Store
from engine.project.survey import Survey, confidences
from engine.project.values import Counts, JudgedSentence, Order, Status, StoredSentence, View
from engine.text.sentence import JOINED, SPLIT, Sentence
from storage import sentences

if TYPE_CHECKING:
    from engine.segmenters.judgement import Judgement
    from engine.segmenters.model import Model

EVERYTHING = View()


class Sentences:
    def __init__(self, store: Store, documents: Documents, shelf: Shelf, survey: Survey) -> None:
        self._store = store
        self._documents = documents
        self._shelf = shelf
        self._survey = survey

    def ids(self, view: View = EVERYTHING, progress: Progress | None = None) -> reading.Ids:
        """The rows of a list. Ordering by confidence and `Status.DISPUTED` need the model."""
        marked_only = view.status == Status.DISPUTED
        status = Status.TO_REVIEW if marked_only else view.status
        ids = reading.listing(
            self._store, status, view.roles, view.document_id, storable(view.search)
        )
        if not len(ids) or (view.order == Order.DOCUMENT and not marked_only):
            return ids
        confidence, marked = self._survey.of(ids, progress)
        if marked_only:
            ids, confidence = ids[marked], confidence[marked]
        return ids[np.argsort(confidence, kind="stable")] if view.order == Order.CONFIDENCE else ids

    def counts(self, document_id: int | None = None) -> Counts:
        return self._documents.counts(document_id)

    def get(self, sentence_id: int) -> StoredSentence:
        return reading.read_one(self._store, sentence_id)

    def stored(self, ids: Iterable[int]) -> list[StoredSentence]:
        """In the order of `ids`, without those that were since split, merged or removed."""
        return reading.read(self._store, ids)

    def batches(
        self, view: View = EVERYTHING, progress: Progress | None = None
    ) -> Iterator[list[StoredSentence]]:
        return reading.batches(self._store, self.ids(view), progress)

    def neighbours(self, sentence_id: int, count: int = 1) -> tuple[list[int], list[int]]:
        """Up to `count` sentences before it and after it in its document, in reading order."""
        sentence = self.get(sentence_id)
        place = sentence.document_id, sentence.line, sentence.start
        with self._store.read() as connection:
            before = sentences.beside(connection, place, count, after=False)
            return before[::-1], sentences.beside(connection, place, count, after=True)

    def judged(self, ids: Iterable[int], model: Model | None = None) -> list[JudgedSentence]:
        return self.judge(self.stored(ids), model)

    def judge(
        self, stored: Sequence[StoredSentence], model: Model | None = None
    ) -> list[JudgedSentence]:
        if not stored:
            return []
        model = self._shelf.model() if model is None else model
        judgement = model.judge([sentence.decided for sentence in stored])
        found = zip(stored, cuts(stored, judgement), confidences(judgement).tolist(), strict=True)
        judged = []
        for index, (sentence, cut, confidence) in enumerate(found):
            alone = judgement[index]
            disputed, unsure = (
                tuple(marks.nonzero()[0].tolist()) for marks in (alone.disputed, alone.unsure)
            )
            judged.append(JudgedSentence(sentence, cut, alone, disputed, unsure, confidence))
        return judged


def cuts(stored: Sequence[StoredSentence], judgement: Judgement) -> list[Sentence]:
    """The final answer for each of the sentences that were judged."""
    gaps = np.where(judgement.split, SPLIT, JOINED).astype(np.uint8).tobytes()
    places = zip(stored, pairwise(judgement.offsets.tolist()), strict=True)
    return [Sentence(sentence.text, gaps[start:end]) for sentence, (start, end) in places]
