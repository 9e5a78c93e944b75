"""Apply to all: every occurrence is shown, and the ticked ones are cut alike in one undo step."""

from __future__ import annotations

from typing import TYPE_CHECKING

from PySide6.QtCore import QCoreApplication
from PySide6.QtWidgets import QWidget

from engine.review.spreading import Candidate, Objection, Proposal
from engine.text.sentence import SPLIT, Sentence
from gui.dialogs.base import Dialog
from gui.look.widgets import STRETCH, button, column, frame, label, row
from gui.sentences.rows import Row
from gui.session import Session
from gui.tools.parts.cells import InContext, spelled
from gui.tools.parts.cut_editor import CutEditor
from gui.tools.parts.keyboard import Bindings, Key, SingleKeys
from gui.tools.parts.listing import Column, TickListing

if TYPE_CHECKING:
    from engine.project.tools.occurrences import Applied


def report_applied(session: Session, applied: Applied, cut: Sentence) -> None:
    text = QCoreApplication.translate(
        "Tools", "Places now cut as “{cut}”: {count:,}. Ctrl+Z takes it back."
    ).format(cut=spelled(cut.words()), count=applied.occurrences)
    if applied.left_out:
        text += " " + QCoreApplication.translate(
            "Tools", "Left out, because they overlap or have changed since: {count:,}."
        ).format(count=applied.left_out)
    session.notify(text)


class SpreadDialog(Dialog):
    def __init__(self, parent: QWidget, session: Session, cut: Sentence) -> None:
        super().__init__(parent.window(), self.tr("Apply to all"), self.tr("Apply"))
        self._session = session
        self._proposal: Proposal | None = None
        self._words: tuple[str, ...] = ()
        self._applying = False
        self._reasons = {
            Objection.DECIDED_OTHERWISE: self.tr("You decided otherwise"),
            Objection.CROSSES_WORD: self.tr("Crosses a word boundary"),
            Objection.OVERLAPS: self.tr("Overlaps another"),
        }
        self.editor = CutEditor(self.tr("The cut to apply"))
        self.summary = label(kind="muted", wrap=True)
        self.places: TickListing[Candidate] = TickListing(
            self.tr("Occurrences"),
            [
                Column(
                    self.tr("As it is cut now"),
                    lambda one: InContext.of(one.occurrence),
                    order=lambda one: one.occurrence.right,
                ),
                Column(self.tr("Remark"), self._remark, 23, order=self._remark),
            ],
        )
        self._arrange()
        self.editor.edited.connect(self._propose)
        self.places.ticks_changed.connect(self._count)
        keys: Bindings = {Key.Key_Return: self.accept, Key.Key_Escape: self.reject}
        SingleKeys(keys, self.editor, self.places)
        SingleKeys({Key.Key_Down: self.places.setFocus}, self.editor)
        splits = bytes(state == SPLIT for state in cut.gaps)
        self.editor.put(Row(0, cut.text, cut.gaps, splits))
        self.places.setFocus()

    def _arrange(self) -> None:
        how = label(self.tr("Click a gap to change the cut."), "muted")
        buttons = row(
            button(self.tr("Tick all"), lambda: self.places.tick_only(self.places.items)),
            button(self.tr("Untick all"), lambda: self.places.tick_only(())),
            label(self.tr("Space ticks or unticks a line."), "muted"),
            STRETCH,
            self.buttons,
        )
        layout = column(
            row(label(self.tr("Cut each ticked place like this"), "heading"), STRETCH, how),
            frame("card", column(self.editor, margin=5)),
            self.summary,
            self.places,
            buttons,
            margin=16,
            gap=10,
        )
        layout.setStretch(3, 1)
        self.setLayout(layout)
        self.fit(880, 600)

    def _remark(self, candidate: Candidate) -> str:
        if candidate.objection is not None:
            return self._reasons[candidate.objection]
        if self._changes(candidate):
            return self.tr("Will change")
        return self.tr("Decided so already") if candidate.settled else self.tr("Cut so already")

    def _changes(self, candidate: Candidate) -> bool:
        return candidate.ticked and candidate.occurrence.cut.words != self._words

    def _propose(self) -> None:
        if (shown := self.editor.row) is None:
            return
        self._proposal, cut = None, shown.shown
        self.places.fill((), self.tr("Searching…"))
        self._count()
        occurrences = self._session.tools.occurrences
        self._session.run(
            self,
            lambda progress: occurrences.propose(cut.words(), cut.text, progress),
            self._show,
            key="apply to all",
        )

    def _show(self, proposal: Proposal) -> None:
        self._proposal, self._words = proposal, tuple(proposal.cut.words())
        # What needs a look comes first: the places whose cut will change, then the objections.
        candidates = sorted(
            proposal.candidates,
            key=lambda one: (not self._changes(one), one.ticked, one.settled),
        )
        self.places.fill(candidates, self.tr("It does not occur in your text."), 0)
        self.places.tick_only(one for one in candidates if one.ticked)
        text = self.tr(
            "Found: {total:,} · Cut otherwise now: {changing:,} · Unticked, since the cut may not "
            "fit: {doubtful:,}"
        )
        changing = sum(map(self._changes, candidates))
        doubtful = sum(not one.ticked for one in candidates)
        self.summary.setText(
            text.format(total=len(candidates), changing=changing, doubtful=doubtful)
        )

    def _count(self) -> None:
        count = len(self.places.ticked) if self._proposal else 0
        self.go.setEnabled(count > 0)
        self.go.setText(self.tr("Apply to {count:,}").format(count=count))

    def accept(self) -> None:
        proposal, session = self._proposal, self._session
        chosen = [one.occurrence for one in self.places.ticked]
        if proposal is None or not chosen or self._applying:
            return

        def end(applied: Applied) -> None:
            report_applied(session, applied, proposal.cut)
            session.engine.learn()

        self._applying = True
        session.run(
            session,
            lambda progress: session.tools.occurrences.apply(proposal, chosen),
            end,
            title=self.tr("Apply to all"),
        )
        super().accept()
