"""What a project costs, below the window, at one and at ten million characters.

    python -m benchmarks.large_projects [--millions 1 10] [--versions 200]

The text is `raw/news.txt`, repeated with numbered lines where it is too short. Importing, opening
and reviewing each run in a process of their own, so that each has its own start-up and memory.
A "stall" is how late a thread runs that wakes every 5 ms and reads a page of sentences, as the
window does.
"""

from __future__ import annotations

import argparse
import gc
import itertools
import multiprocessing
import os
import statistics
import sys
import tempfile
import threading
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from engine.project.project import Project

Figures = dict[str, float]

PAGE = 30
ROUNDS = 20


def write_text(path: Path, characters: int) -> None:
    from benchmarks.corpora import CORPORA

    lines = (CORPORA / "raw" / "news.txt").read_text("utf-8").splitlines()
    with path.open("w", encoding="utf-8") as file:
        for number, line in enumerate(itertools.cycle(lines)):
            characters -= file.write(f"{number if number >= len(lines) else ''}{line}\n")
            if characters <= 0:
                return


def _peak_megabytes() -> float:
    if sys.platform == "win32":
        return float("nan")
    import resource

    unit = 1 if sys.platform == "darwin" else 1024
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * unit / 1e6


@contextmanager
def _watched(project: Project, figures: Figures, name: str) -> Iterator[None]:
    """Time the block, and record the longest stall and the slowest edit during it."""
    stop, stalls, edits = threading.Event(), [0.0], [0.0]

    def watch() -> None:
        for turn in itertools.count():
            start = time.perf_counter()
            if stop.wait(0.005):
                return
            page = project.sentences.stored(range(1, PAGE))
            stalls.append(time.perf_counter() - start - 0.005)
            if page and turn % 20 == 0:
                start = time.perf_counter()
                project.edits.flag(page[0].id, not page[0].flagged)
                edits.append(time.perf_counter() - start)

    # As the window does: a full collection that walks numba's objects is a stall by itself.
    gc.freeze()
    watcher = threading.Thread(target=watch)
    watcher.start()
    start = time.perf_counter()
    try:
        yield
    finally:
        figures[f"{name}, s"] = time.perf_counter() - start
        stop.set()
        watcher.join()
    figures["  longest stall during it, ms" + " " * len(figures)] = max(stalls) * 1000
    figures["  slowest edit during it, ms" + " " * len(figures)] = max(edits) * 1000


def importing(path: Path, text: Path) -> Figures:
    from engine.project.jobs import EngineThread, Priority
    from engine.project.project import Project

    figures: Figures = {}
    with Project.create(path) as project:
        engine = EngineThread(project)
        engine.warm_up().wait()
        start = time.perf_counter()

        def first_sentences(change: object) -> None:
            if project.sentences.stored([1]):
                figures.setdefault("First sentences to review, s", time.perf_counter() - start)

        project.subscribe(first_sentences)
        with _watched(project, figures, "Import"):
            job = engine.submit(
                lambda progress: project.imports.files([text], progress=progress), Priority.LONG
            )
            job.wait()
        figures["Sentences"] = project.sentences.counts().sentences
        engine.close()
    return figures | {"Peak memory of importing, MB": _peak_megabytes()}


def opening(path: Path) -> Figures:
    start = time.perf_counter()
    from engine.project.project import Project

    with Project.open(path, recover=False) as project:
        project.documents.all()
        page = project.sentences.stored(project.sentences.ids()[-PAGE:])
        figures = {"Start to the list and a page, s": time.perf_counter() - start}
        project.sentences.judge(page)
        figures["Start to that page marked, s"] = time.perf_counter() - start
    return figures


def _correct(project: Project, sentence_id: int) -> None:
    """Confirm with the first two words joined, so that there is something to learn."""
    (judged,) = project.sentences.judged([sentence_id])
    project.edits.confirm(sentence_id, ["".join(judged.words[:2]), *judged.words[2:]])


def _joinable(project: Project) -> Iterator[int]:
    for batch in project.sentences.batches():
        yield from (each.id for each in batch if len(each.text.split()) == 1 and not each.confirmed)


def reviewing(path: Path, versions: int) -> Figures:
    from engine.project.jobs import CONFIRMATIONS_TO_LEARN, EngineThread, Priority
    from engine.project.project import Project
    from engine.project.values import Order, Origin, Topic, View

    figures: Figures = {}
    with Project.open(path) as project:
        engine, learned = EngineThread(project), threading.Event()
        engine.warm_up().wait()
        page, pool = project.sentences.ids()[-PAGE:], _joinable(project)
        with _watched(project, figures, "Order all by confidence"):
            engine.submit(
                lambda part: project.sentences.ids(View(order=Order.CONFIDENCE), part)
            ).wait()
        project.subscribe(lambda change: Topic.MODEL in change.topics and learned.set())
        engine.learn().wait()
        commits, rounds = [], []
        for _ in range(ROUNDS):
            learned.clear()
            for sentence_id in itertools.islice(pool, CONFIRMATIONS_TO_LEARN):
                start = time.perf_counter()
                _correct(project, sentence_id)
                commits.append(time.perf_counter() - start)
            learned.wait()
            engine.submit(lambda part: project.sentences.judged(page), Priority.VISIBLE).wait()
            rounds.append(time.perf_counter() - start)
        figures["Confirmation on the disk, median ms"] = statistics.median(commits) * 1000
        figures["Confirmation to a re-marked page, median ms"] = statistics.median(rounds) * 1000
        figures[f"  slowest of {ROUNDS}, ms"] = max(rounds) * 1000
        figures["Peak memory of reviewing, MB"] = _peak_megabytes()
        engine.close()

        before = path.stat().st_size
        for _ in range(versions):
            for sentence_id in itertools.islice(pool, CONFIRMATIONS_TO_LEARN):
                _correct(project, sentence_id)
            project.training.learn()
        (starter,) = [each for each in project.versions.all() if each.origin == Origin.STARTER]
        growth = (path.stat().st_size - before) / starter.size
        figures[f"Disk for {versions} versions and their decisions, models"] = growth
        start = time.perf_counter()
    return figures | {
        "Close, s": time.perf_counter() - start,
        "File, MB": path.stat().st_size / 1e6,
    }


def adapting(path: Path) -> Figures:
    from engine.project.jobs import EngineThread, Priority
    from engine.project.project import Project

    figures: Figures = {}
    with Project.open(path) as project:
        engine = EngineThread(project)
        engine.warm_up().wait()
        with _watched(project, figures, "Adapt"):
            engine.submit(lambda part: project.training.adapt(progress=part), Priority.LONG).wait()
        engine.close()
    return figures | {"Peak memory of adapting, MB": _peak_megabytes()}


def _apart(work: Callable[..., Figures], *arguments: object) -> list[tuple[str, float]]:
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as process:
        figures = process.submit(work, *arguments).result()
    return [(name.rstrip(), value) for name, value in figures.items()]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--millions", type=float, nargs="+", default=[1, 10])
    parser.add_argument("--versions", type=int, default=200)
    arguments = parser.parse_args()
    columns = []
    for millions in arguments.millions:
        with tempfile.TemporaryDirectory() as scratch:
            os.environ["HANSEAM_BACKUPS"] = str(Path(scratch, "backups"))
            path, text = Path(scratch, "large.hanseam"), Path(scratch, "large.txt")
            write_text(text, int(millions * 1e6))
            columns.append(
                _apart(importing, path, text)
                + _apart(reviewing, path, arguments.versions)
                + _apart(opening, path)
                + _apart(adapting, path)
            )
    print(f"{'Million characters':<52}" + "".join(f"{each:>12g}" for each in arguments.millions))
    for row in zip(*columns, strict=True):
        print(f"{row[0][0]:<52}" + "".join(f"{value:>12,.2f}" for _, value in row))


if __name__ == "__main__":
    main()
