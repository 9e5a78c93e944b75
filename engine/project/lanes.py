"""Jobs, and the threads that run them by priority."""

from __future__ import annotations

import logging
import threading
import time
from collections.abc import Callable, Hashable
from enum import Enum, IntEnum, auto
from typing import Any, Generic, TypeVar, cast

from engine.errors import Cancelled, HanseamError
from engine.progress import Progress

Result = TypeVar("Result")

_SECONDS_BETWEEN_REPORTS = 0.05
# Bounded, since the job that gives way may hold a lock that the urgent one needs.
_LONGEST_GIVING_WAY = 0.25

_log = logging.getLogger(__name__)


class Priority(IntEnum):
    VISIBLE = 0  # the page on the screen
    LEARN = 1
    QUERY = 2  # an answer that the user waits for
    LONG = 3  # importing, adapting, exporting
    IDLE = 4


class JobState(Enum):
    WAITING = auto()
    RUNNING = auto()
    DONE = auto()
    FAILED = auto()
    CANCELLED = auto()


class Job(Generic[Result]):
    def __init__(
        self,
        work: Callable[[Progress], Result],
        priority: Priority,
        title: str,
        key: Hashable,
        done: Callable[[Job[Result]], None] | None,
        on_progress: Callable[[Job[Result]], None],
    ) -> None:
        self.priority, self.title, self.key = priority, title, key
        self.state = JobState.WAITING
        self.fraction, self.stage = 0.0, ""
        self.result: Result | None = None
        self.error: Exception | None = None
        self._work, self._done, self._on_progress = work, done, on_progress
        self._progress = Progress(self._report)
        self._ended = threading.Event()

    def cancel(self) -> None:
        self._progress.cancel()

    @property
    def cancelled(self) -> bool:
        """Whether it was asked to stop. It may have been too far on to do so."""
        return self._progress.cancelled

    @property
    def finished(self) -> bool:
        return self.state not in (JobState.WAITING, JobState.RUNNING)

    def wait(self, timeout: float | None = None) -> Result:
        """The result; raises what the job raised, or `Cancelled`."""
        if not self._ended.wait(timeout):
            raise TimeoutError(self.title)
        if self.state is JobState.CANCELLED:
            raise Cancelled
        if self.error is not None:
            raise self.error
        return cast(Result, self.result)

    def _report(self, fraction: float, stage: str) -> None:
        self.fraction, self.stage = fraction, stage
        self._on_progress(self)

    def run(self, tell: Callable[[Job[Result]], None]) -> None:
        try:
            if self.cancelled:
                raise Cancelled
            self.state = JobState.RUNNING
            _safely(tell, self)
            self.result = self._work(self._progress)
            self.fraction, self.state = 1.0, JobState.DONE
        except Cancelled:
            self.state = JobState.CANCELLED
        except Exception as error:
            if not isinstance(error, HanseamError):
                _log.exception("The job %r failed", self.title or self.key)
            self.error, self.state = error, JobState.FAILED
        if self._done:
            _safely(self._done, self)
        _safely(tell, self)
        self._ended.set()


def _safely(callback: Callable[[Job[Result]], None], job: Job[Result]) -> None:
    try:
        callback(job)
    except Exception:
        _log.exception("A listener of the job %r failed", job.title or job.key)


class Lanes:
    """Jobs of one priority run in order, on a thread of their own.

    So an urgent job never waits for a long one to reach a good place to stop. The long one gives
    way instead, by pausing whenever it reports progress.
    """

    def __init__(self, listener: Callable[[Job[Any]], None] | None = None) -> None:
        self._listener = listener or (lambda job: None)
        self._changed = threading.Condition()
        self._jobs: list[Job[Any]] = []
        self._threads: dict[Priority, threading.Thread] = {}
        self._told = dict.fromkeys(Priority, 0.0)
        self._resumed = dict.fromkeys(Priority, 0.0)
        self._closed = False

    def submit(
        self,
        work: Callable[[Progress], Result],
        priority: Priority = Priority.QUERY,
        *,
        title: str = "",
        key: Hashable = None,
        done: Callable[[Job[Result]], None] | None = None,
    ) -> Job[Result]:
        """Queue a job, cancelling any other of the same `key`.

        `done` is called on the job's thread, however it ended.
        """
        job = Job(work, priority, title, key, done, self._progressed)
        with self._changed:
            if not self._closed:
                for other in self._jobs:
                    if key is not None and other.key == key:
                        other.cancel()
                self._jobs.append(job)
                self._start(priority)
                self._changed.notify_all()
                return job
        job.cancel()
        job.run(self._listener)
        return job

    def jobs(self) -> list[Job[Any]]:
        """Those that wait or run."""
        with self._changed:
            return [job for job in self._jobs if not job.finished]

    def wait_idle(self, timeout: float | None = None) -> bool:
        with self._changed:
            return self._changed.wait_for(lambda: not self._jobs, timeout)

    def close(self, timeout: float = 3.0) -> bool:
        """Cancel every job. False if one is still busy with something that cannot be stopped."""
        with self._changed:
            self._closed = True
            for job in self._jobs:
                job.cancel()
            self._changed.notify_all()
        deadline = time.monotonic() + timeout
        for thread in self._threads.values():
            thread.join(max(0.0, deadline - time.monotonic()))
        return not any(thread.is_alive() for thread in self._threads.values())

    def _start(self, priority: Priority) -> None:
        if priority not in self._threads:
            name = f"engine-{priority.name.lower()}"
            thread = threading.Thread(target=self._serve, args=[priority], name=name, daemon=True)
            self._threads[priority] = thread
            thread.start()

    def _serve(self, priority: Priority) -> None:
        while True:
            with self._changed:
                while not (mine := [job for job in self._jobs if job.priority == priority]):
                    if self._closed:
                        return
                    self._changed.wait()
            mine[0].run(self._listener)
            with self._changed:
                self._jobs.remove(mine.pop(0))
                self._changed.notify_all()

    def _progressed(self, job: Job[Any]) -> None:
        lane = job.priority
        if time.monotonic() - self._told[lane] >= _SECONDS_BETWEEN_REPORTS:
            self._told[lane] = time.monotonic()
            _safely(self._listener, job)
        if lane > Priority.LEARN and time.monotonic() >= self._resumed[lane]:
            with self._changed:
                clear = self._changed.wait_for(
                    lambda: (
                        job.cancelled or all(each.priority > Priority.LEARN for each in self._jobs)
                    ),
                    _LONGEST_GIVING_WAY,
                )
            # An urgent job that takes long must not bring the others to a halt.
            self._resumed[lane] = 0.0 if clear else time.monotonic() + _LONGEST_GIVING_WAY
