"""The Questions page: one uncertain place at a time, and one key to answer it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import partial

from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QWidget

from engine.project.values import Change, Topic
from engine.review.concordance import Concordance
from engine.review.questions import READINGS, Question
from engine.text.sentence import SPLIT, Sentence
from gui.look.theme import theme
from gui.look.widgets import STRETCH, ElidedLabel, button, column, frame, label, row
from gui.review.project_rows import judged_rows
from gui.sentences.rows import Row
from gui.session import Session
from gui.tools import answers
from gui.tools.answers import Answer
from gui.tools.parts.cells import InContext, Tiles, spelled
from gui.tools.parts.cut_editor import CutEditor
from gui.tools.parts.examples import Examples
from gui.tools.parts.keyboard import Bindings, Key, SingleKeys
from gui.tools.parts.option import Option
from gui.tools.parts.tool import MARGIN, TEXT, Tool, halves
from gui.tools.spreading import SpreadDialog

SCALE = 0.86
CONTEXT = 3
MOST_OFFERED = READINGS + 2
FEWEST_EXAMPLES = 4
AHEAD = 20
ANSWERS_TO_LEARN = 3
# The model has not learned the latest answers yet, and would ask about the same strings again.
RECENT = 2 * ANSWERS_TO_LEARN


@dataclass(frozen=True)
class _Done:
    """A question that was answered with `cut`, or else became skip number `skips`."""

    question: Question
    cut: Sentence | None = None
    skips: int = 0


class QuestionsPage(Tool):
    TOPICS = TEXT | {Topic.MODEL, Topic.CHECKS}

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.question: Question | None = None
        self._questions = session.tools.questions
        self._coming: list[Question] = []
        self._offered: list[Answer] = []
        self._done: list[_Done] = []
        self._acting = False
        self.title, self.tally = ElidedLabel(kind="title"), label(kind="muted")
        self.before, self.after = ElidedLabel(kind="muted"), ElidedLabel(kind="muted")
        self.editor = CutEditor(self.tr("The sentence in question"), lines=3)
        self.options = [
            Option(str(n + 1), partial(self._pick, n), scale=SCALE) for n in range(MOST_OFFERED)
        ]
        self.own = Option("Enter", self._keep_own, scale=SCALE)
        self.skip = Option("S", self._skip, self.tr("Skip"))
        self.open = Option("R", self._open, self.tr("Open in Review"))
        self._strut = QWidget()
        self.elsewhere = label(kind="section")
        self.examples = Examples(session, self.tr("Other occurrences"))
        self.last = label(kind="muted")
        self.spread = button(self.tr("Apply to all…"), self.apply_to_all, "link")
        self.again = button("", self._ask_again, "link")
        self._arrange()
        self.editor.edited.connect(self._offer_own)
        self.examples.listed.connect(self._take_examples)
        session.model_changed.connect(self._catch_up)
        keys: Bindings = {Key.Key_1 + n: partial(self._pick, n) for n in range(MOST_OFFERED)}
        keys |= {Key.Key_S: self._skip, Key.Key_R: self._open}
        SingleKeys(keys, self.editor, self.examples)
        own: Bindings = {Key.Key_Return: self._keep_own, Key.Key_Escape: self.editor.start_over}
        SingleKeys(own, self.editor)

    def _arrange(self) -> None:
        before, after = (row(line, margin=(21, 0)) for line in (self.before, self.after))
        lines = column(STRETCH, before, self.editor, after, STRETCH, gap=0)
        card = frame("card", row(self._strut, lines, margin=(2, 7), gap=0))
        cuts = column(
            label(self.tr("Press the number of the right reading"), "section"),
            *self.options,
            self.own,
            STRETCH,
            gap=5,
        )
        others = column(self.elsewhere, self.examples, row(self.skip, self.open, gap=6), gap=6)
        lower = halves(cuts, others)
        head = row(self.title, self.last, self.spread, self.again, self.tally)
        layout = column(head, card, lower, margin=MARGIN, gap=10)
        layout.setStretch(2, 1)
        self.arrange(layout, self.editor, self.tr("Looking for the most useful questions…"))

    def load(self) -> None:
        self.fetch(partial(self._questions.next, AHEAD), self._take)

    def hear(self, change: Change) -> None:
        super().hear(change)
        if not self._acting and change.topics & {*TEXT, Topic.DECISIONS, Topic.DISMISSALS}:
            self._take_back()

    def showEvent(self, event: QShowEvent) -> None:
        # Whatever was done on other pages may have made a better question of another.
        if self.stale and not self.editor.tried:
            self._coming = []
        super().showEvent(event)

    def apply_to_all(self) -> None:
        if self._done and (cut := self._done[-1].cut):
            SpreadDialog(self, self.session, cut).open()
        else:
            self.session.notify(self.tr("Answer a question first."))

    def _take(self, questions: list[Question]) -> None:
        recent = [done.question for done in self._done[-RECENT:]]
        recent += [self.question] if self.question else []
        fresh = [one for one in questions if all(one.pair not in old.string for old in recent)]
        # When nothing else is left, a string is asked about again.
        self._coming = fresh or [one for one in questions if one != self.question]
        if self.question is None:
            self._go_on(fetched=True)

    def _is_open(self, question: Question) -> bool:
        found = self.project.sentences.stored([question.sentence_id])
        return any(not (one.gaps[question.gap] or one.check) for one in found)

    def _go_on(self, fetched: bool = False) -> None:
        self.question = None
        while self._coming and self.question is None:
            question = self._coming.pop(0)
            self.question = question if self._is_open(question) else None
        if not fetched and len(self._coming) < AHEAD // 4:
            self.renew()
        if self.question is not None:
            self._show(self.question)
        elif not fetched:
            self.say("", self.tr("Looking for the most useful questions…"), busy=True)
        elif not self.say_no_text():
            skipped = self._questions.skipped()
            self.say(
                self.tr("No questions left"),
                self.tr("Each place that the model doubts has been answered or skipped."),
                *([(self.tr("Ask the skipped ones again"), self._ask_again)] if skipped else []),
            )

    def _take_back(self) -> None:
        """Follow a change made elsewhere: a question whose answer was undone is put again."""
        undone = False
        while self._done:
            last = self._done[-1]
            stands = not self._is_open(last.question) or (
                last.cut is None and self._questions.skipped() >= last.skips
            )
            if stands:
                break
            self._coming[:0] = [self.question] if self.question else []
            self.question, undone = self._done.pop().question, True
        if self.question is None:
            self.renew()
        elif undone:
            self._show(self.question)
        elif not self._is_open(self.question):
            self._go_on()

    def _catch_up(self) -> None:
        shown = self.editor.row
        if self.question is not None and shown is not None and not shown.ready:
            self._show(self.question)

    def _row(self, question: Question) -> Row:
        """The sentence without marks, and the stretch in question as its likeliest reading."""
        (found,) = judged_rows(self.session, [self.project.sentences.get(question.sentence_id)])
        splits = bytearray(found.suggested)
        if splits:
            first = question.readings[0].cut.gaps
            splits[question.start : question.end] = bytes(state == SPLIT for state in first)
        return replace(found, suggested=bytes(splits), marks=b"", flagged=False, note="")

    def _show(self, question: Question) -> None:
        sentences = self.project.sentences
        self.show_content()
        self.title.setText(self.tr("How is “{text}” cut here?").format(text=question.string))
        for line, ids in zip(
            (self.before, self.after), sentences.neighbours(question.sentence_id), strict=True
        ):
            line.setFont(theme().text_font(0.64))
            line.setText("".join(each.text for each in sentences.stored(ids)))
        # Room for two lines keeps the readings under the pointer from one question to the next.
        self._strut.setFixedSize(0, self.editor.height_of(2) + 2 * self.before.sizeHint().height())
        self.editor.put(self._row(question), question.gap, (question.start, question.end))
        self._offer(answers.readings(question))
        # A rare string is asked about for the sake of two characters in it that are common.
        rare = question.occurrences < FEWEST_EXAMPLES
        self.elsewhere.setText(self.tr("Other occurrences"))
        self.examples.look_up(
            question.pair if rare else question.string,
            (question.sentence_id, question.gap - 1 if rare else question.start),
        )
        self._show_tally()

    def _offer(self, offered: list[Answer]) -> None:
        self._offered = offered
        for number, option in enumerate(self.options):
            option.setVisible(number < len(self._offered))
        for option, answer in zip(self.options, self._offered, strict=False):
            if answer.probability is None:
                option.offer(self._tiles(answer), self.tr("a longer word"))
            else:
                # Rounding must not promise certainty.
                share = min(max(answer.probability, 0.01), 0.99)
                option.offer(self._tiles(answer), f"{share:.0%}", share)

    def _take_examples(self, found: Concordance) -> None:
        template = (
            self.tr("“{text}” occurs {count:,} times in your text")
            if found.total > 1
            else self.tr("“{text}” occurs once in your text")
        )
        self.elsewhere.setText(template.format(text=found.query, count=found.total))
        question, shown = self.question, self.editor.row
        if question and shown and not self.editor.tried:
            others = self.examples.items if found.query == question.string else ()
            self._offer(
                [*answers.readings(question), *answers.longer_words(question, shown, others)]
            )

    def _show_tally(self) -> None:
        answered = sum(done.cut is not None for done in self._done)
        self.tally.setText(self.tr("Answered: {count:,}").format(count=answered))
        cut = self._done[-1].cut if self._done else None
        self.last.setText(
            self.tr("Last answer: {cut}").format(cut=spelled(cut.words())[:20]) if cut else ""
        )
        self.spread.setVisible(cut is not None)
        skipped = self._questions.skipped()
        self.again.setText(self.tr("Ask skipped again ({count:,})").format(count=skipped))
        self.again.setVisible(skipped > 0)

    def _tiles(self, answer: Answer) -> InContext:
        """An answer also decides its two ends, so what stands beyond them is shown."""
        text = self.question.text if self.question else ""
        left, right = text[: answer.start][-CONTEXT:], text[answer.end :][:CONTEXT]
        return InContext(left, Tiles(tuple(answer.cut.words())), right)

    def _own_answer(self) -> Answer | None:
        question, shown, tried = self.question, self.editor.row, self.editor.tried
        return answers.own(question, shown, tried) if question and shown and tried else None

    def _offer_own(self) -> None:
        answer = self._own_answer()
        self.own.setEnabled(answer is not None)
        if answer is None:
            self.own.offer(self.tr("None fits? Click the gaps in the sentence above."))
        else:
            self.own.offer(self._tiles(answer), self.tr("your own cut"))

    def _pick(self, number: int) -> None:
        question = self.question
        if question is None or number >= len(self._offered):
            return
        if number < len(question.readings):
            reading = question.readings[number]
            answer = partial(self._questions.answer, question, reading)
            self._commit(_Done(question, reading.cut), answer)
        else:
            self._decide(self._offered[number], {})

    def _keep_own(self) -> None:
        if (answer := self._own_answer()) is not None:
            self._decide(answer, self.editor.tried)

    def _decide(self, answer: Answer, tried: Mapping[int, int]) -> None:
        if (question := self.question) and (shown := self.editor.row):
            splits = {gap: state == SPLIT for gap, state in tried.items()} | answer.splits(shown)
            edits = self.project.edits
            decide = partial(edits.decide_many, {shown.id: splits}, label="Answer a question")
            self._commit(_Done(question, answer.cut), decide)

    def _skip(self) -> None:
        if (question := self.question) is not None:
            done = _Done(question, skips=self._questions.skipped() + 1)
            self._commit(done, partial(self._questions.skip, question))

    def _commit(self, done: _Done, action: partial[None]) -> None:
        self._acting = True
        try:
            saved = self.session.edit(action)
        finally:
            self._acting = False
        if not saved:
            return
        self._done.append(done)
        self._coming = [one for one in self._coming if one.pair not in done.question.string]
        # The engine waits for a pause, and someone who answers briskly makes none.
        if done.cut and sum(each.cut is not None for each in self._done) % ANSWERS_TO_LEARN == 0:
            self.session.engine.learn()
        self._go_on()

    def _open(self) -> None:
        if self.question is not None:
            self.session.go_to(self.question.sentence_id, self.question.gap)

    def _ask_again(self) -> None:
        self._done = [done for done in self._done if done.cut is not None]
        self.session.edit(self._questions.ask_skipped_again)
        self._show_tally()
        self.renew()
        self.setFocus()
