"""Lower bounds on the makespan for all children of a block of nodes, at both ends. A lane is a node.

Each machine alone must still do its work. A few pairs of machines must too, and for them Johnson's rule
gives the best order if the machines between them only delay (Lageweg, Lenstra and Rinnooy Kan 1978).
"""

from typing import NamedTuple

import numpy as np

from mtco_core.jit.decorators import allocating, inner
from mtco_core.jit.lanes import LANES, bits, broadcast, convert, excess, keep_rolled, load, store, where
from mtco_core.jit.scratch import aligned_zeros

from .blocks import BACK, FRONT, is_open, list_open


class Pairs(NamedTuple):
    machines: np.ndarray  # [pair]: the earlier and the later one
    orders: np.ndarray  # [pair]: the jobs by Johnson's rule
    lags: np.ndarray  # [pair, job]: its time on the machines between the two
    hits: np.ndarray  # [pair]: counts the children that it cut off, and no pair before it


class Table(NamedTuple):
    """The bounds, and room to work them out. All but the lists of jobs have lanes as their last axis."""

    jobs: np.ndarray  # those open in any lane
    bounds: np.ndarray  # [side, index into `jobs`]: the cost to beat, or more, where the job is not open
    flags: np.ndarray  # [job]: all bits set where it is open
    rows: np.ndarray  # [5, machine]
    spans: np.ndarray  # [pair, job]: of the other open jobs, from the pair's first start to its last end
    paths: np.ndarray  # [job]
    turns: np.ndarray  # `jobs` in a pair's order
    is_listed: np.ndarray  # by job: 1 if it is in `jobs`


_WORK, _FRONT_REST, _BACK_REST, _FRONT_END, _BACK_END = range(5)


@allocating
def empty_table(times: np.ndarray, pairs: Pairs) -> Table:
    (n_jobs, n_machines), n_pairs = times.shape, len(pairs.hits)
    return Table(
        np.zeros(n_jobs + 1, np.int64),
        aligned_zeros(2 * n_jobs, LANES, times).reshape((2, n_jobs, LANES)),
        aligned_zeros(n_jobs, LANES, times),
        aligned_zeros(5 * n_machines, LANES, times).reshape((5, n_machines, LANES)),
        aligned_zeros(n_pairs * n_jobs, LANES, times).reshape((n_pairs, n_jobs, LANES)),
        aligned_zeros(n_jobs, LANES, times),
        np.zeros(n_jobs + 1, np.uint64),
        np.zeros(n_jobs, np.uint64),
    )


@inner
def bound_children(
    clocks: np.ndarray, words: np.ndarray, times: np.ndarray, pairs: Pairs, cost: int, table: Table
) -> int:
    """Fill `table.jobs` and `table.bounds`, and return the number of those jobs."""
    count = list_open(words, table.jobs)
    _sum_work(clocks, words, times, count, table)
    for pair in range(len(pairs.hits)):
        _spans_without_each(times, pairs, pair, count, table)
    n_machines, rows, to_beat = times.shape[1], table.rows, convert(cost, times)
    for index in range(count):
        job = table.jobs[index]
        front = back = convert(0, times)
        front_bound = back_bound = where(load(table.flags, (job, 0)) == front, to_beat, front)
        for machine in range(n_machines):
            keep_rolled()
            mirrored = n_machines - 1 - machine
            front = max(front, load(clocks, (machine, 0)))
            back = max(back, load(clocks, (n_machines + mirrored, 0)))
            front_bound = max(front_bound, front + load(rows, (_FRONT_REST, machine, 0)))
            back_bound = max(back_bound, back + load(rows, (_BACK_REST, mirrored, 0)))
            front += broadcast(times, (job, machine))
            back += broadcast(times, (job, mirrored))
            store(rows, (_FRONT_END, machine, 0), front)
            store(rows, (_BACK_END, mirrored, 0), back)
        alive = _count(bits(front_bound < to_beat) << LANES | bits(back_bound < to_beat))
        for pair in range(len(pairs.hits)):
            early, late, span = (
                pairs.machines[pair, 0],
                pairs.machines[pair, 1],
                load(table.spans, (pair, job, 0)),
            )
            front = load(rows, (_FRONT_END, early, 0)) + span + load(clocks, (n_machines + late, 0))
            back = load(clocks, (early, 0)) + span + load(rows, (_BACK_END, late, 0))
            front_bound, back_bound = max(front_bound, front), max(back_bound, back)
            before, alive = alive, _count(bits(front_bound < to_beat) << LANES | bits(back_bound < to_beat))
            pairs.hits[pair] += before - alive
        store(table.bounds, (FRONT, index, 0), front_bound)
        store(table.bounds, (BACK, index, 0), back_bound)
    return count


@inner
def _count(lanes: int) -> int:
    """LLVM knows this loop, and makes it one instruction."""
    count = 0
    while lanes:
        count += 1
        lanes &= lanes - 1
    return count


@inner
def _sum_work(clocks: np.ndarray, words: np.ndarray, times: np.ndarray, count: int, table: Table) -> None:
    """The open jobs' work on each machine, and with it all that must follow a start there."""
    n_machines, zero = times.shape[1], convert(0, times)
    for job in range(len(times)):
        table.is_listed[job] = 0
    for index in range(count):
        job = table.jobs[index]
        table.is_listed[np.uint64(job)] = 1
        store(table.flags, (job, 0), where(is_open(words, job), convert(-1, times), zero))
    for machine in range(n_machines):
        work = zero
        for index in range(count):
            job = table.jobs[index]
            work += load(table.flags, (job, 0)) & broadcast(times, (job, machine))
        store(table.rows, (_WORK, machine, 0), work)
        store(table.rows, (_FRONT_REST, machine, 0), work + load(clocks, (n_machines + machine, 0)))
        store(table.rows, (_BACK_REST, machine, 0), work + load(clocks, (machine, 0)))


@inner
def _spans_without_each(times: np.ndarray, pairs: Pairs, pair: int, count: int, table: Table) -> None:
    """The longest path changes machines at some job. Taking another job out shortens it by one of its times."""
    early, late, spans, listed = pairs.machines[pair, 0], pairs.machines[pair, 1], table.spans, np.uint64(0)
    for position in range(len(times)):
        table.turns[listed] = job = pairs.orders[pair, position]
        listed += table.is_listed[np.uint64(job)]
    work, longest = load(table.rows, (_WORK, late, 0)), convert(0, times)
    for index in range(count):
        turn = table.turns[index]
        flags, second = load(table.flags, (turn, 0)), broadcast(times, (turn, late))
        store(spans, (pair, turn, 0), excess(longest, second))
        work += flags & broadcast(times, (turn, early))
        path = flags & (work + broadcast(pairs.lags, (pair, turn)))
        work = work - (flags & second)
        longest = max(longest, path)
        store(table.paths, (index, 0), path)
    longest = convert(0, times)
    for index in range(count - 1, -1, -1):
        turn = table.turns[np.uint64(index)]
        without = excess(longest, broadcast(times, (turn, early)))
        store(spans, (pair, turn, 0), max(load(spans, (pair, turn, 0)), without))
        longest = max(longest, load(table.paths, (index, 0)))
