"""Time and memory to count every family of statistics on five million characters."""

import multiprocessing
import resource
import sys
import time
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor

import numpy as np

from benchmarks.corpora import lines
from benchmarks.papers.tables import heading, row
from engine.features import chi_square, word_ngrams
from engine.features.label_distributions import Contexts
from engine.features.statistics import Statistics
from engine.progress import Progress
from engine.recipes import som2010, wu2014, zhang2013
from engine.recipes.supervised import Features
from engine.text.units import Units

MOST_SECONDS, MOST_GIGABYTES = 60, 2


def _random_labels(text: Units, count: int) -> np.ndarray:
    return np.random.default_rng(0).integers(count, size=len(text.codes), dtype=np.uint8)


FAMILIES: dict[str, Callable[[Units], Statistics]] = {
    "Mutual information, punctuation rate, variety of each side": lambda text: (
        zhang2013.with_static(Features(()), text, Progress()).statistics
    ),
    "Conditional entropy, variety of the lesser side": lambda text: wu2014.statistics_of(
        text, Progress()
    ),
    "Branching entropy, two 15 × 15 maps": lambda text: som2010.statistics_of(
        text, som2010.OPEN_MAP, 0, Progress()
    ),
    "χ²": chi_square.statistics_of,
    "Label distributions (random labels)": lambda text: Contexts(text).distributions(
        _random_labels(text, 4), 4
    ),
    "Word unigrams and bigrams (random splits)": lambda text: word_ngrams.statistics_of(
        text.decided(_random_labels(text, 5) < 3)
    ),
}


def measure(name: str) -> tuple[int, float, float]:
    """Characters, seconds of processor time, and the process's peak in gigabytes."""
    text = lines("raw/news.txt") + lines("raw/encyclopedia.txt")
    FAMILIES[name](Units.of_lines(text[:50]))
    start = time.process_time()
    FAMILIES[name](Units.of_lines(text))
    seconds = time.process_time() - start
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    return sum(map(len, text)), seconds, peak / (1e9 if sys.platform == "darwin" else 1e9 / 1024)


def main() -> None:
    heading("Each in a process of its own", "", "Characters", "Seconds", "Peak, GB")
    spawning, total, highest = multiprocessing.get_context("spawn"), 0.0, 0.0
    with ProcessPoolExecutor(1, spawning, max_tasks_per_child=1) as pool:
        for name, (characters, seconds, peak) in zip(
            FAMILIES, pool.map(measure, FAMILIES), strict=True
        ):
            row(name, f"{characters:,}", f"{seconds:.1f}", f"{peak:.2f}")
            total, highest = total + seconds, max(highest, peak)
    if total > MOST_SECONDS or highest > MOST_GIGABYTES:
        raise SystemExit(f"Together they take over {MOST_SECONDS} s or {MOST_GIGABYTES} GB.")


if __name__ == "__main__":
    main()
