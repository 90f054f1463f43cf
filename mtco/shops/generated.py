"""The core's generated problems, with a shop's fields."""

from typing import Any

import mtco_core.flowshop.benchmark
import mtco_core.flowshop.problem

from .problem import Problem, as_shop


def taillard(name: str) -> Problem:
    """One of Taillard's 120 benchmark problems.

    Parameters
    ----------
    name
        "ta001" to "ta120". Spellings such as "Ta51" and "tai51" work too.

    Returns
    -------
    Problem
        Generated from Taillard's seed.

    Raises
    ------
    InputError
        If no problem has that name.

    Examples
    --------
    >>> taillard("ta051")
    Problem('ta051', 50 jobs x 20 machines)
    """
    return as_shop(mtco_core.flowshop.benchmark.taillard(name))


def related(problem: Any, p_r: float, seed: int = 0) -> Any:
    """A copy of a problem with some of its numbers drawn again, as `mtco_core.related` makes it.

    Parameters
    ----------
    problem
        A `Problem`, its times, or a problem of another kind. The copy keeps all its other fields.
    p_r
        Each time's chance of being redrawn: from U(1, 99) for a generated problem, and else from its own times.
    seed
        The draws depend on it, on `p_r` and on the problem's name alone.

    Returns
    -------
    Problem
        The copy, whose name ends in `p_r`.

    Raises
    ------
    InputError
        If `p_r` is not a number from 0 to 1.
    """
    copy = mtco_core.related(as_shop(problem) if hasattr(problem, "columns") else problem, p_r, seed)
    return as_shop(copy) if isinstance(copy, mtco_core.flowshop.problem.Problem) else copy
