import sys

import numpy as np
import pytest
import regex
from hypothesis import given
from hypothesis import strategies as st

from engine.errors import InputError
from engine.text import characters
from engine.text.entries import unusable_reason
from engine.text.protected import fixed_gaps, hard_gaps
from engine.text.script import script_of, scripts_of
from engine.text.sentence import JOINED, SPLIT, Sentence
from engine.text.units import Characters, Units


def shown(text, gaps):
    return "".join(" -|"[state].strip() + sign for sign, state in zip(text, gaps, strict=True))[1:]


@pytest.mark.parametrize(
    ("text", "wanted"),
    [
        ("共1,234.5例", "共1-,-2-3-4-.-5例"),
        ("１，２３４", "１-，-２-３-４"),
        ("至100，200人", "至100，200人"),
        ("1,23和1234,567", "1,23和1234,567"),
        ("7 2.5", "7| |2-.-5"),
        ("见www.a.cn/(b)。", "见|w-w-w-.-a-.-c-n-/-(-b-)|。"),
        ("(http://a.b).", "(|h-t-t-p-:-/-/-a-.-b|)."),
        ("e\u0301 \u0301", "e-\u0301| |\u0301"),
    ],
)
def test_fixed_gaps(text, wanted):
    assert shown(text, fixed_gaps(text)) == wanted


def test_every_character_that_joins_a_cluster_is_noticed():
    every = "".join(map(chr, range(sys.maxunicode + 1)))
    for sign in regex.findall(f"[{characters.CLUSTERING}]", every):
        text = f"茶{sign}{sign}叶"
        joined = len(text) - len(regex.findall(r"\X", text))
        assert hard_gaps(text).count(JOINED) == joined


def test_a_long_row_of_flags_is_cut_between_flags():
    assert list(hard_gaps("茶" + "🇨🇳" * 50_000)[1:]) == [0, JOINED] * 50_000


def test_whitespace_is_what_python_calls_whitespace():
    spaces = np.flatnonzero(characters.types() == characters.SPACE).tolist()
    assert spaces == [code for code in range(sys.maxunicode + 1) if chr(code).isspace()]


@given(
    st.lists(st.sampled_from([*"茶1２.．,，@aW\u0301", "www.", "http://", "👍🏽", "234"])).map(
        "".join
    )
)
def test_the_quick_scan_misses_no_line_with_joined_gaps(text):
    gaps = Characters.of_lines(["茶", text]).gaps[1:]
    assert [state == JOINED for state in gaps] == [state == JOINED for state in fixed_gaps(text)]


def test_a_run_or_a_cluster_is_one_unit_unless_a_person_split_it():
    sentence = Sentence.raw("pH值12 3👍🏽")
    for decided, starts in (
        (sentence, [0, 2, 3, 6, 7]),
        (sentence.with_gaps({1: SPLIT, 8: SPLIT}), [0, 1, 2, 3, 6, 7]),
    ):
        units = Units.of_sentences([decided])
        assert units.starts[slice(*units.bounds[0])].tolist() == starts


def test_width_case_and_digits_are_folded():
    plain, varied = Units.of_lines(["ph-12,"]), Units.of_lines(["ＰＨ—９８，"])
    assert np.array_equal(plain.codes, varied.codes)
    assert np.array_equal(plain.spellings, varied.spellings)


def test_the_script_is_told_by_the_characters_that_differ():
    lines = ["这个问题", "這個問題", "", "山水", "他说这是後来的问题"]
    wanted = ["simplified", "traditional", "simplified", "simplified", "simplified"]
    assert scripts_of(lines) == list(map(script_of, lines)) == wanted


def test_an_entry_that_cannot_match_is_named_with_the_reason():
    assert "space" in str(unusable_reason("New York大学"))
    assert unusable_reason("IL-6受体") is None


def test_words_must_spell_their_sentence():
    assert Sentence.from_words(["茶叶", "好"], " 茶叶  好").spans() == [(1, 3), (5, 6)]
    with pytest.raises(InputError, match="茶花"):
        Sentence.from_words(["茶花", "好"], "茶叶好")
