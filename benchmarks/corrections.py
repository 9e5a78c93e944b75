"""Whether a correction spreads, whether it lasts, and how long one update takes.

A term is a word of the gold standard that occurs at least eight times and that the adapted model
gets wrong more often than not.
"""

import argparse
import time
from collections import defaultdict

import numpy as np

from benchmarks.corpora import adapted, gold
from engine.evaluation.scores import score
from engine.learners.incremental import learn
from engine.segmenters.model import Model
from engine.text.sentence import Sentence

LEAST, MOST_TERMS, PER_UPDATE = 8, 25, 5

Places = list[tuple[int, tuple[int, int]]]
"""Line and span of each occurrence."""


def right(model: Model, lines: list[Sentence], places: Places, view: str = "final") -> list[bool]:
    cut = model.segment([Sentence.raw(lines[line].text) for line, _ in places], view)
    return [span in sentence.spans() for sentence, (_, span) in zip(cut, places, strict=True)]


def spreading(model: Model, lines: list[Sentence], taught: int) -> tuple[int, float, float, float]:
    """The number of terms, and the share right elsewhere: before, after, and in the word view."""
    words: defaultdict[str, Places] = defaultdict(list)
    for line, sentence in enumerate(lines):
        for start, end in sentence.spans():
            if end - start > 1:
                words[sentence.text[start:end]].append((line, (start, end)))
    shares = []
    for places in words.values():
        if len(places) < LEAST or np.mean(before := right(model, lines, places)) >= 0.5:
            continue
        wrong = dict.fromkeys(line for (line, _), ok in zip(places, before, strict=True) if not ok)
        chosen = list(wrong)[:taught]
        others = [place for place in places if place[0] not in chosen]
        if others and len(shares) < MOST_TERMS:
            after = learn(model, [lines[line] for line in chosen])
            views = (model, "final"), (after, "final"), (after, "word")
            shares.append([np.mean(right(one, lines, others, view)) for one, view in views])
    return len(shares), *(100 * np.mean(shares, axis=0))


def lasting(model: Model, lines: list[Sentence]) -> tuple[float, float, float, list[float]]:
    """F on the first 25 lines: before, once learned, and after all the rest. Also the seconds."""
    first, seconds = lines[:25], []

    def f1() -> float:
        return 100 * score(first, model.segment([Sentence.raw(one.text) for one in first])).f1

    scores = [f1()]
    for at in range(0, len(lines), PER_UPDATE):
        started = time.process_time()
        model = learn(model, lines[at : at + PER_UPDATE], replay=lines[:at], seed=at)
        seconds.append(time.process_time() - started)
        if at + PER_UPDATE == len(first):
            scores.append(f1())
    return *scores, f1(), seconds


def report(name: str, model: Model, lines: list[Sentence]) -> None:
    for taught in (2, 3):
        terms, before, after, word = spreading(model, lines, taught)
        print(
            f"{name}: {terms} terms, each corrected in {taught} sentences, are right in the "
            f"others: {before:.0f}% before, {after:.0f}% after ({word:.0f}% in the word view)"
        )
    before, learned, later, seconds = lasting(model, lines)
    print(
        f"{name}: F on the first 25 lines: {before:.1f} before, {learned:.1f} once learned, "
        f"{later:.1f} after {len(seconds)} updates; an update takes "
        f"{1000 * np.median(seconds):.0f} ms of CPU (median), {1000 * max(seconds):.0f} at most"
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("fields", nargs="*", default=["dermatology", "novel"])
    for field in parser.parse_args().fields:
        report(field, adapted(field), gold(field))


if __name__ == "__main__":
    main()
