"""A flowshop's values and moves: by kernels for the paper's objectives, and by calling any other."""

import math
from functools import cached_property
from typing import Any

import numpy as np

from ..budget import UNLIMITED, Account, is_booking
from ..kernels import general
from ..kernels.proposals import propose
from ..kind import Cost, Kind, Trial
from ..plugins import PlugIn
from .functions import Caller
from .kernels import annealing, insertion
from .kernels.costs import cost_of, costs_of
from .kernels.packing import Packed, base_temperature, check_plain, fits_64_bits, pack
from .kernels.swaps import best_swap
from .objectives import check_objective, completion_times, find_objective, to_value
from .problem import Problem

_CELLS_AT_A_TIME = 50_000_000  # of the matrix of times, in lanes


class Scorer(Kind):
    """One problem and one of the paper's objectives. Costs are in ticks, or in jobs."""

    words = ("job", "jobs")
    problem: Any = None  # an attribute here, which is quicker than a property

    def __init__(self, problem: Problem, objective: PlugIn) -> None:
        check_objective(problem, objective)
        self.problem, self.objective, self.size, self.name = problem, objective, problem.n_jobs, problem.name
        self.at_a_time = _CELLS_AT_A_TIME // problem.times.size + 1

    def __str__(self) -> str:
        return repr(self.problem)

    @cached_property
    def packed(self) -> Packed:
        return pack(self.problem, str(self.objective))

    def cost(self, order: np.ndarray) -> Cost:
        return self.value_of(self.cost_of(self.checked(order)))

    def cost_of(self, order: np.ndarray) -> Cost:
        return cost_of(*self.packed, order)

    def costs_of(self, orders: np.ndarray) -> np.ndarray:
        return costs_of(*self.packed, orders)

    def value_of(self, cost: Any) -> int | float:
        return to_value(self.problem, self.objective, cost)

    def values_of(self, costs: np.ndarray) -> np.ndarray:
        return costs if self.objective == "tardy_jobs" else self.problem.ticks.to_times(costs)

    def as_cost(self, difference: float) -> float:
        if not difference or self.objective == "tardy_jobs":
            return difference
        return difference / float(self.problem.ticks.unit)

    def evaluated(self, orders: np.ndarray) -> Any:
        if self.objective != "flowtime" or fits_64_bits(self.problem):
            return super().evaluated(orders)
        if orders.ndim == 2:
            return np.array([self.evaluated(order) for order in orders], object)
        check_plain(self.problem)
        self.spend(1)
        finishes = completion_times(self.problem.ticks.times[orders])[:, -1]
        return self.value_of(sum(finishes.tolist()))  # in Python, which cannot overflow

    def spend_on(self, count: int, order: np.ndarray) -> None:
        """Count evaluations that ended with a complete `order`."""
        self.spend(count, [(count, self.cost_of(order))] if is_booking() else ())

    def account_among(self, accounts: list[Account]) -> Account | None:
        """A plug-in may pass on a task's `times`, or a copy of them."""
        own, shops = self.problem, [one for one in accounts if isinstance(one.kind, Scorer)]
        shops.sort(key=lambda account: account.kind.problem.times is not own.memo.get("made_from"))
        for account in shops:
            theirs = account.kind.problem
            same_dates = self.objective != "tardy_jobs" or np.array_equal(own.due_dates, theirs.due_dates)
            if same_dates and np.array_equal(own.times, theirs.times):
                return account
        return None

    def base_temperature(self, affordable: int = UNLIMITED) -> float:
        return base_temperature(self.packed)

    def build(self, start: np.ndarray, jobs: np.ndarray, ties: np.ndarray, least_idle: bool) -> np.ndarray:
        """As `insert`, but ties go first to the least idle time if `least_idle`."""
        return insertion.build(*self.packed, start, jobs, ties, least_idle)

    def insert(self, start: np.ndarray, items: np.ndarray, ties: np.ndarray) -> Trial:
        order = self.build(start, items, ties, False)
        return Trial(self.cost_of(order), order)

    def best_swap(self, order: np.ndarray) -> tuple[Cost, int, int]:
        return best_swap(*self.packed, order)

    def anneal(
        self,
        orders: np.ndarray,
        costs: Any,
        stream: np.ndarray,
        count: int,
        temperature: float,
        both_ways: bool,
    ) -> list[Any]:
        both, moves = np.array(costs), propose(stream, self.size, count, temperature, both_ways)
        found = annealing.anneal(*self.packed, orders, both, moves)
        costs[:] = both.tolist()
        return found.tolist()


class FunctionScorer(Scorer):
    """One problem and a function `f(times, order)`. Costs are its values, as floats."""

    def __init__(self, problem: Problem, objective: PlugIn) -> None:
        super().__init__(problem, find_objective(objective))
        self._given, self.at_a_time = objective, self.at_a_time // 200 + 1

    @cached_property
    def _caller(self) -> Caller:
        check_plain(self.problem)
        return Caller(self._given, self.objective, self.problem.times)

    def run_loop(self, loop: Any, *arguments: object) -> Any:
        return self._caller.run(loop, *arguments)

    def cost_of(self, order: np.ndarray) -> Cost:
        return self.costs_of(order.reshape(1, -1)).item()

    def costs_of(self, orders: np.ndarray) -> np.ndarray:
        return self.run_loop(general.costs_of, orders)

    def value_of(self, cost: Any) -> int | float:
        is_whole = self.problem.ticks.whole and cost % 1 == 0 and abs(cost) < 2**53
        return int(cost) if is_whole else float(cost)

    def values_of(self, costs: np.ndarray) -> np.ndarray:
        whole = np.clip(costs, -(2**53), 2**53).astype(np.int64)
        return whole if self.problem.ticks.whole and (whole == costs).all() else costs

    def as_cost(self, difference: float) -> float:
        return difference

    def base_temperature(self, affordable: int = UNLIMITED) -> float:
        """It stands for the mean time of §8.6, which costs no evaluations either."""
        return self.sampled_temperature()

    def build(self, start: np.ndarray, jobs: np.ndarray, ties: np.ndarray, least_idle: bool) -> np.ndarray:
        """A function knows no idle time, so `ties` alone decide."""
        return self.run_loop(general.build, start, jobs, ties)[1]

    def best_swap(self, order: np.ndarray) -> tuple[Cost, int, int]:
        best = (math.inf, 0, 0)
        for apart in range(1, len(order)):
            left = np.arange(len(order) - apart)
            swapped = np.tile(order, (len(left), 1))
            swapped[left, left] = order[left + apart]
            swapped[left, left + apart] = order[left]
            costs = self.costs_of(swapped)
            if costs.min() < best[0]:
                best = (costs.min(), int(costs.argmin()), int(costs.argmin()) + apart)
        return best

    def anneal(self, orders: np.ndarray, costs: Any, *arguments: Any) -> list[Any]:  # type: ignore[override]
        both = np.array(costs, float)
        found = Kind.anneal(self, orders, both, *arguments)
        costs[:] = both.tolist()
        return found


def scorer_of(problem: Problem, objective: PlugIn) -> Scorer:
    objective = getattr(problem, "objective", objective)
    return (Scorer if isinstance(find_objective(objective), str) else FunctionScorer)(problem, objective)
