"""Beneath the list: the readings at the cursor, the sentence's note and source, and Confirm."""

from __future__ import annotations

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QFrame, QLineEdit, QMenu, QToolButton

from engine.project.values import StoredSentence
from gui.look.icons import icon
from gui.look.widgets import ElidedLabel, button, column, icon_button, row, tip
from gui.review.project_rows import ProjectRows
from gui.sentences.editor import SentenceEditor
from gui.sentences.readings_bar import ReadingsBar
from gui.sentences.rows import DISPUTED, UNSURE, Row
from gui.session import Session


class Desk(QFrame):
    def __init__(
        self, session: Session, editor: SentenceEditor, rows: ProjectRows, menu: QMenu
    ) -> None:
        super().__init__()
        self._session, self._editor, self._rows = session, editor, rows
        self._stored: StoredSentence | None = None
        self._with_context = False
        self.setProperty("kind", "footer")
        self.readings = ReadingsBar(editor)
        self.state, self.source = ElidedLabel(kind="heading"), ElidedLabel(kind="muted")
        self.source.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        self.before, self.after = ElidedLabel(kind="muted"), ElidedLabel(kind="muted")
        self.note = QLineEdit()
        self.note.setAccessibleName(self.tr("Note"))
        self.note.setPlaceholderText(self.tr("Add a note (N)"))
        self.note.setFocusPolicy(Qt.FocusPolicy.ClickFocus)
        self.note.installEventFilter(self)
        self.note.editingFinished.connect(self.save_note)
        self.flag = icon_button(
            "flag", self.tr("Flag to come back to (F)"), lambda: editor.flag_asked.emit(editor.row)
        )
        self.flag.setCheckable(True)
        more = icon_button("more", self.tr("Split, merge and more"), lambda: None)
        more.setMenu(menu)
        more.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        self.confirm = button(self.tr("Confirm"), editor.confirm, "primary")
        self.confirm.setIcon(icon("tick"))
        self.confirm.setToolTip(tip(self.tr("The sentence is right as shown; go on (Enter)")))
        for each in (self.flag, more, self.confirm):
            each.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        controls = column(row(self.flag, more, self.confirm, gap=4), self.note, gap=4)
        self.confirm.setMinimumWidth(130)
        self.note.setMaximumWidth(260)
        lower = row(self.readings, None, controls, gap=12)
        lower.setStretch(0, 1000)
        top = row(self.state, self.source)
        top.setStretch(0, 3)
        top.setStretch(1, 2)
        self.setLayout(column(top, self.before, self.after, lower, margin=(12, 8), gap=5))
        self.show_context(False)
        editor.moved.connect(self._follow)
        editor.note_asked.connect(self.write_note)
        session.overview_changed.connect(self._name_source)

    def show_context(self, shown: bool) -> None:
        """Show the neighbours in the text, for a list in which they are not the neighbours."""
        self._with_context, self._stored = shown, None
        self.before.setVisible(shown)
        self.after.setVisible(shown)

    def write_note(self) -> None:
        self.note.setFocus()

    def save_note(self) -> None:
        stored, text = self._stored, self.note.text().strip()
        if stored is not None and self.note.isModified():
            self.note.setModified(False)
            self._session.edit(lambda: self._session.project.edits.note(stored.id, text))

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        leaving = (Qt.Key.Key_Escape, Qt.Key.Key_Return, Qt.Key.Key_Enter)
        pressed = event.type() == QEvent.Type.KeyPress and isinstance(event, QKeyEvent)
        if not (pressed and isinstance(event, QKeyEvent) and event.key() in leaving):
            return False
        if event.key() == Qt.Key.Key_Escape:
            self.note.setModified(False)
        self.save_note()
        self._editor.setFocus()
        self._follow()
        return True

    def _follow(self) -> None:
        current = self._editor.row
        if current is None or self._stored is None or current.id != self._stored.id:
            self.save_note()
            self._take(current)
        self.setEnabled(current is not None)
        self.confirm.setEnabled(current is not None and current.ready)
        self.flag.setChecked(current is not None and current.flagged)
        if not self.note.isModified():
            self.note.setText(current.note if current else "")
            self.note.setCursorPosition(0)
            self.note.setToolTip(tip(self.note.text()))
        self.state.setText(self._state(current) if current else "")

    def _state(self, current: Row) -> str:
        if not current.ready and self._session.model_failed:
            return self.tr("The model cannot be used. Choose another version on the Models page.")
        if not current.ready:
            return self.tr("Getting the model ready. The very first time, this can take a minute.")
        if current.confirmed:
            return self.tr("Confirmed")
        marked, gap = current.marked_gaps(), self._editor.gap
        if not marked:
            return self.tr("No marks left: Enter confirms")
        return {
            DISPUTED: self.tr("Disputed gap (mark {number} of {marks})"),
            UNSURE: self.tr("Unsure gap (mark {number} of {marks})"),
        }.get(current.mark(gap), self.tr("Marks left: {marks} (Tab goes to the next)")).format(
            number=sum(each <= gap for each in marked), marks=len(marked)
        )

    def _take(self, current: Row | None) -> None:
        sentences = self._session.project.sentences
        self._stored = self._rows.stored(current.id) if current else None
        self._name_source()
        if not self._with_context:
            return
        present = self._stored and sentences.stored([self._stored.id])
        before, after = sentences.neighbours(present[0].id) if present else ((), ())
        texts = ["".join(each.text for each in sentences.stored(ids)) for ids in (before, after)]
        earlier = texts[0] if len(texts[0]) < 40 else "…" + texts[0][-38:]
        self.before.setText(self.tr("Before: {text}").format(text=earlier) if earlier else "")
        self.after.setText(self.tr("After: {text}").format(text=texts[1]) if texts[1] else "")
        self.before.setToolTip(tip(texts[0]))
        self.after.setToolTip(tip(texts[1]))

    def _name_source(self) -> None:
        stored, overview = self._stored, self._session.overview
        if stored is None or overview is None:
            self.source.clear()
            return
        name = next((each.name for each in overview.documents if each.id == stored.document_id), "")
        template = (
            self.tr("Check sample · {document}, line {line:,}")
            if stored.check
            else self.tr("{document}, line {line:,}")
        )
        self.source.setText(template.format(document=name, line=stored.line + 1))
