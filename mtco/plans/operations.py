"""When each job is on each machine."""

from functools import cache
from typing import Any, NamedTuple

import numpy as np

from mtco_core.checks import InputError

from ..schedule import Schedule, job_labels, machine_labels
from ..shops.clock import Clock
from ..shops.evaluation import times_late
from ..shops.kernels import timing
from ..shops.problem import as_shop, due_dates_of
from ..shops.ticks import ticks_of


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
    (schedule,) = as_schedules([schedule])
    problem, order = schedule.problem, np.array(schedule.sequence)
    ticks, jobs, machines = ticks_of(problem), job_labels(problem), machine_labels(problem)
    starts, visits = timing.timetable(ticks.timed, order).starts, ticks.timed.visits[order]
    columns = (*np.nonzero(visits), starts[visits], (starts + ticks.timed.times[order])[visits])
    durations, names = problem.times[order][visits].tolist(), [jobs[job] for job in order]
    return [
        Operation(
            place + 1, names[place], machines[machine], ticks.to_time(start), ticks.to_time(end), duration
        )
        for place, machine, start, end, duration in zip(
            *map(np.ndarray.tolist, columns), durations, strict=True
        )
    ]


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
        ISO form.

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
    rows = [operation._asdict() for operation in operations(schedule)]
    shop, order = as_shop(schedule.problem), schedule.sequence
    if due := due_dates_of(shop):
        late = times_late(ticks_of(shop), order)
        for row in rows:
            job = order[row["position"] - 1]
            row.update(due=due[job], late=late[job])
    if shop.setups is not None:
        ticks = ticks_of(shop)
        setups = timing.timetable(ticks.timed, np.array(order)).setups[ticks.timed.visits[order]]
        for row, setup in zip(rows, setups.tolist(), strict=True):
            row["setup"] = ticks.to_time(setup)
    if shop.clock is not None:
        _add_dates(rows, shop.clock)
    return rows


def _add_dates(rows: list[dict[str, Any]], clock: Clock) -> None:
    start_at, end_at = cache(clock.start_at), cache(clock.end_at)
    last = clock.working_time("9999-12-31")  # a due date may be a huge number that stands for none
    for row in rows:
        end = end_at(row["end"])
        start = min(start_at(row["start"]), end)  # what takes no time does not wait for a break to end
        row.update(start_at=start.isoformat(), end_at=end.isoformat())
        if "due" in row:
            row["due_at"] = (
                end_at(row["due"]).isoformat() if row["due"] is not None and row["due"] < last else None
            )


def as_schedules(schedules: Schedule | list[Schedule]) -> list[Schedule]:
    found = list(schedules) if isinstance(schedules, list | tuple) else [schedules]
    if not found or not all(isinstance(schedule, Schedule) for schedule in found):
        raise InputError(f"A Schedule is needed here, as `solve` returns them, not {schedules!r:.60}.")
    return found
