"""The foot of the window: the version, the running job, a quiet note, and how far the work is."""

from __future__ import annotations

from typing import Any

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QFrame, QProgressBar, QWidget

from engine.project.jobs import Job, JobState, Priority
from gui.look.widgets import ElidedLabel, button, label, row, tip
from gui.messages import engine_text
from gui.names import origin_name, score_text
from gui.session import LOADING, Session

NOTE_SECONDS = 12


class StatusBar(QFrame):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._job: Job[Any] | None = None
        self.setProperty("kind", "footer")
        self.version, self.counts = label(kind="muted"), label(kind="muted")
        self.stage, self.note = label(), ElidedLabel(kind="accent")
        self.bar = QProgressBar(textVisible=False)
        self.bar.setAccessibleName(self.tr("Progress"))
        self.bar.setFixedWidth(130)
        self.cancel = button(self.tr("Cancel"), self.cancel_job, "link")
        self.work = QWidget()
        self.work.setLayout(row(self.bar, self.stage, self.cancel))
        self.work.hide()
        self.setLayout(row(self.version, self.work, self.note, self.counts, margin=(12, 0), gap=18))
        self.setMinimumHeight(self.fontMetrics().height() + 14)
        # Polled, which also keeps jobs that end within a moment from flickering past.
        self._poll = QTimer(self, interval=150)
        self._poll.timeout.connect(self._show_job)
        self._fade = QTimer(self, singleShot=True, interval=NOTE_SECONDS * 1000)
        self._fade.timeout.connect(self.note.clear)
        session.jobs_changed.connect(self._watch)
        session.overview_changed.connect(self._show_overview)
        session.noted.connect(self._show_note)
        self._show_overview()
        self._watch()

    def cancel_job(self) -> None:
        if self._job is not None and self._job.key != LOADING:
            self._job.cancel()

    def _watch(self) -> None:
        if not self._poll.isActive():
            self._poll.start()

    def _show_job(self) -> None:
        jobs = self._session.engine.jobs()
        shown = [job for job in jobs if job.title and job.priority != Priority.IDLE]
        # The long job is the one that the user started and waits for.
        self._job = job = max(
            shown, key=lambda job: (job.state == JobState.RUNNING, job.priority), default=None
        )
        self.work.setVisible(job is not None)
        if not jobs:
            self._poll.stop()
        if job is None:
            return
        title, stage = engine_text(job.title), engine_text(job.stage)
        text = f"{title} · {stage}" if stage and stage != title else title
        self.stage.setText(self.fontMetrics().elidedText(text, Qt.TextElideMode.ElideRight, 420))
        self.bar.setRange(0, 1000 if job.fraction else 0)
        self.bar.setValue(round(1000 * job.fraction))
        self.cancel.setVisible(job.key != LOADING)

    def _show_note(self, text: str) -> None:
        self.note.setText(text)
        self.note.setToolTip(tip(text))
        self._fade.start()

    def _show_overview(self) -> None:
        if (overview := self._session.overview) is None:
            return
        active, counts = overview.active, overview.counts
        version = self.tr("Version {number} · {origin}")
        self.version.setVisible(active is not None)
        self.version.setText(
            version.format(number=active.id, origin=origin_name(active)) if active else ""
        )
        text = self.tr("{confirmed:,} of {sentences:,} confirmed").format(
            confirmed=counts.confirmed, sentences=counts.sentences
        )
        score = self._session.score
        self.counts.setText(f"{text} · F {score_text(score)}" if score else text)
