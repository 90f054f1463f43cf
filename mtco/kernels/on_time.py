"""Iterated greedy for the number of tardy jobs.

Late jobs may as well go last, so the search is for the longest order in which every job is on time.
Give each job a last stage that takes `horizon - due`: then all are on time if the makespan is within
the horizon, and heads and tails tell that for every position at once.
"""

import numpy as np

from mtco_core.flowshop.kernels.order import MARGIN, Order, assign, empty_order, insert, size_of
from mtco_core.jit.decorators import inner, kernel
from mtco_core.jit.lanes import (
    LANES,
    Vector,
    broadcast,
    convert,
    keep_rolled,
    largest,
    least,
    load,
    store,
    where,
)
from mtco_core.jit.scratch import LANE_NUMBERS, aligned_zeros
from mtco_core.kernels.permutations import move_job
from mtco_core.kernels.randomness import below, exponential, shuffle

from .greedy import Tuning, cheapest


@kernel
def improve_on_time(
    times: np.ndarray,
    due: np.ndarray,
    orders: np.ndarray,
    costs: np.ndarray,
    rng: np.ndarray,
    tuning: Tuning,
    budget: np.ndarray,
) -> None:
    """As `improve_makespan`. The lanes must hold the longest path plus the largest due date."""
    n_jobs = orders.shape[1]
    horizon, mean_time = max(due[:n_jobs].max(), 0), times.sum() / (times.size - times.shape[1])
    order, scores = empty_order(times), aligned_zeros(1, n_jobs + LANES, times)[0]
    jobs, current = orders[0].copy(), np.inf
    on_time = accepted = _put_late_jobs_last(times, due, jobs)
    while budget[0] > 0 and budget[1] > 0:
        budget[0] -= 1
        for position in range(n_jobs):
            order.tails[-1, MARGIN + position] = horizon - due[jobs[position]] if position < on_time else 0
        assign(order, times, jobs[:on_time])
        budget[1] -= 8 * (on_time + LANES)
        late = 0
        for job in jobs[on_time:]:
            if budget[1] <= 0 or not _fit(order, times, due[job], horizon, job, scores, rng, budget):
                jobs[late], late = job, late + 1
        on_time = n_jobs - late
        # Of orders with equally many jobs, the one that ends sooner has more room for another.
        energy = late + 0.5 * order.heads[1:, MARGIN + on_time - 1].mean() / max(mean_time, 1e-9)
        if energy - current <= tuning.temperature * exponential(rng) or late < costs[1]:
            current, accepted = energy, on_time
            for row in range(2 if late < costs[1] else 1):
                costs[row] = late
                for position in range(n_jobs):
                    orders[row, position] = (
                        order.jobs[position] if position < on_time else jobs[position - on_time]
                    )
        on_time = _destroy(orders[0], accepted, jobs, tuning, rng)


@inner
def _destroy(current: np.ndarray, on_time: int, jobs: np.ndarray, tuning: Tuning, rng: np.ndarray) -> int:
    """Copy `current` to `jobs` with a few nearby jobs made late, and the late ones shuffled."""
    for position in range(len(jobs)):
        jobs[position] = current[position]
    centre = below(rng, on_time)
    for _ in range(min(1 + below(rng, tuning.removed), on_time)):
        position = min(max(centre + below(rng, 2 * tuning.reach) - tuning.reach, 0), on_time - 1)
        on_time -= 1
        move_job(jobs, position, on_time)
    shuffle(rng, jobs[on_time:])
    return on_time


@inner
def _fit(
    order: Order,
    times: np.ndarray,
    due: int,
    horizon: int,
    job: int,
    scores: np.ndarray,
    rng: np.ndarray,
    budget: np.ndarray,
) -> bool:
    """Insert `job` where it leaves the machines least idle, if it and all others are then on time."""
    size, none = size_of(order), largest(times)
    budget[1] -= size + LANES
    if due < 0:
        return False
    best = convert(none, times)
    for first in range(0, size + 1, LANES):
        finish, span, idle = _try_positions(order, times, job, first)
        real = load(LANE_NUMBERS, 0) <= convert(size - first, LANE_NUMBERS)
        fits = real & (finish <= convert(due, times)) & (span <= convert(horizon, times))
        store(scores, first, where(fits, idle, convert(none, times)))
        best = min(best, load(scores, first))
    if least(best) == none:
        return False
    position = cheapest(scores, size + 1, -1, rng)
    last_stages = order.tails[-1, MARGIN:]
    last_stages[size] = horizon - due
    move_job(last_stages, size, position)
    insert(order, times, position, job)
    budget[1] -= 8 * (size + LANES)
    return True


@inner
def _try_positions(order: Order, times: np.ndarray, job: int, first: int) -> tuple[Vector, Vector, Vector]:
    """With `job` at the positions from `first` on: its finish, the longest path through it, and the longest wait."""
    finish = span = idle = convert(0, times)
    for machine in range(len(order.times)):
        keep_rolled()
        free = load(order.heads, (machine + 1, MARGIN + first - 1))
        finish = max(finish, free)
        idle = max(idle, finish - free)
        finish += broadcast(times, (job, machine))
        span = max(span, finish + load(order.tails, (machine, MARGIN + first)))
    return finish, span, idle


@kernel
def _put_late_jobs_last(times: np.ndarray, due: np.ndarray, jobs: np.ndarray) -> int:
    """Keep each job in turn that is on time after those kept. Returns their number."""
    fronts, on_time = np.zeros((2, times.shape[1]), np.int64), 0
    for position, job in enumerate(jobs):
        finish = 0
        for machine in range(times.shape[1]):
            finish = fronts[1 - on_time % 2, machine] = (
                max(finish, fronts[on_time % 2, machine]) + times[job, machine]
            )
        if finish <= due[job]:
            jobs[position], jobs[on_time] = jobs[on_time], job
            on_time += 1
    return on_time
