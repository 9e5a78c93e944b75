"""What goes into an export, that it is whole or absent, and that its consumers can read it."""

import csv
import errno
import json
import os
from dataclasses import replace
from xml.etree import ElementTree

import conllu
import openpyxl
import pytest

from engine.errors import Cancelled, InputError
from engine.formats import FORMATS, ExportOptions, Record, Tag, export, preview, read_segmented
from engine.progress import Progress
from engine.text.sentence import Sentence

TEI = "{http://www.tei-c.org/ns/1.0}"


def record(words, text=None, **fields):
    return Record(Sentence.from_words(words.split(), text), **fields)


MIXED = [
    record("绿茶 不 发酵", document="甲.txt"),
    record("红茶 发酵", document="甲.txt", confirmed=False, confidence=0.9, flagged=True),
    record("乌龙茶 香", document="乙.docx", confirmed=False, confidence=0.6),
]


@pytest.fixture
def exported(tmp_path):
    def write(records, format):
        export(records, path := tmp_path / f"out{FORMATS[format].suffix}", ExportOptions(format))
        return path

    return write


@pytest.mark.parametrize(
    ("choice", "counts", "lines"),
    [
        ({}, (1, 2, 0), [0, 1, 2]),
        ({"status": "confirmed"}, (1, 0, 2), [0]),
        ({"status": "unconfirmed"}, (0, 2, 1), [1, 2]),
        ({"status": "flagged"}, (0, 1, 2), [1]),
        ({"min_confidence": 0.8}, (1, 1, 1), [0, 1]),
    ],
)
def test_the_report_says_how_many_of_each_kind_went_in(tmp_path, choice, counts, lines):
    report = export(iter(MIXED), tmp_path / "out.txt", ExportOptions(**choice))
    assert (report.confirmed, report.unconfirmed, report.left_out) == counts
    assert read_segmented(report.files[0]).sentences == [MIXED[at].sentence for at in lines]


def test_a_split_is_seeded_exact_and_keeps_the_order(tmp_path):
    records = [record(f"第 {number} 句") for number in range(100)]

    def parts(seed):
        report = export(records, tmp_path / "tea.txt", ExportOptions(split=(8, 1, 1), seed=seed))
        assert [file.name for file in report.files] == [
            f"tea.{part}.txt" for part in ("train", "dev", "test")
        ]
        return [list(map(int, file.read_text("utf-8").split()[1::3])) for file in report.files]

    drawn = parts(1)
    assert list(map(len, drawn)) == [80, 10, 10]
    assert sorted(number for part in drawn for number in part) == list(range(100))
    assert all(part == sorted(part) for part in drawn)
    assert drawn == parts(1) != parts(2)


def test_each_document_gets_a_safe_name_of_its_own(tmp_path):
    names = ["甲.txt", "甲.docx", "../乙", "CON", "", "长" * 300]
    records = [replace(MIXED[0], document=name) for name in names]
    report = export(records, tmp_path / "张三 的语料", ExportOptions("conllu", by_document=True))
    assert sorted(report.files) == sorted((tmp_path / "张三 的语料").iterdir())
    assert [file.stem for file in report.files[:5]] == ["甲", "甲 (2)", "_乙", "_CON", "document"]


def test_an_export_by_document_replaces_an_earlier_one_but_no_source(saved, tmp_path):
    for _ in range(2):
        export(MIXED, tmp_path, ExportOptions(by_document=True))
    source = saved("绿茶不发酵，红茶发酵。", "甲.txt", "gbk")
    with pytest.raises(InputError, match="overwrite the documents"):
        export(MIXED, tmp_path, ExportOptions(by_document=True))
    assert source.read_text("gbk") == "绿茶不发酵，红茶发酵。"


def test_a_semicolon_in_every_row_does_not_become_the_delimiter(exported):
    written = [replace(MIXED[0], document="甲;乙")] * 5
    corpus = read_segmented(exported(written, "csv-words"))
    assert corpus.sentences == [each.sentence for each in written]


def test_a_split_by_document_has_a_folder_for_each_part(tmp_path):
    export(MIXED, tmp_path, ExportOptions(by_document=True, split=(1, 1, 1)))
    assert sorted(file.parent.name for file in tmp_path.glob("*/*")) == ["dev", "test", "train"]


@pytest.mark.parametrize("format", ["spaced", "xlsx"])
def test_an_interrupted_export_leaves_the_old_file(tmp_path, format):
    (path := tmp_path / "out").write_text("old")
    progress = Progress()

    def records():
        yield from MIXED * 100
        progress.cancel()
        yield from MIXED * 100

    with pytest.raises(Cancelled):
        export(records(), path, ExportOptions(format), progress)
    assert (list(tmp_path.iterdir()), path.read_text()) == ([path], "old")


def test_a_full_disk_leaves_none_of_several_files(tmp_path, monkeypatch):
    outcomes = [OSError(errno.ENOSPC, "No space left on device"), None]

    def sync(_):
        if failure := outcomes.pop():
            raise failure

    monkeypatch.setattr(os, "fsync", sync)
    with pytest.raises(InputError, match="disk is full"):
        export(MIXED, tmp_path / "out", ExportOptions(by_document=True))
    assert not outcomes and not list(tmp_path.iterdir())


@pytest.mark.parametrize(
    ("name", "choice", "cause"),
    [
        ("out", {"format": "docx"}, "no format “docx”"),
        ("out", {"status": "done"}, "no status"),
        ("out", {"min_confidence": 80}, "between 0 and 1"),
        ("out", {"split": (0, 0, 0)}, "three shares"),
        ("out", {"split": (1, float("nan"), 0)}, "three shares"),
        ("out", {"status": "unconfirmed", "min_confidence": 1}, "no sentence to export"),
        ("nowhere/out", {}, "folder does not exist"),
        (".", {}, "is a folder"),
        ("tea.hanseam", {}, "is a project"),
    ],
)
def test_a_refused_export_names_the_cause_and_writes_nothing(tmp_path, name, choice, cause):
    (project := tmp_path / "tea.hanseam").touch()
    with pytest.raises(InputError, match=cause):
        export(MIXED, tmp_path / name, ExportOptions(**choice))
    assert list(tmp_path.iterdir()) == [project]


@pytest.mark.parametrize("format", [name for name in FORMATS if "xlsx" not in name])
def test_the_preview_is_how_the_file_begins(exported, format):
    shown = preview(MIXED * 9, ExportOptions(format), lines=5)
    assert exported(MIXED * 9, format).read_text("utf-8-sig").startswith(shown)
    assert 4 <= len(shown.split("\n")) <= 5


def test_tags_stay_only_on_words_that_are_unchanged():
    tags = (Tag(0, 2, "n"), Tag(2, 3, "d"), Tag(3, 5, "v"))
    recut = record("绿茶 不发酵", tags=tags)
    assert preview([recut], ExportOptions("tagged")) == "绿茶/n 不发酵/un"


def test_the_conllu_library_rebuilds_the_text(exported):
    text = "型号7 2.5升#𠮷"
    tagged = record("型号 7 2.5 升 # 𠮷", text, tags=(Tag(0, 2, "NOUN", "NN"), Tag(2, 3, "m")))
    first, second = conllu.parse(exported([tagged, MIXED[1]], "conllu").read_text("utf-8"))
    assert "".join(word["form"] + ("" if word["misc"] else " ") for word in first) == text
    assert (first.metadata["text"], second.metadata["sent_id"]) == (text, "2")
    assert [(word["upos"], word["xpos"]) for word in first[:2]] == [("NOUN", "NN"), ("_", "m")]


def test_tei_is_well_formed_whatever_the_text(exported):
    awkward = record("<b> 茶 & \x01 。", "<b>茶\f&\x01。", document='"甲"\f<')
    root = ElementTree.parse(exported([awkward], "tei")).getroot()
    assert root.find(f"{TEI}teiHeader/{TEI}fileDesc/{TEI}titleStmt") is not None
    assert [word.text for word in root.iter(f"{TEI}w")][:2] == ["<b>", "茶"]
    assert [mark.text for mark in root.iter(f"{TEI}pc")] == ["&", "。"]


def test_vertical_text_escapes_and_glues(exported):
    path = exported([record("甲 <s> &", "甲<s> &")], "vertical")
    assert "\n<s>\n甲\n<g/>\n&lt;s&gt;\n&amp;\n</s>\n" in path.read_text("utf-8")
    assert ElementTree.parse(path).getroot().tag == "doc"


def test_offsets_count_code_points(exported):
    item = json.loads(
        exported([record("𠮷野家 和 𠀀", confidence=0.5)], "jsonl").read_text("utf-8")
    )
    assert item["label"] == [[0, 3, "W"], [3, 4, "W"], [4, 5, "W"]]
    assert (item["status"], item["confidence"]) == ("confirmed", 0.5)


FORMULAS = ["=1+1", "+86", "-5", "@甲", "#N/A", "007"]


@pytest.mark.parametrize(("format", "column"), [("xlsx", 2), ("xlsx-words", 4)])
def test_excel_runs_none_of_the_text(exported, format, column):
    sheet = openpyxl.load_workbook(exported(list(map(record, FORMULAS)), format)).active
    cells = [row[column] for row in sheet.iter_rows(min_row=2)]
    assert [(cell.value, cell.data_type) for cell in cells] == [(text, "s") for text in FORMULAS]


def test_csv_has_a_byte_order_mark_and_no_formulas(exported):
    path = exported(list(map(record, FORMULAS)), "csv")
    assert path.read_bytes().startswith(b"\xef\xbb\xbf")
    with path.open(encoding="utf-8-sig", newline="") as file:
        texts = [row["text"] for row in csv.DictReader(file)]
    assert texts == ["'=1+1", "'+86", "'-5", "'@甲", "#N/A", "007"]


def test_a_line_too_long_for_an_excel_cell_goes_on_in_the_next_row(exported):
    corpus = read_segmented(exported([record("绿茶 香 " * 20_000)], "xlsx"))
    assert [word for each in corpus.sentences for word in each.words()] == ["绿茶", "香"] * 20_000
