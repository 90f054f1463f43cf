"""The plain iterated greedy from NEH: the source of reference schedules, and the audit's baseline."""

import numpy as np

from .._kernels.costs import cost_of
from .._kernels.greedy import Tuning, improve_makespan
from .._kernels.greedy_sums import improve_sum
from .._kernels.shop import FLOWTIME, MAKESPAN, Shop, base_temperature
from .constructive import neh_order

_UNLIMITED = 2**62


def iterated_greedy(
    shop: Shop, rng: np.ndarray, iterations: int = _UNLIMITED, evaluations: int = _UNLIMITED
) -> tuple[np.ndarray, int]:
    """The best order within both budgets, and the evaluations (positions tried, NEH's too) that it took."""
    n_jobs, start = shop.n_jobs, neh_order(shop)
    orders, costs = np.array([start] * 2), np.array([cost_of(*shop, start)] * 2)
    budget = np.array([iterations, evaluations - n_jobs * (n_jobs + 1) // 2])
    temperature = 0.7 * base_temperature(shop) * (n_jobs / 10 if shop.objective == FLOWTIME else 1)
    tuning = Tuning(removed=2, partial_scans=_UNLIMITED, reach=n_jobs, temperature=temperature)
    if shop.objective == MAKESPAN:
        improve_makespan(shop.times, orders, costs, rng, tuning, budget)
    else:
        improve_sum(*shop, orders, costs, rng, tuning, budget)
    return orders[1], evaluations - int(budget[1])
