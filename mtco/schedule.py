"""An order of a problem's jobs, with its value and how far from optimal it can be."""

from dataclasses import dataclass

from numpy.typing import ArrayLike

from mtco_core.checks import check_number
from mtco_core.objectives import evaluate, to_value
from mtco_core.orders import as_order
from mtco_core.problem import Problem, ProblemLike, as_problem

from .bounds import lower_bound as simple_bound


@dataclass(frozen=True, init=False)
class Schedule:
    """An order of a problem's jobs, with its `value`, which is always what `evaluate` gives for it.

    Parameters
    ----------
    problem
        A `Problem`, or its times.
    sequence
        The jobs, counted from 0. The attribute gives a new list each time, so changing that list leaves
        the schedule as it is.
    objective
        What `value` measures.
    lower_bound
        No order of the problem is better. Pass one only if you have proved it.

    Examples
    --------
    >>> schedule = Schedule([[3, 1], [1, 3]], [1, 0])
    >>> schedule.value, schedule.optimal
    (5, True)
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
        order = as_order(sequence, problem.n_jobs)
        value = evaluate(problem, order, objective)
        if lower_bound is None:
            lower_bound = to_value(problem, objective, simple_bound(problem.ticks, objective))
        check_number("lower_bound", lower_bound, 0, value)
        vars(self).update(
            problem=problem,
            _order=tuple(order.tolist()),
            objective=objective,
            value=value,
            lower_bound=lower_bound,
        )

    def __hash__(self) -> int:
        return hash((self.problem, tuple(self.sequence), self.objective))

    @property
    def optimal(self) -> bool:
        """Whether it is proven that no order is better."""
        return self.value == self.lower_bound

    @property
    def gap(self) -> float:
        """`(value - lower_bound) / value`: the largest share of the value that any order could save."""
        return (self.value - self.lower_bound) / self.value if self.value else 0.0


# A field, so that `replace`, `asdict` and `==` know it, and a property, so that it cannot go stale.
Schedule.sequence = property(lambda self: list(self._order))  # type: ignore[assignment]
