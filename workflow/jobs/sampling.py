"""The cost of many orders on many problems of one size. A lane is a problem; all share the order."""

import numpy as np

from mtco_core.flowshop.kernels.costs import job_cost
from mtco_core.flowshop.kernels.packing import FLOWTIME, MAKESPAN, Packed
from mtco_core.jit.decorators import inner, kernel
from mtco_core.jit.lanes import LANES, Vector, convert, keep_rolled, load, store
from mtco_core.jit.scratch import aligned_zeros, padded
from mtco_core.kernels.randomness import shuffle

__all__ = ["sample_costs"]

_BATCH = 256  # orders at a time: they stay in the cache while each vector of problems reads them


def sample_costs(packs: list[Packed], samples: int, rng: np.ndarray) -> np.ndarray:
    """Costs of the same `samples` random orders on every problem, as problems x samples."""
    n_jobs, n_machines = packs[0].n_jobs, packs[0].times.shape[1]
    wide = np.stack([packed.times.ravel() for packed in packs])
    times = _by_lane(
        wide.astype(np.uint8) if wide.max() < 256 else wide
    )  # reading them is what takes the time
    due = _by_lane(np.stack([packed.due for packed in packs]))
    is_small = packs[0].objective != FLOWTIME and wide.itemsize < 8
    costs = np.empty((padded(len(packs)), samples), np.int32 if is_small else np.int64)
    times = times.reshape(-1, n_jobs + 1, n_machines, LANES)
    _sample(times, due, packs[0].objective, rng, aligned_zeros(n_machines, LANES, wide), costs)
    return costs[: len(packs)]


def _by_lane(rows: np.ndarray) -> np.ndarray:
    """Problems x values, rearranged as vectors x values x lanes."""
    n_problems, n_values = rows.shape
    lanes = aligned_zeros(padded(n_problems) // LANES * n_values, LANES, rows).reshape(-1, n_values, LANES)
    for index, row in enumerate(rows):
        lanes[index // LANES, :, index % LANES] = row
    return lanes


@kernel
def _sample(
    times: np.ndarray, due: np.ndarray, objective: int, rng: np.ndarray, front: np.ndarray, costs: np.ndarray
) -> None:
    n_jobs, samples = times.shape[1] - 1, costs.shape[1]
    batch = aligned_zeros(_BATCH, LANES, due)
    orders = np.full((_BATCH, n_jobs + 3), n_jobs)  # the spare job fills the last group of four
    order = np.arange(n_jobs)
    for first in range(0, samples, _BATCH):
        count = min(_BATCH, samples - first)
        for sample in range(count):
            shuffle(rng, order)
            for position in range(n_jobs):
                orders[sample, position] = order[position]
        for vector in range(len(times)):
            own_times, own_due = times[vector], due[vector]
            for sample in range(count):
                store(batch, (sample, 0), _costs(own_times, own_due, objective, orders[sample], front))
            for lane in range(LANES):
                for sample in range(count):
                    costs[vector * LANES + lane, first + sample] = batch[sample, lane]


@inner
def _costs(
    times: np.ndarray, due: np.ndarray, objective: int, order: np.ndarray, front: np.ndarray
) -> Vector:
    n_jobs, n_machines = len(times) - 1, len(front)
    zero, total = convert(0, front), convert(0, due)
    for machine in range(n_machines):
        store(front, (machine, 0), zero)
    # Four jobs at a time: their chains of max and add overlap, and `front` is touched once for all.
    for position in range(0, n_jobs, 4):
        jobs = order[position], order[position + 1], order[position + 2], order[position + 3]
        a = b = c = d = zero
        for machine in range(n_machines):
            keep_rolled()
            a = max(a, load(front, (machine, 0))) + convert(load(times, (jobs[0], machine, 0)), front)
            b = max(b, a) + convert(load(times, (jobs[1], machine, 0)), front)
            c = max(c, b) + convert(load(times, (jobs[2], machine, 0)), front)
            d = max(d, c) + convert(load(times, (jobs[3], machine, 0)), front)
            store(front, (machine, 0), d)
        if objective != MAKESPAN:
            finishes = (a, b, c, d)
            for offset in range(min(4, n_jobs - position)):
                total += job_cost(objective, finishes[offset], load(due, (jobs[offset], 0)))
    return convert(load(front, (n_machines - 1, 0)), due) if objective == MAKESPAN else total
