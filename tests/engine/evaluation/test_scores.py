import random

import pytest

from engine.errors import InputError
from engine.evaluation.agreement import agreement
from engine.evaluation.intervals import difference, word_margin
from engine.evaluation.scores import gap_filled, score
from engine.evaluation.switches import tag_switches
from engine.text.sentence import JOINED, SPLIT, Sentence


def cut(*lines):
    return [Sentence.from_words(line.split()) for line in lines]


def random_cut(rng, length):
    return Sentence("字" * length, bytes(rng.choice((JOINED, SPLIT)) for _ in range(length)))


def spoiled(rng, sentence, share):
    gaps = (JOINED + SPLIT - gap if rng.random() < share else gap for gap in sentence.gaps)
    return Sentence(sentence.text, bytes(gaps))


def test_figures_match_a_count_on_paper():
    scores = score(
        cut("茶叶 需要 杀青", "好 茶"), cut("茶叶 需要 杀 青", "好 茶"), {"茶叶", "好", "茶"}
    )
    assert scores.fractions() == pytest.approx(
        {
            "precision": 4 / 6,
            "recall": 4 / 5,
            "f1": 8 / 11,
            "oov_rate": 2 / 5,
            "oov_recall": 1 / 2,
            "iv_recall": 1.0,
            "sentence_accuracy": 1 / 2,
        }
    )


def test_the_same_word_in_another_place_is_not_right():
    assert score(cut("人 人人"), cut("人人 人")).f1 == 0


def test_unknown_word_figures_need_a_vocabulary():
    assert score(cut("好 茶"), cut("好 茶")).oov_rate is None
    assert score(cut("好 茶"), cut("好 茶"), {"好", "茶"}).oov_recall is None


def test_whitespace_empty_lines_and_line_breaks_do_not_count():
    spaced = Sentence.from_words(["好", "茶"], " 好　茶 ")
    assert score([spaced, *cut("", "杀青")], cut("好 茶 杀青")).f1 == 1


def test_counts_equal_those_of_sets_of_spans():
    rng = random.Random(0)
    gold = [random_cut(rng, rng.randrange(12)) for _ in range(300)]
    system = [spoiled(rng, sentence, 0.2) for sentence in gold]
    pairs = [(set(a.spans()), set(b.spans())) for a, b in zip(gold, system, strict=True) if a.text]
    scores = score(gold, system)
    assert scores.correct_words == sum(len(a & b) for a, b in pairs)
    assert scores.system_words == sum(len(b) for _, b in pairs)
    assert scores.sentence_accuracy == pytest.approx(sum(a == b for a, b in pairs) / len(pairs))


@pytest.mark.parametrize(
    ("system", "line"),
    [
        (("甲 乙", "", "丙 了", "戊"), 3),
        (("甲 乙", "", "丙", "戊"), 3),
        (("甲 乙", "", "丙 丁 了", "戊"), 3),
        (("甲 乙", "", "丙 丁"), 4),
        (("甲 乙", "", "丙 丁", "戊", "己"), 5),
        (("甲 乙", "", "丙 丁", "戊 己"), 4),
        (("了 乙", "", "丙 丁", "戊"), 1),
        ((), 1),
    ],
)
def test_different_texts_are_refused_with_the_first_line_that_differs(system, line):
    with pytest.raises(InputError, match=rf"at line {line}\b"):
        score(cut("甲 乙", "", "丙 丁", "戊"), cut(*system))


def test_an_empty_gold_standard_is_refused():
    with pytest.raises(InputError, match="nothing to score"):
        score(cut(""), [])


def test_maximum_matching_gets_the_bakeoff_scorers_figures(corpora):
    vocabulary = set((corpora / "pku/train-words.txt").read_text("utf-8-sig").split())
    gold = cut(*(corpora / "pku/test-gold.txt").read_text("utf-8-sig").splitlines())
    longest = max(map(len, vocabulary))

    def matched(text):
        at = 0
        while at < len(text):
            ends = range(min(len(text), at + longest), at + 1, -1)
            end = next((end for end in ends if text[at:end] in vocabulary), at + 1)
            yield text[at:end]
            at = end

    scores = score(gold, [Sentence.from_words(matched(line.text)) for line in gold], vocabulary)
    assert (scores.gold_words, scores.system_words) == (104_372, 112_281)
    figures = list(scores.fractions().values())[:6]
    assert figures == pytest.approx([0.843, 0.907, 0.874, 0.058, 0.069, 0.958], abs=0.0005)


def test_the_interval_holds_the_true_score_nineteen_times_in_twenty():
    rng = random.Random(1)
    gold = [random_cut(rng, 20) for _ in range(4000)]
    pairs = [(one, spoiled(rng, one, rng.choice((0.0, 0.0, 0.2)))) for one in gold]
    true = score(*zip(*pairs, strict=True)).f1
    samples = [score(*zip(*rng.sample(pairs, 60), strict=True)) for _ in range(400)]
    assert 0.91 < sum(abs(one.f1 - true) <= one.margin for one in samples) / 400 < 0.99


def test_a_faultless_handful_of_sentences_still_has_an_interval():
    assert score(cut("好 茶", "杀青 了"), cut("好 茶", "杀青 了")).margin > 0.5


def test_the_papers_interval_follows_its_formula():
    assert word_margin(0.9, 10_000, level=0.99) == pytest.approx(2.576 * 0.003, rel=1e-3)


def test_a_paired_difference_tells_harm_from_noise():
    rng = random.Random(2)
    gold = [random_cut(rng, 20) for _ in range(200)]
    before = [spoiled(rng, one, 0.05) for one in gold]
    worse = [spoiled(rng, one, 0.02) for one in before]
    assert difference(gold, before, worse).clearly_worse
    assert difference(gold, worse, before).clearly_better
    assert not difference(gold, before, [spoiled(rng, before[0], 0.5), *before[1:]]).clearly_worse


def test_the_share_of_the_gap_filled_is_the_papers():
    assert gap_filled(90.4, 91.2, 94.5) == pytest.approx(0.195, abs=0.001)
    with pytest.raises(ValueError, match="ceiling"):
        gap_filled(90, 91, 90)


def test_tag_switches_count_what_was_mended_and_broken():
    table = tag_switches(
        cut("杀青 好 茶 乌龙茶"), cut("杀 青 好 茶 乌 龙 茶"), cut("杀青 好茶 乌龙 茶")
    )
    moved = {(row.before, row.after): row for row in table if row.count}
    assert len(table) == 12
    assert moved.keys() == {("S", "B"), ("S", "E")}
    assert (moved["S", "B"].absolute_gain, moved["S", "B"].relative_gain) == (1, 1 / 3)
    assert (moved["S", "E"].count, moved["S", "E"].absolute_gain) == (3, 0)


def test_agreement_matches_a_count_on_paper():
    found = agreement(cut("甲乙 丙 丁戊 己"), cut("甲乙 丙丁戊 己"))
    assert (found.gaps, found.differing_gaps) == (5, 1)
    assert found.f1 == pytest.approx(4 / 7)
    assert found.kappa == pytest.approx((0.8 - 0.48) / (1 - 0.48))
    assert (found + found).kappa == pytest.approx(found.kappa)
    assert (found + found).gaps == 10


def test_gaps_at_whitespace_do_not_raise_kappa():
    spaced = [Sentence.from_words(["甲", "乙", "丙丁"], "甲 乙 丙丁")]
    assert agreement(spaced, cut("甲 乙 丙 丁")).gaps == 1
