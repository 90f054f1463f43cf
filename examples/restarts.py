"""An algorithm of your own. Copy this file anywhere, and name it in `_target_`."""

import numpy as np

from mtco_core import Problem, evaluate, neh


def random_restarts(
    problems: list[Problem],
    objective: str,
    evaluations: list[int],
    seed: int,
    tries: int = 50,
) -> list[list[int]]:
    """The best of NEH's order and some random ones, for each problem of an instance.

    The first four arguments are always passed. `evaluations` holds each problem's
    budget, which keeps a comparison fair. Any others come from the config.
    """
    rng = np.random.default_rng(seed)
    orders = []
    for problem, budget in zip(problems, evaluations, strict=True):
        drawn = [rng.permutation(problem.n_jobs) for _ in range(min(tries, budget))]
        candidates = np.array([neh(problem), *drawn])
        values = evaluate(problem, candidates, objective)
        orders.append(candidates[values.argmin()].tolist())
    return orders
