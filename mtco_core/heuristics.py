"""Heuristics that build one order from nothing (§8.2, §9.4). All take a `Shop` and return an order."""

import numpy as np

from .._kernels.costs import cost_of
from .._kernels.insertion import FIRST, LAST, build
from .._kernels.randomness import permutation
from .._kernels.shop import Shop, pack
from .._kernels.swaps import best_swap
from .._model.problem import ProblemLike, as_problem


def neh(problem: ProblemLike) -> list[int]:
    """The order that Nawaz, Enscore and Ham's heuristic (1983) gives for the makespan."""
    return neh_order(pack(as_problem(problem))).tolist()


def neh_order(shop: Shop) -> np.ndarray:
    """Longest job first, each at the first of its best positions."""
    return _insert_all(shop, _descending(_times(shop).sum(axis=1)), np.full(shop.n_jobs, FIRST))


def neh_kk1(shop: Shop) -> np.ndarray:
    """Kalczynski and Kamburowski (2008): NEH with priorities and ties after Johnson's rule."""
    early, late = _kk1_weights(shop)
    return _insert_all(shop, _descending(np.minimum(early, late)), np.where(early <= late, FIRST, LAST))


def neh_kk2(shop: Shop) -> np.ndarray:
    """Kalczynski and Kamburowski (2009): NEH, where a lopsided job counts as shorter."""
    times = _times(shop)
    n_machines = times.shape[1]
    half = n_machines // 2
    weights = (np.arange(1, half + 1) - 0.75) / (half - 0.75) - 1e-6
    lean = ((times[:, :half][:, ::-1] - times[:, n_machines - half :]) * weights).sum(axis=1)
    return _insert_all(shop, _descending(times.sum(axis=1) - abs(lean)), np.where(lean <= 0, FIRST, LAST))


def raer(shop: Shop, rng: np.ndarray) -> np.ndarray:
    """After Ribas, Companys and Tort-Martorell (2010): random priorities; ties by idle time, then as NEHKK1."""
    early, late = _kk1_weights(shop)
    return _insert_all(
        shop, permutation(rng, shop.n_jobs), np.where(early <= late, FIRST, LAST), least_idle=True
    )


def cds(shop: Shop) -> np.ndarray:
    """Campbell, Dudek and Smith (1970): Johnson's rule on the first and last k machines, for the best k."""
    times = _times(shop)
    fronts, backs = np.cumsum(times, axis=1).T, np.cumsum(times[:, ::-1], axis=1).T
    orders = [johnson(fronts[k], backs[k]) for k in range(max(1, len(fronts) - 1))]
    return min(orders, key=lambda order: cost_of(*shop, order))


def johnson(first: np.ndarray, second: np.ndarray) -> np.ndarray:
    """Johnson's rule (1954), which gives two machines their least makespan."""
    goes_late = first > second
    return np.lexsort((np.where(goes_late, -second, first), goes_late))


def rand_ls(shop: Shop, rng: np.ndarray) -> np.ndarray:
    """RandLS: the best of a random order and all its swaps."""
    order = permutation(rng, shop.n_jobs)
    cost, left, right = best_swap(*shop, order)
    if cost < cost_of(*shop, order):
        order[[left, right]] = order[[right, left]]
    return order


def _times(shop: Shop) -> np.ndarray:
    return shop.times[:-1].astype(np.int64)


def _descending(priorities: np.ndarray) -> np.ndarray:
    return np.argsort(-priorities, kind="stable")


def _kk1_weights(shop: Shop) -> tuple[np.ndarray, np.ndarray]:
    times = _times(shop).astype(float)  # the weighted sums can pass 64 bits
    n_machines = times.shape[1]
    weights = (n_machines - 1) * (n_machines - 2) // 2 + np.arange(n_machines)
    return (times * weights[::-1]).sum(axis=1), (times * weights).sum(axis=1)


def _insert_all(shop: Shop, jobs: np.ndarray, ties: np.ndarray, least_idle: bool = False) -> np.ndarray:
    return build(*shop, np.empty(0, np.int64), jobs, ties, least_idle)
