"""Lower bounds for a shop, as costs that no order with the locked jobs in front can beat."""

from typing import NamedTuple

import numpy as np

from mtco_core.flowshop.objectives import to_value as plain_value
from mtco_core.flowshop.problem import ProblemLike

from ..bounds import lower_bound as plain_bound
from .evaluation import costs_of, to_value
from .kernels.timing import Timed, timetable
from .problem import Problem, as_shop, locked_first
from .ticks import ShopTicks, ticks_of


class _Queue(NamedTuple):
    """The jobs that are not locked and that visit one machine."""

    jobs: np.ndarray
    earliest: np.ndarray  # when each can start there
    times: np.ndarray
    tails: np.ndarray  # the work that each has left afterwards


def lower_bound(problem: ProblemLike, objective: str) -> int | float:
    """In the problem's own unit."""
    shop = as_shop(problem)
    if not shop.extras and objective != "tardiness":
        return plain_value(shop, objective, plain_bound(shop.ticks, objective))
    return to_value(ticks_of(shop), objective, least_cost(shop, objective))


def least_cost(shop: Problem, objective: str) -> int:
    """Each job as if it came next, and each machine as if it were the only one with a queue."""
    if ("least cost", objective) not in shop.memo:
        ticks = ticks_of(shop)
        ends, queues = _each_job_next(shop, ticks.timed)
        alone = int(costs_of(ticks, objective, ends[None])[0])
        if objective == "makespan":
            by_machine = [_makespan(ticks.timed, machine, queue) for machine, queue in queues.items()]
        else:
            by_machine = [_sum(ticks, objective, ends, queue) for queue in queues.values()]
        shop.memo["least cost", objective] = max([alone, *by_machine])
    return shop.memo["least cost", objective]


def _each_job_next(shop: Problem, timed: Timed) -> tuple[np.ndarray, dict[int, _Queue]]:
    """The earliest completion of every job, and each machine's queue."""
    n_locked = 0 if shop.locked is None else len(shop.locked)
    locked, jobs = np.split(np.array(locked_first(shop)), [n_locked])
    front, ends = timetable(timed, locked), timed.release.copy()
    ends[locked] = front.completions
    tails, queues = timed.times.sum(axis=1), {}
    for machine, free in enumerate(np.maximum(front.free, timed.ready).clip(min=timed.now)):
        visitors = jobs[timed.visits[jobs, machine]]
        earliest, times = np.maximum(ends[visitors], free), timed.times[visitors, machine]
        ends[visitors] = earliest + times
        tails[visitors] -= times
        if len(visitors):
            queues[machine] = _Queue(visitors, earliest, times, tails[visitors])
    return ends, queues


def _makespan(timed: Timed, machine: int, queue: _Queue) -> int:
    """All the work with the fewest changeovers, or the work that cannot start before some job can."""
    latest_first = np.argsort(-queue.earliest, kind="stable")
    work, tails = np.cumsum(queue.times[latest_first]), np.minimum.accumulate(queue.tails[latest_first])
    ends = queue.earliest[latest_first] + work + tails
    setups = timed.setups[min(machine, len(timed.setups) - 1)]
    return max(int(ends.max()), int(ends[-1]) + _least_setups(setups, timed.families[queue.jobs]))


def _least_setups(setups: np.ndarray, families: np.ndarray) -> int:
    """Every family but the first is entered from another. Its further jobs come from anywhere."""
    present, counts = np.unique(families, return_counts=True)
    among = setups[np.ix_(present, present)]
    from_anywhere = among.min(axis=0)
    np.fill_diagonal(among, among.max())
    from_another = among.min(axis=0)
    return int(from_another.sum() - from_another.max() + (counts - 1) @ from_anywhere)


def _sum(ticks: ShopTicks, objective: str, ends: np.ndarray, queue: _Queue) -> int:
    """The k-th job leaves the machine no sooner than the k shortest would. Other jobs cost as if alone."""
    leaving = queue.earliest.min() + np.cumsum(np.sort(queue.times))
    others = ends.copy()
    if objective == "flowtime":
        others[queue.jobs] = queue.tails
        return sum(others.tolist()) + sum(leaving.tolist())
    if objective == "tardy_jobs":
        others[queue.jobs] = -1
        deadlines = np.sort(ticks.last_on_time[queue.jobs] - queue.tails)
        on_time, earliest = 0, leaving.tolist()
        for deadline in deadlines.tolist():
            on_time += earliest[on_time] <= deadline
        return int((others > ticks.last_on_time).sum()) + len(deadlines) - on_time
    (due, weights), per_tick = ticks.due_and_weight, ticks.due.denominator
    late = np.maximum(ends.astype(due.dtype) * per_tick - due, 0)
    deadlines = np.sort(due[queue.jobs] - queue.tails.astype(due.dtype) * per_tick)
    in_queue = np.maximum(leaving.astype(due.dtype) * per_tick - deadlines, 0).sum()
    # The least weight is paid for all lateness in the queue, and the rest of each weight for the job's own.
    return int(late @ weights) + int(weights[queue.jobs].min()) * int(in_queue - late[queue.jobs].sum())
