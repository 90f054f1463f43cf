"""The problem transformation (§7, Fig. 4), its inverse, and the distance after it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from .checks import InputError, check_number
from .matching import MATCHINGS, best_matched_first, exact_matching, pearson_matching
from .metric import pad, paper_distance
from .orders import as_order
from .plugins import PlugIn, find, name_of
from .problems import kind_of

__all__ = ["Renumbering", "Transformation", "distance", "transform", "unchanged"]


@dataclass(frozen=True, eq=False)
class Renumbering:
    """A transformation function O: job `i` of the latent space is the job `jobs[i]`.

    Numbers from `n_jobs` on are the virtual jobs of the `padded` problem. An assignment's `positions` have labels
    too, and are renumbered in the same way.
    """

    padded: Any
    jobs: np.ndarray
    n_jobs: int
    positions: np.ndarray | None = None

    @cached_property
    def problem(self) -> Any:
        """O · P, the problem in the latent space (Fig. 4, step 5)."""
        if self.positions is not None:
            return self.padded.relabelled(self.jobs, self.positions)
        is_unchanged = np.array_equal(self.jobs, np.arange(len(self.jobs)))
        return self.padded if is_unchanged else kind_of(self.padded).relabelled(self.jobs)

    def forward(self, order: np.ndarray) -> np.ndarray:
        """The same order in the latent space (Theorem 3), with virtual jobs last."""
        latent = self._latent_numbers[order]
        if self.n_jobs < len(self.jobs):
            latent = np.concatenate((latent, self._latent_numbers[self.n_jobs :]))
        return latent if self.positions is None else latent[self.positions]

    def back(self, latent: np.ndarray) -> np.ndarray:
        """The same order, or one in each row, in the problem's own jobs (Theorem 4)."""
        order = self.jobs[latent if self.positions is None else latent[..., self.positions.argsort()]]
        return order if self.n_jobs == len(self.jobs) else kind_of(self.padded).shortened(order, self.n_jobs)

    @cached_property
    def _latent_numbers(self) -> np.ndarray:
        return np.argsort(self.jobs)


@dataclass(frozen=True)
class Transformation:
    """What `transform` makes of two problems `a` and `b` (§7).

    Attributes
    ----------
    distance_before, distance
        The inter-task distance as the problems were given, and after Fig. 4.
    first, second
        How `a` and `b` were renumbered. Each has its latent `problem`, and takes an
        order `forward` into the latent space and `back`.
    """

    first: Renumbering
    second: Renumbering
    distance_before: float
    distance: float

    def a_to_b(self, order: ArrayLike) -> list[int]:
        """An order of `a` in the jobs of `b`. Those that `a` lacks go last."""
        latent = self.first.forward(as_order(order, self.first.n_jobs))
        return self.second.back(latent).tolist()

    def b_to_a(self, order: ArrayLike) -> list[int]:
        """An order of `b` in the jobs of `a`. Those that `b` lacks go last."""
        latent = self.second.forward(as_order(order, self.second.n_jobs))
        return self.first.back(latent).tolist()


def transform(
    a: Any, b: Any, matching: PlugIn | None = "greedy", boundary: float = 0, objective: PlugIn = "makespan"
) -> Transformation:
    """Renumber the jobs of two problems, if that brings them closer (§7, Fig. 4).

    Parameters
    ----------
    a, b
        Problems of one kind, or flowshops' times. The smaller one is padded (§5.4.1). If their jobs have names,
        they are aligned by those.
    matching
        "greedy", "pearson", "exact", or your own `f(a, b)` or its dotted path, which
        gives each job of `a` its job in `b`. None leaves the numbers as they are.
    boundary
        Problems that are no further apart than this are left as they are (§8.7).
    objective
        For "tardy_jobs" the due dates count too (§4.3).

    Examples
    --------
    >>> matched = transform([[1, 5], [5, 1]], [[9, 2], [2, 9]])
    >>> matched.distance_before, matched.distance
    (1.0, 0.0)
    >>> matched.a_to_b([0, 1])
    [1, 0]
    """
    check_number("boundary", boundary, 0, 1)
    if matching is not None:
        find("matching", matching, MATCHINGS)
    first, second = unchanged(a, b, *pad(a, b, objective))
    before = paper_distance(first.problem, second.problem)
    if matching is not None and before > boundary:
        jobs, partners, positions = _matched(first.padded, second.padded, matching)
        p, q = replace(first, jobs=jobs), replace(second, jobs=partners, positions=positions)
        if (after := paper_distance(p.problem, q.problem)) < before:  # step 7
            return Transformation(p, q, before, after)
    return Transformation(first, second, before, before)


def unchanged(a: Any, b: Any, *padded: Any) -> tuple[Renumbering, Renumbering]:
    """The ways of two problems into a latent space where `a` keeps its numbers, and `b` is aligned by names."""
    kinds, (first, second) = (kind_of(a), kind_of(b)), padded or (a, b)
    jobs = np.arange(max(kind.size for kind in kinds))
    partners = _namesakes(kinds[0].item_names or (), kinds[1].item_names or (), len(jobs))
    return Renumbering(first, jobs, kinds[0].size), Renumbering(second, partners, kinds[1].size)


def _namesakes(first: Sequence[str], second: Sequence[str], size: int) -> np.ndarray:
    """For each item of one problem, that of its name in the other. The rest are paired in their order."""
    if not (first and second) or (_are_row_numbers(first) and _are_row_numbers(second)):
        return np.arange(size)
    theirs = {name: item for item, name in enumerate(second)}
    partners = np.array([theirs.pop(name, -1) for name in first] + [-1] * (size - len(first)))
    partners[partners < 0] = np.setdiff1d(np.arange(size), partners)
    return partners


def _are_row_numbers(names: Sequence[str]) -> bool:
    return any(all(str(name) == str(row) for row, name in enumerate(names, first)) for first in (0, 1))


def distance(a: Any, b: Any, matching: PlugIn | None = None, objective: PlugIn = "makespan") -> float:
    """The inter-task distance (§5, Eq. 22): 0 for problems alike, 1 for unrelated ones.

    `a`, `b` and `objective` are as for `transform`. With a `matching`, the jobs are first renumbered as they
    are there (§5.4.2).

    Examples
    --------
    Scaling and shifting change no ranking of orders (Theorems 1 and 2):

    >>> round(distance([[1, 5], [4, 2]], [[12, 52], [42, 22]]), 9)
    0.0
    """
    return transform(a, b, matching, objective=objective).distance


def _matched(a: Any, b: Any, matching: PlugIn) -> tuple[np.ndarray, np.ndarray, np.ndarray | None]:
    """The jobs of `a` and of `b`, pair by pair in the order of the latent space, and any positions of `b`."""
    match = find("matching", matching, MATCHINGS)
    if match in MATCHINGS.values() and (own := kind_of(a).matched(kind_of(b))):
        return np.arange(len(own[0])), *own
    returned = match(a, b)
    try:
        partners = kind_of(a).checked(returned)
    except InputError as error:
        raise InputError(f"The matching {name_of(matching)} failed. {error}") from None
    if match in (pearson_matching, exact_matching):  # these find all pairs at once
        return np.arange(len(partners)), partners, None
    jobs = best_matched_first(a, b, partners)
    return jobs, partners[jobs], None
