"""`alone`: the strongest simple search of one problem that its kind has. It never looks at another task."""

from typing import Any

import numpy as np

from mtco_core import Budget, Kind, Trial, kind_of
from mtco_core.greedy import IteratedGreedy
from mtco_core.kernels.randomness import generator
from mtco_core.kind import Walk
from mtco_core.plugins import PlugIn

__all__ = ["alone"]

_STEPS = 40  # a step is this small a part of all work so far, which bounds by how much it can pass the clock
_LONGEST = 300  # milliseconds or so of a step, so that Ctrl-C is seen


def alone(
    problems: list[Any], objective: PlugIn, evaluations: list[int], seed: int, budget: Budget
) -> list[Any]:
    orders = []
    for index, (problem, account) in enumerate(zip(problems, budget.accounts, strict=True)):
        kind, stream = kind_of(problem, objective), generator("alone", seed, index)
        start = kind.trial(next(kind.starts_within(budget.left(problem), stream)))
        walk, before = walk_of(kind, start, stream, budget.left(problem)), -1
        while account.evaluations > before and (left := budget.left(problem)):
            before = account.evaluations
            least = (
                8 * kind.size**2 if isinstance(walk, IteratedGreedy) else kind.at_a_time
            )  # a whole iteration
            walk.run(min(left, max(least, min(before // _STEPS, _LONGEST * kind.at_a_time))))
        orders.append(walk.best.order)
    return orders


def walk_of(kind: Kind, start: Trial, stream: np.ndarray, affordable: int) -> Walk:
    return kind.walk(start, stream) or IteratedGreedy(kind, start, stream, kind.base_temperature(affordable))
