"""Heuristics that build an order (§8.2, §9.4). Each returns a list of the jobs."""

from __future__ import annotations

import numpy as np

from ..kernels.permutations import FIRST, LAST
from ..kernels.randomness import Seed, permutation, stream_of
from ..plugins import PlugIn
from .problem import Problem, ProblemLike, as_problem
from .scoring import scorer_of

__all__ = ["cds", "longest_first", "neh", "neh_kk1", "neh_kk2", "raer", "rand_ls"]


def neh(problem: ProblemLike, objective: PlugIn = "makespan") -> list[int]:
    """Nawaz, Enscore and Ham (1983): `insert` the jobs of `problem`, longest first.

    Each goes where it is best for `objective`. It is used in §8.2 and §9.4.

    Examples
    --------
    >>> from mtco_core import evaluate, taillard
    >>> evaluate(taillard("ta001"), neh(taillard("ta001")))
    1286
    """
    problem = as_problem(problem)
    return _build(problem, objective, longest_first(problem), np.full(problem.n_jobs, FIRST))


def longest_first(problem: Problem) -> np.ndarray:
    """The order in which NEH takes the jobs."""
    return _descending(problem.ticks.times.sum(axis=1))


def neh_kk1(problem: ProblemLike, objective: PlugIn = "makespan") -> list[int]:
    """Kalczynski and Kamburowski (2008): `neh` of `problem` for `objective`, with Johnson's priorities and ties."""
    problem = as_problem(problem)
    priorities, ties = _kk1(problem)
    return _build(problem, objective, _descending(priorities), ties)


def neh_kk2(problem: ProblemLike, objective: PlugIn = "makespan") -> list[int]:
    """Kalczynski and Kamburowski (2009): `neh` of `problem` for `objective`, with lopsided jobs counted shorter."""
    problem = as_problem(problem)
    times, half = problem.ticks.times, problem.n_machines // 2
    weights = (np.arange(1, half + 1) - 0.75) / (half - 0.75) - 1e-6
    front = times[:, :half][:, ::-1]
    back = times[:, problem.n_machines - half :]
    lean = ((front - back) * weights).sum(axis=1)
    jobs = _descending(times.sum(axis=1) - abs(lean))
    return _build(problem, objective, jobs, np.where(lean <= 0, FIRST, LAST))


def raer(problem: ProblemLike, objective: PlugIn = "makespan", seed: Seed = 0) -> list[int]:
    """After Ribas, Companys and Tort-Martorell (2010): `neh` with random priorities.

    Ties go to the least idle time, and then as in `neh_kk1`. `problem` and `objective`
    are as for `neh`. Each `seed` gives another order, and so §8.2 fills its population.
    """
    problem = as_problem(problem)
    jobs = permutation(stream_of(seed), problem.n_jobs)
    return _build(problem, objective, jobs, _kk1(problem)[1], least_idle=True)


def cds(problem: ProblemLike, objective: PlugIn = "makespan") -> list[int]:
    """Campbell, Dudek and Smith (1970): Johnson's rule on k machines at each end.

    The k is taken that is best for `objective` on `problem`. It is used in §8.2.
    """
    problem = as_problem(problem)
    scorer, times = scorer_of(problem, objective), problem.ticks.times
    fronts = np.cumsum(times, axis=1).T
    backs = np.cumsum(times[:, ::-1], axis=1).T
    orders = [_johnson(fronts[k], backs[k]) for k in range(max(1, len(fronts) - 1))]
    best = min(orders, key=scorer.cost_of)
    scorer.spend_on(problem.n_machines - 1, best)
    return best.tolist()


def rand_ls(problem: ProblemLike, objective: PlugIn = "makespan", seed: Seed = 0) -> list[int]:
    """RandLS (§9.4): the best for `objective` of a random order and all its swaps.

    The order of `problem` that it starts from depends on `seed`.
    """
    problem = as_problem(problem)
    scorer, n_jobs = scorer_of(problem, objective), problem.n_jobs
    order = permutation(stream_of(seed), n_jobs)
    cost, left, right = scorer.best_swap(order)
    if cost < scorer.cost_of(order):
        order[[left, right]] = order[[right, left]]
    scorer.spend_on(1 + n_jobs * (n_jobs - 1) // 2, order)
    return order.tolist()


def _johnson(first: np.ndarray, second: np.ndarray) -> np.ndarray:
    """Johnson's rule (1954), which gives two machines their least makespan."""
    goes_late = first > second
    return np.lexsort((np.where(goes_late, -second, first), goes_late))


def _descending(priorities: np.ndarray) -> np.ndarray:
    return np.argsort(-priorities, kind="stable")


def _kk1(problem: Problem) -> tuple[np.ndarray, np.ndarray]:
    """Each job's priority, and which of equally good positions it takes."""
    if "kk1" not in problem.memo:
        times, n_machines = problem.ticks.times.astype(float), problem.n_machines  # the sums can pass 64 bits
        weights = (n_machines - 1) * (n_machines - 2) // 2 + np.arange(n_machines)
        early, late = (times * weights[::-1]).sum(axis=1), (times * weights).sum(axis=1)
        problem.memo["kk1"] = np.minimum(early, late), np.where(early <= late, FIRST, LAST)
    return problem.memo["kk1"]


def _build(
    problem: Problem, objective: PlugIn, jobs: np.ndarray, ties: np.ndarray, least_idle: bool = False
) -> list[int]:
    scorer = scorer_of(problem, objective)
    order = scorer.build(np.empty(0, np.int64), jobs, ties, least_idle)
    scorer.spend_on(len(jobs) * (len(jobs) + 1) // 2, order)
    return order.tolist()
