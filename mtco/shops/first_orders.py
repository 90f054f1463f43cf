"""Orders to begin with: a planner's rules, each followed strictly and loosely."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ..solver.effort import SLICE, Effort
from .kernels.dispatch import LOOK_AHEAD, dispatch
from .kernels.timing import timetable
from .problem import locked_first
from .task import Task

# What it costs to overtake a job, as a share of the spread of the times on every machine.
_PRICES = (0.03, 0.003, 0.3)
_FREE_WORK = 5e7  # so much is done even if no work is allowed, but not past the deadline


def offer_likeliest_order(task: Task) -> None:
    """So that even a search that gets no time at all has a sensible answer."""
    task.offer(_sorted_by(task, next(_rules(task))))


def offer_first_orders(task: Task, effort: Effort) -> None:
    effort = replace(effort, work=max(effort.work, _FREE_WORK))
    lists = []
    for key in _rules(task):
        lists.append(task.offer(_sorted_by(task, key)))
        if not effort.left():
            return
    for price in _PRICES:
        for found in sorted(lists, key=lambda found: found.score):
            if effort.left() and not task.is_settled():
                task.offer(_loosely(task, found.order, price, effort))


def _sorted_by(task: Task, key: np.ndarray) -> np.ndarray:
    return np.array(locked_first(task.shop, np.argsort(key, kind="stable")))


def _rules(task: Task) -> Iterator[np.ndarray]:
    """Keys to sort the jobs by, the likeliest first."""
    timed = task.ticks.timed
    release, lengths = timed.release.astype(float), timed.times.sum(axis=1, dtype=float)
    due, weights, _ = task.prices
    if task.objective == "makespan":
        yield release
        slopes = (timed.times * np.linspace(1, -1, task.problem.n_machines)).sum(axis=1)  # Palmer (1965)
        yield release + slopes
    else:
        # When each job would start, if those with the most weight for their length went first.
        by_worth = np.argsort(-weights / (lengths + 1), kind="stable")
        turns = np.empty(len(lengths))
        turns[by_worth] = np.cumsum(lengths[by_worth]) / task.problem.n_machines
        if task.objective != "flowtime":
            yield np.maximum(release, due - lengths)
            yield np.maximum(release, np.maximum(turns, due - lengths))
        yield np.maximum(release, turns)
        yield release + lengths
    if task.shop.families is not None:
        yield timed.families


def _loosely(task: Task, order: np.ndarray, price: float, effort: Effort) -> np.ndarray:
    timed, order = task.ticks.timed, order.copy()
    front, n_machines = timetable(timed, order[: task.n_locked]), task.problem.n_machines
    free = np.maximum(front.free, timed.ready).clip(min=timed.now)
    each = 2.0 * LOOK_AHEAD * (n_machines + 4)
    at_a_time = int(SLICE / each) + 1
    for first in range(task.n_locked, len(order), at_a_time):
        end = min(first + at_a_time, len(order))
        dispatch(timed, order, first, end, free, front.last, price * task.spread * n_machines)
        effort.spend((end - first) * each)
        if not replace(effort, work=np.inf).left():
            break
    return order
