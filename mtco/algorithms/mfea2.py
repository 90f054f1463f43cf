"""MFEA-II, after Bali, Ong, Gupta and Tan (2020): it learns how often tasks should mate."""

import numpy as np

from mtco_core import InputError

from .multifactorial import Individuals, Multifactorial

_NOISE_SHARE = 0.1  # of uniform individuals, in each task's model
_RMP_NOISE = 0.01
_RMPS = np.linspace(0, 1, 101)  # on a grid, the last bit of `log` cannot move the choice


class MfeaII(Multifactorial):
    """An individual is a key in [0, 1] for each job, and sorting by key gives its order.

    `rmp` is learnt for each pair of tasks in each generation, unless it is given. `learnt` then holds each
    generation's matrix. The other arguments are as for `Mfea`.
    """

    def __init__(
        self,
        rmp: float | None = None,
        population: int = 100,
        local_search: float = 1,
        trials: int = 40,
        same_starts: bool | None = None,
    ) -> None:
        super().__init__(population, local_search, trials, same_starts)
        if not (rmp is None or 0 <= rmp <= 1):
            raise InputError(f"rmp must be from 0 to 1, not {rmp}.")
        self._rmp = rmp
        self.learnt: list[np.ndarray] = []

    def random_genes(self, count: int, length: int) -> np.ndarray:
        return self.rng.random((count, length))

    def children(self, parents: Individuals, first: np.ndarray, second: np.ndarray) -> Individuals:
        genes, tasks = parents
        rmp = self._rmp if self._rmp is not None else self._learn(parents)[tasks[first], tasks[second]]
        crosses = (tasks[first] == tasks[second]) | (self.rng.random(len(first)) < rmp)
        one, two = self._crossed(genes[first[crosses]], genes[second[crosses]])
        heads = self.rng.random((2, len(one))) < 0.5
        their_tasks = tasks[np.where(heads, first[crosses], second[crosses])]
        # A mixed pair that does not cross: each parent has one child with another member of its own task.
        alone = np.concatenate((first[~crosses], second[~crosses]))
        share = np.count_nonzero(tasks == 0)
        mates = tasks[alone] * share + (alone + self.rng.integers(1, share, len(alone))) % share
        three, _ = self._crossed(genes[alone], genes[mates])
        return Individuals(np.concatenate((one, two, three)), np.concatenate((*their_tasks, tasks[alone])))

    def orders(self, genes: np.ndarray, n_jobs: int) -> np.ndarray:
        return genes[:, :n_jobs].argsort(axis=1, kind="stable")

    def rewrite(self, genes: np.ndarray, order: list[int]) -> None:
        keys = np.sort(genes[: len(order)])
        if (keys[1:] == keys[:-1]).any():  # clipped keys tie, and would not give this order back
            keys = (keys + np.arange(len(keys)) * 1e-12) / (1 + len(keys) * 1e-12)
        genes[order] = keys

    def _crossed(self, x: np.ndarray, y: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Simulated binary crossover, then mutation, and then each key is exchanged with chance 1/2."""
        u = self.rng.random(x.shape)
        spread = _root(np.where(u <= 0.5, 2 * u, 1 / (2 * (1 - u))))
        middle, apart = (x + y) / 2, spread * (x - y) / 2
        one, two = self._mutated((middle + apart).clip(0, 1)), self._mutated((middle - apart).clip(0, 1))
        exchanged = self.rng.random(x.shape) < 0.5
        return np.where(exchanged, two, one), np.where(exchanged, one, two)

    def _mutated(self, genes: np.ndarray) -> np.ndarray:
        """Polynomial mutation, of one key in each individual on average."""
        chosen = self.rng.random(genes.shape) < 1 / genes.shape[1]
        x, u = genes[chosen], self.rng.random(np.count_nonzero(chosen))
        genes[chosen] = np.where(u < 0.5, x * _root(2 * u), x + (1 - x) * (1 - _root(2 * (1 - u))))
        return genes

    def _learn(self, parents: Individuals) -> np.ndarray:
        """For each pair of tasks, the mixture of their models under which their individuals are likeliest."""
        genes, tasks = parents
        n_tasks = tasks.max() + 1
        densities = np.array([self._log_densities(genes[tasks == task], genes) for task in range(n_tasks)])
        other_over_own = np.exp((densities - densities[tasks, np.arange(len(tasks))]).clip(-700, 700))
        by_task, (a, b) = other_over_own.reshape(n_tasks, n_tasks, -1), np.triu_indices(n_tasks, 1)
        of_pairs = np.concatenate((by_task[b, a], by_task[a, b]), axis=1)
        weights = _RMPS[:, None, None] * (n_tasks - 1) / (2 * n_tasks)
        likelihoods = np.log(1 - weights + weights * of_pairs).sum(axis=2)
        best, rmps = _RMPS[likelihoods.round(6).argmax(axis=0)], np.ones((n_tasks, n_tasks))
        rmps[a, b] = rmps[b, a] = np.clip(best + self.rng.normal(0, _RMP_NOISE, len(a)), 0, 1)
        self.learnt.append(rmps)
        return rmps

    def _log_densities(self, members: np.ndarray, genes: np.ndarray) -> np.ndarray:
        """Of all `genes`, up to a constant, under an independent normal for each key of `members`."""
        noise = self.random_genes(max(1, round(_NOISE_SHARE * len(members))), members.shape[1])
        sample = np.concatenate((members, noise))
        deviation = sample.std(axis=0, ddof=1)
        return -(np.square((genes - sample.mean(axis=0)) / deviation) / 2 + np.log(deviation)).sum(axis=1)


def _root(values: np.ndarray) -> np.ndarray:
    """The power 1 / (η + 1) for the index η = 15. Square roots are the same on every processor."""
    return np.sqrt(np.sqrt(np.sqrt(np.sqrt(values))))
