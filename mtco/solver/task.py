"""One problem in the solver's hands: the best order so far, and what is proven."""

from functools import cached_property
from threading import Lock

import numpy as np

from mtco_core.flowshop.kernels.costs import cost_of
from mtco_core.flowshop.kernels.packing import Packed, longest_path, pack, pack_for
from mtco_core.flowshop.problem import Problem

from ..bounds import lower_bound
from .trees import SharedTree


class Task:
    """Threads may work on one task together. It has an order from the first moment on."""

    def __init__(self, problem: Problem, objective: str) -> None:
        self.problem, self.objective = problem, objective
        self.packed = pack_for_search(problem, objective)
        self.bound = lower_bound(problem.ticks, objective)
        self.simple_bound = self.bound  # which stays, while proofs raise `bound`
        self.tree: SharedTree | None = None  # of the proof that is under way
        self.is_shared = False  # whether several threads search it
        self.has_start = False  # whether its order came from another problem's
        self._lock = Lock()
        order = np.arange(problem.n_jobs)
        self.best = cost_of(*self.packed, order), order

    @property
    def cost(self) -> int:
        return self.best[0]

    @property
    def solved(self) -> bool:
        return self.cost <= self.bound

    @cached_property
    def spread(self) -> float:
        """How much times differ on a machine, in ticks. For U(1, 99) it is about 50, their mean.

        It is the scale of every choice that a search makes; the mean is not, by Theorem 2.
        """
        return float(np.sqrt(self.problem.ticks.times.var(axis=0).mean())) / 0.57 or 1.0

    def offer(self, order: np.ndarray) -> int:
        """Keep `order` if it is the best so far, and return its cost. An earlier plan is not changed for a tie."""
        cost = cost_of(*self.packed, order)
        with self._lock:
            if cost < self.cost or (cost == self.cost and not self.has_start):
                self.best = cost, order.copy()
        return cost

    def raise_bound(self, bound: int) -> None:
        with self._lock:
            self.bound = max(self.bound, bound)


def pack_for_search(problem: Problem, objective: str) -> Packed:
    if objective != "tardy_jobs":
        return pack(problem, objective)
    # The search for tardy jobs adds a due date to a path. No order runs past the longest path.
    longest = longest_path(problem.ticks.times)
    packed = pack_for(problem, objective, 2 * longest + 1)
    packed.due[:-1] = packed.due[:-1].clip(max=longest)
    return packed
