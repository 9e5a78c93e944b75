from engine.progress import Progress
from engine.review.opinions import match
from engine.text.sentence import UNDECIDED, Sentence

LINES = ["一、/绿茶", "鲜叶/进厂/以后/先/要/摊青/。", "好/。", "杀青/是/最/关键/的/一步/。"]


def matched(blocks_of, ours, theirs):
    texts = [line.replace("/", "") for line in ours]
    sentences = [Sentence.from_words(line.split("/")) for line in theirs]
    found, left_over = match(blocks_of(*texts), sentences, Progress())
    cuts = {key: "/".join(Sentence(texts[key], gaps).words()) for key, gaps in found.items()}
    return cuts, left_over


def test_lines_may_break_anywhere(blocks_of):
    first, second = "/".join(LINES).split("/先/")
    assert matched(blocks_of, LINES, [first + "/先", second]) == (dict(enumerate(LINES)), 0)


def test_sentences_may_come_in_another_order(blocks_of):
    assert matched(blocks_of, LINES, LINES[::-1]) == (dict(enumerate(LINES)), 0)


def test_missing_altered_and_added_sentences_spoil_no_other(blocks_of):
    theirs = ["前言/" + LINES[1].replace("摊青", "摊放") + "/" + LINES[2] + "/" + LINES[3]]
    assert matched(blocks_of, LINES, theirs) == ({2: LINES[2], 3: LINES[3]}, 13)


def test_repeated_sentences_keep_their_own_cuts(blocks_of):
    theirs = [LINES[3], LINES[3].replace("一步", "一/步")]
    assert matched(blocks_of, [LINES[3]] * 3, theirs) == (dict(enumerate(theirs)), 0)


def test_whitespace_splits_and_graphemes_hold_whatever_the_colleague_did(blocks_of):
    assert matched(blocks_of, ["型号 7好👍🏽"], ["型号7/好/👍/🏽"]) == ({0: "型号/7/好/👍🏽"}, 0)


def test_gaps_that_the_colleague_left_open_stay_open(blocks_of):
    found, _ = match(blocks_of("杀青"), [Sentence.raw("杀青")], Progress())
    assert found[0][1] == UNDECIDED
