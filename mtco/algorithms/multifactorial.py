"""What MFEA and MFEA-II share: one population for all tasks, in which each individual belongs to one."""

from abc import ABC, abstractmethod
from typing import Any, NamedTuple

import numpy as np

from mtco_core import Budget, InputError, Kind, anneal, evaluate

from .starts import first_population


class Individuals(NamedTuple):
    genes: np.ndarray  # a row each, as long as the largest task
    tasks: np.ndarray


class Multifactorial(ABC):
    """A subclass says what genes are, and how a generation's children are made."""

    def __init__(self, population: int, local_search: float, trials: int, same_starts: bool | None) -> None:
        if population < 2 or trials < 0 or not 0 <= local_search <= 1:
            raise InputError(
                "population must be at least 2, trials at least 0, and local_search from 0 to 1."
            )
        self._population, self._local_search, self._trials = population, local_search, trials
        self._same_starts = same_starts

    @abstractmethod
    def random_genes(self, count: int, length: int) -> np.ndarray: ...

    @abstractmethod
    def children(self, parents: Individuals, first: np.ndarray, second: np.ndarray) -> Individuals:
        """Two for each pair of `first` and `second`."""

    @abstractmethod
    def orders(self, genes: np.ndarray, n_jobs: int) -> np.ndarray:
        """What each row means for a task of that size."""

    @abstractmethod
    def rewrite(self, genes: np.ndarray, order: list[int]) -> None:
        """Make one individual's genes mean `order`."""

    def __call__(
        self, problems: list[Any], objective: str, evaluations: list[int], seed: int, budget: Budget
    ) -> list[np.ndarray]:
        """Each task spends exactly its budget."""
        self.rng, self._problems, self._objective = np.random.default_rng(seed), problems, objective
        self._left = budget.left
        share = max(2, self._population // len(problems))
        tasks = np.repeat(np.arange(len(problems)), share)
        genes = self.random_genes(len(tasks), max(problem.size for problem in problems))
        for task, problem in enumerate(problems):
            has_starts = isinstance(problem, Kind) and problem.evaluations_a_start
            if not (has_starts if self._same_starts is None else self._same_starts):
                continue
            orders = first_population(problem, objective, seed + task, budget)
            for individual, order in zip(genes[task * share : (task + 1) * share], orders, strict=False):
                self.rewrite(individual, order.tolist())
        values = np.concatenate(
            [self._evaluated(genes[tasks == task], task) for task in range(len(problems))]
        )
        while any(map(budget.left, problems)):
            shuffled, pairs = self.rng.permutation(len(tasks)), len(tasks) // 2
            children = self.children(Individuals(genes, tasks), shuffled[:pairs], shuffled[pairs : 2 * pairs])
            for task in range(len(problems)):
                own = slice(task * share, (task + 1) * share)
                young, their_values = self._raised(children.genes[children.tasks == task], task)
                # A child goes before a parent that it equals, or the search would stand still on every plateau.
                everyone = np.concatenate((their_values, values[own]))
                kept = everyone.argsort(kind="stable")[:share]
                genes[own], values[own] = np.concatenate((young, genes[own]))[kept], everyone[kept]
        best = values.reshape(-1, share).argmin(axis=1) + share * np.arange(len(problems))
        return [
            self.orders(genes[[row]], problem.size)[0] for row, problem in zip(best, problems, strict=True)
        ]

    def _evaluated(self, genes: np.ndarray, task: int) -> np.ndarray:
        """The values of those that the task's budget allows. Any others count as the worst."""
        problem, values = self._problems[task], np.full(len(genes), np.inf)
        if count := min(len(genes), self._left(problem)):
            values[:count] = evaluate(problem, self.orders(genes[:count], problem.size), self._objective)
        return values

    def _raised(self, genes: np.ndarray, task: int) -> tuple[np.ndarray, np.ndarray]:
        """The children that the task's budget allows, some after a local search, and their values."""
        problem = self._problems[task]
        is_searched = self.rng.random(len(genes)) < self._local_search
        plain, searched = genes[~is_searched][: self._left(problem)], genes[is_searched]
        values = self._evaluated(plain, task).tolist()
        seeds = self.rng.integers(2**62, size=len(searched)).tolist()
        for child, order, seed in zip(searched, self.orders(searched, problem.size), seeds, strict=True):
            if not (left := self._left(problem)):
                break
            trials = min(self._trials, left - 1)
            improved, value = anneal(problem, order, trials, objective=self._objective, seed=seed)
            self.rewrite(child, improved)
            values.append(value)
        return np.concatenate((plain, searched))[: len(values)], np.array(values, float)
