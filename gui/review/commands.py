"""What can be done to the current sentence. Each command is committed before it is shown."""

from __future__ import annotations

from collections.abc import Callable, Mapping

from PySide6.QtCore import QObject, QPoint, Qt, Signal
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QMenu

from engine.text.sentence import JOINED, SPLIT
from gui.dialogs.revisions import RevisionsDialog
from gui.sentences.editor import SentenceEditor
from gui.sentences.rows import Row
from gui.session import Session


class SentenceCommands(QObject):
    replaced = Signal(int)
    """Splitting or merging put this sentence in the place of the current one."""

    def __init__(self, session: Session, editor: SentenceEditor) -> None:
        super().__init__(editor)
        self._session, self._editor, self._edits = session, editor, session.project.edits
        self.reshaped = False
        """Whether sentences have come or gone since they were listed."""
        self._needs: dict[QAction, Callable[[Row], object]] = {}
        self.menu = QMenu(self.tr("&Sentence"), editor)
        # The editor takes single keys itself: as shortcuts they would fire while typing elsewhere.
        self._add(self.tr("Confirm") + "\tEnter", self._confirm, lambda row: row.ready)
        self._add(self.tr("Take back the confirmation"), self._reopen, lambda row: row.confirmed)
        self._add(self.tr("Clear my decisions"), self._clear, lambda row: any(row.decided))
        self.menu.addSeparator()
        self._add(self.tr("Flag or unflag") + "\tF", self._flag)
        self._add(self.tr("Write a note") + "\tN", editor.note_asked.emit)
        self._add(self.tr("Copy with spaces"), lambda row: editor.copy())
        self._add(self.tr("Earlier states…"), self._show_revisions)
        self.menu.addSeparator()
        self._add(
            self.tr("Split the sentence at the cursor"),
            self._split,
            lambda row: 0 < editor.gap < len(row.text),
            "Ctrl+Return",
        )
        self._add(self.tr("Merge with the next sentence"), self._merge, keys="Ctrl+J")
        editor.moved.connect(self._enable)
        editor.decided.connect(self._decide)
        editor.confirm_asked.connect(self._confirm)
        editor.flag_asked.connect(self._flag)
        editor.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        editor.customContextMenuRequested.connect(self._pop_up)
        self._enable()

    def _add(
        self,
        text: str,
        command: Callable[[Row], object],
        needs: Callable[[Row], object] = bool,
        keys: str = "",
    ) -> None:
        action = self.menu.addAction(text)
        action.setShortcut(QKeySequence(keys))
        action.triggered.connect(lambda: (row := self._editor.row) and command(row))
        self._needs[action] = needs

    def _edit(self, row: Row, action: Callable[[], object]) -> bool:
        """A key may come after a split or an undo has replaced its row's sentence."""
        gone = self.reshaped and not self._session.project.sentences.stored([row.id])
        return not gone and self._session.edit(action)

    def _enable(self) -> None:
        row = self._editor.row
        for action, needs in self._needs.items():
            action.setEnabled(row is not None and bool(row.text and needs(row)))

    def _pop_up(self, point: QPoint) -> None:
        self.menu.popup(self._editor.mapToGlobal(point))

    def _decide(self, row: Row, states: Mapping[int, int]) -> None:
        splits = {gap: {SPLIT: True, JOINED: False}.get(state) for gap, state in states.items()}
        if self._edit(row, lambda: self._edits.decide(row.id, splits)):
            self._session.decided.emit(row.id, states)

    def _confirm(self, row: Row) -> None:
        editor = self._editor
        if row.confirmed or self._edit(row, lambda: self._edits.confirm(row.id, row.shown)):
            if editor.index == len(editor.rows) - 1:
                self._session.notify(self.tr("That was the last sentence in this list."))
            editor.go_to(editor.index + 1)

    def _reopen(self, row: Row) -> None:
        self._edit(row, lambda: self._edits.reopen(row.id))

    def _clear(self, row: Row) -> None:
        self._edit(row, lambda: self._edits.clear(row.id))

    def _flag(self, row: Row) -> None:
        self._edit(row, lambda: self._edits.flag(row.id, not row.flagged))
        self._editor.refresh()

    def _split(self, row: Row) -> None:
        gap = self._editor.gap
        self._edit(row, lambda: self.replaced.emit(self._edits.split(row.id, gap)[0]))

    def _merge(self, row: Row) -> None:
        self._edit(row, lambda: self.replaced.emit(self._edits.merge(row.id)))

    def _show_revisions(self, row: Row) -> None:
        RevisionsDialog(
            self._editor, row.text, self._session.project.history.revisions(row.id)
        ).open()
