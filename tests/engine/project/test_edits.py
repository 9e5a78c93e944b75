import pytest

from engine.errors import InputError
from engine.project.project import Project
from engine.project.values import Entry, EntryKind, Order, Role, Status, Topic, View
from engine.text.sentence import JOINED, SPLIT, UNDECIDED
from tests.engine.project.material import TEXT, everything, find, snapshot

WORDS = ["医生", "今天", "检查", "蓝桉叶", "。"]


def test_sentences_are_spans_of_the_exact_text(project):
    (document,) = project.documents.all()
    assert project.documents.text(document.id) == TEXT
    lines = TEXT.replace("\r\n", "\n").split("\n")
    sentences = everything(project)
    assert [(each.line, each.start) for each in sentences[:4]] == [(0, 0), (0, 11), (2, 2), (2, 15)]
    assert all(lines[each.line].startswith(each.text, each.start) for each in sentences)
    assert document.sentences == len(sentences) == 7


def test_a_confirmation_is_there_after_reopening_at_the_same_sentence(path):
    with Project.open(path) as project:
        project.edits.confirm(1, WORDS)
        project.state.position = 3
    with Project.open(path) as project:
        (judged,) = project.sentences.judged([1])
        assert (judged.words, judged.stored.confirmed) == (WORDS, True)
        assert (judged.disputed, judged.unsure, judged.confidence) == ((), (), 1.0)
        assert project.state.position == 3


def test_a_single_decision_binds_only_its_gap(project):
    stored = project.edits.decide(1, {1: True})
    assert stored.gaps == bytes([UNDECIDED, SPLIT]) + bytes(8)
    assert project.sentences.judged([1])[0].words[0] == "医"
    assert project.sentences.counts().edited == 1
    project.edits.decide(1, {1: None})
    assert project.sentences.counts().edited == 0


def test_a_confirmed_sentence_stays_so_until_a_decision_is_taken_back(project):
    project.edits.confirm(1, WORDS)
    assert project.edits.decide(1, {1: True}).confirmed
    reopened = project.edits.decide(1, {1: None})
    assert not reopened.confirmed
    assert reopened.gaps[2:4] == bytes([SPLIT, JOINED])


def test_impossible_decisions_are_refused_and_change_nothing(project):
    odd = find(project, "型号")
    before = snapshot(project)
    inside_emoji = odd.text.index("🏽")
    for attempt, cause in [
        (lambda: project.edits.confirm(1, ["医生", "昨天"]), "do not spell"),
        (lambda: project.edits.confirm(odd.id, list(odd.text)), "inside one written character"),
        (lambda: project.edits.decide(1, {1: True, 10: True}), "no gap 10"),
        (lambda: project.edits.decide(1, {-1: True}), "no gap -1"),
        (lambda: project.edits.decide(odd.id, {inside_emoji: True}), "inside one written"),
        (lambda: project.edits.decide(odd.id, {3: False}), "always splits"),
        (lambda: project.edits.decide_many({1: {1: True}, 99: {1: True}}), "no sentence 99"),
        (lambda: project.edits.split(odd.id, inside_emoji), "inside one written"),
        (lambda: project.edits.split(1, 0), "between two"),
        (lambda: project.edits.merge(2), "ends its line"),
    ]:
        with pytest.raises(InputError, match=cause):
            attempt()
    assert snapshot(project) == before


def test_a_person_may_split_a_number_that_the_model_keeps_whole(project):
    odd = find(project, "型号")
    project.edits.decide(odd.id, {odd.text.index(".5"): True})
    assert project.sentences.judged([odd.id])[0].cut.gaps[odd.text.index(".5")] == SPLIT


@pytest.mark.parametrize(("search", "hits"), [("%", 1), ("_", 1), ("蓝桉叶", 4), ("'\"\\", 0)])
def test_search_is_literal(project, search, hits):
    assert len(project.sentences.ids(View(search=search))) == hits


def test_each_status_lists_its_sentences(project):
    project.edits.confirm(1, WORDS)
    project.edits.decide(2, {1: False})
    project.edits.flag(3)
    project.edits.note(4, " ask the author ")
    listed = {status: project.sentences.ids(View(status)).tolist() for status in Status}
    marked = [
        each.id for each in project.sentences.judged(range(1, 8)) if each.disputed + each.unsure
    ]
    assert listed == {
        Status.ALL: [1, 2, 3, 4, 5, 6, 7],
        Status.TO_REVIEW: [2, 3, 4, 5, 6, 7],
        Status.DISPUTED: marked,
        Status.EDITED: [2],
        Status.DECIDED: [1, 2],
        Status.CONFIRMED: [1],
        Status.FLAGGED: [3],
        Status.NOTED: [4],
        Status.CHECK: [],
    }
    assert marked


def test_the_order_by_confidence_follows_decisions_and_new_models(project):
    def confidences():
        ids = project.sentences.ids(View(order=Order.CONFIDENCE))
        return {each.id: each.confidence for each in project.sentences.judged(ids)}

    worst = next(iter(confidences()))
    project.edits.confirm(worst)
    assert next(iter(confidences())) != worst
    project.training.learn()
    found = list(confidences().values())
    assert found == sorted(found)


def test_a_large_list_is_ordered_by_the_last_model_until_the_survey_catches_up(path, monkeypatch):
    monkeypatch.setattr("engine.project.survey.JUDGED_AT_ONCE", 2)
    view = View(order=Order.CONFIDENCE)
    with Project.open(path) as project:
        before = project.sentences.ids(view).tolist()
    with Project.open(path) as project:
        assert project.sentences.ids(view).tolist() == before
        assert project.versions.loaded() is None
        assert project.survey.behind
        project.survey.catch_up()
        project.sentences.ids(view)
        assert not project.survey.behind


def test_splitting_and_merging_keep_text_decisions_and_notes(project):
    project.edits.confirm(1, WORDS)
    project.edits.note(1, "a plant")
    project.edits.decide(2, {2: True})
    project.edits.flag(2)
    merged = project.sentences.get(project.edits.merge(1))
    assert merged.text == "医生今天检查蓝桉叶。 他们已经记录结果。"
    assert (merged.confirmed, merged.flagged, merged.note) == (False, True, "a plant")
    assert merged.decided.words()[:6] == [*WORDS, "他们"]
    first, second = project.sentences.stored(project.edits.split(merged.id, 10))
    assert (first.decided.words(), second.start, second.gaps[2]) == (WORDS, 11, SPLIT)
    assert project.sentences.ids()[:3].tolist() == [first.id, second.id, 3]
    assert project.sentences.neighbours(second.id, 2) == ([first.id], [3, 4])
    assert project.check() == []


def test_every_kind_of_action_is_undone_and_redone_across_restarts(path):
    actions = [
        lambda project: project.edits.confirm(1, WORDS),
        lambda project: project.edits.decide_many({2: {1: True}, 3: {1: True}}, "Apply to all"),
        lambda project: project.edits.flag(4),
        lambda project: project.edits.note(4, "why?"),
        lambda project: project.edits.reopen(1),
        lambda project: project.edits.clear(2),
        lambda project: project.edits.split(3, 4),
        lambda project: project.edits.merge(1),
        lambda project: project.dictionary.put([Entry("蓝桉叶", EntryKind.BINDING), Entry("病历")]),
        lambda project: project.dictionary.remove(["病历"]),
        lambda project: project.dismissals.add("meant", ["a:b"]),
        lambda project: project.opinions.add("second", {4: bytes(12)}),
        lambda project: project.imports.text("他们今天学习。", "more"),
        lambda project: project.documents.rename(1, "more"),
        lambda project: project.documents.set_role(2, Role.BACKGROUND),
        lambda project: project.documents.remove(1),
    ]
    with Project.open(path) as project:
        states = [snapshot(project)]
        for action in actions:
            action(project)
            states.append(snapshot(project))
            assert states[-1] != states[-2]
    with Project.open(path) as project:
        for state in reversed(states[:-1]):
            project.history.undo()
            assert snapshot(project) == state
    with Project.open(path) as project:
        for state in states[1:]:
            project.history.redo()
            assert snapshot(project) == state
        assert project.history.redo() is None
        assert project.check() == []


def test_a_compound_action_is_one_step_and_one_announcement(project):
    before, changes = snapshot(project), []
    project.subscribe(changes.append)
    with project.history.action("Accept word"):
        project.edits.decide(1, {7: False})
        project.edits.decide(1, {8: False})
        project.dictionary.put([Entry("蓝桉叶")])
    (change,) = changes
    assert {Topic.DECISIONS, Topic.MODEL} <= change.topics
    step = project.history.undo()
    assert (step.label, step.sentence_ids, snapshot(project)) == ("Accept word", (1,), before)


def test_a_compound_action_that_fails_leaves_nothing(project):
    before = snapshot(project), project.history.next_undo()
    with pytest.raises(InputError), project.history.action("Apply to all"):
        project.edits.decide(1, {7: False})
        project.edits.decide(99, {1: True})
    assert (snapshot(project), project.history.next_undo()) == before


def test_an_action_that_changes_nothing_keeps_redo(project):
    project.edits.flag(1)
    project.history.undo()
    project.edits.flag(2, False)
    assert project.history.next_redo().label == "Flag"


def test_the_history_keeps_a_decision_that_was_undone_and_replaced(project):
    project.edits.confirm(1, WORDS)
    project.history.undo()
    project.edits.decide(1, {1: True})
    assert project.history.next_redo() is None
    revisions = project.history.revisions(1)
    assert [(each.label, each.confirmed, each.undone) for each in revisions] == [
        ("Confirm", True, True),
        ("Decide", False, False),
    ]


def test_a_failing_listener_does_not_fail_a_committed_action(project):
    project.subscribe(lambda change: 1 / 0)
    assert project.edits.flag(1).flagged


def test_the_model_follows_the_dictionary_through_undo(project):
    def words():
        return project.sentences.judged([1])[0].words

    project.dictionary.put([Entry("今天检查", EntryKind.BINDING)])
    assert "今天检查" in words()
    project.history.undo()
    assert "今天检查" not in words()


def test_a_second_opinion_follows_a_split(project):
    theirs = bytes([SPLIT, JOINED] * 5)
    opinion = project.opinions.add("colleague", {1: theirs})
    first, second = project.edits.split(1, 4)
    assert project.opinions.gaps(opinion.id) == {first: theirs[:4], second: theirs[4:]}
