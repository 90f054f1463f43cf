"""`study=records`: our own solver on one problem, on a counted budget."""

from typing import Any

from mtco import solve

from ..twin import confirm
from .instances import problem_of


def record(source: str, objective: str, iterations: int, seed: int) -> dict[str, Any]:
    problem = problem_of(source, None, seed)
    (schedule,) = solve([problem], objective=objective, iterations=iterations, seed=seed)
    confirm(schedule)
    return {
        "objective": objective,
        "jobs": problem.n_jobs,
        "machines": problem.n_machines,
        "iterations": iterations,
        "value": schedule.value,
        "optimal": schedule.optimal,
        "sequence": schedule.sequence,
    }
