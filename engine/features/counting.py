"""From text to `Statistics`: what the papers' feature families share."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from engine.features.ngrams import Ngrams
from engine.features.statistics import Measure, Statistics
from engine.features.table import Keys, Table
from engine.progress import Progress
from engine.text.units import Units


def counted(
    text: Units, measures: Mapping[str, Measure], longest: int, progress: Progress
) -> Statistics:
    """The measures of each string of up to `longest` units that occurs twice."""
    ngrams = Ngrams(text, longest + 1, progress.part(0, 0.4, "Counting the text"))
    done = iter(np.linspace(0.4, 1, len(measures) * longest))

    def reporting(measure: Measure) -> Measure:
        def measured(ngrams: Ngrams, length: int) -> NDArray[Any]:
            progress.report(float(next(done)), "Counting the text")
            return measure(ngrams, length)

        return measured

    watched = {name: reporting(measure) for name, measure in measures.items()}
    return Statistics.measured(ngrams, watched, longest)


def for_lengths(lengths: Sequence[int], measure: Measure) -> Measure:
    """The measure for strings of these lengths, and 0 for the others."""

    def limited(ngrams: Ngrams, length: int) -> NDArray[Any]:
        return measure(ngrams, length) if length in lengths else np.zeros(len(ngrams[length].keys))

    return limited


def sides(
    left: str, right: str, measure: Callable[[Ngrams, int, bool], NDArray[Any]]
) -> dict[str, Measure]:
    """Two named measures from one that is told whether to look to the right."""
    return {
        left: lambda ngrams, length: measure(ngrams, length, False),
        right: lambda ngrams, length: measure(ngrams, length, True),
    }


def tabled(names: Sequence[str], *parts: tuple[Keys, NDArray[Any]]) -> Statistics:
    """Each part is keys, and for each a row of bins for the first few names.

    Where a key comes twice, the later part stands.
    """
    table, rows = Table.empty((len(names), np.uint8)).grown(np.concatenate([k for k, _ in parts]))
    done = 0
    for keys, bins in parts:
        table.values[rows[done : done + len(keys)], : bins.shape[1]] = bins
        done += len(keys)
    return Statistics(tuple(names), table)
