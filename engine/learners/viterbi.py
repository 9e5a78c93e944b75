"""The single best path through a chain of tags."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from engine.compiled import kernel
from engine.progress import Progress
from engine.segmenters.chain import SCALE
from engine.segmenters.tagger import PART, Tagger
from engine.segmenters.tags import TagSet
from engine.text.units import Units

Path = NDArray[np.uint8]
"""For each unit, the arc that leads to its tag."""
Arcs = NDArray[np.uint64]
"""For each unit a set of arcs, as bits."""


class Trellis(NamedTuple):
    """The legal transitions of a tag set, numbered as arcs.

    A sentence begins with an arc from the tag `rest`, which has no weight there.
    """

    sources: NDArray[np.int64]
    targets: NDArray[np.int64]
    into: NDArray[np.uint64]
    """For each set of tags, the arcs that lead into it."""
    rest: int
    closing: int

    @classmethod
    def of(cls, tags: TagSet) -> Trellis:
        sources, targets = (np.ascontiguousarray(ends) for ends in np.nonzero(tags.legal))
        bits = np.uint64(1) << np.arange(len(targets), dtype=np.uint64)
        into = np.array([bits[chosen >> targets & 1 == 1].sum() for chosen in range(256)])
        opening = [name in tags.opening for name in tags.names]
        rest = next(tag for tag in range(len(tags)) if tags.legal[tag].tolist() == opening)
        return cls(sources, targets, into.astype(np.uint64), rest, tags.edges[1])


@kernel
def best_path(
    scores: NDArray[np.float32],
    turns: NDArray[np.float64],
    usable: Arcs,
    trellis: Trellis,
    sign: float,
) -> tuple[Path, float]:
    """The path of usable arcs with the highest score, or the lowest if `sign` is -1; and that
    score. `turns` holds the weight of each arc."""
    sources, targets = trellis.sources, trellis.targets
    count, lanes = len(usable), scores.shape[1]
    came = np.zeros((count, lanes), np.uint8)
    reached, reaching = np.full(lanes, -np.inf), np.empty(lanes)
    reached[trellis.rest] = 0.0
    for at in range(count):
        for tag in range(lanes):
            reaching[tag] = -np.inf
        turning = sign if at else 0.0
        for arc in range(len(targets)):
            if usable[at] >> np.uint64(arc) & np.uint64(1):
                total = reached[sources[arc]] + turning * turns[arc]
                if total > reaching[targets[arc]]:
                    reaching[targets[arc]], came[at, targets[arc]] = total, arc
        for tag in range(lanes):
            reached[tag] = reaching[tag] + sign * scores[at, tag]
    last = trellis.rest
    for tag in range(lanes):
        if trellis.closing >> tag & 1 and reached[tag] > reached[last]:
            last = tag
    path, score = np.empty(count, np.uint8), sign * reached[last]
    for at in range(count - 1, -1, -1):
        path[at] = came[at, last]
        last = sources[path[at]]
    return path, score


@kernel
def best_paths(
    scores: NDArray[np.float32],
    turns: NDArray[np.float64],
    allowed: NDArray[np.uint8],
    bounds: NDArray[np.int64],
    trellis: Trellis,
) -> Path:
    """The best path of each sentence among the allowed tags; arc 0 in the padding."""
    paths = np.zeros(len(allowed), np.uint8)
    for sentence in range(len(bounds)):
        start, end = bounds[sentence, 0], bounds[sentence, 1]
        usable = trellis.into[allowed[start:end]]
        paths[start:end] = best_path(scores[start:end], turns, usable, trellis, 1.0)[0]
    return paths


def best_tags(tagger: Tagger, text: Units, progress: Progress) -> NDArray[np.uint8]:
    """Each unit's tag on the best path that agrees with the gaps that are decided."""
    trellis = Trellis.of(tagger.tags)
    turns = tagger.transitions[trellis.sources, trellis.targets].astype(np.float64)
    tags = np.zeros(len(text.codes), np.uint8)
    for place, part in text.parts(PART):
        progress.report(place.start / len(tags))
        scores = tagger.scores(part).astype(np.float32) / np.float32(SCALE)
        paths = best_paths(scores, turns, tagger.tags.allowed(part.gaps), part.bounds, trellis)
        tags[place] = trellis.targets[paths]
    return tags
