"""Subset generation and solution combination of the scatter search (§8.4, §8.5)."""

import numpy as np

from .costs import cost_of
from .jit import kernel
from .randomness import below


@kernel
def combine(better: np.ndarray, worse: np.ndarray, rng: np.ndarray) -> np.ndarray:
    """Start as `better` does, then follow the last job's successor in either parent."""
    n_jobs = len(better)
    after, before = np.empty((2, n_jobs), np.int64), np.empty((2, n_jobs), np.int64)
    for side, parent in enumerate((better, worse)):  # a ring of the jobs left to place
        for position in range(n_jobs):
            after[side, parent[position - 1]] = parent[position]
            before[side, parent[position]] = parent[position - 1]
    child, job = np.empty(n_jobs, np.int64), better[0]
    for position in range(n_jobs):
        child[position] = job
        for side in range(2):
            after[side, before[side, job]] = after[side, job]
            before[side, after[side, job]] = before[side, job]
        job = after[below(rng, 2), job]
    return child


@kernel
def best_combination(
    times: np.ndarray,
    due: np.ndarray,
    objective: int,
    members: np.ndarray,
    all_pairs: bool,
    rng: np.ndarray,
) -> tuple[int, np.ndarray]:
    """The cost and child of a random pair of `members` (best first), or of all."""
    best = (2**63 - 1, members[0])
    chosen, pair = below(rng, len(members) * (len(members) - 1) // 2), 0
    for worse in range(1, len(members)):
        for better in range(worse):
            if all_pairs or pair == chosen:
                child = combine(members[better], members[worse], rng)
                cost = cost_of(times, due, objective, child)
                if cost < best[0]:
                    best = (cost, child)
            pair += 1
    if pair == 0:
        return cost_of(times, due, objective, members[0]), members[0].copy()
    return best
