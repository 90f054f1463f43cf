"""An algorithm of your own. Copy this file anywhere, and name it in `_target_`."""

from typing import Any

import numpy as np

from mtco_core import Problem, evaluate, neh


def random_restarts(
    problems: list[Any], objective: str, evaluations: list[int], seed: int, tries: int = 50
) -> list[list[int]]:
    """For each problem of an instance, the best of some random orders, and of NEH's if it is a flowshop.

    The first four arguments are always passed. `evaluations` holds each problem's budget, which keeps a comparison
    fair. Any others come from the config.
    """
    rng = np.random.default_rng(seed)
    orders = []
    for problem, budget in zip(problems, evaluations, strict=True):
        drawn = [rng.permutation(problem.size) for _ in range(max(1, min(tries, budget)))]
        candidates = np.array([neh(problem), *drawn] if isinstance(problem, Problem) else drawn)
        values = evaluate(problem, candidates, objective)
        orders.append(candidates[values.argmin()].tolist())
    return orders
