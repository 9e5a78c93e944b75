import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from engine.errors import InputError
from engine.segmenters.model import VIEWS
from engine.segmenters.starters import Starters, starter
from engine.text.protected import hard_gaps
from engine.text.sentence import JOINED, SPLIT, Sentence

PIECES = [*"茶叶春天气温，。 \t\n\u3000a1.,@\0\u0301\u200d\ud800", "👍🏽", "𠮷", "🇨🇳", "www.", "한"]
texts = st.lists(st.sampled_from(PIECES), max_size=25).map("".join) | st.text(max_size=15)


@st.composite
def partly_decided(draw):
    text = draw(texts)
    states = st.lists(st.sampled_from([0, 0, 1, 2]), min_size=len(text), max_size=len(text))
    return Sentence(text, bytes(draw(states)))


@given(text=texts, view=st.sampled_from(VIEWS))
def test_words_rebuild_the_text(model, text, view):
    words = model.cut(text, view)
    assert "".join(words) == "".join(text.split())
    assert [text[start:end] for start, end in model.spans(text, view)] == words


@given(lines=st.lists(texts, max_size=6))
def test_a_line_is_cut_alike_alone_and_among_others(model, lines):
    alone = [model.cut(line) for line in lines]
    assert model.cut_many(iter(lines)) == alone
    assert model.spaced(lines) == "".join(" ".join(words) + "\n" for words in alone)


@given(sentence=partly_decided())
def test_every_view_obeys_a_person_and_marks_no_decided_gap(model, sentence):
    judged = model.with_entries(["茶叶"], ["春天"]).judge([Sentence.raw("茶"), sentence])[1]
    for gap, (hard, state) in enumerate(zip(hard_gaps(sentence.text), sentence.gaps, strict=True)):
        if hard or state:
            wanted = float((hard or state) == SPLIT)
            assert judged.char[gap] == judged.word[gap] == judged.final[gap] == wanted
            assert not judged.disputed[gap] and not judged.unsure[gap]


def test_the_fast_path_cuts_as_the_full_judgement_does(corpora):
    lines = (corpora / "raw/health-law.txt").read_text(encoding="utf-8").split("\n")
    model = starter("simplified")
    judged = model.judge([Sentence.raw(line) for line in lines])
    gaps = np.where(judged.split, SPLIT, JOINED).astype(np.uint8).tobytes()
    plain = [
        Sentence(line, gaps[at : at + len(line)])
        for line, at in zip(lines, judged.offsets, strict=False)
    ]
    assert (judged.split != (judged.char > 0.5)).any()
    assert model.cut_many(lines) == [sentence.words() for sentence in plain]


@pytest.mark.parametrize(
    ("text", "word"),
    [
        ("共1,234例，占5.6%", "1,234"),
        ("版本3.10.2发布", "3.10.2"),
        ("见https://example.org/a?b=1。", "https://example.org/a?b=1"),
        ("请写信到a.b@example.org，谢谢", "a.b@example.org"),
        ("好😀👍🏽啊", "👍🏽"),
        ("型号7 2.5升", "2.5"),
    ],
)
def test_numbers_addresses_and_clusters_stay_whole(text, word):
    assert word in Starters().cut(text)


def test_width_changes_no_cut_and_no_character():
    assert Starters().spans("２０２６年ＧＤＰ增长５．２％") == Starters().spans("2026年GDP增长5.2%")
    assert "２０２６" in Starters().cut("２０２６年")[0]


def test_a_long_line_without_punctuation_is_segmented_throughout():
    assert Starters().cut("我们研究语言" * 10_000) == ["我们", "研究", "语言"] * 10_000


@pytest.mark.parametrize("entry", ["*ST海润", "IL-6受体", "阿司匹林", "的春"])
def test_a_binding_entry_is_one_word(model, entry):
    bound = model.with_entries([entry])
    assert bound.cut(entry) == [entry]
    assert entry in bound.cut(f"山上{entry}天气")


def test_an_entry_cuts_no_number_and_yields_to_a_person(model):
    bound = model.with_entries(["第1", "茶叶", "New York"])
    assert bound.binding.entries == ("第1", "茶叶")
    assert all("第1" not in bound.cut(text) for text in ("第18期", "第1.5期"))
    assert bound.segment([Sentence.raw("茶叶").with_gaps({1: SPLIT})])[0].words() == ["茶", "叶"]


def test_a_hint_joins_where_it_fits_and_not_across_clear_words():
    model = starter("simplified")
    assert "杀青机" not in model.cut("茶农用杀青机加工鲜叶")
    hinted = model.with_entries(hints=["杀青机", "和服"])
    assert "杀青机" in hinted.cut("茶农用杀青机加工鲜叶")
    assert " 产品 和 服务 " in hinted.spaced(["我们的产品和服务都很好"])


def test_an_unknown_view_is_named(model):
    with pytest.raises(InputError, match="both"):
        model.cut("茶", "both")


def test_a_model_knows_its_words_and_not_their_beginnings(model):
    assert model.knows(["绿茶叶", "绿茶", "叶子山", ""]).tolist() == [True, False, True, False]


def test_each_line_gets_the_starter_of_its_script():
    lines = ["這個問題還沒有解決", "", "这个问题还没有解决"]
    wanted = [starter("traditional").cut(lines[0]), [], starter("simplified").cut(lines[2])]
    assert Starters().cut_many(lines) == wanted
    assert Starters().spaced(lines) == "".join(" ".join(words) + "\n" for words in wanted)
    assert "問題" in wanted[0]
