"""All that the methods ask of an objective, so that they need not know which it is."""

from collections.abc import Iterable
from typing import Any

import numpy as np

from .counting import count_evaluations, is_tracing, spend
from .kernels import annealing, insertion
from .kernels.combination import best_combination
from .kernels.costs import cost_of, costs_of
from .kernels.packing import TARDY_JOBS, base_temperature, pack
from .kernels.swaps import best_swap
from .problem import Problem

Cost = int | float  # it ranks orders as their values do, in a unit that suits kernels


class Scorer:
    """One problem and one objective. Its costs are in ticks, or in jobs.

    Its methods check no orders, and count nothing: callers do both.
    """

    def __init__(self, problem: Problem, objective: Any) -> None:
        self.problem, self.objective = problem, objective
        self.packed = pack(problem, objective)

    def spend(self, count: int, found: Iterable[tuple[int, Cost]] = ()) -> None:
        """Count evaluations. Each of `found` is a cost, reached after so many."""
        if is_tracing():
            values = [(made, self.value(cost)) for made, cost in found]
            spend(self.problem, self.objective, count, values)
        else:
            count_evaluations(count)

    def spend_on(self, count: int, order: np.ndarray) -> None:
        """Count evaluations that ended with a complete `order`."""
        self.spend(count, [(count, self.cost(order))] if is_tracing() else ())

    def value(self, cost: Any) -> int | float:
        """A cost in the problem's own unit."""
        if self.packed.objective == TARDY_JOBS:
            return int(cost)
        return self.problem.ticks.to_time(cost)

    def values(self, costs: np.ndarray) -> np.ndarray:
        if self.packed.objective == TARDY_JOBS:
            return costs
        return self.problem.ticks.to_times(costs)

    def as_cost(self, value: float) -> float:
        """A difference of values, such as a temperature, in the unit of the costs."""
        if not value or self.packed.objective == TARDY_JOBS:
            return value
        return value / float(self.problem.ticks.unit)

    def base_temperature(self) -> float:
        return base_temperature(self.packed)

    def cost(self, order: np.ndarray) -> Cost:
        return cost_of(*self.packed, order)

    def costs(self, orders: np.ndarray) -> np.ndarray:
        return costs_of(*self.packed, orders)

    def build(
        self, start: np.ndarray, jobs: np.ndarray, ties: np.ndarray, least_idle: bool
    ) -> np.ndarray:
        return insertion.build(*self.packed, start, jobs, ties, least_idle)

    def best_swap(self, order: np.ndarray) -> tuple[Cost, int, int]:
        return best_swap(*self.packed, order)

    def best_combination(
        self, members: np.ndarray, all_pairs: bool, stream: np.ndarray
    ) -> tuple[Cost, np.ndarray]:
        return best_combination(*self.packed, members, all_pairs, stream)

    def anneal(
        self,
        orders: np.ndarray,
        costs: np.ndarray,
        stream: np.ndarray,
        count: int,
        temperature: float,
        both_ways: bool,
    ) -> list[Any]:
        """Make `count` proposals, as `annealing.anneal` does, and give its records."""
        n_jobs = orders.shape[1]
        moves = annealing.propose(stream, n_jobs, count, temperature, both_ways)
        return annealing.anneal(*self.packed, orders, costs, moves).tolist()
