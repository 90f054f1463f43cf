"""Whether a problem suits the beam or iterated greedy: both get the same work, and the better order leads."""

import math

import numpy as np

from mtco_core.kernels.lanes import LANES
from mtco_core.kernels.packing import FLOWTIME

from .effort import Effort, iteration_work
from .guidance import Guidance
from .local import Greedy
from .passes import Passes
from .task import Task

_SHARE = 0.06  # of the effort, for each of the two until the first verdict
_ITERATIONS = 1  # at most, for each pair of jobs
# Leads are in spreads, or for the flowtime in spreads a job.
_DECISIVE_LEAD = 0.5  # of the beam, which needs no verdict
_HOPES = (-1.0, -0.4, 0.0)  # the beam gains more from more work, so with this lead it gets another verdict


def race(passes: Passes, greedy: Greedy, effort: Effort, rng: np.ndarray) -> float:
    """The beam's lead, which is below 0 if it lost. Neither takes the other's orders, and both can go on afterwards."""
    task = passes.task
    n_jobs, n_machines = task.problem.times.shape
    unit = task.spread * n_jobs if task.packed.objective == FLOWTIME else task.spread
    if task.has_start:  # narrow passes that aim at a good start would fail, so the race is run without it
        if passes.affordable(effort.part(2 * _SHARE)) < LANES:
            return 0  # there is no effort to spare for that
        cold = Task(task.problem, task.objective)
        cold.offer(greedy.walk.best)
        passes = Passes(Guidance(cold), rng)
    allowed = min(_SHARE * effort.left(), _ITERATIONS * n_jobs**2 * iteration_work(n_jobs, n_machines))
    lead, walked, hopes = -math.inf, 0.0, iter(_HOPES)
    while lead <= _DECISIVE_LEAD and passes.run_round(effort):
        greedy.run(effort.part(1, min(passes.work, allowed) - walked))
        lead, walked = (greedy.cost - passes.best) / unit, min(passes.work, allowed)
        if 2 * passes.work > allowed:  # the next round would pass it
            if not next(hopes) <= lead < 0:
                break
            allowed *= 2
    task.offer(passes.task.best[1])
    return lead
