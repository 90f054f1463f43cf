"""Related problems: by probabilistic element replacement (§9.1.4, Fig. 9), and in other ways."""

import math
from typing import Any

import numpy as np

from .checks import InputError, check_count, check_flag, check_number
from .kernels.randomness import seed_from
from .kind import RELATIONS, Kind
from .plugins import PlugIn, check_call, find, name_of
from .problems import is_problem, kind_of

__all__ = ["check_relation", "count_of_related", "related", "relative", "relatives"]


def related(problem: Any, p_r: float, seed: int = 0) -> Any:
    """A copy of a problem with some of its numbers drawn again (§9.1.4).

    The times of Taillard's and other generated flowshops are drawn from U(1, 99), as in the paper. Any other
    flowshop draws from its own times, which keeps their scale.

    `problem` is of any kind that can be altered, or a flowshop's times. The replacing probability `p_r` is
    each number's chance of being drawn again. The draws depend on that, the `seed` and the problem's name
    alone.

    Examples
    --------
    >>> from mtco_core import distance, taillard
    >>> first = taillard("ta051")
    >>> round(distance(first, related(first, 0.2)), 1)
    0.4
    """
    kind = kind_of(problem)
    check_number("p_r", p_r, 0, 1)
    p_r = round(float(p_r), 10)
    rng = np.random.Generator(np.random.PCG64(seed_from("related", kind.name, p_r, seed)))
    return kind.altered("redraw", p_r, rng, f"{kind.name or 'problem'}_pr{p_r:.10g}")


def relatives(
    problem: Any,
    count: int,
    relation: PlugIn = "redraw",
    amount: float = 0.02,
    seed: int = 0,
    unrelated: float = 0,
    shuffle: bool = False,
) -> list[Any]:
    """A set of tasks, each of which is an altered copy of one base.

    Parameters
    ----------
    problem
        The base, of any kind that can be altered, or a flowshop's times.
    count
        The number of tasks. A larger set begins with the related tasks of a smaller one.
    relation, amount
        "redraw" draws each number again with the chance `amount`, and "noise" multiplies each by 1 ± up to
        `amount`. "replace" makes that share of the items new, and "resize" adds or removes it. Or your own
        `f(problem, amount, rng)`, which returns a problem.
    seed
        The draws depend on it, on the other arguments and on the base's name.
    unrelated
        The share of the tasks, at the end of the list, that each have another base of the same size and statistics.
    shuffle
        Whether each task numbers its items in its own way, and has no names for them.

    Examples
    --------
    >>> from mtco_core import distance, taillard
    >>> tasks = relatives(taillard("ta051"), count=4, relation="noise", amount=0.05, unrelated=0.25)
    >>> [distance(tasks[0], other) < 0.1 for other in tasks]
    [True, True, True, False]
    """
    check_count("count", count, 1)
    check_number("unrelated", unrelated, 0, 1)
    n_related = count_of_related(count, unrelated)
    return [
        relative(problem, task, relation, amount, seed, task < n_related, shuffle) for task in range(count)
    ]


def count_of_related(count: int, unrelated: float) -> int:
    return count - int(count * unrelated + 0.5)


def check_relation(relation: PlugIn) -> None:
    if relation not in RELATIONS:
        found = find("relation", relation, dict.fromkeys(RELATIONS))
        check_call("relation", relation, found, "problem", "amount", "rng")


def relative(
    problem: Any, number: int, relation: PlugIn, amount: float, seed: int, is_related: bool, shuffle: bool
) -> Any:
    """One of `relatives`."""
    check_relation(relation)
    check_number("amount", amount, 0, 1 if relation in RELATIONS else math.inf)
    check_count("seed", seed, 0)
    check_flag("shuffle", shuffle)
    kind, amount = kind_of(problem), round(float(amount), 10)
    name = f"{kind.name or 'problem'}_{name_of(relation)}{amount:.10g}_{'' if is_related else 'other'}{number + 1}"
    rng = np.random.Generator(np.random.PCG64(seed_from("relative", name, seed)))
    if not is_related:  # a kind that only the user's relation can alter is altered by that, in full
        can_redraw = type(kind).altered is not Kind.altered
        kind = kind_of(_altered(kind, "redraw" if can_redraw else relation, 1, rng, name))
    kind = kind_of(_altered(kind, relation, amount, rng, name))
    return kind.relabelled(rng.random(kind.size).argsort(kind="stable")) if shuffle else kind.problem


def _altered(kind: Kind, relation: PlugIn, amount: float, rng: np.random.Generator, name: str) -> Any:
    if relation in RELATIONS:
        return kind.altered(str(relation), amount, rng, name)
    made = find("relation", relation, {})(kind.problem, amount, rng)
    if not (is_problem(made) or isinstance(made, np.ndarray)):
        raise InputError(f"The relation {name_of(relation)} must return a problem, not {made!r:.40}.")
    return made
