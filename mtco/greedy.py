"""The plain iterated greedy from NEH: the source of reference schedules, and the audit's baseline."""

import numpy as np

from mtco_core.heuristics import neh_order
from mtco_core.kernels.costs import cost_of
from mtco_core.kernels.packing import FLOWTIME, MAKESPAN, Packed, base_temperature

from .kernels.greedy import Tuning, improve_makespan
from .kernels.greedy_sums import improve_sum

_UNLIMITED = 2**62


def iterated_greedy(
    packed: Packed, rng: np.ndarray, iterations: int = _UNLIMITED, evaluations: int = _UNLIMITED
) -> tuple[np.ndarray, int]:
    """The best order within both budgets, and the evaluations (positions tried, NEH's too) that it took."""
    n_jobs, start = packed.n_jobs, neh_order(packed)
    orders, costs = np.array([start] * 2), np.array([cost_of(*packed, start)] * 2)
    budget = np.array([iterations, evaluations - n_jobs * (n_jobs + 1) // 2])
    temperature = 0.7 * base_temperature(packed) * (n_jobs / 10 if packed.objective == FLOWTIME else 1)
    tuning = Tuning(removed=2, partial_scans=_UNLIMITED, reach=n_jobs, temperature=temperature)
    if packed.objective == MAKESPAN:
        improve_makespan(packed.times, orders, costs, rng, tuning, budget)
    else:
        improve_sum(*packed, orders, costs, rng, tuning, budget)
    return orders[1], evaluations - int(budget[1])
