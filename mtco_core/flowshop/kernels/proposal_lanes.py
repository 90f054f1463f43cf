"""Annealing for any objective and size. A lane is a proposal from the current order.

The first accepted lane is taken and the proposals after it are evaluated again, so the
chain is the same as if they had come one at a time.
"""

import numpy as np

from ...jit.decorators import inner, kernel
from ...jit.lanes import LANES, Vector, bits, broadcast, convert, first_lane, keep_rolled, load, store, where
from ...jit.scratch import INT64, aligned_zeros
from ...kernels.permutations import move_job, note_best
from .costs import job_cost
from .packing import MAKESPAN

_SOURCE, _TARGET, _LOSS, _DUE, _COST = range(5)  # the rows of a batch


@kernel
def anneal_in_batches(
    times: np.ndarray,
    due: np.ndarray,
    objective: int,
    orders: np.ndarray,
    costs: np.ndarray,
    moves: np.ndarray,
) -> np.ndarray:
    """`anneal`, 32 proposals at a time."""
    n_jobs, n_machines, count = orders.shape[1], times.shape[1], moves.shape[1]
    jobs = np.full(n_jobs + 4, n_jobs)  # the current order, between spare jobs
    for position in range(n_jobs):
        jobs[position + 1] = orders[0, position]
    front = aligned_zeros(n_machines, LANES, times)
    moved = aligned_zeros(n_machines, LANES, times)
    batch = aligned_zeros(5, LANES, moves)
    new_bests = np.empty((count, 2), np.int64)
    tried = found = 0
    while tried < count:
        for lane in range(LANES):
            move = min(tried + lane, count - 1)
            source = moves[0, move]
            batch[_SOURCE, lane], batch[_TARGET, lane] = source, moves[1, move]
            batch[_LOSS, lane] = moves[2, move]
            batch[_DUE, lane] = due[jobs[source + 1]]
            row = times[jobs[source + 1]]
            for machine in range(n_machines):
                moved[machine, lane] = row[machine]
        proposed = _costs_after(times, due, objective, jobs, batch, front, moved)
        accepted = bits(proposed - convert(costs[0], INT64) <= load(batch, (_LOSS, 0)))
        if not accepted:
            tried += LANES
            continue
        lane = first_lane(accepted)
        tried += lane + 1
        store(batch, (_COST, 0), proposed)
        costs[0] = batch[_COST, lane]
        move_job(jobs, batch[_SOURCE, lane] + 1, batch[_TARGET, lane] + 1)
        move_job(orders[0], batch[_SOURCE, lane], batch[_TARGET, lane])
        found = note_best(orders, costs, new_bests, found, tried)
    return new_bests[:found]


@inner
def _costs_after(
    times: np.ndarray,
    due: np.ndarray,
    objective: int,
    jobs: np.ndarray,
    batch: np.ndarray,
    front: np.ndarray,
    moved: np.ndarray,
) -> Vector:
    """The cost after each lane's move, whose job has the times in `moved`.

    A lane that moves its job later runs one step behind, after a spare job. Then at step `i` every lane takes
    `jobs[i]`, `jobs[i + 1]` or its own job: two selects, and nothing is gathered.
    """
    n_jobs, n_machines = len(times) - 1, len(front)
    zero, one, total = convert(0, times), convert(1, times), convert(0, INT64)
    source = convert(load(batch, (_SOURCE, 0)), times)
    target = convert(load(batch, (_TARGET, 0)), times)
    later, earlier = source < target, target < source
    own_step = where(later, target + one, target)
    first, span = min(source, target) + one, max(source, target) - min(source, target)
    shape = first, span, later, earlier, own_step
    for machine in range(n_machines):
        store(front, (machine, 0), zero)
    for step in range(0, n_jobs + 1, 3):
        ahead_a, own_a = _choices(convert(step, times), *shape)
        ahead_b, own_b = _choices(convert(step + 1, times), *shape)
        ahead_c, own_c = _choices(convert(step + 2, times), *shape)
        near = jobs[step], jobs[step + 1], jobs[step + 2], jobs[step + 3]
        a = b = c = zero
        for machine in range(n_machines):
            keep_rolled()
            own = load(moved, (machine, 0))
            p = broadcast(times, (near[0], machine))
            q = broadcast(times, (near[1], machine))
            r = broadcast(times, (near[2], machine))
            s = broadcast(times, (near[3], machine))
            a = max(a, load(front, (machine, 0)))
            a += where(own_a, own, where(ahead_a, q, p))
            b = max(b, a) + where(own_b, own, where(ahead_b, r, q))
            c = max(c, b) + where(own_c, own, where(ahead_c, s, r))
            store(front, (machine, 0), c)
        if objective != MAKESPAN:
            steps = (a, ahead_a, own_a), (b, ahead_b, own_b), (c, ahead_c, own_c)
            for offset in range(min(3, n_jobs + 1 - step)):
                finish, ahead, is_own = steps[offset]
                date = broadcast(due, near[offset])
                date = where(ahead, broadcast(due, near[offset + 1]), date)
                date = where(is_own, load(batch, (_DUE, 0)), date)
                if step + offset == n_jobs:  # the other lanes are on a spare job
                    finish = where(later, finish, zero)
                total += job_cost(objective, finish, date)
    if objective == MAKESPAN:
        return convert(load(front, (n_machines - 1, 0)), INT64)
    return total


@inner
def _choices(
    step: Vector, first: Vector, span: Vector, later: Vector, earlier: Vector, own_step: Vector
) -> tuple[Vector, Vector]:
    """The lanes that take `jobs[step + 1]`, and those that take their own job."""
    inside = (first <= step) & (step < first + span)
    outside = (step < first) | (first + span <= step)
    return (later & inside) | (earlier & outside), step == own_step
