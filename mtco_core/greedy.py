"""Iterated greedy (Ruiz and Stützle 2007) for any objective. It is not in the paper.

An iteration takes four random jobs out and inserts them again. Then it reinserts every
job in turn for as long as that gains, and accepts the result as annealing would.
"""

import numpy as np

from .flowshop.problem import Problem
from .kernels.randomness import allowed_loss, permutation
from .plugins import PlugIn
from .scoring import Cost, Trial, scorer_of

__all__ = ["IteratedGreedy"]

# Ruiz and Stützle's values
_REMOVED = 4
_TEMPERATURE = 0.4  # of the T0 of §8.6


class IteratedGreedy:
    """A walk from the checked order `start`, in as many runs as the caller likes.

    Attributes
    ----------
    current, best
        Where it stands, and the best order that it has seen.
    temperature
        It stays the same, unless the caller changes it.
    spent
        Its evaluations so far.
    """

    def __init__(
        self,
        problem: Problem,
        objective: PlugIn,
        start: np.ndarray,
        stream: np.ndarray,
        removed: int | None = None,
        temperature: float | None = None,
    ) -> None:
        self._scorer, self._stream = scorer_of(problem, objective), stream
        self._n_jobs, self._removed = problem.n_jobs, removed or _REMOVED
        self.current = self.best = Trial(self._scorer.cost(start), start)
        multiple = _TEMPERATURE if temperature is None else temperature
        self.temperature = multiple * self._scorer.base_temperature()
        self.spent = 0
        self._new_bests: list[tuple[int, Cost]] = []

    def run(self, iterations: int, evaluations: int) -> list[tuple[int, Cost]]:
        """Go on until either budget is spent. The last iteration may be cut short.

        For each new best it returns the evaluations `spent` by then, and the cost.
        """
        self._new_bests = []
        n_jobs, end = self._n_jobs, self.spent + evaluations
        removed = min(self._removed, n_jobs - 1)
        rebuilding = sum(range(n_jobs - removed + 1, n_jobs + 1))
        for _ in range(iterations if removed else 0):
            if self.spent + rebuilding > end:
                break
            lots = permutation(self._stream, n_jobs)
            kept, jobs = lots >= removed, lots.argsort()[:removed]
            order = self.current.order
            trial = self._descend(self._insert(order[kept], order[jobs], rebuilding), end)
            loss = trial.cost - self.current.cost
            if loss <= allowed_loss(self._stream, self.temperature):
                self.current = trial
        return self._new_bests

    def _descend(self, trial: Trial, end: int) -> Trial:
        n_jobs = self._n_jobs
        while count := min(n_jobs, (end - self.spent) // n_jobs):
            jobs = permutation(self._stream, n_jobs)[:count]
            before, trial = trial, self._insert(trial.order, jobs, count * n_jobs)
            if trial.cost >= before.cost:
                break
        return trial

    def _insert(self, start: np.ndarray, jobs: np.ndarray, evaluations: int) -> Trial:
        ties = permutation(self._stream, self._n_jobs) % 2  # FIRST or LAST, by lot
        order = self._scorer.build(start, jobs, ties, False)
        trial = Trial(self._scorer.cost(order), order)
        self._scorer.spend(evaluations, [(evaluations, trial.cost)])
        self.spent += evaluations
        if trial.cost < self.best.cost:
            self.best = trial
            self._new_bests.append((self.spent, trial.cost))
        return trial
