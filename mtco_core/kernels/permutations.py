"""Orders apart from any problem: checking one, moving a job, and comparing two."""

import numpy as np

from ..jit.decorators import inner, kernel

FIRST, LAST = 0, 1  # which of equally good positions a job takes


@kernel
def first_faulty_row(orders: np.ndarray, n_jobs: int) -> int:
    """The first row that is no permutation, or -1 if all are. One order is row 0."""
    jobs, last_seen = orders.ravel(), np.full(n_jobs, -1)
    for row in range(len(jobs) // n_jobs):
        for job in jobs[row * n_jobs : (row + 1) * n_jobs]:
            if not 0 <= job < n_jobs or last_seen[job] == row:
                return row
            last_seen[job] = row
    return -1


@kernel
def agreements(first: np.ndarray, second: np.ndarray) -> np.ndarray:
    """For each job, how many others are on the same side of it in both orders."""
    n_jobs = len(first)
    places, counts = np.empty(n_jobs, np.int64), np.empty(n_jobs, np.int64)
    seen = np.zeros(n_jobs + 1, np.int32)  # Fenwick's tree (1994) of the places in `second`
    for position in range(n_jobs):
        places[second[position]] = position
    for position, job in enumerate(first):
        node, before = places[job], 0  # in both orders
        while node:
            before, node = before + seen[node], node & (node - 1)
        counts[job] = before + (n_jobs - 1 - position - places[job] + before)
        node = places[job] + 1
        while node <= n_jobs:
            seen[node] += 1
            node += node & -node
    return counts


@inner
def note_best(orders: np.ndarray, costs: np.ndarray, new_bests: np.ndarray, found: int, tried: int) -> int:
    """If the current order (row 0) beats the best (row 1), keep it and add to the `found` rows of `new_bests`."""
    if costs[0] >= costs[1]:
        return found
    new_bests[found, 0], new_bests[found, 1], costs[1] = tried, costs[0], costs[0]
    for position in range(orders.shape[1]):
        orders[1, position] = orders[0, position]
    return found + 1


@inner
def move_job(jobs: np.ndarray, source: int, target: int) -> None:
    job, step = jobs[source], 1 if source < target else -1
    for position in range(source, target, step):
        jobs[position] = jobs[position + step]
    jobs[target] = job


@inner
def position_of(jobs: np.ndarray, job: int) -> int:
    position = 0
    while jobs[position] != job:
        position += 1
    return position
