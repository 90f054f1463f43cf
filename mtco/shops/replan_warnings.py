"""Warnings for a re-plan that may rest on a wrong picture of the shop floor."""

import warnings
from collections.abc import Iterator
from datetime import datetime, timedelta
from itertools import takewhile

import numpy as np

from mtco_core.flowshop.problem import Problem as PlainProblem

from ..input_warning import InputWarning
from ..schedule import job_labels, machine_labels
from ..text import printable, some
from .changes import job_changes
from .clock import Moment, also_closed, is_time_of_day
from .closed_days import closures_in
from .earlier import Earlier
from .history import as_of, date_of
from .kernels.timing import completions
from .problem import Problem, as_shop
from .ticks import ticks_of

_MOST_NAMED = 3  # jobs in a warning


def warn_about_replan(problem: PlainProblem, earlier: Earlier, now: float | Moment | None) -> None:
    """`problem` is today's as it was given, without the started jobs that were struck from it."""
    today = as_shop(problem)
    doubts = (
        [*_without_now(today, earlier)]
        if now is None
        else [*_about_now(today, earlier, now), *_reused_names(today, earlier, now)]
    )
    for doubt in doubts:
        warnings.warn(printable(doubt), InputWarning, stacklevel=5)


def _without_now(today: Problem, earlier: Earlier) -> Iterator[str]:
    if not earlier.is_certain or today.now is not None:
        return
    gone, labels = set(earlier.gone), job_labels(earlier.plan.problem)
    front = [labels[job] for job in takewhile(gone.__contains__, earlier.plan.sequence)]
    advice = "If so, give the time with --now (Python: now=), or the new plan takes the shop to be empty."
    if front:
        yield f"Jobs from the front of the plan are gone: {some(front, _MOST_NAMED)}. Have they started? {advice}"
    elif as_shop(earlier.plan.problem).started is not None:
        yield f"The plan was made when some of its jobs had started. Is that still so? {advice}"


def _about_now(today: Problem, earlier: Earlier, now: float | Moment) -> Iterator[str]:
    old = as_shop(earlier.plan.problem)
    if old.clock is None:
        return
    when, end = date_of(now, today, old), old.clock.end_at(earlier.plan.makespan)
    if when > end and len(earlier.kept):
        labels = job_labels(today)
        done = some([labels[job] for job in earlier.kept], _MOST_NAMED)
        yield (
            f"The plan ended at {end:%Y-%m-%d %H:%M}, before now, so these jobs count as done:"
            f" {done}. If they are new orders, give them new names."
        )
    for closure in closures_in(today.clock.closed if today.clock else ()):
        since, until = (old.clock.working_time(moment) for moment in (closure.start, min(closure.end, when)))
        if max(since, 0) < min(until, earlier.plan.makespan):
            yield f"The plan had work on {closure}, which is past and now closed. That work is moved later."
    is_todays_day = today.clock is not None and today.clock.begin > old.clock.begin
    if is_time_of_day(now) and not is_todays_day:
        later = [when + timedelta(days=days) for days in range(1, 8)]
        if any(old.clock.start_at(old.clock.working_time(moment)) == moment < end for moment in later):
            yield f"now is taken to be {when:%Y-%m-%d %H:%M}. The plan runs on later days too: give the date."
    # A time of day alone counts from the beginning, so "down until 12:00" may be days ago.
    known = _ready_at(old)
    for machine, ready in _ready_at(today).items():
        if ready != known.get(machine) and ready < when:
            yield (
                f"{machine} is ready from {ready:%Y-%m-%d %H:%M}, which is past and holds nothing up."
                " If it is down now, give the date too."
            )


def _reused_names(today: Problem, earlier: Earlier, now: float | Moment) -> Iterator[str]:
    """A finished job whose times or dates have changed since is likely to be a new order."""
    shop, joined = as_of(today, earlier, now)
    floor, found = as_shop(shop), job_changes(shop, joined)
    if floor.now is None or not today.job_names:
        return
    old, order = as_shop(earlier.plan.problem), np.array(earlier.plan.sequence)
    ticks = ticks_of(old)
    ends = completions(ticks.timed, order[None])[0]
    clock = old.clock and also_closed(old.clock, floor.clock)
    moment = clock.working_time(date_of(now, today, old)) if clock else float(now)  # type: ignore[arg-type]
    changed = {*found["other times"], *found["another due date"], *found["another release date"]}
    finished = [job for job in earlier.kept if ticks.to_time(ends[earlier.paired[job]]) <= moment]
    jobs = [job for job in finished if job in changed]
    if jobs:
        yield (
            f"By the plan these jobs are finished, but today they have other times or dates:"
            f" {', '.join(today.job_names[job] for job in jobs)}. They are taken for the same jobs, and keep"
            " their old start. If they are new orders, give them new names."
        )


def _ready_at(shop: Problem) -> dict[str, datetime]:
    """Of the machines that are not ready from the beginning."""
    if shop.clock is None or shop.machine_ready is None:
        return {}
    times = zip(machine_labels(shop), shop.machine_ready.tolist(), strict=True)
    return {machine: shop.clock.end_at(time) for machine, time in times if time}
