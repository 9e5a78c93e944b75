"""How often each word occurs."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from engine.progress import Progress
from engine.review.blocks import Block, Judge


def frequencies(
    blocks: Sequence[Block], model: Judge | None, progress: Progress
) -> list[tuple[str, int]]:
    """Words and counts, the commonest first. Without a model, only confirmed sentences count."""
    counts: Counter[str] = Counter()
    for block, _ in progress.each(blocks):
        part = block if model is not None else block.select(np.flatnonzero(block.confirmed))
        edges = np.flatnonzero(part.splits(model)).tolist()
        counts.update(part.text[start:end] for start, end in pairwise(edges))
    words = [word for word in counts if not word.isspace()]
    order = np.argsort([-counts[word] for word in words], kind="stable")
    return [(words[k], counts[words[k]]) for k in order.tolist()]
