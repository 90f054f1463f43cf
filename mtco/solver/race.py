"""Whether a problem suits the beam or iterated greedy: both get the same work, and the better order leads.

The beam is far ahead when the times are independent of each other, and far behind on the makespan when some
jobs are long on every machine.
"""

import math

import numpy as np

from mtco_core.flowshop.kernels.packing import FLOWTIME
from mtco_core.jit.lanes import LANES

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


def passes_to_race(task: Task, greedy: Greedy, effort: Effort, rng: np.ndarray) -> Passes:
    """Narrow passes that aim at a good start would fail, so these know none if `effort` affords a race."""
    passes = Passes(Guidance(task), rng)
    if not task.has_start or passes.affordable(effort.part(2 * _SHARE)) < LANES:
        return passes
    cold = Task(task.problem, task.objective)
    cold.offer(greedy.walk.best)
    return Passes(Guidance(cold), rng)


def race(passes: Passes, greedy: Greedy, effort: Effort) -> float:
    """The beam's lead, which is below 0 if it lost. Neither takes the other's orders, and both can go on afterwards."""
    task = passes.task
    if task.has_start:  # there is no effort to spare for a race
        return 0
    n_jobs, n_machines = task.problem.times.shape
    unit = task.spread * n_jobs if task.packed.objective == FLOWTIME else task.spread
    allowed = min(_SHARE * effort.left(), _ITERATIONS * n_jobs**2 * iteration_work(n_jobs, n_machines))
    lead, walked, hopes = -math.inf, 0.0, iter(_HOPES)
    while lead <= _DECISIVE_LEAD and passes.run_round(effort):
        greedy.run(effort.part(1, min(passes.work, allowed) - walked))
        lead, walked = (greedy.cost - passes.best) / unit, min(passes.work, allowed)
        if 2 * passes.work > allowed:  # the next round would pass it
            if not next(hopes) <= lead < 0:
                break
            allowed *= 2
    return lead
