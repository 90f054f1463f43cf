"""The improvement method (§8.6) on its own, for algorithms of your own."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

from .checks import check_count, check_number
from .flowshop.problem import ProblemLike, as_problem
from .kernels.randomness import Seed, stream_of
from .orders import as_order
from .plugins import PlugIn
from .scoring import scorer_of

__all__ = ["anneal"]

_AT_A_TIME = 100_000  # proposals, which bounds the memory


def anneal(
    problem: ProblemLike,
    order: ArrayLike,
    proposals: int,
    temperature: float = 0,
    objective: PlugIn = "makespan",
    seed: Seed = 0,
) -> tuple[list[int], int | float]:
    """Anneal at one temperature (§8.6), and return the last order and its value.

    Parameters
    ----------
    problem
        A `Problem`, or its times.
    order
        Where it starts. Evaluating that counts as one evaluation.
    proposals
        How often a random job is tried at a random other place. Each is an evaluation.
    temperature
        In the unit of the objective. At 0, a move is kept only if it is no worse.
    objective
        What is minimised.
    seed
        It decides the random choices.

    Returns
    -------
    tuple
        The last order, as a list of jobs, and its value.

    Raises
    ------
    InputError
        If `order` does not hold each job once, or a number is out of range.

    Examples
    --------
    >>> anneal([[3, 1], [1, 3]], [0, 1], proposals=5)
    ([1, 0], 5)
    """
    problem, stream = as_problem(problem), stream_of(seed)
    check_count("proposals", proposals, 0)
    check_number("temperature", temperature, 0)
    scorer, start = scorer_of(problem, objective), as_order(order, problem.n_jobs)
    heat, cost = scorer.as_cost(float(temperature)), scorer.cost(start)
    scorer.spend(1, [(1, cost)])
    orders, costs = np.array((start, start)), np.array((cost, cost))
    for made in range(0, proposals, _AT_A_TIME):
        count, found = min(_AT_A_TIME, proposals - made), []
        if problem.n_jobs > 1:
            found = scorer.anneal(orders, costs, stream, count, heat, True)
        scorer.spend(count, found)
    return orders[0].tolist(), scorer.value(costs[0])
