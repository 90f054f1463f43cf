"""The walks of `alone` for flowshops, and for any kind without a walk of its own.

Both cool down as the budget runs out. So a longer budget gives another search, and not the same one continued.
"""

from collections.abc import Callable
from typing import Any

import numpy as np

from mtco_core import Kind, Trial
from mtco_core.flowshop.kernels.fronts import fit_fronts

from ..kernels import any_cost, windows
from ..kernels.any_cost import BEST, CURRENT

Progress = Callable[[int], float]  # the share of the budget that is spent after so many more evaluations

P: dict[str, Any] = {
    "hot": 1.2,
    "cold": 0.3,
    "pull": 0.05,
    "inside": 30,
    "outside": 14,
    "out2": 0,
    "stride": 3,
    "trim": 0.125,
    "margin": 3,
    "reach": 16,
    "reach2": 3,
    "hist": 1,
    "home": 0.25,
    "rate": 0.03,
    "pick": 1,
    "pw": 2,
}


class FlowshopWalk:
    """Best insertions, for the paper's three objectives."""

    def __init__(self, kind: Any, start: Trial, stream: np.ndarray, progress: Progress) -> None:
        self._kind, self._stream, self._progress = kind, stream, progress
        self._orders, self._costs = np.array([start.order] * 2), np.array([start.cost] * 2, np.int64)
        size = kind.size
        self._windows = np.repeat([[size], [-1], [0], [size]], size, axis=1)
        self._unit = kind.base_temperature()
        self._sources = 0
        self._past: list[np.ndarray] = []

    @property
    def current(self) -> Trial:
        return Trial(int(self._costs[CURRENT]), self._orders[CURRENT].copy())

    @property
    def best(self) -> Trial:
        return Trial(int(self._costs[BEST]), self._orders[BEST].copy())

    def run(self, evaluations: int) -> None:
        if self._kind.size == 1:
            return
        unit, (times, due, objective) = self._unit, self._kind.packed
        hot, cold = (
            unit * (P["hot"] + (P["cold"] - P["hot"]) * self._progress(more)) for more in (0, evaluations)
        )
        share = 1 / (1 + self._sources) ** P["pw"] * 2 ** P["pw"] if self._sources else 1
        outside = P["out2"] + (P["outside"] - P["out2"]) * share
        reach = round(P["reach2"] + (P["reach"] - P["reach2"]) * share)
        steps = windows.Steps(
            hot, cold, float(P["pull"]), unit * P["inside"], unit * outside, reach, P["stride"]
        )
        state = self._orders, self._costs, self._stream, evaluations, self._windows, steps
        if self._kind.objective == "makespan" and fit_fronts(times):
            found = windows.anneal_by_fronts(times, *state)
        else:
            found = windows.anneal_by_lanes(times, due, objective, *state)
        self._kind.spend(evaluations, found)

    def learn(self, orders: np.ndarray, costs: np.ndarray) -> None:
        """A job's window spans its positions in the orders, but for the outermost. Its home is their middle half."""
        if P["pick"]:
            _adopt(self._orders, self._costs, orders[0], costs[0])
        self._past = [*self._past, np.vstack((orders, self._orders[CURRENT])).argsort(axis=1)][-P["hist"] :]
        positions = np.sort(np.vstack(self._past), axis=0)
        outer, inner = int(P["trim"] * len(positions)), int(P["home"] * len(positions))
        self._windows = positions[[outer, -1 - outer, inner, -1 - inner]] + [
            [-P["margin"]],
            [P["margin"]],
            [0],
            [0],
        ]
        self._sources = len(orders)


class AnyWalk:
    """Random moves of whole orders, each of which is one call of the cost."""

    def __init__(self, kind: Kind, start: Trial, stream: np.ndarray, progress: Progress) -> None:
        self._kind, self._progress, self.best = kind, progress, start
        merits = np.ones((2, any_cost.SHAPES * any_cost.AIMS))
        orders, costs = np.array([start.order] * 3), np.full(2, float(start.cost))
        self._state = any_cost.State(orders, costs, merits, np.zeros(1), stream)
        self._guides = orders[:0].copy()

    @property
    def current(self) -> Trial:
        return Trial(self._state.costs[CURRENT], self._state.orders[CURRENT].copy())

    def run(self, evaluations: int) -> None:
        if self._kind.size == 1:
            return
        rates = (P["rate"] * max(0.0, 1 - self._progress(more) / 0.95) ** 2 for more in (0, evaluations))
        found = self._kind.run_loop(any_cost.anneal, self._state, self._guides, evaluations, *rates)
        self._kind.spend(evaluations, found)
        if found:
            self.best = Trial(found[-1][1], self._state.orders[BEST].copy())

    def learn(self, orders: np.ndarray, costs: np.ndarray) -> None:
        _adopt(self._state.orders, self._state.costs, orders[0], costs[0])
        if costs[0] < self.best.cost:
            self.best = Trial(costs[0], orders[0])
        self._guides = np.ascontiguousarray(orders)


def _adopt(orders: np.ndarray, costs: np.ndarray, order: np.ndarray, cost: float) -> None:
    for row in (CURRENT, BEST):
        if cost < costs[row]:
            orders[row], costs[row] = order, cost
