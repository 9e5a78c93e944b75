"""The accuracy figures of `docs/accuracy.md`. Name the tables wanted, or none for all."""

import argparse
import time
from collections.abc import Callable, Sequence

import numpy as np

from benchmarks.corpora import FIELDS, gold, lines, pku_train, raw, unsegmented
from benchmarks.footprint import in_own_process
from engine.evaluation.scores import score
from engine.recipes.adaptation import adapt
from engine.recipes.catalogue import Material, train
from engine.segmenters.model import Model
from engine.segmenters.starters import starter
from engine.text.sentence import SPLIT, Sentence


def f_of(model: Model, field: str, view: str = "final") -> float:
    cut = model.cut_many(unsegmented(field), view)
    return 100 * score(gold(field), [Sentence.from_words(words) for words in cut]).f1


def marks_of(model: Model, test: Sequence[Sentence]) -> tuple[float, float]:
    """The percentage of gaps that are marked, and of wrong gaps that are."""
    judged = model.judge([Sentence.raw(sentence.text) for sentence in test])
    wanted = np.frombuffer(b"".join(sentence.gaps for sentence in test), np.uint8) == SPLIT
    marked = judged.disputed | judged.unsure
    gaps = len(wanted) - len(test)
    return 100 * marked.sum() / gaps, 100 * marked[judged.split != wanted].mean()


def starters() -> None:
    for script in ("simplified", "traditional"):
        print(f"{script}: F {f_of(starter(script), f'ud-{script}'):.2f}")


def _closed() -> Model:
    return train("best", Material(pku_train(), closed=True))


def _closed_f() -> float:
    return f_of(_closed(), "pku")


def adaptation() -> None:
    f1, seconds, gigabytes = in_own_process(_closed_f)
    print(f"train --closed: PKU F {f1:.2f}, {seconds:.0f} s, {gigabytes:.1f} GB")
    model = _closed()
    for field in FIELDS:
        text, test, began = raw(field), gold(field), time.perf_counter()
        adapted = adapt(model, text)
        seconds = time.perf_counter() - began
        print(
            f"{field}: F {f_of(model, field):.2f} -> {f_of(adapted, field):.2f}, "
            f"{sum(map(len, text)):,} characters in {seconds:.0f} s; "
            "{:.1f}% of gaps marked, holding {:.1f}% of the wrong".format(*marks_of(adapted, test))
        )


def cotrain() -> None:
    corpus = pku_train()
    tenth = corpus[::10]
    rest = [sentence.text for number, sentence in enumerate(corpus) if number % 10]
    for recipe in ("basic", "cotrain"):
        model = train(recipe, Material(tenth, rest, closed=True))
        views = (f"{view} F {f_of(model, 'pku', view):.2f}" for view in ("char", "word", "final"))
        print(f"{recipe}, a tenth labelled:", ", ".join(views))


def _best_f(field: str, closed: bool) -> float:
    other = lines("raw/encyclopedia.txt") if field == "pku" else []
    return f_of(train("best", Material(pku_train(), raw(field), other, closed=closed)), field)


def best() -> None:
    for closed in (True, False):
        for field in FIELDS:
            f1, seconds, gigabytes = in_own_process(_best_f, field, closed)
            track = "closed" if closed else "open"
            print(f"best, {track}, {field}: F {f1:.2f}, {seconds:.0f} s, {gigabytes:.1f} GB")


TABLES: dict[str, Callable[[], None]] = {
    table.__name__: table for table in (starters, adaptation, cotrain, best)
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("tables", nargs="*", metavar="|".join(TABLES))
    for name in parser.parse_args().tables or TABLES:
        TABLES[name]()


if __name__ == "__main__":
    main()
