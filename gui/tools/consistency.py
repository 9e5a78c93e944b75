"""The Consistency page: strings that were cut in more than one way."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QCheckBox

from engine.progress import Progress
from engine.project.jobs import Priority
from engine.project.values import Topic
from engine.review.concordance import Occurrence
from engine.review.consistency import Finding
from engine.text.sentence import Sentence
from gui.look.widgets import STRETCH, column, label, row, tip
from gui.session import Session
from gui.tools.parts.cells import InContext, Tiles
from gui.tools.parts.examples import gap_in
from gui.tools.parts.keyboard import Bindings, Key, SingleKeys
from gui.tools.parts.listing import Column, Listing, TickListing
from gui.tools.parts.option import Option
from gui.tools.parts.tool import MARGIN, TEXT, Tool, halves
from gui.tools.spreading import report_applied

if TYPE_CHECKING:
    from engine.project.tools.occurrences import Applied

MOST_VARIANTS = 4


def _text(finding: Finding) -> str:
    return finding.text


class ConsistencyPage(Tool):
    TOPICS = TEXT | {Topic.DECISIONS, Topic.DISMISSALS}

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._consistency = session.tools.consistency
        self._shown: Finding | None = None
        """The finding whose places are listed: nothing is fixed before the user can see them."""
        self._settled: list[str] = []
        self._meant = False
        self.title = label(kind="heading")
        self.with_meant = QCheckBox(self.tr("Also list differences marked as meant"))
        self.findings: Listing[Finding] = Listing(
            self.tr("Strings cut in more than one way"),
            [
                Column("", lambda one: f"{one.variants[0].count:,}×", 5, numeric=True),
                Column(self.tr("Usually"), lambda one: Tiles(one.variants[0].words)),
                Column("", lambda one: f"{one.variants[1].count:,}×", 5, numeric=True),
                Column(self.tr("But also"), lambda one: Tiles(one.variants[1].words)),
            ],
        )
        self.options = [Option(str(n + 1), partial(self._fix, n)) for n in range(MOST_VARIANTS)]
        self.meant = Option("M", self._mark)
        self.remark = label(kind="muted", wrap=True)
        self.places: TickListing[Occurrence] = TickListing(
            self.tr("Where it was decided"), [Column("", InContext.of)]
        )
        self._arrange()
        self.with_meant.toggled.connect(self.renew)
        self.findings.moved.connect(self._show_finding)
        self.findings.opened.connect(lambda: self.places.setFocus())
        self.places.opened.connect(lambda found: session.go_to(found.sentence_id, gap_in(found)))
        keys: Bindings = {Key.Key_1 + n: partial(self._fix, n) for n in range(MOST_VARIANTS)}
        SingleKeys({**keys, Key.Key_M: self._mark}, self.findings, self.places)

    def _arrange(self) -> None:
        self.places.setToolTip(tip(self.tr("Double-click a line to open its sentence")))
        right = column(
            label(self.tr("Cut every ticked place as"), "section"),
            *self.options,
            self.meant,
            self.remark,
            self.places,
            gap=6,
        )
        lower = halves(column(self.findings), right)
        layout = column(row(self.title, STRETCH, self.with_meant), lower, margin=MARGIN, gap=10)
        layout.setStretch(1, 1)
        self.arrange(layout, self.findings, self.tr("Comparing your decisions…"))

    def load(self) -> None:
        with_meant, consistency = self.with_meant.isChecked(), self._consistency

        def find(progress: Progress) -> tuple[list[Finding], bool]:
            found = consistency.findings(progress, include_meant=with_meant)
            return found, consistency.anything_meant()

        self.fetch(find, lambda found: self._show(*found))

    def _show(self, findings: list[Finding], anything_meant: bool) -> None:
        if self.stale and self.shows_content:
            return  # It may still hold what has been settled since; a newer list is on its way.
        if not findings:
            self.findings.fill(())
            offers = [(self.tr("List differences marked as meant"), self.with_meant.toggle)]
            self.say(
                self.tr("No inconsistencies"),
                self.tr(
                    "When your decisions, or a segmented corpus that you import, cut the same "
                    "string in more than one way, it is listed here, the likeliest slips first."
                ),
                *(offers if anything_meant and not self.with_meant.isChecked() else []),
            )
            return
        # A string whose fix has been undone is back, and is the one that the user wants to see.
        texts = {finding.text for finding in findings}
        back = self._settled.pop() if self._settled and self._settled[-1] in texts else None
        self.findings.renew(findings, "", _text, back)
        self._count()
        self.show_content()

    def _count(self) -> None:
        text = self.tr("Strings cut in more than one way, the likeliest slips first: {count:,}")
        self.title.setText(text.format(count=len(self.findings.items)))

    def _show_finding(self) -> None:
        finding = self.findings.current
        if finding is not None and finding == self._shown:
            self._show_meant(finding)
            return
        self._shown = None
        self.places.fill(())
        variants = finding.variants if finding else ()
        for number, option in enumerate(self.options):
            option.setVisible(number < len(variants))
        total = sum(variant.count for variant in variants)
        for option, variant in zip(self.options, variants, strict=False):
            option.offer(Tiles(variant.words), f"{variant.count:,}×", variant.count / total)
        if finding is None:
            return
        self._show_meant(finding)
        self.remark.setText(
            self.tr("It is cut differently even between the same neighbours: likely a slip.")
            if finding.same_context
            else self.tr("The rarer cuts come first. Untick the places that are right as they are.")
        )
        self.session.run(
            self,
            lambda progress: self._consistency.occurrences(finding),
            partial(self._show_places, finding),
            priority=Priority.VISIBLE,
            key="inconsistent places",
        )

    def _show_meant(self, finding: Finding) -> None:
        self._meant = self.with_meant.isChecked() and self._consistency.is_meant(finding)
        self.meant.offer(
            self.tr("Marked as meant: report it again")
            if self._meant
            else self.tr("The difference is meant: leave it")
        )

    def _show_places(self, finding: Finding, places: list[Occurrence]) -> None:
        if finding == self.findings.current:
            self._shown = finding
            self.places.fill(places)
            self.places.tick_only(places)

    def _fix(self, number: int) -> None:
        finding, session = self._shown, self.session
        if finding is None or number >= len(finding.variants):
            return
        words = finding.variants[number].words
        others = [one for one in self.places.items if one.cut.words != words]
        chosen = [one for one in self.places.ticked if one.cut.words != words]
        if not chosen:
            session.notify(self.tr("No ticked place is cut otherwise."))
            return

        def end(applied: Applied) -> None:
            report_applied(session, applied, Sentence.from_words(words, finding.text))
            if applied.occurrences == len(others):
                self._drop(finding)
            self.renew()

        self._shown = None
        fix = partial(self._consistency.fix, finding, words, chosen)
        session.run(self, lambda progress: fix(), end, priority=Priority.VISIBLE)

    def _mark(self) -> None:
        if (finding := self.findings.current) is None:
            return
        act = self._consistency.unmark_meant if self._meant else self._consistency.mark_meant
        if self.session.edit(partial(act, finding)) and not self.with_meant.isChecked():
            self._drop(finding)

    def _drop(self, finding: Finding) -> None:
        """Go on at once: on a large corpus the next list takes a moment."""
        self._settled.append(finding.text)
        self.findings.renew(
            [one for one in self.findings.items if one.text != finding.text], "", _text
        )
        self.findings.setFocus()
        self._count()
