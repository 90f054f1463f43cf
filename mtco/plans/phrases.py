"""Times and lateness as people read them, for the terminal and for charts."""

from datetime import datetime

from ..schedule import Schedule
from ..shops.problem import as_shop

_WEEKDAYS = ("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun")  # those of `--shifts`, whatever the locale


def lateness(schedule: Schedule) -> str:
    late, clock = schedule.late, as_shop(schedule.problem).clock
    if not late:
        return "Late: none"
    unit = "" if clock is None else f" {clock.unit}"
    shifts = "" if clock is None or clock.shifts is None else ", in working time"
    jobs = ", ".join(f"{job} by {time:.10g}{unit}" for job, time in late.items())
    return f"Late ({len(late)} of {schedule.problem.n_jobs}{shifts}): {jobs}"


def day(moment: datetime) -> str:
    return f"{_WEEKDAYS[moment.weekday()]} {moment:%Y-%m-%d}"


def day_and_time(moment: datetime) -> str:
    return f"{day(moment)} {moment:%H:%M}"
