"""Two of the three forms of knowledge (§6). The third, the complete solution, is the source's order as it is."""

import numpy as np

from .kernels.insertion import FIRST, build
from .kernels.packing import Packed
from .kernels.precedence import agreements
from .kernels.randomness import permutation


def solution_evolution(
    source_initial: np.ndarray, source_best: np.ndarray, initial: np.ndarray
) -> np.ndarray:
    """Fig. 2: do to the target's initial order what took the source from its initial order to its best."""
    evolved = np.empty_like(initial)
    evolved[source_best] = initial[source_initial]
    return evolved


def non_invariant_jobs(
    source_best: np.ndarray, best: np.ndarray, counts: str, rng: np.ndarray
) -> np.ndarray:
    """Fig. 3, steps 1 and 2: the PT jobs on which the two orders agree least, the least agreed first."""
    n_jobs = len(best)
    agreed = agreements(source_best, best)  # H, times n - 1
    counted = (
        2 * agreed < n_jobs - 1 if counts == "disagreeing" else 2 * agreed > n_jobs - 1
    )
    size = min(max(np.count_nonzero(counted), 4), n_jobs // 2)
    return (agreed * n_jobs + permutation(rng, n_jobs)).argsort()[
        :size
    ]  # ties fall at random


def partial_solution(packed: Packed, best: np.ndarray, jobs: np.ndarray) -> np.ndarray:
    """Fig. 3, steps 3 and 4: take `jobs` out of the target's best order and insert them again."""
    kept = np.ones(len(best), bool)
    kept[jobs] = False
    return build(*packed, best[kept[best]], jobs, np.full(len(best), FIRST), False)
