"""Gives each tool its tab, panel or menu item."""

from __future__ import annotations

from typing import TYPE_CHECKING

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QWidget

from engine.project.values import Role, Status
from gui.tools.concordance import ConcordancePanel
from gui.tools.quiet_note import QuietNote

if TYPE_CHECKING:
    from gui.workspace import Workspace


class Rack(QObject):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self._workspace, self._session = workspace, workspace.session
        workspace.add_page("questions", self.tr("Questions"), self._questions)
        workspace.add_page("words", self.tr("Words"), self._words)
        workspace.add_page("consistency", self.tr("Consistency"), self._consistency)
        workspace.add_page("opinions", self.tr("Second opinion"), self._opinions)
        workspace.add_page("progress", self.tr("Progress"), self._progress)
        workspace.add_panel("concordance", self.tr("Concordance"), self._concordance)
        workspace.add_action("edit", self.tr("&Concordance"), self._search, "Ctrl+K")
        workspace.add_action("edit", self.tr("&Apply to all…"), self._apply_to_all, "Ctrl+D")
        workspace.add_action("model", self.tr("&Compare versions…"), self._compare)
        QuietNote(self._session, self)

    def _questions(self) -> QWidget:
        from gui.tools.questions import QuestionsPage

        return QuestionsPage(self._session)

    def _words(self) -> QWidget:
        from gui.tools.words.page import WordsPage

        return WordsPage(self._session)

    def _consistency(self) -> QWidget:
        from gui.tools.consistency import ConsistencyPage

        return ConsistencyPage(self._session)

    def _opinions(self) -> QWidget:
        from gui.tools.opinions import OpinionsPage

        return OpinionsPage(self._session)

    def _progress(self) -> QWidget:
        from gui.tools.progress import ProgressPage

        page = ProgressPage(self._session)
        page.checks_asked.connect(self._list_checks)
        page.test_asked.connect(lambda: self._workspace.tasks.import_files(role=Role.TEST))
        return page

    def _concordance(self) -> QWidget:
        panel = ConcordancePanel(self._session)
        panel.left.connect(self._workspace.review.setFocus)
        return panel

    def _list_checks(self) -> None:
        self._workspace.show_page("review")
        self._workspace.review.show_only(Status.CHECK)

    def _search(self) -> None:
        panel = self._workspace.show_panel("concordance")
        if isinstance(panel, ConcordancePanel):
            panel.start_search()

    def _apply_to_all(self) -> None:
        pages = self._workspace.pages
        page = self._workspace.panels.get("concordance") if pages.key == "review" else None
        if act := getattr(page or pages.get(pages.key), "apply_to_all", None):
            act()
        else:
            self._session.notify(self.tr("Choose a word on the Review page first."))

    def _compare(self) -> None:
        from gui.tools.compare import CompareDialog

        CompareDialog(self._workspace, self._session).open()
