"""The stage `solve`: our own solver on a counted budget, for the studies `records` and `transfer`."""

import itertools
from dataclasses import dataclass
from typing import TypedDict

import numpy as np

from mtco import solve
from mtco_core import Problem, distance
from mtco_core.kernels.randomness import uniform

from ..confirmation import confirm
from .benchmark import with_due_dates
from .runner import main
from .work import Inputs, Work

__all__ = ["scenarios"]

_HALVINGS = 6  # a set's budgets run from 1/64 of the full one up to it


class RecordRow(TypedDict):
    objective: str
    jobs: int
    machines: int
    iterations: int
    value: float
    optimal: bool
    sequence: list[int]


@dataclass(frozen=True)
class Record(Work):
    """One problem, with its order confirmed."""

    problem: str
    objective: str
    iterations: int
    seed: int

    def compute(self, inputs: Inputs) -> list[RecordRow]:
        problem = inputs.problem(self.problem)
        (schedule,) = solve([problem], objective=self.objective, iterations=self.iterations, seed=self.seed)
        confirm(schedule)
        row = RecordRow(
            objective=self.objective,
            jobs=problem.n_jobs,
            machines=problem.n_machines,
            iterations=self.iterations,
            value=schedule.value,
            optimal=schedule.optimal,
            sequence=schedule.sequence,
        )
        return [row]


class BudgetRow(TypedDict):
    size: str
    count: int
    change: float
    family: int  # the number of the set
    distance: float
    iterations: int
    transfer: bool
    value: float  # the mean over the set's problems


@dataclass(frozen=True)
class RelatedSet(Work):
    """One set of related problems, solved with transfer and without."""

    size: str
    count: int
    change: float
    family: int
    iterations: int
    objective: str
    seed: int
    due_date_span: float | None = None

    def compute(self, inputs: Inputs) -> list[BudgetRow]:
        """A row for each budget, with transfer and without."""
        drawn = scenarios(self.size, self.count, self.change, self.family, self.seed)
        problems = [with_due_dates(one, self.seed, self.due_date_span) for one in drawn]
        apart = float(np.mean([distance(a, b) for a, b in itertools.pairwise(problems)]))
        budgets, rows = sorted({max(1, self.iterations >> halvings) for halvings in range(_HALVINGS + 1)}), []
        for budget, transfer in itertools.product(budgets, (False, True)):
            found = solve(
                problems, objective=self.objective, iterations=budget, seed=self.seed, transfer=transfer
            )
            row = BudgetRow(
                size=self.size,
                count=self.count,
                change=self.change,
                family=self.family,
                distance=apart,
                iterations=budget,
                transfer=transfer,
                value=float(np.mean([schedule.value for schedule in found])),
            )
            rows.append(row)
        return rows


def scenarios(size: str, count: int, change: float, family: int | str, seed: int) -> list[Problem]:
    """Problems whose times are those of one U(1, 99) matrix, each off by up to the share `change`."""
    shape = tuple(map(int, size.split("x")))
    common = 1 + np.floor(99 * uniform(shape, "common matrix", size, family, seed))
    factors = 1 + change * (2 * uniform((count, *shape), "scenarios", size, family, seed) - 1)
    return [Problem(np.rint(common * factor), name=f"{size}-{family}") for factor in factors]


if __name__ == "__main__":
    main(globals())
