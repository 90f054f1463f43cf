"""A count of evaluations, by which algorithms are compared (§9.5, Table 3)."""

from __future__ import annotations

import threading
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field

import numpy as np

from .flowshop.problem import Problem, ProblemLike, as_problem
from .plugins import PlugIn, find_objective

__all__ = ["count_evaluations", "evaluations_made", "is_tracing", "spend", "traced"]

Point = tuple[int, int | float]  # a number of evaluations, and a value


@dataclass
class _Trace:
    problem: Problem
    objective: PlugIn
    spent: int = 0
    points: list[Point] = field(default_factory=list)


class _Counter(threading.local):
    evaluations = 0
    traces: tuple[list[_Trace], ...] = ()  # a list for each open `traced`


_COUNTER = _Counter()


def evaluations_made() -> int:
    """How many orders this thread has evaluated so far.

    `evaluate` counts one for each order, and `insert` and the heuristics one for each
    position that they try.

    Returns
    -------
    int
        The total. The difference between two calls is the cost of what ran in between.

    Examples
    --------
    >>> from mtco_core import evaluate
    >>> before = evaluations_made()
    >>> values = evaluate([[3, 1], [1, 3]], [[0, 1], [1, 0]])
    >>> evaluations_made() - before
    2
    """
    return _COUNTER.evaluations


def count_evaluations(count: int) -> None:
    """Add `count` evaluations that code of your own made without `evaluate`."""
    _COUNTER.evaluations += count


@contextmanager
def traced(problems: Iterable[ProblemLike], objective: PlugIn) -> Iterator[list[list[Point]]]:
    """Watch how the best value of each problem falls, in this thread.

    Parameters
    ----------
    problems
        Each is recognised by identity, or by that of its `times`. Any other problem
        counts for all of these that have the same times.
    objective
        Work on another objective adds to the evaluations, but gives no points.

    Yields
    ------
    list of list of tuple
        For each problem, a list that grows at each new best complete order, by the
        evaluations spent on that problem through the core so far, and the value.

    Examples
    --------
    >>> from mtco_core import evaluate
    >>> times = [[3, 1], [1, 3]]
    >>> with traced([times], "makespan") as traces:
    ...     values = evaluate(times, [[0, 1], [0, 1], [1, 0]])
    >>> traces
    [[(1, 7), (3, 5)]]
    """
    objective = find_objective(objective)
    traces = [_Trace(as_problem(problem), objective) for problem in problems]
    outer = _COUNTER.traces
    _COUNTER.traces = (*outer, traces)
    try:
        yield [trace.points for trace in traces]
    finally:
        _COUNTER.traces = outer


def is_tracing() -> bool:
    """Whether `spend` has any use for what was found."""
    return bool(_COUNTER.traces)


def spend(problem: Problem, objective: PlugIn, count: int, found: Iterable[Point] = ()) -> None:
    """Count evaluations of `problem`. Each of `found` came after so many of them."""
    _COUNTER.evaluations += count
    if not _COUNTER.traces:
        return
    found, objective = list(found), find_objective(objective)
    for traces in _COUNTER.traces:
        for trace in _traces_of(problem, traces):
            if trace.objective == objective:
                _extend(trace, found)
            trace.spent += count


def _extend(trace: _Trace, found: list[Point]) -> None:
    best = trace.points[-1][1] if trace.points else np.inf
    for evaluations, value in found:
        if value < best:
            trace.points.append((trace.spent + evaluations, value))
            best = value


def _traces_of(problem: Problem, traces: list[_Trace]) -> list[_Trace]:
    given = problem.memo.get("made_from")
    return (
        [trace for trace in traces if trace.problem is problem]
        or [trace for trace in traces if trace.problem.times is given]
        or [trace for trace in traces if _is_copy(problem, trace)]
    )


def _is_copy(problem: Problem, trace: _Trace) -> bool:
    if trace.objective == "tardy_jobs" and problem.due_dates is not None:
        due_dates = trace.problem.due_dates
        if due_dates is None or not np.array_equal(problem.due_dates, due_dates):
            return False
    return np.array_equal(problem.times, trace.problem.times)
