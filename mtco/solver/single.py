"""How one problem's effort is spent. docs/solver.md lists the steps."""

import math
from dataclasses import replace

import numpy as np

from mtco_core.flowshop.kernels.packing import MAKESPAN

from .bounding import tighten
from .effort import Effort, iteration_work
from .local import Greedy, first_order, polish
from .passes import suits_a_beam
from .proof import ALWAYS_PROVEN, prove
from .race import passes_to_race, race
from .task import Task
from .windows import Windows

# Each share is of the effort that is left by then.
_REPAIR, _REPAIR_ITERATIONS, _REPAIR_HEAT = 0.05, 500, 0.2  # of a start, which should not wander off
_OPENING, _OPENING_ITERATIONS = 0.02, 50
_FIRST_PROOF, _FIRST_PROOF_ITERATIONS = 0.01, 100
_BOUNDS, _BOUNDS_FEW_JOBS = 0.04, 0.1
_MOST_PASSES = 0.95
_LOSING_PASSES = 0.7  # for the flowtime, where a wide beam often wins after narrow ones lost the race
_JOBS_FOR_PASSES = 200  # with fewer, windows take over from passes in proportion
_WINDOWS_ITERATIONS = 2000  # on less effort than this, they do so less
_ROUNDS = (1 / 8, 1 / 3, 1 / 2)  # of improving, each followed by a try at a proof
_COOL_END = 0.4  # of the last round, or of the work of settling if that is less
_HEATS = (4, 2.5, 1.6, 1, 0.6)  # of the walk in each round, and at the cool end
_PROBE, _PROBE_NEARLY_PROVEN, _PROBE_FEW_JOBS = 0.01, 0.15, 0.3
_FEW_JOBS = 24  # up to here the best order comes early, and only its proof needs time
_FEW_MACHINES, _SMALL_GAP = 12, 0.5  # spreads; such a makespan is nearly proven


def search(task: Task, effort: Effort, rng: np.ndarray) -> None:
    """Every step returns at once if the task is solved."""
    if task.solved:
        return
    n_jobs, iteration = task.problem.n_jobs, iteration_work(*task.problem.times.shape)
    first = first_order(task, effort)
    task.offer(first)
    if n_jobs <= ALWAYS_PROVEN:
        prove(task, replace(effort, work=math.inf))
    if task.has_start:
        polish(task, task.best[1], effort.part(_REPAIR, _REPAIR_ITERATIONS * iteration), rng, _REPAIR_HEAT)
    # Easy problems end here, and the others gain a first aim for the beam.
    greedy = Greedy(task, first, rng)
    greedy.run(effort.part(_OPENING, _OPENING_ITERATIONS * iteration))
    prove(task, effort.part(_FIRST_PROOF, _FIRST_PROOF_ITERATIONS * iteration))
    if task.solved or not effort.left():
        return
    settling = n_jobs**3 * iteration  # the work after which new best orders are rare
    tighten(task, effort.part(_BOUNDS_FEW_JOBS if n_jobs <= _FEW_JOBS else _BOUNDS, settling))
    windows, lead = None, 0.0
    if suits_a_beam(task):
        passes = passes_to_race(task, greedy, effort, rng)
        lead = race(passes, greedy, effort)
        for_passes = _for_passes(task, effort, lead, settling)
        if passes.task is not task:
            passes = passes.with_start(task, for_passes)
        passes.run(for_passes)
        if task.packed.objective == MAKESPAN:
            windows = Windows(passes, greedy, lead, min(effort.left(), 8 * settling), rng)

    # Where the beam lost, the walk matters most. It gains from cooling, given an iteration a job to settle.
    cools, heats = lead < 0 and effort.left() > n_jobs * iteration, iter(_HEATS)

    def improve(part: Effort) -> None:
        if cools:
            greedy.restart(next(heats))
        if windows:
            windows.run(part)
        greedy.catch_up()
        greedy.run(part)

    for number, share in enumerate(_ROUNDS, 1):
        improve(effort.part(share, number * settling / 2))
        prove(task, effort, _probe(task))
    if cools:
        improve(effort.part(1 - _COOL_END * settling / max(effort.left(), settling)))
    improve(effort)


def _for_passes(task: Task, effort: Effort, lead: float, settling: float) -> Effort:
    n_jobs, n_machines = task.problem.times.shape
    if task.packed.objective != MAKESPAN:
        share = _MOST_PASSES if lead >= 0 else _LOSING_PASSES
        return effort.part(share, settling if n_jobs <= _FEW_JOBS else math.inf)
    if lead < 0:
        return effort.part(1, at_most=0)
    ample = min(effort.left() / (_WINDOWS_ITERATIONS * iteration_work(n_jobs, n_machines)), 1)
    for_windows = ample * max(1 - n_jobs / _JOBS_FOR_PASSES, 0)
    return effort.part(_MOST_PASSES * (1 - for_windows), settling / 10)


def _probe(task: Task) -> float:
    """The share that a try at a proof gets even if its end is not in sight."""
    if task.problem.n_jobs <= _FEW_JOBS:
        return _PROBE_FEW_JOBS
    is_near = task.packed.objective == MAKESPAN and task.cost - task.bound <= _SMALL_GAP * task.spread
    return _PROBE_NEARLY_PROVEN if is_near and task.problem.n_machines <= _FEW_MACHINES else _PROBE
