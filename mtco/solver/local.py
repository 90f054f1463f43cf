"""First orders, and iterated greedy in slices that keep to an effort."""

import math
from dataclasses import replace

import numpy as np

from mtco_core.flowshop.heuristics import longest_first
from mtco_core.flowshop.kernels.insertion import build
from mtco_core.flowshop.kernels.packing import FLOWTIME, MAKESPAN, TARDY_JOBS, Packed
from mtco_core.kernels.permutations import FIRST

from ..greedy import Walk
from ..kernels.greedy import Tuning
from .effort import SLICE, Effort, iteration_work
from .task import Task

_MOST_REMOVED = 4
# In spreads, in spreads for each job, and in jobs.
_MAKESPAN_TEMPERATURE, _FLOWTIME_TEMPERATURE, _TARDY_TEMPERATURE = 0.055, 0.03, 0.06
_LONGEST_CALL = 3e8  # Ctrl-C waits for a kernel, so the flowtime of over 10,000 jobs or so is not polished


def first_order(task: Task, effort: Effort) -> np.ndarray:
    """NEH for the makespan, shortest job first for the flowtime, and earliest due date first for tardy jobs."""
    lengths = task.problem.ticks.times.sum(axis=1)
    if task.packed.objective == MAKESPAN:
        return complete(task.packed, np.empty(0, np.int64), longest_first(task.problem), effort)
    return np.argsort(lengths if task.packed.objective == FLOWTIME else task.packed.due[:-1], kind="stable")


def complete(packed: Packed, order: np.ndarray, jobs: np.ndarray, effort: Effort) -> np.ndarray:
    """Insert `jobs` where each costs least. Only the clock cuts this short; the rest then go last."""
    each = packed.n_jobs * (_position_work(packed) + 0.25 * packed.times.shape[1] * packed.times.itemsize)
    at_a_time, ties = math.ceil(4 * SLICE / each), np.full(packed.n_jobs, FIRST)
    for first in range(0, len(jobs), at_a_time):
        if first and not replace(effort, work=math.inf).left():
            return np.concatenate((order, jobs[first:]))
        order = build(*packed, order, jobs[first : first + at_a_time], ties, False)
    effort.spend(len(jobs) * each / 2)
    return order


class Greedy:
    """A walk of iterated greedy from `order`, at `heat` times its usual temperature."""

    def __init__(self, task: Task, order: np.ndarray, rng: np.ndarray, heat: float = 1) -> None:
        self._task, self._rng, self._tuning = task, rng, _tuning(task, heat)
        self.walk = self._walk_from(order)

    def _walk_from(self, order: np.ndarray) -> Walk:
        packed = self._task.packed
        return Walk(packed, order, self._tuning, self._rng, on_time=packed.objective == TARDY_JOBS)

    @property
    def cost(self) -> int:
        """Of the best order of this walk."""
        return self.walk.best_cost

    def catch_up(self) -> None:
        """Go on from the task's best order, if that is better."""
        if self._task.cost < self.cost:
            self.walk = self._walk_from(self._task.best[1])

    def restart(self, heat: float) -> None:
        """Go on from the task's best order, at another heat."""
        self._tuning = _tuning(self._task, heat)
        self.walk = self._walk_from(self._task.best[1])

    def run(self, effort: Effort) -> None:
        """Go on until `effort` is spent."""
        task, walk, each = self._task, self.walk, _position_work(self._task.packed)
        fewest = _MOST_REMOVED * task.packed.n_jobs + 2048  # evaluations, for one iteration to get anywhere
        if fewest * each > min(max(effort.left(), SLICE), _LONGEST_CALL):
            return
        # A slice ends in mid-iteration, which wastes less if it holds several.
        at_a_time = min(max(SLICE, 8 * iteration_work(*task.problem.times.shape)), 4 * SLICE)
        while effort.left() and not task.solved:
            evaluations = int(max(min(effort.left(), at_a_time) / each, fewest))
            before = walk.best_cost
            walk.run(evaluations=evaluations)
            effort.spend(evaluations * each)
            if walk.best_cost < before:
                task.offer(walk.best)


def polish(
    task: Task, order: np.ndarray, effort: Effort, rng: np.ndarray, heat: float = 1
) -> tuple[int, np.ndarray]:
    """The cost and the best order of a new walk that spends `effort`."""
    greedy = Greedy(task, order, rng, heat)
    greedy.run(effort)
    return greedy.cost, greedy.walk.best


def _tuning(task: Task, heat: float) -> Tuning:
    n_jobs = task.problem.n_jobs
    if task.packed.objective == MAKESPAN:
        return Tuning(
            removed=2, partial_scans=3, reach=24, temperature=_MAKESPAN_TEMPERATURE * heat * task.spread
        )
    if task.packed.objective == FLOWTIME:
        return Tuning(
            _MOST_REMOVED, 0, n_jobs, temperature=_FLOWTIME_TEMPERATURE * heat * n_jobs * task.spread
        )
    return Tuning(removed=3, partial_scans=0, reach=6, temperature=_TARDY_TEMPERATURE * heat)


def _position_work(packed: Packed) -> float:
    """Of trying one job at one position."""
    n_jobs, n_machines, width = packed.n_jobs, packed.times.shape[1], packed.times.itemsize / 2
    if packed.objective == FLOWTIME:
        return (n_jobs + 100) * (width * n_machines + 6) / 130
    return (width * n_machines + 3) * (0.06 + (n_jobs / 10_000 if packed.objective == MAKESPAN else 0))
