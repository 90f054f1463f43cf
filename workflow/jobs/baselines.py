"""The plain iterated greedy as an algorithm to compare with. It plugs in just as a user's does."""

from mtco import greedy
from mtco_core import Problem
from mtco_core.kernels.randomness import generator


def iterated_greedy(
    problems: list[Problem], objective: str, evaluations: list[int], seed: int
) -> list[list[int]]:
    """Each problem on its own, until one more step would pass its number of evaluations."""
    return [
        greedy.iterated_greedy(problem, objective, evaluations=budget, seed=generator("greedy", seed, index))
        for index, (problem, budget) in enumerate(zip(problems, evaluations, strict=True))
    ]
