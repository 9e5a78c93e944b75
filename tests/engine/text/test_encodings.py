import random

import pytest
from hypothesis import given
from hypothesis import strategies as st

from engine.errors import InputError
from engine.text.doubts import AmbiguousInput, DamagedText
from engine.text.encodings import Decoder

SIMPLIFIED = "鲜叶采下以后，先要摊放几个小时。\r\n水分少了，香气才出得来。\n"
TRADITIONAL = "鮮葉採下以後，先要攤放幾個小時。\r\n水分少了，香氣才出得來。\n"


def decoded(data, encoding=None, size=1 << 20, **options):
    chunks = [data[at : at + size] for at in range(0, len(data), size)]
    return "".join(Decoder("notes.txt", encoding, **options).pieces(chunks))


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("医学", "gbk"),
        ("中文分詞", "big5"),
        ("中文分詞", "gbk"),
        ("中文分词", "utf-16-le"),
        ("佢哋嘅茶葉好香，我鍾意飲。", "big5hkscs"),
        ("這罐茶葉賣€20，很貴。", "cp950"),
        ("𠮷野家的茶很好喝", "gb18030"),
        ("𠮷", "utf-8"),
        ("『한국』云", "utf-8"),
        ("un café", "utf-8"),
        ("Müller", "utf-8"),
        ("lǜ chá", "utf-8"),
        ("25°C, 5 μg", "utf-8"),
        ("чай", "utf-8"),
        ("plain\ntext\n", "utf-16-le"),
        ("\ufeff" + SIMPLIFIED, "gb18030"),
        *((SIMPLIFIED, name) for name in ("utf-8-sig", "utf-16", "utf-16-be", "utf-32", "gb2312")),
        *((TRADITIONAL, name) for name in ("utf-8", "big5", "gb18030", "utf-16-le")),
    ],
)
def test_the_plausible_encoding_wins(text, encoding):
    assert decoded(text.encode(encoding)) == text.removeprefix("\ufeff")


@pytest.mark.parametrize("text", ["小", "5楼"])
def test_what_stays_ambiguous_offers_the_choices(text):
    with pytest.raises(AmbiguousInput) as doubt:
        decoded(text.encode("gbk"))
    assert doubt.value.option == "encoding"
    assert ("gb18030", text) in [(each.value, each.sample) for each in doubt.value.choices]
    assert decoded(text.encode("gbk"), "GBK") == text


@pytest.mark.parametrize(
    ("text", "encoding"), [("naïve résumés", "cp1252"), ("これは日本のお茶です。", "cp932")]
)
def test_a_foreign_code_page_is_not_taken_for_chinese(text, encoding):
    with pytest.raises(AmbiguousInput) as doubt:
        decoded(text.encode(encoding))
    assert encoding in [choice.value for choice in doubt.value.choices]


def test_the_encoding_is_found_after_any_amount_of_ascii():
    text = "x = 1\n" * 100_000 + SIMPLIFIED
    assert decoded(text.encode("gbk"), size=4096) == text


@pytest.mark.parametrize("encoding", ["utf-8", "gb18030", "big5"])
@pytest.mark.parametrize("lines_before", [2, 4000])
def test_a_damaged_byte_is_named_by_its_line_and_can_be_passed(encoding, lines_before):
    half = (TRADITIONAL * (lines_before // 2)).encode(encoding)
    data = half + "茶葉".encode(encoding) + b"\xff" + half
    with pytest.raises(DamagedText, match="茶葉") as damage:
        decoded(data, size=1001)
    assert damage.value.line == lines_before + 1

    decoder = Decoder("notes.txt", replace=True)
    text = "".join(decoder.pieces([data]))
    assert text == half.decode(encoding) + "茶葉\ufffd" + half.decode(encoding)
    assert f"line {lines_before + 1}" in str(decoder.notes[0])


def test_a_file_cut_off_inside_a_character_is_damaged():
    with pytest.raises(DamagedText):
        decoded(SIMPLIFIED.encode()[:-2])


@pytest.mark.parametrize("data", [random.Random(1).randbytes(2000), bytes(500), bytes(range(256))])
def test_binary_data_is_not_text(data):
    with pytest.raises(InputError, match="not a text file"):
        decoded(data, replace=True)


@pytest.mark.parametrize("name", ["klingon", "hex", "rot13", "unicode_escape", "a\0"])
def test_only_character_sets_are_encodings(name):
    with pytest.raises(InputError, match="not an encoding"):
        Decoder("notes.txt", name)


def test_utf16_by_name_needs_no_mark():
    assert decoded(SIMPLIFIED.encode("utf-16-be"), "utf-16") == SIMPLIFIED


def test_marks_of_files_joined_end_to_end_are_dropped():
    assert decoded(SIMPLIFIED.encode("utf-8-sig") * 2) == SIMPLIFIED * 2


@given(st.sampled_from(["utf-8-sig", "gb18030", "big5", "utf-16"]), st.integers(1, 40))
def test_the_size_of_the_pieces_changes_nothing(encoding, size):
    assert decoded((TRADITIONAL * 3).encode(encoding), size=size) == TRADITIONAL * 3


def test_published_files_read_without_loss(corpora):
    big5 = (corpora / "raw/hong-kong-news-big5.txt").read_bytes()
    assert decoded(big5) == big5.decode("big5hkscs")
    gbk, utf8 = ((corpora / f"pku/test-raw{end}.txt").read_bytes() for end in ("-gbk", ""))
    assert decoded(gbk) == decoded(utf8)
