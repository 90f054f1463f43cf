"""Which job of one problem stands for which job of another.

Each matching takes two matrices of one size and returns the rows of the first and of the second, paired.
"""

import numpy as np

from .checks import InputError
from .metric import direction

MOST_JOBS = 5_000  # every job is compared with every other: 200 MB at this size

Pairs = tuple[np.ndarray, np.ndarray]


def greedy(a: np.ndarray, b: np.ndarray) -> Pairs:
    """The most correlated pair first, then the most correlated of the rest (Fig. 4, steps 2-4)."""
    scores = _inner_products(direction(a, axis=1), direction(b, axis=1))
    favourites = scores.argmax(axis=1)
    best = scores[np.arange(len(a)), favourites]
    rows, columns = np.empty((2, len(a)), np.int64)
    for rank in range(len(a)):
        row = best.argmax()
        while scores[row, favourites[row]] == -np.inf:  # its favourite was taken
            favourites[row] = scores[row].argmax()
            best[row] = scores[row, favourites[row]]
            row = best.argmax()
        rows[rank], columns[rank] = row, favourites[row]
        best[row] = scores[:, favourites[row]] = -np.inf
    return rows, columns


def pearson(a: np.ndarray, b: np.ndarray) -> Pairs:
    """The largest sum of correlations (Eq. 26)."""
    return _assignment(direction(a, axis=1), direction(b, axis=1))


def exact(a: np.ndarray, b: np.ndarray) -> Pairs:
    """The least distance (Eq. 28). Norms don't change with row order, so it is the largest inner product."""
    return _assignment(direction(a), direction(b))


MATCHINGS = {"greedy": greedy, "pearson": pearson, "exact": exact}


def _assignment(a: np.ndarray, b: np.ndarray) -> Pairs:
    from scipy.optimize import (
        linear_sum_assignment,  # slow to import, and seldom needed
    )

    return linear_sum_assignment(_inner_products(-a, b))


def _inner_products(a: np.ndarray, b: np.ndarray) -> np.ndarray:
    """Of all pairs of rows. On a 26-bit grid every sum is exact, so no processor breaks a tie differently."""
    if len(a) > MOST_JOBS:
        raise InputError(
            f"Jobs can be matched in problems of up to {MOST_JOBS:,} jobs, not {len(a):,}."
        )
    a, b = (
        np.rint(rows * (2**26 / (np.sqrt(np.square(rows).sum(axis=1).max()) or 1)))
        for rows in (a, b)
    )
    return a @ b.T
