"""Related problems by probabilistic element replacement (§9.1.4, Fig. 9)."""

from __future__ import annotations

from typing import Any

import numpy as np

from .checks import check_number
from .kernels.randomness import seed_from
from .problems import kind_of

__all__ = ["related"]


def related(problem: Any, p_r: float, seed: int = 0) -> Any:
    """A copy of a problem with some of its numbers drawn again (§9.1.4).

    The times of Taillard's and other generated flowshops are drawn from U(1, 99), as in the paper. Any other
    flowshop draws from its own times, which keeps their scale.

    Parameters
    ----------
    problem
        Problem 1 of an instance, of any kind that can be altered, or a flowshop's times.
    p_r
        The replacing probability: each time's chance of being redrawn.
    seed
        The draws depend on it, on `p_r` and on the problem's name alone.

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
