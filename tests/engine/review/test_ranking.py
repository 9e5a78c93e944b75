import random

import numpy as np
import pytest

from engine.progress import Progress
from engine.review import doubts, new_words
from engine.review.doubts import survey
from engine.review.greedy import best_first
from engine.review.questions import questions
from engine.review.queue import ranked
from engine.text.sentence import JOINED, Sentence


def test_a_frequent_doubt_comes_before_a_rare_one_and_its_repeats_after(blocks_of, pair_model):
    blocks = blocks_of("天气很好", "要去渥堆", "先要杀青", "再来杀青", "还是杀青")
    order = ranked(survey(blocks, pair_model(杀青=0.5, 渥堆=0.5)), 5)
    assert order[0] in (2, 3, 4)
    assert order[1] == 1
    assert sorted(order) == [0, 1, 2, 3, 4]


def test_of_two_sentences_with_one_doubt_the_shorter_comes_first(blocks_of, pair_model):
    blocks = blocks_of("今天下午我们大家都要去学杀青", "我们学杀青")
    assert ranked(survey(blocks, pair_model(杀青=0.5)), 1) == [1]


def test_confirmed_and_check_sentences_are_never_offered(blocks_of, pair_model):
    blocks = blocks_of("要/杀青", "要杀青", "很好", checks={1})
    found = survey(blocks, pair_model(杀青=0.5))
    assert ranked(found, 5) == [2]
    assert {question.sentence_id for question in questions(found, blocks, 5)} == {2}


def test_nothing_is_offered_when_all_is_confirmed(blocks_of, pair_model):
    blocks = blocks_of("要/杀青")
    found = survey(blocks, pair_model())
    assert (ranked(found, 5), questions(found, blocks, 5)) == ([], [])


def test_a_large_text_is_surveyed_in_a_bounded_part(blocks_of, pair_model, monkeypatch):
    monkeypatch.setattr(doubts, "SURVEYED_CHARACTERS", 200)
    blocks = blocks_of(*["先要杀青"] * 500, size=100)
    first, second = (survey(blocks, pair_model(), seed).block for seed in (1, 2))
    assert len(first.text) == 200
    assert first.ids.tolist() != second.ids.tolist()


def test_a_question_shows_both_sides_of_its_gap_and_how_common_it_is(blocks_of, pair_model):
    blocks = blocks_of("𠮷说茶多酚好", "有茶多酚", "茶多酚多", "要渥堆")
    model = pair_model(茶多=0.6, 多酚=0.3, 渥堆=0.6)
    first, second = questions(survey(blocks, model), blocks, 2)
    assert (first.string, first.pair, first.occurrences) == ("茶多酚", "茶多", 3)
    assert [reading.words for reading in first.readings[:2]] == [["茶", "多酚"], ["茶多酚"]]
    assert first.readings[0].probability == pytest.approx(0.42)
    assert second.string == "渥堆"


def test_decided_fixed_and_skipped_gaps_are_not_asked_about(blocks_of, pair_model):
    blocks = blocks_of(Sentence.raw("杀青").with_gaps({1: JOINED}), "1.2 3", "渥堆", "闷黄")
    found = survey(blocks, pair_model(杀青=0.5, 渥堆=0.5, 闷黄=0.9))
    assert [one.pair for one in questions(found, blocks, 9, {"渥堆"})] == ["闷黄"]


@pytest.fixture
def tea(blocks_of):
    rng = random.Random(0)
    filler = [chr(0x5000 + k) for k in range(60)]
    terms = ["茶多酚"] * 3 + ["渥堆", "123", "abc"]
    lines = [
        "".join([*rng.choices(filler, k=4), rng.choice(terms), *rng.choices(filler, k=4)])
        for _ in range(200)
    ]
    return blocks_of(*lines, size=50)


def found_words(blocks, model, known=()):
    def settled(words):
        return np.array([word in known for word in words], np.bool_)

    return new_words.new_words(blocks, model, settled, 500, Progress())


def test_terms_rank_first_and_their_fragments_not_at_all(tea, pair_model):
    found = found_words(tea, pair_model(渥堆=0.1))
    by_word = {one.word: one for one in found}
    assert {one.word for one in found[:2]} == {"茶多酚", "渥堆"}
    assert by_word.keys().isdisjoint({"茶多", "多酚", "123", "abc"})
    assert (by_word["渥堆"].whole, by_word["茶多酚"].whole) == (1, 0)
    assert "渥堆" not in [one.word for one in found_words(tea, pair_model(), {"渥堆"})]


def test_cohesion_and_variety_match_a_count_on_paper(blocks_of, pair_model):
    blocks = blocks_of(
        "甲渥堆丙", "甲渥堆丁", "乙渥堆戊", "己渥堆庚", "一二三四五六七八九十百千万亿兆京"
    )
    word = found_words(blocks, pair_model(渥堆=0.5))[0]
    assert (word.word, word.count, word.cohesion, word.variety) == ("渥堆", 4, 3.0, 1.5)


def test_counts_cover_the_whole_text_when_only_a_part_is_searched(tea, pair_model, monkeypatch):
    monkeypatch.setattr(new_words, "SEARCHED_CHARACTERS", 900)
    counts = {one.word: one.count for one in found_words(tea, pair_model())}
    assert counts["茶多酚"] == sum(block.text.count("茶多酚") for block in tea)


def test_a_question_prefers_the_words_that_hold_most_doubt(blocks_of, pair_model):
    blocks = blocks_of("要渥堆", "要渥堆", "有冠突散囊菌", "有冠突散囊菌")
    model = pair_model(渥堆=0.5, 冠突=0.3, 突散=0.3, 散囊=0.3, 囊菌=0.3)
    asked = questions(survey(blocks, model), blocks, 2)
    assert [one.string for one in asked] == ["冠突散囊菌", "渥堆"]


def test_lazy_picking_equals_picking_the_best_each_time():
    rng = random.Random(1)
    sets = [set(rng.sample(range(40), rng.randrange(8))) for _ in range(60)]
    covered, left = set(), set(range(60))

    def value(item):
        return float(len(sets[item] - covered))

    for item in best_first(np.array([len(one) for one in sets], float), value):
        assert value(item) == max(map(value, left))
        left.remove(item)
        covered |= sets[item]
    assert not left


def test_repeats_of_a_confirmed_sentence_sink_however_many_they_are(blocks_of, pair_model):
    blocks = blocks_of("违反/本法/规定/的", *["违反本法规定的"] * 300, "今天天气很好", size=100)
    model = pair_model(违反=0.01, 本法=0.02, 规定=0.01)
    assert ranked(survey(blocks, model), 1) == [301]
