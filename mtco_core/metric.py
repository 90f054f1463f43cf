"""The inter-task distance (§5.1, §5.2), and the padding that it needs (§5.4.1)."""

from __future__ import annotations

import math

import numpy as np

from .flowshop.kernels.packing import check_objective
from .flowshop.problem import Problem, ProblemLike, as_problem
from .plugins import PlugIn

__all__ = ["direction", "matrix_distance", "pad", "paper_distance"]


def paper_distance(a: Problem, b: Problem) -> float:
    """Eq. 22 for two problems `a` and `b` of one size, as `pad` gives them.

    This is the default of `Settings.distance`, and the contract for one of your own.
    Due dates count if there are any (§4.3).

    Returns
    -------
    float
        From 0 to 1.
    """
    return matrix_distance(specification(a), specification(b))


def matrix_distance(a: np.ndarray, b: np.ndarray) -> float:
    """Eq. 22: tan(θ/2) for the angle between the centred matrices, and 1 from 90° on.

    As ‖u − v‖ / ‖u + v‖ it stays accurate near 0. Two constant matrices are 0 apart,
    and 1 from any other.
    """
    u, v = direction(a), direction(b)
    apart = float(np.square(u - v).sum())
    together = float(np.square(u + v).sum())
    if apart >= together:
        return float(apart > 0)
    return math.sqrt(apart / together)


def direction(times: np.ndarray, axis: int | None = None) -> np.ndarray:
    """Centred (Eqs. 19, 20) and of length 1, as a whole or along an axis.

    What is constant becomes zeros.
    """
    offsets = times - times.min(axis, keepdims=True)  # exact, however large the times
    offsets = offsets.astype(float)
    centred = offsets - offsets.mean(axis, keepdims=True)
    length = np.sqrt((centred * centred).sum(axis, keepdims=True))
    return centred / np.where(length, length, 1)


def specification(problem: Problem) -> np.ndarray:
    """The matrix P of §3, or [P, d] of §4.3 if the problem has due dates."""
    if problem.due_dates is None:
        return problem.ticks.times
    return np.column_stack((problem.ticks.times, problem.ticks.due))


def pad(a: ProblemLike, b: ProblemLike, objective: PlugIn = "makespan") -> tuple[Problem, Problem]:
    """Two problems at their common size, as distances and matchings get them.

    Parameters
    ----------
    a, b
        Problems, or their times. Each gains jobs and machines that take no time, after
        its own (Eqs. 23, 24).
    objective
        They keep their due dates only for "tardy_jobs", where those matter.

    Returns
    -------
    tuple of Problem
        Both, with the same numbers of jobs and of machines.

    Raises
    ------
    InputError
        If a problem is not valid.

    Examples
    --------
    >>> first, second = pad([[1, 2]], [[3], [4]])
    >>> first.times.tolist(), second.times.tolist()
    ([[1, 2], [0, 0]], [[3, 0], [4, 0]])
    """
    a, b = as_problem(a), as_problem(b)
    shape = max(a.n_jobs, b.n_jobs), max(a.n_machines, b.n_machines)
    return _padded(a, shape, objective), _padded(b, shape, objective)


def _padded(problem: Problem, shape: tuple[int, int], objective: PlugIn) -> Problem:
    check_objective(problem, objective)
    if problem.times.shape == shape and problem.due_dates is None:
        return problem
    more_jobs = (0, shape[0] - problem.n_jobs)
    more_machines = (0, shape[1] - problem.n_machines)
    times = np.pad(problem.times, (more_jobs, more_machines))
    due_dates = None
    if objective == "tardy_jobs" and problem.due_dates is not None:
        due_dates = np.pad(problem.due_dates, more_jobs)
    return Problem(times, due_dates, name=problem.name)
