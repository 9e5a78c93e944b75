"""The side panel: every occurrence of the word at the cursor, or of whatever is typed."""

from __future__ import annotations

from dataclasses import dataclass

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QLineEdit

from engine.progress import Progress
from engine.project.values import Topic
from engine.review.concordance import Concordance, Cut, Group, Occurrence, Sorting
from engine.text.sentence import SPLIT, Sentence
from gui.look.icons import icon
from gui.look.widgets import ElidedLabel, button, choice, column, row, tip
from gui.session import Place, Session
from gui.tools.parts.cells import InContext, Tiles
from gui.tools.parts.examples import gap_in
from gui.tools.parts.keyboard import Key, SingleKeys
from gui.tools.parts.listing import Column, Listing
from gui.tools.parts.tool import TEXT, Tool

MOST_GROUPS_SEEN = 4


@dataclass(frozen=True)
class _Order:
    sorting: Sorting
    grouped: bool = False


def _cut_at(place: Place) -> Sentence:
    start, end = place.span
    return Sentence(place.text, bytes([SPLIT]) + place.shown.gaps[start + 1 : end])


def _group_tiles(group: Group) -> Tiles:
    """With no context to be tied to, an open end is shown by an ellipsis."""
    return Tiles(tuple(group.cut.label.split(" ")))


class ConcordancePanel(Tool):
    TOPICS = TEXT | {Topic.DECISIONS, Topic.MODEL}

    left = Signal()
    """The user wants to be back in the editor."""

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.found = Concordance("", 0, (), ())
        self._followed: tuple[int, tuple[int, int]] | None = None
        self._visited: Occurrence | None = None
        self._pointed: Cut | None = None
        self._typed = False
        self.query = QLineEdit()
        self.total = ElidedLabel(kind="heading")
        self.order = choice(
            self.tr("Order of the lines"),
            [
                (self.tr("Grouped by cut"), _Order(Sorting.DOCUMENT, grouped=True)),
                (self.tr("By left context"), _Order(Sorting.LEFT)),
                (self.tr("By right context"), _Order(Sorting.RIGHT)),
                (self.tr("In document order"), _Order(Sorting.DOCUMENT)),
            ],
        )
        self.groups: Listing[Group] = Listing(
            self.tr("How it is cut"),
            [
                Column(self.tr("Cut as"), _group_tiles),
                Column(self.tr("Places"), lambda group: f"{group.count:,}", 4, numeric=True),
                Column(self.tr("Decided"), lambda group: f"{group.decided:,}", 4, numeric=True),
            ],
        )
        self.lines: Listing[Occurrence] = Listing(
            self.tr("Concordance"), [Column("", InContext.of)]
        )
        self.apply = button(self.tr("Apply to all…"), self.apply_to_all)
        self._pause = QTimer(self, singleShot=True, interval=120)
        self._arrange()
        self._connect()
        self._show(self.found)

    def _arrange(self) -> None:
        self.query.setAccessibleName(self.tr("Look up in the concordance"))
        self.query.setPlaceholderText(self.tr("Concordance (Ctrl+K)"))
        self.query.setClearButtonEnabled(True)
        self.query.addAction(icon("search"), QLineEdit.ActionPosition.LeadingPosition)
        self.apply.setToolTip(tip(self.tr("Cut every occurrence the same way (Ctrl+D)")))
        self.apply.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        parts = (self.query, row(self.total, self.order), self.groups, self.lines, self.apply)
        layout = column(*parts, margin=(10, 6), gap=7)
        layout.setStretch(3, 1)
        self.arrange(layout, self.lines, "")
        self.show_content()
        self.setMinimumWidth(260)

    def _connect(self) -> None:
        self.session.place_changed.connect(self._follow)
        self.session.model_changed.connect(self.renew)
        self._pause.timeout.connect(self.renew)
        self.query.textEdited.connect(self._take_typing)
        self.query.returnPressed.connect(self.lines.setFocus)
        self.order.currentIndexChanged.connect(lambda: self._list(again=False))
        self.groups.moved.connect(self._reach_group)
        self.groups.moved.connect(lambda: self._point(self.groups))
        self.lines.moved.connect(lambda: self._point(self.lines))
        self.session.decided.connect(self._leave_to_editor)
        self.groups.opened.connect(self.apply_to_all)
        self.lines.opened.connect(self._visit)
        SingleKeys({Key.Key_Escape: self.left.emit}, self.query, self.groups, self.lines)
        SingleKeys({Key.Key_Down: self.lines.setFocus}, self.query)

    def start_search(self) -> None:
        self.query.setFocus()
        self.query.selectAll()

    @property
    def settled(self) -> bool:
        return super().settled and not self._pause.isActive()

    def apply_to_all(self) -> None:
        from gui.tools.spreading import SpreadDialog

        if (cut := self._wanted_cut()) is None:
            self.session.notify(self.tr("Click a word or select some text first."))
        else:
            SpreadDialog(self, self.session, cut).open()

    def _wanted_cut(self) -> Sentence | None:
        """The cut pointed at in this panel, else the one at the cursor or typed, else the usual."""
        place, found, typed = self.session.place, self.found, self.query.text().split()
        if self.isVisible() and self._pointed is not None:
            return Sentence.from_words(self._pointed.words, found.query)
        if place and not (self._typed and self.isVisible()):
            return _cut_at(place) if place.text.strip() else None
        if not found.total:
            return None
        usual = next((one.cut.words for one in found.groups if not one.cut.crosses), None)
        spaced = len(typed) > 1 and "".join(typed) == found.query
        return Sentence.from_words(typed if spaced else usual or [found.query], found.query)

    def _point(self, listing: Listing[Group] | Listing[Occurrence]) -> None:
        if listing.hasFocus() and listing.current is not None:
            self._pointed = listing.current.cut

    def _leave_to_editor(self) -> None:
        """What the user has just done in the editor is what they would apply."""
        self._followed = self._pointed = None
        self._follow()

    def _take_typing(self) -> None:
        self._typed, self._pointed = True, None
        self._pause.start()

    def _follow(self) -> None:
        place, visited = self.session.place, self._visited
        if place is None or (place.sentence_id, place.span) == self._followed:
            return
        self._followed, self._pointed = (place.sentence_id, place.span), None
        # Going to one of the lines must not take the list away.
        if visited is not None and visited.sentence_id == place.sentence_id:
            if visited.start < place.span[1] and place.span[0] < visited.end:
                return
            self._visited = None
        if not self.query.hasFocus() and any(map(str.isalnum, place.text)):
            self._typed = False
            if place.text != self.query.text():
                self.query.setText(place.text)
                self._pause.start()

    def _visit(self, line: Occurrence) -> None:
        self._visited, self._typed = line, False
        self.session.go_to(line.sentence_id, gap_in(line))

    def load(self) -> None:
        query, occurrences = self.query.text(), self.session.tools.occurrences

        def find(progress: Progress) -> Concordance:
            found = occurrences.find(query, progress=progress)
            # Spaces that the text does not have say how the user wants the string cut.
            if not found.total and len(query.split()) > 1:
                return occurrences.find("".join(query.split()), progress=progress)
            return found

        if query.strip() and not self.found.query:
            self.lines.fill((), self.tr("Searching…"))
        # The first search would load the model, ahead of the page that is waiting for it.
        if self.session.model is not None:
            self.fetch(find, self._show)

    def _show(self, found: Concordance) -> None:
        again, self.found = found.query == self.found.query, found
        self._pointed = self._pointed if again else None
        if not found.query:
            total = self.tr("Concordance")
        elif found.complete:
            total = self.tr("Found: {total:,}").format(total=found.total)
        else:
            total = self.tr("{shown:,} of {total:,}").format(
                shown=len(found.occurrences), total=found.total
            )
        self.total.setText(total)
        self.total.setToolTip(
            "" if found.complete else tip(self.tr("The lines and counts are an even sample."))
        )
        self.groups.fill(found.groups)
        seen = min(len(found.groups), MOST_GROUPS_SEEN)
        header = self.groups.horizontalHeader().sizeHint().height()
        self.groups.setFixedHeight(header + seen * self.groups.rowHeight(0) + 4)
        self.groups.setVisible(bool(seen))
        self.order.setEnabled(bool(seen))
        self.apply.setEnabled(bool(seen))
        many = self.tr("Apply to all {total:,}…").format(total=found.total)
        self.apply.setText(many if found.total > 1 else self.tr("Apply to all…"))
        self._list(again)

    def _list(self, again: bool) -> None:
        order, found = self.order.currentData(), self.found
        empty = (
            self.tr("“{text}” does not occur in your text.").format(text=found.query)
            if found.query
            else self.tr("Click a word, or type one above, to see everywhere it occurs.")
        )
        lines, position = found.sorted(order.sorting, grouped=order.grouped), 0
        if again and self.lines.chosen:
            self.lines.renew(lines, empty, lambda line: (line.sentence_id, line.start))
            return
        if again:
            position = self.lines.verticalScrollBar().value()
        self.lines.fill(lines, empty)
        self.lines.verticalScrollBar().setValue(position)

    def _reach_group(self) -> None:
        if (group := self.groups.current) is None:
            return
        first = next((n for n, line in enumerate(self.lines.items) if line.cut == group.cut), 0)
        self.lines.go_to(first)
        self.lines.scrollTo(self.lines.currentIndex(), self.lines.ScrollHint.PositionAtTop)

    def showEvent(self, event: QShowEvent) -> None:
        self._follow()
        super().showEvent(event)
