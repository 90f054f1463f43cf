"""Permutation MFEA, after Gupta, Ong and Feng (2016) and Yuan, Ong, Gupta, Tan and Xu (2016)."""

import numpy as np

from mtco_core import InputError

from .multifactorial import Individuals, Multifactorial


class Mfea(Multifactorial):
    """An individual is a permutation, and two of different tasks mate with the chance `rmp`.

    The share `local_search` of the children gets `trials` random moves, each kept if it is no worse.
    With `same_starts`, a task's first individuals are the best of MTCO's first population, and not random.
    That is the default for a `Kind` with starts of its own, such as a tour, but not for a flowshop.
    """

    def __init__(
        self,
        rmp: float = 0.7,
        population: int = 30,
        local_search: float = 0.1,
        trials: int = 40,
        same_starts: bool | None = None,
    ) -> None:
        super().__init__(population, local_search, trials, same_starts)
        if not 0 <= rmp <= 1:
            raise InputError(f"rmp must be from 0 to 1, not {rmp}.")
        self._rmp = rmp

    def random_genes(self, count: int, length: int) -> np.ndarray:
        return self.rng.permuted(np.tile(np.arange(length), (count, 1)), axis=1)

    def children(self, parents: Individuals, first: np.ndarray, second: np.ndarray) -> Individuals:
        genes, tasks = parents
        crosses = (tasks[first] == tasks[second]) | (self.rng.random(len(first)) < self._rmp)
        own, other = np.concatenate((first, second)), np.concatenate((second, first))
        crosses = np.concatenate((crosses, crosses))
        # A crossed pair's two cuts are the same for both children. A mutant swaps the jobs at two places.
        places = np.sort(self.rng.integers(genes.shape[1], size=(len(own), 2)), axis=1)
        cuts = np.concatenate((places[: len(first)], places[: len(first)]))
        young = genes[own]
        young[crosses] = order_crossover(young[crosses], genes[other[crosses]], cuts[crosses])
        mutants = np.flatnonzero(~crosses)[:, None]
        young[mutants, places[~crosses]] = young[mutants, places[~crosses, ::-1]]
        follows_other = crosses & (self.rng.random(len(own)) < 0.5)
        return Individuals(young, tasks[np.where(follows_other, other, own)])

    def orders(self, genes: np.ndarray, n_jobs: int) -> np.ndarray:
        return genes[genes < n_jobs].reshape(-1, n_jobs)

    def rewrite(self, genes: np.ndarray, order: list[int]) -> None:
        genes[genes < len(order)] = order


def order_crossover(keepers: np.ndarray, donors: np.ndarray, cuts: np.ndarray) -> np.ndarray:
    """Each row of `keepers` keeps its jobs from the first cut to the second, both included.

    Its other places are filled from after the second cut, wrapping round, in the donor's order from there on.
    """
    count, length = keepers.shape
    rows, steps = np.arange(count)[:, None], np.arange(length)
    places = (cuts[:, 1:] + 1 + steps) % length
    is_open = steps < length - (cuts[:, 1:] - cuts[:, :1] + 1)
    wrapped, offered = keepers[rows, places], donors[rows, places]
    is_missing = np.empty(keepers.shape, bool)
    is_missing[rows, wrapped] = is_open
    wrapped[is_open] = offered[is_missing[rows, offered]]
    children = np.empty_like(keepers)
    children[rows, places] = wrapped
    return children
