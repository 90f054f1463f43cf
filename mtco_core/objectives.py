"""Makespan (Eq. 5), total completion time (Eq. 9) and the number of tardy jobs (Eq. 11)."""

from numbers import Integral
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from .checks import InputError, check_choice
from .problem import Problem, ProblemLike, as_problem

OBJECTIVES = ("makespan", "flowtime", "tardy_jobs")


def evaluate(
    problem: ProblemLike, sequence: ArrayLike, objective: str = "makespan"
) -> int | float:
    """The value of doing the jobs in the order `sequence`, which counts jobs from 0.

    `objective` is "makespan", "flowtime" (total completion time) or "tardy_jobs".
    """
    problem = as_problem(problem)
    check_objective(problem, objective)
    order = checked_sequence(sequence, problem.n_jobs)
    ticks = problem.ticks
    finishes = completion_times(ticks.times[order])[:, -1]
    if objective == "tardy_jobs":
        return int((finishes > ticks.due[order]).sum())
    return ticks.to_time(
        finishes[-1] if objective == "makespan" else sum(finishes.tolist())
    )


def to_value(problem: Problem, objective: str, cost: int) -> int | float:
    """A cost, which kernels count in ticks or in jobs, in the problem's own unit."""
    return int(cost) if objective == "tardy_jobs" else problem.ticks.to_time(cost)


def completion_times(times: np.ndarray) -> np.ndarray:
    """Eqs. 1-4 for the rows in the order given, a machine at a time."""
    completions = np.empty_like(times)
    arrivals = np.zeros(len(times), times.dtype)
    for machine, column in enumerate(times.T):
        work = np.cumsum(column)
        idle = np.maximum.accumulate(arrivals - (work - column))
        arrivals = completions[:, machine] = work + idle
    return completions


def check_objective(problem: Problem, objective: str) -> None:
    check_choice("objective", objective, OBJECTIVES)
    if objective == "tardy_jobs" and problem.due_dates is None:
        raise InputError(
            f"The objective tardy_jobs needs due dates, and {problem!r} has none."
        )


def checked_sequence(sequence: Any, n_jobs: int) -> np.ndarray:
    """`sequence` as a new int64 array, if it is a permutation of the jobs."""
    fault = f"The sequence is no permutation of the jobs 0 to {n_jobs - 1}"
    jobs = np.asarray(sequence, dtype=object)
    if jobs.ndim != 1:
        raise InputError(f"{fault}: it must be a flat list of job numbers.")
    if len(jobs) != n_jobs:
        raise InputError(f"{fault}: its length is {len(jobs)}, not {n_jobs}.")
    seen = set()
    for job in jobs:
        if type(job) is not int and (
            isinstance(job, bool) or not isinstance(job, Integral)
        ):
            raise InputError(f"{fault}: {job!r:.40} is not an integer.")
        if not 0 <= int(job) < n_jobs:
            hint = " Jobs count from 0." if job == n_jobs else ""
            raise InputError(f"{fault}: job {job} is out of range.{hint}")
        if job in seen:
            raise InputError(f"{fault}: job {job} is repeated.")
        seen.add(job)
    return jobs.astype(np.int64)
