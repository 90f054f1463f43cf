"""The problem transformation (§7, Fig. 4), its inverse, and the public distance."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from .checks import check_choice
from .matching import MATCHINGS
from .metric import matrix_distance, pad
from .problem import Problem, ProblemLike, as_problem


@dataclass(frozen=True, eq=False)
class Renumbering:
    """A transformation function O: job `i` of the latent space is the problem's job `jobs[i]`.

    Numbers from `n_jobs` on are the padding's virtual jobs.
    """

    jobs: np.ndarray
    n_jobs: int

    def forward(self, sequence: np.ndarray) -> np.ndarray:
        """The same order in the latent space (Theorem 3), with virtual jobs last."""
        return np.concatenate((self._numbers[sequence], self._numbers[self.n_jobs :]))

    def back(self, latent: np.ndarray) -> np.ndarray:
        """The same order in the problem's own numbers (Theorem 4), without virtual jobs."""
        jobs = self.jobs[latent]
        return jobs[jobs < self.n_jobs]

    @cached_property
    def _numbers(self) -> np.ndarray:
        return np.argsort(self.jobs)


@dataclass(frozen=True)
class Transformation:
    first: Renumbering
    second: Renumbering
    distance_before: float
    distance: float


def transform(
    a: Problem, b: Problem, matching: str | None, boundary: float = 0
) -> Transformation:
    """Renumber the jobs of problems that are further apart than `boundary`, if that brings them closer."""
    p, q = pad(a.ticks.times, b.ticks.times)
    rows = columns = np.arange(len(p))
    before = after = matrix_distance(p, q)
    if matching is not None and before > boundary:
        matched = MATCHINGS[matching](p, q)
        if (closer := matrix_distance(p[matched[0]], q[matched[1]])) < before:
            (rows, columns), after = matched, closer
    return Transformation(
        Renumbering(rows, a.n_jobs), Renumbering(columns, b.n_jobs), before, after
    )


def distance(a: ProblemLike, b: ProblemLike, matching: str | None = None) -> float:
    """The inter-task distance: 0 for problems that rank all orders alike, 1 for unrelated ones.

    The smaller problem is padded with zeros. With a `matching` ("greedy", "pearson" or "exact"), jobs
    are renumbered first wherever that brings the problems closer.
    """
    if matching is not None:
        check_choice("matching", matching, MATCHINGS)
    return transform(as_problem(a), as_problem(b), matching).distance
