"""Evaluating, inserting and annealing, checked and counted, for algorithms of your own."""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from .checks import InputError, check_count, check_number
from .kernels.randomness import Seed, stream_of
from .kind import Kind
from .orders import as_orders
from .plugins import PlugIn
from .problems import kind_of

_AT_A_TIME = 100_000  # proposals, which bounds the memory


def evaluate(problem: Any, sequence: ArrayLike, objective: PlugIn = "makespan") -> Any:
    """The value of one order, or an array of those of many (§3, §4.3). Whole times give whole values.

    Parameters
    ----------
    problem
        A `Problem`, its times as jobs x machines, or a problem of another kind.
    sequence
        An order of the jobs, which count from 0. Or a 2-D array with an order in each row, which is much
        faster than a call for each.
    objective
        "makespan" (Eq. 5), "flowtime" (Eq. 9) or "tardy_jobs" (Eq. 11); the makespan with "no_wait",
        "blocking" or "no_idle"; or a function `f(times, order)` of your own, or its dotted path. docs/core.md
        says what that must do. For another kind, the default stands for its `cost`.

    Examples
    --------
    >>> evaluate([[3, 1], [1, 3]], [1, 0])
    5
    >>> evaluate([[3, 1], [1, 3]], [[0, 1], [1, 0]], "flowtime")
    array([11,  9])
    """
    kind = kind_of(problem, objective)
    return kind.evaluated(as_orders(sequence, kind.size, kind.words))


def insert(problem: Any, order: ArrayLike, jobs: ArrayLike, objective: PlugIn = "makespan") -> list[int]:
    """Insert jobs one by one, each at the first of its best places (Fig. 3, step 4).

    `order` holds all the jobs that are not in `jobs`, and may be empty. The result is a list with those in it
    too. `problem` and `objective` are as for `evaluate`.

    Examples
    --------
    >>> insert([[3, 1], [1, 3], [2, 2]], order=[2, 0], jobs=[1])
    [1, 2, 0]
    """
    kind = kind_of(problem, objective)
    parts = [part for part in (np.ravel(order), np.ravel(jobs)) if len(part)]
    try:
        both = kind.checked(np.concatenate(parts) if parts else [])
    except InputError as error:
        raise InputError(f"order and jobs must hold each {kind.words[0]} once. {error}") from None
    return inserted(kind, both, both[np.size(order) :]).tolist()


def inserted(kind: Kind, order: np.ndarray, items: np.ndarray) -> np.ndarray:
    """`Kind.reinsert`, counted."""
    if not len(items):
        return order
    cost, order = kind.reinsert(order, items, np.zeros(kind.size, np.int64))
    count = len(items) * (2 * kind.size - len(items) + 1) // 2  # each item has one more position to try
    kind.spend(count, ((count, cost),))
    return order


def anneal(
    problem: Any,
    order: ArrayLike,
    proposals: int,
    temperature: float = 0,
    objective: PlugIn = "makespan",
    seed: Seed = 0,
) -> tuple[list[int], int | float]:
    """Anneal at one temperature (§8.6), and return the last order, as a list, and its value.

    It starts from `order`, which costs one evaluation. Each of the `proposals` costs another, and tries a
    random job at a random other place, as the `seed` decides. The `temperature` is in the unit of the
    objective: at 0, a move is kept only if it is no worse. `problem` and `objective` are as for `evaluate`.

    Examples
    --------
    >>> anneal([[3, 1], [1, 3]], [0, 1], proposals=5)
    ([1, 0], 5)
    """
    kind, stream = kind_of(problem, objective), stream_of(seed)
    check_count("proposals", proposals, 0)
    check_number("temperature", temperature, 0)
    start, heat = kind.trial(kind.checked(order)), kind.as_cost(float(temperature))
    orders, costs = np.array((start.order, start.order)), [start.cost, start.cost]
    for made in range(0, proposals, _AT_A_TIME):
        count = min(_AT_A_TIME, proposals - made)
        kind.spend(count, kind.anneal(orders, costs, stream, count, heat, True) if kind.size > 1 else ())
    return orders[0].tolist(), kind.value_of(costs[0])
