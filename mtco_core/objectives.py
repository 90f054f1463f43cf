"""Makespan (Eq. 5), total completion time (Eq. 9) and tardy jobs (Eq. 11)."""

from __future__ import annotations

from functools import singledispatch
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from .counting import is_tracing, spend
from .kernels.packing import OBJECTIVES, check_objective, fits_64_bits
from .orders import as_orders
from .problem import Problem, ProblemLike, as_problem
from .scoring import Scorer

__all__ = [
    "OBJECTIVES",
    "check_objective",
    "completion_times",
    "counted",
    "evaluate",
    "to_value",
    "value_of",
]


def evaluate(
    problem: ProblemLike, sequence: ArrayLike, objective: str = "makespan"
) -> Any:
    """The value of doing the jobs in one order, or in each of many (§3, §4.3).

    Parameters
    ----------
    problem
        A `Problem`, or its times as jobs x machines.
    sequence
        An order of the jobs, which count from 0. Or a 2-D array with an order in each
        row, which is much faster than a call for each.
    objective
        "makespan" (Eq. 5), "flowtime" (Eq. 9) or "tardy_jobs" (Eq. 11).

    Returns
    -------
    A number, or an array with one for each row. Whole times give whole values.

    Examples
    --------
    >>> evaluate([[3, 1], [1, 3]], [1, 0])
    5
    >>> evaluate([[3, 1], [1, 3]], [[0, 1], [1, 0]], "flowtime")
    array([11,  9])
    """
    return value_of(as_problem(problem), sequence, objective)


@singledispatch
def value_of(problem: Problem, sequence: ArrayLike, objective: str) -> Any:
    """The work of `evaluate`. A subclass of `Problem` may register its own."""
    orders = as_orders(sequence, problem.n_jobs)
    if objective == "flowtime" and not fits_64_bits(problem):
        return counted(problem, objective, _huge_flowtimes(problem, orders))
    scorer = Scorer(problem, objective)
    if orders.ndim == 1:
        return counted(problem, objective, scorer.value(scorer.cost(orders)))
    return counted(problem, objective, scorer.values(scorer.costs(orders)))


def counted(problem: Problem, objective: str, values: Any) -> Any:
    """One value or an array of them, after each has been counted as an evaluation."""
    if not isinstance(values, np.ndarray):
        spend(problem, objective, 1, [(1, values)])
    else:
        found = enumerate(values.tolist() if is_tracing() else (), 1)
        spend(problem, objective, len(values), found)
    return values


def _huge_flowtimes(problem: Problem, orders: np.ndarray) -> Any:
    """Summed in Python, which cannot overflow."""
    if orders.ndim == 2:
        return np.array([_huge_flowtimes(problem, order) for order in orders], object)
    finishes = completion_times(problem.ticks.times[orders])[:, -1]
    return problem.ticks.to_time(sum(finishes.tolist()))


def to_value(problem: Problem, objective: str, cost: int) -> int | float:
    """A cost, which kernels count in ticks or in jobs, in the problem's own unit."""
    return int(cost) if objective == "tardy_jobs" else problem.ticks.to_time(cost)


def completion_times(times: np.ndarray) -> np.ndarray:
    """Eqs. 1-4 for the rows of `times` in the order given, a machine at a time."""
    completions = np.empty_like(times)
    arrivals = np.zeros(len(times), times.dtype)
    for machine, column in enumerate(times.T):
        work = np.cumsum(column)
        idle = np.maximum.accumulate(arrivals - (work - column))
        arrivals = work + idle
        completions[:, machine] = arrivals
    return completions
