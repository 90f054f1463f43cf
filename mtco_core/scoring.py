"""All that the methods ask of an objective, so that they need not know which it is."""

import math
from collections.abc import Iterable
from typing import Any, NamedTuple

import numpy as np

from .counting import count_evaluations, is_tracing, spend
from .flowshop.functions import Caller
from .flowshop.kernels import annealing, insertion
from .flowshop.kernels.costs import cost_of, costs_of
from .flowshop.kernels.packing import TARDY_JOBS, base_temperature, check_plain, pack
from .flowshop.kernels.swaps import best_swap
from .flowshop.problem import Problem
from .kernels import general
from .kernels.permutations import move_job
from .kernels.randomness import generator, permutations
from .plugins import PlugIn, find_objective

__all__ = ["Scorer", "scorer_of"]

Cost = int | float  # it ranks orders as their values do, in a unit that suits kernels

_SAMPLES = 100  # of moves, for a function's temperature
_STEPS = 2.0**40  # in one temperature, since `propose` gives whole losses


class Trial(NamedTuple):
    """A trial solution."""

    cost: Cost
    order: np.ndarray


class Scorer:
    """One problem and one of the paper's objectives. Costs are in ticks, or in jobs.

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

    def build(self, start: np.ndarray, jobs: np.ndarray, ties: np.ndarray, least_idle: bool) -> np.ndarray:
        return insertion.build(*self.packed, start, jobs, ties, least_idle)

    def best_swap(self, order: np.ndarray) -> tuple[Cost, int, int]:
        return best_swap(*self.packed, order)

    def anneal(
        self,
        orders: np.ndarray,
        costs: np.ndarray,
        stream: np.ndarray,
        count: int,
        temperature: float,
        both_ways: bool,
    ) -> list[Any]:
        """Make `count` proposals, as `annealing.anneal` does. Gives each new best."""
        n_jobs = orders.shape[1]
        moves = annealing.propose(stream, n_jobs, count, temperature, both_ways)
        return annealing.anneal(*self.packed, orders, costs, moves).tolist()


class FunctionScorer(Scorer):
    """One problem and a function `f(times, order)`. Costs are its values, as floats."""

    def __init__(self, problem: Problem, objective: PlugIn, function: Any) -> None:
        check_plain(problem)
        self.problem, self.objective = problem, function
        self._run = Caller(objective, function, problem.times).run

    def value(self, cost: Any) -> int | float:
        is_whole = self.problem.ticks.whole and cost % 1 == 0 and abs(cost) < 2**53
        return int(cost) if is_whole else float(cost)

    def values(self, costs: np.ndarray) -> np.ndarray:
        whole = np.clip(costs, -(2**53), 2**53).astype(np.int64)
        return whole if self.problem.ticks.whole and (whole == costs).all() else costs

    def as_cost(self, value: float) -> float:
        return value

    def base_temperature(self) -> float:
        """A tenth of the mean change that a random move makes to a random order."""
        stream, n_jobs = generator("temperature"), self.problem.n_jobs
        orders = permutations(stream, _SAMPLES, n_jobs)
        before = self.costs(orders)
        places = permutations(stream, _SAMPLES, n_jobs)[:, [0, -1]]
        for order, (source, target) in zip(orders, places, strict=True):
            move_job(order, source, target)
        return math.fsum(abs(self.costs(orders) - before)) / (10 * _SAMPLES)

    def cost(self, order: np.ndarray) -> Cost:
        return self.costs(order.reshape(1, -1)).item()

    def costs(self, orders: np.ndarray) -> np.ndarray:
        return self._run(general.costs_of, orders)

    def build(self, start: np.ndarray, jobs: np.ndarray, ties: np.ndarray, least_idle: bool) -> np.ndarray:
        """A function knows no idle time, so `ties` alone decide."""
        return self._run(general.build, start, jobs, ties)

    def best_swap(self, order: np.ndarray) -> tuple[Cost, int, int]:
        best = (math.inf, 0, 0)
        for apart in range(1, len(order)):
            left = np.arange(len(order) - apart)
            swapped = np.tile(order, (len(left), 1))
            swapped[left, left] = order[left + apart]
            swapped[left, left + apart] = order[left]
            costs = self.costs(swapped)
            if costs.min() < best[0]:
                best = (costs.min(), int(costs.argmin()), int(costs.argmin()) + apart)
        return best

    def anneal(
        self,
        orders: np.ndarray,
        costs: np.ndarray,
        stream: np.ndarray,
        count: int,
        temperature: float,
        both_ways: bool,
    ) -> list[Any]:
        moves = annealing.propose(stream, orders.shape[1], count, _STEPS, both_ways)
        return self._run(general.anneal, orders, costs, moves, temperature / _STEPS)


def scorer_of(problem: Problem, objective: PlugIn) -> Scorer:
    found = find_objective(objective)
    if isinstance(found, str):
        return Scorer(problem, found)
    return FunctionScorer(problem, objective, found)
