"""The three forms of knowledge (§6.1-6.3). Like one of your own, each makes an order from `Knowledge`."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np

from .kernels.permutations import agreements
from .kernels.randomness import Seed, permutation, stream_of
from .operators import inserted
from .orders import as_order
from .plugins import PlugIn
from .problems import kind_of
from .readings import evolved_otherwise, removed_otherwise
from .transformation import Renumbering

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
        A numpy generator that follows from the search's seed. Draw from it alone, and your runs repeat.
    """

    problem: Any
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


def solution_evolution(knowledge: Knowledge, reading: str = "printed") -> np.ndarray:
    """The form "evolution" (§6.1, Fig. 2), from the `knowledge` of both searches.

    It changes the target's initial order by O_π, the matrix that leads from the
    source's initial order to its best. That is worked out in the latent space, if there is one.

    `reading` is `evolution` of `Settings`. As "printed", step 3 multiplies the order itself by O_π. That
    takes job numbers for positions, so the result is about as good as a random order. "matrix" multiplies the
    order's matrix (Eq. 6) by O_π, and "positions" follows the first sentences of §6.1.
    """
    latent = knowledge.latent
    if latent is None:
        source = knowledge.source_initial, knowledge.source_best
        return _evolved(reading, knowledge.initial, *source)
    initial = latent.target.forward(knowledge.initial)
    return latent.target.back(_evolved(reading, initial, latent.initial, latent.best))


def _evolved(reading: str, initial: np.ndarray, before: np.ndarray, after: np.ndarray) -> np.ndarray:
    """Fig. 2, steps 2 and 3, without the matrices. The source went from `before`."""
    if reading != "printed":
        return evolved_otherwise(reading, initial, before, after)
    evolved = np.empty_like(initial)
    evolved[after] = initial[before]
    return evolved


def partial_solution(
    knowledge: Knowledge, counts: str = "disagreeing", removes: str = "least_agreed"
) -> list[int]:
    """The form "partial" (§6.2, Fig. 3).

    It takes out of the target's best order the jobs on which the source's agrees least, and inserts them
    again. `knowledge` is of both searches. `counts` and `removes` are `partial_counts` and `partial_removes`
    of `Settings`.
    """
    kind = kind_of(knowledge.problem, knowledge.objective)
    best = kind.checked(knowledge.best)
    agreed = agreements(as_order(knowledge.source_best, kind.size), best)
    lots = permutation(stream_of(knowledge.stream), kind.size)
    jobs = _non_invariant_jobs(agreed, lots, counts)
    if removes != "least_agreed":
        jobs = removed_otherwise(removes, jobs, lots)
    return inserted(kind, best, jobs).tolist()


def _non_invariant_jobs(agreed: np.ndarray, lots: np.ndarray, counts: str) -> np.ndarray:
    """Fig. 3, steps 1 and 2: the PT jobs to take out, the least agreed first. `lots` break ties."""
    half = (len(agreed) - 1) / 2  # where the invariance index H is 0.5
    # The text counts H > 0.5, which we take for a slip: see docs/departures.md.
    counted = agreed < half if counts == "disagreeing" else agreed > half
    size = min(max(np.count_nonzero(counted), _FEWEST_REMOVED), len(agreed) // 2)
    return np.lexsort((lots, agreed))[:size]


FORMS: dict[str, Callable[..., Any]] = {
    "partial": partial_solution,
    "complete": complete_solution,
    "evolution": solution_evolution,
}
