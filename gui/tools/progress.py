"""The Progress page: how good the model is on sentences it never learned, and how that grew."""

from __future__ import annotations

import importlib
from typing import TYPE_CHECKING

from PySide6.QtCore import Signal

from engine.progress import Progress
from engine.project.tools.versions import Curve, Point
from engine.project.values import Topic
from gui.look.widgets import STRETCH, button, column, label, row, set_kind
from gui.names import origin_name
from gui.session import Session
from gui.tools.compare import CompareDialog
from gui.tools.parts.figures import Figure, difference_text, f_text, verdict
from gui.tools.parts.listing import Column, Listing
from gui.tools.parts.tool import MARGIN, TEXT, Tool

if TYPE_CHECKING:
    from gui.tools.plot import CurvePlot

MORE_CHECKS = 20


class ProgressPage(Tool):
    TOPICS = TEXT | {Topic.DECISIONS, Topic.CHECKS, Topic.VERSIONS, Topic.MODEL}

    checks_asked = Signal()
    test_asked = Signal()

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.curve: Curve | None = None
        self.plot: CurvePlot | None = None
        self.score = Figure(self.tr("Word F now"))
        self.gain = Figure(self.tr("Gain so far"))
        self.sample = Figure(self.tr("Check sentences confirmed"))
        self.confirm = button("", self._confirm_checks)
        self.flattery = label(
            self.tr(
                "This figure flatters the model: whoever confirms its suggestions lets some of "
                "its mistakes pass. For a figure to publish, import a test that was segmented "
                "without its help."
            ),
            "warning",
            wrap=True,
        )
        self.versions: Listing[Point] = Listing(
            self.tr("Scores of the versions"),
            [
                Column(
                    self.tr("Version"), lambda one: f"{one.version.id}  {origin_name(one.version)}"
                ),
                Column(
                    self.tr("Gaps"), lambda one: f"{one.version.decided_gaps:,}", 6, numeric=True
                ),
                Column("F", lambda one: f_text(one.scores), 10, numeric=True),
            ],
        )
        self.compare = button(self.tr("Compare versions…"), self._compare)
        self.test = button(self.tr("Import a test…"), self.test_asked.emit)
        self._arrange()
        self.versions.moved.connect(self._draw)
        self.versions.opened.connect(self._compare)

    def _arrange(self) -> None:
        self.sample.parts.addLayout(row(self.confirm, STRETCH))
        figures = row(self.score, self.gain, self.sample, gap=12)
        for number in range(3):
            figures.setStretch(number, 1)
        self._lower = row(column(self.versions, row(self.compare, self.test, STRETCH)), gap=12)
        self._lower.setStretch(0, 1)
        layout = column(figures, self.flattery, self._lower, margin=MARGIN, gap=12)
        layout.setStretch(2, 1)
        self.arrange(layout, self.versions, self.tr("Scoring the versions…"))

    def load(self) -> None:
        def measure(progress: Progress) -> Curve:
            curve = self.session.tools.measures.curve(progress)
            if curve.points:
                importlib.import_module("gui.tools.plot")  # Here, so that the window does not wait.
            return curve

        self.fetch(measure, self._show)

    def _show(self, curve: Curve) -> None:
        self.curve = curve
        if not curve.points:
            self._say_how()
            return
        first, last = curve.points[0], curve.points[-1]
        source = (
            self.tr("Version {number}, with its 95% interval. Test sentences: {count:,}.")
            if curve.source == "test"
            else self.tr("Version {number}, with its 95% interval. Check sentences: {count:,}.")
        )
        self.score.show_figure(
            f_text(last.scores), source.format(number=last.version.id, count=last.scores.sentences)
        )
        if curve.gain is None:
            self.gain.show_figure("", self.tr("Adapt, or correct some sentences, to see a gain."))
        else:
            since = self.tr("Against version {number}: {verdict}")
            self.gain.show_figure(
                difference_text(curve.gain),
                since.format(number=first.version.id, verdict=verdict(curve.gain)),
            )
        left = curve.checks - curve.confirmed_checks
        self.sample.show_figure(f"{curve.confirmed_checks:,} / {curve.checks:,}")
        self.sample.remark.hide()
        self.sample.setVisible(curve.source != "test")
        self.confirm.setText(
            self.tr("Confirm more, for a narrower interval") if left else self.tr("Set more aside")
        )
        set_kind(self.confirm, "primary" if left else "")
        self.flattery.setVisible(curve.flatters)
        self.compare.setEnabled(len(curve.points) > 1)
        if self.plot is None:
            from gui.tools.plot import CurvePlot

            self.plot = CurvePlot()
            self._lower.insertWidget(0, self.plot, 2)
        self.versions.fill(curve.points[::-1], row=0)
        self.show_content()

    def _say_how(self) -> None:
        if self.say_no_text():
            return
        text = self.tr(
            "To measure the model, a few sentences are drawn at random and set aside. You confirm "
            "them like any others, but the model never learns from them. Twenty give a first "
            "figure. A segmented test of your own does the same."
        )
        self.say(
            self.tr("Is the work paying off?"),
            text,
            (self.tr("Confirm check sentences"), self._confirm_checks),
            (self.tr("Import a test…"), self.test_asked.emit),
        )

    def _draw(self) -> None:
        if self.plot is not None and self.curve is not None:
            self.plot.show_points(self.curve.points, self.versions.current)

    def _confirm_checks(self) -> None:
        curve, checks = self.curve, self.project.checks
        left = curve.checks - curve.confirmed_checks if curve else 0
        # A small project keeps most of its sentences to learn from.
        total = self.session.overview.counts.sentences if self.session.overview else 0
        more = min(MORE_CHECKS, max(total // 10, 1))

        def go(drawn: int) -> None:
            if left or drawn:
                self.checks_asked.emit()
            else:
                self.session.notify(self.tr("No untouched sentence is left to set aside."))

        self.session.run(
            self, lambda progress: checks.top_up() or (0 if left else len(checks.draw(more))), go
        )

    def _compare(self) -> None:
        chosen, points = self.versions.current, self.curve.points if self.curve else ()
        if len(points) > 1:
            first = chosen if chosen and chosen != points[-1] else points[0]
            CompareDialog(self, self.session, first.version.id, points[-1].version.id).open()
