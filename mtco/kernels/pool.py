"""The best children of one level of a beam: many are offered, and few are kept."""

from typing import NamedTuple

import numpy as np

from mtco_core.jit.decorators import allocating, inner
from mtco_core.jit.lanes import (
    LANES,
    Vector,
    bits,
    convert,
    first_lane,
    greatest,
    lane_sum,
    least,
    load,
    store,
    where,
)
from mtco_core.jit.scratch import LANE_NUMBERS, aligned_zeros


class Pool(NamedTuple):
    scores: np.ndarray  # lower is better
    children: np.ndarray  # parent * n_jobs + job
    spare: np.ndarray  # one vector
    origins: np.ndarray  # three vectors of indices, for whoever turns children into nodes


@allocating
def empty_pool(width: int, like: np.ndarray) -> Pool:
    room = 2 * width + 4 * LANES
    scores, spare = aligned_zeros(1, room, like)[0], aligned_zeros(1, LANES, like)[0]
    return Pool(scores, np.zeros(room, np.int32), spare, np.zeros((3, LANES), np.uint32))


@inner
def offer(pool: Pool, count: int, scores: Vector, mask: Vector, first_child: int, n_jobs: int) -> int:
    """Add the lanes in `mask`, each a child of the next parent. Returns the new count."""
    lanes = bits(mask)
    store(pool.spare, 0, scores)
    while lanes:
        lane = first_lane(lanes)
        pool.scores[count], pool.children[count] = pool.spare[lane], first_child + lane * n_jobs
        count += 1
        lanes &= lanes - 1
    return count


@inner
def cut(pool: Pool, count: int, width: int) -> float:
    """Keep the best `width` of `count` children, in their order. Returns the score to beat from now on.

    The cut is found by bisection: counting in lanes has no branches to mispredict, unlike quickselect.
    """
    scores = pool.scores
    store(scores, count, convert(scores[0], scores))
    lowest = highest = load(scores, 0)
    for first in range(LANES, count, LANES):
        lowest, highest = min(lowest, load(scores, first)), max(highest, load(scores, first))
    store(scores, count, convert(np.inf, scores))
    low, high, sure = np.float32(least(lowest)), np.float32(greatest(highest)), 0
    for _ in range(24):  # `sure` children are below `low`, and at least `width` are no higher than `high`
        middle = np.float32((low + high) / 2)
        below = _count_below(scores, count, middle)
        if below > width:
            high = middle
        else:
            low, sure = middle, below
            if below == width:
                high = middle
                break
    kept, open_places = np.uint64(0), width - sure
    for index in range(count):
        score = scores[index]
        scores[kept], pool.children[kept] = score, pool.children[index]
        if (low <= score) & (score <= high):  # rare, so the processor guesses right
            kept += np.uint64(open_places > 0)
            open_places -= 1
        kept += np.uint64(score < low)
    return high  # type: ignore[return-value]


@inner
def _count_below(scores: np.ndarray, count: int, limit: float) -> int:
    zero, one = convert(0, LANE_NUMBERS), convert(1, LANE_NUMBERS)
    counts = zero
    for first in range(0, count, LANES):
        counts += where(load(scores, first) < convert(limit, scores), one, zero)
    return lane_sum(counts)
