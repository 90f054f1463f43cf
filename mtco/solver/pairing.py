"""Which job of an earlier or related problem each job of a problem is, and carrying an order across."""

from collections.abc import Iterator

import numpy as np

from mtco_core.flowshop.problem import Problem
from mtco_core.matching import MOST_JOBS
from mtco_core.metric import direction

UNPAIRED = -1
_SAME_JOB = (
    0.6  # the mean squared difference of standardised times up to which two rows are one job; 2 if unrelated
)


def pairings(problem: Problem, other: Problem) -> Iterator[np.ndarray]:
    """Each likely way to give every job of `problem` its job in `other`, or UNPAIRED. The cheapest is first."""
    named, numbers = _by_name(problem, other), np.arange(problem.n_jobs)
    yield np.where(numbers < other.n_jobs, numbers, UNPAIRED) if named is None else named
    # Names may be row numbers that were given out afresh, so times are tried too while that is quick.
    if max(problem.n_jobs, other.n_jobs) <= (MOST_JOBS if named is None else MOST_JOBS // 10):
        yield _by_times(problem, other)


def likeliest_pairing(problem: Problem, other: Problem) -> tuple[np.ndarray, float]:
    """By name if there are names, or else that with the least misfit, which is returned too."""
    n_machines = min(problem.n_machines, other.n_machines)
    a, b = standardised(problem)[:, :n_machines], standardised(other)[:, :n_machines]

    def misfit(paired: np.ndarray) -> float:
        squares = np.square(a - b[paired]).mean(axis=1)
        return float(np.where(paired == UNPAIRED, _SAME_JOB, squares).mean())

    named = _by_name(problem, other)
    paired = min(pairings(problem, other), key=misfit) if named is None else named
    return paired, misfit(paired)


def _by_name(problem: Problem, other: Problem) -> np.ndarray | None:
    """None unless both have job names, and some in common."""
    theirs = {name: job for job, name in enumerate(other.job_names or ())}
    paired = np.array([theirs.get(name, UNPAIRED) for name in problem.job_names or ()])
    return paired if (paired != UNPAIRED).any() else None


def _by_times(problem: Problem, other: Problem) -> np.ndarray:
    """The exact matching of Eq. 28, except that a job with nothing like it stays unpaired.

    Otherwise a new job would have to take some old job's place, and could push that one out of its own.
    """
    a, b = standardised(problem), standardised(other)
    from scipy.optimize import linear_sum_assignment  # slow to import

    n_machines = min(a.shape[1], b.shape[1])
    differences = mean_squares(a[:, :n_machines], b[:, :n_machines])
    limit = max(_SAME_JOB, 2 * float(np.median(differences.min(axis=1))))
    rows, columns = linear_sum_assignment(differences.clip(max=limit, out=differences))
    paired, alike = np.full(len(a), UNPAIRED), differences[rows, columns] < limit
    paired[rows[alike]] = columns[alike]
    return paired


def standardised(problem: Problem) -> np.ndarray:
    """Times with mean 0 and variance 1, which ranks orders as before (Theorems 1 and 2).

    They lie on a grid on which all products and sums are exact, so no processor breaks a tie differently.
    """
    times = problem.ticks.times
    return np.rint(direction(times) * times.size**0.5 * 2**12) / 2**12


def mean_squares(a: np.ndarray, b: np.ndarray) -> np.ndarray:
    """The mean squared difference between each row of `a` and each row of `b`."""
    squares = (-2 * a) @ b.T
    squares += np.square(a).sum(axis=1)[:, None]
    squares += np.square(b).sum(axis=1)
    squares /= a.shape[1]
    return squares


def carry_over(paired: np.ndarray, their_order: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The paired jobs in their counterparts' order, and the jobs that are left."""
    ours = np.full(len(their_order), UNPAIRED)
    ours[paired[paired != UNPAIRED]] = np.flatnonzero(paired != UNPAIRED)
    order = ours[their_order]
    return order[order != UNPAIRED], np.flatnonzero(paired == UNPAIRED)
