"""The distance between two orders (Appendix I)."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

from .kernels.permutations import agreements
from .orders import as_order

__all__ = ["precedence_distance"]


def precedence_distance(first: ArrayLike, second: ArrayLike) -> float:
    """The share of pairs of jobs that two orders put differently (Eq. A.23).

    It is 0 if `first` and `second` are the same, about 0.5 if they are unrelated, and 1
    if one is the other reversed.

    Examples
    --------
    >>> precedence_distance([0, 1, 2, 3], [1, 0, 3, 2]) == 2 / 6
    True
    """
    n_jobs = np.size(first)
    same = agreements(as_order(first, n_jobs), as_order(second, n_jobs)).sum()
    pairs = n_jobs * (n_jobs - 1)
    return float((pairs - same) / pairs) if pairs else 0.0
