"""MTCO's own starting orders, so that a rival can begin where MTCO does."""

from typing import Any

import numpy as np

from mtco_core import Budget, MultiTaskSearch, Settings
from mtco_core.plugins import PlugIn


def first_population(problem: Any, objective: PlugIn, seed: int, budget: Budget) -> np.ndarray:
    """The distinct orders of §8.2, with the best first."""
    settings = Settings(reference_set=Settings().population, forms=())
    search = MultiTaskSearch([problem], objective, settings, seed, budget=budget)
    search.run(generations=0)
    return search.tasks[0].reference_set.members
