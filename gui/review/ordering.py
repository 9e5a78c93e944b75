"""Which sentences the Review page lists, and how a list is renewed under the user's eyes."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from engine.progress import Progress
from engine.project.values import Order, Status, View
from gui.review.project_rows import Ids
from gui.session import Session

QUEUE = "queue"
# The queue is worked out again with each new model, so only its head is ever needed.
QUEUE_LENGTH = 100


@dataclass(frozen=True)
class Filter:
    status: Status = Status.ALL
    order: str = Order.DOCUMENT.value
    document_id: int | None = None
    search: str = ""

    @property
    def ranked(self) -> bool:
        return self.order != Order.DOCUMENT

    @property
    def needs_model(self) -> bool:
        return self.ranked or self.status == Status.DISPUTED

    @property
    def continuous(self) -> bool:
        """Whether neighbours in the list are neighbours in the text."""
        return not self.ranked and self.status == Status.ALL and not self.search

    def ids(self, session: Session, seen: int, progress: Progress) -> Ids:
        """The list. The queue ranks well beyond the `seen` sentences; the rest follow it."""
        order = Order.CONFIDENCE if self.order == Order.CONFIDENCE else Order.DOCUMENT
        if self.status == Status.CHECK:
            session.project.checks.top_up()
        view = View(self.status, order, self.document_id, self.search)
        ids = session.project.sentences.ids(view, progress)
        if self.order != QUEUE:
            return ids
        ranked = np.array(session.tools.queue.ids(seen + QUEUE_LENGTH, progress), np.int64)
        return np.concatenate([ranked[np.isin(ranked, ids)], ids[~np.isin(ids, ranked)]])


def renewed(old: Ids, new: Ids, first: int, last: int, ranked: bool) -> Ids:
    """`new`, but for the rows `first` to `last` of `old`, which are on screen and stay.

    In a ranked list the rows above them stay too, so that the user can look back.
    """
    kept = old[0 if ranked else first : last + 1]
    before = 0
    if not ranked:
        survivors = old[first:][np.isin(old[first:], new)]
        before = int(np.argmax(new == survivors[0])) if len(survivors) else len(new)
    fresh = ~np.isin(new, kept)
    return np.concatenate([new[:before][fresh[:before]], kept, new[before:][fresh[before:]]])
