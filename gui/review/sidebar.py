"""The documents, and the choice of which sentences to show."""

from __future__ import annotations

from functools import partial

from PySide6.QtCore import QPoint, Qt, Signal
from PySide6.QtWidgets import (
    QHeaderView,
    QInputDialog,
    QMenu,
    QTreeWidget,
    QTreeWidgetItem,
    QWidget,
)

from engine.project.jobs import Priority
from engine.project.values import Document, Role, Status
from gui.look.widgets import column, frame, icon_button, label, row, table, tip
from gui.messages import ask
from gui.names import role_names
from gui.review.legend import Legend
from gui.session import Session

VALUE = Qt.ItemDataRole.UserRole


def _list(name: str) -> QTreeWidget:
    made = table(name, ["", ""])
    made.setProperty("kind", "plain")
    made.setHeaderHidden(True)
    made.setTextElideMode(Qt.TextElideMode.ElideMiddle)
    made.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
    made.header().setStretchLastSection(False)
    made.header().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
    made.header().setSectionResizeMode(1, QHeaderView.ResizeMode.ResizeToContents)
    return made


def _items(view: QTreeWidget) -> list[QTreeWidgetItem]:
    root = view.invisibleRootItem()
    return [item for index in range(root.childCount()) if (item := root.child(index))]


def _add(view: QTreeWidget, name: str, value: object) -> QTreeWidgetItem:
    item = QTreeWidgetItem(view, [name, ""])
    item.setData(0, VALUE, value)
    item.setTextAlignment(1, Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
    return item


def _select(view: QTreeWidget, value: object) -> None:
    blocked = view.blockSignals(True)
    items = _items(view)
    view.setCurrentItem(next((item for item in items if item.data(0, VALUE) == value), items[0]))
    view.blockSignals(blocked)


class Sidebar(QWidget):
    chosen = Signal()
    clicked = Signal()

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._listed: tuple[Document, ...] = ()
        self.document_id: int | None = None
        self.documents = _list(self.tr("Documents"))
        self.statuses = _list(self.tr("Which sentences to show"))
        _add(self.documents, self.tr("All my text"), None)
        for status, name, meaning in self._statuses():
            _add(self.statuses, name, status.value).setToolTip(0, tip(meaning))
        self.statuses.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.more = icon_button("more", self.tr("Rename or remove a document"), self._open_menu)
        rule = frame("rule")
        rule.setFixedHeight(1)
        self.setLayout(
            column(
                row(6, label(self.tr("Documents"), "section"), None, self.more, gap=0),
                self.documents,
                row(6, label(self.tr("Show"), "section"), gap=0),
                self.statuses,
                rule,
                Legend(),
                margin=(8, 6),
                gap=4,
            )
        )
        self.setMinimumWidth(160)
        self.documents.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        self.documents.customContextMenuRequested.connect(self._open_menu)
        self.documents.currentItemChanged.connect(self._choose_document)
        self.statuses.currentItemChanged.connect(self.chosen)
        for view in (self.documents, self.statuses):
            view.itemClicked.connect(self.clicked)
        session.overview_changed.connect(self._fill)
        self.show_choice(None, Status.ALL)
        self._fill()

    def _statuses(self) -> list[tuple[Status, str, str]]:
        return [
            (Status.ALL, self.tr("All sentences"), ""),
            (Status.TO_REVIEW, self.tr("To review"), self.tr("Not yet confirmed")),
            (Status.DISPUTED, self.tr("Disputed or unsure"), self.tr("With a marked gap")),
            (Status.EDITED, self.tr("Partly decided"), self.tr("Changed, but not confirmed")),
            (Status.CONFIRMED, self.tr("Confirmed"), ""),
            (Status.FLAGGED, self.tr("Flagged"), ""),
            (Status.NOTED, self.tr("With a note"), ""),
            (
                Status.CHECK,
                self.tr("Check sample"),
                self.tr("Drawn at random to score the model, which never learns from them"),
            ),
        ]

    @property
    def status(self) -> Status:
        item = self.statuses.currentItem()
        return Status(item.data(0, VALUE)) if item else Status.ALL

    def show_choice(self, document_id: int | None, status: Status) -> None:
        self.document_id = document_id
        _select(self.documents, document_id)
        _select(self.statuses, status.value)
        self.more.setEnabled(document_id is not None)

    def _choose_document(self, item: QTreeWidgetItem | None) -> None:
        self.document_id = item.data(0, VALUE) if item else None
        self.more.setEnabled(self.document_id is not None)
        self.chosen.emit()

    def _fill(self) -> None:
        rows = self.statuses.topLevelItemCount()
        self.statuses.setFixedHeight(self.statuses.sizeHintForRow(0) * rows + 4)
        if (overview := self._session.overview) is None:
            return
        documents, counts = overview.documents, overview.counts
        if [each.id for each in documents] != [each.id for each in self._listed]:
            self._relist(documents)
        known = {each.id: each for each in self._listed}
        for index, document in enumerate(documents, 1):
            item = self.documents.topLevelItem(index)
            if item is not None and (document != known.get(document.id) or not item.text(0)):
                self._describe(item, document)
        self._listed = documents
        numbers = {
            Status.ALL: counts.sentences,
            Status.TO_REVIEW: counts.sentences - counts.confirmed,
            Status.EDITED: counts.edited,
            Status.CONFIRMED: counts.confirmed,
            Status.FLAGGED: counts.flagged,
        }
        for item in _items(self.statuses):
            number = numbers.get(Status(item.data(0, VALUE))) if self.document_id is None else None
            item.setText(1, "" if number is None else f"{number:,}")

    def _relist(self, documents: tuple[Document, ...]) -> None:
        blocked = self.documents.blockSignals(True)
        while self.documents.topLevelItemCount() > 1:
            self.documents.takeTopLevelItem(self.documents.topLevelItemCount() - 1)
        for document in documents:
            _add(self.documents, "", document.id)
        self.documents.blockSignals(blocked)
        _select(self.documents, self.document_id)
        if self.document_id not in (None, *(each.id for each in documents)):
            self._choose_document(None)

    def _describe(self, item: QTreeWidgetItem, document: Document) -> None:
        short = {
            Role.BASE: self.tr("base"),
            Role.TEST: self.tr("test"),
            Role.BACKGROUND: self.tr("other"),
        }
        share = f"{100 * document.confirmed // max(document.sentences, 1)}%"
        item.setText(0, document.name)
        item.setText(1, short.get(document.role, share) if document.complete else "…")
        size = self.tr("Sentences: {sentences:,}, confirmed: {confirmed:,}").format(
            sentences=document.sentences, confirmed=document.confirmed
        )
        lines = (document.source or document.name, role_names()[document.role], size)
        item.setToolTip(0, tip("\n".join(lines)))

    def _open_menu(self, point: QPoint | None = None) -> None:
        document = next((each for each in self._listed if each.id == self.document_id), None)
        if document is None:
            return
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        menu.addAction(self.tr("Rename…"), partial(self._rename, document))
        roles = menu.addMenu(self.tr("Use as"))
        for role, name in role_names().items():
            action = roles.addAction(name, partial(self._set_role, document, role))
            action.setCheckable(True)
            action.setChecked(role == document.role)
        menu.addAction(self.tr("Remove from the project…"), partial(self._ask_to_remove, document))
        below = self.more.mapToGlobal(self.more.rect().bottomLeft())
        menu.popup(below if point is None else self.documents.mapToGlobal(point))

    def _rename(self, document: Document) -> None:
        session, dialog = self._session, QInputDialog(self)
        dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        dialog.setWindowTitle(self.tr("Rename"))
        dialog.setLabelText(self.tr("Name of the document:"))
        dialog.setTextValue(document.name)
        dialog.textValueSelected.connect(
            lambda name: session.edit(lambda: session.project.documents.rename(document.id, name))
        )
        dialog.open()

    def _set_role(self, document: Document, role: Role) -> None:
        documents = self._session.project.documents
        self._session.run(self, lambda progress: documents.set_role(document.id, role))

    def _ask_to_remove(self, document: Document) -> None:
        documents = self._session.project.documents
        question = self.tr(
            "Remove “{name}” from the project? Undo brings it back, with your decisions. "
            "The file it came from is not touched."
        ).format(name=document.name)

        def remove() -> None:
            self._session.run(
                self,
                lambda progress: documents.remove(document.id),
                priority=Priority.LONG,
                title=self.tr("Removing"),
            )

        ask(self, question, {self.tr("Remove"): remove})
