import pytest
from hypothesis import given
from hypothesis import strategies as st

from engine.progress import Progress
from engine.project.values import StoredSentence
from engine.review.blocks import Block
from engine.review.changes import changes
from engine.review.concordance import Sorting, concordance
from engine.review.frequencies import frequencies
from engine.review.spreading import Objection, propose
from engine.review.strings import Strings
from engine.text.sentence import JOINED, SPLIT, Sentence

TEXTS = st.text("和服𠮷%_ \0", min_size=1, max_size=9)


@given(st.lists(TEXTS, max_size=6), st.lists(TEXTS.map(lambda t: t[:3]), max_size=4, unique=True))
def test_searches_find_what_a_plain_scan_finds(lines, strings):
    block = Block.of([StoredSentence(k, 1, k, 0, t, bytes(len(t))) for k, t in enumerate(lines)])
    scanned = [
        [
            block.offsets[k] + at
            for k, line in enumerate(lines)
            for at in range(len(line))
            if line.startswith(string, at)
        ]
        for string in strings
    ]
    assert [block.find(string).tolist() for string in strings] == scanned
    assert Strings(strings).counts([block], Progress()).tolist() == list(map(len, scanned))


@pytest.fixture
def kimono(blocks_of, pair_model):
    blocks = blocks_of(
        "𠮷穿和服", "产品和服务", "饭/和/服/都/有", "和服很贵", "一件/和服", "他和", "服了"
    )
    return concordance(blocks, "和服", pair_model(服务=0.1, 和服=0.6), None, Progress())


def test_occurrences_are_grouped_by_how_they_are_cut(kimono):
    groups = [(group.cut.label, group.count, group.decided) for group in kimono.groups]
    assert groups == [("和 服", 3, 1), ("和 服…", 1, 0), ("和服", 1, 1)]
    first = kimono.occurrences[0]
    assert (first.sentence_id, first.start, first.left, first.right) == (0, 2, "𠮷穿", "")


def test_the_left_context_sorts_from_its_nearest_character(kimono):
    assert [line.left for line in kimono.sorted(Sorting.LEFT)] == ["", "一件", "产品", "𠮷穿", "饭"]
    grouped = kimono.sorted(Sorting.RIGHT, grouped=True)
    assert [line.right for line in grouped] == ["", "很贵", "都有", "务", ""]


def test_a_limit_keeps_the_true_total_and_the_decided_occurrences(blocks_of, pair_model):
    blocks = blocks_of(*["要杀青"] * 41, "要/杀青", *["要杀青"] * 40)
    found = concordance(blocks, "杀青", pair_model(), 6, Progress())
    ids = [line.sentence_id for line in found.occurrences]
    assert (found.total, len(ids), found.complete) == (82, 6, False)
    assert 41 in ids
    assert ids[-1] > 60


def test_other_decisions_and_crossed_words_start_unticked(kimono):
    proposal = propose(Sentence.from_words(["和服"]), kimono.occurrences)
    assert [(one.objection, one.settled) for one in proposal.candidates] == [
        (None, False),
        (Objection.CROSSES_WORD, False),
        (Objection.DECIDED_OTHERWISE, False),
        (None, False),
        (None, True),
    ]


def test_of_overlapping_occurrences_only_the_first_is_ticked(blocks_of, pair_model):
    found = concordance(blocks_of("哈哈哈哈"), "哈哈", pair_model(), None, Progress())
    proposal = propose(Sentence.from_words(["哈哈"]), found.occurrences)
    assert [line.start for line in proposal.ticked] == [0, 2]


def test_one_decided_gap_is_enough_to_object(blocks_of, pair_model):
    lines = [Sentence.raw("多酚氧化酶").with_gaps({2: state}) for state in (SPLIT, JOINED)]
    found = concordance(blocks_of(*lines), "多酚氧化酶", pair_model(), None, Progress())
    proposal = propose(Sentence.from_words(["多酚氧化酶"]), found.occurrences)
    assert [one.ticked for one in proposal.candidates] == [False, True]


def test_changes_are_counted_by_the_words_they_touch(blocks_of, pair_model):
    blocks = blocks_of("先杀青再杀青", "不变", "和服务", "杀青")
    before, after = pair_model(和服=0.1), pair_model(杀青=0.1, 服务=0.1)
    found = changes([(b, b.splits(before), b.splits(after)) for b in blocks], 10)
    assert (found.places, found.sentences) == (4, 3)
    assert [(word.before, word.after, word.count) for word in found.words] == [
        (("杀", "青"), ("杀青",), 3),
        (("和服", "务"), ("和", "服务"), 1),
    ]
    assert [(one.sentence_id, one.start) for one in found.words[0].examples] == [
        (0, 1),
        (0, 4),
        (3, 0),
    ]


def test_frequencies_follow_decisions_and_leave_whitespace_out(blocks_of, pair_model):
    blocks = blocks_of("杀青  茶", "杀/青/茶", "茶")
    counted = frequencies(blocks, pair_model(杀青=0.1), Progress())
    assert counted == [("茶", 3), ("杀青", 1), ("杀", 1), ("青", 1)]
    assert dict(frequencies(blocks, None, Progress())) == {"杀": 1, "青": 1, "茶": 1}
