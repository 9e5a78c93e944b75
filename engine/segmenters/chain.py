"""Forward-backward over a chain of tags: the plain one for any tag set, and a fast one for four."""

import numpy as np
from numpy.typing import NDArray

from engine.compiled import kernel
from engine.text.sentence import JOINED, SPLIT

SCALE = 256
"""A stored weight is a whole number of 256ths."""

_FLOOR = 30
"""No allowed tag falls further than this below the best, so that some path is always left."""
_EXPONENTS = np.exp(-np.arange(_FLOOR * SCALE + 1) / SCALE).astype(np.float32)
_BARRED = -(1 << 30)


@kernel
def forward_backward(
    scores: NDArray[np.float32],
    allowed: NDArray[np.uint8],
    factors: NDArray[np.float64],
    marginals: NDArray[np.float64],
    pairs: NDArray[np.float64],
) -> None:
    """Fill `marginals[unit, tag]` for one sentence, and add the expected transitions to `pairs`.

    `factors[a, b]` is e to the weight of tag b after tag a, or zero where that is illegal.
    """
    count, tags = len(allowed), len(factors)
    for at in range(count):
        best = np.float32(-np.inf)
        for tag in range(tags):
            if allowed[at] >> tag & 1:
                best = max(best, scores[at, tag])
        total = 0.0
        for tag in range(tags):
            forward = 0.0
            if allowed[at] >> tag & 1:
                for before in range(tags if at else 0):
                    forward += marginals[at - 1, before] * factors[before, tag]
                emission = np.exp(max(scores[at, tag] - best, np.float32(-_FLOOR)))
                forward = (forward if at else 1.0) * emission
            marginals[at, tag] = forward
            total += forward
        for tag in range(tags):
            marginals[at, tag] /= total
    # Going back, each tag's marginal is shared among the tags before it as they had fed it.
    shares = np.empty(tags)
    for at in range(count - 1, 0, -1):
        for tag in range(tags):
            fed = 1e-300
            for before in range(tags):
                fed += marginals[at - 1, before] * factors[before, tag]
            shares[tag] = marginals[at, tag] / fed
        for before in range(tags):
            total = 0.0
            for tag in range(tags):
                pair = marginals[at - 1, before] * factors[before, tag] * shares[tag]
                pairs[before, tag] += pair
                total += pair
            marginals[at - 1, before] = total


@kernel
def all_marginals(
    scores: NDArray[np.float32],
    allowed: NDArray[np.uint8],
    bounds: NDArray[np.int64],
    factors: NDArray[np.float64],
) -> NDArray[np.float64]:
    """The marginals of every sentence of a batch; zeros in the padding."""
    marginals, pairs = np.zeros((len(allowed), len(factors))), np.zeros(factors.shape)
    for sentence in range(len(bounds)):
        start, end = bounds[sentence, 0], bounds[sentence, 1]
        forward_backward(
            scores[start:end], allowed[start:end], factors, marginals[start:end], pairs
        )
    return marginals


@kernel
def _emission(best: int, score: int) -> float:
    if score == _BARRED:
        return 0.0
    return float(_EXPONENTS[np.uint64(min(best - score, _FLOOR * SCALE))])


@kernel
def four_tag_splits(
    scores: NDArray[np.int32],
    gaps: NDArray[np.uint8],
    bounds: NDArray[np.int64],
    factors: NDArray[np.float64],
) -> NDArray[np.float32]:
    """The probability of a split before each unit, for the tags B, M, E and S.

    Only the eight legal transitions are worked out, and the exponentials come from a table.
    """
    bm, be, mm, me = factors[0, 1], factors[0, 2], factors[1, 1], factors[1, 2]
    eb, es, sb, ss = factors[2, 0], factors[2, 3], factors[3, 0], factors[3, 3]
    splits = np.ones(len(gaps), np.float32)
    kept = np.empty((len(gaps), 4), np.float32)
    for sentence in range(len(bounds)):
        start, end = bounds[sentence, 0], bounds[sentence, 1]
        b, m, e, s = 1.0, 0.0, 0.0, 1.0
        for place in range(start, end):
            at = np.uint64(place)
            left, right = gaps[at], gaps[at + np.uint64(1)]
            score_b = scores[at, 0] if left != JOINED and right != SPLIT else _BARRED
            score_m = scores[at, 1] if left != SPLIT and right != SPLIT else _BARRED
            score_e = scores[at, 2] if left != SPLIT and right != JOINED else _BARRED
            score_s = scores[at, 3] if left != JOINED and right != JOINED else _BARRED
            best = max(score_b, score_m, score_e, score_s)
            if place > start:
                # For each tag, the share of what feeds it that comes from E, or from B.
                via_e_b, via_b_m, via_b_e, via_e_s = e * eb, b * bm, b * be, e * es
                b, m, e, s = via_e_b + s * sb, via_b_m + m * mm, via_b_e + m * me, via_e_s + s * ss
                kept[at, 0], kept[at, 1] = via_e_b / (b + 1e-300), via_b_m / (m + 1e-300)
                kept[at, 2], kept[at, 3] = via_b_e / (e + 1e-300), via_e_s / (s + 1e-300)
            b, m = b * _emission(best, score_b), m * _emission(best, score_m)
            e, s = e * _emission(best, score_e), s * _emission(best, score_s)
            if not 1e-30 < b + m + e + s < 1e30 or place == end - 1:
                total = b + m + e + s
                b, m, e, s = b / total, m / total, e / total, s / total
        for place in range(end - 1, start, -1):
            at = np.uint64(place)
            split, joined = b + s, m + e
            splits[at] = split
            b, e = m * kept[at, 1] + e * kept[at, 2], b * kept[at, 0] + s * kept[at, 3]
            m, s = max(joined - b, 0.0), max(split - e, 0.0)
    return splits
