"""A program written against commit 0896123. `expected.json` is what it printed there."""

import json
import sys

import numpy as np

import mtco

rng = np.random.default_rng(0)
shapes = [(14, 5), (10, 7), (14, 5)]
problems = [mtco.Problem(rng.integers(1, 100, shape), rng.integers(200, 900, shape[0])) for shape in shapes]
found = {
    f"{method} {objective}": [
        schedule.sequence
        for schedule in mtco.solve(problems, method=method, objective=objective, iterations=12)
    ]
    for method, objective in [("mtco", "makespan"), ("mtco", "flowtime"), ("stss", "tardy_jobs")]
}
found["distances"] = [
    mtco.distance(*problems[:2], matching) for matching in (None, "greedy", "pearson", "exact")
]

first = mtco.taillard("ta001")
schedule = mtco.Schedule(problem=first, sequence=mtco.neh(problem=first), objective="flowtime")
found["value"] = [
    schedule.value,
    mtco.evaluate(problem=first, sequence=schedule.sequence, objective="makespan"),
]
found["sequence"] = [isinstance(schedule.sequence, list), schedule.sequence[:2] + schedule.sequence[-1:]]
position, job, machine, start, end, duration = mtco.operations(schedule)[7]
found["operation"] = [position, job, machine, start, end, duration]

mtco.save_plan([schedule], "plan.json")
(read,) = mtco.read("plan.json", rows=None)
found["plan"] = [mtco.load_plan("plan.json")[0].sequence, read == first, isinstance(read, mtco.Problem)]
found["chart"] = type(mtco.gantt(schedule)).__name__
found["errors"] = [
    issubclass(mtco.InputError, ValueError),
    mtco.Interrupted([schedule]).schedules == [schedule],
]
json.dump(found, sys.stdout)
