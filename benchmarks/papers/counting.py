"""Time and memory to count every family of statistics on five million characters."""

import time
from collections.abc import Callable

import numpy as np

from benchmarks.corpora import lines
from benchmarks.footprint import in_own_process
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


def measure(name: str) -> tuple[int, float]:
    """Characters, and seconds of processor time once the kernels are loaded."""
    text = lines("raw/news.txt") + lines("raw/encyclopedia.txt")
    FAMILIES[name](Units.of_lines(text[:50]))
    start = time.process_time()
    FAMILIES[name](Units.of_lines(text))
    return sum(map(len, text)), time.process_time() - start


def main() -> None:
    heading("Each in a process of its own", "", "Characters", "Seconds", "Peak, GB")
    total, highest = 0.0, 0.0
    for name in FAMILIES:
        (characters, seconds), _, peak = in_own_process(measure, name)
        row(name, f"{characters:,}", f"{seconds:.1f}", f"{peak:.2f}")
        total, highest = total + seconds, max(highest, peak)
    if total > MOST_SECONDS or highest > MOST_GIGABYTES:
        raise SystemExit(f"Together they take over {MOST_SECONDS} s or {MOST_GIGABYTES} GB.")


if __name__ == "__main__":
    main()
