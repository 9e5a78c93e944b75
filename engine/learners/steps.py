"""What online learners share: the scores of one sentence, and a step for its weights.

`rows` is the sentence's stretch of `Lessons.rows`, from two units before it to one after. Scores
and slopes have a row for each of those units' windows: the sentence's own begin at `MARGIN`.
"""

import numpy as np
from numpy.typing import NDArray

from engine.compiled import BLOCK, adagrad_block, add_block, kernel, prefetch

MARGIN = 3


@kernel
def sentence_scores(rows: NDArray[np.int32], weights: NDArray[np.float32]) -> NDArray[np.float32]:
    count, width = rows.shape[1], weights.shape[1]
    lanes = width // 4
    sums = np.zeros((count, width), np.float32)
    for template in range(len(rows)):
        for at in range(count):
            prefetch(weights, rows[template, at] * width)
    for template in range(len(rows)):
        for block in range(0, width, BLOCK):
            for at in range(count):
                add_block(sums, at * width + block, weights, rows[template, at] * width + block)
    scores = np.zeros((count + MARGIN, lanes), np.float32)
    for at in range(count):
        for block in range(0, width, BLOCK):
            add_block(scores, at * lanes + block, sums, at * width + block)
    return scores


@kernel
def adagrad_step(
    rows: NDArray[np.int32],
    slopes: NDArray[np.float32],
    rates: NDArray[np.float32],
    weights: NDArray[np.float32],
    squares: NDArray[np.float32],
    flat: float,
) -> None:
    """Move each row up the slopes of its window, unless all of those are under `flat`."""
    width = weights.shape[1]
    steep = np.empty(rows.shape[1], np.int64)
    count, last = 0, -1
    for at in range(len(slopes)):
        for lane in range(slopes.shape[1]):
            if abs(slopes[at, lane]) > flat:
                last = at
        if at >= MARGIN and last >= at - MARGIN:
            steep[count] = at - MARGIN
            count += 1
    for template in range(len(rows)):
        for at in steep[:count]:
            prefetch(squares, rows[template, at] * width)
    for template in range(len(rows)):
        for at in steep[:count]:
            row = rows[template, at] * width
            for block in range(0, width if row else 0, BLOCK):
                slope, rate = at * slopes.shape[1] + block, template * width + block
                adagrad_block(
                    weights, row + block, squares, row + block, slopes, slope, rates, rate
                )
