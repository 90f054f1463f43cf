"""The plain iterated greedy as an algorithm to compare with. It plugs in just as a user's does."""

from mtco import greedy
from mtco_core import Problem
from mtco_core.kernels.randomness import generator

from ..baselines.starts import first_population


def iterated_greedy(
    problems: list[Problem],
    objective: str,
    evaluations: list[int],
    seed: int,
    same_starts: bool = False,
    removed: int | None = None,
    temperature: float | None = None,
) -> list[list[int]]:
    """Each problem on its own, until one more step would pass its number of evaluations.

    With `same_starts` it begins at the best of MTCO's first population, and not at NEH's order.
    """
    orders = []
    for index, (problem, budget) in enumerate(zip(problems, evaluations, strict=True)):
        starts, spent = first_population(problem, objective, seed + index) if same_starts else ([None], 0)
        order = greedy.iterated_greedy(
            problem,
            objective,
            evaluations=max(budget - spent, 0),
            seed=generator("greedy", seed, index),
            start=starts[0],
            removed=removed,
            temperature=temperature,
        )
        orders.append(order)
    return orders
