"""`alone`: the strongest simple search of one problem that its kind has. It never looks at another task."""

from typing import Any

import numpy as np

from mtco_core import Budget, Kind, Problem, Trial, kind_of
from mtco_core.flowshop.objectives import OBJECTIVES
from mtco_core.kernels.randomness import generator
from mtco_core.plugins import PlugIn

from .annealing import AnyWalk, FlowshopWalk

__all__ = ["alone"]

_CLOSE = 0.8  # below this, whole orders of random tours and assignments gain less than they cost
_STEPS = 40  # a step is this small a part of all work so far, which bounds by how much it can pass the clock


def alone(
    problems: list[Any], objective: PlugIn, evaluations: list[int], seed: int, budget: Budget
) -> list[np.ndarray]:
    orders = []
    for index, problem in enumerate(problems):
        task = Task(kind_of(problem, objective), budget, index, seed)
        task.run_until(1)
        orders.append(task.best.order)
    return orders


class Task:
    """One problem's walk on its budget."""

    def __init__(self, kind: Kind, budget: Budget, index: int, seed: int) -> None:
        self.kind, self.stream = kind, generator("alone", seed, index)
        self._budget, self._account = budget, budget.accounts[index]
        self._best_probe = start = kind.trial(next(kind.starts_within(self.left(), self.stream)))
        is_flowshop = isinstance(kind.problem, Problem) and kind.objective in OBJECTIVES
        ours = FlowshopWalk if is_flowshop else AnyWalk
        self.walk: Any = kind.walk(start, self.stream) or ours(kind, start, self.stream, self.spending)
        self.evaluations_a_probe: int = getattr(self.walk, "evaluations_a_probe", 1)
        self.least_closeness: float = getattr(self.walk, "least_closeness", _CLOSE)
        self.at_a_time: int = getattr(self.walk, "at_a_time", kind.at_a_time)

    @property
    def best(self) -> Trial:
        return min(self.walk.best, self._best_probe, key=lambda trial: trial.cost)

    def left(self) -> int:
        return self._budget.left(self.kind.problem)

    def spending(self) -> tuple[int, int]:
        """The evaluations so far, and those of the whole budget. On the clock, that goes by the pace so far."""
        return self._account.evaluations, self._account.evaluations + self.left()

    def run_until(self, share: float) -> None:
        """Go on until this share of the budget is spent, or the walk can do no more."""
        spent = -1
        while self._account.evaluations > spent:
            spent, total = self.spending()
            if (count := total - spent - int((1 - share) * total)) > 0:
                self.walk.run(min(count, max(self.at_a_time, spent // _STEPS)))

    def probed(self, orders: np.ndarray) -> np.ndarray:
        """The cost of each row, charged as the moves that would take as long."""
        costs = self.kind.costs_of(np.ascontiguousarray(orders))
        least, count = min(costs.tolist()), len(costs) * self.evaluations_a_probe
        self.kind.spend(count, [(count, least)])
        if least < self._best_probe.cost:
            self._best_probe = Trial(least, orders[costs.argmin()].copy())
        return costs
