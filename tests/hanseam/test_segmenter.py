import subprocess
import sys
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

import hanseam

texts = st.text(
    st.sampled_from("绿茶發酵𠮷👍🏽aA1.,。 \t\n\r\u3000\x1c\u0301\0\ufeff"), max_size=30
)


@given(st.lists(texts, max_size=4))
def test_the_three_methods_agree_and_lose_no_character(lines):
    segmenter = hanseam.load()
    for line, words in zip(lines, segmenter.cut_many(iter(lines)), strict=True):
        assert "".join(words) == "".join(line.split())
        assert words == segmenter.cut(line) == [line[a:b] for a, b in segmenter.spans(line)]


def test_a_text_is_cut_like_its_lines():
    segmenter, lines = (
        hanseam.load(),
        ["这些茶叶来自云南的农场。", "這些茶葉來自雲南的農場與學校。"],
    )
    first, second = segmenter.cut_many(lines)
    assert segmenter.cut("\n".join(lines)) == first + second


def test_slips_are_named(tmp_path):
    with pytest.raises(TypeError, match="use cut"):
        hanseam.load().cut_many("一句话")
    with pytest.raises(TypeError, match="not bytes"):
        hanseam.load().cut("一句话".encode())
    with pytest.raises(hanseam.HanseamError, match="could not be read"):
        hanseam.load(tmp_path / "nothing")


def test_scripts_import_no_qt_and_the_command_no_compiler():
    script = """if True:
        import sys, hanseam.commands.app
        assert not {"numba", "sqlalchemy", "distributed"} & set(sys.modules)
        from hanseam import *
        load().cut("茶")
        assert not {"PySide6", "gui"} & set(sys.modules)
    """
    checkout = Path(hanseam.__file__).parent.parent
    assert subprocess.run([sys.executable, "-c", script], cwd=checkout).returncode == 0
