"""On each family of times, the solver against its two main parts, each with the whole budget.

The problems are generated, and are not those that the solver was fitted to.
"""

import itertools
from collections.abc import Iterator
from typing import Any

import pandas as pd

from mtco import solve
from mtco.solver.trial import PARTS, alone

from .budgets import Budgets
from .generator import FAMILIES, generate

_SIZES = ((120, 15), (60, 25), (250, 10), (80, 40))  # problems take them in turn
_PROBLEMS = {0.05: 48, 0.5: 8, 10: 1}  # by the seconds of a run


def run(budgets: Budgets) -> Iterator[dict[str, Any]]:
    """`behind` is how far the solver's mean is above the better part's, and `se` its standard error."""
    for objective, seconds, family in itertools.product(("makespan", "flowtime"), _PROBLEMS, FAMILIES):
        if seconds <= budgets.most_seconds:
            values = pd.DataFrame(
                [
                    _values(family, number, objective, seconds, budgets)
                    for number in range(_PROBLEMS[seconds])
                ],
                columns=["mtco", *PARTS],
            )
            errors = 100 * (values.div(values.min(axis=1), axis=0) - 1)
            behind = errors.mtco - errors[errors[list(PARTS)].mean().idxmin()]
            row = {"objective": objective, "seconds": seconds, "family": family}
            yield row | errors.mean().to_dict() | {"behind": behind.mean(), "se": behind.sem()}


def _values(family: str, number: int, objective: str, seconds: float, budgets: Budgets) -> list[float]:
    problem = generate(family, *_SIZES[number % len(_SIZES)], f"benchmark {number}")
    limit = budgets.limit(problem, seconds)
    (schedule,) = solve([problem], objective=objective, **limit)
    return [schedule.value, *(alone(part, problem, objective, **limit) for part in PARTS)]
