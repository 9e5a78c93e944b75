import pytest
from hypothesis import given
from hypothesis import strategies as st

from engine.text.lines import split_lines
from engine.text.protected import fixed_gaps
from engine.text.sentence import JOINED
from engine.text.splitting import LONGEST, sentence_spans


def sentences(line):
    return [line[start:end] for start, end in sentence_spans(line)]


@pytest.mark.parametrize(
    "expected",
    [
        ["他说：“好。”", "然后走了。"],
        ["他問：「是嗎？！」", "沒有人答。"],
        ['他说："好。"', '她说："行。"', "就这样。"],
        ["先到这里。", "“下次再说。”"],
        ["（另见附表。）", "下一节讲用量。"],
        ["见https://example.org/a?b=1。", "另见下文。"],
        ["见https://example.org/a?。"],
        ["真的吗?", "真的!", "好"],
        ["占5.6%，共1,234例。", "第2．5节另述。"],
        ["他读了《谁动了茶壶？》三遍。"],
        ["“快走！”的喊声很响。"],
        ["“好。”，他说。"],
        ["他想了想……还是走了。"],
        ["“我……”", "他没说完。"],
        ["本文比较了两种发酵方法．", "结果见下表．"],
        ["后来大家都去拜访了约翰．史密斯．贝克先生"],
        ["太好了！\ufe0f", "走吧。"],
    ],
)
def test_a_line_is_cut_where_its_sentences_end(expected):
    assert sentences("".join(expected)) == expected


def test_whitespace_between_sentences_belongs_to_none():
    assert sentences("　　甲  乙　丙。 丁。\t") == ["甲  乙　丙。", "丁。"]
    assert sentences(" \u3000") == []


def test_a_line_without_punctuation_becomes_pieces_that_can_be_reviewed():
    line = "茶叶𠮷发酵👍🏽1,234.5克" * 5000
    pieces = sentences(line)
    assert "".join(pieces) == line
    assert all(LONGEST // 5 <= len(piece) <= LONGEST for piece in pieces)


def test_an_overlong_sentence_is_cut_at_its_pauses():
    assert all(piece[-1] == "，" for piece in sentences("鲜叶摊放之后再杀青，" * 100))


def test_an_address_longer_than_a_piece_stays_whole():
    address = "https://example.org/" + "a" * 1000
    assert address in "\n".join(sentences("茶" * 100 + address + "茶" * 300))


PARTS = [
    "茶",
    "。",
    "？",
    "?",
    "!",
    "”",
    '"',
    " ",
    "\u0301",
    "\u200d",
    "👍🏽",
    "1,234",
    "5．6",
    "《",
]
PARTS += ["》", "http://a.cn/?q=1", "，", "叶" * 90, "…", "．", "\u0600"]


@given(st.lists(st.sampled_from(PARTS), max_size=40).map("".join))
def test_nothing_is_lost_and_no_fixed_unit_is_cut(line):
    spans = sentence_spans(line)
    assert "".join("".join(sentences(line)).split()) == "".join(line.split())
    fixed = fixed_gaps(line)
    assert all(fixed[start] != JOINED and start < end for start, end in spans)


def test_only_line_ends_end_lines():
    assert split_lines("甲\r\n乙\f丙\u2028丁\r戊\n\n") == ["甲", "乙\f丙\u2028丁", "戊", ""]
