"""Annealing of a flowshop by best insertions: a job tries the positions around its own, and may take the best.

Both kernels go on from `orders[0]` for `count` evaluations, and keep the best order in `orders[1]`, with both
costs in `costs`. For each new best they return the evaluations until then, and the cost.
"""

from typing import NamedTuple

import numpy as np

from mtco_core.flowshop.kernels.fronts import (
    BEFORE,
    MACHINE_OF_LANE,
    THROUGH,
    Front,
    front_after,
    running_sums,
)
from mtco_core.flowshop.kernels.insertion import costs_from, fill_tallies
from mtco_core.flowshop.kernels.order import MARGIN, assign, empty_order, insert, remove
from mtco_core.flowshop.kernels.packing import MAKESPAN
from mtco_core.jit.decorators import inlined, kernel
from mtco_core.jit.lanes import LANES, convert, greatest, joined, lane_sum, load, reverse, split, store, where
from mtco_core.jit.scratch import INT64, aligned_zeros
from mtco_core.kernels.permutations import move_job
from mtco_core.kernels.randomness import below, exponential

# The rows of `windows`, which has a column for each job: where it is tried, and where it is drawn to.
FIRST, LAST, HOME_FIRST, HOME_LAST = range(4)

_STRIDE = 3  # positions from one job to the next, at most


class Steps(NamedTuple):
    """The temperature falls evenly from `hot` to `cold`."""

    hot: float
    cold: float
    pull: float  # what each position away from a job's home adds to the cost, in temperatures
    inside: float  # by fronts: a scan ends at the first loss above this within the job's window,
    outside: float  # and above this beyond it
    reach: int  # by lanes: a scan goes up to so many positions from the job's own, besides its window


@inlined
def _away(windows: np.ndarray, job: int, position: int) -> int:
    return max(windows[HOME_FIRST, job] - position, position - windows[HOME_LAST, job], 0)


@inlined
def _passing(front: Front, sums: np.ndarray, side: int, job: int) -> Front:
    return front_after(front, load(sums, (side, job, BEFORE, 0)), load(sums, (side, job, THROUGH, 0)))


@kernel
def anneal_by_fronts(
    times: np.ndarray,
    orders: np.ndarray,
    costs: np.ndarray,
    stream: np.ndarray,
    count: int,
    windows: np.ndarray,
    steps: Steps,
) -> list[tuple[int, int]]:
    """For the makespan on up to 32 machines. A position takes two fronts, so a narrow window takes little time.

    Heads and tails are mended only as far as they are needed, and the next job is near the last, so that is not far.
    Of equal makespans, the one with the shortest paths past the moved job wins, since it leaves most slack.
    """
    jobs, size, sums = orders[0], orders.shape[1], running_sums(times)
    heads, tails = aligned_zeros(size + 1, LANES, times), aligned_zeros(size + 1, LANES, times)
    is_machine = load(MACHINE_OF_LANE, 0) < convert(times.shape[1], MACHINE_OF_LANE)
    last_head, first_tail, source, spent = 0, size, below(stream, size), 0
    found = []
    while spent < count:
        source = (source + 1 + below(stream, _STRIDE)) % size
        job, temperature = jobs[source], steps.hot + (steps.cold - steps.hot) * spent / count
        head, tail = split(load(heads, (last_head, 0))), split(reverse(load(tails, (first_tail, 0))))
        while last_head < source:
            head, last_head = _passing(head, sums, 0, jobs[last_head]), last_head + 1
            store(heads, (last_head, 0), joined(head))
        while first_tail > source + 1:
            tail, first_tail = _passing(tail, sums, 1, jobs[first_tail - 1]), first_tail - 1
            store(tails, (first_tail, 0), reverse(joined(tail)))
        pull = steps.pull * temperature
        least = pull * _away(windows, job, source) + temperature * exponential(stream)
        target, change, shortest = source, 0, 2**62
        for side in range(2):
            step, position = 1 - 2 * side, source
            front = split(reverse(load(tails, (source + 1, 0))) if side else load(heads, (source, 0)))
            while 0 <= position + step < size and spent < count:
                position, spent = position + step, spent + 1
                front = _passing(front, sums, side, jobs[position])
                paths = joined(_passing(front, sums, side, job))
                if side:
                    paths = reverse(paths) + load(heads, (position, 0))
                else:
                    paths += load(tails, (position + 1, 0))
                loss = greatest(paths) - costs[0]
                pulled = loss + pull * _away(windows, job, position)
                if pulled <= least:
                    length = lane_sum(where(is_machine, convert(paths, INT64), convert(0, INT64)))
                    if pulled < least or length < shortest:
                        least, target, change, shortest = pulled, position, loss, length
                is_inside = position > windows[FIRST, job] if side else position < windows[LAST, job]
                if loss > (steps.inside if is_inside else steps.outside):
                    break
        if target != source:
            move_job(jobs, source, target)
            last_head, first_tail = min(last_head, source, target), max(first_tail, source + 1, target + 1)
            costs[0] += change
            if _is_new_best(jobs, orders, costs):
                found.append((spent, costs[0]))
    return found


@kernel
def anneal_by_lanes(
    times: np.ndarray,
    due: np.ndarray,
    objective: int,
    orders: np.ndarray,
    costs: np.ndarray,
    stream: np.ndarray,
    count: int,
    windows: np.ndarray,
    steps: Steps,
) -> list[tuple[int, int]]:
    """For any of the objectives and any shop. A lane is a position, and only the vectors of the scan are computed."""
    order, tallies = empty_order(times), aligned_zeros(3, len(times) + MARGIN, due)
    size, spent = orders.shape[1], 0
    found = []
    assign(order, times, orders[0])
    while spent < count:
        source, reach = below(stream, size), 1 + below(stream, steps.reach)
        job, temperature = remove(order, times, source), steps.hot + (steps.cold - steps.hot) * spent / count
        first = max(min(windows[FIRST, job], source - reach), source - (count - spent), 0)
        last = min(max(windows[LAST, job], source + reach), first + count - spent, size - 1)
        spent += last - first
        if objective != MAKESPAN:
            fill_tallies(order, due, objective, tallies)
        for start in range(first, last + 1, LANES):
            store(tallies, (0, start), costs_from(order, times, due, objective, job, start, tallies))
        pull = steps.pull * temperature
        least, target, ties = (
            pull * _away(windows, job, source) + temperature * exponential(stream),
            source,
            0,
        )
        for position in range(first, last + 1):
            pulled = tallies[0, position] - costs[0] + pull * _away(windows, job, position)
            if pulled <= least and position != source:
                ties = ties + 1 if pulled == least else 1
                if below(stream, ties) == 0:
                    least, target = pulled, position
        insert(order, times, target, job)
        costs[0] = tallies[0, target]
        if _is_new_best(order.jobs, orders, costs):
            found.append((spent, costs[0]))
    for position in range(size):
        orders[0, position] = order.jobs[position]
    return found


@inlined
def _is_new_best(jobs: np.ndarray, orders: np.ndarray, costs: np.ndarray) -> bool:
    """If so, it is kept."""
    if costs[0] >= costs[1]:
        return False
    costs[1] = costs[0]
    for position in range(orders.shape[1]):
        orders[1, position] = jobs[position]
    return True
