"""The long things that a user starts: each from its dialog to its job and its report."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, QUrl
from PySide6.QtGui import QDesktopServices
from PySide6.QtWidgets import QMessageBox, QWidget

from engine.errors import HanseamError
from engine.formats.values import ExportReport
from engine.progress import Progress
from engine.project.jobs import Priority
from engine.project.project import Project
from engine.project.values import Imported, Role, Version
from gui.dialogs.choosing import choose_file, choose_target
from gui.dialogs.exporting import ExportDialog, ExportPlan
from gui.dialogs.importing import ImportDialog, ImportPlan
from gui.dialogs.inspection import Pasted, Settings, Source
from gui.messages import explain, tell
from gui.session import Session

if TYPE_CHECKING:
    from gui.dialogs.training import TrainingPlan

MODEL_SUFFIX = ".hsmodel"
_TRAINING = "training"
_LISTED = 8


def _import(project: Project, plan: ImportPlan, again: bool, progress: Progress) -> list[Imported]:
    """Files that are read alike go in together, as one undo step."""
    groups: dict[Settings | Pasted, list[tuple[Source, Settings]]] = defaultdict(list)
    for source, settings in plan.sources:
        groups[source if isinstance(source, Pasted) else settings].append((source, settings))
    results = []
    for group, part in progress.each(list(groups.values())):
        source, settings = group[0]
        if isinstance(source, Pasted):
            add = partial(project.imports.text, source.text, source.name)
        else:
            paths = [path for path, _ in group if isinstance(path, Path)]
            add = partial(project.imports.files, paths, segmented=settings.segmented)
        results.append(
            add(plan.role, options=settings.options, allow_duplicates=again, progress=part)
        )
    return results


def _lines(lines: Sequence[str]) -> str:
    return "\n".join([*lines[:_LISTED], "…"] if len(lines) > _LISTED else lines)


class Tasks(QObject):
    def __init__(self, parent: QWidget, session: Session) -> None:
        super().__init__(parent)
        self._widget, self._session, self._project = parent, session, session.project

    def import_files(self, paths: Sequence[Path] = (), role: Role = Role.DOMAIN) -> ImportDialog:
        dialog = ImportDialog(self._widget, self._session, role)
        dialog.planned.connect(self.start_import)
        dialog.open()
        if paths:
            dialog.add_paths(paths)
        return dialog

    def import_clipboard(self) -> None:
        self.import_files().paste()

    def start_from_corpus(self) -> None:
        self.import_files(role=Role.BASE)

    def start_import(self, plan: ImportPlan, again: bool = False) -> None:
        self._session.run(
            self,
            partial(_import, self._project, plan, again),
            partial(self._report_import, plan),
            priority=Priority.LONG,
            title=self.tr("Importing"),
            cancelled=lambda: self._session.notify(self.tr("The import was cancelled.")),
        )

    def _report_import(self, plan: ImportPlan, results: list[Imported]) -> None:
        documents = [each for result in results for each in result.documents]
        duplicates = [each for result in results for each in result.duplicates]
        if documents:
            count = sum(each.sentences for each in documents)
            text = self.tr("Sentences imported: {count:,}.").format(count=count)
            if plan.role == Role.DOMAIN:
                text += " " + self.tr("Adapt lets the model learn their words.")
            self._session.notify(text)
        if duplicates:
            self._offer_duplicates(plan, duplicates, bool(documents))
        elif documents and plan.role == Role.BASE:
            self.retrain()

    def _offer_duplicates(
        self, plan: ImportPlan, duplicates: list[tuple[str, str]], some_went_in: bool
    ) -> None:
        line = self.tr("“{name}” has the same text as “{other}”")
        text = self.tr("This text is already in the project, so it was left out:")
        text += "\n\n" + _lines([line.format(name=name, other=other) for name, other in duplicates])
        names = {name for name, _ in duplicates}
        repeated = tuple(
            (source, settings)
            for source, settings in plan.sources
            if not some_went_in or {source.name, Path(source.name).stem} & names
        )
        again = partial(self.start_import, ImportPlan(plan.role, repeated), True)
        tell(
            self._widget, text, {self.tr("Import it again"): again}, dismiss=self.tr("Leave it out")
        )

    def adapt(self) -> None:
        self._plan_training(retrain=False)

    def retrain(self) -> None:
        self._plan_training(retrain=True)

    def _plan_training(self, retrain: bool) -> None:
        from gui.dialogs.training import TrainingDialog

        if self._session.running(_TRAINING):
            text = self.tr("A model is being trained. Wait for it, or cancel it in the status bar.")
            tell(self._widget, text)
            return
        dialog = TrainingDialog(self._widget, self._session, retrain=retrain)
        dialog.planned.connect(partial(self._train, retrain))
        dialog.import_asked.connect(lambda role: self.import_files(role=Role(role)))
        dialog.open()

    def _train(self, retrain: bool, plan: TrainingPlan) -> None:
        training, notify = self._project.training, self._session.notify
        train = training.retrain if retrain else training.adapt

        def report(version: Version) -> None:
            if not version.held_back:
                text = self.tr("Done. Version {number} now marks the unconfirmed sentences.")
                notify(text.format(number=version.id))

        self._session.run(
            self,
            lambda job: train(plan.recipe, learner=plan.learner, seed=plan.seed, progress=job),
            report,
            priority=Priority.LONG,
            title=self.tr("Retraining") if retrain else self.tr("Adapting"),
            key=_TRAINING,
            cancelled=lambda: notify(self.tr("Cancelled. The model is as it was.")),
        )

    def learn(self) -> None:
        def report(version: Version | None) -> None:
            if version is None:
                self._session.notify(self.tr("The model has learned all your decisions."))

        learn, title = self._project.training.learn, self.tr("Learning")
        self._session.run(self, learn, report, priority=Priority.LEARN, title=title)

    def export(self) -> None:
        dialog = ExportDialog(self._widget, self._session)
        dialog.planned.connect(self.start_export)
        dialog.open()

    def start_export(self, plan: ExportPlan) -> None:
        self._session.run(
            self,
            partial(self._project.exports.write, plan.path, plan.options, plan.view),
            self._report_export,
            priority=Priority.LONG,
            title=self.tr("Exporting"),
            cancelled=lambda: self._session.notify(self.tr("Cancelled. Nothing was written.")),
        )

    def _report_export(self, report: ExportReport) -> None:
        text = self.tr(
            "The export is written.\n\nSentences confirmed by you: {confirmed:,}\n"
            "Cut by the model: {unconfirmed:,}\nLeft out: {left_out:,}"
        ).format(
            confirmed=report.confirmed, unconfirmed=report.unconfirmed, left_out=report.left_out
        )
        text += "\n\n" + _lines([str(path) for path in report.files])
        folder = QUrl.fromLocalFile(str(report.files[0].parent)) if report.files else QUrl()
        tell(
            self._widget,
            text,
            {self.tr("Show the folder"): partial(QDesktopServices.openUrl, folder)},
        )

    def restore(self, version_id: int) -> None:
        note = self.tr("Version {number} is in use. Your decisions are unchanged.")
        self._session.run(
            self,
            lambda progress: self._project.versions.restore(version_id),
            lambda version: self._session.notify(note.format(number=version.id)),
            title=self.tr("Restoring a version"),
        )

    def _model_files(self) -> str:
        return f"{self.tr('Hanseam models')} (*{MODEL_SUFFIX})"

    def load_model(self) -> None:
        def load(path: Path) -> None:
            note = self.tr("The model file is in use as version {number}.")
            self._session.run(
                self,
                lambda progress: self._project.versions.add_file(path),
                lambda version: self._session.notify(note.format(number=version.id)),
                title=self.tr("Reading the model"),
            )

        kinds = f"{self._model_files()};;{self.tr('All files')} (*)"
        choose_file(self._widget, self.tr("Use a model file"), kinds, load)

    def export_model(self, version_id: int | None = None) -> None:
        def write(path: Path) -> None:
            note = self.tr("The model is written to {path}").format(path=path)
            self._session.run(
                self,
                lambda progress: self._project.versions.export(path, version_id),
                lambda nothing: self._session.notify(note),
                title=self.tr("Exporting the model"),
            )

        name = self._project.path.stem + (f"-{version_id}" if version_id else "") + MODEL_SUFFIX
        choose_target(self._widget, self.tr("Export the model"), name, self._model_files(), write)

    def check(self) -> None:
        def report(problems: list[HanseamError]) -> None:
            if not problems:
                tell(self._widget, self.tr("The project is sound."))
                return
            text = self.tr(
                "The project is damaged. Export your confirmed sentences now, and import them "
                "into a new project."
            )
            tell(
                self._widget,
                text,
                icon=QMessageBox.Icon.Warning,
                details="\n".join(map(explain, problems)),
            )

        title = self.tr("Checking the project")
        self._session.run(self, self._project.check, report, priority=Priority.LONG, title=title)
