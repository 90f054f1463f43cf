"""One run of an algorithm that a `_target_` names. Nothing that it returns is trusted."""

import functools
import inspect
from typing import Any

from mtco_core import InputError, evaluations_made

from .runs import Run
from .targets import load_target


def plugin(
    target: str,
    settings: dict[str, Any],
    generations: int = 0,
    budget_of: list[dict[str, Any]] | None = None,
    **which: Any,
) -> list[dict[str, Any]]:
    run = Run(**which)
    if budget_of is None:
        budgets = [generations * problem.n_jobs * (problem.n_jobs - 1) for problem in run.problems]
    else:
        budgets = [row["proposals"] + row["other_evaluations"] for row in budget_of]
    found = load_target(target)
    before = evaluations_made()
    algorithm: Any = found(**settings) if inspect.isclass(found) else functools.partial(found, **settings)
    returned = algorithm(
        list(run.problems), objective=run.objective, evaluations=list(budgets), seed=run.own_seed
    )
    counted = evaluations_made() - before
    if not hasattr(returned, "__len__") or len(returned) != len(budgets):
        raise InputError(
            f"{target} must return a list of {len(budgets)} orders, one for each problem, not {returned!r:.60}."
        )
    spent = [
        {
            "proposals": 0,
            "other_evaluations": share,
            "trace_proposals": [],
            "trace_values": [],
            "budget": budget,
        }
        for budget, share in zip(budgets, _shares(counted, budgets), strict=True)
    ]
    try:
        return run.rows([getattr(one, "sequence", one) for one in returned], spent)
    except InputError as error:
        raise InputError(f"{target} returned no order. {error}") from None


def _shares(count: int, budgets: list[int]) -> list[int]:
    """Evaluations are counted for the whole instance, and put down to its problems as their budgets are."""
    shares = [count * budget // max(sum(budgets), 1) for budget in budgets]
    shares[0] += count - sum(shares)
    return shares
