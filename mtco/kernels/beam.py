"""One pass of beam search, after Libralesso, Focke, Secardin and Jost (EJOR 301, 2022).

Each level places one more job in every node, all at the same end, and keeps the best children. A pass
is run a few levels at a time, so its width can follow the clock.
"""

from typing import NamedTuple

import numpy as np

from mtco_core.flowshop.kernels.packing import MAKESPAN
from mtco_core.jit.decorators import inner, kernel
from mtco_core.jit.lanes import (
    LANES,
    Vector,
    bits,
    broadcast,
    convert,
    first_lane,
    keep_rolled,
    lane_sum,
    least,
    load,
    store,
    where,
)
from mtco_core.jit.scratch import LANE_NUMBERS, aligned_zeros, padded

from .beam_lanes import multiply_add
from .blocks import BACK, FRONT, WORD, close_all, copy_lanes, copy_times, is_open, list_open, toggle, words_of
from .guides import Appraisal, Guide, appraise_flowtime, appraise_makespan
from .nodes import DONE, FLOWTIME_SO_FAR, IDLE, PRICE, Block, block_of, machine_bound
from .pool import Pool, cut, empty_pool, offer

_SAMPLED_JOBS = 16  # whose idle times decide at which end a level places its job


class Beam(NamedTuple):
    """The nodes of the last level and the next, and the choices that led to them."""

    numbers: np.ndarray  # [level % 2, block, row, lane]: see `block_of`
    open_jobs: np.ndarray  # [level % 2, block, word, lane]
    history: np.ndarray  # [level, node]: parent * n_jobs + job
    sides: np.ndarray  # by level
    counts: np.ndarray  # by level: of nodes
    best: np.ndarray  # the last level's least bound (or flowtime), and its node


def new_beam(guide: Guide, width: int) -> Beam:
    """`width * n_jobs` must be below 2**31."""
    (n_jobs, n_machines), blocks = guide.times.shape[1:], padded(width) // LANES

    def two_levels(rows: int, like: np.ndarray) -> np.ndarray:
        return aligned_zeros(2 * blocks * rows, LANES, like).reshape(2, blocks, rows, LANES)

    numbers = two_levels(4 * n_machines + 2, guide.times)
    open_jobs = two_levels(n_jobs // WORD + 1, LANE_NUMBERS)
    # Of jobs with the same times only the first is open, or the beam would fill with copies of one order.
    first = np.flatnonzero(np.append(True, guide.copies[:-1] == 1))
    open_jobs[0, 0, :, 0] = words_of(first, n_jobs)
    numbers[0, 0, : 4 * n_machines].reshape(2, 2, n_machines, LANES)[:, DONE] = guide.clocks[:, :, None]
    history, sides = np.empty((n_jobs, width), np.int32), np.zeros(n_jobs, np.int64)
    counts, best = np.ones(n_jobs + 1, np.int64), np.array([guide.loads.max(), 0], float)
    return Beam(numbers, open_jobs, history, sides, counts, best)


def best_order(beam: Beam) -> np.ndarray:
    """Of a pass that has run all its levels."""
    n_jobs, node = len(beam.sides), int(beam.best[1])
    jobs = np.empty(n_jobs, np.int64)
    for level in reversed(range(n_jobs)):
        node, jobs[level] = divmod(beam.history.item(level, node), n_jobs)
    return np.concatenate((jobs[beam.sides == FRONT], jobs[beam.sides == BACK][::-1]))


@kernel
def extend(beam: Beam, guide: Guide, objective: int, first: int, end: int, width: int) -> None:
    """Run the levels from `first` to before `end`, keeping at most `width` nodes."""
    times, (n_jobs, n_machines) = guide.times, guide.times.shape[1:]
    weights, rests = aligned_zeros(n_machines, LANES, times), aligned_zeros(n_machines, LANES, times)
    appraisal = Appraisal(weights, rests, aligned_zeros(n_jobs, LANES, times), np.zeros(n_jobs + 1, np.int64))
    pool = empty_pool(width, times)
    for level in range(first, end):
        if objective == MAKESPAN:
            beam.sides[level] = _needier_side(beam, guide, level, appraisal)
        beam.counts[level + 1] = _select(beam, guide, objective, level, width, pool, appraisal)
        _grow(beam, guide, objective, level, pool, weights)


@inner
def _block(beam: Beam, level: int, index: int) -> Block:
    return block_of(beam.numbers[level % 2, index], beam.open_jobs[level % 2, index])


@inner
def _needier_side(beam: Beam, guide: Guide, level: int, appraisal: Appraisal) -> int:
    """The end at which a typical job costs more, with a preference for not changing ends."""
    block, jobs, zero = _block(beam, level, 0), appraisal.jobs, convert(0, guide.times)
    count, needier, most = list_open(block.open_jobs, jobs), FRONT, -np.inf
    real = load(LANE_NUMBERS, 0) < convert(beam.counts[level], LANE_NUMBERS)
    for side in range(2):
        appraise_makespan(block, guide, side, len(beam.sides) - level, beam.best[0], 0, appraisal)
        costs = unharmed = bound = zero
        for row in range(len(guide.loads)):
            done = load(block.clocks, (side, DONE, row, 0))
            unharmed += load(appraisal.weights, (row, 0)) * done
            bound = max(bound, done + load(appraisal.rests, (row, 0)))
        unharmed += bound * convert(guide.bound_weight, zero)
        step = count // _SAMPLED_JOBS + 1
        for index in range(0, count, 2 * step):
            a, b = _start_costs(block, guide, side, appraisal, jobs[index], jobs[min(index + step, count)])
            costs += (a - unharmed) + (b - unharmed)
        need = lane_sum(where(real, costs, zero))
        if side == beam.sides[max(level - 1, 0)]:
            need *= guide.makespan.same_side
        if need > most:
            needier, most = side, need
    return needier


@inner
def _select(
    beam: Beam, guide: Guide, objective: int, level: int, width: int, pool: Pool, appraisal: Appraisal
) -> int:
    """Leave the best children of this level in `pool`, and return their number."""
    n_jobs, side, jobs = len(beam.sides), beam.sides[level], appraisal.jobs
    found, limit, remaining = 0, np.inf, n_jobs - level - 1
    for index in range(padded(beam.counts[level]) // LANES):
        block = _block(beam, level, index)
        count = list_open(block.open_jobs, jobs)
        if objective == MAKESPAN:
            base = appraise_makespan(block, guide, side, remaining, beam.best[0], count, appraisal)
        else:
            base = appraise_flowtime(block, guide, remaining, count, appraisal)
        for pair in range(0, count, 2):
            a, b = _start_costs(block, guide, side, appraisal, jobs[pair], jobs[pair + 1])
            for which in range(pair, min(pair + 2, count)):
                scores = (a if which == pair else b) + base + load(appraisal.extras, (which, 0))
                wanted = is_open(block.open_jobs, jobs[which]) & (scores < convert(limit, scores))
                found = offer(pool, found, scores, wanted, index * LANES * n_jobs + jobs[which], n_jobs)
            if found >= 2 * width:
                limit, found = cut(pool, found, width), width
    if found > width:
        cut(pool, found, width)
    return min(found, width)


@inner
def _start_costs(
    block: Block, guide: Guide, side: int, appraisal: Appraisal, a: int, b: int
) -> tuple[Vector, Vector]:
    """The part of a child's score that depends on when its job starts. Two jobs at once, so their chains overlap."""
    clock_a = clock_b = sum_a = sum_b = bound_a = bound_b = convert(0, guide.times)
    for row in range(len(guide.loads)):
        keep_rolled()
        done, weight = load(block.clocks, (side, DONE, row, 0)), load(appraisal.weights, (row, 0))
        clock_a, clock_b = max(clock_a, done), max(clock_b, done)
        sum_a, sum_b = multiply_add(clock_a, weight, sum_a), multiply_add(clock_b, weight, sum_b)
        if guide.bound_weight:
            rest = load(appraisal.rests, (row, 0))
            bound_a, bound_b = max(bound_a, clock_a + rest), max(bound_b, clock_b + rest)
        clock_a += broadcast(guide.times, (side, a, row))
        clock_b += broadcast(guide.times, (side, b, row))
    weight = convert(guide.bound_weight, sum_a)
    return sum_a + weight * bound_a, sum_b + weight * bound_b


@inner
def _grow(beam: Beam, guide: Guide, objective: int, level: int, pool: Pool, own_times: np.ndarray) -> None:
    """Turn the children in `pool` into the next level's nodes. Lanes past the last repeat it, with no job open."""
    n_jobs, side, count, now = len(beam.sides), beam.sides[level], beam.counts[level + 1], level % 2
    parents, jobs, scratch = pool.origins[0], pool.origins[1], pool.origins[2]
    beam.best[0] = np.inf
    for index in range(padded(count) // LANES):
        for lane in range(LANES):
            child = pool.children[min(index * LANES + lane, count - 1)]
            parents[lane], jobs[lane] = divmod(np.uint32(child), np.uint32(n_jobs))
        block, real = _block(beam, level + 1, index), min(count - index * LANES, LANES)
        copy_lanes(beam.numbers[1 - now, index], beam.numbers[now], parents, scratch)
        copy_lanes(block.open_jobs, beam.open_jobs[now], parents, scratch)
        copy_times(own_times, guide.times[side], jobs, scratch)
        close_all(block.open_jobs, real)
        for lane in range(real):
            node, job = index * LANES + lane, np.int64(jobs[lane])
            beam.history[level, node] = pool.children[node]
            block.sums[PRICE, lane] += guide.prices[side, job]
            toggle(block.open_jobs, lane, job)
            if guide.copies[job] > 1:
                toggle(block.open_jobs, lane, job + 1)  # the next job with the same times opens
        bound = _advance(block, guide.loads, objective, side, own_times)
        if least(bound) < beam.best[0]:
            beam.best[0] = least(bound)
            beam.best[1] = index * LANES + first_lane(bits(bound == convert(beam.best[0], bound)))


@inner
def _advance(block: Block, loads: np.ndarray, objective: int, side: int, own_times: np.ndarray) -> Vector:
    """Run a job with `own_times` at one side of each node. Returns the nodes' bounds, or their flowtimes."""
    clocks = block.clocks
    clock = bound = convert(0, own_times)
    for machine in range(len(own_times)):
        done = load(clocks, (side, DONE, machine, 0))
        clock = max(clock, done)
        store(clocks, (side, IDLE, machine, 0), load(clocks, (side, IDLE, machine, 0)) + (clock - done))
        clock += load(own_times, (machine, 0))
        store(clocks, (side, DONE, machine, 0), clock)
        bound = max(bound, machine_bound(block, loads, side, machine))
    if objective == MAKESPAN:
        return bound
    flowtime = load(block.sums, (FLOWTIME_SO_FAR, 0)) + clock
    store(block.sums, (FLOWTIME_SO_FAR, 0), flowtime)
    return flowtime
