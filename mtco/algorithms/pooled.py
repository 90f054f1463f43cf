"""`pooled`: the walks of `alone`, which take turns and learn from the orders of related problems."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from mtco_core import Budget, Outcome, Trial, kind_of, report_transfer
from mtco_core.checks import check_choice
from mtco_core.kernels.randomness import generator
from mtco_core.plugins import PlugIn

from .alone import Task, alone
from .exchange import Exchange
from .groups import Member, groups_of

__all__ = ["pooled"]

Q: dict[str, Any] = {"rounds": 32, "opening": 0.04, "most": 32, "far": 0.0}
_HISTORY = 8  # of its own orders, for the control
_PROBING = 0.1  # of a turn's evaluations, at most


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
        tasks.append(task := Task(kind_of(problem, objective), budget, index, seed))
        task.run_until(Q["opening"])
    if knowledge == "own":
        for task in tasks:
            _search_with_history(task)
    else:
        for group in groups_of(tasks, library, generator("pooled", seed)):
            _search_together(group)
    return [task.walk.best.order for task in tasks]


def _search_together(group: list[Member]) -> None:
    tasks = {index: member.task for index, member in enumerate(group) if member.task}
    if len(group) == 1:
        return tasks[0].run_until(1)
    orders = np.array([member.labels.forward(member.order) for member in group])
    others = {index: np.delete(np.arange(len(group)), index) for index in tasks}
    for share in _shares():
        for index, task in tasks.items():
            labels, before = group[index].labels, task.walk.best.cost
            chosen = others[index][_turn(task, labels.back(orders[others[index]]), share)]
            orders[index] = labels.forward(_current(task).order)
            helped = task.walk.best.cost < before
            for source in chosen:
                report_transfer(task.kind.problem, group[source].kind.problem, helped)
            # Those that did best are looked at first, where a turn cannot afford all.
            others[index] = np.concatenate((chosen, others[index][~np.isin(others[index], chosen)][::-1]))
    return None


def _search_with_history(task: Task) -> None:
    history: list[np.ndarray] = []
    for share in _shares():
        history = [_current(task).order, *history][:_HISTORY]
        _turn(task, np.array(history), share)


def _shares() -> list[float]:
    return [1 - (1 - Q["opening"]) * left / Q["rounds"] for left in reversed(range(Q["rounds"]))]


def _turn(task: Task, orders: np.ndarray, share: float) -> np.ndarray:
    """Evaluate the orders, learn from the best of them, and search until `share`. It returns their rows."""
    left = task.left()
    orders = orders[: min(int(_PROBING * (task.account.evaluations + left) / Q["rounds"]) + 1, left)]
    chosen = np.arange(0)
    if len(orders):
        costs = task.probed(orders)
        chosen = costs.argsort(kind="stable")[: Q["most"]]
        if not hasattr(task.walk, "learn"):
            task.walk = Exchange(task.kind, task.walk, task.stream)
        task.walk.learn(orders[chosen], costs[chosen])
    task.run_until(share)
    return chosen


def _current(task: Task) -> Trial:
    return getattr(task.walk, "current", None) or task.walk.best
