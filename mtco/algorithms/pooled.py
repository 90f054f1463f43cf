"""`pooled`: the walks of `alone`, which take turns and learn from the orders of related problems."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from mtco_core import Budget, Outcome, kind_of, report_transfer
from mtco_core.checks import check_choice
from mtco_core.kernels.randomness import generator
from mtco_core.plugins import PlugIn

from .alone import Task, alone
from .exchange import Exchange
from .groups import Member, groups_of

__all__ = ["pooled"]

_FEWEST_TURNS, _USUAL_TURNS, _MOST_TURNS = 3, 10, 48
_PROBING = 0.1  # of a turn's evaluations, at most
_MOST_PROBES = 32
_HISTORY = 8  # of its own orders, for the control


def pooled(
    problems: list[Any],
    objective: PlugIn,
    evaluations: list[int],
    seed: int,
    budget: Budget,
    library: Sequence[Outcome] = (),
    knowledge: str = "others",
) -> list[np.ndarray]:
    """With `knowledge="own"` a task learns from its own earlier orders, and never sees another. That is a control."""
    check_choice("knowledge", knowledge, ("others", "own"))
    if knowledge == "others" and len(problems) == 1 and not library:
        return alone(problems, objective, evaluations, seed, budget)
    tasks = []
    for index, problem in enumerate(problems):
        tasks.append(Task(kind_of(problem, objective), budget, index, seed))
        _take_turn(tasks[-1])
    if knowledge == "own":
        for task in tasks:
            _search_with_history(task)
    else:
        for group in groups_of(tasks, library, generator("pooled", seed)):
            _search_together(group)
    return [task.best.order for task in tasks]


def _search_together(group: list[Member]) -> None:
    if len(group) == 1:
        group[0].task.run_until(1)
        return
    orders = np.array([member.labels.forward(member.order) for member in group])
    everyone = np.arange(len(group))
    queues = {index: np.roll(everyone, -index)[1:] for index, member in enumerate(group) if member.task}
    while queues:
        for index, queue in list(queues.items()):
            member = group[index]
            task, labels = member.task, member.labels
            best, probed = task.walk.best.cost, queue[: _probes(task)]
            offered = labels.back(orders[probed])
            costs = task.probed(offered) if len(probed) else np.empty(0)
            close = np.count_nonzero(member.closeness(costs) >= task.least_closeness)
            ranks = costs.argsort(kind="stable")[:close]
            used = ranks[_learn(task, offered[ranks], costs[ranks])] if close else ranks
            goes_on = _take_turn(task)
            orders[index], helped = labels.forward(_current(task)), task.walk.best.cost < best
            for source in probed[used].tolist():
                report_transfer(task.kind.problem, group[source].kind.problem, helped)
            # The better half is probed again next time, and the others go to the back. Those not close are dropped.
            first, last = probed[ranks[: close // 2]], probed[ranks[close // 2 :]]
            queues[index] = np.concatenate((first, queue[len(probed) :], last))
            if not goes_on:
                del queues[index]


def _search_with_history(task: Task) -> None:
    history = [_current(task)]
    while _take_turn(task):
        if count := _probes(task):
            costs = task.probed(orders := np.array(history[:count]))
            ranks = costs.argsort(kind="stable")
            _learn(task, orders[ranks], costs[ranks])
        history = [_current(task), *history][:_HISTORY]


def _share_of_a_turn(task: Task, total: int) -> float:
    share = getattr(task.walk, "evaluations_a_turn", total / _USUAL_TURNS) / total
    return min(max(share, 1 / _MOST_TURNS), 1 / _FEWEST_TURNS)


def _take_turn(task: Task) -> bool:
    """Whether another can follow. The last takes all that is left."""
    before, total = task.spending()
    share = max(_share_of_a_turn(task, total), 1 / total)
    end = before / total + share
    task.run_until(end if end + share / 2 < 1 else 1)
    spent, total = task.spending()
    return before < spent < total


def _probes(task: Task) -> int:
    (spent, total), price = task.spending(), task.evaluations_a_probe
    wanted = int(_PROBING * _share_of_a_turn(task, total) * total) // price + 1
    return min(wanted, (total - spent) // price, _MOST_PROBES)


def _learn(task: Task, orders: np.ndarray, costs: np.ndarray) -> list[int]:
    """Give the walk these orders, the best first. It returns the rows that it uses."""
    if not hasattr(task.walk, "learn"):
        task.walk = Exchange(task.kind, task.walk, task.stream)
    return list(task.walk.learn(np.ascontiguousarray(orders), costs) or ())


def _current(task: Task) -> np.ndarray:
    return (getattr(task.walk, "current", None) or task.walk.best).order
