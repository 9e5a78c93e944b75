"""How a tagger labels a context all over a raw text: the dynamic features of Zhang and others.

The contexts of a unit are itself, the bigram that it begins, the bigram that it ends, and the two
units around it. The labels may be those of any tag set.
"""

import numpy as np
from numpy.typing import NDArray

from engine.features.counting import tabled
from engine.features.ngrams import Level, Ngrams
from engine.features.statistics import Statistics
from engine.features.surroundings import surroundings
from engine.features.table import Keys
from engine.features.templates import Template, template
from engine.text.units import Units

STEPS = 5
"""N in the paper: a share is multiplied by it and cut to a whole number."""
LEAST = 2


def templates(tags: int) -> tuple[Template, ...]:
    return tuple(
        template(column, window=(0,))
        for tag in range(tags)
        for column in (f"tag{tag}:1:0", f"tag{tag}:2:0", f"second{tag}:2:1", f"around:tag{tag}")
    )


class Contexts:
    """Of one text, numbered once for all the labellings that it will get."""

    def __init__(self, text: Units) -> None:
        self.text = text
        ngrams = Ngrams(text, 2)
        self._levels = ngrams[1], ngrams[2], surroundings(text)

    def distributions(
        self, labels: NDArray[np.uint8], tags: int, steps: int = STEPS, least: int = LEAST
    ) -> Statistics:
        """A bin is one more than the share in whole steps; 0 is a context too rare to tell."""

        def binned(level: Level, *skips: int) -> tuple[Keys, NDArray[np.int64]]:
            kept = level.real & (level.counts >= least)
            cells, size = level.numbers.astype(np.int64) * tags, len(kept) * tags
            counts = [np.bincount(cells + np.roll(labels, -skip), minlength=size) for skip in skips]
            times = np.hstack([count.reshape(-1, tags)[kept] for count in counts])
            return level.keys[kept], 1 + steps * times // level.counts[kept, None]

        singles, bigrams, around = self._levels
        names = [f"{place}{tag}" for place in ("tag", "second") for tag in range(tags)]
        return tabled(names, binned(singles, 0), binned(bigrams, 0, 1), binned(around, 0))
