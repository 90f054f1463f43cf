"""Reference schedules: the plain iterated greedy on a fixed number of iterations."""

from typing import Any

from mtco import iterated_greedy
from mtco_core import evaluate
from mtco_core.kernels.randomness import generator

from .instances import problem_of


def reference(
    source: str,
    p_r: float | None,
    iterations: int,
    objective: str,
    seed: int,
    due_date_span: float | None = None,
) -> dict[str, Any]:
    problem = problem_of(source, p_r, seed, due_date_span)
    stream = generator("reference", problem.name, seed)
    order = iterated_greedy(problem, objective, iterations=iterations, seed=stream)
    return {"p_r": p_r, "value": evaluate(problem, order, objective), "sequence": order}
