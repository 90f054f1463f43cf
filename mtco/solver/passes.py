"""Iterative beam search: passes that grow wider, each aimed near the best value so far."""

import time
from dataclasses import dataclass

import numpy as np

from mtco_core.kernels.lanes import LANES
from mtco_core.kernels.packing import MAKESPAN

from ..kernels.beam import best_order, extend, new_beam
from ..kernels.guides import Guide
from ..kernels.nodes import WORD
from .effort import SLICE, Effort
from .guidance import Guidance
from .local import polish
from .task import Task

_MOST_BYTES = 128 * 2**20  # for one pass
_MOST_SPREADS = 1e5  # beside longer times than this, float32 cannot tell the jobs apart
_BOTTLENECK_GAP = 5  # spreads; this near the lower bound, a few machines decide and exact bounds pay


@dataclass
class _Style:
    """How passes of one kind are aimed. A tight aim finds the best orders, but fails badly when out of reach."""

    bound_weight: float
    aim: float  # in spreads above the best makespan so far
    lead: float  # added to the aim while the best is still falling fast
    failed_at: float = 0  # the width of the last pass, if that was far off

    def learn(self, miss: float, width: float) -> None:
        """Feel for the edge. `miss` is how many spreads the last pass ended above the best before it."""
        self.lead, self.failed_at = 0, width if miss > 2 else 0
        if miss > max(self.aim, 0.3):
            self.aim = min(self.aim + 0.6, 1.1)
        elif miss > -0.5:
            self.aim -= 0.5
        else:
            self.lead = 0.4 * miss


def beam_passes(task: Task, effort: Effort, rng: np.ndarray) -> None:
    """Widths double, and the last round takes all that is left. What is too little for a pass stays unspent."""
    n_jobs, n_machines = task.problem.times.shape
    widest = _MOST_BYTES // (4 * n_jobs + 8 * (4 * n_machines + n_jobs // WORD + 7))
    affordable = effort.left() / _level_work(task, 0).sum()
    if task.solved or min(widest, affordable) < 2 * LANES:
        return
    if np.ptp(task.problem.ticks.times) > _MOST_SPREADS * task.spread:
        return
    if task.has_start:  # the narrowest passes would not beat it
        width, plain, exact = max(LANES, min(widest, affordable / 15)), _Style(0, 0.6, 0), _Style(8, 0, 0)
    else:
        width, plain, exact = LANES, _Style(0, 0.75, -0.2 * _gap(task)), _Style(8, 0.75, 0)
    # Iterated greedy after each pass, as a multiple of its work. On many jobs it hardly improves what the beam finds.
    polishing = max(0.05, ((95 if task.packed.objective == MAKESPAN else 55) - n_jobs) / 22)
    guidance, pace, styles = Guidance(task), 1e-9, [plain]
    while width >= LANES:
        for style in styles:
            started, best = time.perf_counter(), task.cost
            guide = guidance.guide(rng, style.aim + style.lead, style.bound_weight)
            order, work = run_pass(guidance, guide, int(width) // LANES * LANES, effort, pace)
            if order is None:
                return
            pace = (time.perf_counter() - started) / work
            style.learn((task.offer(order) - best) / task.spread, width)
            polish(task, order, effort.part(0.9, at_most=polishing * work), rng)
        is_near = task.packed.objective == MAKESPAN and _gap(task) < _BOTTLENECK_GAP
        styles = [exact, plain] if is_near and width >= 4 * exact.failed_at else [plain]
        per_node = (1 + polishing) * sum(_level_work(task, style.bound_weight).sum() for style in styles)
        affordable = effort.left(pace) / per_node - LANES
        if affordable < width / 2:
            return
        width = min(widest, affordable if affordable < 5 * width else 2 * width)


def _gap(task: Task) -> float:
    return (task.cost - task.bound) / task.spread


def run_pass(
    guidance: Guidance, guide: Guide, width: int, effort: Effort, pace: float
) -> tuple[np.ndarray | None, float]:
    """The best order of one pass, and its work. It narrows if it falls behind, and has no order if that fails too."""
    task, n_jobs, beam = guidance.task, len(guidance.jobs), new_beam(guide, width)
    work_before = np.append(0, np.cumsum(_level_work(task, guide.bound_weight)))
    level, spent, started = 0, 0.0, time.perf_counter()
    while level < n_jobs:
        if task.solved or not effort.left():
            return None, spent
        affordable = effort.left(pace) / (work_before[-1] - work_before[level]) - LANES
        nodes = int(min(width, max(LANES, 0.95 * affordable)))
        end = int(
            np.searchsorted(work_before, work_before[level] + SLICE / (nodes + LANES)).clip(level + 1, n_jobs)
        )
        extend(beam, guide, task.packed.objective, level, end, nodes)
        # A level's upkeep is about a block's.
        work = (nodes + LANES) * (work_before[end] - work_before[level])
        effort.spend(work)
        level, spent = end, spent + work
        if spent > 5 * SLICE:
            pace = (time.perf_counter() - started) / spent
    return guidance.jobs[best_order(beam)], spent


def _level_work(task: Task, bound_weight: float) -> np.ndarray:
    """For each level, of one node."""
    n_jobs, n_machines = task.problem.times.shape
    return (
        60
        + 3 * n_machines
        + np.arange(n_jobs, 0, -1) * (0.2 + (0.075 if bound_weight else 0.046) * n_machines)
    )
