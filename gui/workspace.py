"""The window's content while a project is open, and the shell that tools plug into."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QSize, Qt, QTimer
from PySide6.QtGui import QAction, QKeySequence, QShortcut
from PySide6.QtWidgets import QApplication, QSplitter, QToolButton, QWidget

from engine.project.jobs import Priority
from engine.project.values import Change, Step, Topic
from gui import preferences, tools
from gui.look.icons import icon
from gui.look.widgets import button, column, frame, literal, row, set_kind, tip
from gui.messages import engine_text
from gui.notice import Notice
from gui.review.page import ReviewPage
from gui.session import Session
from gui.shelves import Build, Shelf
from gui.status_bar import StatusBar
from gui.tasks import Tasks

Keys = str | QKeySequence.StandardKey

# These steps touch a sentence or two. Any other may be large, and is undone in the background.
QUICK_STEPS = frozenset(
    {"Decide", "Confirm", "Reopen", "Clear decisions", "Flag", "Note", "Answer a question"}
)


class Workspace(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self.session = session
        self.menus: dict[str, list[QAction]] = defaultdict(list)
        """The actions for the menus "file", "edit", "model", "view" and "help"."""
        self.tasks = Tasks(self, session)
        self.pages, self.panels = Shelf(self.tr("Pages")), Shelf(self.tr("Side panels"))
        self.review = ReviewPage(session)
        self.notice, self.status = Notice(), StatusBar(session)
        self._side, self._split = QWidget(), QSplitter()
        self._newest_version: int | None = None
        self._naming = QTimer(self, singleShot=True, interval=60)
        self._naming.timeout.connect(self._name_steps)
        self._add_actions()
        self.add_page("review", self.tr("Review"), lambda: self._split)
        tools.install(self)
        self.add_page("models", self.tr("Models"), self._models_page)
        self._arrange()
        self.pages.turned.connect(self._enter_page)
        session.jump_asked.connect(self._jump)
        session.changed.connect(self._hear)
        session.overview_changed.connect(self._show_overview)
        self._name_steps()
        self._show_overview()

    def add_page(self, key: str, title: str, build: Build) -> None:
        """A page with a tab and a Ctrl+number shortcut. It takes the focus when it is shown."""
        self.pages.add(key, title, build)
        number = len(self.pages.keys)
        keys = f"Ctrl+{number}" if number < 10 else ""
        self.add_action("view", literal(title), partial(self.show_page, key), keys)

    def add_panel(self, key: str, title: str, build: Build) -> None:
        """A panel to the right of the Review page."""
        self.panels.add(key, title, build)

    def add_action(
        self, menu: str, text: str, act: Callable[[], object], keys: Keys = "", picture: str = ""
    ) -> QAction:
        action = QAction(text, self)
        action.setShortcuts(
            keys if isinstance(keys, QKeySequence.StandardKey) else [QKeySequence(keys)]
        )
        action.triggered.connect(lambda: act())
        if picture:
            action.setIcon(icon(picture))
            action.setIconVisibleInMenu(False)
        self.menus[menu].append(action)
        return action

    def show_page(self, key: str) -> QWidget:
        page = self.pages.turn_to(key)
        page.setFocus()
        return page

    def show_panel(self, key: str) -> QWidget:
        self.show_page("review")
        self._side_action.setChecked(True)
        self._show_side()
        return self.panels.turn_to(key)

    def _models_page(self) -> QWidget:
        from gui.models_page import ModelsPage

        return ModelsPage(self.session, self.tasks)

    def _separate(self, menu: str) -> None:
        self.add_action(menu, "", lambda: None).setSeparator(True)

    def _add_actions(self) -> None:
        add, tasks, keys = self.add_action, self.tasks, QKeySequence.StandardKey
        add("file", self.tr("&Import…"), tasks.import_files, "Ctrl+I")
        add("file", self.tr("Import from the clipboard…"), tasks.import_clipboard, "Ctrl+Shift+V")
        add("file", self.tr("&Export…"), tasks.export, "Ctrl+E")
        add("file", self.tr("Check the project for damage"), tasks.check)
        self.undo = add("edit", "", partial(self._step, back=True), "Ctrl+Z", "undo")
        self.redo = add("edit", "", partial(self._step, back=False), "", "redo")
        self.redo.setShortcuts([QKeySequence("Ctrl+Shift+Z"), QKeySequence("Ctrl+Y")])
        self._separate("edit")
        add("edit", self.tr("&Search"), self._search, keys.Find)
        add("model", self.tr("&Adapt to my text…"), tasks.adapt, "Ctrl+R")
        add("model", self.tr("&Learn from my decisions now"), tasks.learn, "Ctrl+L")
        add("model", self.tr("&Retrain fully…"), tasks.retrain)
        add("model", self.tr("Stop the running job"), self.status.cancel_job, "Ctrl+.")
        self._separate("model")
        add("model", self.tr("Start from my own corpus…"), tasks.start_from_corpus)
        add("model", self.tr("Use a model file…"), tasks.load_model)
        add("model", self.tr("Export the model…"), tasks.export_model)
        QShortcut(QKeySequence("F6"), self, self._next_area)

    def _arrange(self) -> None:
        self._separate("view")
        self._side_action = self.add_action(
            "view", self.tr("Side panel"), self._show_side, "F9", "panel"
        )
        self._side_action.setCheckable(True)
        self._side_action.setChecked(bool(preferences.number("side_panel", 1)))
        self.panels.tabs.setVisible(len(self.panels.keys) > 1)
        self._side.setLayout(column(self.panels.tabs, self.panels, gap=0))
        self._split.addWidget(self.review)
        self._split.addWidget(self._side)
        self._split.setHandleWidth(1)
        self._split.setChildrenCollapsible(False)
        self._split.setStretchFactor(0, 1)
        self._split.setSizes([1040, 320])
        self._split.setFocusProxy(self.review.editor)
        self._show_side()
        self.pages.turn_to("review")
        self.import_button = button(self.tr("Import"), self.tasks.import_files, "flat", "import")
        self.adapt_button = button(self.tr("Adapt"), self.tasks.adapt, "flat", "adapt")
        self.export_button = button(self.tr("Export"), self.tasks.export, "flat", "export")
        for each, meaning in (
            (self.import_button, self.tr("Add files, folders or copied text to the project")),
            (self.adapt_button, self.tr("Let the model learn the words of your text")),
            (self.export_button, self.tr("Write the segmented text to a file")),
        ):
            each.setToolTip(tip(meaning))
            each.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        rule = frame("rule")
        rule.setFixedSize(1, 20)
        self.pages.tabs.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        bar = row(self.import_button, self.adapt_button, self.export_button, 6, rule, 6, gap=2)
        bar.addWidget(self.pages.tabs, 1)
        for action in (self.undo, self.redo, self._side_action):
            tool = QToolButton()
            tool.setDefaultAction(action)
            tool.setIconSize(QSize(18, 18))
            tool.setFocusPolicy(Qt.FocusPolicy.NoFocus)
            bar.addWidget(tool)
        bar.setContentsMargins(8, 2, 8, 1)
        layout = column(frame("bar", bar), self.notice, self.pages, self.status, gap=0)
        layout.setStretch(2, 1)
        self.setLayout(layout)
        self.setFocusProxy(self.review.editor)

    def _show_side(self) -> None:
        shown = self._side_action.isChecked()
        preferences.keep("side_panel", int(shown))
        self._side.setVisible(shown and bool(self.panels.keys))

    def _enter_page(self) -> None:
        for action in (self.review.commands.menu.menuAction(), self._side_action):
            action.setEnabled(self.pages.key == "review")
        if not self.pages.tabs.hasFocus():
            self.pages.get(self.pages.key).setFocus()

    def _next_area(self) -> None:
        """Move the focus on from a widget that, like the editor, uses Tab for something else."""
        review = self.review
        areas: list[QWidget] = [self.pages.get(self.pages.key), self.pages.tabs]
        if self.pages.key == "review":
            side = [self.panels.get(self.panels.key)] if self._side.isVisible() else []
            sidebar = [review.sidebar.documents, review.sidebar.statuses]
            areas = [review.editor, *side, self.pages.tabs, *sidebar, review.search, review.order]
        focus = QApplication.focusWidget()
        here = [n for n, area in enumerate(areas) if focus and area.isAncestorOf(focus)]
        areas[(here[0] + 1) % len(areas) if here else 0].setFocus(Qt.FocusReason.TabFocusReason)

    def _search(self) -> None:
        self.show_page("review")
        self.review.start_search()

    def _jump(self, sentence_id: int, gap: int) -> None:
        self.show_page("review")
        self.review.go_to(sentence_id, gap)

    def _hear(self, change: Change) -> None:
        if Topic.HISTORY in change.topics:
            # Naming the steps reads the project, which can wait until the key's effect is shown.
            self.undo.setEnabled(True)
            self._naming.start()

    def _name_steps(self) -> None:
        if self.session.project.closed:
            return
        history = self.session.project.history
        for action, step, plain, named in (
            (self.undo, history.next_undo(), self.tr("Undo"), self.tr("Undo: {action}")),
            (self.redo, history.next_redo(), self.tr("Redo"), self.tr("Redo: {action}")),
        ):
            action.setEnabled(step is not None)
            action.setText(literal(named.format(action=engine_text(step.label))) if step else plain)

    def _step(self, back: bool) -> None:
        history, session = self.session.project.history, self.session
        take = history.undo if back else history.redo
        template = self.tr("Undone: {action}") if back else self.tr("Redone: {action}")

        def tell(step: Step | None) -> None:
            if step is None:
                return
            session.notify(template.format(action=engine_text(step.label)))
            if self.pages.key == "review" and 0 < len(step.sentence_ids) <= 3:
                existing = session.project.sentences.stored(step.sentence_ids)
                place = session.place
                if existing and (place is None or place.sentence_id not in step.sentence_ids):
                    self.review.go_to(existing[0].id)

        step = history.next_undo() if back else history.next_redo()
        if step is None or session.running("history"):
            return
        (self.redo if back else self.undo).setEnabled(True)
        if step.label not in QUICK_STEPS:
            session.run(self, lambda _: take(), tell, priority=Priority.VISIBLE, key="history")
        else:
            steps: list[Step | None] = []
            if session.edit(lambda: steps.append(take())):
                tell(steps[0])

    def _show_overview(self) -> None:
        if (overview := self.session.overview) is None:
            return
        # The next step of the job stands out.
        empty = not overview.counts.sentences
        set_kind(self.import_button, "suggested" if empty else "flat")
        set_kind(self.adapt_button, "flat" if overview.adapted or empty else "suggested")
        self.adapt_button.setEnabled(not empty)
        self.export_button.setEnabled(not empty)
        newest, known = overview.newest, self._newest_version
        self._newest_version = newest.id if newest else 0
        if newest and known is not None and newest.id > known and newest.held_back:
            text = self.tr(
                "Version {number} scores clearly worse than the one before it, so it is not in use."
            )
            restore = partial(self.tasks.restore, newest.id)
            self.notice.say(text.format(number=newest.id), self.tr("Use it anyway"), restore)
