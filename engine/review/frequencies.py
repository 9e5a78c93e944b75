"""How often each word occurs."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

import numpy as np

from engine.progress import Progress
from engine.review.blocks import Block, Judge


def frequencies(
    blocks: Sequence[Block], model: Judge | None, progress: Progress, punctuation: bool = True
) -> list[tuple[str, int]]:
    """Words and counts, the commonest first. Without a model, only confirmed sentences count."""
    counts: Counter[str] = Counter()
    for block, _ in progress.each(blocks):
        part = block if model is not None else block.select(np.flatnonzero(block.confirmed))
        spaced = np.insert(part.codes, np.flatnonzero(part.splits(model)[:-1]), ord(" "))
        counts.update(spaced.tobytes().decode("utf-32-le", "surrogatepass").split())
    words = [word for word in counts if punctuation or any(map(str.isalnum, word))]
    order = np.argsort([-counts[word] for word in words], kind="stable")
    return [(words[k], counts[words[k]]) for k in order.tolist()]
