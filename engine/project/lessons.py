"""Which decisions each version has learned, and so which it has still to learn or forget."""

from __future__ import annotations

import random
import threading
from collections.abc import Iterable, Mapping

from engine.project import reading
from engine.project.packing import fetch_gaps
from engine.project.shelf import Shelf
from engine.project.store import Store
from engine.project.values import Origin, Role, Topic
from engine.text.sentence import Sentence
from storage import sentences

Lesson = Mapping[int, bytes]
"""The gaps of some sentences, by id. Empty gaps say that a sentence is to be forgotten."""

LEARNED_ROLES = (Role.DOMAIN, Role.BACKGROUND)
_MOST_REPLAYED = 2000
_MOST_UNWOUND = 30


def between(known: Lesson, decided: Lesson, ids: Iterable[int] | None = None) -> dict[int, bytes]:
    """The lesson that takes a model from what it knows to what is decided."""
    ids = known.keys() | decided.keys() if ids is None else ids
    return {key: decided.get(key, b"") for key in sorted(ids) if known.get(key) != decided.get(key)}


def _absorb(known: dict[int, bytes], lesson: Lesson) -> None:
    for sentence_id, gaps in lesson.items():
        if gaps:
            known[sentence_id] = gaps
        else:
            known.pop(sentence_id, None)


class Lessons:
    """Follows one version, so that asking again costs only as much as has changed."""

    def __init__(self, store: Store, shelf: Shelf) -> None:
        self._store = store
        self._shelf = shelf
        self._lock = threading.RLock()
        self._version: int | None = None
        self._known: dict[int, bytes] = {}
        self._documents = -1
        self._stamp = 0
        self._open: set[int] = set()
        self._texts: dict[int, str] = {}

    def decided(self, ids: Iterable[int] | None = None) -> dict[int, bytes]:
        """All that may be learned: no check sentence and no test."""
        with self._store.read() as connection:
            return sentences.decided(connection, LEARNED_ROLES, ids)

    def known(self, version_id: int | None) -> dict[int, bytes]:
        with self._lock:
            if version_id == self._version:
                return self._known.copy()
        known: dict[int, bytes] = {}
        for row in reversed(self._shelf.ancestry(version_id) if version_id else []):
            _absorb(known, fetch_gaps(self._store, row["lessons_blob"]))
        return known

    def outstanding(self, version_id: int | None) -> dict[int, bytes]:
        feed = self._store.feed
        with self._lock:
            documents = feed.revision(Topic.DOCUMENTS)
            stamp, touched = feed.since(self._stamp)
            if (version_id, documents) == (self._version, self._documents):
                ids = self._open | touched
                lesson = between(self._known, self.decided(ids), ids)
            else:
                known = self.known(version_id)
                lesson = between(known, self.decided())
                self._version, self._documents, self._known = version_id, documents, known
            self._stamp, self._open = stamp, set(lesson)
            return lesson

    def before_withdrawn(self, version_id: int, known: Lesson, lesson: Lesson) -> int:
        """The version to learn from: a step of the weights cannot be taken back, only left behind.

        That is the latest in the line that never learned a gap which `lesson` leaves undecided,
        as far as a few incremental versions lead.
        """
        withdrawn = {
            key: [gap for gap in range(1, len(old)) if old[gap] and not (new and new[gap])]
            for key, new in lesson.items()
            if (old := known.get(key))
        }
        if not any(withdrawn.values()):
            return version_id
        for row in self._shelf.ancestry(version_id)[:_MOST_UNWOUND]:
            if row["origin"] != Origin.LEARNED:
                break
            learned = fetch_gaps(self._store, row["lessons_blob"])
            if any(
                gaps[gap] for key, gaps in learned.items() if gaps for gap in withdrawn.get(key, ())
            ):
                version_id = row["parent"]
        return version_id

    def taught(self, parent: int, child: int, lesson: Lesson) -> None:
        """Move on to a version that differs from its parent by `lesson`."""
        with self._lock:
            if parent == self._version:
                self._version = child
                _absorb(self._known, lesson)
                self._open.update(lesson)

    def replay(self, known: Lesson, lesson: Lesson, seed: int) -> list[Sentence]:
        """A sample of what is known and still holds."""
        ids = sorted(known.keys() - lesson.keys())
        if len(ids) > _MOST_REPLAYED:
            ids = sorted(random.Random(seed).sample(ids, _MOST_REPLAYED))
        return self.spelled({sentence_id: known[sentence_id] for sentence_id in ids})

    def spelled(self, lesson: Lesson) -> list[Sentence]:
        """The sentences with their text, which split, merged and removed ones still have."""
        missing = [sentence_id for sentence_id in lesson if sentence_id not in self._texts]
        for batch in reading.batches(self._store, missing, retired=True):
            self._texts.update((sentence.id, sentence.text) for sentence in batch)
        try:
            return [Sentence(self._texts[key], gaps) for key, gaps in lesson.items() if gaps]
        except (KeyError, ValueError) as error:
            raise self._store.damaged("learned decisions do not fit their sentences") from error
