"""How the jobs that stayed differ from an earlier plan's, and which are late for want of overtaking."""

import numpy as np

from ..schedule import Schedule, job_labels, machine_labels
from ..solver.pairing import UNPAIRED
from .earlier import Earlier
from .joining import on_clock
from .kernels.timing import NONE, timetable
from .problem import Problem, as_shop, or_default
from .record import are_same, listed_times
from .ticks import ticks_of


def job_changes(today: Problem, earlier: Earlier, now: float = 0) -> dict[str, np.ndarray]:
    """Today's jobs, by what they have that they did not have in the plan. `now` is on today's clock."""
    old, kept = as_shop(earlier.plan.problem), earlier.kept
    were, names, old_names = earlier.paired[kept], machine_labels(today), machine_labels(old)
    if len(names) == len(old_names) and set(names) != set(old_names):  # perhaps renamed
        old_names = names
    shared = [name for name in names if name in old_names]
    times, setups = _work(today, kept, [names.index(name) for name in shared])
    old_times, old_setups = _work(old, were, [old_names.index(name) for name in shared])
    releases = np.maximum(
        or_default(today, "release_dates")[kept], on_clock(old, "release_dates", today.clock)[were]
    )
    return {
        "other times": kept[~are_same(times, old_times).all(axis=1)],
        "other changeovers": kept[~are_same(setups, old_setups).all(axis=1)],
        "another due date": kept[has_other_date(today, earlier, "due_dates")[kept]],
        "another release date": kept[
            has_other_date(today, earlier, "release_dates")[kept] & (releases > max(now, 0))
        ],
        "another weight": kept[or_default(today, "weights")[kept] != or_default(old, "weights")[were]],
    }


def has_other_date(today: Problem, earlier: Earlier, field: str) -> np.ndarray:
    """For each of today's jobs or machines. A clock cannot tell apart the moments of one break, so either may judge."""
    old = as_shop(earlier.plan.problem)
    were = np.arange(today.n_machines) if field == "machine_ready" else earlier.paired
    by_either = [
        are_same(on_clock(today, field, clock), on_clock(old, field, clock)[were])
        for clock in (today.clock, old.clock)
    ]
    return ~np.logical_or(*by_either) | (were == UNPAIRED)


def _work(problem: Problem, order: np.ndarray, machines: list[int]) -> tuple[np.ndarray, np.ndarray]:
    """The times and changeovers of these jobs in this order, as the shop's file gave them."""
    ticks = ticks_of(problem)
    setups = timetable(ticks.timed._replace(rows=np.full(problem.n_jobs, NONE)), order).setups
    return listed_times(problem)[order][:, machines], setups[:, machines] * float(ticks.unit)


def late_behind_started_jobs(schedule: Schedule) -> list[str]:
    """The jobs that are late even right behind the started ones, but not if they could overtake those."""
    shop = as_shop(schedule.problem)
    if shop.started is None or shop.locked is None or not (late := schedule.late):
        return []
    ticks, labels, found = ticks_of(shop), job_labels(shop), []
    timed, front = ticks.timed, shop.locked[(shop.started < shop.now).any(axis=1)]
    starts = timetable(timed, front).starts
    # The same shop, in which the started jobs only finish the operations that they have begun.
    visits = timed.visits.copy()
    visits[front] &= starts < timed.now
    for job in schedule.sequence[len(shop.locked) :]:
        if labels[job] in late:
            order = np.append(front, job)
            behind, ahead = (
                timetable(each, order).completions[-1] for each in (timed, timed._replace(visits=visits))
            )
            if ahead <= ticks.last_on_time[job] < behind:
                found.append(labels[job])
    return found
