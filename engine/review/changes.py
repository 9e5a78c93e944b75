"""Which words differ between two segmentations of a text."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from engine.review.blocks import Block, Flags, words_of
from engine.review.concordance import CONTEXT

EXAMPLES = 3


@dataclass(frozen=True, slots=True)
class Example:
    sentence_id: int
    start: int
    left: str
    text: str
    right: str


@dataclass(frozen=True, slots=True)
class WordChange:
    before: tuple[str, ...]
    after: tuple[str, ...]
    count: int
    examples: tuple[Example, ...]


@dataclass(frozen=True, slots=True)
class Changes:
    """`places` and `sentences` count every change; `words` lists the commonest."""

    places: int
    sentences: int
    words: tuple[WordChange, ...]


def changes(cuts: Iterable[tuple[Block, Flags, Flags]], limit: int) -> Changes:
    """Each item is a block with its `splits` before and after.

    A place runs between two boundaries that both sides share.
    """
    counts: Counter[tuple[str, bytes, bytes]] = Counter()
    shown: defaultdict[tuple[str, bytes, bytes], list[Example]] = defaultdict(list)
    sentences = 0
    for block, before, after in cuts:
        shared = np.flatnonzero(before & after)
        places = np.unique(np.searchsorted(shared, np.flatnonzero(before != after)))
        starts, ends = shared[places - 1], shared[places]
        numbers = block.sentence_at(starts)
        sentences += len(np.unique(numbers))
        text, old, new = block.text, before.tobytes(), after.tobytes()
        for start, end, number in np.stack([starts, ends, numbers], axis=1).tolist():
            key = text[start:end], old[start:end], new[start:end]
            counts[key] += 1
            if counts[key] <= EXAMPLES:
                first, last = block.offsets[number : number + 2].tolist()
                left = text[max(first, start - CONTEXT) : start]
                right = text[end : min(last, end + CONTEXT)]
                shown[key].append(
                    Example(int(block.ids[number]), start - first, left, key[0], right)
                )
    words = tuple(
        WordChange(
            words_of(key[0], np.frombuffer(key[1], np.bool_)),
            words_of(key[0], np.frombuffer(key[2], np.bool_)),
            count,
            tuple(shown[key]),
        )
        for key, count in counts.most_common(limit)
    )
    return Changes(counts.total(), sentences, words)
