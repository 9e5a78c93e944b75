import random

import numpy as np
import pytest

from engine.features import dictionary
from engine.features.accessor_variety import variety
from engine.features.counting import counted
from engine.features.extractor import Extractor
from engine.features.ngrams import Ngrams
from engine.features.spans import Spans
from engine.features.statistics import Statistics
from engine.features.table import Table
from engine.features.templates import template
from engine.features.wordhood import freedom, surprise
from engine.progress import Progress
from engine.recipes.supervised import Features, corpus_lessons
from engine.text.sentence import Sentence
from engine.text.units import PAD, Units

TEXT = ["绿茶好，红茶好", "喝绿茶", "喝绿茶好"]


def column(name, text, words=None, statistics=None):
    words = dictionary.empty_dictionary() if words is None else words
    extractor = Extractor((template(name),), words, statistics or Statistics.none())
    columns = extractor.columns(Units.of_lines([text]))
    return columns[extractor.plan.parts[0, 0, 0], PAD:-PAD].tolist()


def measured(measure, string, right):
    ngrams = Ngrams(Units.of_lines(TEXT), len(string) + 1)
    (number,) = np.flatnonzero(ngrams[len(string)].keys == Spans.of_words([string]).keys())
    return measure(ngrams, len(string), right)[number]


def test_a_table_keeps_its_rows_as_it_grows_and_leaves_its_parent_alone():
    keys = np.random.default_rng(0).choice(1 << 40, 5000, replace=False).astype(np.uint64)
    values = np.arange(1, 5001, dtype=np.int32)[:, None]
    small = Table.empty((1, np.int32)).with_rows(keys[:100], values[:100])
    large = small.with_rows(keys[50:], -values[50:])
    assert small.values[small.find(keys), 0].tolist() == [*range(1, 101), *[0] * 4900]
    assert large.find(keys).tolist() == list(range(1, 5001))
    assert large.values[50:52, 0].tolist() == [50, -51]


@pytest.mark.parametrize("seed", range(5))
def test_dictionary_columns_agree_with_trying_every_string(seed):
    draw = random.Random(seed)
    words = {"".join(draw.choices("甲乙丙", k=draw.randint(1, 5))) for _ in range(12)}
    text = "".join(draw.choices("甲乙丙", k=60))
    table = dictionary.with_words(dictionary.empty_dictionary(), Spans.of_words(sorted(words)), 1)
    table = dictionary.with_words(table, Spans.of_words(["甲乙丙", "丙丙"]), 2)
    found = [(a, b) for a in range(60) for b in range(a + 2, 61) if text[a:b] in words]
    rules = {
        "begin:1": lambda a, b, at: a == at,
        "end:1": lambda a, b, at: b - 1 == at,
        "across:1": lambda a, b, at: a < at < b,
    }
    for name, holds in rules.items():
        wanted = [max((b - a for a, b in found if holds(a, b, at)), default=0) for at in range(60)]
        assert column(name, text, table) == wanted


def test_maximum_matching_takes_the_longest_word_first():
    words = Spans.of_words(["绿茶", "绿茶叶", "叶子"])
    table = dictionary.with_words(dictionary.empty_dictionary(), words, 1)
    assert column("match:1", "绿茶叶子绿茶", table) == [1, 2, 3, 4, 1, 3]


def test_a_training_sentence_does_not_see_the_words_that_only_it_has():
    corpus = [Sentence.from_words(["绿茶", f"{sign}山"]) for sign in "甲乙丙丁戊己庚辛壬癸"]
    lessons = corpus_lessons(
        Features((template("begin:1"),)), Units.of_sentences(corpus), Progress()
    )
    for start, _ in lessons.bounds:
        known, inside, own = lessons.rows[0, start : start + 3]
        assert known != own == inside
    assert column("begin:1", "绿茶甲山", lessons.tagger.extractor.dictionary) == [2, 0, 2, 0]


def test_measures_of_a_tiny_text():
    # 绿茶 follows an edge once and 喝 twice; 茶好 is thrice before an edge.
    assert measured(variety, "绿茶", right=False) == 2
    assert measured(variety, "茶好", right=True) == 3
    assert measured(freedom, "绿茶", right=False) == pytest.approx(0.918, abs=1e-3)
    assert measured(freedom, "茶好", right=True) == pytest.approx(np.log2(3))
    assert measured(surprise, "绿茶", right=True) == 0
    assert measured(surprise, "绿茶", right=False) == pytest.approx(np.log2(4 / 3))


def test_a_statistic_lands_where_its_column_says_and_merges_by_the_larger():
    count = {"count": lambda ngrams, length: ngrams[length].counts}
    first = counted(Units.of_lines(TEXT), count, 3, Progress())
    assert column("count:1:0", "喝绿茶红", statistics=first) == [2, 3, 4, 0]
    assert column("count:3:2", "喝绿茶红", statistics=first) == [0, 0, 2, 0]
    both = first.merged(counted(Units.of_lines(["绿茶红"] * 2), count, 3, Progress()))
    assert column("count:2:0", "喝绿茶红", statistics=both) == [2, 3, 2, 0]
