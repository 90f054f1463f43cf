"""Algorithms of ours that are not the paper's. They plug in just as a user's do."""

from mtco import greedy
from mtco_core import evaluations_made
from mtco_core.kernels.randomness import generator
from mtco_core.problem import Problem

from .outcomes import Outcome


def iterated_greedy(
    problems: list[Problem], objective: str, evaluations: list[int], seed: int
) -> list[Outcome]:
    """Each problem on its own, until one more step would pass its number of evaluations."""
    outcomes = []
    for index, (problem, budget) in enumerate(zip(problems, evaluations, strict=True)):
        rng = generator("greedy", seed, index)
        before = evaluations_made()
        order = greedy.iterated_greedy(problem, objective, evaluations=budget, seed=rng)
        used = evaluations_made() - before
        outcomes.append(Outcome(order, proposals=0, other_evaluations=used))
    return outcomes
