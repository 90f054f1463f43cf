"""The walks of `alone` for flowshops, and for any kind without a walk of its own.

Both cool down as the budget runs out. So a longer budget gives another search, and not the same one continued.
The constants were tuned on random problems, for `alone` first.
"""

from collections.abc import Callable
from typing import Any

import numpy as np

from mtco_core import Kind, Trial
from mtco_core.flowshop.kernels.fronts import fit_fronts

from ..kernels import any_cost, windows
from ..kernels.any_cost import BEST, CURRENT

Spending = Callable[[], tuple[int, int]]  # the evaluations so far, and those of the whole budget

# As multiples of a flowshop's unit of temperature
_HOT, _COLD = 1.15, 0.35
_INSIDE = 30  # the loss that ends a scan of the makespan within a window
_OUTSIDE = 14, 9  # and beyond it: without sources, and with many
_TOLERANCE = 4  # by which a source's order may be worse than the walk's own, and still replace it

_REACH = 1.2, 0.2  # of a scan of any other cost, in jobs for each job: without sources, and with many
_PULL = 0.025  # temperatures for each position away from a job's home
_MARGIN = 1  # positions, on either side of a window
_SOURCES = 12
_AT_A_TIME = 50_000  # evaluations in a millisecond, which hardly depends on the size
_SETTLING = 0.7  # the share of the budget from which no worse order is adopted

# The share of the losses that a walk with any cost accepts at first: for each size² evaluations, and at most
_RATE, _HIGHEST_RATE = 0.004, 0.08
_FROZEN = 0.95  # the share of the budget from which it accepts none
_GUIDES = 8


class FlowshopWalk:
    """Best insertions, for the paper's three objectives."""

    least_closeness = 0.5  # positions carry further than whole orders

    def __init__(self, kind: Any, start: Trial, stream: np.ndarray, spending: Spending) -> None:
        self._kind, self._stream, self._spending, size = kind, stream, spending, kind.size
        self.evaluations_a_turn, self.evaluations_a_probe = 7 * size * size // 2, size // 4 + 1
        self.at_a_time = _AT_A_TIME if _is_by_fronts(kind) else min(kind.at_a_time, _AT_A_TIME)
        self._orders, self._costs = np.array([start.order] * 2), np.array([start.cost] * 2, np.int64)
        scale = {"makespan": 1, "flowtime": 0.75 * size, "tardy_jobs": 0.5}[kind.objective]
        self._unit = scale * kind.base_temperature()
        self._windows = np.repeat([[size], [-1], [0], [size]], size, axis=1)  # none, and at home anywhere
        self._positions, self._trust = np.empty((0, size), np.int64), 0.0
        self._adopted: set[bytes] = set()  # a library offers the same order at every turn

    @property
    def current(self) -> Trial:
        return Trial(int(self._costs[CURRENT]), self._orders[CURRENT].copy())

    @property
    def best(self) -> Trial:
        return Trial(int(self._costs[BEST]), self._orders[BEST].copy())

    def run(self, evaluations: int) -> None:
        kind, unit, (spent, total) = self._kind, self._unit, self._spending()
        if kind.size == 1:
            return
        hot, cold = (unit * _between((_HOT, _COLD), at / total) for at in (spent, spent + evaluations))
        # A tardy job belongs anywhere after the others, so it is tried everywhere.
        reach = (
            2**30 if kind.objective == "tardy_jobs" else int(kind.size * _between(_REACH, self._trust)) + 1
        )
        steps = windows.Steps(hot, cold, _PULL, unit * _INSIDE, unit * _between(_OUTSIDE, self._trust), reach)
        state = self._orders, self._costs, self._stream, evaluations, self._windows, steps
        if _is_by_fronts(kind):
            kind.spend(evaluations, windows.anneal_by_fronts(kind.packed.times, *state))
        else:
            kind.spend(evaluations, windows.anneal_by_lanes(*kind.packed, *state))

    def learn(self, orders: np.ndarray, costs: np.ndarray) -> range:
        """A job's window spans its positions in these orders and the last turn's, but for an eighth at each end.

        Its home is their middle half.
        """
        orders, (spent, total) = orders[:_SOURCES], self._spending()
        tolerance = _TOLERANCE * self._unit if spent < _SETTLING * total else 0
        if orders[0].tobytes() not in self._adopted and _adopt(
            self._orders, self._costs, orders[0], costs[0], tolerance
        ):
            self._adopted.add(orders[0].tobytes())
        earlier, self._positions = self._positions, np.vstack((orders, self._orders[CURRENT])).argsort()
        positions = np.sort(np.vstack((earlier, self._positions)), axis=0)
        outer, inner = len(positions) // 8, len(positions) // 4
        margins = np.array([[-_MARGIN], [_MARGIN], [0], [0]])
        self._windows = positions[[outer, -1 - outer, inner, -1 - inner]] + margins
        self._trust = 1 - 4 / (1 + len(orders)) ** 2
        return range(len(orders))


class AnyWalk:
    """Random moves of whole orders, each of which is one call of the cost."""

    least_closeness = 0.6

    def __init__(self, kind: Kind, start: Trial, stream: np.ndarray, spending: Spending) -> None:
        self._kind, self._spending, self.best = kind, spending, start
        self.evaluations_a_turn = kind.size**2
        orders, costs = np.array([start.order] * 3), np.full(2, float(start.cost))
        self._state = any_cost.State(orders, costs, np.ones((2, any_cost.SORTS)), np.zeros(1), stream)
        self._guides = orders[:0].copy()

    @property
    def current(self) -> Trial:
        return Trial(self._state.costs[CURRENT], self._state.orders[CURRENT].copy())

    def run(self, evaluations: int) -> None:
        kind, (spent, total) = self._kind, self._spending()
        if kind.size == 1:
            return
        first = min(_RATE * total / kind.size**2, _HIGHEST_RATE)
        lefts = (max(1 - at / (_FROZEN * total), 0.0) for at in (spent, spent + evaluations))
        rates = (first * left * left for left in lefts)
        found = kind.run_loop(any_cost.anneal, self._state, self._guides, evaluations, *rates)
        kind.spend(evaluations, found)
        if found:
            self.best = Trial(found[-1][1], self._state.orders[BEST].copy())

    def learn(self, orders: np.ndarray, costs: np.ndarray) -> range:
        """It gets moves towards the positions and the neighbours in these orders, and finds out which of them gain."""
        _adopt(self._state.orders, self._state.costs, orders[0], costs[0], 0)
        if costs[0] < self.best.cost:
            self.best = Trial(costs[0], orders[0])
        self._guides = orders[:_GUIDES]
        return range(len(self._guides))


def _is_by_fronts(kind: Any) -> bool:
    return kind.objective == "makespan" and fit_fronts(kind.packed.times)


def _between(ends: tuple[float, float], share: float) -> float:
    return ends[0] + (ends[1] - ends[0]) * min(share, 1.0)


def _adopt(orders: np.ndarray, costs: np.ndarray, order: np.ndarray, cost: float, tolerance: float) -> bool:
    is_adopted = cost - costs[CURRENT] < tolerance
    for row, allowed in ((CURRENT, tolerance), (BEST, 0)):
        if cost - costs[row] < allowed:
            orders[row], costs[row] = order, cost
    return is_adopted
