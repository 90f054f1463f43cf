"""Lower bounds, in ticks or in jobs, that no order can beat."""

import heapq

import numpy as np

from mtco_core.flowshop.ticks import Ticks


def lower_bound(ticks: Ticks, objective: str) -> int:
    times = ticks.times
    after = np.cumsum(times[:, ::-1], axis=1)[:, ::-1] - times
    before = np.cumsum(times, axis=1) - times
    if objective == "makespan":
        return _makespan_bound(times, before, after)
    if objective == "flowtime":
        return _flowtime_bound(times, before, after)
    return _tardy_bound(times, before, after, ticks.due)


def _makespan_bound(times: np.ndarray, before: np.ndarray, after: np.ndarray) -> int:
    """Taillard's (1993) machine bound, and a job's own time plus the others' at either end."""
    by_machine = before.min(axis=0) + times.sum(axis=0) + after.min(axis=0)
    at_an_end = np.minimum(times[:, 0], times[:, -1])
    by_job = times.sum(axis=1) + (at_an_end.sum() - at_an_end)
    return int(max(by_machine.max(), by_job.max()))


def johnson(times: np.ndarray, pairs: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """For each pair of machines, earlier one first: the jobs by Johnson's rule, and each job's time between them.

    No order takes a pair less time, if the machines between only delay the jobs (Mitten 1959).
    """
    (early, late), by_machine = pairs.T, times.T
    before = np.cumsum(by_machine, axis=0) - by_machine
    first, second = by_machine[early], by_machine[late]
    lags = before[late] - before[early] - first
    shrinks = first >= second
    return np.lexsort((np.where(shrinks, -(second + lags), first + lags), shrinks)), lags


def two_machine_bound(times: np.ndarray, pairs: np.ndarray) -> int:
    """On the makespan, from these pairs of machines (Lageweg, Lenstra and Rinnooy Kan 1978)."""
    (early, late), (orders, lags) = pairs.T, johnson(times, pairs)
    first, second = times[orders, early[:, None]], times[orders, late[:, None]]
    paths = (
        first.cumsum(axis=1) + np.take_along_axis(lags, orders, 1) + second[:, ::-1].cumsum(axis=1)[:, ::-1]
    )
    ends = np.cumsum(times, axis=1)
    before, after = (ends - times).min(axis=0), (ends[:, -1:] - ends).min(axis=0)
    return int((before[early] + paths.max(axis=1) + after[late]).max())


def _flowtime_bound(times: np.ndarray, before: np.ndarray, after: np.ndarray) -> int:
    """Each machine alone, where shortest job first is optimal. Summed in Python, which cannot overflow."""
    finishes = before.min(axis=0) + np.cumsum(np.sort(times, axis=0), axis=0)
    by_machine = (
        sum(ends.tolist()) + int(rest) for ends, rest in zip(finishes.T, after.sum(axis=0), strict=True)
    )
    return max(int(times.sum()), *by_machine)


def _tardy_bound(times: np.ndarray, before: np.ndarray, after: np.ndarray, due: np.ndarray) -> int:
    """Jobs that are late even if done first, plus the most that any one machine alone makes late."""
    hopeful = times.sum(axis=1) <= due
    if not hopeful.any():
        return len(times)
    deadlines = due[hopeful, None] - after[hopeful] - before[hopeful].min(axis=0)
    return int((~hopeful).sum()) + max(map(_fewest_late, times[hopeful].T, deadlines.T))


def _fewest_late(durations: np.ndarray, deadlines: np.ndarray) -> int:
    """Moore and Hodgson's rule for one machine: by deadline, dropping the longest job when one is late."""
    kept: list[int] = []
    clock = 0
    for deadline, duration in sorted(zip(deadlines.tolist(), durations.tolist(), strict=True)):
        heapq.heappush(kept, -duration)
        clock += duration
        if clock > deadline:
            clock += heapq.heappop(kept)
    return len(durations) - len(kept)
