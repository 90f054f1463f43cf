"""`alone`: the strongest simple search of one problem that its kind has. It never looks at another task."""

from typing import Any

import numpy as np

from mtco_core import Budget, Kind, Problem, kind_of
from mtco_core.budget import Account
from mtco_core.flowshop.objectives import OBJECTIVES
from mtco_core.kernels.randomness import generator
from mtco_core.plugins import PlugIn

from .annealing import AnyWalk, FlowshopWalk

__all__ = ["alone"]

_STEPS = 40  # a step is this small a part of all work so far, which bounds by how much it can pass the clock


def alone(
    problems: list[Any], objective: PlugIn, evaluations: list[int], seed: int, budget: Budget
) -> list[np.ndarray]:
    orders = []
    for index, problem in enumerate(problems):
        task = Task(kind_of(problem, objective), budget, index, seed)
        task.run_until(1)
        orders.append(task.walk.best.order)
    return orders


class Task:
    """One problem's walk on its budget."""

    def __init__(self, kind: Kind, budget: Budget, index: int, seed: int) -> None:
        self.kind, self._budget, self.stream = kind, budget, generator("alone", seed, index)
        self.account: Account = budget.accounts[index]
        start = kind.trial(next(kind.starts_within(self.left(), self.stream)))
        is_flowshop = isinstance(kind.problem, Problem) and kind.objective in OBJECTIVES
        ours = FlowshopWalk if is_flowshop else AnyWalk
        self.walk: Any = kind.walk(start, self.stream) or ours(kind, start, self.stream, self.progress)

    def left(self) -> int:
        return self._budget.left(self.kind.problem)

    def progress(self, more: int = 0) -> float:
        """The share of the budget that is spent after `more` evaluations."""
        spent = self.account.evaluations
        return min((spent + more) / (spent + self.left()), 1)

    def run_until(self, share: float) -> None:
        """Go on until this share of the budget is spent."""
        before = -1
        while self.account.evaluations > before:
            before, left = self.account.evaluations, self.left()
            if (count := left - int((1 - share) * (before + left))) > 0:
                self.walk.run(min(count, max(self.kind.at_a_time, before // _STEPS)))

    def probed(self, orders: np.ndarray) -> np.ndarray:
        """The cost of each row, counted."""
        costs = self.kind.costs_of(orders)
        self.kind.spend(len(costs), [(len(costs), min(costs.tolist()))])
        return costs
