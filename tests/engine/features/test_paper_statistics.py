"""Each statistic of the papers against values worked out by hand."""

import math

import numpy as np
import pytest

from engine.errors import ModelError
from engine.features import (
    chi_square,
    dictionary,
    entropy,
    label_distributions,
    maps,
    mutual_information,
    paper_varieties,
    punctuation_rate,
    word_ngrams,
)
from engine.features.counting import counted
from engine.features.extractor import Extractor
from engine.features.ngrams import Ngrams
from engine.features.spans import Spans
from engine.features.statistics import Statistics
from engine.features.templates import template
from engine.progress import Progress
from engine.segmenters import archive, model_file
from engine.text.sentence import Sentence
from engine.text.units import Units
from tests.engine.recipes.small_material import trained

# 16 units: 甲 4 times, 乙 4, 丙 3, 丁 3, 戊 1 and a comma; 甲乙 4 times and 甲乙丙 twice.
TEXT = Units.of_lines(["甲乙丙丁", "丁甲乙丙", "戊甲乙，甲乙丁丙"])
NGRAMS = Ngrams(TEXT, 5)


def of(string, values):
    """The item of a level's values that belongs to this string."""
    (place,) = np.flatnonzero(NGRAMS[len(string)].keys == Spans.of_words([string]).keys()[0])
    return values[place]


def column(name, statistics, line):
    """What a template that reads this column finds at each unit of a line."""
    extractor = Extractor((template(name),), dictionary.empty_dictionary(), statistics)
    units = Units.of_lines([line])
    return extractor.columns(units)[extractor.plan.parts[0, 0, 0], slice(*units.bounds[0])].tolist()


def segmented(*lines):
    return Units.of_sentences([Sentence.from_words(line.split()) for line in lines])


@pytest.mark.parametrize(
    ("string", "cut", "ratio"),
    [
        ("甲乙", 1, 4 * 16 / (4 * 4)),
        ("甲乙丙", 1, 2 * 16 / (4 * 2)),
        ("甲乙丙", 2, 2 * 16 / (4 * 3)),
        ("甲乙丙丁", 2, 1 * 16 / (4 * 1)),
    ],
)
def test_mutual_information_of_equal_and_unequal_parts(string, cut, ratio):
    values = mutual_information.mutual_information(NGRAMS, len(string), cut)
    assert of(string, values) == pytest.approx(math.log2(ratio))


def test_mutual_information_is_rounded_and_read_before_its_split():
    statistics, zero = counted(TEXT, mutual_information.MEASURES, 4, Progress()), 32
    assert column("mutual1:2:0", statistics, "甲乙丙丁") == [zero + 2, zero + 1, 0, 0]
    assert column("mutual2:3:1", statistics, "甲乙丙丁") == [0, zero + 1, 0, 0]


def test_punctuation_rate_is_the_count_beside_a_break_over_the_probability():
    left, right = (punctuation_rate.punctuation_rate(NGRAMS, 2, side) for side in (False, True))
    assert (of("甲乙", left), of("甲乙", right)) == (2 / (4 / 16), 1 / (4 / 16))
    statistics = counted(TEXT, punctuation_rate.MEASURES, 4, Progress())
    assert column("opening:2:0", statistics, "甲乙丙") == [1 + 3, 1, 0]
    assert column("closing:2:1", statistics, "甲乙丙") == [0, 1 + 2, 1 + 3]


def test_zhangs_variety_counts_the_edge_of_a_sentence_once():
    left, right = (paper_varieties.distinct_neighbours(NGRAMS, 2, side) for side in (False, True))
    assert (of("甲乙", left), of("甲乙", right)) == (4, 3)
    assert of("丙", paper_varieties.distinct_neighbours(NGRAMS, 1, True)) == 2
    statistics = counted(TEXT, paper_varieties.EACH_SIDE, 4, Progress())
    assert column("successors:1:0", statistics, "甲乙丙") == [1 + 0, 1 + 2, 1 + 1]


def test_wus_variety_is_the_lesser_side_with_every_edge_counted_and_marks_the_first_unit():
    text = Units.of_lines(["甲乙", "甲乙", "甲乙", "丙甲乙丙"])
    statistics = counted(text, paper_varieties.LESSER_SIDE, 5, Progress())
    assert column("variety:2:0", statistics, "丙甲乙") == [0, 2, 0]
    assert column("variety:1:0", statistics, "丙甲乙") == [1, 0, 0]


def test_entropy_on_each_side_and_self_information():
    assert of("甲乙", entropy.entropy(NGRAMS, 2, True)) == pytest.approx(1.5)
    assert of("甲乙", entropy.entropy(NGRAMS, 2, False)) == pytest.approx(2)
    assert of("甲", entropy.entropy(NGRAMS, 1, True)) == 0
    assert of("甲乙丙", entropy.self_information(NGRAMS, 3)) == 3
    statistics = counted(TEXT, entropy.CONDITIONAL | entropy.BRANCHING, 4, Progress())
    assert column("forward:1:0", statistics, "甲乙") == [1, 2]
    assert column("backward:1:0", statistics, "甲乙") == [3, 1]
    assert column("following:2:1", statistics, "甲乙") == [0, 1 + 3]
    assert column("rarity:3:0", statistics, "甲乙丙") == [1 + 3, 0, 0]


def test_chi_square_follows_the_table_of_four_counts():
    firsts, seconds, counts = np.array([[0, 0, 1, 1], [0, 1, 0, 1], [3, 1, 2, 4]])
    a, b, c, d = counts
    wanted = 10 * (a * d - b * c) ** 2 / ((a + b) * (a + c) * (b + d) * (c + d))
    assert chi_square.chi_square(firsts, seconds, counts) == pytest.approx([wanted] * 4)
    assert chi_square.scaled(np.array([2, 4.5, 11.99, 12])).tolist() == [0, 2, 9, 10]


def test_chi_square_is_scaled_apart_for_neighbours_and_for_the_pair_around_a_unit():
    # Of 6 bigrams, χ² is 6 for 甲乙, 2.4 for 丙丁 and 戊己, and 0.375 for 丙己.
    neighbours = Units.of_lines(["甲乙", "甲乙", "甲乙", "丙丁", "丙己", "戊己"])
    assert column("chi:2:0", chi_square.statistics_of(neighbours), "甲乙丙丁丙己") == [
        10,
        0,
        3,
        0,
        0,
        0,
    ]
    apart = Units.of_lines(["甲一乙", "甲二乙", "甲三乙", "丙一丁", "丙二己", "戊三己"])
    assert column("around:chi", chi_square.statistics_of(apart), "甲丙乙丁") == [0, 10, 3, 0]


def test_label_distributions_by_character_bigram_and_window():
    text = Units.of_lines(["甲乙丙", "甲乙丙", "甲丁丙", "甲乙戊"])
    labels = np.zeros(len(text.codes), np.uint8)
    labels[text.codes != 0] = [0, 1, 1, 0, 0, 1, 1, 0, 1, 0, 1, 0]
    statistics = label_distributions.Contexts(text).distributions(labels, 2, steps=12)

    def twelfths(name):
        return [value - 1 if value else None for value in column(name, statistics, "甲乙丙戊")]

    assert twelfths("tag0:1:0") == [9, 4, 0, None]
    assert twelfths("tag1:1:0") == [3, 8, 12, None]
    assert twelfths("tag0:2:0") == [12, 6, None, None]
    assert twelfths("second1:2:1") == [None, 8, 12, None]
    assert twelfths("around:tag1") == [None, 4, None, None]


def test_a_context_vector_is_the_mean_code_of_the_neighbours():
    codes = np.eye(len(NGRAMS[1].keys), dtype=np.float32)
    bigram = of("甲乙", np.arange(len(NGRAMS[2].keys)))
    (vector,) = maps.context_vectors(NGRAMS, np.array([bigram]), True, codes)
    wanted = np.array([2, 1, 1, 0]) / math.sqrt(6)
    assert [of(unit, vector) for unit in "丙丁，戊"] == pytest.approx(wanted)


def test_a_map_lays_points_on_a_line_out_in_order():
    points = np.linspace([0, 0], [1, 2], 200, dtype=np.float32)
    neurons = maps.organised(points, (6, 1), np.random.default_rng(0), Progress())
    steps = np.diff(neurons[:, 0])
    assert (steps > 0.1).all() or (steps < -0.1).all()
    winners, errors = maps.nearest(neurons[[4]] + np.float32([0.02, -0.01]), neurons)
    assert (winners[0], errors[0]) == (4, pytest.approx(math.hypot(0.02, 0.01), abs=1e-6))


def test_bigrams_in_like_company_share_a_neuron_on_that_side_only():
    text = Units.of_lines(["在甲乙住", "在丙丁走", "吃戊己走"] * 3)
    statistics = maps.statistics_of(text, (8, 1), 0, Progress())
    before = column("row_before:2:0", statistics, "甲乙丙丁戊己")
    after = column("row_after:2:0", statistics, "甲乙丙丁戊己")
    assert 0 < before[0] == before[2] != before[4]
    assert 0 < after[0] != after[2] == after[4]
    assert before[1] == after[1] == 0


def test_word_columns_name_the_frequent_word_or_pair_at_a_place():
    corpus = segmented(*["甲乙 丙 丁戊己"] * 3, *["甲 乙丙"] * 3, *["己甲 丙丁"] * 2)
    statistics, line = word_ngrams.statistics_of(corpus), "甲乙丙丁戊己甲"
    found = {name: column(name, statistics, line) for name in word_ngrams.COLUMNS}
    places = {name: [at for at, key in enumerate(keys) if key >= 0] for name, keys in found.items()}
    assert {name: at for name, at in places.items() if at} == {
        "opens:2": [0, 1],
        "closes:2": [1, 2],
        "opens:3": [3],
        "closes:3": [5],
        "meets:1:2": [1, 3],
        "meets:2:1": [2],
    }
    assert found["opens:2"][0] == found["closes:2"][1] != found["opens:2"][1]
    assert column("opens:2", statistics, "丙甲乙")[1] == found["opens:2"][0]


def test_wus_five_classes_take_chinese_numerals_for_digits():
    han, date, digit, numeral, *others = column("class", Statistics.none(), "甲年7三x，%")
    assert (han, digit) == (date, numeral)
    assert len({han, digit, *others}) == 5


@pytest.mark.parametrize("name", ["around:missing", "opens:2", "meets:1:1", "opens:9"])
def test_a_file_whose_templates_read_a_missing_measure_is_refused(name):
    header, arrays = archive.unpack(model_file.to_bytes(trained("basic")))
    header["templates"][0]["parts"] = [[name, 0]]
    with pytest.raises(ModelError, match="damaged"):
        model_file.from_bytes(archive.pack(header, arrays))
