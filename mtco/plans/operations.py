"""When each job is on each machine."""

from collections.abc import Sequence
from datetime import datetime
from itertools import repeat
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from mtco_core.checks import InputError

from ..schedule import Schedule, job_labels, machine_labels
from ..shops.clock import Clock
from ..shops.evaluation import times_late
from ..shops.kernels import timing
from ..shops.problem import as_shop, due_dates_of
from ..shops.ticks import ticks_of
from .cells import or_none
from .columns import heading_of


class Operation(NamedTuple):
    position: int  # of the job in the order, from 1
    job: str
    machine: str
    start: int | float
    end: int | float
    duration: int | float


def operations(schedule: Schedule) -> list[Operation]:
    """Job by job in the schedule's order, each as early as it can be. A skipped machine has no row.

    Parameters
    ----------
    schedule
        As `solve` returns it.

    Returns
    -------
    list of Operation
        Named tuples of `position`, `job`, `machine`, `start`, `end` and `duration`, which
        `pandas.DataFrame` takes as they are. `timetable` has more columns.

    Raises
    ------
    InputError
        If `schedule` is no `Schedule`.
    """
    return list(map(Operation._make, zip(*_operation_columns(schedule).values(), strict=True)))


def timetable(schedule: Schedule) -> list[dict[str, Any]]:
    """The rows of a plan: `operations` as dictionaries, with all else that is known of each.

    Parameters
    ----------
    schedule
        As `solve` returns it.

    Returns
    -------
    list of dict
        Beside the fields of an operation: with due dates, the job's `due` and the time that it is `late`;
        with setups, the `setup` before the operation; with a clock, `start_at`, `end_at` and `due_at` in
        ISO form; and the job's `family` by name and its `job_details`, if the problem has them.

    Raises
    ------
    InputError
        If `schedule` is no `Schedule`, or ends after the year 9999.

    Examples
    --------
    >>> from mtco import Clock, Problem
    >>> problem = Problem([[90]], due_dates=["09:00"], clock=Clock("2027-01-04 08:00"))
    >>> (row,) = timetable(Schedule(problem, [0]))
    >>> row["end_at"], row["late"]
    ('2027-01-04T09:30:00', 30)
    """
    columns = timetable_columns(schedule)
    return list(map(dict, map(zip, repeat(columns), zip(*columns.values(), strict=True))))


def timetable_columns(schedule: Schedule) -> dict[str, list[Any]]:
    columns = _operation_columns(schedule)
    shop, order, ticks = as_shop(schedule.problem), np.array(schedule.sequence), ticks_of(schedule.problem)
    jobs = jobs_and_machines(schedule)[0]

    def by_job(values: Sequence[Any]) -> list[Any]:
        return np.array(values, object)[jobs].tolist()

    if due := due_dates_of(shop):
        columns.update(due=by_job(due), late=by_job(times_late(ticks, schedule.sequence)))
    if shop.setups is not None:
        setups = timing.timetable(ticks.timed, order).setups
        columns["setup"] = ticks.to_times(setups[ticks.timed.visits[order]])
    if shop.clock is not None:
        starts, ends = spans_on(shop.clock, columns["start"], columns["end"])
        columns.update(start_at=_in_iso(starts), end_at=_in_iso(ends))
        if due:
            columns["due_at"] = by_job([when and when.isoformat() for when in due_moments(shop.clock, due)])
    if shop.family_names is not None:
        columns["family"] = by_job([shop.family_names[family] for family in ticks.timed.families])
    return columns | {heading_of(key): by_job(texts) for key, texts in (shop.job_details or {}).items()}


def jobs_and_machines(schedule: Schedule) -> tuple[np.ndarray, np.ndarray]:
    """Of each row of the timetable."""
    order = np.array(schedule.sequence)
    places, machines = np.nonzero(ticks_of(schedule.problem).timed.visits[order])
    return order[places], machines


def _operation_columns(schedule: Schedule) -> dict[str, list[Any]]:
    (schedule,) = as_schedules([schedule])
    problem, order, ticks = schedule.problem, np.array(schedule.sequence), ticks_of(schedule.problem)
    jobs, machines = jobs_and_machines(schedule)
    visits = ticks.timed.visits[order]
    starts = timing.timetable(ticks.timed, order).starts[visits]
    return {
        "position": (np.nonzero(visits)[0] + 1).tolist(),
        "job": np.array(job_labels(problem), object)[jobs].tolist(),
        "machine": np.array(machine_labels(problem), object)[machines].tolist(),
        "start": ticks.to_times(starts),
        "end": ticks.to_times(starts + ticks.timed.times[jobs, machines]),
        "duration": problem.times[jobs, machines].tolist(),
    }


def spans_on(clock: Clock, starts: ArrayLike, ends: ArrayLike) -> tuple[np.ndarray, np.ndarray]:
    """What takes no time does not wait for a break to end."""
    last = clock.moments(ends, are_ends=True)
    return np.minimum(clock.moments(starts), last), last


def due_moments(clock: Clock, due: Sequence[float | None]) -> list[datetime | None]:
    """The last working moment that meets each. A due date may be a huge number that stands for none."""
    times = np.array(due, float)
    has_one = times < clock.working_time("9999-12-31")
    return or_none(clock.moments(np.where(has_one, times, 0), are_ends=True), has_one)


def _in_iso(moments: np.ndarray) -> list[str]:
    return moments.astype("S19").astype("U19").tolist()


def as_schedules(schedules: Schedule | list[Schedule]) -> list[Schedule]:
    found = list(schedules) if isinstance(schedules, list | tuple) else [schedules]
    if not found or not all(isinstance(schedule, Schedule) for schedule in found):
        raise InputError(f"A Schedule is needed here, as `solve` returns them, not {schedules!r:.60}.")
    return found
