"""How the jobs that stayed differ from an earlier plan's, and which are late for want of overtaking."""

import numpy as np

from mtco_core.flowshop.problem import Problem as PlainProblem

from ..schedule import Schedule, job_labels, machine_labels
from .earlier import Earlier
from .history import recount
from .kernels.timing import timetable
from .problem import NO_DUE_DATE, Problem, as_shop
from .ticks import ticks_of


def job_changes(problem: PlainProblem, earlier: Earlier) -> dict[str, np.ndarray]:
    """Today's jobs, by what they have that they did not have in the plan."""
    new, old, kept = as_shop(problem), as_shop(earlier.plan.problem), earlier.kept
    were, names, old_names = earlier.paired[kept], machine_labels(new), machine_labels(old)
    if len(names) == len(old_names) and set(names) != set(old_names):  # perhaps renamed
        old_names = names
    shared = [name for name in names if name in old_names]
    times, setups = _work(new, kept, [names.index(name) for name in shared])
    old_times, old_setups = _work(old, were, [old_names.index(name) for name in shared])
    found = {
        "other times": kept[(times != old_times).any(axis=1)],
        "other changeovers": kept[~np.isclose(setups, old_setups).all(axis=1)],
    }
    from_old = recount(old.clock, new.clock)
    for what, field, default in (
        ("another due date", "due_dates", NO_DUE_DATE),
        ("another release date", "release_dates", 0),
        ("another weight", "weights", 1),
    ):
        ours, theirs = _values(new, field, default)[kept], _values(old, field, default)[were]
        if field != "weights":
            theirs = np.array(list(map(from_old, theirs.tolist())))
        if field == "release_dates":  # one that is past holds nothing up
            ours, theirs = np.maximum(ours, new.now or 0), np.maximum(theirs, new.now or 0)
        found[what] = kept[~np.isclose(ours, theirs, rtol=1e-12)]
    return found


def _values(shop: Problem, field: str, default: int) -> np.ndarray:
    return np.full(shop.n_jobs, default) if getattr(shop, field) is None else getattr(shop, field)


def _work(problem: Problem, order: np.ndarray, machines: list[int]) -> tuple[np.ndarray, np.ndarray]:
    """The times and changeovers of these jobs in this order. A skipped machine has the time -1."""
    ticks = ticks_of(problem)
    times = np.where(ticks.timed.visits[order], problem.times[order], -1)
    return times[:, machines], timetable(ticks.timed, order).setups[:, machines] * float(ticks.unit)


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
