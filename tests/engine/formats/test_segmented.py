"""Segmented files as other tools write them."""

import gzip
import json

import pytest

from engine.errors import InputError
from engine.formats import (
    AmbiguousInput,
    ExportOptions,
    ReadOptions,
    export,
    read_segmented,
    segmented_format,
)
from engine.text.sentence import JOINED, SPLIT, UNDECIDED

WORDS = [["绿茶", "不", "发酵"], ["乌龙茶", "香"]]


def row(number, form, upos="_", xpos="_", misc="SpaceAfter=No"):
    return f"{number}\t{form}\t_\t{upos}\t{xpos}\t_\t_\t_\t_\t{misc}\n"


def column(*sentences):
    return "\r\n".join(
        "".join(f"{char} {tag}\r\n" for char, tag in zip("".join(words), tags.split(), strict=True))
        for words, tags in zip(WORDS, sentences, strict=True)
    )


def task(text, spans, kind="annotations"):
    values = [
        dict(zip(("start", "end", "text"), span, strict=True), labels=["W"]) for span in spans
    ]
    return {"data": {"text": text}, kind: [{"result": [{"value": each} for each in values]}]}


def words_in(path):
    return [sentence.words() for sentence in read_segmented(path).sentences]


@pytest.mark.parametrize(
    ("format", "content"),
    [
        ("spaced", "\ufeff绿茶  不\t发酵\u3000\r\n\r\n乌龙茶 香  "),
        ("tagged", "19980101-01-001-002/m  [绿茶/n 不/d]nt 发酵/v\n[乌龙茶/n 香/a]/nt\n"),
        ("tagged", "[[绿茶/n 不/d]/nz 发酵/v]/nt\n乌龙茶/NN 香/VA\n"),
        ("bmes", column("B E S B E", "B M E S")),
        ("bmes", column("B I B B I", "B I I B")),
        ("bmes", column("b e s b e", "b i e s")),
        ("bmes", column("B E S B E", "B B2 E S")),
        ("bmes", column("B1 E S B1 E", "B1 B2 E S")),
        ("bmes", column("B-n E-n S-d B-v E-v", "B-CWS M-CWS E-CWS S-CWS")),
        ("kytea", "绿-茶/n|不/d&v/bu|发-酵\n乌-龙-茶|香\n"),
        (
            "conllu",
            "# text = 绿茶不发酵\n"
            + "".join(
                row(*each) for each in [(1, "绿茶"), ("2-3", "不发酵"), (2, "不"), (3, "发酵")]
            )
            + "\n"
            + "".join(row(*each) for each in [(1, "乌龙茶"), ("1.1", "很"), (2, "香")]),
        ),
        (
            "jsonl",
            '{"id":1,"text":"绿茶不发酵","label":[[3,5,"W"],[0,2,"W"],[2,3,"W"]]}\n\n'
            '{"text":"乌龙茶香","entities":[{"start_offset":0,"end_offset":3,"label":"n"}]}\n',
        ),
        (
            "tei",
            '<?xml version="1.0" encoding="UTF-8"?>\n<TEI><text><p>\n  <s>\n    <w>绿茶</w>\n'
            "    <phr><w>不</w><w>发酵</w></phr>\n  </s></p>"
            "<p><w>乌龙茶</w><w>香</w></p></text></TEI>",
        ),
        ("vertical", "<text id='a'>\n<s>\n绿茶\tn\n不\td\n发酵\tv\n</s>\n<s>\n乌龙茶\n香\n</s>"),
        ("csv", "text, words\n绿茶不发酵, 绿茶 不 发酵\n乌龙茶香, 乌龙茶 香\n"),
        (
            "jsonl",
            '{"text":"绿茶不发酵","label":[[2.0,3.0],[0,2],[3,5]]}{"text":"乌龙茶香",'
            '"label":[[0,3]]}',
        ),
        ("csv", "茶叶语料;\n\ntext;words\n绿茶不发酵;绿茶 不 发酵\n;\n乌龙茶香;乌龙茶 香\n"),
    ],
)
@pytest.mark.parametrize("encoding", ["utf-8", "gb18030", "utf-16"])
def test_each_dialect_is_recognised_and_read(saved, format, content, encoding):
    path = saved(content, encoding=encoding)
    assert segmented_format(path) == format
    assert words_in(path) == WORDS


def test_any_table_with_a_column_of_spaced_words_is_a_corpus(saved):
    assert words_in(saved("id,分词\n1,绿茶 不 发酵\n2,乌龙茶 香\n", "a.csv")) == WORDS
    assert segmented_format(saved("id,记录\n1,鲜叶采下以后，先要摊放。 好\n", "a.csv")) is None


def test_a_byte_order_mark_inside_a_word_does_not_split_it(saved):
    assert words_in(saved("绿\tB\n\ufeff\tM\n茶\tE\n香\tS\n")) == [["绿茶", "香"]]


def test_a_line_that_begins_with_thousands_of_spaces_is_read(saved):
    assert words_in(saved("绿茶 不 发酵\n" + "\u3000" * 9000 + "乌龙茶 香")) == WORDS


@pytest.mark.parametrize(
    "text",
    [
        "型号7 2.5升\n甲  乙　丙\n",
        "见https://example.org/a",
        "剂量5mg/kg",
        "Green tea is not fermented.",
        "第一章 总则\n第二章 茶园\n第三章 采摘\n鲜叶采下，先摊放。\n",
    ],
)
def test_raw_text_with_a_few_spaces_or_slashes_is_not_taken_for_segmented(saved, text):
    assert segmented_format(saved(text)) is None


def test_a_long_run_of_spaces_in_tei_is_read(saved):
    spaces = " " * 200_000
    assert words_in(saved(f"<TEI><s><w>绿茶</w>{spaces}<w>香</w></s></TEI>")) == [["绿茶", "香"]]


def test_sentence_numbers_may_be_padded_or_full_width(saved):
    table = "sentence,word\n1,绿茶\n１,不\n1\x1c,发酵\n2,乌龙茶\n 2,香\n"
    assert words_in(saved(table, "a.csv")) == WORDS


def test_a_packed_corpus_is_read(saved):
    assert words_in(saved(gzip.compress("绿茶 不 发酵\n乌龙茶 香".encode()), "tea.gz")) == WORDS


def test_the_tag_follows_the_last_slash_and_brackets_can_be_words(saved):
    [record] = read_segmented(saved("[/w 1/2/m //w 杯/q ]/w")).records
    assert record.sentence.words() == ["[", "1/2", "/", "杯", "]"]
    assert [tag.pos for tag in record.tags] == ["w", "m", "w", "q", "w"]


@pytest.mark.parametrize(("format", "line"), [("kytea", "A-\\--B|茶"), ("vaporetto", "A---B|茶")])
def test_a_mark_in_the_text_tells_the_partial_dialects_apart(saved, tmp_path, format, line):
    corpus = read_segmented(saved(line))
    assert (corpus.format, corpus.sentences[0].words()) == (format, ["A-B", "茶"])
    export(corpus.records, tmp_path / "out", ExportOptions(format))
    assert (tmp_path / "out").read_text("utf-8") == line + "\n"


def test_undecided_gaps_stay_undecided(saved):
    [record] = read_segmented(saved("绿-茶|不 发?酵")).records
    assert list(record.decisions.gaps[1:]) == [JOINED, SPLIT, UNDECIDED, UNDECIDED]
    assert not record.confirmed


def test_wholly_undecided_text_and_one_character_words_cannot_be_told_apart(saved):
    path = saved("鲜 叶 采 下 以 后 先 要 摊 放 几 个 小 时\n" * 3)
    with pytest.raises(AmbiguousInput) as doubt:
        read_segmented(path)
    assert (doubt.value.option, len(doubt.value.choices)) == ("format", 2)
    assert len(read_segmented(path, ReadOptions(format="spaced")).sentences[0].words()) == 14


def test_one_decision_after_many_undecided_lines_is_found(saved):
    assert read_segmented(saved("绿 茶 不 发 酵\n" * 1000 + "绿-茶|香\n")).format == "kytea"


@pytest.mark.parametrize("spans", [[(0, 3), (3, 4), (4, 5)], [(0, 4), (4, 5), (5, 7)]])
def test_label_studio_offsets_may_count_code_points_or_utf16_units(saved, spans):
    words = ["𠮷野家", "和", "𠀀"]
    quoted = [(*span, word) for span, word in zip(spans, words, strict=True)]
    assert words_in(saved(json.dumps([task("".join(words), quoted)], indent=1))) == [words]


def test_label_studio_predictions_are_nobodys_decisions(saved):
    tasks = [task("绿茶香", [(0, 2, "绿茶"), (2, 3, "香")], "predictions")]
    [record] = read_segmented(saved(json.dumps(tasks))).records
    assert record.sentence.words() == ["绿茶", "香"]
    assert not record.confirmed and not any(record.decisions.gaps)


def test_a_task_of_several_lines_is_several_sentences(saved):
    item = {"text": "绿茶\n很香", "label": [[0, 2, "n"], [3, 4, "d"], [4, 5, "a"]]}
    records = read_segmented(saved(json.dumps(item))).records
    assert [[tag.pos for tag in record.tags] for record in records] == [["n"], ["d", "a"]]
    assert records[1].sentence.words() == ["很", "香"]


def test_spaces_between_all_words_are_not_part_of_the_text(saved):
    rows = (
        row(at, word, misc="_")
        for at, word in enumerate(["鲜叶", "先", "要", "摊放", "几", "小时"], 1)
    )
    assert read_segmented(saved("".join(rows))).sentences[0].text == "鲜叶先要摊放几小时"


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("", "is empty"),
        (" \n\n", "is empty"),
        ("鲜叶采下以后，先要摊放。\n水分少了，香气才出得来。\n", "not segmented"),
        ("第一章 总则\n第一条 为了保护茶园，改善环境，制定本办法。\n", "not segmented"),
        ('{"text": "绿茶不发酵"}\n', "not segmented"),
        ("绿茶/n 不/d 发酵/v\n乌龙茶/n 很/d 香\n", "Line 2 .*“香”"),
        ("绿 B\n茶 E\n不 O\n", "Line 3"),
        ("绿-茶|香\n绿-茶|香\n绿茶香\n", "Line 3"),
        ("# text = 绿茶\n" + row(1, "绿茶") + "2\t香\n", "Line 3"),
        ('{"text":"绿茶","label":[[0,2,"W"]]}\n{"text":"绿茶","label":[[0,3,"W"]]}', "Line 2"),
        ('{"text":"绿茶香","label":[[0,2,"W"],[1,3,"W"]]}', "Line 1"),
        ('{"text":"绿\\ud83d","label":[[0,2,"W"]]}', "Line 1"),
        (json.dumps([task("绿茶香", [(0, 2, "红茶")])]), "Line 1"),
        (json.dumps([task("绿茶香", [(0, 2, "绿茶")])])[:-1], "Line 1"),
        (json.dumps([task({"a": 1}, [(0, 2, "绿茶")])]), "Line 1"),
        ("今天上山采茶 明天下山卖茶 后天在家喝茶\n" * 4, "not segmented"),
        ("<TEI>\n<s><w>绿茶</s></TEI>", "Line 2"),
        ("text,words\n绿茶香,红茶 香\n", "Line 2"),
        ('{"text":' + "[" * 100_000, "nested deeper"),
        ("<TEI>" + "<div>" * 1000, "nested deeper"),
    ],
    ids=lambda value: repr(value[:20]),
)
def test_what_cannot_be_read_is_named(saved, content, cause):
    with pytest.raises(InputError, match=cause):
        read_segmented(saved(content))


def test_an_xml_file_cannot_pull_in_another_file(saved):
    other = saved("别的文件", "other.txt")
    doctype = f'<!DOCTYPE TEI [<!ENTITY x SYSTEM "{other.as_uri()}">]>'
    with pytest.raises(InputError, match="Line 1"):
        read_segmented(saved(f"{doctype}<TEI><s><w>&x;</w></s></TEI>"))


def test_the_treebank_gives_its_published_words_and_keeps_its_tags(corpora, tmp_path):
    corpus = read_segmented(corpora / "ud-simplified/test.conllu")
    export(corpus.records, tmp_path / "test.txt")
    assert (tmp_path / "test.txt").read_bytes() == (corpora / "ud-simplified/test.txt").read_bytes()
    export(corpus.records, tmp_path / "again", ExportOptions("conllu"))
    again = read_segmented(tmp_path / "again")
    assert [each.tags for each in again.records] == [each.tags for each in corpus.records]
    assert again.sentences == corpus.sentences
