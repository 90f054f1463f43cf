"""From whatever a caller gives as a problem to its `Kind`."""

from typing import Any

import numpy as np

from .checks import InputError, check_count
from .flowshop.kind import flowshop_of
from .flowshop.problem import Problem, as_problem
from .kind import OWN_COST, Cost, Kind
from .plugins import PlugIn

__all__ = ["is_problem", "kind_of"]


class _Plain(Kind):
    """Any object with `size` and `cost(order)`."""

    def __init__(self, problem: Any) -> None:
        self._problem, self.size = problem, getattr(problem, "size", None)  # type: ignore[assignment]
        self.name, self.features = getattr(problem, "name", None), getattr(problem, "features", None)
        self.item_names = getattr(problem, "item_names", None)

    @property
    def problem(self) -> Any:
        return self._problem

    def cost(self, order: np.ndarray) -> Cost:
        return self._problem.cost(order)


def is_problem(given: object) -> bool:
    """Whether it is one problem as it stands, and neither a list of them nor a matrix of times."""
    return isinstance(given, Problem) or callable(getattr(given, "cost", None))


def kind_of(problem: Any, objective: PlugIn = OWN_COST) -> Kind:
    """What searches ask about a problem: its values, starts and moves.

    `problem` is a flowshop or its times, a `Kind`, or any object with `size` and `cost(order)`. A flowshop
    minimises the `objective`. For any other problem the default stands for its `cost`.
    """
    if isinstance(problem, Problem):
        return flowshop_of(problem, objective)
    if not is_problem(problem):
        if isinstance(problem, list | tuple | str) or hasattr(problem, "__array__"):
            return flowshop_of(as_problem(problem), objective)
        raise InputError(
            f"{type(problem).__name__} is no problem: it needs a size, and a method cost(order)."
        )
    kind = problem if isinstance(problem, Kind) else _Plain(problem)
    check_count(f"The size of {kind}, which is its number of items,", getattr(kind, "size", None), 1)
    return kind if objective in (OWN_COST, kind.objective) else kind.with_objective(objective)
