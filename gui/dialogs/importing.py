"""The Import dialog: choose sources, see how each is read, and say what they are for."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QDragEnterEvent, QDropEvent, QGuiApplication, QKeySequence, QShortcut
from PySide6.QtWidgets import QCheckBox, QHeaderView, QStackedWidget, QTreeWidgetItem, QWidget

from engine import formats
from engine.formats.values import Listing
from engine.project.values import Role
from engine.text.doubts import AmbiguousInput, DamagedText
from gui.dialogs.base import Dialog
from gui.dialogs.choosing import choose_files, choose_folder, dropped_paths
from gui.dialogs.inspection import Inspection, Pasted, Settings, Source, inspect
from gui.dialogs.reading_panel import ReadingPanel
from gui.look.widgets import button, choice, choose, column, frame, label, row, table, tip
from gui.messages import explain, tell
from gui.names import role_names
from gui.session import Session

_KEY = "inspect"


@dataclass(frozen=True)
class ImportPlan:
    role: Role
    sources: tuple[tuple[Source, Settings], ...]


@dataclass(eq=False)
class _Entry:
    source: Source
    item: QTreeWidgetItem
    settings: Settings = Settings()  # noqa: RUF009 - frozen, so it can be shared
    found: Inspection | None = None


class ImportDialog(Dialog):
    planned = Signal(object)

    def __init__(self, parent: QWidget, session: Session, role: Role = Role.DOMAIN) -> None:
        super().__init__(parent, self.tr("Import"), self.tr("Import"))
        self._session = session
        self._entries: list[_Entry] = []
        self._passed_over = 0
        self._reading: tuple[_Entry, Settings] | None = None
        self.files = table(self.tr("Files to import"), [self.tr("File"), self.tr("Characters")])
        self.files.header().setStretchLastSection(False)
        self.files.header().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        self.files.setColumnWidth(1, self.fontMetrics().horizontalAdvance("0" * 19))
        self.files.setTextElideMode(Qt.TextElideMode.ElideMiddle)
        self.panel = ReadingPanel()
        self.for_all = QCheckBox(self.tr("Changes apply to every file"))
        self.remove = button(self.tr("Leave out"), self._remove, "link")
        self.role = choice(
            self.tr("Use as"), [(name, role.value) for role, name in role_names().items()]
        )
        choose(self.role, role.value)
        self.meaning, self.summary = label(kind="muted", wrap=True), label(kind="muted", wrap=True)
        self.add_files = button(self.tr("Add files…"), self._choose_files, picture="new")
        self._body = QStackedWidget()
        self._arrange()
        self.files.currentItemChanged.connect(self._show)
        self.panel.changed.connect(self._change)
        self.role.currentIndexChanged.connect(self._change_role)
        self.accepted.connect(self._plan)
        QShortcut(QKeySequence.StandardKey.Paste, self, self.paste)
        self.setAcceptDrops(True)
        self._show()
        self.fit(940, 620)
        self.add_files.setFocus()

    def _arrange(self) -> None:
        hint = label(
            self.tr(
                "Drop files or folders here, or choose them above.\n\n"
                "Plain text, Word, PDF, HTML, Markdown, CSV, Excel and JSON Lines are read, "
                "and so are segmented corpora."
            ),
            "muted",
            wrap=True,
        )
        hint.setAlignment(Qt.AlignmentFlag.AlignCenter)
        filled = QWidget()
        filled.setLayout(
            both := row(
                column(self.files, row(self.for_all, None, self.remove)), self.panel, gap=16
            )
        )
        both.setStretch(0, 3)
        both.setStretch(1, 5)
        self._body.addWidget(frame("card", column(hint, margin=40)))
        self._body.addWidget(filled)
        adders = row(
            self.add_files,
            button(self.tr("Add a folder…"), self._choose_folder, picture="open"),
            button(self.tr("Paste text"), self.paste, picture="note"),
            None,
        )
        name = label(self.tr("&Use as"))
        name.setBuddy(self.role)
        purpose = row(name, self.role, self.meaning, gap=12)
        purpose.setStretch(2, 1)
        footer = row(self.summary, self.buttons)
        footer.setStretch(0, 1)
        self.setLayout(layout := column(adders, self._body, purpose, footer, margin=16, gap=12))
        layout.setStretch(1, 1)

    def add_paths(self, paths: Sequence[Path]) -> None:
        self._session.run(
            self,
            lambda progress: formats.files_in(paths),
            self._add_listing,
            failed=lambda error: tell(self, explain(error)),
        )

    def paste(self) -> None:
        if (text := QGuiApplication.clipboard().text()).strip():
            self._add([Pasted(self.tr("Pasted text"), text)])
        else:
            tell(self, self.tr("The clipboard holds no text. Copy some, and paste again."))

    def _choose_files(self) -> None:
        patterns = " ".join(f"*{suffix}" for suffix in sorted(formats.DOCUMENT_SUFFIXES))
        kinds = f"{self.tr('Documents and corpora')} ({patterns});;{self.tr('All files')} (*)"
        choose_files(self, self.tr("Add files"), kinds, self.add_paths, brief=True)

    def _choose_folder(self) -> None:
        choose_folder(self, self.tr("Add a folder"), lambda path: self.add_paths([path]))

    def _add_listing(self, listing: Listing) -> None:
        self._passed_over += len(listing.skipped)
        self._add(listing.files)

    def _add(self, sources: Sequence[Source]) -> None:
        known, first = {entry.source for entry in self._entries}, len(self._entries)
        for source in sources:
            if source not in known:
                item = QTreeWidgetItem(self.files, [source.name, "…"])
                item.setToolTip(0, tip(str(source) if isinstance(source, Path) else ""))
                self._entries.append(_Entry(source, item))
        if first < len(self._entries):
            self.files.setCurrentItem(self._entries[first].item)
            self.files.setFocus()
        self._show()

    def _remove(self) -> None:
        if entry := self._current():
            index = self._entries.index(entry)
            del self._entries[index]
            blocked = self.files.blockSignals(True)
            self.files.takeTopLevelItem(index)
            self.files.blockSignals(blocked)
            self._show()

    def _current(self) -> _Entry | None:
        index = self.files.currentIndex().row()
        return self._entries[index] if 0 <= index < len(self._entries) else None

    def _chosen_role(self) -> Role:
        return Role(self.role.currentData())

    def _settings(self, entry: _Entry) -> Settings:
        """The user's settings, with what the role demands."""
        if self._chosen_role() in (Role.BASE, Role.TEST):
            return replace(entry.settings, segmented=True)
        return entry.settings

    def _change(self, settings: Settings) -> None:
        for entry in self._entries if self.for_all.isChecked() else filter(None, [self._current()]):
            entry.settings, entry.found = settings, None
        self._show()

    def _change_role(self) -> None:
        for entry in self._entries:
            entry.found = None
        self._show()

    def _read_next(self) -> None:
        """Read the files one by one, the one that is looked at first."""
        waiting = (each for each in (self._current(), *self._entries) if each and not each.found)
        if (entry := next(waiting, None)) is None:
            return
        settings = self._settings(entry)
        if self._reading and self._reading[0] is entry and self._reading[1] == settings:
            return
        self._reading = entry, settings
        work = partial(inspect, entry.source, settings)
        self._session.run(self, work, partial(self._take, entry, settings), key=_KEY)

    def _take(self, entry: _Entry, settings: Settings, found: Inspection) -> None:
        self._reading = None
        if settings == self._settings(entry):
            entry.found = found
            asks = isinstance(found.error, AmbiguousInput | DamagedText)
            problem = self.tr("your choice") if asks else self.tr("unreadable")
            size = self.tr("{characters:,}, segmented") if found.segmented else "{characters:,}"
            entry.item.setText(
                1, f"⚠ {problem}" if found.error else size.format(characters=found.characters)
            )
        if entry is self._current():
            self._show()
        else:
            self._summarise()

    def _show(self) -> None:
        entry, role = self._current(), self._chosen_role()
        self._body.setCurrentIndex(1 if self._entries else 0)
        self.for_all.setVisible(len(self._entries) > 1)
        self.meaning.setText(self._meaning(role))
        if entry is not None:
            pasted, free = isinstance(entry.source, Pasted), role not in (Role.BASE, Role.TEST)
            self.panel.show_reading(entry.settings, entry.found, pasted=pasted, free=free)
        self._summarise()

    def _summarise(self) -> None:
        self._read_next()
        read = [entry.found for entry in self._entries if entry.found]
        good = [found for found in read if found.error is None]
        self.go.setEnabled(bool(good) and len(read) == len(self._entries))
        pasted = any(isinstance(entry.source, Pasted) for entry in self._entries)
        if pasted and self._chosen_role() in (Role.BASE, Role.TEST):
            self.go.setEnabled(False)
            self.summary.setText(self.tr("Pasted text is raw text. Import a corpus from its file."))
            return
        parts = []
        if len(read) < len(self._entries):
            parts.append(
                self.tr("Reading: {done:,} of {all:,}").format(
                    done=len(read), all=len(self._entries)
                )
            )
        elif good:
            parts.append(
                self.tr("Documents: {documents:,}, characters: {characters:,}").format(
                    documents=len(good), characters=sum(found.characters for found in good)
                )
            )
        if good and (bad := len(read) - len(good)):
            parts.append(self.tr("left out unless settled: {number:,}").format(number=bad))
        if self._passed_over:
            parts.append(
                self.tr("other files passed over: {number:,}").format(number=self._passed_over)
            )
        self.summary.setText(" · ".join(parts))

    def _meaning(self, role: Role) -> str:
        return {
            Role.DOMAIN: self.tr(
                "You review it, the model adapts to it, and it is what you export."
            ),
            Role.BASE: self.tr(
                "A segmented corpus whose idea of a word you want. A new model is trained on it."
            ),
            Role.TEST: self.tr(
                "A segmented text that the model is scored on and never learns from."
            ),
            Role.BACKGROUND: self.tr(
                "Raw text that some of the recipes under Advanced contrast with yours."
            ),
        }[role]

    def _plan(self) -> None:
        sources = tuple(
            (entry.source, replace(entry.settings, segmented=entry.found.segmented))
            for entry in self._entries
            if entry.found and entry.found.error is None
        )
        self.planned.emit(ImportPlan(self._chosen_role(), sources))

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        event.setAccepted(bool(dropped_paths(event)))

    def dropEvent(self, event: QDropEvent) -> None:
        self.add_paths(dropped_paths(event))
