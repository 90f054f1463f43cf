"""An order of a problem's jobs, with its value and how far from optimal it can be."""

from dataclasses import dataclass

from numpy.typing import ArrayLike

from mtco_core.checks import check_number
from mtco_core.objectives import checked_sequence, evaluate, to_value
from mtco_core.problem import Problem, ProblemLike, as_problem

from .bounds import lower_bound as simple_bound


@dataclass(frozen=True, init=False)
class Schedule:
    """`sequence` counts jobs from 0, and `value` is always what `evaluate` gives for it.

    No order of the problem is better than `lower_bound`. Pass one only if you have proved it.
    """

    problem: Problem
    sequence: list[int]
    objective: str
    value: int | float
    lower_bound: int | float

    def __init__(
        self,
        problem: ProblemLike,
        sequence: ArrayLike,
        objective: str = "makespan",
        lower_bound: float | None = None,
    ) -> None:
        problem = as_problem(problem)
        value = evaluate(problem, sequence, objective)
        if lower_bound is None:
            lower_bound = to_value(problem, objective, simple_bound(problem.ticks, objective))
        check_number("lower_bound", lower_bound, 0, value)
        jobs = checked_sequence(sequence, problem.n_jobs).tolist()
        vars(self).update(
            problem=problem, sequence=jobs, objective=objective, value=value, lower_bound=lower_bound
        )

    @property
    def optimal(self) -> bool:
        """Whether it is proven that no order is better."""
        return self.value == self.lower_bound

    @property
    def gap(self) -> float:
        """`(value - lower_bound) / value`: the largest share of the value that any order could save."""
        return (self.value - self.lower_bound) / self.value if self.value else 0.0
