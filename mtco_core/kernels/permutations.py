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
    places, counts = np.empty((2, n_jobs), np.int32), np.empty(n_jobs, np.int64)
    for position in range(n_jobs):
        places[0, first[position]] = places[1, second[position]] = position
    for job in range(n_jobs):
        same = 0
        for other in range(n_jobs):
            same += (places[0, other] < places[0, job]) == (places[1, other] < places[1, job])
        counts[job] = same - 1
    return counts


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
