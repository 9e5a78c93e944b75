"""The tools that lead to decisions: queue, questions, apply to all and consistency."""

import pytest

from engine.errors import InputError
from engine.project.values import Role
from engine.review import doubts
from engine.review.spreading import Objection
from engine.text.sentence import JOINED, SPLIT, Sentence


def test_the_queue_holds_each_open_sentence_once(desk, sample, monkeypatch):
    monkeypatch.setattr(doubts, "SURVEYED_CHARACTERS", 2000)
    at = desk(*sample)
    checks = at.project.checks.draw(10)
    first = at.tools.queue.ids(5)
    assert at.tools.queue.ids()[:5] == first
    at.project.edits.confirm(first[0])
    assert sorted(at.tools.queue.ids(10_000)) == sorted({*at.ids} - {*checks, first[0]})


def test_the_queue_follows_the_model(desk, sample):
    at = desk(*sample)
    for sentence_id in at.tools.queue.ids(5):
        at.project.edits.confirm(sentence_id, list(at.project.sentences.get(sentence_id).text))
    before = at.tools.queue.ids(20)
    at.project.training.learn()
    assert at.tools.queue.ids(20) != before


def test_an_answer_decides_its_words_alone_and_is_undone_in_one_step(desk, sample):
    at = desk(*sample)
    untouched = at.decisions()
    question = at.tools.questions.next(1)[0]
    at.tools.questions.answer(question, question.readings[-1])
    stored = at.project.sentences.get(question.sentence_id)
    inside = Sentence(question.string, stored.gaps[question.start : question.end])
    assert inside.words() == question.readings[-1].words
    assert not any(stored.gaps[: question.start] + stored.gaps[question.end + 1 :])
    assert not stored.confirmed
    asked = [(one.sentence_id, one.gap) for one in at.tools.questions.next(50)]
    assert (question.sentence_id, question.gap) not in asked
    at.project.history.undo()
    assert at.decisions() == untouched


def test_a_late_answer_does_not_overwrite_a_decision(desk, sample):
    at = desk(*sample)
    question = at.tools.questions.next(1)[0]
    reading = question.readings[0]
    other = JOINED + SPLIT - reading.cut.gaps[question.gap - question.start]
    at.project.edits.decide(question.sentence_id, {question.gap: other == SPLIT})
    at.tools.questions.answer(question, reading)
    assert at.project.sentences.get(question.sentence_id).gaps[question.gap] == other


def test_a_skipped_question_stays_away_until_it_is_asked_for(desk, sample):
    questions = desk(*sample).tools.questions
    first = questions.next(1)[0]
    questions.skip(first)
    assert first.pair not in [question.pair for question in questions.next(50)]
    assert questions.skipped() == 1
    questions.ask_skipped_again()
    assert questions.next(1) == [first]


def test_apply_to_all_spares_crossed_words_and_other_decisions(desk):
    at = desk("她穿着和服。", "我们的产品和服务很好。", "这/和/服/无关/。", "和服很贵，和服很美。")
    before = at.decisions()
    proposal = at.tools.occurrences.propose(["和服"])
    assert [one.objection for one in proposal.candidates] == [
        None,
        Objection.CROSSES_WORD,
        Objection.DECIDED_OTHERWISE,
        None,
        None,
    ]
    assert at.decisions() == before
    applied = at.tools.occurrences.apply(proposal)
    assert (applied.occurrences, applied.sentences, applied.left_out) == (3, 2, 0)
    assert at.decisions()[1:3] == before[1:3]
    assert at.tools.occurrences.find("和服").groups[0].decided == 3
    assert at.project.history.undo().label == "Apply to all"
    assert at.decisions() == before


def test_a_ticked_objection_is_applied_and_its_sentence_stays_confirmed(desk):
    at = desk("先/杀/青/。")
    proposal = at.tools.occurrences.propose(["杀青"])
    at.tools.occurrences.apply(proposal, [one.occurrence for one in proposal.candidates])
    assert at.words(at.ids[0]) == ["先", "杀青", "。"]
    assert at.project.sentences.get(at.ids[0]).confirmed


def test_what_changed_after_the_preview_is_left_out(desk):
    at = desk("先要，杀青。", "然后，杀青。", "还是，杀青。")
    proposal = at.tools.occurrences.propose(["杀青"])
    at.project.edits.decide(at.ids[0], {4: True})
    at.project.edits.split(at.ids[1], 3)
    applied = at.tools.occurrences.apply(proposal)
    assert (applied.occurrences, applied.left_out) == (1, 2)
    assert at.words(at.ids[0])[-3:] == ["杀", "青", "。"]


def test_apply_to_all_cuts_no_grapheme_and_keeps_spaces(desk):
    at = desk("真好👍🏽", "真好👍", "型号 7号")
    proposal = at.tools.occurrences.propose(["好", "👍"])
    everything = [one.occurrence for one in proposal.candidates]
    assert at.tools.occurrences.apply(proposal, everything).left_out == 1
    at.tools.occurrences.apply(at.tools.occurrences.propose(["型号", "7号"], "型号 7号"))
    assert at.words(at.ids[2]) == ["型号", "7号"]
    with pytest.raises(InputError, match="nothing to apply"):
        at.tools.occurrences.propose([" "])


def test_searches_are_literal(desk):
    find = desk("占5%_以上", "说'好\"吧", "占50以上").tools.occurrences.find
    assert [find(query).total for query in ("%_", "'好\"", "5.", "", "上说")] == [1, 1, 0, 0, 0]


def test_a_slip_against_the_base_corpus_is_found_fixed_and_undone(desk, tmp_path):
    at = desk("然后/杀/青/。")
    corpus = tmp_path / "base.txt"
    corpus.write_text("先 要 杀青 。\n杀青 很 重要 。\n", "utf-8")
    at.project.imports.files([corpus], Role.BASE, segmented=True)
    consistency = at.tools.consistency
    (finding,) = consistency.findings()
    assert [one.cut.label for one in consistency.occurrences(finding)] == ["杀 青", "杀青", "杀青"]
    assert consistency.fix(finding, finding.variants[0].words).occurrences == 1
    assert consistency.findings() == []
    at.project.history.undo()
    assert consistency.fix(finding, ["杀", "青"]).occurrences == 2
    assert consistency.findings() == []


def test_a_meant_difference_is_neither_listed_nor_noted(desk):
    at = desk("他/有/才能/。", "这样/才/能/行/。")
    consistency = at.tools.consistency
    shown = at.project.sentences.get(at.ids[1]).decided
    assert consistency.note(at.ids[1], shown, [2, 3]).earlier == ("才能",)
    (finding,) = consistency.findings()
    consistency.mark_meant(finding)
    assert (consistency.findings(), consistency.note(at.ids[1], shown, [3])) == ([], None)
    assert consistency.findings(include_meant=True) == [finding]
    assert consistency.is_meant(finding)
    consistency.unmark_meant(finding)
    assert consistency.findings() == [finding]


def test_the_model_forgets_an_apply_to_all_that_was_undone(desk, sample):
    at = desk(*sample)
    line = "这批茶叶很好。"
    before = at.project.versions.model().cut(line)
    at.tools.occurrences.apply(at.tools.occurrences.propose(["茶", "叶"]))
    at.project.training.learn()
    assert at.project.versions.model().cut(line) != before
    at.project.history.undo()
    at.project.training.learn()
    assert at.project.versions.model().cut(line) == before
