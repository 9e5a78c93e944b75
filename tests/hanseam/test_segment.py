import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

import main
from engine.formats import FORMATS, read_segmented

TEXT = "鲜叶采下以后，先要摊放。\n\n　　型号7 2.5升\n水分少了，香氣才出得來。\n"
HANSEAM = [sys.executable, main.__file__]


def write(name, text, encoding="utf-8"):
    (path := Path(name)).parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(text.encode(encoding))
    return path


def test_each_line_gives_a_line_of_its_own_characters(command):
    status, out, err = command("segment", stdin=TEXT + "甲\f乙\u2028丙")
    assert (status, err) == (0, "")
    lines = [*TEXT.split("\n")[:-1], "甲乙丙", ""]
    assert out.replace(" ", "").split("\n") == ["".join(line.split()) for line in lines]
    assert "以后 ，" in out and "  " not in out


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "gb18030"])
def test_the_encoding_changes_no_word(command, encoding):
    expected = command("segment", stdin=TEXT)
    assert command("segment", write("a.txt", TEXT.replace("\n", "\r\n"), encoding)) == expected
    assert command("segment", stdin=TEXT.encode(encoding)) == expected


@pytest.mark.parametrize(
    ("line", "whole"),
    [
        ("型号7 2.5升", "2.5"),
        ("共1,234例，占5.6%", "1,234"),
        ("见https://example.org/a?b=1。", "https://example.org/a?b=1"),
        ("好😀👍🏽啊", "👍🏽"),
        ("𠮷野家和𠀀和北京", "北京"),
        ("『한국』云五·四运动", "运动"),
    ],
)
def test_what_breaks_other_segmenters_stays_whole(command, line, whole):
    words = command("segment", stdin=line).out.split()
    assert "".join(words) == line.replace(" ", "")
    assert any(whole in word for word in words) and not any("72" in word for word in words)


def test_full_width_digits_are_cut_alike_and_stay_full_width(command):
    narrow, wide = command("segment", stdin="在2026年建成\n在２０２６年建成").out.splitlines()
    assert wide == narrow.replace("2026", "２０２６")


def test_a_very_long_line_is_segmented_to_its_end(command):
    line = "茶叶生产需要技术" * 7500
    words = command("segment", stdin=line).out.split()
    assert "".join(words) == line and len(words) > 20_000


def test_entries_bind_or_are_named_with_the_reason(command):
    write("words.txt", "\ufeff*ST海润\nIL-6受体 5 n\nNew York大学\n第1\n阿司匹林\n")
    lines = "买入*ST海润股票\n阻断IL-6受体\n第18期\n阿司匹林"
    status, out, err = command("segment", "--words", "words.txt", stdin=lines)
    stock, receptor, issue, drug = (line.split() for line in out.splitlines())
    assert "*ST海润" in stock and "IL-6受体" in receptor and drug == ["阿司匹林"]
    assert any("18" in word for word in issue)
    assert status == 0 and "“New York大学” holds a space" in err


@pytest.mark.parametrize("format", FORMATS)
def test_every_format_holds_the_same_words(command, format):
    expected = [line.split() for line in command("segment", stdin=TEXT).out.splitlines() if line]
    assert command("segment", write("a.txt", TEXT), "--to", format, "-o", "out").status == 0
    assert [sentence.words() for sentence in read_segmented("out").sentences] == expected


def test_json_lines_keep_the_text_and_state_a_confidence(command):
    items = list(map(json.loads, command("segment", "--to", "jsonl", stdin=TEXT).out.splitlines()))
    assert [item["text"] for item in items] == list(filter(None, TEXT.split("\n")))
    assert all(item["status"] == "unconfirmed" and 0.5 <= item["confidence"] <= 1 for item in items)


def test_the_views_are_the_two_segmenters(command):
    sample = Path(main.__file__).parent / "resources" / "sample" / "sample.txt"
    char, word = (command("segment", sample, "--view", view).out for view in ("char", "word"))
    assert char != word and char.replace(" ", "") == word.replace(" ", "")


def test_threads_keep_the_order(command):
    write("large.txt", "".join(f"第{number}批{TEXT}" for number in range(20_000)))
    assert command("segment", "large.txt", "--jobs", 3) == command("segment", "large.txt")


def test_a_folder_gives_a_folder_and_never_reads_its_own_results(command):
    write("in/a.txt", TEXT)
    write("in/a.md", "# 绿茶")
    write("in/deep/b.txt", "")
    write("in/c.png", "no text")
    for _ in range(2):
        status, _, err = command("segment", "in", "-o", "in/out")
        assert status == 0 and "c.png" in err and "b.txt is empty" in err
    results = {file.as_posix() for file in Path("in/out").rglob("*.*")}
    assert results == {"in/out/a.txt", "in/out/a.md.txt", "in/out/deep/b.txt"}
    assert Path("in/out/a.txt").read_text("utf-8") == command("segment", "in/a.txt").out


def test_a_damaged_byte_stops_the_output_unless_told_to_go_on(command):
    Path("a.txt").write_bytes(TEXT.encode() * 9 + b"\xff" + TEXT.encode())
    status, _, err = command("segment", "a.txt", "-o", "out")
    assert status == 1 and "line 37" in err and "--replace-damaged" in err
    assert list(Path().iterdir()) == [Path("a.txt")]
    status, out, err = command("segment", "a.txt", "--replace-damaged")
    assert status == 0 and out.count("\ufffd") == 1 and "line 37" in err


def test_an_ambiguous_encoding_is_settled_by_the_option(command):
    status, out, err = command("segment", stdin="小".encode("gbk"))
    assert (status, out) == (1, "") and "gb18030 “小”" in err and "--encoding" in err
    assert command("segment", "--encoding", "gbk", stdin="小".encode("gbk")).out == "小\n"


def test_a_pipe_is_answered_line_by_line_in_any_locale_and_may_close_early():
    ascii_only = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    with subprocess.Popen([*HANSEAM, "segment"], env=os.environ | ascii_only, **pipes) as process:
        process.stdin.write("我们喝茶。\n".encode())
        process.stdin.flush()
        assert process.stdout.readline().decode().replace(" ", "") == "我们喝茶。\n"
        process.stdout.close()
        process.stdin.write("我们喝茶。\n".encode())
        process.stdin.close()
        assert process.stderr.read() == b""


def test_the_gbk_test_set_is_cut_like_the_utf8_one(command, corpora):
    gbk, utf8 = (command("segment", corpora / f"pku/test-raw{end}.txt") for end in ("-gbk", ""))
    assert gbk == utf8 and gbk.out.count("\n") == 1945
