"""Which earlier plan a problem follows, and which of its jobs are which of today's."""

from collections import Counter, defaultdict
from dataclasses import dataclass

import numpy as np

from mtco_core.flowshop.problem import Problem

from ..schedule import Schedule, annotation, job_labels
from ..solver.pairing import UNPAIRED, carry_over, likeliest_pairing
from ..solver.starts import Starts
from .problem import as_shop
from .record import Note, as_written, listed_times

_CLOSE = 0.3  # the misfit of times up to which a plan is one of the same jobs; unrelated ones have about 0.6


@dataclass(frozen=True)
class Earlier:
    plan: Schedule
    paired: np.ndarray  # for each of today's jobs, its number in the plan, or UNPAIRED
    is_certain: bool  # whether names or equal times show that these are the same jobs
    misfit: float

    @property
    def is_related(self) -> bool:
        return self.is_certain or self.misfit <= _CLOSE

    @property
    def kept(self) -> np.ndarray:
        """Today's jobs that the plan has, in its order."""
        return carry_over(self.paired, np.array(self.plan.sequence))[0]

    @property
    def added(self) -> np.ndarray:
        return np.flatnonzero(self.paired == UNPAIRED)

    @property
    def gone(self) -> list[int]:
        """The plan's jobs that today's problem lacks, in its order."""
        still_there = set(self.paired.tolist())
        return [job for job in self.plan.sequence if job not in still_there]

    @property
    def notes(self) -> list[Note]:
        """What the planner wrote beside the jobs that stayed."""
        numbers = {old: job for job, old in enumerate(self.paired.tolist())}
        notes: list[Note] = annotation(self.plan, "notes", [])
        return [note._replace(job=numbers[note.job]) for note in notes if note.job in numbers]


def counterpart(starts: Starts, index: int, problem: Problem, by_any_means: bool = True) -> Earlier:
    """For the problem at `index` of its list. Only `by_any_means` may jobs with other names be the same."""
    found = [_paired(problem, as_written(plan), by_any_means) for plan in starts.likely(index, problem)]
    return min(found, key=lambda one: (not one.is_related, one.plan.problem.name != problem.name, one.misfit))


def _paired(problem: Problem, plan: Schedule, by_any_means: bool) -> Earlier:
    old = plan.problem
    names, old_names = problem.job_names, old.job_names
    if names and old_names and not set(names).isdisjoint(old_names):
        paired, misfit = likeliest_pairing(problem, old)
        return Earlier(plan, paired, True, misfit)
    if names and old_names and not by_any_means:
        return Earlier(plan, np.full(problem.n_jobs, UNPAIRED), False, np.inf)
    paired = _by_equal_times(problem, plan)
    n_equal, n_most = int((paired != UNPAIRED).sum()), min(problem.n_jobs, old.n_jobs)
    if n_equal == n_most:
        return Earlier(plan, paired, True, 0.0)
    likeliest, misfit = likeliest_pairing(problem, old)
    if 2 * n_equal < n_most:
        return Earlier(plan, likeliest, False, misfit)
    same_number = np.argsort(_numbers(old), kind="stable") if problem.n_jobs == old.n_jobs else likeliest
    for guess in (likeliest, same_number):
        is_open = (paired == UNPAIRED) & ~np.isin(guess, paired)
        is_open &= (guess != UNPAIRED) & _are_alike(_worked(problem), _worked(old)[guess])
        paired[is_open] = guess[is_open]
    return Earlier(plan, paired, True, misfit)


def _numbers(problem: Problem) -> list[int]:
    """A table of operations lists jobs in the plan's order, and keeps only as names the numbers that they had."""
    labels = job_labels(problem)
    were_numbers = set(labels) == set(map(str, range(1, problem.n_jobs + 1)))
    return list(map(int, labels)) if were_numbers else list(range(problem.n_jobs))


def _worked(problem: Problem) -> np.ndarray:
    return listed_times(as_shop(problem))


def _are_alike(times: np.ndarray, others: np.ndarray) -> np.ndarray:
    """For each row: whether half of its times are the same, or all are near. A new job must not pass for an old one."""
    differences = np.abs(times - others)
    return (2 * (differences == 0).sum(axis=1) >= times.shape[1]) | (
        4 * differences.sum(axis=1) <= times.sum(axis=1)
    )


def _by_equal_times(problem: Problem, plan: Schedule) -> np.ndarray:
    """Equal jobs pair up by their numbers. If there are fewer today, those that the plan had first are gone."""
    rows, old_rows = (list(map(tuple, _worked(each).tolist())) for each in (problem, plan.problem))
    wanted = Counter(rows)
    equals: dict[tuple[float, ...], list[int]] = defaultdict(list)
    for job in reversed(plan.sequence):
        if len(equals[old_rows[job]]) < wanted[old_rows[job]]:
            equals[old_rows[job]].append(job)
    numbers = _numbers(plan.problem)
    waiting = {row: iter(sorted(jobs, key=numbers.__getitem__)) for row, jobs in equals.items()}
    return np.array([next(waiting.get(row, iter(())), UNPAIRED) for row in rows])
