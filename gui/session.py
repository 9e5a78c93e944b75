"""An open project as widgets see it: signals for its changes, and one runner for its jobs."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, TypeVar, cast

import shiboken6
from PySide6.QtCore import QObject, Qt, QTimer, Signal

from engine.errors import HanseamError
from engine.progress import Progress
from engine.project.jobs import EngineThread, Job, JobState, Priority
from engine.project.project import Project
from engine.project.tools.toolbox import Tools
from engine.project.values import Change, Counts, Document, Origin, Score, Topic, Version
from engine.text.sentence import Sentence

if TYPE_CHECKING:
    from engine.segmenters.model import Model

Result = TypeVar("Result")

# A job that cannot be stopped, like compiling, is left behind: it holds nothing of the user's.
SECONDS_TO_STOP = 1.0
LOADING = "model"

_QUEUED = Qt.ConnectionType.QueuedConnection
_ENDED = (JobState.DONE, JobState.FAILED, JobState.CANCELLED)
_COUNTED = {Topic.DOCUMENTS, Topic.SENTENCES, Topic.DECISIONS, Topic.VERSIONS, Topic.MODEL}


@dataclass(frozen=True)
class Place:
    """Where the user is on the Review page."""

    sentence_id: int
    shown: Sentence
    gap: int
    span: tuple[int, int]
    """The selection, else a clicked word, else the stretch or the word at the cursor."""

    @property
    def text(self) -> str:
        return self.shown.text[self.span[0] : self.span[1]]


@dataclass(frozen=True)
class Overview:
    documents: tuple[Document, ...]
    counts: Counts
    active: Version | None
    newest: Version | None
    adapted: bool
    """Whether any version has been adapted or trained in this project."""


class Session(QObject):
    """Every signal and callback arrives on the window's thread."""

    changed = Signal(object)
    """A `Change` was committed. Changes that pile up arrive as one."""
    model_changed = Signal()
    """`model` is another."""
    overview_changed = Signal()
    place_changed = Signal()
    decided = Signal(int, object)
    """The user set gaps of a sentence on the Review page: its id, and `{gap: state}`."""
    jobs_changed = Signal()
    failed = Signal(object)
    noted = Signal(str)
    jump_asked = Signal(int, int)

    _committed = Signal()
    _job_moved = Signal()
    _job_ended = Signal(object)

    def __init__(self, project: Project) -> None:
        super().__init__()
        self.project = project
        self.tools = Tools(project)
        self.model: Model | None = None
        """The active model once it is loaded and compiled, so that judging a page is instant."""
        self.model_failed = False
        """Whether the active version could not be loaded."""
        self.overview: Overview | None = None
        self.score: Score | None = None
        """Of the active model, on the sentences that are held out today."""
        self.place: Place | None = None
        self._closed = False
        self._changes: deque[Change] = deque()
        self._states: dict[Job[Any], JobState] = {}
        self._endings: dict[Job[Any], Callable[[], None]] = {}
        self._newest: dict[str, Job[Any]] = {}
        self._counting = self._recount = self._rescore = False
        self._edited: set[int] = set()
        self._committed.connect(self._deliver, _QUEUED)
        self._job_moved.connect(self.jobs_changed, _QUEUED)
        self._job_ended.connect(self._end, _QUEUED)
        self._unsubscribe = project.subscribe(self._hear_change)
        self.engine = EngineThread(project, self._hear_job)
        # Jobs compete with painting for Python, so those that can wait a moment do.
        self._starting = QTimer(self, singleShot=True, interval=600)
        self._starting.timeout.connect(self._start)
        self._starting.start()
        self._tallying = QTimer(self, singleShot=True, interval=40)
        self._tallying.timeout.connect(self._tally)
        self._count()

    def start_soon(self) -> None:
        """Text is on screen: loading the model may begin."""
        if self._starting.isActive():
            self._starting.start(20)

    def close(self) -> None:
        self._closed = True
        self._starting.stop()
        self._tallying.stop()
        self._unsubscribe()
        self.engine.close(SECONDS_TO_STOP)
        self._endings.clear()
        self.project.close()

    def run(
        self,
        owner: QObject,
        work: Callable[[Progress], Result],
        done: Callable[[Result], object] | None = None,
        *,
        priority: Priority = Priority.QUERY,
        title: str = "",
        key: str | None = None,
        failed: Callable[[BaseException], object] | None = None,
        cancelled: Callable[[], object] | None = None,
    ) -> Job[Result]:
        """Do `work` in the background, then call back unless `owner` is gone.

        A job with a `title` shows in the status bar. A new job cancels an older one with the
        same `key`. Without `failed`, an error is shown in a dialog.
        """

        def end() -> None:
            alive = shiboken6.isValid(owner)
            if job.state == JobState.FAILED and job.error is not None:
                (failed if failed and alive else self.failed.emit)(job.error)
            elif not alive:
                return
            elif job.state == JobState.DONE and (key is None or self._newest.get(key) is job):
                if done is not None:
                    done(cast(Result, job.result))
            elif cancelled is not None:
                cancelled()

        job = self.engine.submit(work, priority, title=title, key=key)
        if key is not None:
            self._newest[key] = job
        self._endings[job] = end
        return job

    def edit(self, action: Callable[[], object]) -> bool:
        """Commit a quick change, and bring the window up to date before returning.

        Says whether it was saved; if not, the user has been told why.
        """
        try:
            action()
        except HanseamError as error:
            self.failed.emit(error)
            return False
        finally:
            self._deliver()
        return True

    def notify(self, text: str) -> None:
        """Show a quiet note for a while."""
        self.noted.emit(text)

    def go_to(self, sentence_id: int, gap: int = 0) -> None:
        """Open the Review page at a sentence, lifting any filter that hides it."""
        self.jump_asked.emit(sentence_id, gap)

    def set_place(self, place: Place | None) -> None:
        if place != self.place:
            self.place = place
            self.place_changed.emit()

    def running(self, key: str) -> bool:
        """Whether the newest job with this key is yet to call back."""
        return self._newest.get(key) in self._endings

    @property
    def idle(self) -> bool:
        """Whether every job has ended and the window has heard of it."""
        waiting = self._starting.isActive() or self._tallying.isActive()
        return not (waiting or self._endings or self._changes or self.engine.jobs())

    def _hear_change(self, change: Change) -> None:
        self._changes.append(change)
        self._committed.emit()

    def _hear_job(self, job: Job[Any]) -> None:
        # Progress is polled by whoever shows it, so that a busy job cannot flood the window.
        if job.state in _ENDED:
            self._states.pop(job, None)
            self._job_ended.emit(job)
        elif self._states.get(job) != job.state:
            self._states[job] = job.state
            self._job_moved.emit()

    def _end(self, job: Job[Any]) -> None:
        if self._closed:
            return
        self._deliver()
        if end := self._endings.pop(job, None):
            end()
        elif job.state == JobState.FAILED:
            self.failed.emit(job.error)
        self._newest = {key: each for key, each in self._newest.items() if each is not job}
        self.jobs_changed.emit()

    def _deliver(self) -> None:
        changes = [self._changes.popleft() for _ in range(len(self._changes))]
        if not changes or self._closed:
            return
        change = Change(
            frozenset().union(*(each.topics for each in changes)),
            frozenset().union(*(each.sentence_ids for each in changes)),
            sum(each.confirmations for each in changes),
        )
        first_text = Topic.SENTENCES in change.topics and not (self.model or self.running(LOADING))
        if Topic.MODEL in change.topics or first_text:
            self._load_model()
        self._edited |= change.sentence_ids
        self._rescore |= Topic.DOCUMENTS in change.topics
        if change.topics & _COUNTED and not self._tallying.isActive():
            self._tallying.start()
        self.changed.emit(change)

    def _start(self) -> None:
        if not (self.model or self.running(LOADING)):
            self._load_model()
        self.engine.warm_up()

    def _tally(self) -> None:
        edited, self._edited = self._edited, set()
        self._count()

        def rescore(needed: object) -> None:
            if needed:
                self._score()

        if self.model and self._rescore:
            self._score()
        elif self.model and edited:
            self.run(self, lambda _: edited & self.project.checks.ids(), rescore)
        self._rescore = False

    def _load_model(self) -> None:
        def load(progress: Progress) -> Model | None:
            if self.project.versions.active() is None:
                if not self.project.sentences.counts().sentences:
                    return None
                self.project.versions.ensure()
            model = self.project.versions.model()
            # The first use compiles or loads the kernels, which must not happen while painting.
            model.judge([Sentence.raw("汉语分词"), Sentence.from_words(["汉语", "分词"])])
            return model

        # The first load may take long, and listing the sentences must not wait behind it.
        priority = Priority.VISIBLE if self.model else Priority.LEARN
        title = "" if self.model else self.tr("Getting the model ready")
        self.run(
            self,
            load,
            self._take_model,
            priority=priority,
            title=title,
            key=LOADING,
            failed=self._lose_model,
        )

    def _lose_model(self, error: BaseException) -> None:
        self.model, self.model_failed = None, True
        self.model_changed.emit()
        self.failed.emit(error)

    def _take_model(self, model: Model | None) -> None:
        self.model_failed = False
        if model is not self.model:
            first, self.model = self.model is None, model
            self.model_changed.emit()
            self._score()
            if first:
                self.run(self, self.tools.prepare, priority=Priority.IDLE)

    def _score(self) -> None:
        def score(progress: Progress) -> Score | None:
            return self.project.versions.score() if self.project.versions.active() else None

        def show(found: Score | None) -> None:
            if found != self.score:
                self.score = found
                self.overview_changed.emit()

        self.run(self, score, show, priority=Priority.IDLE, key="score")

    def _count(self) -> None:
        def count(progress: Progress) -> Overview:
            versions = self.project.versions.all()
            active = next((version for version in versions if version.active), None)
            return Overview(
                tuple(self.project.documents.all()),
                self.project.sentences.counts(),
                active,
                max(versions, key=lambda version: version.id, default=None),
                any(version.origin in (Origin.ADAPTED, Origin.TRAINED) for version in versions),
            )

        def end(overview: Overview | None = None) -> None:
            self._counting, self.overview = False, overview or self.overview
            self.overview_changed.emit()
            if self._recount:
                self._count()

        # One count at a time: cancelling the older one would starve it during an import.
        self._recount = self._counting
        if not self._counting:
            self._counting = True
            self.run(self, count, end, priority=Priority.VISIBLE, failed=lambda error: end())
