"""A flowshop that brings its own objective, so that the tasks of one search can have different ones."""

from dataclasses import dataclass
from typing import Any

from mtco_core import Problem
from mtco_core.flowshop.kernels.packing import check_plain
from mtco_core.flowshop.problem import as_problem
from mtco_core.plugins import PlugIn

__all__ = ["with_objective"]


@dataclass(frozen=True, init=False, eq=False, repr=False)
class _WithObjective(Problem):
    objective: Any

    def __init__(self, objective: PlugIn, **fields: Any) -> None:
        super().__init__(**fields)
        vars(self)["objective"] = objective


def with_objective(problem: Any, objective: PlugIn) -> Problem:
    """`evaluate` and all searches then go by this `objective`, whichever they are given."""
    check_plain(shop := as_problem(problem))
    fields = ("times", "due_dates", "job_names", "machine_names", "name")
    return _WithObjective(objective, **{field: getattr(shop, field) for field in fields})
