"""Iterative beam search: passes that grow wider, each aimed near the best value so far.

A pass's width is the number of partial orders that it keeps at each level. Its aim is how many spreads above
the best makespan so far it takes for its target, from which the scores reckon each machine's slack.
"""

import math
import time
from dataclasses import dataclass

import numpy as np

from mtco_core.flowshop.kernels.packing import FLOWTIME, MAKESPAN, TARDY_JOBS
from mtco_core.jit.lanes import LANES

from ..kernels.beam import best_order, extend, new_beam
from ..kernels.blocks import WORD
from ..kernels.guides import Guide
from .effort import SLICE, Effort
from .guidance import Guidance
from .local import polish
from .task import Task

_MOST_BYTES = 128 * 2**20  # for one pass
_MOST_SPREADS = 1e5  # beside longer times than this, float32 cannot tell the jobs apart
_BOTTLENECK_GAP = 5  # spreads; this near the lower bound, a few machines decide and exact bounds pay
_BOUND_WEIGHT = 8  # of those bounds in a score
_POLISHED_JOBS = {MAKESPAN: 60, FLOWTIME: 55}  # on more, iterated greedy hardly improves what the beam finds
_LEAST_POLISHING, _JOBS_A_POLISHING = 0.05, 22  # it gets a pass's work for each so many jobs below that
_AMPLE_WIDTH, _WITHOUT_START = 3000, 0.1  # with so much, that share often passes a start
_LAST_WIDTH = 2.5  # with less than this many times the next width left, that round takes it all

# Aims and misses, in spreads.
_FIRST_AIM, _START_AIM, _HIGHEST_AIM = 0.75, 0.6, 1.1
_LOOSER, _TIGHTER = 0.6, 0.5
_NEAR_MISS, _FAR_MISS, _LARGE_GAIN = 0.3, 2, 0.5
_LEAD_BY_GAIN, _LEAD_BY_GAP = 0.4, 0.2


@dataclass
class _Style:
    """How passes of one kind are aimed. A tight aim finds the best orders, but fails badly when out of reach."""

    bound_weight: float
    aim: float  # in spreads above the best makespan so far
    lead: float  # added to the aim while the best is still falling fast
    failed_at: float = 0  # the width of the last pass, if that was far off

    def learn(self, miss: float, width: float) -> None:
        """Feel for the edge. `miss` is how many spreads the last pass ended above the best before it."""
        self.lead, self.failed_at = 0, width if miss > _FAR_MISS else 0
        if miss > max(self.aim, _NEAR_MISS):
            self.aim = min(self.aim + _LOOSER, _HIGHEST_AIM)
        elif miss > -_LARGE_GAIN:
            self.aim -= _TIGHTER
        else:
            self.lead = _LEAD_BY_GAIN * miss


def suits_a_beam(task: Task) -> bool:
    if task.packed.objective == TARDY_JOBS or widest(task, task.problem.n_jobs) < 2 * LANES:
        return False
    return np.ptp(task.problem.ticks.times) <= _MOST_SPREADS * task.spread


def widest(task: Task, n_jobs: int) -> int:
    """For a pass that places so many jobs."""
    return _MOST_BYTES // (4 * n_jobs + 8 * (4 * task.problem.n_machines + n_jobs // WORD + 7))


class Passes:
    """Passes over all jobs, each followed by a little iterated greedy. `best` is the least cost of them all."""

    def __init__(self, guidance: Guidance, rng: np.ndarray) -> None:
        self.task, self.guidance, self._rng = guidance.task, guidance, rng
        self.best, self.work = math.inf, 0.0
        self._width, self._pace = float(LANES), 1e-9
        if self.task.has_start:
            self._plain, self._exact = _Style(0, _START_AIM, 0), _Style(_BOUND_WEIGHT, 0, 0)
        else:
            self._plain = _Style(0, _FIRST_AIM, -_LEAD_BY_GAP * _gap(self.task))
            self._exact = _Style(_BOUND_WEIGHT, _FIRST_AIM, 0)
        self._styles = [self._plain]
        fewer_jobs = _POLISHED_JOBS[self.task.packed.objective] - self.task.problem.n_jobs
        self._polishing = max(_LEAST_POLISHING, fewer_jobs / _JOBS_A_POLISHING)

    @property
    def bound_weight(self) -> float:
        """That of the exact passes while they do well, or else 0."""
        return _BOUND_WEIGHT if _has_bottlenecks(self.task) and not self._exact.failed_at else 0

    def with_start(self, task: Task, effort: Effort) -> "Passes":
        """The passes to go on with for `task`, which is the same problem with a start that these have not seen.

        Once they have caught up they keep their aims and their width, so the start costs next to nothing.
        """
        if self.affordable(effort) >= _AMPLE_WIDTH:
            self.run(effort.part(_WITHOUT_START))
        if task.offer(self.task.best[1]) > task.cost:
            return Passes(Guidance(task), self._rng)
        self.task, self.guidance = task, Guidance(task)
        return self

    def run(self, effort: Effort) -> None:
        """Widths double, and the last round takes all that is left. What is too little for a pass stays unspent."""
        while (affordable := self.affordable(effort)) >= max(LANES, self._width / 4):
            if affordable < _LAST_WIDTH * self._width:
                self._width = affordable
            if not self.run_round(effort):
                return

    def run_round(self, effort: Effort) -> bool:
        """A pass in each style, and the next will be twice as wide. Returns whether they got to their end."""
        task, width = self.task, min(self._width, widest(self.task, self.task.problem.n_jobs))
        if self.affordable(effort) < LANES:
            return False
        for style in self._styles:
            guide = self.guidance.guide(self._rng, style.aim + style.lead, style.bound_weight)
            started, best = time.perf_counter(), task.cost
            order, work = run_pass(task, guide, int(width) // LANES * LANES, effort, self._pace)
            if order is None:
                return False
            self._pace = (time.perf_counter() - started) / work
            style.learn((task.offer(order) - best) / task.spread, width)
            cost, _ = polish(task, order, effort.part(0.9, at_most=self._polishing * work), self._rng)
            self.best, self.work = min(self.best, cost), self.work + (1 + self._polishing) * work
        self._styles = [self._plain]
        if _has_bottlenecks(task) and width >= 4 * self._exact.failed_at:
            self._styles.insert(0, self._exact)
        self._width = 2 * width
        return True

    def affordable(self, effort: Effort) -> float:
        """The width of a round that takes all of `effort`."""
        per_node = sum(level_work(self.task, style.bound_weight).sum() for style in self._styles)
        return effort.left(self._pace) / ((1 + self._polishing) * per_node) - LANES


def _has_bottlenecks(task: Task) -> bool:
    return task.packed.objective == MAKESPAN and _gap(task) < _BOTTLENECK_GAP


def _gap(task: Task) -> float:
    return (task.cost - task.simple_bound) / task.spread


def run_pass(
    task: Task, guide: Guide, width: int, effort: Effort, pace: float
) -> tuple[np.ndarray | None, float]:
    """The best order of one pass, and its work. It narrows if it falls behind, and has no order if that fails too."""
    n_jobs, beam = len(guide.jobs), new_beam(guide, width)
    work_before = np.append(0, np.cumsum(level_work(task, guide.bound_weight)[-n_jobs:]))
    level, spent, started = 0, 0.0, time.perf_counter()
    while level < n_jobs:
        if task.solved or not effort.left():
            return None, spent
        affordable = effort.left(pace) / (work_before[-1] - work_before[level]) - LANES
        nodes = int(min(width, max(LANES, 0.95 * affordable)))
        reached = np.searchsorted(work_before, work_before[level] + SLICE / (nodes + LANES))
        end = min(max(int(reached), level + 1), n_jobs)
        extend(beam, guide, task.packed.objective, level, end, nodes)
        # A level's upkeep is about a block's.
        work = (nodes + LANES) * (work_before[end] - work_before[level])
        effort.spend(work)
        level, spent = end, spent + work
        if spent > 5 * SLICE:
            pace = (time.perf_counter() - started) / spent
    return guide.jobs[best_order(beam)], spent


def level_work(task: Task, bound_weight: float) -> np.ndarray:
    """For each level, of one node."""
    n_jobs, n_machines = task.problem.times.shape
    per_child = 0.2 + (0.075 if bound_weight else 0.046) * n_machines  # measured, in nanoseconds
    return 50 + 2 * n_machines + per_child * np.arange(n_jobs, 0, -1)
