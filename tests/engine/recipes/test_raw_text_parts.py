"""The papers' ways to use raw text, each on its own."""

import math
from dataclasses import replace

import numpy as np
import pytest

from engine.features import dictionary
from engine.features.spans import Spans
from engine.features.templates import BASIC
from engine.learners.online import Online
from engine.progress import Progress
from engine.recipes import two_corpora
from engine.recipes.bootstrapping import bootstrap
from engine.recipes.confidence import posterior, sureness, utility, weakest_link
from engine.recipes.pools import folded_in, held_out, joined, labelled_by, raw_sentences, selected
from engine.recipes.rank_difference import RankDifference, word_model_splits
from engine.recipes.refinement import new_words, refined
from engine.recipes.supervised import Features, trained_tagger
from engine.segmenters.word_model import WordModel
from engine.text.sentence import SPLIT, Sentence
from engine.text.units import Units
from tests.engine.recipes.small_material import CORPUS, OTHER_RAW, RAW, trained

QUIET = Progress()
UNITS = Units.of_sentences(CORPUS)


def segmented(*lines):
    return Units.of_sentences([Sentence.from_words(line.split()) for line in lines])


def spelt(units, spaced=True):
    """Each sentence as text; a run of letters or digits is a question mark."""
    signs = [chr(code) if code < 0x110000 else "?" for code in units.codes.tolist()]
    marked = [
        " " * int(spaced and gap == SPLIT) + s for s, gap in zip(signs, units.gaps, strict=True)
    ]
    return ["".join(marked[start:end]).strip() for start, end in units.bounds]


def test_picking_and_joining_sentences_gives_what_reading_them_afresh_gives():
    first, second = segmented("甲 乙", "", "丙丁 GPS"), segmented("戊")
    made = joined(selected(first, np.array([2, 0])), selected(first, np.arange(0)), second)
    wanted = segmented("丙丁 GPS", "甲 乙", "戊")
    for name in set(Units._fields) - {"starts"}:
        assert np.array_equal(getattr(made, name), getattr(wanted, name)), name


def test_raw_lines_are_taken_once_and_cut_into_sentences():
    assert spelt(raw_sentences(["甲。乙！", "丙", "甲。乙！"], 0, 100)) == ["甲。", "乙!", "丙"]


def test_held_out_sentences_are_never_trained_on():
    taught, judged = held_out(UNITS, 0)
    assert sorted([*taught, *judged]) == list(range(len(CORPUS)))
    assert 5 <= len(judged) <= 7


def test_fold_in_adds_the_raw_text_as_the_tagger_cuts_it():
    data = folded_in(
        segmented("甲 乙"), Units.of_lines(["我们修剪果树"]), trained("basic").tagger, QUIET
    )
    assert spelt(data) == ["甲 乙", "我们 修剪 果树"]


def test_confidences_of_a_tiny_word_model():
    model, cut = WordModel.empty().counted(segmented("甲乙 丙")), segmented("甲乙 丙", "丁 戊")
    certain = np.ones(len(cut.codes), np.float32)
    # Each of three bigrams was seen once: (1 - 0.75) + 0.75 / 3.
    known = utility(model, cut, certain)
    assert known[0] == pytest.approx(3 * math.log(0.5) / 3)
    assert known[1] < known[0]
    assert utility(replace(model, penalty=3.0), cut, certain) == pytest.approx(known - [2, 3])
    assert weakest_link(model, cut, certain)[0] == pytest.approx(3 * math.log(0.5))
    assert posterior(model, cut, certain).tolist() == [0, 0]
    assert sureness(cut, certain * 0.2) == pytest.approx([math.log(0.8)] * 2)


def test_rank_difference_trades_each_sentence_once_as_the_other_segmenter_cut_it():
    raw, cotraining = Units.of_lines(RAW), RankDifference(rounds=1, share=0.25)
    before, after = cotraining.trained(UNITS, 0, QUIET), cotraining.run(UNITS, raw, 0, QUIET)
    by_words = raw.decided(word_model_splits(before.word_model, raw, QUIET) > 0.5)
    assert len(after.for_tagger.bounds) == len(RAW) / 4
    assert set(spelt(after.for_tagger)) <= set(spelt(by_words))
    assert set(spelt(after.for_word_model)) <= set(spelt(labelled_by(before.tagger, raw, QUIET)))
    several = RankDifference(rounds=7).run(UNITS, raw, 0, QUIET)
    assert sorted(spelt(several.combined(), False)) == sorted(spelt(raw, False))


def test_the_tagger_is_given_the_sentences_that_the_word_model_trusts_most():
    def trusting_watering(_, cut, __):
        return np.array(["浇水" in line for line in spelt(cut)], np.float64)

    cotraining = RankDifference(rounds=1, share=0.1, confidence=trusting_watering)
    given = spelt(cotraining.run(UNITS, Units.of_lines(RAW), 0, QUIET).for_tagger)
    assert given
    assert all("浇水" in line for line in given)


def test_two_taggers_relabel_each_others_text_until_the_score_stops_rising(monkeypatch):
    taggers, labelling, best_tags = [trained("basic").tagger], [], two_corpora.best_tags
    texts, scores = [Units.of_lines(RAW), Units.of_lines(OTHER_RAW)], iter([0.5, 0.7, 0.6, 0.9])

    def train(features, progress):
        taggers.append(trained_tagger(features, UNITS, Online(passes=1), 0, progress))
        return taggers[-1]

    def watched(tagger, text, progress):
        labelling.append((taggers.index(tagger), "ab"[text is texts[1]]))
        return best_tags(tagger, text, progress)

    monkeypatch.setattr(two_corpora, "best_tags", watched)
    cotraining = two_corpora.TwoCorpora(train, lambda _: next(scores), most_rounds=9)
    outcome = cotraining.run(taggers[0], Features(BASIC), texts, QUIET)
    # Taggers 1 and 3 have the features of text a; 2 and 4 those of text b.
    assert labelling == [(0, "a"), (0, "b"), (2, "a"), (1, "b"), (4, "a")]
    assert outcome.scores == (0.5, 0.7, 0.6)
    assert outcome.tagger is taggers[3]


def test_bootstrapping_adds_just_the_sentences_that_both_taggers_cut_alike():
    random = np.random.default_rng(0)
    signs = list("园丁常果树幼苗的花颜色鹅掌楸")
    raw = Units.of_lines(["".join(random.choice(signs, 12)) for _ in range(80)])
    wanted = {}
    for done in bootstrap(Features(BASIC), (UNITS, raw), Online(passes=2), 2, 0, QUIET):
        ours, theirs = (
            spelt(labelled_by(t, raw, QUIET)) for t in (done.plain, done.with_chi_square)
        )
        wanted |= {at: line for at, line in enumerate(ours) if line == theirs[at]}
        assert 0 < len(wanted) < 80
        assert spelt(done.agreed) == [wanted[at] for at in sorted(wanted)]


@pytest.mark.parametrize(
    ("cut", "found"),
    [
        ("鹅掌楸 树 鹅掌楸 铁线莲", ["鹅掌楸", "铁线莲"]),
        ("果树", []),
        ("修剪果树 果树修剪", ["果树修剪"]),
        ("王小明 欧阳小明 王莲叶片", ["王莲叶片"]),
        ("甲乙丙丁戊己 子丑寅卯辰巳午 子丑寅·卯辰巳午", ["甲乙丙丁戊己", "子丑寅·卯辰巳午"]),
        ("鹅掌 鹅掌楸 掌楸", ["鹅掌楸"]),
        ("3号 B型", []),
    ],
    ids=["new", "known", "known pair", "names", "length", "contained", "runs"],
)
def test_new_words_pass_the_filters(cut, found):
    known = dictionary.with_words(
        dictionary.empty_dictionary(), Spans.decided_in(UNITS), dictionary.CORPUS
    )
    assert new_words(segmented(cut), known, UNITS) == found


def test_a_found_word_is_more_readily_joined():
    tagger, text = trained("wu2014").tagger, Units.of_lines(["我们修剪铁线莲。"])
    inside = text.bounds[0, 0] + np.array([5, 6])
    assert (
        refined(tagger, ["铁线莲"]).splits(text)[inside].sum() < tagger.splits(text)[inside].sum()
    )
