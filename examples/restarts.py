"""An algorithm of your own for the pipeline. Copy this file anywhere, and name the function in `_target_`."""

import numpy as np

import mtco_core as mtco


def random_restarts(
    problems: list[mtco.Problem], objective: str, evaluations: list[int], seed: int, tries: int = 50
) -> list[list[int]]:
    """The best of NEH's order and some random ones, for each problem of an instance.

    The first four arguments are always passed; `evaluations` holds each problem's budget, which keeps
    a comparison fair. Any further ones, like `tries`, come from the config.
    """
    rng = np.random.default_rng(seed)
    orders = []
    for problem, budget in zip(problems, evaluations, strict=True):
        candidates = [mtco.neh(problem)]
        candidates += [rng.permutation(problem.n_jobs).tolist() for _ in range(min(tries, budget))]
        values = [mtco.evaluate(problem, order, objective) for order in candidates]
        orders.append(candidates[np.argmin(values)])
    return orders
