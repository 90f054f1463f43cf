"""Many problems on one budget and a few threads: each group's mean problem first, then every problem."""

import itertools
import math
import time
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from functools import cache
from threading import Event

import numpy as np

from mtco_core.flowshop.kernels.packing import TARDY_JOBS
from mtco_core.flowshop.problem import Problem
from mtco_core.kernels.randomness import generator

from ..schedule import Schedule
from .bounding import tighten
from .effort import SLICE, Effort, iteration_work
from .groups import find_groups, mean_problem
from .guidance import Guidance
from .local import complete, first_order, polish
from .pairing import carry_over
from .passes import run_pass
from .proof import ALWAYS_PROVEN, prove
from .single import search
from .starts import Starts
from .task import Task

_DEFAULT_ITERATIONS = 20_000  # 0.3 s for 50x20
_MOST_DEFAULT_WORK = 3e9  # 3 s for one large problem, and more by the square root of their number
_MEAN_ITERATIONS = 250  # the most that a member gives to its group: on more it does as well alone
_GRACE_SECONDS = 0.025  # past the deadline, problems still get their first order


class AutoSearch:
    def __init__(
        self,
        problems: list[Problem],
        objective: str,
        seed: int,
        transfer: bool,
        start: list[Schedule],
        threads: int,
        halt: Event,
    ) -> None:
        self._seed, self._starts, self._threads, self._halt = seed, Starts(start), threads, halt
        self.tasks = [Task(problem, objective) for problem in problems]
        groups = find_groups(problems, objective == "tardy_jobs") if transfer and len(problems) > 1 else []
        self._means = {
            Task(mean_problem(group, problems), objective): group
            for group in groups
            if group.leader.n_jobs > ALWAYS_PROVEN
        }

    def best(self) -> list[tuple[np.ndarray, int, int | None]]:
        """Each problem's best order, its cost and its lower bound."""
        return [(task.best[1], task.cost, task.bound) for task in self.tasks]

    def compile(self) -> None:
        for task in [*self.tasks, *self._means]:
            _compile(task.objective, task.packed.times.dtype)

    def run(self, iterations: int | None, deadline: float) -> None:
        weights = {task: iteration_work(*task.problem.times.shape) for task in self.tasks}
        if iterations is None and deadline == math.inf:
            allowed = _MOST_DEFAULT_WORK * len(weights) ** 0.5
            iterations = int(min(_DEFAULT_ITERATIONS, allowed / sum(weights.values())))
        whole = Effort(math.inf, deadline, self._halt)
        for index, task in enumerate(self.tasks):
            orders = list(self._starts.orders(index, task.problem, task.packed, whole))
            if orders:  # a start that is worse than the usual first order says nothing of today
                task.offer(first_order(task, whole))
            for order in orders:
                task.has_start |= task.offer(order) == task.cost
        self._share(weights, iterations, whole)
        for round_number in itertools.count():
            # Time that is left because some problems were solved early goes to the others.
            unsolved = {task: weight for task, weight in weights.items() if not task.solved}
            self._search_all(unsolved, iterations, whole, round_number)
            if iterations is not None or not whole.left() or all(task.solved for task in self.tasks):
                return

    def _share(self, weights: dict[Task, float], iterations: int | None, whole: Effort) -> None:
        """Move a part of each group's weight to its mean problem, solve that, and start the members from it."""
        total, pooled = sum(weights.values()), {}
        each = whole.left() / total if iterations is None else min(iterations, whole.left() / total)
        for mean, group in self._means.items():
            members = [self.tasks[index] for index in group.pairings]
            share = min(0.25 + 0.5 / len(members), _MEAN_ITERATIONS / max(each, 1))
            pooled[mean] = share * sum(weights[task] for task in members)
            weights |= {task: (1 - share) * weights[task] for task in members}
        if pooled:
            self._search_all(pooled, iterations, whole.part(sum(pooled.values()) / total), -1)
        for mean, group in self._means.items():
            for index, paired in group.pairings.items():
                task = self.tasks[index]
                task.offer(complete(task.packed, *carry_over(paired, mean.best[1]), whole))
                task.has_start = True

    def _search_all(
        self, weights: dict[Task, float], iterations: int | None, effort: Effort, round_number: int
    ) -> None:
        """Small problems first, since they may not need their share. Seeds never depend on the threads."""
        numbers = {task: number for number, task in enumerate([*self.tasks, *self._means])}
        turns = [(task, 0) for task in sorted(weights, key=weights.__getitem__)]
        if iterations is None and turns:  # spare threads search the same problems from other seeds
            tasks = [task for task, _ in reversed(turns)]
            for spare in range(self._threads - len(tasks)):
                task = tasks[spare % len(tasks)]
                task.is_shared = True
                turns.append((task, 1 + spare))

        def work_through(queue: list[tuple[Task, int]]) -> None:
            weights_left = np.cumsum([weights[task] for task, _ in queue][::-1])[::-1]
            for (task, copy), weight_left in zip(queue, weights_left, strict=True):
                if self._halt.is_set() or time.perf_counter() > effort.deadline + _GRACE_SECONDS:
                    return
                work = math.inf if iterations is None else iterations * weights[task]
                own = replace(effort.part(weights[task] / weight_left), work=work, whole=None)
                search(task, own, generator("auto", self._seed, numbers[task], round_number, copy))
                task.tree = None  # the trees of many problems would fill the memory

        with ThreadPoolExecutor(self._threads) as pool:
            list(pool.map(work_through, (turns[thread :: self._threads] for thread in range(self._threads))))


@cache
def _compile(objective: str, lanes: np.dtype) -> None:
    """Call every kernel that such a problem may need, so that none compiles while the clock runs."""
    task = Task(Problem([[1, 3], [3, 1], [2, 2]], due_dates=[4, 5, 6]), objective)
    task.packed, task.bound = task.packed._replace(times=task.packed.times.astype(lanes)), -1
    effort, rng = Effort(math.inf, math.inf, Event()), generator()
    complete(task.packed, np.arange(2), np.array([2]), effort)
    polish(task, task.best[1], effort.part(1, at_most=1), rng)
    if task.packed.objective != TARDY_JOBS:
        run_pass(task, Guidance(task).guide(rng), 32, effort, 1e-9)
    tighten(task, effort.part(1, at_most=SLICE))
    task.bound = -1
    prove(task, effort)
