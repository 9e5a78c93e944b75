"""The Models page: every version, where it came from, how it scores, and the way back to it."""

from __future__ import annotations

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QFrame, QHeaderView, QTreeWidgetItem

from engine.project.values import Change, Origin, Score, Topic, Version
from gui.look.widgets import button, column, label, row, table
from gui.messages import engine_text
from gui.names import origin_name, score_text
from gui.session import Session
from gui.tasks import Tasks

NUMBER, STATE, ORIGIN, WHEN, DECIDED, SCORE = range(6)


class ModelsPage(QFrame):
    def __init__(self, session: Session, tasks: Tasks) -> None:
        super().__init__()
        self._session = session
        self._versions: list[Version] = []
        headers = [self.tr("Version"), "", self.tr("Origin"), self.tr("Made")]
        headers += [self.tr("Your sentences learned"), self.tr("F score")]
        self.versions = table(self.tr("Model versions"), headers)
        self.versions.header().setStretchLastSection(False)
        self.versions.header().setSectionResizeMode(ORIGIN, QHeaderView.ResizeMode.Stretch)
        for index, digits in ((NUMBER, 10), (STATE, 13), (WHEN, 19), (DECIDED, 23), (SCORE, 14)):
            self.versions.setColumnWidth(index, self.fontMetrics().horizontalAdvance("0" * digits))
        self.title, self.details = label(kind="title"), label(wrap=True)
        self.details.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.details.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.remark = label(kind="muted", wrap=True)
        self.restore = button(self.tr("Use this version"), self._restore, "primary")
        self.export = button(self.tr("Export as a model file…"), self._export, picture="export")
        self.compare = button(self.tr("Compare with another…"), self._compare)
        self._tasks = tasks
        side = QFrame()
        side.setProperty("kind", "card")
        side.setFixedWidth(330)
        side.setLayout(
            inside := column(
                self.title, self.details, self.restore, self.compare, self.export, margin=16
            )
        )
        inside.setStretch(1, 1)
        actions = row(
            button(self.tr("Retrain fully…"), tasks.retrain),
            button(self.tr("Start from my own corpus…"), tasks.start_from_corpus),
            button(self.tr("Use a model file…"), tasks.load_model),
            None,
        )
        left = column(actions, self.versions, self.remark, gap=10)
        self.setLayout(row(left, side, margin=16, gap=16))
        self.setFocusProxy(self.versions)
        self.versions.currentItemChanged.connect(self._describe)
        self.versions.itemActivated.connect(self._restore)
        session.changed.connect(self._hear)
        self._describe()

    def selected(self) -> Version | None:
        index = self.versions.currentIndex().row()
        return self._versions[index] if 0 <= index < len(self._versions) else None

    def showEvent(self, event: QShowEvent) -> None:
        self._load()

    def _hear(self, change: Change) -> None:
        if self.isVisible() and change.topics & {Topic.VERSIONS, Topic.MODEL}:
            self._load()

    def _load(self) -> None:
        versions = self._session.project.versions
        self._session.run(self, lambda progress: versions.all(), self._fill, key="versions")

    def _fill(self, versions: list[Version]) -> None:
        was, scrolled = self.selected(), self.versions.verticalScrollBar().value()
        self._versions = []
        self.versions.clear()
        self._versions = sorted(versions, key=lambda version: -version.id)
        items = [self._item(version) for version in self._versions]
        self.versions.addTopLevelItems(items)
        for version, item in zip(self._versions, items, strict=True):
            if version.id == was.id if was and not was.active else version.active:
                self.versions.setCurrentItem(item)
        if was is not None:
            self.versions.verticalScrollBar().setValue(scrolled)
        self.remark.setText(
            self.tr(
                "Each score is from the sentences that were held out when the version was made."
            )
            if any(version.score for version in versions)
            else self.tr(
                "Versions get a score once you confirm the Check sample on the Review page, "
                "or import a segmented text as a test."
            )
        )
        self._describe()

    def _item(self, version: Version) -> QTreeWidgetItem:
        state = self.tr("held back") if version.held_back else ""
        item = QTreeWidgetItem(
            [
                str(version.id),
                "● " + self.tr("in use") if version.active else state,
                origin_name(version),
                f"{version.created:%Y-%m-%d %H:%M}",
                f"{version.decided_sentences:,}",
                score_text(version.score) if version.score else "–",
            ]
        )
        if version.active:
            font = self.versions.font()
            font.setBold(True)
            for index in range(item.columnCount()):
                item.setFont(index, font)
        return item

    def _describe(self) -> None:
        version = self.selected()
        self.restore.setEnabled(version is not None and not version.active)
        self.export.setEnabled(version is not None)
        self.compare.setEnabled(len(self._versions) > 1)
        if version is None:
            self.title.setText(self.tr("No model yet"))
            self.details.setText(self.tr("The first import picks a starter model for your text."))
            return
        self.title.setText(self.tr("Version {number}").format(number=version.id))
        self.details.setText("\n".join(self._facts(version)))
        if self._session.score is not None:
            versions = self._session.project.versions
            show = partial(self._show_score, version)
            self._session.run(self, lambda _: versions.score(version.id), show, key="version score")

    def _show_score(self, version: Version, score: Score | None) -> None:
        """Add how a version does on what is held out today, which may be more than in its day."""
        if score is None or version != self.selected():
            return
        today = self.tr("F score on today's held-out sentences: {score}")
        lines = [*self._facts(version), "", today.format(score=score_text(score))]
        self.details.setText("\n".join(lines))
        if version.score is None and (item := self.versions.currentItem()):
            item.setText(SCORE, score_text(score))

    def _facts(self, version: Version) -> list[str]:
        from engine.recipes.catalogue import LEARNERS, RECIPES

        facts = [origin_name(version), ""]
        if version.held_back:
            facts += [self.tr("It scored clearly worse, so it was not put to use."), ""]
        if version.parent:
            facts.append(self.tr("Follows version {number}").format(number=version.parent))
        if name := version.settings.get("file") if version.origin == Origin.FILE else None:
            facts.append(self.tr("File: {name}").format(name=name))
        if version.origin == Origin.STARTER:
            traditional = version.settings.get("script") == "traditional"
            facts.append(
                self.tr("For traditional characters")
                if traditional
                else self.tr("For simplified characters")
            )
        if version.origin in (Origin.STARTER, Origin.FILE, Origin.TRAINED):
            recipe = RECIPES[version.recipe].title if version.recipe in RECIPES else version.recipe
            learner = LEARNERS.get(version.learner, version.learner)
            facts.append(self.tr("Recipe: {name}").format(name=engine_text(recipe)))
            facts.append(self.tr("Learner: {name}").format(name=engine_text(learner)))
        facts += [
            self.tr("Sentences read: {number:,}").format(number=version.sentences),
            self.tr("Characters read: {number:,}").format(number=version.characters),
            self.tr("Your gaps learned: {number:,}").format(number=version.decided_gaps),
            self.tr("Random seed: {number}").format(number=version.seed),
            self.tr("Size in the project: {size}").format(
                size=self.locale().formattedDataSize(
                    version.size, 1, self.locale().DataSizeFormat.DataSizeSIFormat
                )
            ),
        ]
        if score := version.score:
            facts += [
                "",
                self.tr("F score: {score}").format(score=score_text(score)),
                self.tr("Precision {precision:.1f}, recall {recall:.1f}").format(
                    precision=100 * score.precision, recall=100 * score.recall
                ),
                self.tr("Sentences scored: {number:,}").format(number=score.sentences),
            ]
        return facts

    def _restore(self) -> None:
        if (version := self.selected()) and not version.active:
            self._tasks.restore(version.id)

    def _compare(self) -> None:
        from gui.tools.compare import CompareDialog

        version = self.selected()
        first = None if version is None or version.active else version.id
        CompareDialog(self, self._session, first).open()

    def _export(self) -> None:
        if version := self.selected():
            self._tasks.export_model(version.id)
