"""The best exchange of two jobs. Lanes are pairs of positions, equally far apart."""

import numpy as np

from ...jit.decorators import inner, kernel
from ...jit.lanes import LANES, Vector, convert, load, store
from ...jit.scratch import INT64, aligned_zeros
from .costs import job_cost
from .insertion import advance, fill_tallies, pass_through
from .order import MARGIN, Order, assign, empty_order, size_of
from .packing import MAKESPAN


@kernel
def best_swap(
    times: np.ndarray, due: np.ndarray, objective: int, sequence: np.ndarray
) -> tuple[int, int, int]:
    """The least cost after a swap, and its positions: the nearest, then the first."""
    n_jobs = len(sequence)
    order, tallies = empty_order(times), aligned_zeros(3, len(times) + MARGIN, due)
    assign(order, times, sequence)
    fill_tallies(order, due, objective, tallies)
    best = (2**63 - 1, 0, 0)
    for apart in range(1, n_jobs):
        for first in range(0, n_jobs - apart, LANES):
            costs = _swap_costs(order, objective, first, first + apart, tallies)
            store(tallies, (0, 0), costs)
            for lane in range(min(LANES, n_jobs - apart - first)):
                if tallies[0, lane] < best[0]:
                    best = (tallies[0, lane], first + lane, first + lane + apart)
    return best


@inner
def _swap_costs(order: Order, objective: int, left: int, right: int, tallies: np.ndarray) -> Vector:
    for machine in range(len(order.times)):
        head = load(order.heads, (machine + 1, MARGIN + left - 1))
        store(order.work, (machine, 0), head)
    total = load(tallies, (1, left))
    total += job_cost(objective, advance(order, right), load(tallies, (2, right)))
    total += pass_through(order, objective, left + 1, right, tallies)
    total += job_cost(objective, advance(order, left), load(tallies, (2, left)))
    if objective != MAKESPAN:
        return total + pass_through(order, objective, right + 1, size_of(order), tallies)
    span = convert(0, order.times)
    for machine in range(len(order.times)):
        tail = load(order.tails, (machine, MARGIN + right + 1))
        span = max(span, load(order.work, (machine, 0)) + tail)
    return convert(span, INT64)
