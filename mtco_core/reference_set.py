"""The reference set of the scatter search (§8.3)."""

from bisect import bisect_right

import numpy as np


class ReferenceSet:
    """The best distinct orders so far: the best first, and of equals the older."""

    def __init__(self, capacity: int, n_jobs: int) -> None:
        self.costs: list[float] = []
        self._rows = np.empty((capacity, n_jobs), np.int64)
        self._keys: list[bytes] = []  # of the rows, which are slow to compare
        self.members = self._rows[:0]

    def offer(self, cost: float, order: np.ndarray) -> None:
        rank, capacity = bisect_right(self.costs, cost), len(self._rows)
        if rank == capacity or (key := order.tobytes()) in self._keys:
            return
        self._rows[rank + 1 :] = self._rows[rank:-1]
        self._rows[rank] = order
        self.costs.insert(rank, cost)
        self._keys.insert(rank, key)
        del self.costs[capacity:], self._keys[capacity:]
        self.members = self._rows[: len(self.costs)]
