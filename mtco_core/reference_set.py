"""The reference set of the scatter search (§8.3)."""

from bisect import bisect_left, bisect_right

import numpy as np


class ReferenceSet:
    """The best distinct orders so far: the best first, and of equals the older."""

    def __init__(self, capacity: int, n_jobs: int) -> None:
        self.costs: list[float] = []
        self._rows = np.empty((capacity, n_jobs), np.int64)

    @property
    def members(self) -> np.ndarray:
        return self._rows[: len(self.costs)]

    def offer(self, cost: float, order: np.ndarray) -> None:
        rank = bisect_right(self.costs, cost)
        if rank == len(self._rows):
            return
        equals = self._rows[bisect_left(self.costs, cost) : rank]
        if len(equals) and (equals == order).all(axis=1).any():
            return
        self._rows[rank + 1 :] = self._rows[rank:-1]
        self._rows[rank] = order
        self.costs.insert(rank, cost)
        del self.costs[len(self._rows) :]
