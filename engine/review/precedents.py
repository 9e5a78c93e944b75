"""The quiet note: earlier decisions that a new one contradicts."""

from __future__ import annotations

from collections import Counter
from collections.abc import Container, Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from engine.review.blocks import Block, words_of
from engine.review.consistency import LONGEST
from engine.text.sentence import JOINED, SPLIT, UNDECIDED, Sentence

_LOOKED_AT = 300


@dataclass(frozen=True, slots=True)
class Contradiction:
    """Elsewhere the string at `start` was cut as `earlier`, `count` times, and not as `now`."""

    start: int
    text: str
    now: tuple[str, ...]
    earlier: tuple[str, ...]
    count: int
    agreeing: int  # other places that were decided as this one
    sentence_id: int  # one of the sentences that differ


def _shared_spans(
    block: Block, sentence_id: int, shown: Sentence, gap: int
) -> Iterator[tuple[int, int]]:
    """For each opposite decision, the nearest span of `shown` that is whole words in both."""
    edges = {edge for span in shown.spans() for edge in span}
    places = block.find(shown.text[gap - 1 : gap + 1]) + 1
    places = places[block.states[places] == JOINED + SPLIT - shown.gaps[gap]]
    numbers = block.sentence_at(places)
    elsewhere = block.ids[numbers] != sentence_id
    for place, number in np.stack([places, numbers], axis=1)[elsewhere][:_LOOKED_AT].tolist():
        shift = place - gap
        first, last = (block.offsets[number : number + 2] - shift).tolist()
        ends = [
            next((at for at in way if at in edges and block.states[at + shift] != JOINED), None)
            for way in (
                range(gap - 1, max(first, gap - LONGEST) - 1, -1),
                range(gap + 1, min(last, gap + LONGEST) + 1),
            )
        ]
        start, end = ends
        if start is None or end is None:
            continue
        if block.text.startswith(shown.text[start:end], start + shift):
            yield start, end


def contradiction(
    blocks: Sequence[Block], sentence_id: int, shown: Sentence, gap: int, meant: Container[str] = ()
) -> Contradiction | None:
    """`shown` is the sentence with every gap filled in, just after `gap` was decided."""
    if not 0 < gap < len(shown.text) or shown.gaps[gap] == UNDECIDED:
        return None
    blocks = [block for block in blocks if block.has_decisions]
    spans: Counter[tuple[int, int]] = Counter()
    for block in blocks:
        if spans.total() < _LOOKED_AT:
            spans.update(_shared_spans(block, sentence_id, shown, gap))
    if not spans:
        return None
    start, end = spans.most_common(1)[0][0]
    text, ours = shown.text[start:end], np.frombuffer(shown.gaps[start:end], np.uint8)
    cuts: Counter[bytes] = Counter()
    example: dict[bytes, int] = {}
    agreeing = 0
    for block in blocks:
        places = block.find(text)
        ids = block.ids[block.sentence_at(places)]
        states = block.states[places[:, None] + np.arange(len(text) + 1)]
        usable = (states[:, 0] != JOINED) & (states[:, -1] != JOINED) & (ids != sentence_id)
        agrees = states[:, gap - start] == shown.gaps[gap]
        agreeing += int((usable & agrees).sum())
        differs = usable & ~agrees & (states[:, gap - start] != UNDECIDED)
        filled = np.where(states[differs, :-1] == UNDECIDED, ours, states[differs, :-1]) == SPLIT
        filled[:, 0] = True
        for row, other in zip(filled, ids[differs].tolist(), strict=True):
            cuts[row.tobytes()] += 1
            example.setdefault(row.tobytes(), other)
    pattern, count = cuts.most_common(1)[0]
    now, earlier = words_of(text, ours == SPLIT), words_of(text, np.frombuffer(pattern, np.bool_))
    if " ".join(now) in meant and " ".join(earlier) in meant:
        return None
    return Contradiction(start, text, now, earlier, count, agreeing, example[pattern])
