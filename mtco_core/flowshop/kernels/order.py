"""An order of some jobs, with the heads and tails of Taillard's acceleration (1990).

Tables are machines x positions, so one load reads 32 neighbouring positions. Position `i` is in column
`MARGIN + i`. Times outside the order are zero, so a lane that runs past either end does no harm.
"""

from typing import NamedTuple

import numpy as np

from ...jit.decorators import allocating, inner
from ...jit.lanes import (
    LANES,
    broadcast,
    excess,
    load,
    running_max,
    running_max_back,
    running_sum,
    running_sum_back,
    store,
)
from ...jit.scratch import aligned_zeros

MARGIN = 2 * LANES


class Order(NamedTuple):
    jobs: np.ndarray  # by position; the last entry is the number of jobs in the order
    times: np.ndarray
    heads: np.ndarray  # heads[k + 1]: when each position leaves machine k. Row 0 zero.
    tails: np.ndarray  # tails[k]: from entering machine k to the end. Last row zero.
    work: np.ndarray  # two vectors a machine, for whoever evaluates moves


@allocating
def empty_order(times: np.ndarray) -> Order:
    rows, n_machines = times.shape
    columns = rows + 2 * MARGIN
    if columns // LANES % 8 == 7:
        columns += LANES  # rows 512 bytes apart would compete for a few cache sets
    return Order(
        np.zeros(rows, np.int64),
        aligned_zeros(n_machines, columns, times),
        aligned_zeros(n_machines + 1, columns, times),
        aligned_zeros(n_machines + 1, columns, times),
        aligned_zeros(2 * n_machines, LANES, times),
    )


@inner
def size_of(order: Order) -> int:
    return order.jobs[len(order.jobs) - 1]


@inner
def assign(order: Order, times: np.ndarray, jobs: np.ndarray) -> None:
    """Make `jobs` the whole order."""
    touched = max(size_of(order), len(jobs))
    for position in range(touched):
        job = jobs[position] if position < len(jobs) else len(times) - 1
        place(order, times, position, job)
    order.jobs[-1] = len(jobs)
    refresh(order, 0, touched)


@inner
def insert(order: Order, times: np.ndarray, position: int, job: int) -> None:
    size = size_of(order)
    close_up(order, size, position)
    place(order, times, position, job)
    order.jobs[-1] = size + 1
    refresh(order, position, size)


@inner
def remove(order: Order, times: np.ndarray, position: int) -> int:
    job, size = order.jobs[position], size_of(order)
    close_up(order, position, size - 1)
    place(order, times, size - 1, len(times) - 1)
    order.jobs[-1] = size - 1
    refresh(order, position, size - 1)
    return job


@inner
def place(order: Order, times: np.ndarray, position: int, job: int) -> None:
    order.jobs[position] = job
    for machine in range(len(order.times)):
        order.times[machine, MARGIN + position] = times[job, machine]


@inner
def close_up(order: Order, gap: int, target: int) -> None:
    """Bring the `gap` to `target`, by shifting the positions between them."""
    step = 1 if gap < target else -1
    for position in range(gap, target, step):
        order.jobs[position] = order.jobs[position + step]
    # Whole vectors overshoot, so what lies beyond the target is put back.
    first = MARGIN + gap - (0 if step == 1 else LANES - 1)
    beyond = MARGIN + target - (0 if step == 1 else LANES - 1)
    for machine in range(len(order.times)):
        kept = load(order.times, (machine, beyond))
        for column in range(first, beyond, step * LANES):
            neighbours = load(order.times, (machine, column + step))
            store(order.times, (machine, column), neighbours)
        store(order.times, (machine, beyond), kept)


@inner
def refresh(order: Order, first: int, last: int) -> None:
    """Update heads and tails after a change to the positions `first` to `last`.

    Along one machine, a completion time is the work so far plus the longest wait so
    far: a running sum and a running maximum, which lanes can do in five steps each.
    """
    times, heads, tails = order.times, order.heads, order.tails
    n_machines, end = len(times), MARGIN + size_of(order)
    for machine in range(n_machines):
        for column in range(MARGIN + first // LANES * LANES, end, LANES):
            own = load(times, (machine, column))
            work = running_sum(own)
            wait = running_max(excess(load(heads, (machine, column)), work - own))
            wait = max(wait, broadcast(heads, (machine + 1, column - 1)))
            store(heads, (machine + 1, column), work + wait)
        mirror = n_machines - 1 - machine
        for column in range(MARGIN + last // LANES * LANES, MARGIN - 1, -LANES):
            own = load(times, (mirror, column))
            work = running_sum_back(own)
            wait = excess(load(tails, (mirror + 1, column)), work - own)
            wait = running_max_back(wait)
            wait = max(wait, broadcast(tails, (mirror, column + LANES)))
            store(tails, (mirror, column), work + wait)
