import subprocess
import sys

import pytest

from engine.errors import InputError
from engine.formats import (
    WORD_FORMATS,
    Entry,
    ReadOptions,
    Record,
    export,
    read_words,
    write_words,
)
from engine.formats.vocabulary import read_vocabulary
from engine.text.sentence import Sentence

ENTRIES = (Entry("乌龙茶", 1200, "n"), Entry("*ST海润", 3, "nz"), Entry("-羟基", 1, "n"))


@pytest.mark.parametrize(
    ("name", "content", "count", "pos"),
    [
        ("a.txt", "\ufeff乌龙茶\r\n\r\n  杀青 \r\n乌龙茶\r\n", None, ""),
        ("a.txt", "乌龙茶 1200 n\n杀青\n", 1200, "n"),
        ("a.txt", "乌龙茶 nz\n杀青 3\n", None, "nz"),
        ("a.txt", "乌龙茶\tNN\n杀青\n", None, "NN"),
        ("a.tsv", "word\tcount\n乌龙茶 \t 1200\n杀青\t3\n", 1200, ""),
        ("a.csv", '茶叶术语;;\n\n序号;词语;词频\n1;乌龙茶;"1,200"\n;;\n2;杀青;3\n', 1200, ""),
        ("a.csv", "1,乌龙茶,n\n2,杀青,v\n", None, "n"),
        ("a.csv", "乌龙茶\n杀青\n", None, ""),
        ("a.txt", "# 导出于春季\n乌龙茶,１２００\n乌龙茶,1\n杀青,3\n乌龙茶,2\n", 1200, ""),
        ("a.txt", '"乌龙茶";"n"\n"杀青";"v"\n', None, "n"),
        ("a.txt", "1\t乌龙茶\t1200\n2\t杀青\t3\n", 1200, ""),
    ],
)
@pytest.mark.parametrize("encoding", ["utf-8", "gb18030", "utf-16"])
def test_every_kind_of_list_is_read(saved, name, content, count, pos, encoding):
    words = read_words(saved(content, name, encoding))
    assert words.words == ["乌龙茶", "杀青"]
    assert words.entries[0] == Entry("乌龙茶", count, pos)


def test_entries_are_taken_literally(saved):
    entries = [
        "*ST海润",
        "IL-6受体",
        "New York大学",
        "green tea",
        "第1",
        "#话题#",
        "维生素 C",
        "1,4-丁二醇",
    ]
    assert read_words(saved("\n".join(entries))).words == entries


@pytest.mark.parametrize("format", WORD_FORMATS)
def test_a_list_comes_back_with_what_its_format_holds(tmp_path, format):
    write_words(ENTRIES, path := tmp_path / f"list{WORD_FORMATS[format].suffix}", format)
    counted, tagged = format not in ("words", "pkuseg"), format not in ("words", "counts")
    assert read_words(path).entries == tuple(
        Entry(each.word, each.count if counted else None, each.pos * tagged) for each in ENTRIES
    )


@pytest.mark.parametrize("rest", ["", ",n"])
def test_an_entry_that_could_be_a_heading_stays_an_entry(saved, rest):
    words = ["音节", "语素", "术语", "名称"]
    assert read_words(saved("".join(f"{word}{rest}\n" for word in words), "a.csv")).words == words


def test_an_empty_list_is_named(saved):
    with pytest.raises(InputError, match="holds no words"):
        read_words(saved("\n"))


@pytest.mark.parametrize(
    "content",
    ["绿茶\n很\n香\n", "绿茶 3 n\n很 2 d\n香 1 a\n", "绿茶 很 香\n绿茶 香\n", "绿茶/n 很/d 香/a\n"],
)
def test_a_vocabulary_is_a_word_list_or_a_corpus(saved, content):
    assert set(read_vocabulary(saved(content), ReadOptions()).words) == {"绿茶", "很", "香"}


def consumer(script, folder):
    """In a process of its own, since these programs keep global state and temporary files."""
    command = [sys.executable, "-X", "utf8", "-c", script]
    done = subprocess.run(command, cwd=folder, capture_output=True, encoding="utf-8", check=False)
    assert done.returncode == 0, done.stderr
    return done.stdout.splitlines()[-1]


def test_jieba_loads_its_dictionary(tmp_path):
    entries = [*ENTRIES, Entry("做青", 0, "VERB"), Entry("渥堆", None, "名词")]
    write_words(entries, tmp_path / "user.txt", "jieba")
    (tmp_path / "base.txt").write_text("茶 1 n\n", "utf-8")
    script = """if True:
        import jieba
        cutter = jieba.Tokenizer("base.txt")
        cutter.tmp_dir = "."
        cutter.load_userdict("user.txt")
        known = {word: count for word, count in cutter.FREQ.items() if count}
        print(*known, known["乌龙茶"], cutter.user_word_tag_tab["做青"])
    """
    assert consumer(script, tmp_path) == "茶 乌龙茶 *ST海润 -羟基 做青 渥堆 1200 verb"


def test_pkuseg_trains_on_an_export_and_loads_its_dictionary(tmp_path):
    lines = ["绿茶 不 发酵 。", "红茶 要 发酵 。", "绿茶 很 香 。"] * 10
    export([Record(Sentence.from_words(line.split())) for line in lines], tmp_path / "tea.txt")
    write_words(ENTRIES, tmp_path / "user.txt", "pkuseg")
    script = """if True:
        import spacy_pkuseg as pkuseg
        pkuseg.train("tea.txt", "tea.txt", "model", train_iter=3)
        print(*pkuseg.pkuseg("model", user_dict="user.txt").cut("乌龙茶不发酵。"))
    """
    assert consumer(script, tmp_path) == "乌龙茶 不 发酵 。"
