"""Strings that behave like words and that the model does not know: accept or reject each."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QCheckBox

from engine.progress import Progress
from engine.project.values import Change, Entry, EntryKind, Topic
from engine.review.new_words import NewWord
from engine.text.sentence import Sentence
from gui.look.widgets import column, label, tip
from gui.session import Session
from gui.tools.parts.examples import Examples
from gui.tools.parts.keyboard import Bindings, Key, SingleKeys
from gui.tools.parts.listing import Column, Listing, Word
from gui.tools.parts.option import Option
from gui.tools.parts.tool import MARGIN, Tool, halves
from gui.tools.spreading import SpreadDialog
from gui.tools.words.kinds import kind_meanings

LISTED = 500
WHOLE = 0.95
_ONLY_CUT = "hide whole new words"


class NewWordsPart(Tool):
    """Each verdict makes another model, but the ranking stays until the page is shown again."""

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._words = session.tools.words
        self._ranked: list[NewWord] = []
        self._judged: set[str] = set()
        self._outdated = False
        self.title = label(kind="section")
        self.only_cut = QCheckBox(self.tr("Hide those that come out whole already"))
        self.only_cut.setChecked(bool(self.project.state.get(_ONLY_CUT, False)))
        self.only_cut.toggled.connect(self._filter)
        self.list: Listing[NewWord] = Listing(self.tr("New words"), self._columns())
        self.word = label(kind="title")
        self.hint = Option("A", partial(self._accept, EntryKind.HINT), self.tr("Accept as a hint"))
        self.binding = Option(
            "B", partial(self._accept, EntryKind.BINDING), self.tr("Accept as binding")
        )
        self.reject = Option("R", self._reject, self.tr("Reject: not a word"))
        self.hint.setToolTip(tip(kind_meanings()[EntryKind.HINT]))
        self.binding.setToolTip(tip(kind_meanings()[EntryKind.BINDING]))
        self.reject.setToolTip(tip(kind_meanings()[EntryKind.REJECTED]))
        self.examples = Examples(session, self.tr("Examples"))
        explanation = self.tr(
            "A hint sways the model, which still weighs the context. A binding word always comes "
            "out whole. Your own decisions overrule both."
        )
        options = (self.hint, self.binding, self.reject, label(explanation, "muted", wrap=True))
        layout = halves(
            column(self.title, self.list, self.only_cut, gap=6),
            column(self.word, *options, self.examples, gap=6),
            margin=MARGIN,
        )
        self.arrange(layout, self.list, self.tr("Looking for new words…"))
        self.list.moved.connect(self._show_word)
        self.list.opened.connect(lambda: self.examples.setFocus())
        keys: Bindings = {Key.Key_A: self.hint.click, Key.Key_B: self.binding.click}
        SingleKeys({**keys, Key.Key_R: self._reject}, self.list, self.examples)

    def _columns(self) -> list[Column[NewWord]]:
        def number(
            title: str, value: Callable[[NewWord], float], form: str, meaning: str
        ) -> Column[NewWord]:
            return Column(
                title,
                lambda one: format(value(one), form),
                5,
                True,
                lambda one: -value(one),
                meaning,
            )

        return [
            Column(self.tr("Word"), lambda one: Word(one.word), order=lambda one: one.word),
            number(self.tr("Count"), lambda one: one.count, ",", self.tr("How often it occurs")),
            number(
                self.tr("Cohesion"),
                lambda one: one.cohesion,
                ".1f",
                self.tr("How firmly its characters hold together (mutual information, in bits)"),
            ),
            number(
                self.tr("Variety"),
                lambda one: one.variety,
                ".1f",
                self.tr("How varied its neighbours are (entropy, in bits)"),
            ),
            number(
                self.tr("Whole now"),
                lambda one: one.whole,
                ".0%",
                self.tr("The share of its occurrences that come out as one word now"),
            ),
        ]

    def load(self) -> None:
        self._outdated = False
        self._read_verdicts()
        self.fetch(partial(self._words.new, LISTED), self._take)

    def _read_verdicts(self) -> None:
        dictionary = self.project.dictionary
        self.session.run(
            self,
            lambda progress: {entry.word for entry in dictionary.entries()},
            self._take_judged,
            key="judged words",
        )

    def hear(self, change: Change) -> None:
        super().hear(change)
        if Topic.DICTIONARY in change.topics:
            self._read_verdicts()
        self._outdated |= Topic.VERSIONS in change.topics

    def showEvent(self, event: QShowEvent) -> None:
        self.stale |= self._outdated
        super().showEvent(event)

    def _take(self, ranked: list[NewWord]) -> None:
        self._ranked = ranked
        if self._list():
            self.show_content()
        elif not self.say_no_text():
            self.say(
                self.tr("No new words"),
                self.tr(
                    "The model knows, or you have judged, each string that behaves like a word "
                    "here. More text brings more to find."
                ),
            )

    def _take_judged(self, judged: set[str]) -> None:
        back, self._judged = self._judged - judged, judged
        left = self._list(next(iter(back), None))
        if left:
            self.show_content()
        # A word that was judged before the ranking was made is not in it.
        if back - {one.word for one in self._ranked} or (self._ranked and not left):
            self._ranked = self._ranked if left else []
            self.renew()

    def _list(self, wanted: str | None = None) -> bool:
        left = [one for one in self._ranked if one.word not in self._judged]
        shown = [one for one in left if one.whole < WHOLE] if self.only_cut.isChecked() else left
        empty = self.tr("All that are left come out whole already.")
        self.list.renew(shown, empty, lambda one: one.word, wanted)
        text = self.tr("Likely words that the model does not know, best first: {count:,}")
        self.title.setText(text.format(count=len(shown)))
        return bool(left)

    def _filter(self, only_cut: bool) -> None:
        self.project.state.set(_ONLY_CUT, only_cut)
        self._list()
        self.list.go_to(0)
        self.list.setFocus()

    def _show_word(self) -> None:
        word = self.list.current.word if self.list.current else ""
        if word == self.word.text():
            return
        self.word.setText(word)
        self.examples.look_up(word)
        options = {EntryKind.HINT: self.hint, EntryKind.BINDING: self.binding}
        for option in options.values():
            option.offer(option.content)

        def try_out(progress: Progress) -> list[int]:
            parts = progress.each(list(options))
            return [
                self._words.effect([Entry(word, kind)], (), part).places for kind, part in parts
            ]

        def show(effects: list[int]) -> None:
            for option, places in zip(options.values(), effects, strict=True):
                remark = self.tr("places that would change: {count:,}").format(count=places)
                option.offer(option.content, remark)

        if word:
            self.session.run(self, try_out, show, key="effect of a new word")

    def apply_to_all(self) -> None:
        if self.list.current is not None:
            SpreadDialog(self, self.session, Sentence.from_words([self.list.current.word])).open()

    def _accept(self, kind: EntryKind) -> None:
        self._judge(partial(self._words.accept, kind=kind), self.tr("Accepted: {word}"))

    def _reject(self) -> None:
        self._judge(self._words.reject, self.tr("Rejected: {word}"))

    def _judge(self, verdict: Callable[[str], None], note: str) -> None:
        current = self.list.current
        if current is not None and self.session.edit(partial(verdict, current.word)):
            self._judged.add(current.word)
            self.session.notify(note.format(word=current.word))
            self._list()
