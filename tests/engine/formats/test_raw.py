"""Documents as people have them."""

import gzip
import io
import textwrap

import docx
import pytest
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls

from engine.errors import Cancelled, InputError
from engine.formats import AmbiguousInput, ReadOptions, files_in, limits, raw_from_text, read_raw
from engine.formats.source import Source
from engine.progress import Progress
from tests.engine.formats.documents import archive, pdf, workbook

FIRST, SECOND = "鲜叶采下以后，先要摊放。", "水分少了，香气才出得来。"
PARAGRAPH = "鲜叶采下以后先要摊放几个小时，等到水分少了再下锅杀青，火候全凭手上的感觉。" * 3


def test_plain_text_is_kept_exactly(saved):
    text = "　　甲  乙　丙\r\n\r\n# 『한국』云\f五·四\n"
    assert read_raw(saved(text)).text == text


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("a.csv", f"id,text\n1,{FIRST}\n2,{SECOND}\n"),
        ("a.csv", f"茶叶笔记;;\n\n序号;记录;类别\n1;{FIRST};绿茶\n;;\n2;{SECOND};绿茶\n"),
        ("a.csv", f"茶叶笔记\n整理于春季\n序号,记录\n1,{FIRST}\n2,{SECOND}\n"),
        ("a.csv", f"sep=;\n类别;记录\n绿茶;{FIRST}\n红茶;{SECOND}\n"),
        ("a.csv", f'茶叶笔记\n\n正文\n"{FIRST}"\n{SECOND}\n'),
        ("a.csv", f"记录\n{FIRST}\n{SECOND}"),
        ("a.csv", f"{FIRST}\n{SECOND}\n"),
        ("a.csv", f"1,{FIRST}\n2,{SECOND}\n"),
        ("a.csv", f'id,note\r\n1,"{FIRST}\r\n{SECOND}"\r\n'),
        ("a.tsv", f"id\tnote\n1\t{FIRST}\n2\t{SECOND}\n"),
        ("a.jsonl", f'{{"id": "a", "text": "{FIRST}"}}\n\n{{"text": "{SECOND}", "n": 2}}'),
        ("a.json", f'[{{"data": {{"post": "{FIRST}"}}}},\n {{"data": {{"post": "{SECOND}"}}}}]'),
        ("a.md", f"# {FIRST}\n> **水分少了，**[香气](https://example.org)才`出得来`。\n"),
        (
            "a.html",
            "<html><head><title>题</title><style>p{}</style></head><body><script>var 茶</script>"
            "<p>鲜叶采下\n  以后，<b>先要</b><ruby>摊<rt>tān</rt></ruby>放&#x3002;<!-- 注 -->"
            f"<div>{SECOND}<p hidden>藏</div>",
        ),
        ("a.txt", f"<!DOCTYPE html><meta charset=latin1>{FIRST}<br>{SECOND}"),
    ],
    ids=lambda value: repr(value[:12]),
)
@pytest.mark.parametrize("encoding", ["utf-8-sig", "gbk"])
def test_only_the_text_of_a_document_is_read(saved, name, content, encoding):
    assert read_raw(saved(content, name, encoding)).lines() == [FIRST, SECOND]


def test_commas_and_quotes_in_a_single_column_are_text(saved):
    lines = ["鲜叶采下,先要摊放。", '"好"他说。', SECOND, FIRST]
    assert read_raw(saved("\n".join(["text", *lines]), "a.csv")).lines() == lines


def test_markdown_lines_keep_their_numbers(saved):
    markup = (
        "---\ntitle: 茶\n---\n\n- 甲\n- 乙\n\n|丙|丁|\n|-|-|\n|戊|己|\n\n```\n庚\n```\n![图](a.png)"
    )
    assert read_raw(saved(markup, "a.md")).lines() == (
        [""] * 4 + ["甲", "乙", "", "丙\t丁", "", "戊\t己", "", "", "庚", "", ""]
    )


def test_a_page_is_believed_where_detection_fails(saved):
    page = saved('<meta charset="shift_jis"><p>これは日本のお茶です。', "a.html", "cp932")
    assert read_raw(page).lines() == ["これは日本のお茶です。"]


def test_word_text_includes_tables_and_insertions_but_no_deletions(tmp_path):
    document = docx.Document()
    paragraph = document.add_paragraph("鲜叶")
    for change in (
        f"<w:ins {nsdecls('w')}><w:r><w:t>采下</w:t></w:r></w:ins>",
        f"<w:del {nsdecls('w')}><w:r><w:delText>摘下</w:delText><w:tab/></w:r></w:del>",
    ):
        paragraph._p.append(parse_xml(change))
    document.add_table(1, 1).cell(0, 0).text = FIRST
    document.add_paragraph(f"甲\t乙\n{SECOND}")
    document.save(tmp_path / "misnamed.doc")
    assert read_raw(tmp_path / "misnamed.doc").lines() == ["鲜叶采下", FIRST, "甲\t乙", SECOND]


def test_a_workbook_is_read_below_its_title_and_across_sheets(saved):
    first = [["茶叶笔记"], [], [None, "序号", "记录"], [None, 1, FIRST], []]
    document = read_raw(saved(workbook(first, [["序号", "记录"], [2, SECOND]]), "a.xlsx"))
    assert (document.lines(), document.column) == ([FIRST, SECOND], "记录")
    assert document.columns == ("序号", "记录") and "“茶叶笔记”" in str(document.notes[0])


@pytest.mark.parametrize("column", ["答", "b", "2"])
def test_between_two_columns_of_text_the_user_chooses(saved, column):
    path = saved(f"问,答\n{FIRST},{SECOND}\n", "a.csv")
    with pytest.raises(AmbiguousInput) as doubt:
        read_raw(path)
    assert [choice.value for choice in doubt.value.choices] == ["问", "答"]
    assert read_raw(path, ReadOptions(column=column)).lines() == [SECOND]
    with pytest.raises(AmbiguousInput, match="no column “注”"):
        read_raw(path, ReadOptions(column="注"))


def test_a_pdf_is_read_and_its_pages_without_text_are_named(saved):
    document = read_raw(
        saved(pdf([FIRST], [], ["\u2f54分少了，香气才出得来。"], password=""), "a.pdf")
    )
    assert document.lines() == [FIRST, SECOND]
    assert "page 2" in str(document.notes[0])


def test_wrapped_paragraphs_are_noticed_and_rejoined_on_request(saved):
    lines = ["第一章 杀青", *textwrap.wrap(PARAGRAPH, 23), *textwrap.wrap(PARAGRAPH, 23)]
    for path in (saved("\r\n".join(lines)), saved(pdf(lines[:4], lines[4:]), "a.pdf")):
        document = read_raw(path)
        assert document.hard_wrapped and document.lines() == lines
        joined = read_raw(path, ReadOptions(rejoin=True))
        assert joined.lines() == ["第一章 杀青", PARAGRAPH, PARAGRAPH]


def test_lines_wrapped_by_count_are_rejoined_however_narrow():
    text = PARAGRAPH + "2026-2027年的3.5-4.5吨鲜叶和2028-2029年的5.5-6.5吨鲜叶都要杀青。"
    wrapped = "\n".join(text[at : at + 18] for at in range(0, len(text), 18))
    assert len(raw_from_text("clipboard", wrapped, ReadOptions(rejoin=True)).lines()) == 1


def test_rejoining_makes_no_new_number_or_english_word():
    text = "这一批茶叶所用的机器是型号7\n2.5升的那一种机器也叫作tea\nroller。"
    joined = raw_from_text("clipboard", text, ReadOptions(rejoin=True))
    assert joined.lines() == ["这一批茶叶所用的机器是型号7 2.5升的那一种机器也叫作tea roller。"]


@pytest.mark.parametrize("lines", [[FIRST, SECOND] * 5, ["春山新雨后采茶"] * 8, [PARAGRAPH] * 3])
def test_sentences_verses_and_paragraphs_are_not_taken_for_wrapped(lines):
    assert not raw_from_text("clipboard", "\n".join(lines)).hard_wrapped


def test_the_same_text_has_the_same_fingerprint(saved):
    one = read_raw(saved(f"{FIRST}\n{SECOND}"))
    assert one.fingerprint == read_raw(saved(f"{FIRST}\r\n{SECOND}\r\n", "b", "gbk")).fingerprint
    assert one.fingerprint != raw_from_text("clipboard", FIRST).fingerprint


def test_a_folder_gives_its_documents_in_reading_order(saved, tmp_path):
    names = ["张三 的语料/第2章.txt", "张三 的语料/第10章.MD", "张三 的语料/附/表.csv"]
    for name in [*names, "图.png", ".hidden.txt", "~$锁.docx", ".git/config"]:
        saved(FIRST, name)
    listing = files_in([tmp_path])
    assert listing.files == tuple(tmp_path / name for name in names)
    assert listing.skipped == (tmp_path / "图.png",)


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("a.txt", b"", "is empty"),
        ("a.docx", b"", "is empty"),
        ("a.csv", b",,\n,,\n", "is empty"),
        ("a.txt", b"\x89PNG\r\n\x1a\n" + bytes(20), "is a picture"),
        ("a.doc", b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", "Save it as docx"),
        ("a.hanseam", b"SQLite format 3\0", "is a project"),
        ("a.zip", archive({"a": "茶"}), "is an archive"),
        ("a.docx", archive({"word/document.xml": "<a>"}), "is damaged"),
        ("a.docx", archive({"word/document.xml": "<a>" * 999}), "nested deeper"),
        ("a.docx", FIRST.encode(), "choose the format txt"),
        ("a.xlsx", workbook([[FIRST]])[:-30], "is damaged"),
        ("a.gz", gzip.compress(FIRST.encode())[:-9], "cannot be read"),
        ("a.pdf", pdf([]), "no text in it"),
        ("a.pdf", pdf([FIRST], password="tea"), "password"),
        ("a.pdf", b"%PDF-1.4 and no more", "is damaged"),
        ("a.csv", f'id,text\n1,"{FIRST}\n2,{SECOND}\n'.encode(), "line 2 .* quotation mark"),
        ("a.jsonl", b'{"text": "a"}\n{"text": \n', "Line 2 .* not valid JSON"),
        ("a.jsonl", b"[" * 100_000, "nested deeper"),
        ("a.html", b"<div>" * 5000 + FIRST.encode(), "nested deeper"),
        ("a.md", b">" * 5000 + FIRST.encode(), "nested deeper"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_what_is_no_document_is_named(saved, name, content, cause):
    with pytest.raises(InputError, match=cause):
        read_raw(saved(content, name))


def test_missing_files_and_folders_without_documents_are_named(tmp_path):
    with pytest.raises(InputError, match="does not exist"):
        read_raw(tmp_path / "nothing.txt")
    with pytest.raises(InputError, match="holds no documents"):
        files_in([tmp_path])


def test_sizes_past_the_limits_are_refused(saved, monkeypatch):
    with (path := saved(FIRST)).open("r+b") as sparse:
        sparse.truncate(limits.FILE_SIZE + 1)
    with pytest.raises(InputError, match="larger than 500 MB"):
        read_raw(path)
    monkeypatch.setattr(limits, "UNPACKED_SIZE", limits.MEGABYTE)
    filler = b" " * 2 * limits.MEGABYTE
    for packed in (archive({"word/document.xml": filler}), gzip.compress(filler)):
        with pytest.raises(InputError, match="unpacks to more"):
            read_raw(saved(packed))


def test_reading_can_be_cancelled(saved):
    (progress := Progress()).cancel()
    with pytest.raises(Cancelled):
        read_raw(saved(FIRST), progress=progress)


@pytest.mark.parametrize("size", [1, 2, 7, 1000])
def test_streamed_lines_do_not_depend_on_how_the_bytes_arrive(size):
    class Trickle(io.BytesIO):
        def read1(self, _):
            return self.read(size)

    stream = Trickle(f"{FIRST}\r\n\r\n{SECOND}\r甲\n乙".encode())
    batches = Source(stream, "pipe", ReadOptions()).batches()
    assert [line for batch in batches for line in batch] == [FIRST, "", SECOND, "甲", "乙"]
