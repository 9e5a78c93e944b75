"""Speed beside other segmenters, in one run: the tables of `docs/speed.md`.

Times are processor time on one thread, the best of a few turns that the contenders take in turn.
"""

import string
import tempfile
import time
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import TypeVar

from benchmarks import peers
from benchmarks.corpora import gold, lines, pku_train, unsegmented
from engine.evaluation.scores import score
from engine.recipes.catalogue import Material, train
from engine.segmenters.model import Model
from engine.text.sentence import Sentence
from engine.text.splitting import sentence_spans

Result = TypeVar("Result")
TURNS = 5
SLOW_SHARE = 10
"""The slow peers read one line in so many."""
NARROW = {ord(sign) + 0xFEE0: sign for sign in string.ascii_letters + string.digits + ".%"}
"""The corpus has full-width digits and the test has not. Peers fold no widths, so this does."""


def timed(job: Callable[[], Result]) -> tuple[Result, float]:
    began = time.process_time()
    return job(), time.process_time() - began


def speeds(contenders: Mapping[str, tuple[peers.CutMany, Sequence[str]]]) -> dict[str, float]:
    """In characters a second."""
    best = dict.fromkeys(contenders, 0.0)
    for _ in range(TURNS):
        for name, (cut, text) in contenders.items():
            cut(text[:100])
            seconds = timed(lambda cut=cut, text=text: cut(text))[1]
            best[name] = max(best[name], sum(map(len, text)) / seconds)
    return best


def pku_f(cut: peers.CutMany) -> float:
    test = [Sentence(sentence.text.translate(NARROW), sentence.gaps) for sentence in gold("pku")]
    words = cut([line.translate(NARROW) for line in unsegmented("pku")])
    return 100 * score(test, list(map(Sentence.from_words, words))).f1


def basic_from_file() -> Model:
    corpus = [Sentence.from_words(line.split()) for line in lines("pku/train.txt")]
    return train("basic", Material(corpus))


def main() -> None:
    train("basic", Material(pku_train()[:10]))  # Loads the kernels.
    basic, ours = timed(basic_from_file)
    narrow = [line.translate(NARROW) for line in lines("pku/train.txt")]
    with tempfile.TemporaryDirectory() as folder:
        corpus = Path(folder, "train.txt")
        corpus.write_text("\n".join(narrow), encoding="utf-8")
        ltp, theirs = timed(lambda: peers.trained_ltp(corpus))
    crfsuite = peers.trained_crfsuite([Sentence.from_words(line.split()) for line in narrow])
    print(f"Training on PKU: basic {ours:.1f} s, LTP {theirs:.1f} s, ratio {ours / theirs:.2f}")

    best = train("best", Material(pku_train(), lines("raw/news.txt")))
    news = lines("raw/news.txt")
    contenders = {
        "basic": (basic.cut_many, news),
        "best": (best.cut_many, news),
        "rjieba": (peers.rjieba_lines, news),
        "LTP": (ltp, news[::SLOW_SHARE]),
        "jieba": (peers.jieba_lines, news[::SLOW_SHARE]),
        "python-crfsuite": (crfsuite, news[::SLOW_SHARE]),
    }
    found = speeds(contenders)
    for name, speed in found.items():
        print(
            f"{name}: {speed / 1e6:.2f} M characters/s, {speed / found['rjieba']:.2f} x rjieba, "
            f"{speed / found['LTP']:.1f} x LTP, PKU F {pku_f(contenders[name][0]):.1f}"
        )

    sentences = [line[a:b] for line in news[::SLOW_SHARE] for a, b in sentence_spans(line)]
    single = speeds(
        {
            "best": (lambda some: [best.cut(sentence) for sentence in some], sentences),
            "jieba": (peers.jieba_lines, sentences),
        }
    )
    print(f"cut on single sentences, best: {single['best'] / single['jieba']:.1f} x jieba")


if __name__ == "__main__":
    main()
