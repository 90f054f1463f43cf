"""Which job of one problem stands for which job of another (§5.4.2, §7).

A matching takes two problems `a` and `b` of one size, and returns for each job of `a`
its job in `b`. One of your own does the same. Ours go by the problems' features.
"""

from typing import Any

import numpy as np

from .checks import InputError
from .metric import direction
from .problems import kind_of

__all__ = ["MOST_JOBS", "exact_matching", "greedy_matching", "pearson_matching"]

MOST_JOBS = 5_000  # every job is compared with every other: 200 MB at this size
_GRID = 2**26  # on it every inner product is exact, so all processors break ties alike


def greedy_matching(a: Any, b: Any) -> np.ndarray:
    """For each job of `a`, its job in `b`: the most correlated pair first (Fig. 4).

    Examples
    --------
    >>> greedy_matching([[1, 5], [5, 1]], [[9, 2], [2, 9]])
    array([1, 0])
    """
    scores = _inner_products(_features(a), _features(b))
    partners = scores.argmax(axis=1)
    best = scores[np.arange(len(scores)), partners]
    taken = np.zeros(len(scores), bool)
    for _ in range(len(scores)):
        job = best.argmax()
        while taken[partners[job]]:
            partners[job] = np.where(taken, -np.inf, scores[job]).argmax()
            best[job] = scores[job, partners[job]]
            job = best.argmax()
        taken[partners[job]] = True
        best[job] = -np.inf
    return partners


def pearson_matching(a: Any, b: Any) -> np.ndarray:
    """For each job of `a`, its job in `b`: the largest sum of correlations (Eq. 26)."""
    return _assignment(_features(a), _features(b))


def exact_matching(a: Any, b: Any) -> np.ndarray:
    """For each job of `a`, its job in `b`, so that the distance is least (Eq. 28).

    Norms don't change with the order of rows, so that is the largest inner product.
    """
    first, second = (direction(kind_of(one).checked_features()) for one in (a, b))
    return _assignment(_on_grid(first), _on_grid(second))


MATCHINGS = {"greedy": greedy_matching, "pearson": pearson_matching, "exact": exact_matching}


def best_matched_first(a: Any, b: Any, partners: np.ndarray) -> np.ndarray:
    """The jobs of `a`, by their correlation with their partners (Fig. 4, step 4.3)."""
    correlations = (_features(a) * _features(b)[partners]).sum(axis=1)
    return np.argsort(-correlations, kind="stable")


def _features(problem: Any) -> np.ndarray:
    """Fig. 4, step 2. The inner product of two rows is their correlation, scaled."""
    return _on_grid(direction(kind_of(problem).checked_features(), axis=1))


def _on_grid(rows: np.ndarray) -> np.ndarray:
    longest = np.sqrt(np.square(rows).sum(axis=1).max())
    return np.rint(rows * (_GRID / (longest or 1)))


def _inner_products(a: np.ndarray, b: np.ndarray) -> np.ndarray:
    if len(a) > MOST_JOBS:
        raise InputError(f"Jobs can be matched in problems of up to {MOST_JOBS:,} jobs, not {len(a):,}.")
    return a @ b.T


def _assignment(a: np.ndarray, b: np.ndarray) -> np.ndarray:
    from scipy.optimize import linear_sum_assignment  # slow to import

    _, partners = linear_sum_assignment(_inner_products(-a, b))
    return partners
