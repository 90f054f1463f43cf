"""What a plan told the shop floor, and what a planner has written into it since."""

import zlib
from datetime import datetime
from typing import NamedTuple

import numpy as np

from ..schedule import Schedule, annotation
from .kernels.timing import timetable
from .problem import Problem, as_shop, or_default
from .ticks import ticks_of


class Edit(NamedTuple):
    """A "start", "end" or "duration" that was typed over ours."""

    job: int
    machine: int
    what: str
    value: float | datetime
    cell: str


class Note(NamedTuple):
    job: int
    machine: str | None  # None for the whole job
    heading: str
    text: str


class Record(NamedTuple):
    """The arrays are jobs x machines, in the plan's working time, with NaN where nothing was planned."""

    starts: np.ndarray
    ends: np.ndarray
    setups: np.ndarray
    edits: tuple[Edit, ...] = ()
    roster: dict[str, float] | None = None  # by `fingerprint`, the start of each job as saved
    first_position: int = 1


def record_of(plan: Schedule) -> Record:
    """That of its file, or else its own timetable."""
    if (record := annotation(plan, "record")) is not None:
        return record
    ticks, order = ticks_of(plan.problem), np.array(plan.sequence)
    table, by_job = timetable(ticks.timed, order), np.argsort(order)
    starts, visits = table.starts[by_job], ticks.timed.visits

    def in_time(counts: np.ndarray) -> np.ndarray:
        return np.where(visits, np.reshape(ticks.to_times(counts.ravel()), visits.shape), np.nan)

    return Record(in_time(starts), in_time(starts + ticks.timed.times), in_time(table.setups[by_job]))


def listed_times(shop: Problem) -> np.ndarray:
    """As the shop's file gave them, whatever happened since. A machine that is skipped has 0."""
    return shop.times * ticks_of(shop).timed.visits if shop.estimates is None else shop.estimates


def starts_after_deleted_jobs(plan: Schedule) -> list[float]:
    """The starts that nothing left in the plan explains, as far as the jobs that they waited for were finished.

    A job that was deleted as finished ended before any that is left. One that ends later was cancelled.
    """
    old, record = as_shop(plan.problem), record_of(plan)
    arrivals = np.fmax.accumulate(np.column_stack((or_default(old, "release_dates"), record.ends)), axis=1)
    turns = np.lexsort((record.ends, record.starts), axis=0)
    starts, ends, setups, arrived = (
        np.take_along_axis(each, turns, axis=0)
        for each in (record.starts, record.ends, record.setups, arrivals[:, :-1])
    )
    free = np.fmax(np.vstack((np.zeros(old.n_machines), ends[:-1])), or_default(old, "machine_ready"))
    setups[0] = 0  # there is none before a machine's first job
    could_start = np.fmax(arrived, free + setups).clip(min=old.now or 0)
    waited = (starts > could_start) & ~are_same(starts, could_start)
    is_over = starts <= np.fmin.reduce(np.fmax.reduce(record.ends, axis=1))
    return starts[waited & is_over].tolist() if waited[0].any() or is_over[waited].all() else []


def as_written(plan: Schedule) -> Schedule:
    """A plan that was opened shows its edits at once. A re-plan applies them anew, as of its own `now`."""
    return annotation(plan, "written", plan)


def fingerprint(job: str) -> str:
    """In place of a name, which must be gone from a plan once its rows are."""
    return f"{zlib.crc32(job.encode(errors='replace')):08x}"


def are_same(a: np.ndarray | float, b: np.ndarray | float) -> np.ndarray:
    """Up to what sums and spreadsheets round away."""
    return np.isclose(a, b, rtol=1e-12, atol=1e-8)
