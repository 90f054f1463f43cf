"""Makespan (Eq. 5), total completion time (Eq. 9) and tardy jobs (Eq. 11)."""

from __future__ import annotations

from functools import singledispatch
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..counting import is_tracing, spend
from ..orders import as_orders
from ..plugins import FUNCTIONS, OBJECTIVES, PlugIn, check_call, find_objective
from ..scoring import scorer_of
from .kernels.packing import check_objective, fits_64_bits
from .problem import Problem, ProblemLike, as_problem

__all__ = [
    "FUNCTIONS",
    "OBJECTIVES",
    "check_objective",
    "check_objective_name",
    "completion_times",
    "counted",
    "evaluate",
    "to_value",
    "value_of",
]


def evaluate(problem: ProblemLike, sequence: ArrayLike, objective: PlugIn = "makespan") -> Any:
    """The value of doing the jobs in one order, or in each of many (§3, §4.3).

    Parameters
    ----------
    problem
        A `Problem`, or its times as jobs x machines.
    sequence
        An order of the jobs, which count from 0. Or a 2-D array with an order in each
        row, which is much faster than a call for each.
    objective
        "makespan" (Eq. 5), "flowtime" (Eq. 9) or "tardy_jobs" (Eq. 11); the makespan
        with "no_wait", "blocking" or "no_idle"; or a function `f(times, order)` of
        your own, or its dotted path. docs/core.md says what that must do.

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


def check_objective_name(objective: object) -> None:
    """Raise `InputError` unless it names or is an objective. Nothing is compiled."""
    found = find_objective(objective)
    if not isinstance(found, str):
        check_call("objective", objective, found, "times", "order")  # type: ignore[arg-type]


@singledispatch
def value_of(problem: Problem, sequence: ArrayLike, objective: PlugIn) -> Any:
    """The work of `evaluate`. A subclass of `Problem` may register its own."""
    orders = as_orders(sequence, problem.n_jobs)
    if objective == "flowtime" and not fits_64_bits(problem):
        return counted(problem, objective, _huge_flowtimes(problem, orders))
    scorer = scorer_of(problem, objective)
    if orders.ndim == 1:
        return counted(problem, objective, scorer.value(scorer.cost(orders)))
    return counted(problem, objective, scorer.values(scorer.costs(orders)))


def counted(problem: Problem, objective: PlugIn, values: Any) -> Any:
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


def to_value(problem: Problem, objective: PlugIn, cost: int) -> int | float:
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
