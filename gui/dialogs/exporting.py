"""The Export dialog: what to write and in which format, with a preview."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QCheckBox, QPlainTextEdit, QSpinBox, QWidget

from engine import formats
from engine.formats.exporting import PARTS
from engine.formats.values import ExportOptions
from engine.progress import Progress
from engine.project.values import Counts, Role, View
from gui.dialogs.base import Dialog, form, preview_box
from gui.dialogs.choosing import choose_folder, choose_target, free_path
from gui.look.widgets import choice, choose, column, label, row, tip
from gui.messages import ask, engine_text, explain
from gui.session import Session

PREVIEW_LINES = 40


@dataclass(frozen=True)
class ExportPlan:
    path: Path
    options: ExportOptions
    view: View


def _number(name: str, low: int, high: int, value: int, suffix: str = "%") -> QSpinBox:
    made = QSpinBox(minimum=low, maximum=high, suffix=suffix)
    made.setValue(value)
    made.setAccessibleName(name)
    return made


class ExportDialog(Dialog):
    planned = Signal(object)

    def __init__(self, parent: QWidget, session: Session) -> None:
        super().__init__(parent, self.tr("Export"), self.tr("Export…"))
        self._session = session
        documents = session.overview.documents if session.overview else ()
        titles = [(engine_text(each.title), name) for name, each in formats.FORMATS.items()]
        self.format = choice(self.tr("Format"), titles)
        self.documents = choice(self.tr("Documents"), [(self.tr("All my text"), None)])
        for document in documents:
            if document.role != Role.BACKGROUND:
                self.documents.addItem(document.name, document.id)
        self.status = choice(
            self.tr("Sentences"),
            [
                (self.tr("All"), "all"),
                (self.tr("Confirmed only"), "confirmed"),
                (self.tr("Unconfirmed only"), "unconfirmed"),
                (self.tr("Flagged only"), "flagged"),
            ],
        )
        self.confident = QCheckBox(self.tr("Leave out those below a confidence of"))
        self.confident.setToolTip(
            tip(
                self.tr("A sentence is as confident as its least certain gap. Confirmed ones stay.")
            )
        )
        self.confidence = _number(self.tr("Lowest confidence"), 51, 99, 90)
        self.by_document = QCheckBox(self.tr("One file for each document"))
        self.split = QCheckBox(self.tr("Split into training, development and test"))
        self.development = _number(self.tr("Development"), 0, 45, 10)
        self.test = _number(self.tr("Test"), 0, 45, 10)
        self.seed = _number(self.tr("Random seed"), 0, 999_999, 0, "")
        self.preview = preview_box(self.tr("Preview"))
        self.preview.setLineWrapMode(QPlainTextEdit.LineWrapMode.NoWrap)
        self.summary = label(wrap=True)
        self._shares = QWidget()
        self._arrange()
        choose(self.format, session.project.state.get("export format"))
        for box in (self.format, self.documents, self.status):
            box.setSizeAdjustPolicy(box.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
            box.currentIndexChanged.connect(self._show)
        for check in (self.confident, self.by_document, self.split):
            check.toggled.connect(self._show)
        self.confidence.valueChanged.connect(self._show)
        self._show()
        self.fit(940, 520)

    def _arrange(self) -> None:
        fields, shares = form(), form()
        fields.addRow(self.tr("&Format"), self.format)
        fields.addRow(self.tr("&Documents"), self.documents)
        fields.addRow(self.tr("&Sentences"), self.status)
        shares.setContentsMargins(24, 0, 0, 0)
        for box in (self.development, self.test, self.seed):
            shares.addRow(box.accessibleName(), box)
        self._shares.setLayout(shares)
        settings = column(
            fields,
            row(self.confident, self.confidence, None),
            self.by_document,
            self.split,
            self._shares,
            None,
            self.summary,
            gap=10,
        )
        body = row(settings, column(label(self.tr("Preview"), "section"), self.preview), gap=20)
        body.setStretch(0, 3)
        body.setStretch(1, 4)
        self.setLayout(column(body, self.buttons, margin=16, gap=12))

    def options(self) -> ExportOptions:
        development, test = self.development.value(), self.test.value()
        shares = ((100 - development - test) / 100, development / 100, test / 100)
        return ExportOptions(
            format=self.format.currentData(),
            status=self.status.currentData(),
            min_confidence=self.confidence.value() / 100 if self.confident.isChecked() else 0.0,
            by_document=self.by_document.isChecked(),
            split=shares if self.split.isChecked() else None,
            seed=self.seed.value(),
        )

    def view(self) -> View:
        return View(document_id=self.documents.currentData())

    def _show(self) -> None:
        options, view, project = self.options(), self.view(), self._session.project
        self.confident.setEnabled(options.status != "confirmed")
        self.confidence.setEnabled(self.confident.isEnabled() and self.confident.isChecked())
        self._shares.setEnabled(self.split.isChecked())

        def look(progress: Progress) -> tuple[Counts, str]:
            counts = project.sentences.counts(view.document_id)
            if not sum(_chosen(counts, options.status)):
                return counts, ""
            return counts, project.exports.preview(options, view, PREVIEW_LINES)

        self._session.run(self, look, self._take, key="export preview", failed=self._fail)

    def _take(self, found: tuple[Counts, str]) -> None:
        (counts, preview), options = found, self.options()
        confirmed, unconfirmed = _chosen(counts, options.status)
        self.preview.setPlainText(preview[:20_000])
        self.go.setEnabled(bool(confirmed or unconfirmed))
        if not (confirmed or unconfirmed):
            text = self.tr("There are no sentences of this kind to export.")
        elif options.status == "flagged":
            text = self.tr("Flagged sentences: {unconfirmed:,}")
        elif options.min_confidence and unconfirmed:
            text = self.tr(
                "Confirmed by you: {confirmed:,}\nCut by the model: up to {unconfirmed:,}"
            )
        else:
            text = self.tr("Confirmed by you: {confirmed:,}\nCut by the model: {unconfirmed:,}")
        self.summary.setText(text.format(confirmed=confirmed, unconfirmed=unconfirmed))

    def _fail(self, error: BaseException) -> None:
        self.preview.setPlainText("")
        self.summary.setText(explain(error))

    def accept(self) -> None:
        """Ask where to write; the dialog stays if the user thinks again."""
        options = self.options()
        stem = self.tr("{project}-segmented").format(project=self._session.project.path.stem)
        if options.by_document:
            # A folder of its own, since the files are named like their sources.
            title = self.tr("Export into a folder")
            choose_folder(self, title, lambda folder: self._finish(free_path(folder, stem, "")))
            return
        chosen = formats.FORMATS[options.format]
        kinds = f"{engine_text(chosen.title)} (*{chosen.suffix})"
        then = self._check_parts if options.split else self._finish
        choose_target(
            self, self.tr("Export"), stem + chosen.suffix, kinds, then, replaces=not options.split
        )

    def _check_parts(self, path: Path) -> None:
        parts = [path.with_stem(f"{path.stem}.{part}") for part in PARTS]
        if taken := [part.name for part in parts if part.exists()]:
            text = self.tr("These files exist already:") + "\n\n" + "\n".join(taken)
            ask(self, text, {self.tr("Replace them"): lambda: self._finish(path)})
        else:
            self._finish(path)

    def _finish(self, path: Path) -> None:
        self._session.project.state.set("export format", self.options().format)
        self.planned.emit(ExportPlan(path, self.options(), self.view()))
        super().accept()


def _chosen(counts: Counts, status: str) -> tuple[int, int]:
    """How many confirmed and how many other sentences a status lets in."""
    rest = counts.sentences - counts.confirmed
    return {
        "confirmed": (counts.confirmed, 0),
        "unconfirmed": (0, rest),
        "flagged": (0, counts.flagged),
    }.get(status, (counts.confirmed, rest))
