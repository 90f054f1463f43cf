"""Subset generation and solution combination of the scatter search (§8.4, §8.5)."""

import numpy as np

from ..jit.decorators import kernel
from .randomness import below


@kernel
def combine(better: np.ndarray, worse: np.ndarray, child: np.ndarray, rng: np.ndarray) -> None:
    """Start as `better` does, then follow the last job's successor in either parent."""
    n_jobs = len(better)
    after, before = np.empty((2, n_jobs), np.int64), np.empty((2, n_jobs), np.int64)
    for side, parent in enumerate((better, worse)):  # a ring of the jobs left to place
        for position in range(n_jobs):
            after[side, parent[position - 1]] = parent[position]
            before[side, parent[position]] = parent[position - 1]
    job = better[0]
    for position in range(n_jobs):
        child[position] = job
        for side in range(2):
            after[side, before[side, job]] = after[side, job]
            before[side, after[side, job]] = before[side, job]
        job = after[below(rng, 2), job]


@kernel
def children(members: np.ndarray, all_pairs: bool, rng: np.ndarray) -> np.ndarray:
    """A row for a random pair of `members` (best first), or for each pair."""
    n_pairs = len(members) * (len(members) - 1) // 2
    chosen, pair = below(rng, n_pairs), 0
    rows = np.empty((max(1, n_pairs) if all_pairs else 1, members.shape[1]), np.int64)
    for position in range(members.shape[1]):  # a lone member is its own child
        rows[0, position] = members[0, position]
    for worse in range(1, len(members)):
        for better in range(worse):
            if all_pairs or pair == chosen:
                child = rows[pair if all_pairs else 0]
                combine(members[better], members[worse], child, rng)
            pair += 1
    return rows
