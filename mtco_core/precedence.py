"""The distance between two orders (Appendix I)."""

import numpy as np

from .kernels.precedence import agreements
from .objectives import checked_sequence


def precedence_distance(first: np.ndarray, second: np.ndarray) -> float:
    """Eq. A.23, the share of pairs of jobs that the orders put differently: 0.5 if unrelated, 1 if reversed."""
    n_jobs = len(first)
    same = agreements(
        checked_sequence(first, n_jobs), checked_sequence(second, n_jobs)
    ).sum()
    pairs = n_jobs * (n_jobs - 1)
    return float((pairs - same) / pairs) if pairs else 0.0
