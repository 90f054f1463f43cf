"""Iterated greedy for the makespan (Ruiz and Stützle 2007; Dubois-Lacoste, Pagnozzi and Stützle 2017).

An iteration removes a few jobs, improves what is left, puts them back, improves the whole, and
accepts the result as annealing would.
"""

from typing import NamedTuple

import numpy as np

from mtco_core.flowshop.kernels.insertion import insertion_makespans
from mtco_core.flowshop.kernels.order import (
    MARGIN,
    Order,
    assign,
    close_up,
    empty_order,
    insert,
    place,
    refresh,
    remove,
    size_of,
)
from mtco_core.jit.decorators import inner, kernel
from mtco_core.jit.lanes import LANES, bits, convert, first_lane, least, store
from mtco_core.kernels.randomness import below, exponential

from .scan import empty_table, room_to_move, scan


class Tuning(NamedTuple):
    removed: int  # jobs an iteration
    partial_scans: int  # at most, on the order without them
    reach: int  # how many positions the local search moves a job at most
    temperature: float


@kernel
def improve_makespan(
    times: np.ndarray,
    orders: np.ndarray,
    costs: np.ndarray,
    rng: np.ndarray,
    tuning: Tuning,
    budget: np.ndarray,
) -> None:
    """Go on from `orders[0]`, keeping the best order in `orders[1]` and both makespans in `costs`.

    `budget` holds the iterations and the evaluations (positions tried) that are left, and is counted down.
    """
    n_jobs = orders.shape[1]
    order, table = empty_order(times), empty_table(times)
    removed = np.empty((min(tuning.removed, n_jobs - 1), 2), np.int64)
    assign(order, times, orders[0])
    reserve = len(removed) * n_jobs
    while budget[0] > 0 and budget[1] >= reserve and len(removed):
        budget[0] -= 1
        for index in range(len(removed)):
            removed[index, 1] = below(rng, size_of(order))
            removed[index, 0] = remove(order, times, removed[index, 1])
            budget[1] -= size_of(order) + 1  # paid now, so that the job can always be put back
        _descend(order, times, table, rng, tuning.reach, tuning.partial_scans, budget)
        for index in range(len(removed)):
            _put_back(order, times, table.reshape(-1), rng, removed[index, 0], removed[index, 1])
        _descend(order, times, table, rng, tuning.reach, 2**62, budget)
        if not settle(order, makespan_of(order), orders, costs, rng, tuning.temperature):
            assign(order, times, orders[0])


@inner
def settle(
    order: Order, cost: int, orders: np.ndarray, costs: np.ndarray, rng: np.ndarray, temperature: float
) -> bool:
    """Whether `order` becomes the current one. If it is also the best, that is recorded."""
    if cost - costs[0] > temperature * exponential(rng):
        return False
    for row in range(2 if cost < costs[1] else 1):
        costs[row] = cost
        for position in range(orders.shape[1]):
            orders[row, position] = order.jobs[position]
    return True


@inner
def _descend(
    order: Order,
    times: np.ndarray,
    table: np.ndarray,
    rng: np.ndarray,
    reach: int,
    scans: int,
    budget: np.ndarray,
) -> None:
    """Take the best move of 32 neighbouring jobs, even an equal one, until a round of scans gains nothing."""
    size, centre = size_of(order), len(table) // 2
    failures = 0
    while failures * LANES < size and scans > 0:
        first = max(min(below(rng, size + 16) - 24, size - LANES), 0)  # the ends get their share of windows
        earlier, later = room_to_move(order, first, reach)
        evaluations = min(LANES, size) * min(size - 1, 2 * reach)
        if evaluations > budget[1]:
            return
        budget[1] -= evaluations
        scans -= 1
        by_lane = scan(order, first, earlier, later, table)
        best, current = least(by_lane), makespan_of(order)
        failures = 0 if best < current else failures + 1
        if best <= current:
            lanes, turn = bits(by_lane == convert(best, times)), below(rng, LANES)
            lane = (first_lane((lanes << LANES | lanes) >> turn) + turn) % LANES
            # Of equal moves the longest, which explores a plateau fastest.
            while earlier > 0 and table[centre - earlier, lane] != best:
                earlier -= 1
            while later > 0 and table[centre + later, lane] != best:
                later -= 1
            move(order, times, first + lane, first + lane + (later if later >= earlier else -earlier))


@inner
def _put_back(
    order: Order, times: np.ndarray, spans: np.ndarray, rng: np.ndarray, job: int, old_position: int
) -> None:
    for first in range(0, size_of(order) + 1, LANES):
        store(spans, first, insertion_makespans(order, times, job, first))
    insert(order, times, cheapest(spans, size_of(order) + 1, old_position, rng), job)


@inner
def cheapest(costs: np.ndarray, count: int, banned: int, rng: np.ndarray) -> int:
    """One of the cheapest of `count` positions, at random, but not the `banned` one."""
    best, ties = int(banned == 0), 1
    for position in range(best + 1, count):
        if costs[position] <= costs[best] and position != banned:
            ties = ties + 1 if costs[position] == costs[best] else 1
            if below(rng, ties) == 0:
                best = position
    return best


@inner
def makespan_of(order: Order) -> int:
    return np.int64(order.tails[0, MARGIN])  # type: ignore[return-value]


@inner
def move(order: Order, times: np.ndarray, source: int, target: int) -> None:
    job = order.jobs[source]
    close_up(order, source, target)
    place(order, times, target, job)
    refresh(order, min(source, target), max(source, target))
