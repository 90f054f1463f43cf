"""The plain iterated greedy, as an algorithm to compare with."""

from functools import partial
from typing import Any

from mtco_core import Budget, kind_of
from mtco_core.kernels.randomness import generator
from mtco_core.plugins import PlugIn

from ..greedy import greedy_from
from .starts import first_population

__all__ = ["iterated_greedy"]


def iterated_greedy(
    problems: list[Any],
    objective: PlugIn,
    evaluations: list[int],
    seed: int,
    budget: Budget,
    same_starts: bool = False,
    removed: int | None = None,
    temperature: float | None = None,
) -> list[list[int]]:
    """Each problem on its own, until one more step would pass its budget.

    With `same_starts` it begins at the best of MTCO's first population, and not at NEH's order.
    """
    orders = []
    for index, (problem, account) in enumerate(zip(problems, budget.accounts, strict=True)):
        kind, stream = kind_of(problem, objective), generator("greedy", seed, index)
        left = partial(budget.left, problem)
        if same_starts:
            start = first_population(problem, objective, seed + index, budget)[0]
        else:
            start = next(kind.starts_within(left(), stream))
        count = max(evaluations[index] - account.evaluations, 0)
        orders.append(
            greedy_from(kind, start, stream, count, removed=removed, temperature=temperature, left=left)
        )
    return orders
