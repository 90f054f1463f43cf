"""A relation and an algorithm that only `study=many_tasks` uses."""

from typing import Any

import numpy as np

from mtco import solve
from mtco_core import Problem


def same_machines(problem: Problem, amount: float, rng: np.random.Generator) -> Problem:
    """Unrelated jobs on the same slow and fast machines. The first job of the base says which half is slow.

    Many are equally slow, since one slowest machine would decide the makespan whatever the order.
    """
    is_slow = problem.times[0] > np.median(problem.times[0])
    return Problem(1 + (99 * rng.random(problem.times.shape) + 200 * amount * is_slow).astype(int))


def solver(problems: list[Any], objective: str, evaluations: list[int], seed: int, rate: int) -> list[Any]:
    """`mtco.solve` on each flowshop, with an iteration for each `rate` evaluations."""
    return [
        solve(problem, objective=objective, iterations=max(count // rate, 1), seed=seed)[0]
        for problem, count in zip(problems, evaluations, strict=True)
    ]
