import random

import pytest

from engine.recipes.catalogue import Material, train
from engine.text.sentence import Sentence

WORDS = (
    "茶 茶叶 叶子 春 春天 天气 气温 温度 很 好 好看 看 的 山 山上 上午 采 采茶 绿茶叶 12 pH ， 。"
)


@pytest.fixture(scope="session")
def corpus():
    """Words that overlap, in a random order, so that many gaps stay uncertain."""
    draw = random.Random(0)
    return [Sentence.from_words(draw.choices(WORDS.split(), k=8)) for _ in range(120)]


@pytest.fixture(scope="session")
def model(corpus):
    raw = [sentence.text for sentence in corpus[80:]]
    return train("best", Material(corpus[:80], raw, closed=True, words=[["天气", "叶子山"]]))
