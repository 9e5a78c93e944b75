"""The hash table behind every part of a model: from a 40-bit key to a row of numbers."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import DTypeLike, NDArray

from engine.compiled import kernel, prefetch
from engine.errors import TrainingError

Keys = NDArray[np.uint64]
Rows = NDArray[np.int32]
Places = NDArray[np.uint32]

MOST_ROWS = 1 << 24
START = np.uint64(0x5EA3C0FFEE)
"""The key of the empty string."""

_ROW_BITS = np.uint64(24)
_ROW_MASK = np.uint64(MOST_ROWS - 1)
_MIXER = np.uint64(0x9E3779B97F4A7C15)
AHEAD = 24
"""How many look-ups early a load from memory is started."""


@kernel
def extend(key: np.uint64, value: Any) -> np.uint64:
    """The key of a string with one more value, of at most 24 bits. Stored models depend on it."""
    return (((key << _ROW_BITS) | (np.uint64(value) & _ROW_MASK)) * _MIXER) >> _ROW_BITS


def extend_all(keys: Keys | np.uint64, values: NDArray[np.integer[Any]]) -> Keys:
    return (((keys << _ROW_BITS) | (values.astype(np.uint64) & _ROW_MASK)) * _MIXER) >> _ROW_BITS


@kernel
def home(slots: Keys, key: np.uint64) -> np.uint64:
    """Where the search for a key begins. A slot holds a key above its row, or zero."""
    return (key >> np.uint64(14)) & np.uint64(len(slots) - 1)


@kernel
def _slot_of(slots: Keys, key: np.uint64) -> np.uint64:
    at = home(slots, key)
    while slots[at] != 0 and slots[at] >> _ROW_BITS != key:
        at = (at + np.uint64(1)) & np.uint64(len(slots) - 1)
    return at


@kernel
def find(slots: Keys, key: np.uint64) -> np.uint64:
    """The row of a key; 0 where it has none."""
    return np.uint64(slots[_slot_of(slots, key)] & _ROW_MASK)


@kernel
def lengthen(
    slots: Keys, codes: NDArray[np.int32], length: int, starts: Places, keys: Keys, rows: Places
) -> int:
    """Make the strings at `starts` one unit longer, to `length`, and keep those that have a row.

    The three arrays are updated in place. Returns how many strings are left.
    """
    last = codes[length - 1 :]
    for at in range(len(starts)):
        keys[at] = extend(keys[at], last[starts[at]])
    left = np.uint64(0)
    for at in range(len(starts)):
        prefetch(slots, home(slots, keys[min(at + AHEAD, len(starts) - 1)]))
        row = find(slots, keys[at])
        starts[left], keys[left], rows[left] = starts[at], keys[at], row
        left += np.uint64((row != 0) & (last[starts[left]] != 0))
    return int(np.int64(left))


@kernel
def first_units(codes: NDArray[np.int32]) -> tuple[Places, Keys, Places]:
    """For `lengthen`: every string of one unit, whether it has a row or not."""
    starts, keys = np.empty(len(codes), np.uint32), np.empty(len(codes), np.uint64)
    count = np.uint64(0)
    for at in range(len(codes)):
        starts[count], keys[count] = at, extend(START, codes[at])
        count += np.uint64(codes[at] != 0)
    return starts[:count], keys, np.empty(len(codes), np.uint32)


@kernel
def _find_all(slots: Keys, keys: Keys) -> Rows:
    rows = np.empty(len(keys), np.int32)
    for at in range(len(keys)):
        prefetch(slots, home(slots, keys[min(at + AHEAD, len(keys) - 1)]))
        rows[at] = find(slots, keys[at])
    return rows


@kernel
def _insert(slots: Keys, keys: Keys, first_row: int) -> tuple[Rows, NDArray[np.int32]]:
    """Give each new key the next row. Returns every key's row, and where the new ones stand."""
    rows, firsts = np.empty(len(keys), np.int32), np.empty(len(keys), np.int32)
    new = 0
    for at in range(len(keys)):
        prefetch(slots, home(slots, keys[min(at + AHEAD, len(keys) - 1)]))
        slot = _slot_of(slots, keys[at])
        if slots[slot] == 0:
            slots[slot] = (keys[at] << _ROW_BITS) | np.uint64(first_row + new)
            firsts[new] = at
            new += 1
        rows[at] = slots[slot] & _ROW_MASK
    return rows, firsts[:new].copy()


def _empty_slots(rows: int) -> Keys:
    if rows >= MOST_ROWS:
        raise TrainingError(
            "This is more text than one model can hold: use at most about {limit} million "
            "characters at a time.",
            limit=MOST_ROWS // 1_200_000,
        )
    return np.zeros(1 << (2 * rows + 1).bit_length(), np.uint64)


def number(keys: Keys) -> tuple[Rows, NDArray[np.int32]]:
    """Number the distinct keys from 0. Returns each key's number and each number's first place."""
    rows, firsts = _insert(_empty_slots(len(keys)), keys, 1)
    rows -= 1
    return rows, firsts


def aligned(shape: tuple[int, ...], dtype: DTypeLike) -> NDArray[Any]:
    """Zeros that begin on a cache line, so that no row of 32 or 64 bytes lies across two."""
    size = int(np.prod(shape)) * np.dtype(dtype).itemsize
    memory = np.zeros(size + 64, np.uint8)
    skip = -memory.ctypes.data % 64
    return memory[skip : skip + size].view(dtype).reshape(shape)


@dataclass(frozen=True, eq=False)
class Table:
    """Never changed once made. Row 0 is all zeros and answers for every key that is missing.

    Rows are only ever added at the end, so a row's number holds in every later version.
    """

    keys: Keys
    slots: Keys
    arrays: tuple[NDArray[Any], ...]
    """Whole numbers in two dimensions, with one row for each key."""

    @classmethod
    def empty(cls, *shapes: tuple[int, DTypeLike]) -> Table:
        """Takes the width and the type of each array."""
        arrays = tuple(aligned((1, width), dtype) for width, dtype in shapes)
        return cls(np.zeros(1, np.uint64), _empty_slots(1), arrays)

    @property
    def values(self) -> NDArray[Any]:
        return self.arrays[0]

    def __len__(self) -> int:
        return len(self.keys) - 1

    def find(self, keys: Keys) -> Rows:
        return _find_all(self.slots, keys)

    def grown(self, keys: Keys) -> tuple[Table, Rows]:
        """A copy that has a row for each key, zeros where new, and those rows.

        The caller may write to the copy's arrays until it hands the copy on.
        """
        rows = self.find(keys)
        missing = np.flatnonzero(rows == 0)
        numbers, firsts = number(keys[missing])
        rows[missing] = numbers + len(self.keys)
        all_keys = np.concatenate([self.keys, keys[missing[firsts]]])
        slots = self.slots
        if 2 * len(all_keys) > len(slots):
            slots = _empty_slots(len(all_keys))
            _insert(slots, all_keys[1:], 1)
        elif len(firsts):
            slots = slots.copy()
            _insert(slots, all_keys[len(self.keys) :], len(self.keys))
        arrays = tuple(aligned((len(all_keys), old.shape[1]), old.dtype) for old in self.arrays)
        for new, old in zip(arrays, self.arrays, strict=True):
            new[: len(old)] = old
        return Table(all_keys, slots, arrays), rows

    def with_rows(self, keys: Keys, *arrays: NDArray[Any]) -> Table:
        table, rows = self.grown(keys)
        for target, values in zip(table.arrays, arrays, strict=True):
            target[rows] = values
        return table
