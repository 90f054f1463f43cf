"""Spearman's rank correlation of two problems (§9.2), which tests a distance."""

from typing import Any

import numpy as np

from .checks import InputError, check_count
from .kernels.randomness import generator, permutations
from .plugins import PlugIn
from .problems import kind_of

__all__ = ["MOST_SAMPLES", "centred_ranks", "rank_correlation", "srcc"]

MOST_SAMPLES = 2_000_000  # up to here, sums of products of ranks fit 64 bits
_JOBS_AT_A_TIME = 100_000  # in the orders that are held at once


def srcc(a: Any, b: Any, samples: int = 100_000, seed: int = 0, objective: PlugIn = "makespan") -> float:
    """How alike two problems rank random orders: Spearman's coefficient (§9.2).

    It is 1 if they rank them alike, and about 0 for unrelated problems. It is also 0 if
    one problem gives all orders the same value.

    `a` and `b` are of any kind, or flowshops' times, and the smaller leaves out the jobs that it lacks. They
    rank up to two million `samples` by the `objective`, and the `seed` alone decides which orders those are.

    Examples
    --------
    >>> from mtco_core import related, taillard
    >>> first = taillard("ta051")
    >>> round(srcc(first, related(first, 0.1)), 1)
    0.7
    """
    check_count("samples", samples, 2)
    if samples > MOST_SAMPLES:
        raise InputError(f"samples can be at most {MOST_SAMPLES:,}, not {samples:,}.")
    check_count("seed", seed, 0)
    both = [kind_of(problem, objective) for problem in (a, b)]
    n_jobs = max(kind.size for kind in both)
    stream = generator("srcc", seed)
    costs: list[list[np.ndarray]] = [[], []]
    step = _JOBS_AT_A_TIME // n_jobs + 1
    for first in range(0, samples, step):
        orders = permutations(stream, min(step, samples - first), n_jobs)
        for parts, kind in zip(costs, both, strict=True):
            parts.append(kind.costs_of(kind.shortened(orders, kind.size)))
    return rank_correlation(*(centred_ranks(np.concatenate(one)) for one in costs))


def centred_ranks(costs: np.ndarray) -> np.ndarray:
    """Twice each cost's rank, less twice the mean rank. Ties share their mean."""
    if costs.dtype.kind == "i" and int(costs.max()) - int(costs.min()) <= 4 * len(costs):
        levels = costs - costs.min()  # so few that counting is quicker than sorting
    else:
        _, levels = np.unique(costs, return_inverse=True)
    counts = np.bincount(levels)
    return (2 * np.cumsum(counts) - counts - len(costs))[levels]


def rank_correlation(a: np.ndarray, b: np.ndarray) -> float:
    """Of two results of `centred_ranks`, whose sums are exact."""
    lengths = (int(a @ a) * int(b @ b)) ** 0.5
    return int(a @ b) / lengths if lengths else 0.0
