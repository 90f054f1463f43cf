"""What changed between an earlier plan and today's schedule, in words."""

from bisect import bisect_left

import numpy as np

from mtco_core.objectives import evaluate
from mtco_core.problem import Problem

from ..plans.operations import job_labels
from ..schedule import Schedule
from ..solver.pairing import carry_over, likeliest_pairing
from ..solver.starts import Starts
from .terminal import number, some


def counterpart(plan: Starts, index: int, problem: Problem) -> tuple[Schedule, np.ndarray]:
    """The schedule in `plan` that `problem` most likely follows, and each job's number in it."""
    found = [
        (earlier, *likeliest_pairing(problem, earlier.problem)) for earlier in plan.likely(index, problem)
    ]
    return min(found, key=lambda entry: (entry[0].problem.name != problem.name, entry[2]))[:2]


def changes(plan: Starts, index: int, schedule: Schedule) -> list[str]:
    problem = schedule.problem
    earlier, paired = counterpart(plan, index, problem)
    old, labels = earlier.problem, np.array(job_labels(problem), object)
    kept, added = carry_over(paired, np.array(earlier.sequence))
    gone = np.array(job_labels(old), object)[np.setdiff1d(np.arange(old.n_jobs), paired)]
    lines = [
        f"Since the plan for {old.name or 'the earlier problem'} ({earlier.objective} {number(earlier.value)}):"
    ]
    facts = {"Jobs added": labels[added], "Jobs cancelled": gone}
    if old.n_machines == problem.n_machines:
        facts["Jobs with other times"] = labels[
            kept[(problem.times[kept] != old.times[paired[kept]]).any(axis=1)]
        ]
    else:
        lines.append(f"  Machines: {problem.n_machines}, and were {old.n_machines}")
    if problem.due_dates is not None and old.due_dates is not None:
        facts["Jobs with another due date"] = labels[
            kept[problem.due_dates[kept] != old.due_dates[paired[kept]]]
        ]
    lines += [f"  {what} ({len(jobs)}): {some(list(jobs), 8)}" for what, jobs in facts.items() if len(jobs)]
    if len(lines) == 1:
        lines.append("  The jobs and their times are the same.")
    as_it_was = evaluate(problem, np.concatenate((kept, added)), schedule.objective)
    moved = len(kept) - _longest_rise(np.argsort(schedule.sequence)[kept].tolist())
    lines.append(
        f"  The old order{', with new jobs last,' * (len(added) > 0)} would give {number(as_it_was)}."
    )
    return [*lines, f"  Jobs moved: {moved} of the {len(kept)} that stayed"]


def _longest_rise(positions: list[int]) -> int:
    """The most jobs that can be said to have kept their order."""
    ends: list[int] = []
    for position in positions:
        place = bisect_left(ends, position)
        ends[place : place + 1] = [position]
    return len(ends)
