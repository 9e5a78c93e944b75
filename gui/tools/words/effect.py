"""Dialogs that change the dictionary, each showing the effect before anything is applied."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QComboBox, QLayout, QLineEdit, QWidget

from engine.project.values import Entry, EntryKind
from engine.review.changes import Changes
from engine.text.entries import unusable_reason
from gui.dialogs.base import Dialog
from gui.look.widgets import choice, choose, column, label, row, set_kind
from gui.messages import explain
from gui.session import Session
from gui.tools.parts.examples import ChangeList
from gui.tools.parts.job_bar import JobBar
from gui.tools.parts.keyboard import Key, SingleKeys
from gui.tools.words.kinds import kind_meanings

if TYPE_CHECKING:
    from engine.project.tools.words import ReadEntries

MOST_REMARKS = 3


class EffectDialog(Dialog):
    """Shows what putting and removing entries would do, and does it in one undo step."""

    def __init__(self, parent: QWidget, session: Session, title: str) -> None:
        super().__init__(parent.window(), title, self.tr("Apply"))
        self._session = session
        self._change: tuple[Sequence[Entry], Sequence[str]] | None = None
        self._seen = False
        self.summary = label(kind="section", wrap=True)
        self.changes = ChangeList(self.tr("Now"), self.tr("Afterwards"))
        self.bar = JobBar()
        self.bar.hide()
        self.finished.connect(self.bar.cancel)
        self._pause = QTimer(self, singleShot=True, interval=150)
        self._pause.timeout.connect(self._try_out)
        self._layout = column(
            self.summary,
            self.changes,
            row(self.bar, self.buttons),
            margin=16,
            gap=10,
        )
        self._layout.setStretch(1, 1)
        self.setLayout(self._layout)
        self.fit(720, 560)
        SingleKeys({Key.Key_Return: self.accept}, self.changes.words, self.changes.examples)

    def put_on_top(self, form: QLayout) -> None:
        self._layout.insertLayout(0, form)

    def propose(self, put: Sequence[Entry] = (), remove: Sequence[str] = ()) -> None:
        self._change, self._seen = (put, remove), False
        self._say(self.tr("Trying it out on your text…"))
        self._pause.start()

    def refuse(self, reason: str, kind: str = "error") -> None:
        self._change = None
        self._pause.stop()
        self._say(reason, kind)

    def _say(self, text: str, kind: str = "section") -> None:
        self.bar.cancel()
        self.bar.hide()
        self.summary.setText(text)
        set_kind(self.summary, kind)
        self.go.setEnabled(False)
        self.changes.show_changes(None, "")

    def _try_out(self) -> None:
        if (change := self._change) is not None:
            work = partial(self._session.tools.words.effect, *change)
            self.bar.watch(self._session.run(self, work, partial(self._show, change)))
            self.bar.show()

    def _show(self, change: object, changes: Changes) -> None:
        if change is not self._change:
            return
        text = self.tr("Places that would change: {places:,}. Your own decisions stay as they are.")
        self.summary.setText(text.format(places=changes.places))
        self.changes.show_changes(changes, self.tr("Your text would be cut as it is now."))
        self._seen = True
        self.bar.hide()
        self.go.setEnabled(True)

    def accept(self) -> None:
        session, change = self._session, self._change
        if change is not None and self._seen:
            self._change, note = None, self.tr("The dictionary is changed. Ctrl+Z takes it back.")
            session.run(
                session,
                lambda progress: session.tools.words.apply(*change),
                lambda _: session.notify(note),
                title=self.windowTitle(),
            )
            super().accept()

    def _kind_choice(self, kind: EntryKind = EntryKind.HINT) -> QComboBox:
        offered = (EntryKind.HINT, EntryKind.BINDING)
        box = choice(self.tr("Kind"), [(kind_meanings()[each], each.value) for each in offered])
        choose(box, kind.value)
        return box


class BatchDialog(EffectDialog):
    """A change that is settled before the dialog opens."""

    def __init__(
        self,
        parent: QWidget,
        session: Session,
        title: str,
        put: Sequence[Entry],
        remove: Sequence[str],
    ) -> None:
        super().__init__(parent, session, title)
        words = [*(entry.word for entry in put[:12]), *remove[:12]]
        listed = "、".join(word[:20] for word in words) + "…" * (len(put) + len(remove) > 12)
        self.put_on_top(column(label(title, "heading"), label(listed, wrap=True)))
        self.changes.words.setFocus()
        self.propose(put, remove)


class EntryDialog(EffectDialog):
    """Adds a word, or changes the entry `old`."""

    def __init__(
        self, parent: QWidget, session: Session, old: Entry | None, word: str = ""
    ) -> None:
        super().__init__(
            parent, session, self.tr("Edit the entry") if old else self.tr("Add a word")
        )
        self._old = old
        self.word, self.tag = (
            QLineEdit(old.word if old else word),
            QLineEdit(old.tag if old else ""),
        )
        self.kind = self._kind_choice(old.kind if old else EntryKind.HINT)
        for field, name in ((self.word, self.tr("Word")), (self.tag, self.tr("Part of speech"))):
            field.setAccessibleName(name)
            field.setPlaceholderText(name)
            field.textChanged.connect(self._read)
        self.kind.currentIndexChanged.connect(self._read)
        form = row(self.word, self.tag)
        form.setStretch(0, 3)
        form.setStretch(1, 1)
        self.put_on_top(column(form, self.kind))
        self.setTabOrder(self.word, self.tag)
        self.setTabOrder(self.tag, self.kind)
        self.setTabOrder(self.kind, self.changes.words)
        self.word.setFocus()
        self._read()

    def _read(self) -> None:
        word, old = self.word.text().strip(), self._old
        if not word:
            self.refuse(self.tr("Type a word to see what it would change."), "section")
        elif reason := unusable_reason(word):
            self.refuse(explain(reason))
        else:
            entry = Entry(word, EntryKind(self.kind.currentData()), self.tag.text().strip())
            self.propose([entry], [old.word] if old and old.word != word else [])


class WordListDialog(EffectDialog):
    """Adds the words of a file."""

    def __init__(self, parent: QWidget, session: Session, name: str, read: ReadEntries) -> None:
        super().__init__(parent, session, self.tr("Import a word list"))
        self._entries = read.entries
        self.kind = self._kind_choice()
        self.kind.currentIndexChanged.connect(self._read)
        heading = self.tr("Words in “{name}”: {count:,}").format(name=name, count=len(read.entries))
        form = column(label(heading, "heading", wrap=True), self.kind)
        remarks = [explain(note) for note in read.notes]
        if read.refused:
            left_out = self.tr("Left out, because they could never match: {count:,}")
            remarks.append(left_out.format(count=len(read.refused)))
            remarks += [explain(reason) for _, reason in read.refused[:MOST_REMARKS]]
        self.remarks = label("\n".join(remarks), "warning", wrap=True)
        form.addWidget(self.remarks)
        self.put_on_top(form)
        self.remarks.setVisible(bool(remarks))
        self.setTabOrder(self.kind, self.changes.words)
        self.kind.setFocus()
        self._read()

    def _read(self) -> None:
        kind, entries = EntryKind(self.kind.currentData()), self._entries
        if not entries:
            self.refuse(self.tr("There is no word to add."))
            return
        self.refuse(self.tr("Trying it out on your text…"), "section")
        self._session.run(
            self,
            lambda progress: [Entry(entry.word, kind, entry.tag) for entry in entries],
            self.propose,
            key="word list",
        )
