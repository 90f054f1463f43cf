"""When each job is on each machine."""

from typing import NamedTuple

from mtco_core.checks import InputError
from mtco_core.objectives import completion_times
from mtco_core.problem import Problem

from ..schedule import Schedule


class Operation(NamedTuple):
    position: int  # of the job in the order, from 1
    job: str
    machine: str
    start: int | float
    end: int | float
    duration: int | float


def operations(schedule: Schedule) -> list[Operation]:
    """Job by job in the schedule's order, each as early as it can be. `pandas.DataFrame` takes the list as it is."""
    (schedule,) = listed([schedule])
    problem, ticks = schedule.problem, schedule.problem.ticks
    jobs, machines, times = job_labels(problem), machine_labels(problem), problem.times.tolist()
    durations = ticks.times[schedule.sequence]
    ends = completion_times(durations)
    rows = zip(schedule.sequence, (ends - durations).tolist(), ends.tolist(), strict=True)
    return [
        Operation(position, jobs[job], machine, ticks.to_time(start), ticks.to_time(end), duration)
        for position, (job, job_starts, job_ends) in enumerate(rows, start=1)
        for machine, start, end, duration in zip(machines, job_starts, job_ends, times[job], strict=True)
    ]


def job_labels(problem: Problem) -> list[str]:
    """What people see: names, or else numbers from 1."""
    return list(problem.job_names or map(str, range(1, problem.n_jobs + 1)))


def machine_labels(problem: Problem) -> list[str]:
    """Two machines of one name get their numbers too, or a job would seem to visit one twice."""
    names = problem.machine_names or [f"M{number}" for number in range(1, problem.n_machines + 1)]
    return [
        name if names.count(name) == 1 else f"{name} ({number})" for number, name in enumerate(names, start=1)
    ]


def listed(schedules: Schedule | list[Schedule]) -> list[Schedule]:
    found = list(schedules) if isinstance(schedules, list | tuple) else [schedules]
    if not found or not all(isinstance(schedule, Schedule) for schedule in found):
        raise InputError(f"A Schedule is needed here, as `solve` returns them, not {schedules!r:.60}.")
    return found
