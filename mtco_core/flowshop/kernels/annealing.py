"""Simulated annealing over insertion moves (§8.6), by whichever kernel suits. All give the very same chain."""

import numpy as np

from .fronts import fit_fronts
from .lateness import anneal_by_lateness
from .packing import MAKESPAN, TARDY_JOBS
from .proposal_lanes import anneal_in_batches
from .stretches import anneal_by_stretches


def anneal(times: np.ndarray, due: np.ndarray, objective: int, *state: np.ndarray) -> np.ndarray:
    """`Kind.anneal`, on the orders, costs and moves. Each row that it returns is a new best: when, and its cost."""
    if objective == MAKESPAN and fit_fronts(times):
        return anneal_by_stretches(times, *state)
    if objective == TARDY_JOBS and fit_fronts(times):
        return anneal_by_lateness(times, due, *state)
    return anneal_in_batches(times, due, objective, *state)
