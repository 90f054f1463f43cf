"""Orders on up to 32 machines. A lane is a machine, and a vector is a *front*.

A front says when each machine is free. Machines are dealt to the four quarters of a vector by turns, as cards
are. Side 0 runs forwards in time. Side 1 is its mirror image, with the order and the machines reversed.
"""

import numpy as np

from ...jit.decorators import allocating, inlined, kernel
from ...jit.lanes import (
    LANES,
    QUARTER,
    Vector,
    convert,
    excess,
    greatest,
    joined,
    load,
    reverse,
    shifted,
    split,
    store,
)
from ...jit.scratch import aligned_zeros
from .packing import FLOWTIME, MAKESPAN

BEFORE, THROUGH = 0, 1
MACHINE_OF_LANE = np.arange(LANES, dtype=np.int32).reshape(QUARTER, 4).T.flatten()

Front = tuple[Vector, Vector, Vector, Vector]  # a vector, kept in its quarters


def fit_fronts(times: np.ndarray) -> bool:
    """Whether these kernels serve a problem. In 64 bits, a path and a loss together must not overflow."""
    return times.shape[1] <= LANES and (times.itemsize < 8 or int(times.max()) * sum(times.shape) < 2**60)


@allocating
def running_sums(times: np.ndarray) -> np.ndarray:
    """[side, job, BEFORE or THROUGH, machine]: a job's times, summed up to there."""
    n_jobs, n_machines = len(times) - 1, times.shape[1]
    sums = aligned_zeros(4 * n_jobs, LANES, times).reshape((2, n_jobs, 2, LANES))
    for job in range(n_jobs):
        total = 0
        for machine in range(LANES):
            lane = machine // 4 + machine % 4 * QUARTER
            sums[0, job, BEFORE, lane] = total
            total += times[job, machine] if machine < n_machines else 0
            sums[0, job, THROUGH, lane] = total
        whole = convert(total, times)
        for part in (BEFORE, THROUGH):
            mirrored = reverse(whole - load(sums, (0, job, 1 - part, 0)))
            store(sums, (1, job, part, 0), mirrored)
    return sums


@inlined
def front_after(front: Front, before: Vector, through: Vector) -> Front:
    """Eq. 4 for all machines: a job's own work so far, plus its longest wait so far."""
    work, ends = split(before), split(through)
    a, b = excess(front[0], work[0]), excess(front[1], work[1])
    c, d = excess(front[2], work[2]), excess(front[3], work[3])
    b = max(a, b)
    c, d = max(b, c), max(b, max(c, d))
    earlier = max(shifted(d, 1), shifted(d, 2))  # the waits in all earlier lanes
    earlier = max(earlier, shifted(earlier, 2))
    earlier = max(earlier, shifted(earlier, 4))
    return (
        max(a, earlier) + ends[0],
        max(b, earlier) + ends[1],
        max(c, earlier) + ends[2],
        max(d, earlier) + ends[3],
    )


@kernel
def costs_by_fronts(times: np.ndarray, due: np.ndarray, objective: int, orders: np.ndarray) -> np.ndarray:
    """Of each row of `orders`."""
    sums, costs = running_sums(times)[0], np.empty(len(orders), np.int64)
    for row in range(len(orders)):
        front, total = split(convert(0, times)), 0
        for job in orders[row]:
            before = load(sums, (job, BEFORE, 0))
            front = front_after(front, before, load(sums, (job, THROUGH, 0)))
            if objective != MAKESPAN:
                finish = greatest(joined(front))
                total += finish if objective == FLOWTIME else finish > due[job]
        costs[row] = greatest(joined(front)) if objective == MAKESPAN else total
    return costs
