"""What changed between an earlier plan and today's schedule, in words."""

import numpy as np

from mtco_core.flowshop.problem import Problem

from ..plans.phrases import day_and_time
from ..schedule import Schedule, job_labels, machine_labels
from ..shops.changes import job_changes
from ..shops.clock import Clock
from ..shops.earlier import Earlier, counterpart
from ..shops.evaluation import evaluate
from ..shops.history import NOT_STARTED, as_of
from ..shops.joining import on_clock, recount
from ..shops.kernels.moves import moved_jobs
from ..shops.kernels.packed import NEW
from ..shops.problem import Problem as Shop
from ..shops.problem import as_shop, locked_first, or_default
from ..shops.record import record_of
from ..solver.starts import Starts
from ..text import some
from .terminal import number

_MOST_NAMED = 8


def changes(
    plan: Starts, index: int, today: Problem, schedule: Schedule, now: float | str | None
) -> list[str]:
    """`today` is the problem as it was read, which lacks any jobs that had started and were struck from it."""
    listed = counterpart(plan, index, today, by_any_means=now in (None, NOT_STARTED))
    earlier, old = as_of(today, listed, now)[1], listed.plan
    lines = [*_differences(as_shop(today), listed, schedule.problem, earlier), *_moves(schedule, earlier)]
    title = f"Since the plan for {old.problem.name or 'the earlier problem'} ({old.objective} {number(old.value)}):"
    return [title, *(f"  {line}" for line in lines)]


def _differences(today: Shop, listed: Earlier, problem: Problem, earlier: Earlier) -> list[str]:
    """The last two are the first two as of now: with the jobs that had started, and were struck from today's file."""
    n_listed = today.n_jobs
    new, old, kept = as_shop(problem), as_shop(earlier.plan.problem), earlier.kept
    labels, old_labels = np.array(job_labels(new), object), np.array(job_labels(old), object)
    lines = _clock_changes(new.clock, old.clock)
    facts = {
        "Jobs added": labels[earlier.added],
        "Jobs cancelled": old_labels[earlier.gone],
        "Jobs dropped from the file, but kept because they had started": labels[n_listed:],
    }
    are_named = new.job_names and old.job_names
    if are_named and set(labels[:n_listed]).isdisjoint(old_labels):  # so they are paired by their times
        pairs = old_labels[earlier.paired[kept]] + " as " + labels[kept]
        facts["Jobs dropped, and others with like times added in their places"] = pairs[kept < n_listed]
    now = recount([new.now or 0], new.clock, today.clock).item()
    facts |= {f"Jobs with {what}": labels[jobs] for what, jobs in job_changes(today, listed, now).items()}
    if listed.plan.problem.n_machines != new.n_machines:
        lines.append(f"Machines: {new.n_machines}, and were {listed.plan.problem.n_machines}")
    else:
        before = on_clock(old, "machine_ready", today.clock).clip(min=max(now, 0))
        machines = np.array(machine_labels(new), object)
        facts["Machines that are ready later"] = machines[or_default(today, "machine_ready") > before]
    if edits := record_of(listed.plan).edits:
        names = (
            f"{old_labels[edit.job]} on {machine_labels(listed.plan.problem)[edit.machine]}" for edit in edits
        )
        facts["Operations with times typed into the plan"] = np.array(list(dict.fromkeys(names)), object)
    lines += [f"{what} ({len(names)}): {', '.join(names)}" for what, names in facts.items() if len(names)]
    return lines or ["The jobs and their times are the same."]


def _clock_changes(new: Clock | None, old: Clock | None) -> list[str]:
    if new is None or old is None:
        return []
    lines = []
    if new.begin != old.begin:
        lines.append(f"Work begins on {day_and_time(new.begin)}, and began on {day_and_time(old.begin)}")
    if new.shifts != old.shifts:
        lines.append(f"The shifts are now: {new.shifts or 'none'}")
    if added := [days for days in new.closed if days not in old.closed]:
        lines.append(f"Newly closed: {', '.join(added)}")
    if opened := [days for days in old.closed if days not in new.closed]:
        lines.append(f"No longer closed: {', '.join(opened)}")
    return lines


def _moves(schedule: Schedule, earlier: Earlier) -> list[str]:
    shop, kept = as_shop(schedule.problem), earlier.kept
    as_it_was = evaluate(shop, locked_first(shop, np.concatenate((kept, earlier.added))), schedule.objective)
    new_last = ", with new jobs last," if len(earlier.added) else ""
    lines = [f"The old order{new_last} would give {number(as_it_was)}."]
    if schedule.best_within:
        values = (f"{_limit(limit)} {number(value)}" for limit, value in schedule.best_within.items())
        lines.append(f"Best found with {', '.join(values)}")
    ranks = np.full(shop.n_jobs, NEW)
    ranks[kept] = range(len(kept))
    if shop.locked is not None:
        ranks[shop.locked] = NEW
    labels = job_labels(shop)
    moved = [labels[job] for job in moved_jobs(ranks, np.array(schedule.sequence))]
    # A job that skips machines can start before one that the plan had in front of it.
    is_fixed = ranks[kept] == NEW
    if ahead := [labels[job] for job in kept[is_fixed & (np.cumsum(~is_fixed) > 0)]]:
        lines.append(
            f"Jobs that go ahead, being started or locked ({len(ahead)}): {some(ahead, _MOST_NAMED)}"
        )
    which = f" ({some(moved, _MOST_NAMED)})" if moved else ""
    return [*lines, f"Jobs moved: {len(moved)} of the {len(kept)} that stayed{which}"]


def _limit(moves: int | None) -> str:
    if moves is None:
        return "any number:"
    return "1 move:" if moves == 1 else f"{moves} moves:"
