"""`study=transfer`: one family of related problems, solved by `solve` with transfer and without."""

import itertools
from typing import Any

import numpy as np

from mtco import solve
from mtco_core.kernels.randomness import uniform
from mtco_core.problem import Problem
from mtco_core.transformation import distance

from .instances import with_due_dates

__all__ = ["scenarios"]

_HALVINGS = 6  # budgets run from 1/64 of the full one up to it


def family(
    size: str,
    count: int,
    change: float,
    family: int,
    iterations: int,
    objective: str,
    seed: int,
    due_date_span: float | None = None,
) -> list[dict[str, Any]]:
    """A row for each budget, with and without transfer. `value` is the mean over the family's problems."""
    problems = [
        with_due_dates(one, seed, due_date_span) for one in scenarios(size, count, change, family, seed)
    ]
    apart = float(np.mean([distance(a, b) for a, b in itertools.pairwise(problems)]))
    which = {"size": size, "count": count, "change": change, "family": family, "distance": apart}
    rows = []
    for budget in sorted({max(1, iterations >> halvings) for halvings in range(_HALVINGS + 1)}):
        for transfer in (False, True):
            schedules = solve(problems, objective=objective, iterations=budget, seed=seed, transfer=transfer)
            value = float(np.mean([schedule.value for schedule in schedules]))
            rows.append(which | {"iterations": budget, "transfer": transfer, "value": value})
    return rows


def scenarios(size: str, count: int, change: float, family: int | str, seed: int) -> list[Problem]:
    """Problems whose times are those of one U(1, 99) matrix, each off by up to the share `change`."""
    shape = tuple(map(int, size.split("x")))
    common = 1 + np.floor(99 * uniform(shape, "common matrix", size, family, seed))
    factors = 1 + change * (2 * uniform((count, *shape), "scenarios", size, family, seed) - 1)
    return [Problem(np.rint(common * factor), name=f"{size}-{family}") for factor in factors]
