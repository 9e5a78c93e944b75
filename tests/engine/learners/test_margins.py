"""Viterbi and the margin learners against enumeration and against their definitions."""

from collections import Counter
from itertools import pairwise, product

import numpy as np
import pytest

from engine.features.templates import BASIC, WINDOW, template
from engine.learners import margins
from engine.learners.passive_aggressive import PassiveAggressive
from engine.learners.svm import Svm
from engine.learners.viterbi import Trellis, best_path, best_tags
from engine.progress import Progress
from engine.recipes.supervised import Features, corpus_lessons, trained_tagger
from engine.segmenters.tags import FOUR, SIX
from engine.text.sentence import JOINED, SPLIT, Sentence
from engine.text.units import Units

LINES = ["甲乙 丙", "甲 乙丙 甲", "丙 甲乙", "乙丙甲 丙", "甲乙 丙", "甲 乙丙"]
"""The same text is cut in two ways, so no weights give every sentence its margin."""


def segmented(lines):
    return Units.of_sentences([Sentence.from_words(line.split()) for line in lines])


def legal_paths(tags, length):
    return [
        path
        for path in product(range(len(tags)), repeat=length)
        if tags.names[path[0]] in tags.opening
        and tags.names[path[-1]] in tags.closing
        and all(tags.legal[pair] for pair in pairwise(path))
    ]


@pytest.mark.parametrize("tags", [FOUR, SIX], ids=["four", "six"])
@pytest.mark.parametrize("sign", [1.0, -1.0])
@pytest.mark.parametrize("length", [1, 2, 5])
def test_viterbi_finds_what_enumeration_finds(tags, sign, length):
    random, trellis, paths = (
        np.random.default_rng(length),
        Trellis.of(tags),
        legal_paths(tags, length),
    )
    for _ in range(10):
        scores = random.normal(size=(length, tags.lanes)).astype(np.float32)
        turns = random.normal(size=tags.legal.shape)
        totals = [
            scores[range(length), p].sum() + sum(turns[t] for t in pairwise(p)) for p in paths
        ]
        best = np.argmax(sign * np.array(totals))
        anything = np.full(length, trellis.into[255])
        path, total = best_path(scores, turns[tags.legal], anything, trellis, sign)
        assert tuple(trellis.targets[path]) == paths[best]
        assert total == pytest.approx(totals[best], abs=1e-5)


def test_the_best_tags_obey_decided_gaps():
    tagger = trained_tagger(Features(BASIC), segmented(["甲乙 丙"] * 9), Svm(), 0, Progress())
    free = Sentence.raw("甲乙丙")
    text = Units.of_sentences([free, Sentence.raw(""), free.with_gaps({1: SPLIT, 2: JOINED})])
    tags = best_tags(tagger, text, Progress())[text.codes != 0]
    assert "".join(FOUR.names[tag] for tag in tags) == "BESSBE"


class Problem:
    """The lessons in plain Python: for each sentence, the loss of each path and how the truth's
    features differ from that path's."""

    def __init__(self, lines, tags):
        features = Features((template("unit"), template("unit unit@1", window=(0, 1))), tags=tags)
        self.lessons = lessons = corpus_lessons(features, segmented(lines), Progress())
        self.size = lessons.windows.shape[1] * len(lessons.keys)
        self.sentences = []
        for start, end in lessons.bounds:
            paths = legal_paths(tags, end - start)
            allowed = lessons.allowed[start:end]
            (truth,) = (path for path in paths if (allowed >> np.array(path) & 1).all())
            losses = (np.array(paths) != truth).sum(axis=1)
            gains = [self.features(start, truth) - self.features(start, path) for path in paths]
            self.sentences.append((losses, np.array(gains)))

    def features(self, start, path):
        tagger, found = self.lessons.tagger, Counter()
        for number, used in enumerate(tagger.extractor.templates):
            for (at, tag), offset in product(enumerate(path, start), used.window):
                row = self.lessons.rows[number, at - offset]
                found[(4 * row + WINDOW.index(offset)) * tagger.tags.lanes + tag] += row > 0
        turns = np.zeros(tagger.tags.legal.shape)
        for pair in pairwise(path):
            turns[pair] += 1
        return np.array([*(found[cell] for cell in range(self.size)), *turns[tagger.tags.legal]])

    def fitted(self, learner):
        """The learner's weights before they are averaged, scaled and rounded."""
        kept = []

        def fit(course, weights, *others):
            yield from learner.fit(course, weights, *others)
            kept.extend([*weights.states.ravel(), *weights.turns])

        margins.learned(fit, self.lessons, 0, Progress())
        return np.array(kept, np.float64)

    def objective(self, weights, cost):
        slacks = [(losses - gains @ weights).max() for losses, gains in self.sentences]
        return weights @ weights / 2 + cost * np.mean(slacks)

    def optimum(self, cost):
        """By exponentiated gradient on the dual, with every path spelt out."""
        share = cost / len(self.sentences)
        logits = [np.where(losses, -3.0, 0.0) for losses, _ in self.sentences]
        for _ in range(3000):
            masses = [np.exp(odds - np.logaddexp.reduce(odds)) for odds in logits]
            pairs = zip(masses, self.sentences, strict=True)
            weights = share * sum(mass @ gains for mass, (_, gains) in pairs)
            for odds, (losses, gains) in zip(logits, self.sentences, strict=True):
                odds += 0.05 * (losses - gains @ weights)
        return weights


@pytest.mark.parametrize(("tags", "cost"), [(FOUR, None), (SIX, 0.3)], ids=["four", "six"])
def test_the_svm_reaches_the_optimum_to_within_its_precision(tags, cost):
    problem, stated = Problem(LINES, tags), cost or len(LINES) / 2
    optimum = problem.optimum(stated)
    exact = problem.fitted(Svm(cost, precision=1e-5, most_passes=600))
    assert exact == pytest.approx(optimum, abs=0.02)
    rough = problem.fitted(Svm(cost, precision=0.25, most_passes=600))
    excess = problem.objective(rough, stated) - problem.objective(exact, stated)
    assert -1e-4 <= excess <= stated * 0.25


@pytest.mark.parametrize("longest", [10.0, 0.01])
def test_a_passive_aggressive_step_is_the_least_that_gives_the_margin_unless_too_long(longest):
    problem = Problem(["甲乙"], FOUR)
    ((losses, gains),) = problem.sentences
    gain = gains[losses.argmax()]
    weights = problem.fitted(PassiveAggressive(passes=1, aggressiveness=longest))
    assert weights == pytest.approx(min(2 / (gain @ gain), longest) * gain, abs=1e-6)


@pytest.mark.parametrize("learner", [Svm(), PassiveAggressive()], ids=["svm", "pa"])
def test_noisier_labels_give_less_certain_probabilities(learner):
    def certainty(noise):
        random = np.random.default_rng(0)
        words = ["甲乙", "丙", "丁戊", "己庚辛", "壬"]
        lines = [
            "".join(word + " " * (random.random() >= noise) for word in random.choice(words, 12))
            for _ in range(400)
        ]
        tagger = trained_tagger(Features(BASIC), segmented(lines), learner, 0, Progress())
        text = Units.of_lines(["甲乙丙丁戊壬己庚辛甲乙"])
        return tagger.splits(text)[text.bounds[0, 0] + np.array([2, 3, 5, 6, 9])].mean()

    assert certainty(0) > 0.99
    assert 0.6 < certainty(0.2) < 0.95
