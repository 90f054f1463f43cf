"""The problems of an experiment, made afresh from their names. An instance is a pair of them."""

from functools import lru_cache

import numpy as np

from mtco.bounds import lower_bound
from mtco_core.benchmark import taillard
from mtco_core.kernels.randomness import uniform
from mtco_core.problem import Problem
from mtco_core.replacement import related


def problem_of(name: str, p_r: float | None, seed: int, due_date_span: float | None = None) -> Problem:
    """Taillard's problem (Problem 1), or with `p_r` its altered copy (Problem 2)."""
    first = _first(name, seed, due_date_span)
    return first if p_r is None else related(first, p_r, seed)


def with_due_dates(problem: Problem, seed: int, span: float | None) -> Problem:
    """Each job is due at a random time between its own length and `span` times the makespan's bound."""
    if span is None:
        return problem
    lengths = problem.times.sum(axis=1)
    latest = span * problem.ticks.to_time(lower_bound(problem.ticks, "makespan"))
    shares = uniform(lengths.shape, "due dates", problem.name, seed)
    return Problem(problem.times, np.floor(lengths + shares * (latest - lengths).clip(0)), name=problem.name)


@lru_cache(16)
def _first(name: str, seed: int, due_date_span: float | None) -> Problem:
    return with_due_dates(taillard(name), seed, due_date_span)
