"""Any algorithm on any problems, without the pipeline."""

from collections.abc import Iterable, Sequence
from typing import Any

from mtco_core import InputError, Outcome
from mtco_core.algorithm import Algorithm
from mtco_core.plugins import PlugIn, find, name_of
from mtco_core.problems import is_problem

from ..shops.problem import as_shop
from .alone import alone
from .iterated_greedy import iterated_greedy
from .mfea import Mfea
from .mfea2 import MfeaII
from .paper import mtco, stss
from .pooled import pooled

__all__ = ["search"]

_ALGORITHMS = {
    "mtco": mtco,
    "stss": stss,
    "mfea": Mfea,
    "mfea2": MfeaII,
    "iterated_greedy": iterated_greedy,
    "alone": alone,
    "pooled": pooled,
}


def search(
    problems: Any,
    algorithm: PlugIn,
    *,
    objective: PlugIn = "makespan",
    evaluations: int | Sequence[int] | None = None,
    seconds: float | None = None,
    seed: int = 0,
    library: Iterable[Outcome] | None = None,
    **keys: Any,
) -> list[Outcome]:
    """Search problems of any kind with one algorithm, on a budget.

    Parameters
    ----------
    problems
        A list of the tasks, or one problem. Each is a flowshop, or any object with `size` and `cost(order)`.
    algorithm
        "mtco", "stss", "mfea", "mfea2", "iterated_greedy", "alone" or "pooled"; or a function or class of your
        own, or its dotted path.
    objective
        What flowshops minimise, as for `mtco_core.evaluate`. Other problems have their `cost`.
    evaluations, seconds
        The budget of each task. Evaluations give the same result on any machine. The seconds are CPU time,
        without compiling. With neither, MTCO and STSS run their generations, and any other algorithm gets as many
        evaluations as those make proposals.
    seed
        Of the random choices.
    library
        Outcomes of earlier searches. An algorithm may borrow from them, and they are neither searched nor scored.
    keys
        The algorithm's own, such as `cooling=0.8` for MTCO.

    Returns
    -------
    list of Outcome
        One for each problem.

    Raises
    ------
    InputError
        If an argument is wrong, a problem's cost fails, or the algorithm returns no orders.

    Examples
    --------
    >>> from mtco import related, taillard
    >>> first = taillard("ta001")
    >>> outcomes = search([first, related(first, 0.1)], "mtco", evaluations=100_000)
    >>> outcomes[0].value, outcomes[0].evaluations
    (1278, 100000)
    """
    if is_problem(problems) or getattr(problems, "ndim", None) == 2:
        problems = [problems]
    if isinstance(problems, str) or not isinstance(problems, Iterable):
        raise InputError(
            f"problems must be a list, or an object with size and cost(order), not {problems!r:.40}."
        )
    tasks = [as_shop(problem) if hasattr(problem, "__array__") else problem for problem in problems]
    if not tasks:
        raise InputError("problems is empty: there is nothing to search.")
    chosen = Algorithm(find("algorithm", algorithm, _ALGORITHMS), name_of(algorithm), keys)
    return chosen.run(tasks, objective, evaluations, seconds, seed, library or ())
