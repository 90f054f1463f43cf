"""An order of a problem's jobs, with its value and a bound on what any order can reach."""

from dataclasses import dataclass
from typing import Any

from numpy.typing import ArrayLike

from mtco_core.checks import InputError, check_number
from mtco_core.flowshop.problem import Problem, ProblemLike
from mtco_core.orders import as_order

from .shops.bounds import lower_bound as simple_bound
from .shops.evaluation import evaluate, times_late
from .shops.problem import as_shop, locked_first
from .shops.ticks import ticks_of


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

    Raises
    ------
    InputError
        If the order does not hold each job once with the locked ones first, or is better than `lower_bound`.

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
        if not isinstance(problem, Problem):
            problem = as_shop(problem)
        order = as_order(sequence, problem.n_jobs)
        if order.tolist() != locked_first(problem, order):
            raise InputError(
                "The order must begin with the jobs that are locked or have started, in their order."
            )
        value = evaluate(problem, order, objective)
        if lower_bound is None:
            lower_bound = simple_bound(problem, objective)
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
        """`(value - lower_bound) / value`. It is no distance from the optimum, which is often far above the bound."""
        return (self.value - self.lower_bound) / self.value if self.value else 0.0

    @property
    def moves(self) -> int | None:
        """After a re-plan: the fewest jobs to pick up to turn the earlier plan into this one. Otherwise None."""
        return annotation(self, "moves")

    @property
    def best_within(self) -> dict[int | None, int | float]:
        """After a re-plan: the best value found within 0, 1 and 3 moves, `max_moves`, and any number (None)."""
        return dict(annotation(self, "best_within", {}))

    @property
    def makespan(self) -> int | float:
        """When the last job is complete, whatever the objective."""
        return evaluate(self.problem, self.sequence)

    @property
    def late(self) -> dict[str, int | float]:
        """The late jobs by name, or by number from 1, in the schedule's order, and how late each is."""
        if self.problem.due_dates is None:
            return {}
        late, labels = times_late(ticks_of(self.problem), self.sequence), job_labels(self.problem)
        return {labels[job]: late[job] for job in self.sequence if late[job]}


# A field, so that `replace`, `asdict` and `==` know it, and a property, so that it cannot go stale.
Schedule.sequence = property(lambda self: list(self._order))  # type: ignore[assignment]


def annotated(schedule: Schedule, **facts: Any) -> Schedule:
    """With facts on how it came about, such as `moves`. They are no fields, so equality ignores them."""
    vars(schedule).update({f"_{name}": fact for name, fact in facts.items()})
    return schedule


def annotation(schedule: Schedule, name: str, otherwise: Any = None) -> Any:
    return vars(schedule).get(f"_{name}", otherwise)


def job_labels(problem: Problem) -> list[str]:
    """What people see: names, or else numbers from 1."""
    return list(problem.job_names or map(str, range(1, problem.n_jobs + 1)))


def machine_labels(problem: Problem) -> list[str]:
    """Two machines of one name get their numbers too, or a job would seem to visit one twice."""
    names = problem.machine_names or [f"M{number}" for number in range(1, problem.n_machines + 1)]
    return [
        name if names.count(name) == 1 else f"{name} ({number})" for number, name in enumerate(names, start=1)
    ]
