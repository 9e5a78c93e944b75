"""The learning curve, two versions side by side, and a second opinion."""

import pytest

from engine.errors import InputError
from engine.project.values import Role

TAUGHT = ["这/叫/绿叶红镶边/。", "绿叶红镶边/很/好看/。", "我/喜欢/绿叶红镶边/。"]


def test_the_curve_rises_on_an_imported_test(desk, tmp_path):
    at = desk(*TAUGHT)
    assert at.tools.measures.curve().points == ()
    test = tmp_path / "test.txt"
    test.write_text("他 看到 绿叶红镶边 。\n绿叶红镶边 不 多 。\n", "utf-8")
    at.project.imports.files([test], Role.TEST)
    version = at.project.training.learn()
    curve = at.tools.measures.curve()
    first, last = curve.points
    assert (first.version.decided_gaps, last.version.id) == (0, version.id)
    assert curve.gain.change == pytest.approx(last.scores.f1 - first.scores.f1)
    assert curve.gain.change > 0
    assert (curve.source, curve.flatters) == ("test", False)


def test_checks_confirmed_from_suggestions_are_said_to_flatter(desk, sample):
    at = desk(*sample)
    checks = at.project.checks.draw(6)
    for sentence_id in checks[:4]:
        at.project.edits.confirm(sentence_id)
    curve = at.tools.measures.curve()
    assert (curve.checks, curve.confirmed_checks, curve.flatters) == (6, 4, True)
    assert curve.points[0].scores.f1 == 1
    at.project.edits.confirm(checks[4], [at.project.sentences.get(checks[4]).text])
    assert at.tools.measures.curve().points[0].scores.f1 < 1


def test_two_versions_are_compared_by_their_words(desk):
    at = desk(*TAUGHT, "他看到绿叶红镶边。")
    first, second = at.project.versions.active(), at.project.training.learn()
    compared = at.tools.measures.compare(first.id, second.id)
    change = compared.changes.words[0]
    assert change.after == ("绿叶红镶边",)
    assert change.examples[0].sentence_id in at.ids
    assert compared.first_scores is None
    assert at.tools.measures.compare(first.id, first.id).changes.places == 0


@pytest.fixture
def colleague(desk, tmp_path):
    at = desk("先/杀青/。", "再/揉捻/。", "最后/干燥/。", "我们喝茶。", "没有人看过。")
    path = tmp_path / "同事.txt"
    path.write_text("先 杀 青 。 再 揉捻 。\n最 后 干燥 。\n我 们 喝 茶 。\n多 余\n", "utf-8")
    at.before = at.decisions()
    at.matched = at.tools.opinions.add(path)
    return at


def test_agreement_between_people_leaves_out_the_models_suggestions(colleague):
    report = colleague.tools.opinions.report(colleague.matched.opinion.id)
    assert (colleague.matched.opinion.sentences, colleague.matched.unmatched_characters) == (4, 2)
    assert report.between_people.f1 == pytest.approx(2 * 7 / (9 + 11))
    assert (report.between_people.gaps, report.overall.gaps) == (10, 14)
    assert [one.gaps for one in report.differences[:2]] == [(2,), (1,)]
    assert colleague.decisions() == colleague.before


def test_differences_are_settled_either_way_and_come_back_on_undo(colleague):
    opinions, number = colleague.tools.opinions, colleague.matched.opinion.id
    first, second, third = opinions.report(number).differences
    opinions.settle(number, first.sentence_id, first.theirs)
    opinions.settle(number, second.sentence_id, second.ours)
    report = opinions.report(number)
    assert (report.differences, report.kept) == ((third,), 1)
    assert colleague.words(first.sentence_id) == ["先", "杀", "青", "。"]
    colleague.project.history.undo()
    assert opinions.report(number).differences == (second, third)


def test_an_opinion_outlives_the_splitting_of_a_sentence(colleague):
    colleague.project.edits.split(colleague.ids[1], 2)
    report = colleague.tools.opinions.report(colleague.matched.opinion.id)
    assert len(report.differences) == 3


def test_a_segmentation_of_another_text_is_refused(desk, tmp_path):
    at = desk("先杀青。")
    (tmp_path / "other.txt").write_text("今天 天气 很 好 。\n", "utf-8")
    with pytest.raises(InputError, match="no sentence in common"):
        at.tools.opinions.add(tmp_path / "other.txt")
    assert at.project.opinions.all() == []
