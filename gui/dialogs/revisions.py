"""The earlier states of a sentence."""

from collections.abc import Sequence

from PySide6.QtWidgets import QTreeWidgetItem, QWidget

from engine.project.values import Revision
from engine.text.sentence import JOINED, SPLIT
from gui.dialogs.base import Dialog
from gui.look.widgets import column, label, table, tip
from gui.messages import engine_text


def spelled(text: str, revision: Revision) -> str:
    """The text with a revision's decisions written between its characters."""
    marks = {SPLIT: " "} if revision.confirmed else {SPLIT: "|", JOINED: "‿"}
    gaps = revision.gaps or bytes(len(text))
    return "".join(marks.get(gap, "") + sign for gap, sign in zip(gaps, text, strict=True)).strip()


class RevisionsDialog(Dialog):
    def __init__(self, parent: QWidget, text: str, revisions: Sequence[Revision]) -> None:
        super().__init__(parent, self.tr("Earlier states of the sentence"))
        headers = [self.tr("When"), self.tr("Action"), self.tr("Result")]
        self.states = table(self.tr("Earlier states of the sentence"), headers)
        for revision in reversed(revisions):
            action, result = engine_text(revision.label), spelled(text, revision)
            if revision.undone:
                action = self.tr("{action} (undone)").format(action=action)
            item = QTreeWidgetItem(self.states, [f"{revision.when:%Y-%m-%d %H:%M}", action, result])
            item.setToolTip(2, tip(result))
        for index in range(3):
            self.states.resizeColumnToContents(index)
        hint = (
            self.tr("Newest first. | is a gap that you split, ‿ one that you joined.")
            if revisions
            else self.tr("Nothing has been done to this sentence yet.")
        )
        self.setLayout(column(label(hint, "muted"), self.states, self.buttons, margin=16))
        self.fit(820, 380)
