"""What the pages of the tools have in common: they load when shown, and explain themselves."""

from __future__ import annotations

from collections.abc import Callable
from typing import ClassVar, TypeVar

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QHideEvent, QShowEvent
from PySide6.QtWidgets import QApplication, QLayout, QScrollArea, QStackedWidget, QWidget

from engine.progress import Progress
from engine.project.values import Change, Topic
from gui.look.widgets import STRETCH, button, column, label, row
from gui.messages import explain
from gui.session import Session
from gui.tools.parts.job_bar import JobBar

Result = TypeVar("Result")
Offer = tuple[str, Callable[[], object]]

MARGIN = (20, 14)
TEXT = frozenset({Topic.DOCUMENTS, Topic.SENTENCES})


def halves(left: QLayout, right: QLayout, margin: int | tuple[int, int] = 0) -> QLayout:
    """A list and what belongs to its current item, equally wide."""
    layout = row(left, right, margin=margin, gap=20)
    layout.setStretch(0, 1)
    layout.setStretch(1, 1)
    return layout


class Placeholder(QWidget):
    """Stands in for content that there is not: says why, and offers the next step."""

    def __init__(self) -> None:
        super().__init__()
        self.title, self.text = label(kind="title", wrap=True), label(kind="muted", wrap=True)
        self.bar = JobBar()
        self._offers: tuple[Offer, ...] = ()
        self.buttons = (
            button("", lambda: self._offers[0][1](), "primary"),
            button("", lambda: self._offers[1][1]()),
        )
        for each in self.buttons:
            each.setAutoDefault(True)
        for text in (self.title, self.text):
            text.setAlignment(Qt.AlignmentFlag.AlignCenter)
        inner = QWidget()
        inner.setMaximumWidth(600)
        centred = (row(STRETCH, self.bar, STRETCH), row(STRETCH, *self.buttons, STRETCH))
        inner.setLayout(column(STRETCH, self.title, self.text, 4, *centred, STRETCH, 40, gap=10))
        layout = row(STRETCH, inner, STRETCH, margin=20)
        layout.setStretch(1, 100)
        self.setLayout(layout)

    def say(self, title: str, text: str, *offers: Offer, busy: bool = False) -> None:
        self.title.setText(title)
        self.title.setVisible(bool(title))
        self.text.setText(text)
        self.bar.setVisible(busy)
        self._offers = offers
        for number, each in enumerate(self.buttons):
            each.setVisible(number < len(offers))
            each.setText(offers[number][0] if number < len(offers) else "")


class Tool(QStackedWidget):
    """Calls `load` when it is shown out of date, or goes out of date while it is shown."""

    TOPICS: ClassVar[frozenset[Topic]] = TEXT

    def __init__(self, session: Session) -> None:
        super().__init__()
        self.session, self.project = session, session.project
        self.placeholder, self.content = Placeholder(), QWidget()
        self.stale = True
        self._main: QWidget = self.placeholder
        self._loading = False
        self._soon = QTimer(self, singleShot=True, interval=30)
        self._soon.timeout.connect(self._load_if_stale)
        self.addWidget(self.placeholder)
        # With very large text a page scrolls, rather than push the window off the screen.
        self._scroll = QScrollArea(widgetResizable=True)
        self._scroll.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self._scroll.setWidget(self.content)
        self.addWidget(self._scroll)
        self.setFocusProxy(self.placeholder)
        session.changed.connect(self.hear)

    def arrange(self, layout: QLayout, main: QWidget, waiting: str) -> None:
        """`main` takes the focus; `waiting` is said until there is something to show."""
        self.content.setLayout(layout)
        self._main = main
        self.placeholder.say("", waiting, busy=True)

    def load(self) -> None:
        """Start bringing the content up to date, through `fetch`."""
        raise NotImplementedError

    def hear(self, change: Change) -> None:
        if change.topics & self.TOPICS:
            self.renew()

    def renew(self) -> None:
        self.stale = True
        self._soon.start()

    @property
    def settled(self) -> bool:
        return not (self.stale or self._loading)

    def fetch(self, work: Callable[[Progress], Result], done: Callable[[Result], object]) -> None:
        """One job at a time: if each change cancelled the last job, none might ever end."""

        def end() -> None:
            self._loading = False
            self._soon.start()

        def succeed(result: Result) -> None:
            end()
            done(result)

        def fail(error: BaseException) -> None:
            end()
            self.session.failed.emit(error)
            if not self.shows_content:
                self.say("", explain(error), (self.tr("Try again"), self.renew))

        def give_up() -> None:
            end()
            self.stale = True

        self._loading = True
        job = self.session.run(self, work, succeed, failed=fail, cancelled=give_up)
        self.placeholder.bar.watch(job)

    @property
    def shows_content(self) -> bool:
        return self.currentWidget() is self._scroll

    def show_content(self) -> None:
        self._turn(self._scroll, self._main)

    def say(self, title: str, text: str, *offers: Offer, busy: bool = False) -> None:
        """Show a message in place of the content."""
        self.placeholder.say(title, text, *offers, busy=busy)
        self._turn(self.placeholder, self.placeholder.buttons[0] if offers else self.placeholder)

    def say_no_text(self) -> bool:
        """Say so if the project has no text, and return whether that is the case."""
        overview = self.session.overview
        if overview is None or overview.counts.sentences:
            return False
        self.say(self.tr("No text yet"), self.tr("Import a text, and this page fills itself."))
        return True

    def _turn(self, page: QWidget, main: QWidget) -> None:
        if page is self.currentWidget() and main is self.focusProxy():
            return
        focus = QApplication.focusWidget()
        self.setCurrentWidget(page)
        self.setFocusProxy(main)
        if self.isVisible() and (focus is None or self.isAncestorOf(focus)):
            main.setFocus()

    def _load_if_stale(self) -> None:
        if self.stale and self.isVisible() and not self._loading:
            self.stale = False
            self.load()

    def showEvent(self, event: QShowEvent) -> None:
        self._load_if_stale()

    def hideEvent(self, event: QHideEvent) -> None:
        # Queries run one after another, and the page that the user has turned to must not wait.
        if not event.spontaneous():
            self.placeholder.bar.cancel()
