"""A bar that shows how far a job has come, where its result will appear."""

from __future__ import annotations

from typing import Any

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QProgressBar

from engine.project.jobs import Job, JobState


class JobBar(QProgressBar):
    def __init__(self) -> None:
        super().__init__(textVisible=False, value=0)
        self.setAccessibleName(self.tr("Working"))
        self.setFixedWidth(160)
        self._job: Job[Any] | None = None
        self._poll = QTimer(self, interval=150)
        self._poll.timeout.connect(self._show)

    def watch(self, job: Job[Any]) -> None:
        self._job = job
        self.setValue(0)
        self._poll.start()

    def cancel(self) -> None:
        if self._job is not None:
            self._job.cancel()

    def _show(self) -> None:
        if self._job is not None and self._job.state in (JobState.WAITING, JobState.RUNNING):
            self.setValue(round(100 * self._job.fraction))
        else:
            self._job = None
            self._poll.stop()
