"""What a format can hold comes back from it."""

from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from engine.formats import FORMATS, ExportOptions, ReadOptions, Record, Tag, export, read_segmented
from engine.text.sentence import Sentence

TABLES = {"csv", "csv-words", "xlsx", "xlsx-words"}
JSON = {"jsonl", "label-studio"}
PARTIAL = {"kytea", "vaporetto"}
HOLD_SPACING = {"conllu", "tei", "csv", "xlsx"} | JSON | PARTIAL
HOLD_TAGS = set(FORMATS) - {"spaced", "bmes"}
HOLD_STATUS = {"conllu", "tei", "vertical"} | JSON | TABLES
HOLD_NOTES = HOLD_STATUS - {"tei"}

AWKWARD = [*"茶叶𠮷한👍ab1-|?/\\&<>\"'=+@#_[]{},;。“\x01\x7f\ufffe", "_x000C_", "&lt;", "<s>", "/n"]
words = st.lists(st.sampled_from(AWKWARD), min_size=1, max_size=3).map("".join)
spaces = st.sampled_from(["", "", "", "", " ", "  ", "\t", "\u3000", "\f", "\u2028"])
tags = st.sampled_from(["", "n", "NOUN", "-LRB-", "名词"])


@st.composite
def records(draw):
    text, tagged, spelled = draw(spaces), [], []
    for word, pos, after in draw(st.lists(st.tuples(words, tags, spaces), min_size=1, max_size=5)):
        tagged += [Tag(len(text), len(text) + len(word), pos)] if pos else []
        spelled.append(word)
        text += word + after
    return Record(Sentence.from_words(spelled, text), tuple(tagged), draw(words))


@st.composite
def under_review(draw):
    """An unconfirmed sentence, some of whose gaps are decided."""
    sentence = Sentence.from_words(draw(st.lists(words, min_size=2, max_size=5)))
    kept = draw(st.sets(st.sampled_from(range(len(sentence.text))))) - {0, 1}
    decided = bytes(state * (gap in kept) for gap, state in enumerate(sentence.gaps))
    return Record(
        sentence,
        confirmed=False,
        decided=decided if kept else None,
        confidence=draw(st.integers(0, 100)) / 100,
        flagged=draw(st.booleans()),
        note=draw(st.just("") | words),
    )


@pytest.fixture(scope="module")
def through(tmp_path_factory):
    path = tmp_path_factory.mktemp("trips") / "corpus"

    def trip(format, written, *, detect=False):
        export(written, path, ExportOptions(format))
        return read_segmented(path, ReadOptions(format=None if detect else format)).records

    return trip


def tagged_words(record):
    return [(record.sentence.text[start:end], pos) for start, end, pos, _ in record.tagged_spans()]


@pytest.mark.parametrize("format", FORMATS)
@settings(max_examples=30)
@given(written=st.lists(records(), min_size=1, max_size=3))
def test_words_tags_and_spacing_come_back(through, format, written):
    for before, after in zip(written, through(format, written), strict=True):
        assert after.sentence.words() == before.sentence.words()
        assert after.confirmed
        if format in HOLD_SPACING:
            assert after.sentence == before.sentence
        if format in HOLD_TAGS:
            assert tagged_words(after) == tagged_words(before)
        if format in HOLD_STATUS and before.document.isprintable():
            assert after.document == before.document


@pytest.mark.parametrize("format", sorted(HOLD_STATUS | PARTIAL))
@settings(max_examples=20)
@given(before=under_review())
def test_decisions_come_back_apart_from_suggestions(through, format, before):
    [after] = through(format, [before])
    assert (after.confirmed, after.decisions) == (False, before.decisions)
    if format in HOLD_STATUS:
        assert (after.sentence, after.confidence) == (before.sentence, before.confidence)
    if format in HOLD_NOTES and before.note.isprintable():
        assert (after.flagged, after.note) == (before.flagged, before.note)


@pytest.mark.parametrize("format", FORMATS)
@settings(max_examples=15)
@given(awkward=records())
def test_the_format_is_recognised_from_the_content(through, format, awkward):
    plain = Record(Sentence.from_words(["鲜叶", "先", "要", "摊放", "几", "个", "小时", "。"]))
    written = [plain, replace(awkward, tags=()), plain, plain]
    found = through(format, written, detect=True)
    assert [each.sentence.words() for each in found] == [each.sentence.words() for each in written]
