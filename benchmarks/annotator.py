"""F against effort for a simulated annotator that copies the gold standard.

It works through the public API, from the adapted PKU model. Counting from 0, the even lines of a
field's gold file are the pool and the odd lines the test. `--plot` redraws `docs/effort.png`.
"""

import argparse
import random
import tempfile
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

import numpy as np

import hanseam
from benchmarks.corpora import adapted, gold
from benchmarks.effort_plot import Curve, draw
from engine.evaluation.scores import score
from engine.segmenters import model_file
from engine.text.sentence import SPLIT, Sentence

CHARACTERS, RANDOM_CHARACTERS, QUESTIONS = 2500, 10_000, 500
SENTENCES_PER_UPDATE, QUESTIONS_PER_UPDATE = 5, 10
SEEDS = range(5)
PLOT = Path(__file__).resolve().parent.parent / "docs" / "effort.png"

Annotator = Callable[[hanseam.Project, list[Sentence]], Iterator[int]]
"""Decides a batch, then yields how many characters it has decided so far."""


def truth(pool: list[Sentence], sentence) -> Sentence:
    start = sentence.start
    return Sentence(sentence.text, pool[sentence.line].gaps[start : start + len(sentence.text)])


def confirming(project, pool, batches, budget: int) -> Iterator[int]:
    """Stops short of the sentence that would pass the budget."""
    spent = 0
    for batch in batches:
        for sentence in batch:
            if spent + len(sentence.text) > budget:
                yield spent
                return
            project.confirm(sentence.id, truth(pool, sentence).words())
            spent += len(sentence.text)
        yield spent


def from_the_queue(project, pool) -> Iterator[int]:
    batches = iter(lambda: project.queue(SENTENCES_PER_UPDATE), [])
    return confirming(project, pool, batches, CHARACTERS)


def at_random(seed: int, project, pool) -> Iterator[int]:
    sentences = list(project.sentences())
    random.Random(seed).shuffle(sentences)
    steps = range(0, len(sentences), SENTENCES_PER_UPDATE)
    batches = (sentences[at : at + SENTENCES_PER_UPDATE] for at in steps)
    return confirming(project, pool, batches, RANDOM_CHARACTERS)


def answering(whole_words: bool, project, pool) -> Iterator[int]:
    """An answer decides the one or two words that touch the gap, or else that gap alone."""
    spent = 0
    for _ in range(QUESTIONS // QUESTIONS_PER_UPDATE):
        for question in project.questions(QUESTIONS_PER_UPDATE):
            right, gaps = truth(pool, question.sentence), [question.gap]
            if whole_words:
                spans = [(a, b) for a, b in right.spans() if a <= question.gap <= b]
                gaps = range(max(spans[0][0], 1), min(spans[-1][1] + 1, len(right.text)))
            project.decide(question.sentence.id, {gap: right.gaps[gap] == SPLIT for gap in gaps})
            spent += len(gaps)
        yield spent


def simulate(model: Path, lines: list[Sentence], annotator: Annotator) -> Curve:
    pool, test = lines[::2], lines[1::2]
    with tempfile.TemporaryDirectory() as folder:
        text = Path(folder, "pool.txt")
        text.write_text("".join(line.text + "\n" for line in pool), "utf-8")
        with hanseam.Project.create(Path(folder, "pool.hanseam"), model=model) as project:
            project.import_text(text)

            def f1() -> float:
                cut = project.segmenter().cut_many([line.text for line in test])
                return 100 * score(test, [Sentence.from_words(words) for words in cut]).f1

            points = [(0, f1())]
            for spent in annotator(project, pool):
                project.learn()
                points.append((spent, f1()))
    return Curve(*map(np.array, zip(*points, strict=True)))


def mean(curves: list[Curve]) -> Curve:
    effort = np.arange(0, min(curve.effort[-1] for curve in curves), 50)
    return Curve(effort, np.mean([np.interp(effort, *curve) for curve in curves], axis=0))


def measure(field: str) -> dict[str, Curve]:
    lines = gold(field)
    with tempfile.TemporaryDirectory() as folder:
        model = Path(folder, "adapted.hsmodel")
        model_file.save(adapted(field), model)
        run = partial(simulate, model, lines)
        return {
            "Random order": mean([run(partial(at_random, seed)) for seed in SEEDS]),
            "Queue": run(from_the_queue),
            "Questions": run(partial(answering, True)),
            "Questions, one gap each": run(partial(answering, False)),
        }


def figures(curves: dict[str, Curve]) -> dict[str, str]:
    queue, chance = curves["Queue"], curves["Random order"]
    level = chance.effort[chance.f1 >= queue.f1[-1]]
    needed = f"{level[0]:,}" if len(level) else f"over {chance.effort[-1]:,}"
    rows = {
        "Adapted model": f"{queue.f1[0]:.1f}",
        f"{CHARACTERS:,} characters from the queue": f"{queue.f1[-1]:.1f}",
        f"{CHARACTERS:,} characters in random order": f"{np.interp(CHARACTERS, *chance):.1f}",
        "Characters that random order needs for the queue's F": needed,
    }
    for name, note in (("Questions", ""), ("Questions, one gap each", ", one gap each")):
        for count in (100, QUESTIONS):
            rows[f"{count} questions{note}"] = (
                f"{curves[name].f1[count // QUESTIONS_PER_UPDATE]:.1f}"
            )
    return rows


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("fields", nargs="*", default=["dermatology", "novel"])
    parser.add_argument("--plot", action="store_true")
    arguments = parser.parse_args()
    curves = {field: measure(field) for field in arguments.fields}
    columns = [figures(found) for found in curves.values()]
    print("| F | " + " | ".join(field.capitalize() for field in curves) + " |")
    print("|---" * (len(curves) + 1) + "|")
    for row in columns[0]:
        print(f"| {row} | " + " | ".join(column[row] for column in columns) + " |")
    if arguments.plot:
        draw(curves, PLOT)


if __name__ == "__main__":
    main()
