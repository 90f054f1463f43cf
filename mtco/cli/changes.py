"""What changed between an earlier plan and today's schedule, in words."""

import numpy as np

from mtco_core.problem import Problem

from ..plans.operations import machine_labels
from ..schedule import Schedule, job_labels
from ..shops.earlier import Earlier, counterpart
from ..shops.evaluation import evaluate
from ..shops.history import as_of
from ..shops.kernels.moves import moved_jobs
from ..shops.kernels.packed import NEW
from ..shops.problem import as_shop, locked_first
from ..solver.starts import Starts
from .terminal import number, some

_MOST_NAMED = 8
_OF_JOBS = {
    "due_dates": "another due date",
    "release_dates": "another release date",
    "weights": "another weight",
}


def changes(
    plan: Starts, index: int, today: Problem, schedule: Schedule, now: float | str | None
) -> list[str]:
    """`today` is the problem as it was read, which lacks any jobs that had started and were struck from it."""
    earlier = counterpart(plan, index, today, by_any_means=now is None)
    if now is not None:
        earlier = as_of(today, earlier, now)[1]
    old = earlier.plan
    lines = [*_differences(schedule.problem, earlier), *_moves(schedule, earlier)]
    title = f"Since the plan for {old.problem.name or 'the earlier problem'} ({old.objective} {number(old.value)}):"
    return [title, *(f"  {line}" for line in lines)]


def _differences(problem: Problem, earlier: Earlier) -> list[str]:
    new, old, kept = as_shop(problem), as_shop(earlier.plan.problem), earlier.kept
    labels, lines = np.array(job_labels(new), object), []
    facts = {
        "Jobs added": labels[earlier.added],
        "Jobs cancelled": np.array(job_labels(old), object)[earlier.gone],
    }
    if old.n_machines == new.n_machines:
        facts["Jobs with other times"] = labels[
            kept[(new.times[kept] != old.times[earlier.paired[kept]]).any(axis=1)]
        ]
    else:
        lines.append(f"Machines: {new.n_machines}, and were {old.n_machines}")
    for field, what in _OF_JOBS.items():
        ours, theirs = getattr(new, field), getattr(old, field)
        if ours is not None and theirs is not None and new.clock == old.clock:
            facts[f"Jobs with {what}"] = labels[kept[ours[kept] != theirs[earlier.paired[kept]]]]
    if new.machine_ready is not None and old.n_machines == new.n_machines:
        before = 0 if old.machine_ready is None else old.machine_ready
        facts["Machines that are ready later"] = np.array(machine_labels(new), object)[
            new.machine_ready > before
        ]
    lines += [
        f"{what} ({len(jobs)}): {some(list(jobs), _MOST_NAMED)}" for what, jobs in facts.items() if len(jobs)
    ]
    return lines or ["The jobs and their times are the same."]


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
    which = f" ({some(moved, _MOST_NAMED)})" if moved else ""
    return [*lines, f"Jobs moved: {len(moved)} of the {len(kept)} that stayed{which}"]


def _limit(moves: int | None) -> str:
    if moves is None:
        return "any number:"
    return "1 move:" if moves == 1 else f"{moves} moves:"
