"""Today's problem as of `now`. The earlier plan owns the past, and today's problem the future."""

from dataclasses import replace
from datetime import datetime
from numbers import Real
from typing import Any

import numpy as np

from mtco_core.checks import InputError
from mtco_core.flowshop.problem import Problem as PlainProblem

from ..solver.pairing import UNPAIRED
from . import questions
from .clock import Clock, Moment, is_time_of_day
from .earlier import Earlier
from .joining import on_clock, on_machines_of, recount, with_families, with_jobs
from .past import Floor, Past, Work
from .problem import Problem, as_shop
from .questions import NOT_STARTED
from .record import are_same, listed_times, starts_after_deleted_jobs
from .ticks import ticks_of

__all__ = ["NOT_STARTED", "as_of", "as_of_plan"]


def as_of(
    problem: PlainProblem, earlier: Earlier, now: float | Moment | None, is_replan: bool = True
) -> tuple[PlainProblem, Earlier]:
    """Started jobs that `problem` no longer lists come after its own, so that those keep their numbers."""
    today = as_shop(problem)
    if now is None or now == NOT_STARTED:
        questions.check_that_nothing_has_started(today, earlier, is_said=now is not None)
        return problem, earlier
    earlier = replace(earlier, plan=on_machines_of(today, earlier.plan))
    old = as_shop(earlier.plan.problem)
    clock, moment = _clock_and_time(today, old, now)
    offset = clock.working_time(old.clock.begin) if clock and old.clock else 0
    floor = Floor(earlier.plan, clock, offset, moment)
    work = _work(today, earlier, floor)
    past = _with_stops(floor.past(work), floor, on_clock(today, "machine_ready", clock))
    if is_replan:
        questions.check_against_the_past(today, earlier, floor, past)
    if moment == 0 and today.now is None:
        return problem, earlier

    is_fixed, ready = _fixed_and_ready(today, earlier, floor, past)
    order = np.array(earlier.plan.sequence)
    if not is_replan:  # a job that began before its turn does not go ahead of the others
        is_before_one = np.logical_or.accumulate(is_fixed[order][::-1])[::-1]
        is_fixed[order] |= is_before_one & work.is_listed[order]
    gone = order[is_fixed[order] & ~work.is_listed[order]]
    paired = np.concatenate((earlier.paired, gone))
    numbers = {old_job: job for job, old_job in enumerate(paired.tolist())}
    locked = [numbers[old_job] for old_job in order[is_fixed[order]].tolist()]
    if today.locked is not None:
        locked += today.locked[~np.isin(today.locked, locked)].tolist()
    starts = np.where((paired != UNPAIRED)[:, None], np.fmin(past.starts[paired], moment), moment)

    changeovers, is_unknown = with_families(today, old, earlier.paired, gone)
    fields = with_jobs(today, old, gone, clock) | changeovers
    fields |= _times(today, old, gone, starts < moment, past.times[paired])
    fields.update(clock=clock, now=moment, locked=locked, started=starts[locked], undated=None)
    shop = replace(today, **fields, machine_ready=ready if ready.any() else None)
    if is_unknown is not None:
        questions.check_changeovers(shop, is_unknown)
    return shop, replace(earlier, paired=paired)


def as_of_plan(problem: PlainProblem, earlier: Earlier) -> tuple[PlainProblem, Earlier]:
    """As of the last moment that the plan knows of: its own `now`, a typed time, or the end of a deleted job."""
    today, old = as_shop(problem), as_shop(earlier.plan.problem)
    typed = Floor(earlier.plan, old.clock, 0, 0).edits.values()
    known = [
        time + (what == "start") for edits in typed for what, (time, _) in edits.items() if what != "duration"
    ]
    known += [start + 1 for start in starts_after_deleted_jobs(earlier.plan)]
    if known or old.now is not None:
        now = recount([max([*known, old.now or 0])], old.clock, today.clock).item()
        return as_of(problem, earlier, now, is_replan=False)
    return problem, earlier


def _clock_and_time(today: Problem, old: Problem, now: Any) -> tuple[Clock | None, float]:
    """The re-plan's clock, which counts from the earlier of the two beginnings, and `now` on it."""
    clock = today.clock or old.clock
    if clock is None:
        if not isinstance(now, Real):
            raise InputError(
                f"now must be a number or {NOT_STARTED}, not {now!r:.40}. A date needs a clock (--begin)."
            )
        return None, now  # type: ignore[return-value]
    when = clock.start_at(now) if isinstance(now, Real) else _date_of(now, clock, old)  # type: ignore[arg-type]
    if old.clock is not None:
        if clock.unit != old.clock.unit:
            raise InputError(
                f"The plan counts in {old.clock.unit} and today's problem in {clock.unit}. now needs one unit."
            )
        clock = old.clock if clock == old.clock else clock.after(old.clock, when)
    if isinstance(now, Real):
        return clock, recount([now], today.clock, clock).item()
    if clock.working_time(when) < 0:
        raise InputError(
            f"now is {now}, before the plan begins at {clock.begin:%Y-%m-%d %H:%M}. If that is so, write {NOT_STARTED}."
        )
    return clock, clock.working_time(when)


def _date_of(now: Moment, clock: Clock, old: Problem) -> datetime:
    try:
        if is_time_of_day(now):
            since = max(clock.begin, old.clock.end_at(old.now or 0) if old.clock else clock.begin)
            raise InputError(f"on which day is {now}? Give the date too, as in '{since:%Y-%m-%d} {now}'.")
        return clock.moment(now)
    except InputError as error:
        raise InputError(f"now: {error} If no work has begun, write {NOT_STARTED}.") from None


def _work(today: Problem, earlier: Earlier, floor: Floor) -> Work:
    """A time that today's file has changed holds for a begun operation too, but nothing that is over gets shorter."""
    old = as_shop(earlier.plan.problem)
    kept, were = earlier.kept, earlier.paired[earlier.kept]
    times, visits = old.times.astype(float), ticks_of(old).timed.visits.copy()
    ours = listed_times(today)[kept]
    visits[were] = ticks_of(today).timed.visits[kept]
    is_shortened = ((floor.ends[were] <= floor.now) | ~visits[were]) & (ours <= times[were])
    is_changed = ~are_same(ours, floor.listed[were]) | ~(floor.starts[were] < floor.now)
    times[were] = np.where(is_changed & ~is_shortened, ours, times[were])
    return Work(times, visits, np.isin(np.arange(old.n_jobs), were))


def _with_stops(past: Past, floor: Floor, ready: np.ndarray) -> Past:
    """An operation stands still while its machine is down. The plan may allow for a part of that already."""
    old, now, ends = as_shop(floor.plan.problem), floor.now, past.starts + past.times
    known = on_clock(old, "machine_ready", floor.clock)
    has_waited = are_same(past.times, old.times) & ~are_same(past.times, floor.listed) & (known < ends)
    is_running = (past.starts < now) & (now < ends) & ~past.is_typed & ~are_same(ready, ends)
    wait = np.maximum(ready, now) - np.where(has_waited, np.maximum(known, now), now)
    return past._replace(times=np.where(is_running & (wait != 0), (past.times + wait).round(9), past.times))


def _fixed_and_ready(
    today: Problem, earlier: Earlier, floor: Floor, past: Past
) -> tuple[np.ndarray, np.ndarray]:
    """Which of the plan's jobs have begun, and from when each machine can be changed over.

    A job whose changeover is under way has begun. No other changeover can have started before now.
    """
    now, order = floor.now, np.array(earlier.plan.sequence)
    has_begun, ready = past.starts < now, on_clock(today, "machine_ready", floor.clock).astype(float)
    is_fixed, release = np.array(has_begun.any(axis=1)), np.zeros(len(order))
    release[earlier.paired[earlier.kept]] = on_clock(today, "release_dates", floor.clock)[earlier.kept]
    old = as_shop(earlier.plan.problem)
    known = on_clock(old, "machine_ready", floor.clock)
    tables = [each.setups for each in (old, today) if each.setups is not None and old.now is not None]
    longest = max((table.max() for table in tables), default=0)
    for machine in range(today.n_machines if today.setups is not None else 0):
        if (has_begun & (past.starts + past.times >= now))[:, machine].any():
            continue
        job = next(iter(order[past.starts[order, machine] >= now]), None)
        start = now if job is None else past.starts[job, machine]
        setup = 0 if job is None else np.nan_to_num(floor.record.setups[job, machine])
        is_under_way = start - setup < now and ready[machine] <= now and release[job] <= start
        if is_under_way:
            is_fixed[job] = True
        if has_begun[:, machine].any():
            ready[machine] = ready[machine] if is_under_way else max(ready[machine], now)
        elif setup and np.nanmin(floor.starts[:, machine]) == floor.starts[job, machine]:
            # The job before it was deleted, so the changeover is no longer in the model.
            ready[machine] = start if is_under_way else max(ready[machine], now) + setup
        elif job is not None and now < known[machine] <= (old.now or 0) + floor.offset + longest:
            # An earlier re-plan did as above. A stop that the planner lifted waits for one changeover at most.
            ready[machine] = max(ready[machine], known[machine])
            is_fixed[job] |= old.locked is not None and job in old.locked
    return is_fixed, ready


def _times(
    today: Problem, old: Problem, gone: np.ndarray, has_begun: np.ndarray, real: np.ndarray
) -> dict[str, Any]:
    """Today's, followed by those of the gone jobs, and the `real` ones wherever an operation has begun."""
    visits = np.concatenate((ticks_of(today).timed.visits, ticks_of(old).timed.visits[gone])) | has_begun
    times = np.where(has_begun, real, np.concatenate((today.times, old.times[gone])))
    estimates = np.concatenate((listed_times(today), listed_times(old)[gone]))
    return {
        "times": times,
        "visits": None if visits.all() and today.visits is None else visits,
        "estimates": None if are_same(estimates, times * visits).all() else estimates,
    }
