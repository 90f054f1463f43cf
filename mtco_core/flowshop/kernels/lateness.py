"""Annealing for tardy jobs on up to 32 machines, with the vectors of `fronts.py`.

Many moves are accepted, which would waste batches. A move starts from the count of the jobs that it must leave
late, and is given up as soon as the others that turn out late make too many.
"""

import numpy as np

from ...jit.decorators import inlined, kernel
from ...jit.lanes import LANES, greatest, joined, load, split, store
from ...jit.scratch import aligned_zeros
from ...kernels.permutations import move_job, note_best
from .fronts import BEFORE, THROUGH, front_after, running_sums

_NOW, _TRIED = 0, 1


@kernel
def anneal_by_lateness(
    times: np.ndarray, due: np.ndarray, orders: np.ndarray, costs: np.ndarray, moves: np.ndarray
) -> np.ndarray:
    sums, jobs, n_jobs = running_sums(times)[0], orders[0], orders.shape[1]
    heads = aligned_zeros(2 * (n_jobs + 1), LANES, times).reshape((2, n_jobs + 1, LANES))
    lateness = np.zeros((2, n_jobs), np.int64)
    new_bests, found = np.empty((moves.shape[1], 2), np.int64), 0
    _change(sums, due, jobs, heads, lateness, 0, 0, n_jobs)
    for move in range(moves.shape[1]):
        source, target, loss = moves[0, move], moves[1, move], moves[2, move]
        change = _change(sums, due, jobs, heads, lateness, source, target, loss)
        if change <= loss:
            costs[0] += change
            found = note_best(orders, costs, new_bests, found, move + 1)
    return new_bests[:found]


@inlined
def _change(
    sums: np.ndarray,
    due: np.ndarray,
    jobs: np.ndarray,
    heads: np.ndarray,
    lateness: np.ndarray,
    source: int,
    target: int,
    loss: int,
) -> int:
    """In the number of late jobs, if that is at most `loss`, and then the move is made. Otherwise, more."""
    first, last, step = min(source, target), max(source, target), 1 if source < target else -1
    # No job after the source finishes sooner by more than this.
    gain = greatest(load(heads, (_NOW, source + 1, 0)) - load(heads, (_NOW, source, 0)))
    was_late, earliest = lateness[_NOW, source] > 0, lateness[_NOW, target] + due[jobs[target]] - gain
    is_late = source < target and (was_late or earliest > due[jobs[source]])
    change = is_late - was_late
    for late_by in lateness[_NOW, source + 1 :]:
        change -= (late_by > 0) & (late_by <= gain)
    front = split(load(heads, (_NOW, first, 0)))
    for position in range(first, len(jobs)):
        if change > loss:
            return change
        old = source if position == target else position + step * (position <= last)
        job = jobs[old]
        front = front_after(front, load(sums, (job, BEFORE, 0)), load(sums, (job, THROUGH, 0)))
        store(heads, (_TRIED, position + 1, 0), joined(front))
        lateness[_TRIED, position] = late_by = heads[_TRIED, position + 1, LANES - 1] - due[job]
        is_counted = is_late if old == source else lateness[_NOW, old] > gain * (old > source)
        change += (late_by > 0) - is_counted
    if change <= loss:
        move_job(jobs, source, target)
        for position in range(first, len(jobs)):
            store(heads, (_NOW, position + 1, 0), load(heads, (_TRIED, position + 1, 0)))
            lateness[_NOW, position] = lateness[_TRIED, position]
    return change
