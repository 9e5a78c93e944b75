"""Tells listeners and caches what each commit changed."""

from __future__ import annotations

import logging
import threading
from collections import Counter
from collections.abc import Callable

from engine.project.values import Change, Topic

Listener = Callable[[Change], None]

_log = logging.getLogger(__name__)


class Feed:
    """A cache reads a counter here before it reads the project, and again before each use."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._listeners: list[Listener] = []
        self._revisions: Counter[Topic] = Counter()
        self._touched: list[frozenset[int]] = []

    def subscribe(self, listener: Listener) -> Callable[[], None]:
        """Call `listener` after each commit, on the committing thread. Returns how to stop."""

        def unsubscribe() -> None:
            with self._lock:
                self._listeners = [other for other in self._listeners if other is not listener]

        with self._lock:
            self._listeners = [*self._listeners, listener]
        return unsubscribe

    def revision(self, topic: Topic) -> int:
        return self._revisions[topic]

    @property
    def layout(self) -> int:
        """Rises when sentences appear or go, or a document changes its role."""
        return self.revision(Topic.SENTENCES)

    @property
    def stamp(self) -> int:
        return len(self._touched)

    def since(self, stamp: int) -> tuple[int, frozenset[int]]:
        """The present stamp, and the sentences touched after the given one."""
        with self._lock:
            return self.stamp, frozenset[int]().union(*self._touched[stamp:])

    def count(self, change: Change) -> None:
        with self._lock:
            self._revisions.update(change.topics)
            if change.sentence_ids:
                self._touched.append(change.sentence_ids)

    def tell(self, change: Change) -> None:
        for listener in self._listeners:
            try:
                listener(change)
            except Exception:
                # The change is committed: its caller must not be told that it failed.
                _log.exception("A listener failed")

    def publish(self, *topics: Topic) -> None:
        change = Change(frozenset(topics))
        self.count(change)
        self.tell(change)
