"""The user's dictionary: look through it, edit it, import and export it."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QLineEdit

from engine.project.values import Entry, EntryKind, Topic
from gui.dialogs.choosing import choose_file
from gui.look.widgets import STRETCH, button, choice, column, label, row, tip
from gui.session import Session
from gui.tools.parts.examples import Examples
from gui.tools.parts.keyboard import Bindings, Key, SingleKeys
from gui.tools.parts.listing import Column, Listing, Word
from gui.tools.parts.reading import read_file
from gui.tools.parts.tool import MARGIN, Tool, halves
from gui.tools.words.effect import BatchDialog, EntryDialog, WordListDialog
from gui.tools.words.exporting import ExportButton, Write
from gui.tools.words.kinds import kind_names


class DictionaryPart(Tool):
    TOPICS = frozenset({Topic.DICTIONARY})

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._entries: list[Entry] = []
        self._newest: str | None = None
        names = kind_names()
        self.search = QLineEdit()
        self.kind = choice(
            self.tr("Kind of entry"),
            [
                (self.tr("Hints and binding"), ""),
                *((name, kind.value) for kind, name in names.items()),
            ],
        )
        self.total = label(kind="muted")
        self.list: Listing[Entry] = Listing(
            self.tr("My dictionary"),
            [
                Column(self.tr("Word"), lambda one: Word(one.word), order=lambda one: one.word),
                Column(
                    self.tr("Kind"), lambda one: names[one.kind], 10, order=lambda one: one.kind
                ),
                Column(
                    self.tr("Part of speech"), lambda one: one.tag, 10, order=lambda one: one.tag
                ),
            ],
        )
        self.examples = Examples(session, self.tr("Examples"))
        self.add = button(self.tr("Add a word…"), self._add, "primary")
        self.bring = button(self.tr("Import…"), self._choose_file, picture="import")
        self.export = ExportButton(session, self.tr("dictionary"), self._writer)
        self.edit = button(self.tr("Edit…"), self._edit)
        self.hint = button(self.tr("Make a hint…"), partial(self._turn_into, EntryKind.HINT))
        self.bind = button(self.tr("Make binding…"), partial(self._turn_into, EntryKind.BINDING))
        self.remove = button(self.tr("Remove…"), self._remove)
        self._arrange()
        self.search.textChanged.connect(self._list)
        self.search.returnPressed.connect(self.list.setFocus)
        self.kind.currentIndexChanged.connect(self._list)
        self.list.moved.connect(self._show_entry)
        self.list.opened.connect(self._edit)
        SingleKeys({Key.Key_Down: self.list.setFocus}, self.search)
        keys: Bindings = {
            Key.Key_N: self._add,
            Key.Key_A: self.hint.click,
            Key.Key_B: self.bind.click,
        }
        keys |= {Key.Key_Delete: self._remove, Key.Key_Backspace: self._remove}
        SingleKeys(keys, self.list)

    def _arrange(self) -> None:
        self.search.setAccessibleName(self.tr("Find in the dictionary"))
        self.search.setPlaceholderText(self.tr("Find in the dictionary"))
        self.search.setClearButtonEnabled(True)
        self.list.setSelectionMode(self.list.SelectionMode.ExtendedSelection)
        buttons = (self.edit, self.hint, self.bind, self.remove)
        for each, key in zip((self.add, *buttons), ("N", "Enter", "A", "B", "Delete"), strict=True):
            each.setToolTip(tip(self.tr("In the list: {key}").format(key=key)))
        layout = halves(
            column(row(self.search, self.kind, self.total), self.list, row(*buttons, STRETCH)),
            column(row(self.add, STRETCH, self.bring, self.export), self.examples),
            margin=MARGIN,
        )
        self.arrange(layout, self.list, self.tr("Reading the dictionary…"))

    def load(self) -> None:
        self.fetch(lambda progress: self.project.dictionary.entries(), self._take)

    def _take(self, entries: list[Entry]) -> None:
        if 0 < len(entries) - len(self._entries) < 10 and self._entries:
            known = {entry.word for entry in self._entries}
            self._newest = next(entry.word for entry in entries if entry.word not in known)
        self._entries = entries
        self._list()
        if entries:
            self.show_content()
            return
        self.say(
            self.tr("Your dictionary is empty"),
            self.tr(
                "Add the terms of your field, or import a glossary: a word on each line, a jieba "
                "dictionary, CSV or Excel. You see what would change before anything does."
            ),
            (self.tr("Add a word…"), self._add),
            (self.tr("Import a word list…"), self._choose_file),
        )

    def _list(self) -> None:
        text, kind = self.search.text().strip(), self.kind.currentData()
        kinds = {kind} if kind else {EntryKind.HINT, EntryKind.BINDING}
        shown = [one for one in self._entries if one.kind in kinds and text in one.word]
        newest, self._newest = self._newest, None
        self.list.renew(shown, self.tr("No such entry."), lambda one: one.word, newest)
        self.total.setText(self.tr("Entries: {count:,}").format(count=len(shown)))
        self.export.setEnabled(any(one.kind in kinds for one in self._entries))

    def _show_entry(self) -> None:
        current, chosen = self.list.current, self.list.chosen
        self.examples.look_up(current.word if current else "")
        self.edit.setEnabled(len(chosen) == 1)
        self.hint.setEnabled(any(one.kind != EntryKind.HINT for one in chosen))
        self.bind.setEnabled(any(one.kind != EntryKind.BINDING for one in chosen))
        self.remove.setEnabled(bool(chosen))

    def _add(self) -> None:
        EntryDialog(self, self.session, None, "" if self.list.items else self.search.text()).open()

    def _edit(self) -> None:
        if self.list.current is not None:
            EntryDialog(self, self.session, self.list.current).open()

    def _turn_into(self, kind: EntryKind) -> None:
        put = [replace(one, kind=kind) for one in self.list.chosen if one.kind != kind]
        title = self.tr("Make binding") if kind == EntryKind.BINDING else self.tr("Make a hint")
        BatchDialog(self, self.session, title, put, ()).open()

    def _remove(self) -> None:
        if words := [one.word for one in self.list.chosen]:
            BatchDialog(self, self.session, self.tr("Remove from the dictionary"), (), words).open()

    def _choose_file(self) -> None:
        kinds = self.tr("Word lists (*.txt *.tsv *.csv *.xlsx *.dic *.dict);;All files (*)")
        choose_file(self, self.tr("Import a word list"), kinds, self._read)

    def _read(self, path: Path) -> None:
        words = self.session.tools.words
        read_file(
            self,
            self.session,
            self.tr("Import a word list"),
            lambda options, progress: words.read(path, options=options),
            lambda read: WordListDialog(self, self.session, path.name, read).open(),
        )

    def _writer(self) -> Write:
        kind = EntryKind(self.kind.currentData()) if self.kind.currentData() else None
        return lambda path, format, progress: self.session.tools.words.export(path, format, kind)
