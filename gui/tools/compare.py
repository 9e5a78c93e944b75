"""Two versions side by side: their scores, and the words that they cut differently."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QGridLayout, QWidget

from engine.project.values import Version
from gui.dialogs.base import Dialog
from gui.look.widgets import STRETCH, choice, choose, column, label, row
from gui.names import origin_name
from gui.session import Session
from gui.tools.parts.examples import ChangeList, gap_in
from gui.tools.parts.figures import Figure, difference_text, f_text, verdict
from gui.tools.parts.job_bar import JobBar

if TYPE_CHECKING:
    from engine.project.tools.versions import Comparison
    from engine.review.changes import Example


class CompareDialog(Dialog):
    """Without ids it compares the active version with the one that it came from."""

    def __init__(
        self,
        parent: QWidget,
        session: Session,
        first_id: int | None = None,
        second_id: int | None = None,
    ) -> None:
        super().__init__(parent.window(), self.tr("Compare versions"))
        self._session = session
        self.comparison: Comparison | None = None
        self.first, self.second = (
            choice(self.tr("First version")),
            choice(self.tr("Second version")),
        )
        self.figures = (
            Figure(),
            Figure(),
            Figure(self.tr("Difference")),
        )
        self.summary = label(kind="section", wrap=True)
        self.unscored = label(
            self.tr("For scores, confirm check sentences or import a test on the Progress page."),
            "muted",
        )
        self.changes = ChangeList(self.tr("First version"), self.tr("Second version"))
        self.bar = JobBar()
        self.finished.connect(self.bar.cancel)
        self._arrange()
        self._show_scores(None)
        self.changes.opened.connect(self._open)
        self.changes.words.setFocus()
        versions = session.project.versions
        session.run(self, lambda progress: versions.all(), partial(self._list, first_id, second_id))

    def _arrange(self) -> None:
        cards = QGridLayout()
        for number, figure in enumerate(self.figures):
            cards.addWidget(figure, 0, number)
            cards.setColumnStretch(number, 1)
        hint = label(self.tr("Double-click a line to open its sentence"), "muted")
        boxes = row(self.first, label("→"), self.second)
        boxes.setStretch(0, 1)
        boxes.setStretch(2, 1)
        layout = column(
            boxes,
            cards,
            self.unscored,
            self.summary,
            self.changes,
            row(hint, STRETCH, self.bar, self.buttons),
            margin=16,
            gap=10,
        )
        layout.setStretch(4, 1)
        self.setLayout(layout)
        self.fit(880, 620)

    def _list(self, first_id: int | None, second_id: int | None, versions: list[Version]) -> None:
        versions = sorted(versions, key=lambda version: -version.id)
        plain, active = self.tr("Version {number} · {origin}"), self.tr("{version} (in use)")
        for version in versions:
            title = plain.format(number=version.id, origin=origin_name(version))
            for box in (self.first, self.second):
                box.addItem(active.format(version=title) if version.active else title, version.id)
        second = next((one for one in versions if one.id == second_id), None)
        second = second or next((one for one in versions if one.active), None)
        if second is not None:
            other = next((one.id for one in versions if one is not second), second.id)
            choose(self.first, first_id or second.parent or other)
            choose(self.second, second.id)
        for box in (self.first, self.second):
            box.currentIndexChanged.connect(self._compare)
        self._compare()

    def _compare(self) -> None:
        ids, self.comparison = (self.first.currentData(), self.second.currentData()), None
        self.bar.cancel()
        self.bar.hide()
        self.summary.clear()
        for figure in self.figures:
            figure.show_figure("", figure.remark.text() and " ")
        if self.first.count() < 2:
            empty = self.tr("There is only one version so far. Adapting or correcting makes more.")
        elif ids[0] == ids[1]:
            empty = self.tr("Choose two different versions.")
        else:
            empty = self.tr("Both versions are cutting your text…")
            work = partial(self._session.tools.measures.compare, *ids)
            self.bar.watch(self._session.run(self, work, self._show))
            self.bar.show()
        self.changes.show_changes(None, empty)

    def _show(self, comparison: Comparison) -> None:
        ids = (comparison.first.id, comparison.second.id)
        if ids != (self.first.currentData(), self.second.currentData()):
            return
        self.bar.hide()
        self.comparison, changes = comparison, comparison.changes
        text = self.tr("Places cut differently: {places:,} · Sentences: {sentences:,}")
        self.summary.setText(text.format(places=changes.places, sentences=changes.sentences))
        self.changes.show_changes(changes, self.tr("The two versions cut your text alike."))
        self._show_scores(comparison)

    def _show_scores(self, comparison: Comparison | None) -> None:
        difference = comparison.difference if comparison else None
        self.unscored.setVisible(comparison is not None and difference is None)
        for figure in self.figures:
            figure.setVisible(difference is not None)
        if comparison is None or difference is None:
            return
        parts = self.tr("Precision {precision:.1f} · Recall {recall:.1f}")
        both = (comparison.first_scores, comparison.second_scores)
        for figure, scores, version in zip(
            self.figures, both, (comparison.first, comparison.second), strict=False
        ):
            figure.name.setText(self.tr("Word F of version {number}").format(number=version.id))
            if scores is not None:
                remark = parts.format(precision=100 * scores.precision, recall=100 * scores.recall)
                figure.show_figure(f_text(scores), remark)
        self.figures[2].show_figure(difference_text(difference), verdict(difference))

    def _open(self, example: Example) -> None:
        self.accept()
        self._session.go_to(example.sentence_id, gap_in(example))
