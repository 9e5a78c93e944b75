"""The word segmenter against a Kneser-Ney model and an enumeration in plain Python."""

import itertools
import math
import random
from collections import Counter
from dataclasses import replace

import numpy as np
import pytest

from engine.features.spans import Spans
from engine.segmenters.lattice import DISCOUNT, UNKNOWN, word_splits
from engine.segmenters.word_model import WordModel
from engine.text.sentence import JOINED, SPLIT, Sentence
from engine.text.units import PAD, Units

CLAUSES = ["春 茶 好", "春茶 好 看", "茶 好看", "看 茶", "好 春茶", "春茶 好 看", "看 春茶好"]
EDGE = "|"


def units_of(*clauses):
    return Units.of_sentences([Sentence.from_words(clause.split()) for clause in clauses])


def splits_of(model, sentence):
    units = Units.of_sentences([sentence])
    return word_splits(model, units, np.full(len(units.codes), 0.5, np.float32))[PAD + 1 : -PAD]


def plain_splits(sentence, penalty):
    pairs = Counter(
        pair for clause in CLAUSES for pair in itertools.pairwise([EDGE, *clause.split(), EDGE])
    )
    preceded = Counter(second for _, second in pairs)

    def probability(before, word):
        alone = max(preceded[word], UNKNOWN) / len(pairs)
        after = [count for (first, _), count in pairs.items() if first == before]
        if not after:
            return alone
        return (max(pairs[before, word] - DISCOUNT, 0) + DISCOUNT * len(after) * alone) / sum(after)

    total, splits = 0.0, np.zeros(len(sentence.text) - 1)
    choices = [[state] if state else [JOINED, SPLIT] for state in sentence.gaps[1:]]
    for gaps in itertools.product(*choices):
        cut = Sentence(sentence.text, bytes([SPLIT, *gaps]))
        unavoidable = (set(sentence.gaps[a + 1 : b]) <= {JOINED} for a, b in cut.spans())
        if all(
            forced or word in preceded
            for word, forced in zip(cut.words(), unavoidable, strict=True)
        ):
            steps = itertools.pairwise([EDGE, *cut.words(), EDGE])
            weight = math.prod(probability(*step) * math.exp(-penalty) for step in steps)
            total, splits = total + weight, splits + weight * (np.array(gaps) == SPLIT)
    return splits / total


@pytest.mark.parametrize("seed", range(30))
def test_the_lattice_agrees_with_enumeration(seed):
    draw = random.Random(seed)
    text = "".join(draw.choices(["春茶", "好看", "茶", "好", "雨"], k=draw.randint(2, 5)))
    sentence = Sentence(text, bytes(draw.choices(range(3), [8, 1, 1], k=len(text))))
    model = replace(WordModel.empty().counted(units_of(*CLAUSES)), penalty=float(seed % 3))
    assert splits_of(model, sentence) == pytest.approx(plain_splits(sentence, seed % 3), abs=1e-5)


def test_a_clause_of_thousands_of_units_stays_in_range():
    model = WordModel.empty().counted(units_of(*CLAUSES))
    splits = splits_of(model, Sentence.raw("雨春茶好看雨" * 600))
    assert splits[1800:1806] == pytest.approx(splits[6:12], abs=1e-5)
    assert 0 < splits[7] < 0.5


def test_a_clause_is_not_judged_by_its_own_machine_labels():
    trusted = WordModel.empty().counted(units_of(*CLAUSES))
    model = trusted.counted(units_of("看 雨前"), machine=True)
    assert splits_of(model, Sentence.raw("看雨前"))[1] == 1
    assert splits_of(model, Sentence.raw("雨前茶"))[0] < 0.5
    assert splits_of(model.without_machine_labels(), Sentence.raw("雨前茶"))[0] == 1


def test_counts_can_be_taken_back():
    before = WordModel.empty().counted(units_of(*CLAUSES))
    more = units_of("雨前 春茶")
    after = before.counted(more, 3)
    assert after.frequencies(Spans.of_words(["雨前", "春茶"]).keys()).tolist() == [3, 6]
    sentence = Sentence.raw("雨前春茶好看")
    assert splits_of(after.counted(more, -3), sentence) == pytest.approx(
        splits_of(before, sentence)
    )
