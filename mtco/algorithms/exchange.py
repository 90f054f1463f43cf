"""How a walk that cannot `learn` still borrows: it mends a partner's whole order on the side."""

import numpy as np

from mtco_core import Kind, Trial
from mtco_core.kind import Walk

_MENDING = 0.3  # of the next run


class Exchange:
    """A walk from the best untried order gets part of the next run, and takes over if it comes out ahead."""

    def __init__(self, kind: Kind, walk: Walk, stream: np.ndarray) -> None:
        self._kind, self._walk, self._stream = kind, walk, stream
        self._tried: set[bytes] = set()
        self._rival: Walk | None = None

    @property
    def best(self) -> Trial:
        return self._walk.best

    def learn(self, orders: np.ndarray, costs: np.ndarray) -> list[int]:
        for row, (order, cost) in enumerate(zip(orders, costs.tolist(), strict=True)):
            if order.tobytes() not in self._tried and not np.array_equal(order, self.best.order):
                self._tried.add(order.tobytes())
                self._rival = self._kind.walk(Trial(cost, order), self._stream)
                return [row]
        return []

    def run(self, evaluations: int) -> None:
        if self._rival:
            self._rival.run(mending := max(int(_MENDING * evaluations), 1))
            if self._rival.best.cost < self.best.cost:
                self._walk = self._rival
            self._rival, evaluations = None, evaluations - mending
        if evaluations:
            self._walk.run(evaluations)
