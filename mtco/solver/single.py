"""How one problem's effort is spent."""

import math
from dataclasses import replace

import numpy as np

from mtco_core.kernels.packing import TARDY_JOBS

from .effort import Effort, iteration_work
from .local import first_order, polish
from .passes import beam_passes
from .proof import ALWAYS_PROVEN, prove
from .task import Task


def search(task: Task, effort: Effort, rng: np.ndarray) -> None:
    """Every step returns at once if the task is solved, and each share is of what is left by then."""
    n_jobs, objective = task.problem.n_jobs, task.packed.objective
    iteration, is_provable = iteration_work(*task.problem.times.shape), n_jobs <= 20
    if not task.solved:
        task.offer(first_order(task, effort))
    if n_jobs <= ALWAYS_PROVEN:
        prove(task, replace(effort, work=math.inf))
    if task.has_start:
        polish(task, task.best[1], effort.part(0.05), rng, heat=0.2)  # a repair, which should not wander off
    # Easy problems end here, and the others gain a first aim for the beam.
    polish(task, task.best[1], effort.part(0.02, at_most=50 * iteration), rng)
    prove(task, effort.part(0.01, at_most=100 * iteration))
    if objective != TARDY_JOBS:
        beam_passes(task, effort.part(0.2 if is_provable else 0.95), rng)
    polish(task, task.best[1], effort.part(0.3), rng)
    prove(task, effort.part(0.7 if is_provable else 0.03))
    polish(task, task.best[1], effort, rng)
