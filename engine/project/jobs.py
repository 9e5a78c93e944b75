"""The engine thread: runs the window's jobs, and does unasked what keeps a project fresh."""

from __future__ import annotations

import logging
import sys
import threading
import time
from collections.abc import Callable
from typing import Any

from engine.errors import HanseamError
from engine.progress import Progress
from engine.project.lanes import Job, JobState, Lanes, Priority
from engine.project.project import Project
from engine.project.values import Change, Topic

__all__ = ["EngineThread", "Job", "JobState", "Priority"]

CONFIRMATIONS_TO_LEARN = 3
PAUSE_TO_LEARN = 2.0  # seconds without an edit, after which fewer decisions are learned too

_TICK = 0.5
# SQLite and Qt give up the GIL at every call. At Python's default of 5 ms, winning it back from
# a busy job a few dozen times is a visible stall.
_SWITCH_INTERVAL = 0.0005

_log = logging.getLogger(__name__)


class EngineThread(Lanes):
    """`listener` is told of each job's start, progress and end, on that job's thread."""

    def __init__(
        self, project: Project, listener: Callable[[Job[Any]], None] | None = None
    ) -> None:
        super().__init__(listener)
        sys.setswitchinterval(min(sys.getswitchinterval(), _SWITCH_INTERVAL))
        self._project = project
        self._counting = threading.Lock()
        self._confirmations = 0
        self._edited: float | None = None
        self._stop = threading.Event()
        self._unsubscribe = project.subscribe(self._noticed)
        if project.imports.unfinished():
            self.submit(project.imports.recover, Priority.LONG, title="Finishing an import")
        self._clock = threading.Thread(target=self._keep_time, name="engine-clock", daemon=True)
        self._clock.start()

    def warm_up(self) -> Job[None]:
        """Load or compile the kernels now, so that the first update need not wait for that."""
        return self.submit(_warm_up, Priority.IDLE, key="warm up")

    def learn(self) -> Job[Any]:
        """Learn now. Decisions made during one update go into a single next one."""
        with self._counting:
            self._confirmations, self._edited = 0, None
        for job in self.jobs():
            if job.priority == Priority.LEARN and job.state is JobState.WAITING:
                return job
        return self.submit(self._project.training.learn, Priority.LEARN, title="Learning")

    def close(self, timeout: float = 3.0) -> bool:
        """Stop all jobs. The project stays open, for its owner to close."""
        self._unsubscribe()
        self._stop.set()
        self._project.prepare_to_close()
        stopped = super().close(timeout)
        self._clock.join(timeout)
        return stopped

    def _noticed(self, change: Change) -> None:
        if Topic.DECISIONS in change.topics:
            with self._counting:
                self._confirmations += change.confirmations
                self._edited = time.monotonic()
                enough = self._confirmations >= CONFIRMATIONS_TO_LEARN
            if enough:
                self.learn()

    def _keep_time(self) -> None:
        while not self._stop.wait(_TICK) and not self._project.closed:
            try:
                self._tick()
            except HanseamError as error:
                # The user hears of it from their own next action.
                _log.debug("Upkeep failed: %s", error)

    def _tick(self) -> None:
        project = self._project
        with self._counting:
            paused = self._edited is not None and time.monotonic() - self._edited >= PAUSE_TO_LEARN
            if paused:
                self._edited = None
        if paused and project.training.pending():
            self.learn()
        if all(job.priority < Priority.LONG for job in self.jobs()):
            if project.survey.behind:
                self.submit(project.survey.catch_up, Priority.IDLE, key="survey")
            elif project.backups.due():
                self.submit(project.backups.make, Priority.IDLE, key="backup")
        project.state.flush()


def _warm_up(progress: Progress) -> None:
    from engine.segmenters.starters import warm_up

    warm_up()
