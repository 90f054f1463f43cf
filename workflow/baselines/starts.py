"""MTCO's own starting orders, so that a rival can begin where MTCO does."""

import numpy as np

from mtco_core import MultiTaskSearch, Problem, Settings, evaluations_made


def first_population(problem: Problem, objective: str, seed: int) -> tuple[np.ndarray, int]:
    """The distinct orders of §8.2 with the best first, and the evaluations that they took."""
    before, settings = evaluations_made(), Settings(reference_set=Settings().population)
    search = MultiTaskSearch([problem], objective, settings, seed)
    search.run(generations=0)
    return search.tasks[0].reference_set.members, evaluations_made() - before
