import json
import os
import subprocess
import sys
from itertools import pairwise
from pathlib import Path

import pytest

import hanseam
import main
from engine.errors import InputError

CORPUS = "绿茶 不 发酵 。\n红茶 要 发酵 。\n乌龙茶 很 香 。\n绿茶 很 香 。\n"
SAMPLE = Path(main.__file__).parent / "resources" / "sample" / "sample.txt"


@pytest.fixture(autouse=True)
def files(command):
    contents = {
        "corpus.txt": CORPUS * 5,
        "raw.txt": CORPUS.replace(" ", "") * 20,
        "empty.txt": "",
        "tea.hanseam": "",
    }
    for name, content in contents.items():
        Path(name).write_text(content, "utf-8")
    Path("picture.png").write_bytes(b"\x89PNG\r\n\x1a\n" + bytes(30))


def test_a_trained_model_cuts_as_its_corpus_does(command):
    Path("words.txt").write_text("白茶\n", "utf-8")
    extras = ["--raw", "raw.txt", "--words", "words.txt", "--closed", "--seed", 3]
    for name in ("one.hsmodel", "two.hsmodel"):
        status, out, _ = command("train", "corpus.txt", "-o", name, *extras)
        assert (status, out) == (0, "")
    assert Path("one.hsmodel").read_bytes() == Path("two.hsmodel").read_bytes()
    assert command("segment", "raw.txt", "-m", "one.hsmodel").out == CORPUS * 20
    assert hanseam.load("one.hsmodel").cut("红茶很香。") == ["红茶", "很", "香", "。"]


def test_adapting_changes_how_the_field_is_cut(command):
    assert command("adapt", SAMPLE, "-o", "tea.hsmodel").status == 0
    before, after = (
        command("segment", SAMPLE, *model).out for model in ([], ["-m", "tea.hsmodel"])
    )
    assert before != after and before.replace(" ", "") == after.replace(" ", "")


@pytest.mark.parametrize("vocabulary", ["绿茶\n不\n。\n", "绿茶 不 。\n"])
def test_scores_are_fractions_under_the_promised_keys(command, vocabulary):
    Path("gold").write_text("绿茶 不 发酵 。\n\n绿茶 。\n", "utf-8")
    Path("system").write_text("绿茶  不 发 酵 。\r\n绿茶 。", "gb18030")
    Path("known").write_text(vocabulary, "utf-8")
    assert json.loads(
        command("score", "gold", "system", "--vocabulary", "known", "--json").out
    ) == {
        "precision": pytest.approx(5 / 7),
        "recall": pytest.approx(5 / 6),
        "f1": pytest.approx(10 / 13),
        "oov_rate": pytest.approx(1 / 6),
        "oov_recall": 0,
        "iv_recall": 1,
        "sentence_accuracy": 0.5,
    }
    assert "76.92" in command("score", "gold", "system").out


def test_a_baseline_of_single_characters_can_be_scored(command):
    lines = (" ".join(line.replace(" ", "")) for line in (CORPUS * 5).splitlines())
    Path("system").write_text("\n".join(lines), "utf-8")
    assert json.loads(command("score", "corpus.txt", "system", "--json").out)["recall"] == 10 / 16


def test_score_names_the_first_line_that_differs(command):
    Path("gold").write_text("\n\n" + CORPUS, "utf-8")
    Path("system").write_text("\n\n" + CORPUS.replace("红", "黑"), "utf-8")
    status, _, err = command("score", "gold", "system")
    assert status == 1 and "line 4" in err


def test_a_chain_of_conversions_keeps_words_and_tags(command):
    Path("tagged").write_text(tagged := "绿茶/n 不/d 发酵/v 。/w\n1/2/m 杯/q\n", "utf-8")
    chain = ["tagged", "conllu", "jsonl", "xlsx", "tei", "label-studio", "vertical", "kytea"]
    for source, target in pairwise(chain):
        assert command("convert", source, "--to", target, "-o", target) == (0, "", "")
    assert command("convert", "kytea", "--to", "tagged").out == tagged


def test_undecided_gaps_are_filled_openly_and_stay_undecided_where_they_can(command):
    Path("partial").write_text(partial := "我-们|喝 绿-茶\n很|香\n", "utf-8")
    status, out, err = command("convert", "partial", "--to", "spaced")
    assert status == 0 and out.startswith("我们 喝") and "undecided" in err
    assert command("convert", "partial", "--to", "spaced", "--status", "confirmed").out == "很 香\n"
    command("convert", "partial", "--to", "jsonl", "-o", "filled")
    assert command("convert", "filled", "--to", "kytea").out == partial


def test_a_corpus_becomes_a_split_or_a_word_list(command):
    command("convert", "corpus.txt", "--to", "spaced", "-o", "tea.txt", "--split", "80,10,10")
    parts = (Path(f"tea.{part}.txt").read_text("utf-8") for part in ("train", "dev", "test"))
    assert [part.count("\n") for part in parts] == [16, 2, 2]
    assert command("convert", "corpus.txt", "--to", "jieba").out.startswith("。 20\n绿茶 10\n")


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("segment nothing.txt", "nothing.txt does not exist"),
        ("segment picture.png", "is a picture"),
        ("segment raw.txt -m nothing", "could not be read"),
        ("segment raw.txt -m raw.txt", "model"),
        ("segment raw.txt --to docx", "Choose one of: spaced"),
        ("segment raw.txt --encoding elvish", "not an encoding"),
        ("segment raw.txt --jobs 0", "--jobs"),
        ("segment raw.txt --view both", "--view"),
        ("segment raw.txt -o raw.txt", "also an input"),
        ("segment raw.txt -o .", "would overwrite"),
        ("segment raw.txt -o tea.hanseam", "is a project"),
        ("segment raw.txt --words empty.txt", "holds no words"),
        ("train empty.txt -o out", "is empty"),
        ("train raw.txt -o out", "not segmented"),
        ("train corpus.txt -o nowhere/out", "folder does not exist"),
        ("train corpus.txt -o out --recipe magic", "no recipe “magic”"),
        ("train corpus.txt -o out --recipe cotrain", "needs raw text"),
        ("train corpus.txt", "--output"),
        ("adapt empty.txt -o out", "is empty"),
        ("score corpus.txt raw.txt", "not segmented"),
        ("convert corpus.txt --to bmes --from conllu", "Line 1"),
        ("convert corpus.txt --to bmes --split 8,1,1", "-o"),
        ("convert corpus.txt --to bmes --split most -o out", "three shares"),
        ("convert corpus.txt --to tagged --by-document -o .", "would overwrite"),
        ("segmnet", "No such command"),
        ("nothing.hanseam", "does not exist"),
    ],
)
def test_a_mistake_is_named_and_changes_nothing(command, arguments, cause):
    before = {file: file.read_bytes() for file in Path().iterdir()}
    status, out, err = command(*arguments.split())
    assert status != 0 and out == "" and cause in err
    assert {file: file.read_bytes() for file in Path().iterdir()} == before


@pytest.mark.skipif(sys.platform == "win32", reason="needs /dev/stdin and locales")
def test_a_pipe_is_read_once_and_chinese_names_are_written_in_any_locale():
    def convert(*arguments):
        ascii_only = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
        command = [sys.executable, main.__file__, "convert", *arguments]
        return subprocess.check_output(command, input=CORPUS.encode(), env=os.environ | ascii_only)

    assert convert("/dev/stdin", "--to", "jieba").decode().startswith("。 4\n绿茶 2\n")
    Path("corpus.txt").rename("语料.txt")
    convert("语料.txt", "--to", "csv", "--by-document", "-o", "结果")
    assert Path("结果/语料.csv").exists()


def test_without_a_command_the_window_opens(command):
    assert command().out == "window None\n"
    assert command("tea.hanseam").out == "window tea.hanseam\n"


def test_without_a_display_the_window_says_so(monkeypatch):
    monkeypatch.setattr("sys.platform", "linux")
    for name in ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"):
        monkeypatch.delenv(name, raising=False)
    with pytest.raises(InputError, match="no display"):
        main.open_window(None)
