"""Reference schedules: the plain iterated greedy on a fixed number of iterations."""

from typing import Any

from mtco.greedy import iterated_greedy
from mtco_core.kernels.randomness import generator
from mtco_core.objectives import evaluate

from .instances import problem_of


def reference(
    problem: str,
    p_r: float | None,
    iterations: int,
    objective: str,
    seed: int,
    due_date_span: float | None = None,
) -> dict[str, Any]:
    solved = problem_of(problem, p_r, seed, due_date_span)
    order = iterated_greedy(
        solved, objective, iterations=iterations, seed=generator("reference", solved.name, seed)
    )
    return {
        "problem": problem,
        "p_r": p_r,
        "value": evaluate(solved, order, objective),
        "sequence": order,
    }


def warm_up() -> None:
    reference("ta001", None, 1, "makespan", 0)
