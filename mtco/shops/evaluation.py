"""The value of an order in a shop, for all four objectives."""

from fractions import Fraction
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from mtco_core import count_evaluations, operators
from mtco_core.checks import InputError, check_choice
from mtco_core.flowshop import objectives
from mtco_core.flowshop.problem import Problem as PlainProblem
from mtco_core.orders import as_orders
from mtco_core.plugins import PlugIn, name_of
from mtco_core.problems import is_problem

from .kernels.timing import completions
from .problem import as_shop
from .ticks import ShopTicks, ticks_of, type_for

OBJECTIVES = (*objectives.OBJECTIVES, "tardiness")
LATENESS = ("tardy_jobs", "tardiness")  # these need due dates, and their ties go to the shorter makespan


def evaluate(problem: Any, sequence: ArrayLike, objective: PlugIn = "makespan") -> Any:
    """The value of doing the jobs in one order, or in each of many.

    Parameters
    ----------
    problem
        A `Problem`, its times as jobs x machines, or a problem of another kind.
    sequence
        An order of the jobs, which count from 0. Or a 2-D array with an order in each row, which is
        much faster than a call for each.
    objective
        "makespan", "flowtime" (the sum of the completion times), "tardy_jobs" (how many are late) or
        "tardiness" (the sum of weight x time late). A problem that has only times and due dates also
        takes "no_wait", "blocking", "no_idle", and a function `f(times, order)` or its dotted path.

    Returns
    -------
    int, float or numpy.ndarray
        A number, or an array with one for each row. Whole numbers give whole values.

    Raises
    ------
    InputError
        If an order is no permutation, or the objective is unknown, lacks its data or fails.

    Examples
    --------
    >>> evaluate([[3, 1], [1, 3]], [[0, 1], [1, 0]])
    array([7, 5])
    >>> from mtco import Problem
    >>> evaluate(Problem([[3, 1], [1, 3]], due_dates=[4, 4], weights=[1, 10]), [0, 1], "tardiness")
    30
    """
    if is_problem(problem) and not isinstance(problem, PlainProblem):
        return operators.evaluate(problem, sequence, objective)
    shop = as_shop(problem)
    if not (is_function := _is_function(objective)):
        check_objective(shop, objective)
    if is_function or (not shop.extras and objective != "tardiness"):
        return operators.evaluate(shop if hasattr(problem, "columns") else problem, sequence, objective)
    orders, ticks = as_orders(sequence, shop.n_jobs), ticks_of(shop)
    ends = completions(ticks.timed, orders.reshape(-1, shop.n_jobs))
    values = [
        to_value(ticks, str(objective), cost) for cost in costs_of(ticks, str(objective), ends).tolist()
    ]
    count_evaluations(len(values), problem)
    return values[0] if orders.ndim == 1 else np.array(values)


def _is_function(objective: object) -> bool:
    if isinstance(objective, str):
        return objective in objectives.FUNCTIONS or "." in objective
    return callable(objective)


def check_solvable(objective: PlugIn) -> None:
    """That it is an objective for which we make schedules."""
    if _is_function(objective):
        raise InputError(
            f"Schedules are made only for {', '.join(OBJECTIVES)}, not for {name_of(objective)}. In Python,"
            " mtco.iterated_greedy and mtco.MultiTaskSearch find orders for it, and mtco.evaluate scores"
            " them. The experiments of `mtco reproduce` take it as `objective=`."
        )
    check_choice("objective", objective, OBJECTIVES)


def check_objective(problem: PlainProblem, objective: PlugIn) -> None:
    check_solvable(objective)
    if objective in LATENESS and problem.due_dates is None:
        raise InputError(f"The objective {objective} needs due dates, and {problem!r} has none.")


def costs_of(ticks: ShopTicks, objective: str, ends: np.ndarray) -> np.ndarray:
    """Exact whole numbers that rank orders as their values do, from the completions as [order, job]."""
    if objective == "makespan":
        return ends.max(axis=1)
    if objective == "tardy_jobs":
        return (ends > ticks.last_on_time).sum(axis=1)
    if objective == "flowtime":
        return ends.sum(axis=1, dtype=type_for(ticks.horizon * ends.shape[1]))
    due, weights = ticks.due_and_weight
    return np.maximum(ends.astype(due.dtype) * ticks.due.denominator - due, 0) @ weights


def to_value(ticks: ShopTicks, objective: str, cost: int) -> int | float:
    """One of `costs_of` in the problem's own unit."""
    if objective == "tardy_jobs":
        return int(cost)
    if objective != "tardiness":
        return ticks.to_time(cost)
    value = Fraction(int(cost), ticks.due.denominator * ticks.weight.denominator) * ticks.unit
    return int(value) if _is_lateness_whole(ticks) and ticks.weight.denominator == 1 else float(value)


def times_late(ticks: ShopTicks, order: list[int]) -> list[int | float]:
    """By how much each job is late, in the problem's own unit."""
    ends = completions(ticks.timed, np.array([order], np.int64))[0]
    late = np.maximum(ends.astype(object) * ticks.due.denominator - ticks.due.counts, 0)
    unit, kind = ticks.unit / ticks.due.denominator, int if _is_lateness_whole(ticks) else float
    return [kind(count * unit if count else 0) for count in late]


def _is_lateness_whole(ticks: ShopTicks) -> bool:
    return ticks.whole and (ticks.due_dates is None or ticks.due_dates.dtype.kind == "i")
