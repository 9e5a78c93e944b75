import random
from collections import defaultdict

from engine.review.consistency import findings
from engine.review.precedents import contradiction
from engine.text.sentence import JOINED, SPLIT, Sentence


def listed(found):
    return [[(variant.key, variant.count) for variant in finding.variants] for finding in found]


def test_a_rare_cut_ranks_above_a_true_ambiguity(blocks_of):
    lines = ["要/杀青/了"] * 6 + ["要/杀/青/了"] + ["有/才能", "这样/才/能/行"] * 3
    found = findings(blocks_of(*lines))
    assert listed(found) == [[("杀青", 6), ("杀 青", 1)], [("才能", 3), ("才 能", 3)]]
    assert [finding.same_context for finding in found] == [True, False]


def test_a_boundary_that_moved_is_found(blocks_of):
    found = findings(blocks_of("红/茶叶", "红茶/叶", "红/茶叶"))
    assert listed(found) == [[("红 茶叶", 2), ("红茶 叶", 1)]]


def test_a_string_across_words_sentences_or_spaces_is_no_finding(blocks_of):
    assert not findings(blocks_of("穿/和服", "产品/和/服务", "他/和", "服/了", "和/ 服"))


def test_undecided_text_is_no_finding_but_decided_words_in_it_are(blocks_of):
    partly = Sentence.raw("先要杀青再说").with_gaps({3: SPLIT})
    assert not findings(blocks_of("要/杀青", "要杀青", partly))
    assert findings(blocks_of("要/杀青", partly.with_gaps({2: SPLIT, 4: SPLIT})))


def test_a_meant_difference_returns_only_with_another_cut(blocks_of):
    lines, meant = ["是/茶多酚", "是/茶多酚", "有/茶/多酚"], {"茶多酚", "茶 多酚"}
    assert not findings(blocks_of(*lines), meant)
    assert "茶多酚" in [one.text for one in findings(blocks_of(*lines, "含/茶多/酚"), meant)]


def test_findings_equal_those_of_a_plain_count(blocks_of):
    rng = random.Random(3)
    words = ["甲", "乙", "丙", "甲乙", "乙丙", "丙丙", "甲乙丙", "𠮷甲", "𠮷"]
    lines = [rng.choices(words, k=6) for _ in range(40)]
    cuts = defaultdict(lambda: defaultdict(int))
    for line in lines:
        for start in range(6):
            for end in range(start + 1, 7):
                cuts["".join(line[start:end])][tuple(line[start:end])] += 1
    found = {one.text: one for one in findings(blocks_of(*map("/".join, lines)))}
    assert {word for word in words if len(cuts[word]) > 1} <= found.keys()
    for text, finding in found.items():
        assert all(cuts[text][one.words] == one.count for one in finding.variants)
        assert finding.variants[0].count == max(cuts[text].values())


def test_a_decision_against_earlier_ones_gets_a_note(blocks_of):
    blocks = blocks_of("含/多酚氧化酶", "多酚氧化酶/失活", "多酚/氧化酶/多", "没有多酚氧化酶了")
    shown = Sentence.from_words(["没有", "多酚", "氧化", "酶", "了"])
    note = contradiction(blocks, 3, shown, 4)
    assert (note.start, note.now, note.earlier) == (2, ("多酚", "氧化", "酶"), ("多酚氧化酶",))
    assert (note.count, note.agreeing, note.sentence_id) == (2, 1, 0)
    assert contradiction(blocks, 3, shown, 4, {"多酚氧化酶", "多酚 氧化 酶"}) is None


def test_other_words_with_the_same_characters_get_no_note(blocks_of):
    blocks = blocks_of("产品/和/服务", "穿和服")
    assert contradiction(blocks, 1, Sentence.from_words(["穿", "和服"]), 2) is None


def test_a_sentence_does_not_contradict_itself(blocks_of):
    stored = Sentence.raw("要杀青").with_gaps({2: JOINED})
    assert contradiction(blocks_of(stored), 0, Sentence.from_words("要杀青"), 2) is None
