"""What a re-plan asks, where it would otherwise have to guess what has happened on the shop floor."""

from collections.abc import Iterator
from itertools import islice, pairwise, permutations, takewhile

import numpy as np

from mtco_core.checks import InputError

from ..schedule import job_labels, machine_labels
from ..solver.pairing import UNPAIRED
from ..text import some
from .changes import has_other_date
from .earlier import Earlier
from .fields import NO_DUE_DATE
from .joining import on_clock
from .kernels.timing import timetable
from .past import Floor, Past
from .problem import Problem, as_shop, or_default
from .record import are_same, fingerprint, listed_times, record_of
from .ticks import ticks_of

NOT_STARTED = "not-started"  # as `now`
_MOST_ASKED = 4  # questions of one kind
_MOST_TRIES = 2_000


def check_that_nothing_has_started(today: Problem, earlier: Earlier, is_said: bool) -> None:
    old = as_shop(earlier.plan.problem)
    example = "TIME" if old.clock is None else f"'{old.clock.end_at(old.now or 0):%Y-%m-%d} HH:MM'"
    advice = f"Give the present time with --now {example} (Python: now=)"
    if typed := [edit for edit in record_of(earlier.plan).edits if edit.what != "duration"]:
        raise InputError(
            f"In the plan, {typed[0].cell} says what has happened. {advice}, or restore the cell."
        )
    if is_said or today.now is not None:
        return
    labels, gone = job_labels(old), set(earlier.gone)
    front = [labels[job] for job in takewhile(gone.__contains__, earlier.plan.sequence)]
    if old.clock is not None:
        doubt = f"The plan begins at {old.clock.begin:%Y-%m-%d %H:%M}."
    elif not earlier.is_certain:
        return
    elif old.started is not None:
        doubt = "The plan was made when some of its jobs had started."
    elif front and today.job_names and old.job_names:
        doubt = f"Jobs from the front of the plan are gone: {some(front)}."
    else:
        return
    raise InputError(f"{doubt} Has work begun? {advice}, or else --now {NOT_STARTED}.")


def check_against_the_past(today: Problem, earlier: Earlier, floor: Floor, past: Past) -> None:
    asks = (_now, _finished_jobs, _releases, _new_operations, _dates_gone_by, _deleted_jobs, _renamed_jobs)
    if found := [text for ask in asks for text in ask(today, earlier, floor, past)]:
        raise InputError("\n- ".join([f"{len(found)} questions:", *found]) if found[1:] else found[0])


def _now(today: Problem, earlier: Earlier, floor: Floor, past: Past) -> Iterator[str]:
    last = (as_shop(earlier.plan.problem).now or 0) + floor.offset
    if ((floor.now <= floor.starts) & (floor.starts < last)).any():
        yield (
            f"The plan holds work that had begun by {floor.when(last)}, which is after now. Correct --now, or the"
            f" plan's own now. If nothing has begun after all, give --now {NOT_STARTED}."
        )


def _finished_jobs(today: Problem, earlier: Earlier, floor: Floor, past: Past) -> Iterator[str]:
    """The name of a finished job may have come back for a new order."""
    kept, were = earlier.kept, earlier.paired[earlier.kept]
    planned = floor.past(floor.as_planned())
    ends = np.fmax.reduce(planned.starts + planned.times, axis=1)
    is_finished = (ends <= floor.now) & ~(planned.starts >= floor.now).any(axis=1)
    ours = listed_times(today)[kept]
    are_known = (
        are_same(ours, floor.listed[were]) | are_same(ours, planned.times[were]) | planned.is_typed[were]
    )
    is_over = floor.clock is not None and bool((ends < floor.now).all())
    begin = floor.clock.working_time(today.clock.begin) if floor.clock and today.clock else 0
    has_no_date = or_default(today, "due_dates")[kept] == NO_DUE_DATE
    is_of_before = (ends[were] <= begin) & (begin > floor.offset)  # today's file begins after its end
    doubts = {
        "another due date": has_other_date(today, earlier, "due_dates")[kept] & ~has_no_date,
        "other times": ~are_known.all(axis=1),
        "nothing to tell them from new orders": has_no_date & (is_over | is_of_before),
        "no other work": np.full(len(kept), is_over and not len(earlier.added)),
    }
    is_open, labels = is_finished[were], job_labels(today)
    for what, applies in doubts.items():
        if names := [labels[job] for job in kept[is_open & applies]]:
            yield (
                f"By the plan, these jobs are finished at {floor.when(floor.now)}, but today's file has them with"
                f" {what}: {some(names, 8)}. If they are done, delete their rows. If they are new orders, give them"
                " new names, or plan without --from. If they ran late, type their real ends into the plan."
            )
        is_open &= ~applies


def _releases(today: Problem, earlier: Earlier, floor: Floor, past: Past) -> Iterator[str]:
    kept, labels = earlier.kept, job_labels(today)
    starts = np.fmin.reduce(past.starts, axis=1)[earlier.paired]
    releases = on_clock(today, "release_dates", floor.clock)
    planned = np.fmin.reduce(floor.starts, axis=1)[earlier.paired]
    is_news = has_other_date(today, earlier, "release_dates") | ~are_same(starts, planned)
    is_too_soon = (starts < np.minimum(releases, floor.now)) & ~are_same(starts, releases)
    for job in kept[(is_news & is_too_soon)[kept]][:_MOST_ASKED]:
        yield (
            f"The release date of {labels[job]} is {floor.when(releases[job])}, but by the plan it began at"
            f" {floor.when(starts[job])}. If it did, clear that date. If it began later, type its real start into"
            " the plan. If it has not begun, or is a new order, delete its rows from the plan."
        )


def _new_operations(today: Problem, earlier: Earlier, floor: Floor, past: Past) -> Iterator[str]:
    """A job cannot go back to a machine that it has passed."""
    has_passed = np.logical_or.accumulate((floor.starts < floor.now)[:, ::-1], axis=1)[:, ::-1]
    is_new = (has_passed & np.isnan(floor.starts) & ~np.isnan(past.starts))[earlier.paired[earlier.kept]]
    for at, machine in np.argwhere(is_new)[:_MOST_ASKED]:
        yield (
            f"Today's file has {job_labels(today)[earlier.kept[at]]} on {machine_labels(today)[machine]}, but by the"
            " plan it has passed that machine by. Write skip there, or restore the plan's row if you deleted it."
        )


def _dates_gone_by(today: Problem, earlier: Earlier, floor: Floor, past: Past) -> Iterator[str]:
    """A time of day counts from the beginning, which may be days ago. And a stop that is over held something up."""
    asked = set()
    for field in sorted({field for field, _ in today.undated}):
        values, dates = or_default(today, field), on_clock(today, field, floor.clock)
        for at in np.flatnonzero(has_other_date(today, earlier, field) & (dates < floor.now)).tolist():
            place, when = today.undated.get((field, values[at])), floor.when(dates[at], is_end=True)
            if place and when[:10] < floor.when(floor.now)[:10]:
                asked.add((field, at))
                yield f"In today's file, {place} has no date, and would mean {when}, which is past. Give its date too."
    ready, last = on_clock(today, "machine_ready", floor.clock), as_shop(earlier.plan.problem).now or 0
    is_news = (
        has_other_date(today, earlier, "machine_ready") & (last + floor.offset < ready) & (ready < floor.now)
    )
    for machine in np.flatnonzero(is_news & _worked_through(ready, floor, past)).tolist():
        if ("machine_ready", machine) not in asked:
            yield (
                f"In today's file, {machine_labels(today)[machine]} is ready from {floor.when(ready[machine], True)},"
                " which is past, but the plan knew of no such stop. If it is down now, say until which date and"
                " time. If it runs again, clear that cell, and type the real times of its work into the plan."
            )


def _worked_through(ready: np.ndarray, floor: Floor, past: Past) -> np.ndarray:
    """For each machine, whether the plan had work before it was ready, and nobody has typed what it did then."""
    is_typed = np.zeros(past.starts.shape, bool)
    for operation in floor.edits:
        is_typed[operation] = True
    return (past.starts < ready).any(axis=0) & ~(is_typed & (past.starts + past.times >= ready)).any(axis=0)


def _deleted_jobs(today: Problem, earlier: Earlier, floor: Floor, past: Past) -> Iterator[str]:
    """A job whose rows were deleted from the plan as done must not be made again."""
    labels, releases = job_labels(today), on_clock(today, "release_dates", floor.clock)
    if (roster := floor.record.roster) is None:
        starts = dict.fromkeys(_fill_the_front(today, earlier, floor), 0.0)
    else:
        starts = {job: roster.get(fingerprint(labels[job]), np.inf) for job in earlier.added}
    begun = [job for job, start in starts.items() if releases[job] <= start + floor.offset < floor.now]
    if names := [labels[job] for job in begun]:
        yield (
            f"These jobs had begun by the plan, and their rows there are deleted or renamed, but today's file still"
            f" has them: {some(names, 8)}. If they are done, delete them there too. If they are still to be made,"
            " give them now as their release date."
        )


def _fill_the_front(today: Problem, earlier: Earlier, floor: Floor) -> tuple[int, ...]:
    """A plan before version 4 has no roster. These new jobs, put first, would give its first job just its starts."""
    n_deleted, ticks = floor.record.first_position - 1, ticks_of(today)
    if not (len(earlier.kept) and 0 < n_deleted <= len(earlier.added)):
        return ()
    first = earlier.kept[0]
    planned = floor.record.starts[earlier.paired[first]]
    for jobs in islice(permutations(earlier.added.tolist(), n_deleted), _MOST_TRIES):
        starts = timetable(ticks.timed, np.array([*jobs, first])).starts[-1] * float(ticks.unit)
        if (are_same(starts, planned) | np.isnan(planned)).all():
            return jobs
    return ()


def _renamed_jobs(today: Problem, earlier: Earlier, floor: Floor, past: Past) -> Iterator[str]:
    """A begun job that is gone and a new one with its times are one job, unless their dates tell them apart."""
    old, gone = as_shop(earlier.plan.problem), set(earlier.gone)
    if not (today.job_names and old.job_names):
        return
    due, old_due = or_default(today, "due_dates"), on_clock(old, "due_dates", today.clock)
    begun = {
        (*floor.listed[job].tolist(), old_due[job]): job
        for job in np.flatnonzero((past.starts < floor.now).any(axis=1))
        if job in gone
    }
    times, releases, pairs = listed_times(today), on_clock(today, "release_dates", floor.clock), []
    for job in earlier.added:
        was = begun.get((*times[job].tolist(), due[job]), UNPAIRED)
        if was != UNPAIRED and releases[job] <= np.nanmin(past.starts[was]):
            name, old_name = today.job_names[job], old.job_names[was]
            if due[job] != NO_DUE_DATE or name.casefold().strip("0 ") in old_name.casefold():
                pairs.append(f"{name!r} and the plan's {old_name!r}")
    if pairs:
        yield (
            f"These have the same times and due date, and the plan's job has begun: {some(pairs)}. If they are one"
            " job, give it one name in both files. If not, give the new one now as its release date."
        )


def check_changeovers(shop: Problem, is_unknown: np.ndarray) -> None:
    """That none which may still be needed is unknown. Jobs that are gone from today's file come last."""
    assert shop.locked is not None
    assert shop.started is not None
    timed, labels = ticks_of(shop).timed, job_labels(shop)
    others = np.setdiff1d(np.arange(shop.n_jobs), shop.locked)
    for machine in range(shop.n_machines if is_unknown.any() else 0):
        visits = timed.visits[:, machine]
        has_begun = dict(zip(shop.locked, shop.started[:, machine] < shop.now, strict=True))
        front = shop.locked[visits[shop.locked]]
        pairs = [(a, b) for a, b in pairwise(front) if not has_begun[b]]
        for a, b in pairs + [(a, b) for a in front[-1:] for b in others[visits[others]]]:
            if is_unknown[timed.families[a], timed.families[b]]:
                raise InputError(
                    f"Neither the plan nor today's file gives the changeover from {labels[a]} to {labels[b]} on"
                    f" {machine_labels(shop)[machine]}. Keep {labels[max(a, b)]} in today's file, with its changeovers."
                )
