"""The three forms of knowledge (§6.1-6.3).

A form is a function from `Knowledge` to an order of the target's jobs. One of your own
is no different.
"""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np

from .checks import check_choice
from .flowshop.heuristics import insert
from .flowshop.problem import Problem
from .kernels.permutations import agreements
from .kernels.randomness import Seed, permutation, stream_of
from .orders import as_order
from .plugins import PlugIn
from .transformation import Renumbering

__all__ = ["Knowledge", "complete_solution", "partial_solution", "solution_evolution"]

EVOLUTIONS = ("printed", "matrix", "positions")
REMOVALS = ("least_agreed", "four_least_agreed", "random", "four_random", "none")

_FEWEST_REMOVED = 4  # Fig. 3, step 2


class LatentSource(NamedTuple):
    """The source's orders in the latent space of §7, and the target's way there."""

    best: np.ndarray
    initial: np.ndarray
    target: Renumbering


@dataclass
class Knowledge:
    """What a form of transfer gets (§6). Its orders are arrays that it may change.

    Attributes
    ----------
    problem
        The target, which is the problem that borrows.
    objective
        What it minimises.
    best, initial
        The target's best order so far, and the best of its first population.
    source_best, source_initial
        The same of the source, in the target's job numbers.
    rng
        A numpy generator that follows from the search's seed. Draw from it alone, and
        your runs repeat.
    """

    problem: Problem
    best: np.ndarray
    initial: np.ndarray
    source_best: np.ndarray
    source_initial: np.ndarray
    rng: np.random.Generator
    objective: PlugIn = "makespan"
    # The search's own random numbers, which unlike numpy's are the same for good.
    stream: Seed = field(default=0, repr=False)
    latent: LatentSource | None = field(default=None, repr=False)


def complete_solution(knowledge: Knowledge) -> np.ndarray:
    """The form "complete" (§6.3): the source's best order in `knowledge`, as it is.

    Returns
    -------
    numpy.ndarray
        An order of the target's jobs.
    """
    return knowledge.source_best


def solution_evolution(knowledge: Knowledge, reading: str = "printed") -> np.ndarray:
    """The form "evolution" (§6.1, Fig. 2).

    It changes the target's initial order by O_π, the matrix that leads from the
    source's initial order to its best.

    Parameters
    ----------
    knowledge
        Of both searches.
    reading
        `evolution` of `Settings`. As "printed", step 3 multiplies the order itself by
        O_π. That takes job numbers for positions, so the result is about as good as a
        random order. "matrix" multiplies the order's matrix (Eq. 6) by O_π: each job
        gives way to the one that took its place in the source. "positions" follows the
        first sentences of §6.1: the job at each position moves as the source's job at
        that position did. These two differ, but if both searches start from the same
        order, each gives the source's best.

    Returns
    -------
    numpy.ndarray
        An order of the target. It is worked out in the latent space, if there is one.

    Raises
    ------
    InputError
        If the reading is unknown.
    """
    latent = knowledge.latent
    if latent is None:
        source = knowledge.source_initial, knowledge.source_best
        return _evolved(reading, knowledge.initial, *source)
    initial = latent.target.forward(knowledge.initial)
    return latent.target.back(_evolved(reading, initial, latent.initial, latent.best))


def _evolved(reading: str, initial: np.ndarray, before: np.ndarray, after: np.ndarray) -> np.ndarray:
    """Fig. 2, steps 2 and 3, without the matrices. The source went from `before`."""
    if reading == "printed":
        evolved = np.empty_like(initial)
        evolved[after] = initial[before]
        return evolved
    check_choice("evolution", reading, EVOLUTIONS)
    position_before = np.argsort(before)
    if reading == "matrix":
        return after[position_before[initial]]
    return initial[position_before[after]]


def partial_solution(
    knowledge: Knowledge, counts: str = "disagreeing", removes: str = "least_agreed"
) -> list[int]:
    """The form "partial" (§6.2, Fig. 3).

    It takes out of the target's best order the jobs on which the source's agrees least,
    and inserts them again.

    Parameters
    ----------
    knowledge
        Of both searches.
    counts
        `partial_counts` of `Settings`.
    removes
        `partial_removes` of `Settings`.

    Returns
    -------
    list of int
        An order of the target's jobs.
    """
    best = knowledge.best
    jobs = _non_invariant_jobs(knowledge, counts, removes)
    kept = np.ones(len(best), bool)
    kept[jobs] = False
    return insert(knowledge.problem, best[kept[best]], jobs, knowledge.objective)


def _non_invariant_jobs(knowledge: Knowledge, counts: str, removes: str) -> np.ndarray:
    """Fig. 3, steps 1 and 2: the PT jobs to take out, the least agreed first."""
    check_choice("partial_removes", removes, REMOVALS)
    n_jobs = knowledge.problem.n_jobs
    agreed = agreements(as_order(knowledge.source_best, n_jobs), as_order(knowledge.best, n_jobs))
    half = (n_jobs - 1) / 2  # where the invariance index H is 0.5
    # The text counts H > 0.5, which we take for a slip: see docs/departures.md.
    counted = agreed < half if counts == "disagreeing" else agreed > half
    size = min(max(np.count_nonzero(counted), _FEWEST_REMOVED), n_jobs // 2)
    lots = permutation(stream_of(knowledge.stream), n_jobs)
    if removes in ("four_least_agreed", "four_random"):
        size = min(size, _FEWEST_REMOVED)
    if removes in ("least_agreed", "four_least_agreed"):
        return np.lexsort((lots, agreed))[:size]
    return lots[: 0 if removes == "none" else size]


FORMS: dict[str, Callable[..., Any]] = {
    "partial": partial_solution,
    "complete": complete_solution,
    "evolution": solution_evolution,
}
