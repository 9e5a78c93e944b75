"""The one object that a long job takes, to report progress and to be cancelled."""

from __future__ import annotations

import copy
import threading
from collections.abc import Callable, Iterator, Sequence
from typing import TypeVar

from engine.errors import Cancelled

Step = TypeVar("Step")


class Progress:
    """Passes `(fraction, stage)` to a listener, on the thread of the job.

    A stage is a literal without values, so that the window can translate it.
    """

    def __init__(self, listener: Callable[[float, str], None] | None = None) -> None:
        self._listener = listener
        self._stop = threading.Event()
        self._start, self._size, self._stage = 0.0, 1.0, ""

    def cancel(self) -> None:
        """Ask the job to stop. Any thread may call this."""
        self._stop.set()

    @property
    def cancelled(self) -> bool:
        return self._stop.is_set()

    def report(self, fraction: float, stage: str = "") -> None:
        """Say how far this part has come; raises `Cancelled` once the job is to stop."""
        self._stage = stage or self._stage
        if self._listener is not None and not self.cancelled:
            self._listener(self._start + self._size * min(max(fraction, 0.0), 1.0), self._stage)
        if self.cancelled:
            raise Cancelled

    def part(self, start: float, end: float, stage: str = "") -> Progress:
        """The progress of a step that takes this job from `start` to `end`."""
        part = copy.copy(self)
        part._start = self._start + self._size * start
        part._size = self._size * (end - start)
        part.report(0.0, stage)
        return part

    def each(self, steps: Sequence[Step]) -> Iterator[tuple[Step, Progress]]:
        """Yield each step with an equal part of this progress."""
        for done, step in enumerate(steps):
            yield step, self.part(done / len(steps), (done + 1) / len(steps))
