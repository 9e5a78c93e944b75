"""From columns to the keys of a template."""

import numpy as np
from numpy.typing import NDArray

from engine.compiled import kernel
from engine.features.table import START, Keys, extend

SILENT = np.uint64(0)
"""Stands for no key. It is never given weights."""
FIRST_KEYED = 2
"""Templates read two units back and three ahead, so the outermost padding has no keys."""


@kernel
def template_keys(
    columns: NDArray[np.int32], parts: NDArray[np.int64], template: int, first: int, keys: Keys
) -> None:
    """Fill `keys` with the template's keys for the units from `first` on."""
    seed = extend(START, template)
    values = columns[parts[template, 0, 0], first + parts[template, 0, 1] :]
    for at in range(len(keys)):
        keys[at] = extend(seed, values[at]) if values[at] >= 0 else SILENT
    for part in range(1, parts.shape[1]):
        if parts[template, part, 0] < 0:
            break
        values = columns[parts[template, part, 0], first + parts[template, part, 1] :]
        for at in range(len(keys)):
            keys[at] = extend(keys[at], values[at]) if keys[at] != SILENT else SILENT
