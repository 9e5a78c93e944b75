"""The tagger's kernels against enumeration, plain Python and CRFsuite."""

import itertools

import numpy as np
import pycrfsuite
import pytest

from engine.features.table import START, extend_all
from engine.features.templates import BASIC, WINDOW
from engine.learners import crfsuite_child
from engine.learners.crfsuite import Crfsuite, labels
from engine.progress import Progress
from engine.recipes.supervised import Features, corpus_lessons
from engine.segmenters.chain import SCALE, all_marginals, forward_backward, four_tag_splits
from engine.segmenters.tags import FOUR, SIX
from engine.text.sentence import SPLIT
from engine.text.units import PAD, Units


def enumerated(scores, allowed, factors):
    tags = len(factors)
    marginals, pairs = np.zeros((len(allowed), tags)), np.zeros((tags, tags))
    choices = [[tag for tag in range(tags) if bits >> tag & 1] for bits in allowed]
    for path in itertools.product(*choices):
        weight = np.exp(sum(float(scores[at, tag]) for at, tag in enumerate(path)))
        weight *= np.prod([factors[pair] for pair in itertools.pairwise(path)])
        marginals[range(len(path)), path] += weight
        for pair in itertools.pairwise(path):
            pairs[pair] += weight
    return marginals / marginals[0].sum(), pairs / marginals[0].sum()


def random_chain(tags, seed, length, spread=2):
    random = np.random.default_rng(seed)
    scores = random.integers(-spread * SCALE, spread * SCALE, (length + 1, tags.lanes), np.int32)
    gaps = random.choice(3, length + 1, p=[0.7, 0.15, 0.15]).astype(np.uint8)
    gaps[[0, -1]] = SPLIT
    return scores, gaps, np.exp(random.normal(size=tags.legal.shape)) * tags.legal


@pytest.mark.parametrize("tags", [FOUR, SIX], ids=len)
@pytest.mark.parametrize("seed", range(12))
def test_forward_backward_agrees_with_enumeration(tags, seed):
    length = 1 + seed % 5
    scores, gaps, factors = random_chain(tags, seed, length)
    scores, allowed = (scores / SCALE).astype(np.float32), tags.allowed(gaps)[:length]
    marginals, pairs = np.zeros((length, len(tags))), np.zeros(factors.shape)
    forward_backward(scores, allowed, factors, marginals, pairs)
    wanted, wanted_pairs = enumerated(scores, allowed, factors)
    assert marginals == pytest.approx(wanted, abs=1e-6)
    assert pairs == pytest.approx(wanted_pairs, abs=1e-6)


@pytest.mark.parametrize(("length", "spread"), [(1, 2), (2, 2), (9, 2), (5000, 2), (5000, 100)])
def test_the_fast_path_for_four_tags_agrees_with_the_plain_one(length, spread):
    scores, gaps, factors = random_chain(FOUR, length, length, spread)
    bounds = np.array([[0, length]])
    plain = all_marginals((scores / SCALE).astype(np.float32), FOUR.allowed(gaps), bounds, factors)
    fast = four_tag_splits(scores, gaps, bounds, factors)
    assert fast[:length] == pytest.approx(plain[:length, [0, 3]].sum(axis=1), abs=1e-4)


def test_summed_weights_agree_with_looking_up_each_feature_alone(model, corpus):
    tagger, units = model.tagger, Units.of_sentences(corpus[:30])
    columns = tagger.extractor.columns(units)
    rows = {int(key): row for row, key in enumerate(tagger.weights.keys)}
    wanted = np.zeros((len(units.codes), 4), np.int32)
    for number, parts in enumerate(tagger.extractor.plan.parts):
        for unit in range(2, len(units.codes) - 3):
            values = [columns[column, unit + at] for column, at in parts if column >= 0]
            key = START
            for value in [number, *values]:
                key = extend_all(key, np.array([value]))
            row = rows.get(int(key[0]), 0) if values[0] >= 0 else 0
            wanted[np.add(unit, WINDOW)] += tagger.weights.values[row].reshape(4, 4)
    assert wanted.any()
    assert np.array_equal(tagger.scores(units), wanted)


def test_marginals_agree_with_the_tagger_of_crfsuite_on_the_same_weights(corpus, tmp_path):
    folder = tmp_path / "张三 的语料"
    folder.mkdir()
    units = Units.of_sentences(corpus[:40])
    lessons = corpus_lessons(Features(BASIC), units, Progress())
    learner = Crfsuite(iterations=20, options={"c2": 3.0})
    tagger = learner.learn_in(folder, lessons, labels(lessons)[0], Progress())

    # CRFsuite bars no tag and no transition, so here neither do we.
    scores = (tagger.scores(units) / SCALE).astype(np.float32)
    anything = np.full(len(scores), 15, np.uint8)
    ours = all_marginals(scores, anything, units.bounds, np.exp(tagger.transitions.astype(float)))
    data = (folder / crfsuite_child.MODEL).read_bytes()
    reference = pycrfsuite.Tagger()
    reference.open_inmemory(data)
    for start, end in units.bounds:
        windows = lessons.windows[:, ::4] > 0
        reference.set(crfsuite_child.attributes(lessons.rows, windows, start, end))
        theirs = [[reference.marginal(tag, at) for tag in "0123"] for at in range(end - start)]
        assert ours[start:end] == pytest.approx(np.array(theirs), abs=0.005)
    assert 0.3 < ours[PAD].max() < 0.999
