"""MTCO and STSS, as algorithms."""

from collections.abc import Sequence
from typing import Any

from mtco_core import Budget, MultiTaskSearch, Outcome, Settings
from mtco_core.plugins import PlugIn

__all__ = ["mtco", "stss"]


def mtco(
    problems: list[Any],
    objective: PlugIn,
    evaluations: list[int],
    seed: int,
    budget: Budget,
    library: Sequence[Outcome] = (),
    solved: list[Any] | None = None,
    **settings: Any,
) -> list[list[int]]:
    """Its keys are those of `Settings`, and `solved` is as for `MultiTaskSearch.run`."""
    limit = None if budget.is_default else budget
    search = MultiTaskSearch(problems, objective, Settings.of(settings), seed, budget=limit, library=library)
    orders = search.run(solved=solved)
    for account, task in zip(budget.accounts, search.tasks, strict=True):
        account.proposals, account.transfers = task.proposals, task.transfers
        account.trace = task.timed_trace(account.trace)
    return orders


def stss(
    problems: list[Any], objective: PlugIn, evaluations: list[int], seed: int, budget: Budget, **settings: Any
) -> list[list[int]]:
    settings["forms"] = ()
    return mtco(problems, objective, evaluations, seed, budget, **settings)
