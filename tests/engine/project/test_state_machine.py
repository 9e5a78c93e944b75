"""Random edits, undos, retraining and restarts, against a plain record of what was decided."""

import shutil
import tempfile
from pathlib import Path

from hypothesis import Phase, settings
from hypothesis import strategies as st
from hypothesis.stateful import (
    RuleBasedStateMachine,
    invariant,
    precondition,
    rule,
    run_state_machine_as_test,
)

from engine.project.project import Project
from engine.project.values import Entry, EntryKind
from engine.text.protected import hard_gaps
from engine.text.sentence import JOINED, SPLIT, UNDECIDED, Sentence
from tests.engine.project.material import TEXT, everything, snapshot

NUMBER = st.integers(0, 99)


class Work(RuleBasedStateMachine):
    """`decided` maps (line, offset) to a gap's state. `past` and `future` are the undo stacks."""

    def __init__(self, template):
        super().__init__()
        self.folder = tempfile.TemporaryDirectory()
        self.path = shutil.copyfile(template, Path(self.folder.name, "work.hanseam"))
        self.project = Project.open(self.path)
        self.decided, self.past, self.future = {}, [], []

    def teardown(self):
        problems = self.project.check()
        self.project.close()
        self.folder.cleanup()
        assert problems == []

    def pick(self, number):
        sentences = everything(self.project)
        sentence = sentences[number % len(sentences)]
        return sentence, [gap for gap, fixed in enumerate(hard_gaps(sentence.text)) if not fixed]

    def act(self, change, sentence=None, states=None):
        before, last = (
            (self.decided.copy(), snapshot(self.project)),
            self.project.history.next_undo(),
        )
        change()
        for gap, state in (states or {}).items():
            self.decided[sentence.line, sentence.start + gap] = state
        if self.project.history.next_undo() != last:
            self.past.append(before)
            self.future.clear()

    def travel(self, move, source, target):
        target.append((self.decided, snapshot(self.project)))
        self.decided, expected = source.pop()
        assert move() is not None
        assert snapshot(self.project) == expected

    @rule(number=NUMBER, place=NUMBER, choice=st.sampled_from([True, False, None]))
    def decide(self, number, place, choice):
        sentence, free = self.pick(number)
        if free:
            gap, state = free[place % len(free)], {True: SPLIT, False: JOINED, None: UNDECIDED}
            decide = self.project.edits.decide
            self.act(lambda: decide(sentence.id, {gap: choice}), sentence, {gap: state[choice]})

    @rule(number=NUMBER, pattern=st.integers(0, 2**40))
    def confirm(self, number, pattern):
        sentence, free = self.pick(number)
        states = {gap: SPLIT if pattern >> gap & 1 else JOINED for gap in free}
        words = Sentence.raw(sentence.text).with_gaps(states).words()
        self.act(lambda: self.project.edits.confirm(sentence.id, words), sentence, states)

    @rule(number=NUMBER, place=NUMBER)
    def split(self, number, place):
        sentence, free = self.pick(number)
        if free:
            gap = free[place % len(free)]
            self.act(lambda: self.project.edits.split(sentence.id, gap), sentence, {gap: UNDECIDED})

    @rule(number=NUMBER)
    def merge(self, number):
        sentence, _ = self.pick(number)
        after = self.project.sentences.stored(self.project.sentences.neighbours(sentence.id)[1])
        if after and after[0].line == sentence.line:
            either = sentence.confirmed or after[0].confirmed
            states = {after[0].start - sentence.start: SPLIT if either else UNDECIDED}
            self.act(lambda: self.project.edits.merge(sentence.id), sentence, states)

    @rule(word=st.sampled_from(["蓝桉叶", "今天检查", "记录结果"]), kind=st.sampled_from(EntryKind))
    def enter_word(self, word, kind):
        self.act(lambda: self.project.dictionary.put([Entry(word, kind)]))

    @precondition(lambda self: self.past)
    @rule()
    def undo(self):
        self.travel(self.project.history.undo, self.past, self.future)

    @precondition(lambda self: self.future)
    @rule()
    def redo(self):
        self.travel(self.project.history.redo, self.future, self.past)

    @rule(how=st.sampled_from(["learn", "learn", "adapt", "retrain"]))
    def train(self, how):
        taught = sum(any(sentence.gaps) for sentence in everything(self.project))
        if taught or how != "retrain":
            self.act(getattr(self.project.training, how))
            assert self.project.training.pending() == 0
            assert self.project.versions.active().decided_sentences == taught

    @rule(number=NUMBER)
    def restore(self, number):
        versions = self.project.versions
        self.act(lambda: versions.restore(1 + number % len(versions.all())))

    @precondition(lambda self: self.project.feed.stamp)
    @rule()
    def reopen(self):
        before = (
            snapshot(self.project),
            self.project.versions.all(),
            self.project.training.pending(),
        )
        self.project.close()
        self.project = project = Project.open(self.path)
        assert (snapshot(project), project.versions.all(), project.training.pending()) == before

    @invariant()
    def decisions_hold_and_words_rebuild_the_text(self):
        judged = self.project.sentences.judged(self.project.sentences.ids())
        assert "".join(word for each in judged for word in each.words) == "".join(TEXT.split())
        for each in judged:
            for gap, fixed in enumerate(hard_gaps(each.text)):
                if not fixed:
                    wanted = self.decided.get(
                        (each.stored.line, each.stored.start + gap), UNDECIDED
                    )
                    assert each.stored.gaps[gap] == wanted
                    assert wanted in (UNDECIDED, each.cut.gaps[gap])


def test_decisions_survive_any_order_of_editing_undoing_retraining_and_reopening(
    template, short_text_suffices
):
    # Shrinking a run that reopens and retrains takes minutes.
    chosen = settings(max_examples=8, stateful_step_count=30, phases=[Phase.generate])
    run_state_machine_as_test(lambda: Work(template), settings=chosen)
