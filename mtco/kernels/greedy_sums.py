"""Iterated greedy for the objectives that sum over jobs. They have no tails, so jobs are tried one at a time."""

import numpy as np

from mtco_core.flowshop.kernels.insertion import insertion_costs
from mtco_core.flowshop.kernels.order import MARGIN, Order, assign, empty_order, insert, remove, size_of
from mtco_core.jit.decorators import inner, kernel
from mtco_core.jit.scratch import aligned_zeros
from mtco_core.kernels.randomness import below, shuffle

from .greedy import Tuning, cheapest, settle


@kernel
def improve_sum(
    times: np.ndarray,
    due: np.ndarray,
    objective: int,
    orders: np.ndarray,
    costs: np.ndarray,
    rng: np.ndarray,
    tuning: Tuning,
    budget: np.ndarray,
    turns: np.ndarray,
) -> None:
    """As `improve_makespan`, without the search on the partial order.

    `turns` holds all positions. It is shuffled in each iteration, which then tries them in that order.
    """
    n_jobs = orders.shape[1]
    order, tallies = empty_order(times), aligned_zeros(3, n_jobs + MARGIN, due)
    removed = np.empty(min(tuning.removed, n_jobs - 1), np.int64)
    assign(order, times, orders[0])
    while budget[0] > 0 and budget[1] >= len(removed) * n_jobs and len(removed):
        budget[0] -= 1
        for index in range(len(removed)):
            removed[index] = remove(order, times, below(rng, size_of(order)))
        cost = turn = failures = 0
        for job in removed:
            cost = _put_back(order, times, due, objective, tallies, rng, job, budget)
        shuffle(rng, turns)
        while failures < n_jobs and budget[1] >= n_jobs:
            job = remove(order, times, turns[turn % n_jobs])
            before, cost = cost, _put_back(order, times, due, objective, tallies, rng, job, budget)
            failures = 0 if cost < before else failures + 1
            turn += 1
        if not settle(order, cost, orders, costs, rng, tuning.temperature):
            assign(order, times, orders[0])


@inner
def _put_back(
    order: Order,
    times: np.ndarray,
    due: np.ndarray,
    objective: int,
    tallies: np.ndarray,
    rng: np.ndarray,
    job: int,
    budget: np.ndarray,
) -> int:
    budget[1] -= size_of(order) + 1
    insertion_costs(order, times, due, objective, job, tallies)
    position = cheapest(tallies[0], size_of(order) + 1, -1, rng)
    insert(order, times, position, job)
    return tallies[0, position]
