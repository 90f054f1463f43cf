"""Related problems by probabilistic element replacement (§9.1.4, Fig. 9)."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from .checks import check_number
from .flowshop.problem import Problem, ProblemLike, as_problem
from .kernels.randomness import uniform

__all__ = ["related"]

_LONGEST_TIME = 99


def related(problem: ProblemLike, p_r: float, seed: int = 0) -> Problem:
    """A copy of a problem with some of its times redrawn from U(1, 99) (§9.1.4).

    Parameters
    ----------
    problem
        Problem 1 of an instance, or its times.
    p_r
        The replacing probability: each time's chance of being redrawn.
    seed
        The draws depend on it, on `p_r` and on the problem's name alone.

    Examples
    --------
    >>> from mtco_core import distance, taillard
    >>> first = taillard("ta051")
    >>> round(distance(first, related(first, 0.2)), 1)
    0.4
    """
    problem = as_problem(problem)
    check_number("p_r", p_r, 0, 1)
    p_r = round(float(p_r), 10)
    shape = (2, *problem.times.shape)
    chance, draw = uniform(shape, "related", problem.name, p_r, seed)
    redrawn = 1 + (_LONGEST_TIME * draw).astype(np.int64)
    times = np.where(chance < p_r, redrawn, problem.times)
    name = f"{problem.name or 'problem'}_pr{p_r:.10g}"
    return replace(problem, times=times, name=name)
