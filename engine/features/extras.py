"""Columns that only some papers' models read. A model that names none pays nothing for them.

- `class`: the five character types of Wu and others (2014);
- `around:MEASURE`: a statistic of the two units around a unit;
- `opens:…`, `closes:…` and `meets:…`: the words and pairs of words of `word_ngrams`.
"""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from engine.features import word_ngrams
from engine.features.statistics import Statistics
from engine.features.surroundings import fill_surroundings
from engine.features.table import Table
from engine.text.characters import DATE, DIGIT, HAN, NUMERAL, SPACE
from engine.text.units import Units

Fill = Callable[[Units, NDArray[np.int32]], None]

_CLASSES = np.arange(SPACE, dtype=np.int32)
_CLASSES[[NUMERAL, DATE]] = DIGIT, HAN


class Extra(NamedTuple):
    """Columns that are filled together, in this order. They start as zeros."""

    names: tuple[str, ...]
    fill: Fill


def extra_named(name: str, statistics: Statistics) -> Extra | None:
    """Raises `ValueError` if the column needs a measure that the statistics lack."""
    if name == "class":
        return Extra((name,), _classes)
    if name.startswith("around:"):
        measure = statistics.names.index(name.removeprefix("around:"))
        return Extra((name,), partial(_around, statistics.table, measure))
    if name in word_ngrams.COLUMNS:
        word, pair = map(statistics.names.index, word_ngrams.MEASURES)
        return Extra(word_ngrams.COLUMNS, partial(_words, statistics.table, word, pair))
    return None


def _classes(units: Units, columns: NDArray[np.int32]) -> None:
    columns[0] = _CLASSES[units.types]


def _around(table: Table, measure: int, units: Units, columns: NDArray[np.int32]) -> None:
    fill_surroundings(units.codes, table.slots, table.values, measure, columns[0])


def _words(table: Table, word: int, pair: int, units: Units, columns: NDArray[np.int32]) -> None:
    word_ngrams.fill_words(units.codes, table.slots, table.values, word, pair, columns)
