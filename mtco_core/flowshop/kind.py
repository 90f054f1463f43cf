"""The flowshop as a `Kind`: beside its values and moves, its starts, features and relatives."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np

from ..checks import check_choice
from ..kind import RELATIONS, Kind
from ..plugins import PlugIn
from .heuristics import cds, neh, neh_kk1, neh_kk2, raer
from .kernels.packing import check_plain
from .objectives import OBJECTIVES
from .problem import LONGEST_GENERATED, Problem
from .scoring import FunctionScorer, Scorer


class Flowshop(Scorer):
    @property
    def evaluations_a_start(self) -> int:
        return max(self.size * (self.size + 1) // 2, self.problem.n_machines - 1)

    def starts(self, stream: np.ndarray) -> Iterator[list[int]]:
        for heuristic in (neh, cds, neh_kk1, neh_kk2):
            yield heuristic(self.problem, self.objective)
        while True:
            yield raer(self.problem, self.objective, stream)

    @property
    def features(self) -> np.ndarray:  # type: ignore[override]
        """The matrix P of §3, or [P, d] of §4.3 if the problem has due dates."""
        ticks = self.problem.ticks
        return ticks.times if self.problem.due_dates is None else np.column_stack((ticks.times, ticks.due))

    @property
    def item_names(self) -> tuple[str, ...] | None:  # type: ignore[override]
        return self.problem.job_names

    def checked_features(self) -> np.ndarray:
        return self.features

    def padded(self, other: Kind) -> Problem:
        """Eqs. 23 and 24: further jobs and machines take no time. Due dates stay only where they matter."""
        problem, due_dates = self.problem, None
        more_jobs, more_machines = np.maximum(np.subtract(other.problem.times.shape, problem.times.shape), 0)
        if not (more_jobs or more_machines) and problem.due_dates is None:
            return problem
        if self.objective == other.objective == "tardy_jobs":
            due_dates = np.pad(problem.due_dates, (0, more_jobs))
        return Problem(np.pad(problem.times, ((0, more_jobs), (0, more_machines))), due_dates, name=self.name)

    def relabelled(self, items: np.ndarray) -> Problem:
        due_dates = None if self.problem.due_dates is None else self.problem.due_dates[items]
        return Problem(self.problem.times[items], due_dates, name=self.name)

    def altered(self, relation: str, amount: float, rng: np.random.Generator, name: str) -> Any:
        check_choice("relation", relation, RELATIONS)
        times = self.problem.times
        if relation in ("replace", "resize"):
            return self._with_other_jobs(relation, amount, rng, name)
        chance, draw = rng.random((2, *times.shape))
        if relation == "redraw":
            return replace(self.problem, times=np.where(chance < amount, self._drawn(draw), times), name=name)
        noisy = times * (1 + amount * (2 * draw - 1))
        return replace(self.problem, times=np.rint(noisy) if self.problem.ticks.whole else noisy, name=name)

    def _with_other_jobs(self, relation: str, amount: float, rng: np.random.Generator, name: str) -> Problem:
        """A job that stays keeps its number, so jobs come and go at the end."""
        check_plain(problem := self.problem)
        count = int(amount * self.size + rng.random())  # so that a small share of few jobs is not always none
        if relation == "replace":
            size, new = self.size, rng.random(self.size).argsort(kind="stable")[:count]
        else:
            size = max(1, self.size + (count if rng.random() < 0.5 else -count))
            new = np.arange(self.size, size)
        models = np.arange(size)
        models[new] = self.size * rng.random(len(new))  # each new job is due when some old one is
        times, names = problem.times[models], problem.job_names and [problem.job_names[job] for job in models]
        times[new] = self._drawn(rng.random(times[new].shape))
        for job in new if names else ():
            names[job] = f"{name} {job + 1}"
        due_dates = None if problem.due_dates is None else problem.due_dates[models]
        return Problem(times, due_dates, names, problem.machine_names, name)

    def _drawn(self, shares: np.ndarray) -> np.ndarray:
        """New times, as a generated problem's were drawn. Any other's come from its own, to keep their scale."""
        if self.problem.is_generated:
            return 1 + (LONGEST_GENERATED * shares).astype(np.int64)
        return self.problem.times.ravel()[(self.problem.times.size * shares).astype(np.int64)]


class _FunctionFlowshop(Flowshop, FunctionScorer):
    pass


def flowshop_of(problem: Problem, objective: PlugIn) -> Flowshop:
    objective = getattr(problem, "objective", objective)  # a problem may bring its own
    if not (isinstance(objective, str) and objective in OBJECTIVES):
        return _FunctionFlowshop(problem, objective)
    if ("kind", objective) not in problem.memo:
        problem.memo["kind", objective] = Flowshop(problem, objective)
    return problem.memo["kind", objective]
