"""The Second opinion page: agreement with a colleague, and the differences to settle."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from functools import partial
from pathlib import Path

from PySide6.QtGui import QShowEvent

from engine.evaluation.agreement import Agreement
from engine.progress import Progress
from engine.project.tools.opinions import Matched, Report
from engine.project.values import Change, Opinion, Topic
from engine.text.sentence import JOINED, SPLIT, Sentence
from gui.dialogs.choosing import choose_file
from gui.look.widgets import STRETCH, button, choice, choose, column, frame, label, row
from gui.messages import explain, tell
from gui.sentences.editor import SentenceEditor
from gui.sentences.readings_bar import ReadingsBar
from gui.sentences.rows import Row
from gui.session import Session
from gui.tools.differences import DifferenceRows
from gui.tools.parts.figures import Figure
from gui.tools.parts.keyboard import Bindings, Key, SingleKeys
from gui.tools.parts.option import Option
from gui.tools.parts.reading import read_file
from gui.tools.parts.tool import MARGIN, TEXT, Tool

Found = tuple[list[Opinion], Opinion | None, Report | None]


class OpinionsPage(Tool):
    """What the user does here renews the figures, but leaves the list as it is."""

    TOPICS = TEXT | {Topic.OPINIONS, Topic.DECISIONS, Topic.DISMISSALS}

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.rows = DifferenceRows(self.project)
        self._opinion: Opinion | None = None
        self._wanted: int | None = None
        self._undone: int | None = None
        self._acting, self._relist, self._outdated = False, True, False
        self.whose = choice(self.tr("Whose segmentation"))
        self.people = Figure(self.tr("Agreement with your confirmed sentences"))
        self.overall = Figure(self.tr("Agreement, the model's suggestions included"))
        self.left = Figure(self.tr("Sentences left to settle"))
        self.editor = SentenceEditor()
        self.readings = ReadingsBar(self.editor)
        self.keep = Option("K", partial(self._settle_as, theirs=False), self.tr("Keep mine"))
        self.take = Option("T", partial(self._settle_as, theirs=True), self.tr("Take theirs"))
        self.settle = Option("Enter", self.editor.confirm, self.tr("Settle as shown"))
        self.open = Option("R", self._open, self.tr("Open in Review"))
        self.bring = button(self.tr("Import another…"), self._choose_file, picture="import")
        self.remove = button(self.tr("Remove"), self._remove)
        self._arrange()
        self.whose.activated.connect(self._turn_to_another)
        self.editor.decided.connect(self._decide)
        self.editor.confirm_asked.connect(lambda shown: self._settle(shown.id, shown.shown))
        self.editor.flag_asked.connect(self._flag)
        self.editor.moved.connect(self._enable)
        keys: Bindings = {
            Key.Key_K: self.keep.click,
            Key.Key_T: self.take.click,
            Key.Key_R: self._open,
        }
        SingleKeys(keys, self.editor)

    def _arrange(self) -> None:
        self.editor.setAccessibleName(self.tr("Sentences that you cut differently"))
        self.editor.empty_text = self.tr("No difference is left to settle.")
        self.whose.setMinimumWidth(240)
        top = row(label(self.tr("Compared with")), self.whose, STRETCH, self.bring, self.remove)
        figures = row(self.people, self.overall, self.left, gap=12)
        for number in range(3):
            figures.setStretch(number, 1)
        actions = row(
            column(self.keep, self.take, gap=4), column(self.settle, self.open, gap=4), gap=4
        )
        desk = row(self.readings, actions, margin=(MARGIN[0], 8), gap=20)
        desk.setStretch(0, 3)
        desk.setStretch(1, 2)
        head = frame("bar", column(top, figures, margin=(MARGIN[0], 10), gap=8))
        layout = column(head, self.editor, frame("footer", desk), gap=0)
        layout.setStretch(1, 1)
        self.arrange(layout, self.editor, self.tr("Comparing the two segmentations…"))

    def hear(self, change: Change) -> None:
        self._outdated |= Topic.MODEL in change.topics
        if change.topics & self.TOPICS and not self._acting:
            self._relist = True
            if self.isVisible() and len(change.sentence_ids) == 1:
                (self._undone,) = change.sentence_ids
        super().hear(change)

    def showEvent(self, event: QShowEvent) -> None:
        if self._outdated or self.rows.settled:
            self._outdated, self._relist, self.stale = False, True, True
        super().showEvent(event)

    def load(self) -> None:
        wanted = self._wanted

        def compare(progress: Progress) -> Found:
            opinions = self.project.opinions.all()
            chosen = next((one for one in opinions if one.id == wanted), None)
            chosen = chosen or max(opinions, key=lambda one: one.id, default=None)
            report = self.session.tools.opinions.report(chosen.id, progress) if chosen else None
            return opinions, chosen, report

        self.fetch(compare, self._show)

    def _show(self, found: Found) -> None:
        opinions, opinion, report = found
        if opinion is None or report is None:
            self._opinion = None
            self._say_how()
            return
        self.whose.clear()
        for each in opinions:
            self.whose.addItem(each.name, each.id)
        choose(self.whose, opinion.id)
        unconfirmed = self.tr("None of these sentences is confirmed yet.")
        self._show_agreement(self.people, report.between_people, unconfirmed)
        self._show_agreement(self.overall, report.overall, self.tr("No sentence is cut in full."))
        shared = self.tr("Sentences in common: {count:,}").format(count=opinion.sentences)
        self.left.show_figure(f"{len(report.differences):,}", shared)
        if self._relist or opinion != self._opinion:
            # A report that was overtaken by a change is followed by another.
            self._relist = self.stale
            self._list(opinion, report)
        self.show_content()

    def _show_agreement(self, figure: Figure, agreement: Agreement | None, lack: str) -> None:
        if agreement is None:
            figure.show_figure("", lack)
            return
        gaps = self.tr("Gaps that differ: {differing:,} of {gaps:,}")
        figure.show_figure(
            f"F {100 * agreement.f1:.1f}    κ {agreement.kappa:.3f}",
            gaps.format(differing=agreement.differing_gaps, gaps=agreement.gaps),
        )

    def _list(self, opinion: Opinion, report: Report) -> None:
        current, same = self.editor.row, opinion == self._opinion
        wanted = [self._undone, current.id if current and same else None]
        self._opinion, self._undone = opinion, None
        self.rows = DifferenceRows(self.project, opinion.name, report.differences)
        places = {one.sentence_id: n for n, one in enumerate(report.differences)}
        fallback = max(self.editor.index, 0) if same else 0
        self.editor.set_rows(
            self.rows, next((places[one] for one in wanted if one in places), fallback)
        )

    def _say_how(self) -> None:
        self.say(
            self.tr("Compare with a colleague"),
            self.tr(
                "Import a colleague's segmentation of the same text, or of a part of it. You see "
                "how far you agree (word F and Cohen's κ) and settle each difference. Nothing of "
                "yours changes until you do."
            ),
            (self.tr("Import a second opinion…"), self._choose_file),
        )

    def _enable(self) -> None:
        for option in (self.keep, self.take, self.settle, self.open):
            option.setEnabled(self.editor.row is not None)

    def _turn_to_another(self) -> None:
        self._wanted = self.whose.currentData()
        self.renew()
        self.editor.setFocus()

    def _edit(self, action: Callable[[], object]) -> bool:
        # The list may still show a sentence that has just been split or merged.
        if (shown := self.editor.row) is None or not self.project.sentences.stored([shown.id]):
            return False
        self._acting = True
        try:
            return self.session.edit(action)
        finally:
            self._acting = False

    def _decide(self, shown: Row, states: Mapping[int, int]) -> None:
        splits = {gap: {SPLIT: True, JOINED: False}.get(state) for gap, state in states.items()}
        if self._edit(partial(self.project.edits.decide, shown.id, splits)):
            self.rows.touch(shown.id, states)

    def _flag(self, shown: Row) -> None:
        self._edit(partial(self.project.edits.flag, shown.id, not shown.flagged))
        self.rows.touch(shown.id, ())
        self.editor.refresh()

    def _settle_as(self, theirs: bool) -> None:
        difference = self.rows.differences[self.editor.index]
        self._settle(difference.sentence_id, difference.theirs if theirs else difference.ours)

    def _settle(self, sentence_id: int, cut: Sentence) -> None:
        opinion, opinions = self._opinion, self.session.tools.opinions
        if opinion and self._edit(partial(opinions.settle, opinion.id, sentence_id, cut)):
            self.rows.settle(sentence_id)
            self.editor.go_to(self.editor.index + 1)

    def _open(self) -> None:
        if (shown := self.editor.row) is not None:
            self.session.go_to(shown.id, self.editor.gap)

    def _remove(self) -> None:
        opinion = self._opinion
        if opinion and self.session.edit(partial(self.project.opinions.remove, opinion.id)):
            self._opinion = None
            note = self.tr("“{name}” is removed. Ctrl+Z brings it back.")
            self.session.notify(note.format(name=opinion.name))

    def _choose_file(self) -> None:
        choose_file(self, self.tr("Import a second opinion"), "", self._read)

    def _read(self, path: Path) -> None:
        add = partial(self.session.tools.opinions.add, path, "")
        read_file(self, self.session, self.tr("Import a second opinion"), add, self._matched)

    def _matched(self, matched: Matched) -> None:
        self._wanted = matched.opinion.id
        self.renew()
        remarks = [explain(note) for note in matched.notes]
        if matched.unmatched_characters:
            text = self.tr(
                "Characters of the file that are not in your text, and were left out: {count:,}"
            )
            remarks.append(text.format(count=matched.unmatched_characters))
        if remarks:
            tell(self, "\n\n".join(remarks))
