"""The problems of an experiment, made afresh from what stands for each: Taillard's name, or a file's hash."""

import json
from functools import lru_cache

import numpy as np

from mtco_core import Problem, related, taillard
from mtco_core.benchmark import records
from mtco_core.kernels.randomness import uniform

from ..paths import problem_path


def problem_of(source: str, p_r: float | None, seed: int, due_date_span: float | None = None) -> Problem:
    """The problem itself (Problem 1), or with `p_r` its altered copy (Problem 2)."""
    first = _first(source, seed, due_date_span)
    return first if p_r is None else related(first, p_r, seed)


def with_due_dates(problem: Problem, seed: int, span: float | None) -> Problem:
    """Unless it has its own: each job is due between its length and `span` times the makespan's bound."""
    if span is None or problem.due_dates is not None:
        return problem
    lengths = problem.times.sum(axis=1)
    latest = span * problem.ticks.to_time(_taillards_bound(problem.ticks.times))
    shares = uniform(lengths.shape, "due dates", problem.name, seed)
    due_dates = lengths + shares * (latest - lengths).clip(0)
    return Problem(
        problem.times, np.floor(due_dates) if problem.ticks.whole else due_dates, name=problem.name
    )


def _taillards_bound(times: np.ndarray) -> int:
    """It is part of these instances' definition, so it must not follow the solver's bounds as they improve."""
    through = times.cumsum(axis=1)
    ends = (through - times).min(axis=0) + (through[:, -1:] - through).min(axis=0)
    outer = times[:, [0, -1]].min(axis=1)
    return int(max((times.sum(axis=0) + ends).max(), (through[:, -1] - outer).max() + outer.sum()))


@lru_cache(16)
def _first(source: str, seed: int, due_date_span: float | None) -> Problem:
    if source in records():
        return with_due_dates(taillard(source), seed, due_date_span)
    # Its name decides what is drawn for it, so that is the hash too: a file may be renamed.
    problem = Problem(**json.loads(problem_path(source).read_bytes()), name=source)
    return with_due_dates(problem, seed, due_date_span)
