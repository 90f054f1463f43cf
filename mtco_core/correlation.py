"""Spearman's rank correlation of two problems (§9.2), which tests a distance."""

from __future__ import annotations

import numpy as np

from .checks import InputError, check_count
from .kernels.costs import costs_of
from .kernels.packing import pack
from .kernels.randomness import generator, permutations
from .problem import ProblemLike, as_problem

__all__ = ["MOST_SAMPLES", "centred_ranks", "rank_correlation", "srcc"]

MOST_SAMPLES = 2_000_000  # up to here, sums of products of ranks fit 64 bits
_JOBS_AT_A_TIME = 100_000  # in the orders that are held at once


def srcc(
    a: ProblemLike,
    b: ProblemLike,
    samples: int = 100_000,
    seed: int = 0,
    objective: str = "makespan",
) -> float:
    """How alike two problems rank random orders: Spearman's coefficient (§9.2).

    It is 1 if they rank them alike, and about 0 for unrelated problems. It is also 0 if
    one problem gives all orders the same value.

    Parameters
    ----------
    a, b
        Problems, or their times. The smaller one leaves out the jobs that it lacks.
    samples
        The number of random orders, up to two million.
    seed
        It alone decides which orders are drawn.
    objective
        What the orders are ranked by.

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
    both = [pack(as_problem(problem), objective) for problem in (a, b)]
    n_jobs = max(packed.n_jobs for packed in both)
    stream, costs = generator("srcc", seed), np.empty((2, samples), np.int64)
    step = _JOBS_AT_A_TIME // n_jobs + 1
    for first in range(0, samples, step):
        orders = permutations(stream, min(step, samples - first), n_jobs)
        for row, packed in zip(costs, both, strict=True):
            own = orders[orders < packed.n_jobs].reshape(len(orders), -1)
            row[first : first + step] = costs_of(*packed, own)
    return rank_correlation(centred_ranks(costs[0]), centred_ranks(costs[1]))


def centred_ranks(costs: np.ndarray) -> np.ndarray:
    """Twice each whole cost's rank, less twice the mean rank. Ties share their mean."""
    levels = costs - costs.min()
    if levels.max() > 4 * len(costs):  # too wide to count in place of sorting
        _, levels = np.unique(costs, return_inverse=True)
    counts = np.bincount(levels)
    return (2 * np.cumsum(counts) - counts - len(costs))[levels]


def rank_correlation(a: np.ndarray, b: np.ndarray) -> float:
    """Of two results of `centred_ranks`, whose sums are exact."""
    lengths = (int(a @ a) * int(b @ b)) ** 0.5
    return int(a @ b) / lengths if lengths else 0.0
