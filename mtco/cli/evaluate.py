"""`mtco evaluate`."""

import csv
import json
from collections import Counter
from typing import Any

from mtco_core.checks import InputError, suggestion
from mtco_core.flowshop.problem import Problem

from ..plans.entries import summary
from ..plans.files import load_plan, schedule_of
from ..schedule import Schedule, job_labels
from ..shops.evaluation import LATENESS, OBJECTIVES, evaluate
from ..shops.problem import locked_first
from ..text import some
from . import kinds
from .following import read_after
from .inputs import describe
from .results import on_the_floor
from .terminal import consoles, number, say


def run(
    file: str, order: str | None, plan: str | None, objective: str | None, as_json: bool, **options: Any
) -> None:
    if order is not None and plan is not None:
        raise InputError("Give --order or --plan, not both.")
    console, _ = consoles(as_json)
    earlier = [] if plan is None or kinds.is_order_file(plan) else load_plan(plan)
    found, _ = read_after(earlier, [file], options)
    if kinds.are_meant(found) or kinds.is_order_file(plan):
        return kinds.evaluate(found, order, plan, as_json)
    describe(console, found)
    entries = []
    for index, parsed in enumerate(found):
        own = schedule_of(parsed.problem, parsed.saved)
        problem = own.problem
        if order is not None:
            sequence, whose = _parsed(order, problem), "the given order"
        elif earlier:
            (problem, sequence), whose = _planned(earlier, index, problem), "the plan's order"
        else:
            sequence, whose = own.sequence, "the file's own order"
        every = [name for name in OBJECTIVES if name not in LATENESS or problem.due_dates is not None]
        values = {name: evaluate(problem, sequence, name) for name in ([objective] if objective else every)}
        schedule = Schedule(problem, sequence, objective or own.objective)
        entries.append(summary(schedule) | values)
        scores = ", ".join(f"{name} {number(value)}" for name, value in values.items())
        say(console, f"{problem.name}, in {whose}: {scores}", "bold green")
        for line in on_the_floor(schedule):
            say(console, f"  {line}")
    if as_json:
        print(json.dumps(entries))


def _parsed(order: str, problem: Problem) -> list[int]:
    """Names come first: where jobs are named by numbers, those are what people mean."""
    labels = job_labels(problem)
    line = " ".join(order.strip().strip("[]").splitlines()) if order.strip() not in labels else order
    words = next(csv.reader([line], skipinitialspace=True), []) if "," in line else line.split()
    words = [word.strip() for word in words if word.strip()]
    jobs = {label: job for job, label in enumerate(labels)}
    if not any(label.isdecimal() for label in labels):
        jobs |= {str(job + 1): job for job in range(len(labels))}
    for word in words:
        if word not in jobs:
            hint = (
                " Jobs count from 1." if word == "0" else "" if word.isdecimal() else suggestion(word, labels)
            )
            raise InputError(f"--order: {problem.name} has no job {word!r}.{hint}")
    sequence = [jobs[word] for word in words]
    counts = Counter(sequence)
    if repeated := [labels[job] for job, count in counts.items() if count > 1]:
        raise InputError(f"--order repeats {some(repeated)}.")
    if missing := [label for job, label in enumerate(labels) if job not in counts]:
        raise InputError(f"--order leaves out {some(missing)}.")
    return sequence


def _planned(plan: list[Schedule], index: int, problem: Problem) -> tuple[Problem, list[int]]:
    """A plan that was made at some `now` is scored as of then."""
    from ..shops.earlier import counterpart  # these load the solver, which nothing else here needs
    from ..shops.history import as_of_plan
    from ..solver.starts import Starts

    problem, earlier = as_of_plan(problem, counterpart(Starts(plan), index, problem))
    if len(earlier.added):
        names = some([job_labels(problem)[job] for job in earlier.added])
        raise InputError(
            f"The plan has no place for these jobs of {problem.name}: {names}. Re-plan with solve --from."
        )
    return problem, locked_first(problem, earlier.kept)
