"""Whether orders are permutations, and how far two of them agree."""

import numpy as np

from .jit import kernel


@kernel
def first_faulty_row(orders: np.ndarray) -> int:
    """The first row that is no permutation, or -1 if all are."""
    n_jobs = orders.shape[1]
    last_seen = np.full(n_jobs, -1)
    for row in range(len(orders)):
        for job in orders[row]:
            if not 0 <= job < n_jobs or last_seen[job] == row:
                return row
            last_seen[job] = row
    return -1


@kernel
def agreements(first: np.ndarray, second: np.ndarray) -> np.ndarray:
    """For each job, the number of others that are on the same side of it in both orders."""
    n_jobs = len(first)
    places, counts = np.empty((2, n_jobs), np.int32), np.empty(n_jobs, np.int64)
    for position in range(n_jobs):
        places[0, first[position]] = places[1, second[position]] = position
    for job in range(n_jobs):
        same = 0
        for other in range(n_jobs):
            same += (places[0, other] < places[0, job]) == (
                places[1, other] < places[1, job]
            )
        counts[job] = same - 1
    return counts
