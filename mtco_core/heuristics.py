"""Heuristics that build one order from nothing (§8.2, §9.4). All take a `Packed` and return an order."""

import numpy as np

from .kernels.costs import cost_of
from .kernels.insertion import FIRST, LAST, build
from .kernels.packing import Packed, pack
from .kernels.randomness import permutation
from .kernels.swaps import best_swap
from .problem import ProblemLike, as_problem


def neh(problem: ProblemLike) -> list[int]:
    """The order that Nawaz, Enscore and Ham's heuristic (1983) gives for the makespan."""
    return neh_order(pack(as_problem(problem))).tolist()


def neh_order(packed: Packed) -> np.ndarray:
    """Longest job first, each at the first of its best positions."""
    return _insert_all(
        packed, _descending(_times(packed).sum(axis=1)), np.full(packed.n_jobs, FIRST)
    )


def neh_kk1(packed: Packed) -> np.ndarray:
    """Kalczynski and Kamburowski (2008): NEH with priorities and ties after Johnson's rule."""
    early, late = _kk1_weights(packed)
    return _insert_all(
        packed,
        _descending(np.minimum(early, late)),
        np.where(early <= late, FIRST, LAST),
    )


def neh_kk2(packed: Packed) -> np.ndarray:
    """Kalczynski and Kamburowski (2009): NEH, where a lopsided job counts as shorter."""
    times = _times(packed)
    n_machines = times.shape[1]
    half = n_machines // 2
    weights = (np.arange(1, half + 1) - 0.75) / (half - 0.75) - 1e-6
    lean = ((times[:, :half][:, ::-1] - times[:, n_machines - half :]) * weights).sum(
        axis=1
    )
    return _insert_all(
        packed,
        _descending(times.sum(axis=1) - abs(lean)),
        np.where(lean <= 0, FIRST, LAST),
    )


def raer(packed: Packed, rng: np.ndarray) -> np.ndarray:
    """After Ribas, Companys and Tort-Martorell (2010): random priorities; ties by idle time, then as NEHKK1."""
    early, late = _kk1_weights(packed)
    return _insert_all(
        packed,
        permutation(rng, packed.n_jobs),
        np.where(early <= late, FIRST, LAST),
        least_idle=True,
    )


def cds(packed: Packed) -> np.ndarray:
    """Campbell, Dudek and Smith (1970): Johnson's rule on the first and last k machines, for the best k."""
    times = _times(packed)
    fronts, backs = np.cumsum(times, axis=1).T, np.cumsum(times[:, ::-1], axis=1).T
    orders = [johnson(fronts[k], backs[k]) for k in range(max(1, len(fronts) - 1))]
    return min(orders, key=lambda order: cost_of(*packed, order))


def johnson(first: np.ndarray, second: np.ndarray) -> np.ndarray:
    """Johnson's rule (1954), which gives two machines their least makespan."""
    goes_late = first > second
    return np.lexsort((np.where(goes_late, -second, first), goes_late))


def rand_ls(packed: Packed, rng: np.ndarray) -> np.ndarray:
    """RandLS: the best of a random order and all its swaps."""
    order = permutation(rng, packed.n_jobs)
    cost, left, right = best_swap(*packed, order)
    if cost < cost_of(*packed, order):
        order[[left, right]] = order[[right, left]]
    return order


def _times(packed: Packed) -> np.ndarray:
    return packed.times[:-1].astype(np.int64)


def _descending(priorities: np.ndarray) -> np.ndarray:
    return np.argsort(-priorities, kind="stable")


def _kk1_weights(packed: Packed) -> tuple[np.ndarray, np.ndarray]:
    times = _times(packed).astype(float)  # the weighted sums can pass 64 bits
    n_machines = times.shape[1]
    weights = (n_machines - 1) * (n_machines - 2) // 2 + np.arange(n_machines)
    return (times * weights[::-1]).sum(axis=1), (times * weights).sum(axis=1)


def _insert_all(
    packed: Packed, jobs: np.ndarray, ties: np.ndarray, least_idle: bool = False
) -> np.ndarray:
    return build(*packed, np.empty(0, np.int64), jobs, ties, least_idle)
