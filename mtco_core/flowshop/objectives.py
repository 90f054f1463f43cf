"""The objectives: makespan (Eq. 5), total completion time (Eq. 9), tardy jobs (Eq. 11), and functions."""

import numpy as np

from ..checks import InputError
from ..plugins import PlugIn, check_call, find
from .problem import Problem
from .restricted import blocking, no_idle, no_wait

__all__ = ["FUNCTIONS", "OBJECTIVES", "check_objective_name", "completion_times", "to_value"]

OBJECTIVES = ("makespan", "flowtime", "tardy_jobs")  # these have kernels of their own
FUNCTIONS = {"no_wait": no_wait, "blocking": blocking, "no_idle": no_idle}


def find_objective(given: object) -> PlugIn:
    """The name of one of `OBJECTIVES`, or else the function that `given` stands for."""
    if isinstance(given, str) and given in OBJECTIVES:
        return given
    return find("objective", given, dict.fromkeys(OBJECTIVES) | FUNCTIONS)


def check_objective_name(objective: object) -> None:
    """Raise `InputError` unless it names or is an objective. Nothing is compiled."""
    found = find_objective(objective)
    if not isinstance(found, str):
        check_call("objective", objective, found, "times", "order")  # type: ignore[arg-type]


def check_objective(problem: Problem, objective: PlugIn) -> None:
    if objective == "tardy_jobs" and problem.due_dates is None:
        raise InputError(f"The objective tardy_jobs needs due dates, and {problem!r} has none.")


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
