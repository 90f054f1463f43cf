"""`mtco evaluate`."""

import csv
import json
from collections import Counter
from typing import Any

import numpy as np

from mtco_core.checks import InputError, suggestion
from mtco_core.objectives import OBJECTIVES, evaluate
from mtco_core.problem import Problem

from ..plans.files import load_plan, schedule_of, summary
from ..plans.operations import job_labels
from ..schedule import Schedule
from .inputs import describe, read_all
from .terminal import consoles, number, say, some


def run(
    file: str, order: str | None, plan: str | None, objective: str | None, as_json: bool, **options: Any
) -> None:
    if order is not None and plan is not None:
        raise InputError("Give --order or --plan, not both.")
    console, _ = consoles(as_json)
    readings, earlier = read_all([file], options), [] if plan is None else load_plan(plan)
    describe(console, readings)
    planned = _planned(earlier, [reading.problem for reading in readings]) if earlier else []
    entries = []
    for index, reading in enumerate(readings):
        problem, own = reading.problem, schedule_of(reading)
        if order is not None:
            sequence, whose = _parsed(order, problem), "the given order"
        elif planned:
            sequence, whose = planned[index], "the plan's order"
        else:
            sequence, whose = own.sequence, "the file's own order"
        every = [name for name in OBJECTIVES if name != "tardy_jobs" or problem.due_dates is not None]
        values = {name: evaluate(problem, sequence, name) for name in ([objective] if objective else every)}
        entries.append(summary(Schedule(problem, sequence, objective or own.objective)) | values)
        scores = ", ".join(f"{name} {number(value)}" for name, value in values.items())
        say(console, f"{problem.name}, in {whose}: {scores}", "bold green")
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


def _planned(plan: list[Schedule], problems: list[Problem]) -> list[list[int]]:
    from ..solver.pairing import carry_over  # these load the solver, which nothing else here needs
    from ..solver.starts import Starts
    from .changes import counterpart

    starts, orders = Starts(plan), []
    for index, problem in enumerate(problems):
        earlier, paired = counterpart(starts, index, problem)
        kept, added = carry_over(paired, np.array(earlier.sequence))
        if len(added):
            names = some([job_labels(problem)[job] for job in added])
            raise InputError(
                f"The plan has no place for these jobs of {problem.name}: {names}. Re-plan with solve --from."
            )
        orders.append(kept.tolist())
    return orders
