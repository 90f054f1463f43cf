"""The three forms of knowledge (§6.1-6.3).

A form is a function from `Knowledge` to an order of the target's jobs. One of your own
is no different.
"""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np

from .heuristics import insert
from .kernels.permutations import agreements
from .kernels.randomness import Seed, permutation, stream_of
from .orders import as_order
from .plugins import PlugIn
from .problem import Problem
from .transformation import Renumbering

__all__ = ["Knowledge", "complete_solution", "partial_solution", "solution_evolution"]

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
    problem, objective
        The target: the problem that receives, and what it minimises.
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
    """The form "complete" (§6.3): the source's best order in `knowledge`, as it is."""
    return knowledge.source_best


def solution_evolution(knowledge: Knowledge) -> np.ndarray:
    """The form "evolution" (§6.1, Fig. 2), from the `knowledge` of both searches.

    It does to the target's initial order what took the source from its initial order to
    its best. The result depends on how jobs are numbered, so after a transformation it
    is worked out in the latent space.
    """
    latent = knowledge.latent
    if latent is None:
        return _evolved(
            knowledge.initial, knowledge.source_initial, knowledge.source_best
        )
    initial = latent.target.forward(knowledge.initial)
    return latent.target.back(_evolved(initial, latent.initial, latent.best))


def _evolved(
    initial: np.ndarray, source_initial: np.ndarray, source_best: np.ndarray
) -> np.ndarray:
    """Fig. 2, steps 2 and 3, without forming the matrices."""
    evolved = np.empty_like(initial)
    evolved[source_best] = initial[source_initial]
    return evolved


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
    counts, removes
        `partial_counts` and `partial_removes` of `Settings`.
    """
    best = knowledge.best
    jobs = _non_invariant_jobs(knowledge, counts, removes)
    kept = np.ones(len(best), bool)
    kept[jobs] = False
    return insert(knowledge.problem, best[kept[best]], jobs, knowledge.objective)


def _non_invariant_jobs(knowledge: Knowledge, counts: str, removes: str) -> np.ndarray:
    """Fig. 3, steps 1 and 2: the PT jobs to take out, the least agreed first."""
    n_jobs = knowledge.problem.n_jobs
    agreed = agreements(
        as_order(knowledge.source_best, n_jobs), as_order(knowledge.best, n_jobs)
    )
    half = (n_jobs - 1) / 2  # where the invariance index H is 0.5
    # The text counts H > 0.5, which we take for a slip: see docs/departures.md.
    counted = agreed < half if counts == "disagreeing" else agreed > half
    size = min(max(np.count_nonzero(counted), _FEWEST_REMOVED), n_jobs // 2)
    lots = permutation(stream_of(knowledge.stream), n_jobs)
    if removes == "least_agreed":
        return np.lexsort((lots, agreed))[:size]
    sizes = {"random": size, "four_random": min(size, _FEWEST_REMOVED), "none": 0}
    return lots[: sizes[removes]]


FORMS: dict[str, Callable[..., Any]] = {
    "partial": partial_solution,
    "complete": complete_solution,
    "evolution": solution_evolution,
}
