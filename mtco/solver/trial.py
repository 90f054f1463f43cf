"""Parts of the solver on their own, for the fitting and the benchmarks. No promise to users covers them."""

import math
import time
from threading import Event

import numpy as np

from mtco_core.flowshop.kernels.costs import cost_of
from mtco_core.flowshop.objectives import to_value
from mtco_core.flowshop.problem import Problem
from mtco_core.kernels.randomness import generator, permutation

from ..kernels.constants import Constants
from .effort import Effort, iteration_work
from .guidance import Guidance, Window, window_at
from .local import first_order, polish
from .passes import Passes, run_pass, suits_a_beam
from .single import search
from .task import Task

__all__ = ["PARTS", "Trial", "alone", "iterations_in"]

PARTS = ("beam", "iterated greedy")

_WIDTH = 64
_WINDOWS = (28, 45, 70)  # their jobs
_SHORT_SOLVE = 400  # iterations, which is the work of about five such passes
_AIMS = (-0.3, 0.1, 0.5)  # spreads above the short solve: the solver's aims vary too


def iterations_in(problem: Problem, seconds: float) -> int:
    """The `iterations` that stand for so many `seconds` of one idle core with AVX-512, on `problem`."""
    return round(seconds * 1e9 / iteration_work(*problem.times.shape))


def alone(
    part: str, problem: Problem, objective: str, seconds: float = math.inf, iterations: float = math.inf
) -> int | float:
    """The value that one part of the solver reaches with the whole budget.

    Parameters
    ----------
    part
        One of `PARTS`. The beam is its passes, each with its short polish.
    problem, objective, seconds, iterations
        As for `solve`. Give one of the limits. Compilation counts towards `seconds`, so call `solve` first.
    """
    effort = Effort(iterations * iteration_work(*problem.times.shape), time.perf_counter() + seconds, Event())
    task, rng = Task(problem, objective), generator("alone")
    task.offer(first_order(task, effort))
    if part != "beam":
        polish(task, task.best[1], effort, rng)
    elif suits_a_beam(task):
        Passes(Guidance(task), rng).run(effort)
    return to_value(problem, objective, task.cost)


class Trial:
    """Judges constants by narrow passes on one problem.

    Parameters
    ----------
    problem
        What is solved.
    group
        Which constants are judged: "makespan", "window" or "flowtime".
    """

    def __init__(self, problem: Problem, group: str) -> None:
        self._task = task = Task(problem, "makespan" if group == "window" else group)
        work, rng = _SHORT_SOLVE * iteration_work(*problem.times.shape), generator("trial", problem.name)
        search(task, Effort(work, math.inf, Event()), rng)
        self._windows = [Window(task.best[1], 0, problem.n_jobs)]
        if group == "window":
            places = permutation(rng, 100)[: len(_WINDOWS)] / 100
            counts = np.minimum(_WINDOWS, problem.n_jobs - 5).tolist()
            self._windows = [window_at(task.best[1], *where) for where in zip(counts, places, strict=True)]

    @property
    def is_easy(self) -> bool:
        """Whether the short solve proved its order optimal."""
        return self._task.solved

    def error(self, constants: Constants) -> float:
        """The mean percentage by which the passes with these constants end above the short solve."""
        task, guidance, costs = self._task, Guidance(self._task, constants), []
        for window in self._windows:
            guide = guidance.guide(
                generator("trial"), _AIMS[task.cost % len(_AIMS)], window=window, loyalty=0
            )
            jobs, _ = run_pass(task, guide, _WIDTH, Effort(math.inf, math.inf, Event()), 1e-9)
            assert jobs is not None  # the effort has no end
            costs.append(cost_of(*task.packed, window.filled(jobs)))
        return 100 * (sum(costs) / len(costs) / task.cost - 1)
