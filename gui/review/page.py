"""The Review page: the editor over a filtered, ordered list of the project's sentences."""

from __future__ import annotations

from dataclasses import asdict, replace

import numpy as np
from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QHideEvent, QKeySequence, QShortcut
from PySide6.QtWidgets import QLineEdit, QSplitter, QWidget

from engine.project.jobs import Priority
from engine.project.values import Change, Order, Role, Status, Topic
from engine.text.script import script_of
from gui.look.icons import icon
from gui.look.theme import theme
from gui.look.widgets import choice, choose, column, frame, label, row
from gui.review.commands import SentenceCommands
from gui.review.desk import Desk
from gui.review.ordering import QUEUE, Filter, renewed
from gui.review.project_rows import Ids, ProjectRows
from gui.review.sidebar import Sidebar
from gui.sentences.editor import SentenceEditor
from gui.session import Place, Session


class ReviewPage(QSplitter):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.rows = ProjectRows(session)
        self.filter = self._saved_filter()
        self._wanted: tuple[int, int] | None = None
        self._loading = self._stale = self._partial = False
        self._listed: Filter | None = None
        self.editor = SentenceEditor()
        self.commands = SentenceCommands(session, self.editor)
        self.desk = Desk(session, self.editor, self.rows, self.commands.menu)
        self.sidebar = Sidebar(session)
        self.search = QLineEdit()
        self.tally = label(kind="muted")
        self.order = choice(
            self.tr("Order"),
            [
                (self.tr("In document order"), Order.DOCUMENT.value),
                (self.tr("Lowest confidence first"), Order.CONFIDENCE.value),
                (self.tr("Most useful first (queue)"), QUEUE),
            ],
        )
        self._typing = QTimer(self, singleShot=True, interval=200)
        self._arrange()
        self._connect()
        self._show_filter()
        if (position := session.project.state.position) is not None:
            self._wanted = (position, 0)
            if self.filter.needs_model and session.project.sentences.stored([position]):
                # The rest of this list has to wait for the model; the last sentence need not.
                self._show(np.array([position], np.int64))
                self._partial = True
        self._load()

    def _arrange(self) -> None:
        self.search.setAccessibleName(self.tr("Search"))
        self.search.setPlaceholderText(self.tr("Search the text"))
        self.search.setClearButtonEnabled(True)
        self.search.addAction(icon("search"), QLineEdit.ActionPosition.LeadingPosition)
        middle = QWidget()
        top = frame("bar", row(self.search, self.tally, self.order, margin=(12, 6), gap=10))
        middle.setLayout(column(top, self.editor, self.desk, gap=0))
        self.addWidget(self.sidebar)
        self.addWidget(middle)
        self.setHandleWidth(1)
        self.setCollapsible(1, False)
        self.setStretchFactor(1, 1)
        self.setSizes([210, 800])
        self.setFocusProxy(self.editor)

    def _connect(self) -> None:
        self._session.changed.connect(self._hear)
        self._session.model_changed.connect(self._remark)
        self._session.jobs_changed.connect(self._explain_emptiness)
        self.editor.current_changed.connect(self._hold)
        self.editor.moved.connect(self._tell_place)
        self.commands.replaced.connect(self._want)
        self.sidebar.chosen.connect(self._read_filter)
        self.sidebar.clicked.connect(self.editor.setFocus)
        self.order.currentIndexChanged.connect(self._read_filter)
        self.order.activated.connect(lambda: self.editor.setFocus())
        self.search.textChanged.connect(lambda: self._typing.start())
        self.search.returnPressed.connect(self._leave_search)
        self._typing.timeout.connect(self._read_filter)
        escape = QShortcut(QKeySequence(Qt.Key.Key_Escape), self.search, self._end_search)
        escape.setContext(Qt.ShortcutContext.WidgetShortcut)

    def start_search(self) -> None:
        self.search.setFocus()
        self.search.selectAll()

    def show_only(self, status: Status) -> None:
        """List the sentences of one status, from all documents."""
        self._set_filter(Filter(status))

    def go_to(self, sentence_id: int, gap: int = 0) -> None:
        index = self.rows.index_of(sentence_id)
        if index is not None and not self.commands.reshaped:
            self.editor.go_to(index, gap or None)
        else:
            self._wanted = (sentence_id, gap)
            self._renew()

    @property
    def settled(self) -> bool:
        return not (self._loading or self._typing.isActive())

    def _saved_filter(self) -> Filter:
        saved = self._session.project.state.get("review", {})
        try:
            found = Filter(**saved)
            document = None if found.document_id is None else int(found.document_id)
            order = QUEUE if found.order == QUEUE else Order(found.order).value
            return Filter(Status(found.status), order, document, str(found.search))
        except (TypeError, ValueError):
            return Filter()

    def _show_filter(self) -> None:
        self.sidebar.show_choice(self.filter.document_id, self.filter.status)
        choose(self.order, self.filter.order)
        if self.search.text().strip() != self.filter.search:
            self.search.setText(self.filter.search)
        self._typing.stop()

    def _read_filter(self) -> None:
        sidebar, search = self.sidebar, self.search.text().strip()
        self._set_filter(
            Filter(sidebar.status, self.order.currentData(), sidebar.document_id, search)
        )

    def _set_filter(self, chosen: Filter) -> None:
        changed, self.filter = chosen != self.filter, chosen
        self._show_filter()
        if changed:
            self._session.project.state.set("review", asdict(chosen))
            self._load()

    def _leave_search(self) -> None:
        self._read_filter()
        self.editor.setFocus()

    def _end_search(self) -> None:
        self.search.clear()
        self._leave_search()

    def _want(self, sentence_id: int) -> None:
        self._wanted = (sentence_id, 0)

    def _load(self) -> None:
        chosen, session = self.filter, self._session
        seen = self.editor.index if chosen == self._listed else 0
        self._loading, self._stale = True, False
        awaited = chosen != self._listed or self._partial
        if awaited:
            self.tally.setText("…")
        plain = chosen.continuous
        self._session.run(
            self,
            lambda progress: chosen.ids(session, max(seen, 0), progress),
            self._show,
            priority=Priority.VISIBLE if plain else Priority.QUERY,
            title=self.tr("Finding sentences") if awaited and not plain else "",
            key="review list",
            failed=self._fail,
            cancelled=self._give_up,
        )

    def _renew(self) -> None:
        """List again, after the listing that is under way: changes may come faster than lists."""
        if self._loading:
            self._stale = True
        else:
            self._load()

    def _fail(self, error: BaseException) -> None:
        self._give_up()
        self._session.failed.emit(error)

    def _give_up(self) -> None:
        if self._session.running("review list"):
            return
        self._loading, self._wanted = False, None
        self._show_count()
        self._set_filter(Filter() if self._partial else self._listed or Filter())

    def _show(self, ids: Ids) -> None:
        editor, current = self.editor, self.editor.row
        again, opening = self.filter == self._listed, self._listed is None
        on_top = self.filter.ranked or (self._partial and self.rows.ids[0] not in ids)
        self._loading, self._partial, self._listed = False, False, self.filter
        shown = [placed.index for placed in editor.visible()]
        if again and shown and not self.commands.reshaped:
            ids = renewed(self.rows.ids, ids, shown[0], shown[-1], on_top)
        before, self.rows.ids = editor.index, ids
        if not again:
            self.desk.show_context(not self.filter.continuous)
            editor.highlight(self.filter.search)
        index = self.rows.index_of(current.id if current else None)
        if again and current is not None and len(ids):
            editor.set_rows(
                self.rows, min(before, len(ids) - 1) if index is None else index, same=True
            )
            if index is None:
                self._hold()
                editor.go_to(editor.index)
        else:
            editor.set_rows(self.rows, 0 if self.filter.ranked or index is None else index)
        self._show_count()
        if self._stale:
            self._load()
        else:
            self.commands.reshaped = False
        self._reach_wanted()
        if opening or not current:
            sample = "".join(placed.row.text for placed in editor.visible())
            theme().set_traditional(bool(sample) and script_of(sample) == "traditional")
            self._session.start_soon()

    def _reach_wanted(self) -> None:
        if self._wanted is None:
            return
        sentence_id, gap = self._wanted
        if (index := self.rows.index_of(sentence_id)) is not None:
            self._wanted = None
            self.editor.go_to(index, gap or None)
        elif not self._loading:
            project, wider = self._session.project, self.filter
            for stored in project.sentences.stored([sentence_id]):
                own = project.documents.get(stored.document_id).role == Role.DOMAIN
                wider = replace(Filter(), document_id=None if own else stored.document_id)
            if wider == self.filter:
                self._wanted = None
            self._set_filter(wider)

    def _explain_emptiness(self) -> None:
        if not len(self.rows) and not self._loading:
            self._show_count()

    def _show_count(self) -> None:
        number = len(self.rows)
        self.tally.setText(self.tr("Sentences: {number:,}").format(number=number))
        if self.filter.search:
            empty = self.tr("No sentence here contains “{text}”.").format(text=self.filter.search)
        elif any(job.priority == Priority.LONG for job in self._session.engine.jobs()):
            empty = self.tr("One moment…")
        elif self.filter == Filter():
            empty = self.tr("There is no text to segment yet. Import some, or drop a file here.")
        else:
            empty = self.tr("There are no sentences of this kind.")
        self.editor.empty_text = empty
        self.editor.refresh()

    def _hear(self, change: Change) -> None:
        topics, chosen = change.topics, self.filter
        if change.sentence_ids:
            self.rows.forget(change.sentence_ids)
            self.editor.refresh()
        by_model = chosen.order == Order.CONFIDENCE or chosen.status == Status.DISPUTED
        if Topic.SENTENCES in topics:
            self.commands.reshaped = True
            self._renew()
        elif (Topic.SURVEY in topics and by_model) or (
            Topic.DECISIONS in topics and chosen.status != Status.ALL and not self.isVisible()
        ):
            self._renew()

    def _remark(self) -> None:
        waiting = (current := self.editor.row) is not None and not current.suggested
        before = {each.row.id: each.row for each in self.editor.visible() if each.row.ready}
        self.rows.forget()
        if waiting or not self.isVisible():
            self.rows.hold(None)
            self._hold()
            self.editor.go_to(self.editor.index, scroll=False)
        self.editor.point_out(
            {
                now.id: sorted(set(now.shown.spans()) - set(before[now.id].shown.spans()))
                for now in (each.row for each in self.editor.visible())
                if now.id in before and now.shown != before[now.id].shown
            }
        )
        self.editor.refresh()
        if self.filter.order == QUEUE and not waiting:
            self._renew()

    def _hold(self) -> None:
        current = self.editor.row
        self.rows.hold(current)
        if current is not None and self._wanted is None:
            self._session.project.state.position = current.id

    def _tell_place(self) -> None:
        current, span = self.editor.row, self.editor.focus_span()
        place = (
            Place(current.id, current.shown, self.editor.gap, span) if current and span else None
        )
        self._session.set_place(place)

    def hideEvent(self, event: QHideEvent) -> None:
        self.desk.save_note()
        super().hideEvent(event)
