"""One run of an algorithm that a `_target_` names. Nothing that it returns is trusted."""

import functools
import inspect
from typing import Any

from mtco_core.checks import InputError

from .outcomes import Outcome, Run
from .targets import load_target


def plugin(
    target: str,
    settings: dict[str, Any],
    generations: int = 0,
    budget_of: list[dict[str, Any]] | None = None,
    **which: Any,
) -> list[dict[str, Any]]:
    run = Run(**which)
    problems = run.problems
    if budget_of is None:
        evaluations = [generations * problem.n_jobs * (problem.n_jobs - 1) for problem in problems]
    else:
        evaluations = [row["proposals"] + row["other_evaluations"] for row in budget_of]
    found = load_target(target)
    algorithm: Any = found(**settings) if inspect.isclass(found) else functools.partial(found, **settings)
    returned = algorithm(list(problems), objective=run.objective, evaluations=evaluations, seed=run.own_seed)
    try:
        return run.rows(_outcomes(returned, len(problems)))
    except InputError as error:
        raise InputError(f"{target} on {problems[1].name}: {error}") from None


def _outcomes(returned: Any, count: int) -> list[Outcome]:
    if not hasattr(returned, "__len__") or len(returned) != count:
        raise InputError(
            f"It must return a list of {count} orders, one for each problem, not {returned!r:.60}."
        )
    # Ours report how much they evaluated. Anything else is an order, or a Schedule with one.
    return [one if isinstance(one, Outcome) else Outcome(getattr(one, "sequence", one)) for one in returned]


def warm_up() -> None:
    """What a target needs compiled is not known."""
