"""The one feature extractor, for training and for decoding: units to columns to keys."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from engine.compiled import kernel
from engine.features import dictionary
from engine.features.extras import Fill, extra_named
from engine.features.keys import FIRST_KEYED, SILENT, template_keys
from engine.features.statistics import Statistics, fill_statistics
from engine.features.table import Keys, Table
from engine.features.templates import MOST_PARTS, REACH, Template
from engine.text.characters import DATE, DIGIT, HAN, MARK, NUMERAL, STOP
from engine.text.units import Units

_OWN_COLUMNS = ("unit", "spelling", "type", "kind", "repeat")
_LONGEST_STRING = 8
_KINDS = np.arange(8, dtype=np.int32)
_KINDS[[NUMERAL, DATE, MARK]] = DIGIT, HAN, STOP


class Plan(NamedTuple):
    """The templates as the kernels take them."""

    columns: int
    groups: NDArray[np.int64]
    """For `fill_matches`."""
    wanted: NDArray[np.int64]
    """For `fill_statistics`."""
    parts: NDArray[np.int64]
    """For each template its parts, as column and offset; column -1 after the last."""
    extras: tuple[tuple[Fill, int], ...]
    """What fills any further columns, and the first of them."""


@dataclass(frozen=True, eq=False)
class Extractor:
    templates: tuple[Template, ...]
    dictionary: Table
    statistics: Statistics

    @cached_property
    def plan(self) -> Plan:
        """Raises `ValueError` for a template that would make a kernel read out of bounds."""
        places = {name: place for place, name in enumerate(_OWN_COLUMNS)}
        groups: dict[int, list[int]] = {}
        wanted, extras = [], []
        parts = np.full((len(self.templates), MOST_PARTS, 2), -1, np.int64)
        for number, template in enumerate(self.templates):
            if not 0 < len(template.parts) <= MOST_PARTS:
                raise ValueError(f"a template has {len(template.parts)} parts")
            for part, (name, offset) in enumerate(template.parts):
                if offset not in REACH:
                    raise ValueError(f"the offset {offset} is out of reach")
                family, *details = name.split(":")
                if family in dictionary.COLUMNS:
                    (bits,) = map(int, details)
                    if name not in places:
                        groups[bits] = [bits & dictionary.ANY, len(places), 0]
                        for column in dictionary.COLUMNS:
                            places[f"{column}:{bits}"] = len(places)
                    groups[bits][2] |= family == "match"
                elif name not in places and (extra := extra_named(name, self.statistics)):
                    extras.append((extra.fill, len(places)))
                    for column in extra.names:
                        places[column] = len(places)
                elif name not in places:
                    length, shift = map(int, details)
                    if not 0 <= shift < length <= _LONGEST_STRING:
                        raise ValueError(f"there is no column {name}")
                    wanted.append((length, self.statistics.names.index(family), len(places), shift))
                    places[name] = len(places)
                parts[number, part] = places[name], offset
        return Plan(
            len(places),
            np.array(list(groups.values()), np.int64).reshape(-1, 3),
            np.array(sorted(wanted), np.int64).reshape(-1, 4),
            parts,
            tuple(extras),
        )

    def columns(self, units: Units) -> NDArray[np.int32]:
        """One row for each column that the templates read, with an item for each unit."""
        plan, words, strings = self.plan, self.dictionary, self.statistics.table
        columns = _own_columns(units.codes, units.spellings, units.types, plan.columns)
        if len(plan.groups):
            dictionary.fill_matches(units.codes, words.slots, words.values, plan.groups, columns)
        if len(plan.wanted):
            fill_statistics(units.codes, strings.slots, strings.values, plan.wanted, columns)
        for fill, first in plan.extras:
            fill(units, columns[first:])
        return columns

    def keys(self, columns: NDArray[np.int32], template: int) -> Keys:
        """The template's key at each unit; `SILENT` where it has none."""
        keys = np.full(columns.shape[1], SILENT)
        template_keys(columns, self.plan.parts, template, FIRST_KEYED, keys[FIRST_KEYED:-3])
        return keys


@kernel
def _own_columns(
    codes: NDArray[np.int32], spellings: NDArray[np.int32], types: NDArray[np.uint8], count: int
) -> NDArray[np.int32]:
    columns = np.zeros((count, len(codes)), np.int32)
    last, before_last = 0, 0
    for at in range(len(codes)):
        code = codes[at]
        columns[0, at], columns[1, at] = code, spellings[at]
        columns[2, at], columns[3, at] = types[at], _KINDS[types[at]]
        columns[4, at] = (code == last) + 2 * (code == before_last) if code else 0
        last, before_last = code, last
    return columns
