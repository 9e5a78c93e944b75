"""Blocks from plain lines, and a segmenter whose every probability a test can set."""

import numpy as np
import pytest

from engine.project.values import StoredSentence
from engine.review.blocks import Block
from engine.segmenters.judgement import Judgement
from engine.text.protected import fixed_gaps
from engine.text.sentence import JOINED, SPLIT, Sentence


class PairModel:
    """Splits between two characters with the chance given for them; else almost surely."""

    def __init__(self, **chances):
        self.chances = chances

    def chance(self, sentence, gap):
        state = sentence.gaps[gap] or fixed_gaps(sentence.text)[gap]
        if state:
            return float(state == SPLIT)
        return self.chances.get(sentence.text[gap - 1 : gap + 1], 0.9999)

    def segment(self, sentences):
        cuts = (np.where(self.judge([one]).split, SPLIT, JOINED).tolist() for one in sentences)
        return [Sentence(one.text, bytes(cut)) for one, cut in zip(sentences, cuts, strict=True)]

    def judge(self, sentences):
        final = [self.chance(one, gap) for one in sentences for gap in range(len(one.text))]
        final = np.array(final, np.float32)
        offsets = np.cumsum([0, *(len(one.text) for one in sentences)])
        return Judgement(offsets, final, final, final)


@pytest.fixture
def pair_model():
    return PairModel


@pytest.fixture
def blocks_of():
    """Ids count from 0. A line with `/` between its words is confirmed; blocks hold three."""

    def row(number, line, checks):
        confirmed = isinstance(line, str) and "/" in line
        if confirmed:
            line = Sentence.from_words(line.split("/"), line.replace("/", ""))
        elif isinstance(line, str):
            line = Sentence.raw(line)
        return StoredSentence(
            number, 1, number, 0, line.text, line.gaps, confirmed, check=number in checks
        )

    def build(*lines, checks=(), size=3):
        rows = [row(number, line, checks) for number, line in enumerate(lines)]
        return [Block.of(rows[at : at + size]) for at in range(0, len(rows), size)]

    return build
