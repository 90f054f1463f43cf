"""A user's own distance on the survey's instances, to be judged as Figure 11 judges the paper's."""

from typing import Any

from mtco_core import pad
from mtco_core.channel import measured

from .instances import problem_of


def distances(
    problem: str, steps: int, distance: str, objective: str, seed: int, due_date_span: float | None = None
) -> list[dict[str, Any]]:
    first, rows = problem_of(problem, None, seed, due_date_span), []
    for step in range(steps):
        p_r = (step + 1) / steps
        pair = pad(first, problem_of(problem, p_r, seed, due_date_span), objective)
        rows.append(
            {"problem": problem, "p_r": p_r, "measure": distance, "distance": measured(distance, *pair)}
        )
    return rows
