"""Other segmenters, set up for `benchmarks.speed`. Install them with the extra `benchmarks`."""

import logging
import tempfile
from collections.abc import Callable, Sequence
from pathlib import Path

import jieba
import pycrfsuite
import rjieba
from ltp_extension.perceptron import Algorithm, CWSTrainer

from engine.text.sentence import SPLIT, Sentence

CutMany = Callable[[Sequence[str]], list[list[str]]]

jieba.setLogLevel(logging.WARNING)


def rjieba_lines(lines: Sequence[str]) -> list[list[str]]:
    return [rjieba.cut(line) for line in lines]


def jieba_lines(lines: Sequence[str]) -> list[list[str]]:
    return [jieba.lcut(line) for line in lines]


def trained_ltp(corpus: Path) -> CutMany:
    """LTP's averaged perceptron: ten passes, one thread."""
    trainer = CWSTrainer()
    trainer.epoch, trainer.verbose, trainer.algorithm = 10, False, Algorithm("AP", 1)
    trainer.compress = False  # Its default drops features, and F with them.
    trainer.load_train_data(str(corpus))
    model = trainer.train()
    return lambda lines: [model.predict(line) for line in lines]


def _ngrams(text: str) -> list[list[str]]:
    padded = f"^^{text}$$"
    windows = (padded[at : at + 5] for at in range(len(text)))
    return [
        [
            f"a{a}",
            f"b{b}",
            f"c{c}",
            f"d{d}",
            f"e{e}",
            f"f{a}{b}",
            f"g{b}{c}",
            f"h{c}{d}",
            f"i{d}{e}",
            f"j{b}{d}",
        ]
        for a, b, c, d, e in windows
    ]


def trained_crfsuite(corpus: Sequence[Sentence]) -> CutMany:
    """Plain python-crfsuite: n-grams as strings, averaged perceptron, ten passes."""
    trainer = pycrfsuite.Trainer("ap", {"max_iterations": 10}, verbose=False)
    for sentence in corpus:
        edges = zip(sentence.gaps, [*sentence.gaps[1:], SPLIT], strict=True)
        tags = ["MEBS"[2 * (left == SPLIT) + (right == SPLIT)] for left, right in edges]
        trainer.append(_ngrams(sentence.text), tags)
    tagger = pycrfsuite.Tagger()
    with tempfile.TemporaryDirectory() as folder:
        trainer.train(f"{folder}/model")
        tagger.open(f"{folder}/model")

    def cut(line: str) -> list[str]:
        tagged = zip(line, tagger.tag(_ngrams(line)), strict=True)
        return "".join(f" {sign}" if tag in "BS" else sign for sign, tag in tagged).split()

    return lambda lines: [cut(line) for line in lines]
