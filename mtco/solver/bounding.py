"""Lower bounds that cost too much to be worked out for every problem.

The makespan gets Johnson's rule on pairs of machines, and then `refute`, which closes most of the gap on few
jobs. The flowtime gets the positional bound. Tardy jobs keep the bound of each machine alone.
"""

import itertools
import math
from collections.abc import Iterator
from fractions import Fraction

import numpy as np

from mtco_core.flowshop.kernels.packing import FLOWTIME, MAKESPAN

from ..bounds import two_machine_bound
from ..kernels.paths import lengthen, visits
from .effort import Effort
from .proof import refute
from .task import Task

_FEWEST_ROUNDS, _MOST_ROUNDS = 5, 200  # of the positional bound
_MOST_ASSIGNED = 600  # jobs, since Ctrl-C waits for an assignment
_STEP = 2.5
_MEMORY = 0.75  # the share of the earlier assignments in the times that the paths follow
_GRID = 2**12  # visits are rounded down to whole multiples of one over this
_EXACT = 2**53  # floats hold every whole number up to here


def tighten(task: Task, effort: Effort) -> None:
    """Raise the task's bound as far as `effort` allows."""
    if task.packed.objective == MAKESPAN:
        _pair_machines(task, effort.part(0.5))
        refute(task, effort)
    elif task.packed.objective == FLOWTIME:
        _assign_positions(task, effort)


def _pair_machines(task: Task, effort: Effort) -> None:
    """Each machine with all others, the busiest first."""
    times = task.problem.ticks.times
    waiting, work = np.argsort(-times.sum(axis=0), kind="stable").tolist(), 5e4 + 80 * times.size
    while len(waiting) > 1 and not task.solved and effort.left() > work:
        machine = waiting.pop(0)
        task.raise_bound(two_machine_bound(times, np.sort([(machine, other) for other in waiting])))
        effort.spend(work)


def _assign_positions(task: Task, effort: Effort) -> None:
    n_jobs, n_machines = task.problem.times.shape
    work = 3e4 + n_jobs * (n_jobs * (0.7 * n_jobs + 0.4 * n_machines) + 15 * n_machines)
    if task.solved or n_jobs > _MOST_ASSIGNED or effort.left() < _FEWEST_ROUNDS * work:
        return
    for bound in itertools.islice(positional_bounds(task.problem.ticks.times, task.spread), _MOST_ROUNDS):
        task.raise_bound(bound)
        effort.spend(work)
        if task.solved or effort.left() < work:
            return


def positional_bounds(ticks: np.ndarray, spread: float) -> Iterator[int]:
    """Bounds on the flowtime without end, which approach that of the linear program over positions.

    The mean length of random paths is linear in which job has which position, so its least value is an
    assignment. The paths then shift towards where the assignments so far are long, and so on.
    """
    from scipy.optimize import linear_sum_assignment  # slow to import

    n_jobs, n_machines = ticks.shape
    # Whole numbers whose sums stay exact give a true bound, and the same one on any processor.
    unit = int(ticks.max()) * _GRID * n_jobs * (n_jobs + n_machines) // _EXACT + 1
    times = np.ascontiguousarray(ticks // unit, float)
    positions, machines = np.indices(ticks.shape)
    upward, assigned = positions / np.maximum(positions + machines, 1), None
    for rounds in itertools.count(1):
        # The last factor takes off more than rounding can have added to the visits.
        weights = np.floor(visits(upward) * _GRID * (1 - 1e-9))
        costs = np.einsum("ik,jk->ij", weights, times)  # `@` may start threads of its own
        rows, order = linear_sum_assignment(costs - costs[n_jobs // 2])  # centred, it is solved sooner
        assigned = times[order] if assigned is None else _MEMORY * assigned + (1 - _MEMORY) * times[order]
        lengthen(upward, assigned, _STEP * unit / (n_jobs * spread * math.sqrt(math.sqrt(rounds))))
        yield math.ceil(Fraction(int(costs[rows, order].sum()) * unit, _GRID))
