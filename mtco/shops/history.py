"""Today's problem as of `now`: with the jobs that an earlier plan had begun by then, where they are."""

from collections.abc import Callable
from dataclasses import replace
from datetime import datetime
from numbers import Real
from typing import Any

import numpy as np

from mtco_core.checks import InputError
from mtco_core.flowshop.problem import Problem as PlainProblem

from ..schedule import Schedule, job_labels, machine_labels
from ..solver.pairing import UNPAIRED
from .clock import Clock, Moment, also_closed
from .earlier import Earlier
from .kernels.timing import timetable
from .problem import NO_DUE_DATE, Problem, as_shop
from .ticks import ticks_of


def as_of(problem: PlainProblem, earlier: Earlier, now: float | Moment) -> tuple[PlainProblem, Earlier]:
    """Started jobs that `problem` no longer lists come after its own, so that those keep their numbers."""
    today = as_shop(problem)
    earlier = replace(earlier, plan=_on_machines_of(today, earlier.plan))
    old = as_shop(earlier.plan.problem)
    clock, moment = _clock_and_time(today, old, now)
    from_today, from_old = recount(today.clock, clock), recount(old.clock, clock)
    if moment == 0 and today.now is None:
        return with_closed_days_of(earlier.plan, problem), earlier

    order, ticks = np.array(earlier.plan.sequence), ticks_of(old)
    planned = timetable(ticks.timed, order).starts
    # Work that the plan had on a day that turned out to be closed was put off, with all that follows it.
    from_plan = recount(old.clock and also_closed(old.clock, clock), clock)
    starts = np.array([[from_plan(ticks.to_time(start)) for start in row] for row in planned.tolist()])
    starts = np.where(ticks.timed.visits[order], np.minimum(starts, moment), moment)
    has_begun = (starts < moment).any(axis=1)
    gone = order[has_begun & ~np.isin(order, earlier.paired)]
    paired = np.concatenate((earlier.paired, gone))

    numbers = {old_job: job for job, old_job in enumerate(paired.tolist())}
    locked = [numbers[old_job] for old_job in order[has_begun].tolist()]
    if today.locked is not None:
        locked += today.locked[~np.isin(today.locked, locked)].tolist()
    started = np.full((len(locked), today.n_machines), moment, starts.dtype)
    started[: has_begun.sum()] = starts[has_begun]

    fields = _with_jobs(today, old, gone, from_today, from_old) | _changeovers(
        today, old, earlier.paired, gone
    )
    if today.machine_ready is not None:
        fields["machine_ready"] = list(map(from_today, today.machine_ready.tolist()))
    fields.update(clock=clock, now=moment, locked=locked, started=started)
    return replace(today, **fields), replace(earlier, paired=paired)


def with_closed_days_of(plan: Schedule, problem: PlainProblem) -> PlainProblem:
    """Today's clock gains the days that are closed in the plan, and today's dates stay what they were."""
    today = as_shop(problem)
    clock = today.clock and also_closed(today.clock, as_shop(plan.problem).clock)
    if clock == today.clock or today.now is not None:
        return problem
    on_clock, fields = recount(today.clock, clock), dict[str, Any](clock=clock)
    for name in ("due_dates", "release_dates", "machine_ready"):
        if (dates := getattr(today, name)) is not None:
            fields[name] = list(map(on_clock, dates.tolist()))
    return replace(today, **fields)


def as_of_plan(problem: PlainProblem, earlier: Earlier) -> tuple[PlainProblem, Earlier]:
    """As of the plan's own `now`, if it has one."""
    old = as_shop(earlier.plan.problem)
    if old.now is None:
        return problem, earlier
    if old.clock is None or as_shop(problem).clock in (None, old.clock):
        return as_of(problem, earlier, old.now)
    return as_of(problem, earlier, old.clock.start_at(old.now))


def date_of(now: float | Moment, today: Problem, old: Problem) -> datetime:
    """A time of day is the first such time from the plan's own `now` on, and from today's beginning."""
    clock = today.clock or old.clock
    assert clock is not None
    if isinstance(now, Real):
        return clock.start_at(now)  # type: ignore[arg-type]
    after = old.now or 0
    if old.clock is not None:
        after = clock.working_time(old.clock.end_at(after))
    try:
        return clock.moment(now, after=max(after, 0))  # type: ignore[arg-type]
    except InputError as error:
        raise InputError(f"now: {error}") from None


def _on_machines_of(today: Problem, plan: Schedule) -> Schedule:
    """The plan's jobs skip a machine that only today has: a new one, or one that a table of operations lost."""
    old = as_shop(plan.problem)
    ours, theirs = machine_labels(today), machine_labels(old)
    if len(ours) == len(theirs) and (ours == theirs or set(ours) != set(theirs)):  # perhaps renamed
        return plan
    if old.machine_names is None or [name for name in ours if name in theirs] != theirs:
        raise InputError(
            f"now needs the plan's machines, in their order: {', '.join(theirs):.200}."
            f" {today!r} has {', '.join(ours):.200}."
        )
    places = [ours.index(name) for name in theirs]

    def widened(array: np.ndarray | None, axis: int) -> np.ndarray | None:
        if array is None:
            return None
        wide = np.zeros((len(ours), *np.delete(array.shape, axis)), array.dtype)
        wide[places] = np.moveaxis(array, axis, 0)
        return np.moveaxis(wide, 0, axis)

    fields: dict[str, Any] = {
        "machine_names": ours,
        "times": widened(old.times, 1),
        "visits": widened(ticks_of(old).timed.visits, 1),
        "started": widened(old.started, 1),
        "machine_ready": widened(old.machine_ready, 0),
    }
    if old.setups is not None and old.setups.ndim == 3:
        fields["setups"] = widened(old.setups, 0)
    return Schedule(replace(old, **fields), plan.sequence, plan.objective)


def _clock_and_time(today: Problem, old: Problem, now: Any) -> tuple[Clock | None, float]:
    """From the earlier of the two beginnings, with the plan's shifts until `now` and today's from then on."""
    clock = today.clock or old.clock
    if clock is None:
        if not isinstance(now, Real):
            raise InputError(
                f"now must be a number, not {now!r:.40}. A date or a time of day needs a clock (--begin)."
            )
        return None, now  # type: ignore[return-value]
    when = date_of(now, today, old)
    if old.clock is not None:
        if clock.unit != old.clock.unit:
            raise InputError(
                f"The plan counts in {old.clock.unit} and today's problem in {clock.unit}. now needs one unit."
            )
        clock = replace(clock, begin=min(clock.begin, old.clock.begin)).after(old.clock, when)
        clock = also_closed(clock, old.clock)
    if isinstance(now, Real):
        return clock, recount(today.clock, clock)(now)  # type: ignore[arg-type]
    if clock.working_time(when) < 0:
        raise InputError(f"now is {now}, before the plan begins at {clock.begin:%Y-%m-%d %H:%M}.")
    return clock, clock.working_time(when)


def recount(source: Clock | None, target: Clock | None) -> Callable[[float], float]:
    """What turns a working time on one clock into that of the same moment on the other."""
    if source is None or target is None or source == target:
        return lambda time: time
    if replace(source, begin=target.begin) == target:
        offset = target.working_time(source.begin)
        return lambda time: time if time == NO_DUE_DATE else time + offset
    last = source.working_time("9999-12-31")
    return lambda time: time if time >= min(last, NO_DUE_DATE) else target.working_time(source.start_at(time))


def _with_jobs(
    today: Problem,
    old: Problem,
    gone: np.ndarray,
    from_today: Callable[[float], float],
    from_old: Callable[[float], float],
) -> dict[str, Any]:
    """The fields that have an entry for each job, with those of the jobs `gone` from `old`."""

    def joined(name: str, default: Any) -> list[Any] | None:
        ours, theirs = getattr(today, name), getattr(old, name)
        if ours is None and (theirs is None or not len(gone)):
            return None
        first = [default] * today.n_jobs if ours is None else ours.tolist()
        return first + ([default] * len(gone) if theirs is None else theirs[gone].tolist())

    def recounted(dates: list[Any] | None) -> list[Any] | None:
        return dates and [*map(from_today, dates[: today.n_jobs]), *map(from_old, dates[today.n_jobs :])]

    fields: dict[str, Any] = {
        "times": joined("times", None),
        "visits": joined("visits", [True] * today.n_machines),
        "release_dates": recounted(joined("release_dates", 0)),
        "weights": joined("weights", 1),
    }
    if today.due_dates is not None:
        fields["due_dates"] = recounted(joined("due_dates", NO_DUE_DATE))
    if today.job_details is not None:
        theirs = old.job_details or {}
        fields["job_details"] = {
            key: [*texts, *(theirs[key][job] if key in theirs else "" for job in gone)]
            for key, texts in today.job_details.items()
        }
    if today.job_names is not None:
        names, labels = dict.fromkeys(today.job_names), job_labels(old)
        for job in gone:
            name = labels[job]
            while name in names:
                name += " (earlier)"
            names[name] = None
        fields["job_names"] = list(names)
    return fields


def _changeovers(today: Problem, old: Problem, paired: np.ndarray, gone: np.ndarray) -> dict[str, Any]:
    """A gone job is of today's family if today has one like its own. Otherwise the plan's changeovers are added."""
    if today.setups is None or not len(gone):
        return {}
    ours, theirs = ticks_of(today).timed.families, ticks_of(old).timed.families
    size, kept = today.setups.shape[-1], paired != UNPAIRED
    was = np.full(size, UNPAIRED)  # for each of today's families, the plan's
    if old.setups is not None:
        if today.families is not None and old.families is not None and _begins_with(old.setups, today.setups):
            was = np.arange(size)
        was[ours[kept]] = theirs[paired[kept]]
    missing = np.setdiff1d(theirs[gone], was)
    was = np.concatenate((was, missing))
    families = np.concatenate((ours, [np.flatnonzero(was == family)[0] for family in theirs[gone]]))
    before = np.zeros((1, 1), np.int64) if old.setups is None else old.setups
    # Nobody has said what it takes between a gone family and a new one, so it takes the longest known.
    longest_from = before.max(axis=-1, keepdims=True)
    before = np.concatenate((before, longest_from), axis=-1)
    before = np.concatenate((before, before.max(axis=-2, keepdims=True)), axis=-2)
    known = before[..., was[:, None], was]
    shape = np.broadcast_shapes(known.shape, (*today.setups.shape[:-2], 1, 1))
    setups = np.broadcast_to(known, shape).astype(np.result_type(known, today.setups))
    setups[..., :size, :size] = today.setups
    return {"setups": setups, "families": families, "family_names": None}


def _begins_with(table: np.ndarray, corner: np.ndarray) -> bool:
    size = corner.shape[-1]
    return np.array_equal(table[..., :size, :size], corner)
