"""Iterated greedy (Ruiz and Stützle 2007) for any kind of problem. It is not in the paper.

An iteration takes four random items out and inserts them again. Then it reinserts every item in turn for as
long as that gains, and accepts the result as annealing would.
"""

from collections.abc import Callable

import numpy as np

from .budget import UNLIMITED
from .kernels.randomness import allowed_loss, permutation
from .kind import Cost, Kind, Trial

__all__ = ["IteratedGreedy"]

# Ruiz and Stützle's values
_REMOVED = 4
_TEMPERATURE = 0.4  # of the T0 of §8.6


class IteratedGreedy:
    """A walk from `start`, in as many runs as the caller likes.

    Attributes
    ----------
    current, best
        Where it stands, and the best order that it has seen.
    temperature, removed
        They stay the same, unless the caller changes them.
    spent
        Its evaluations so far.
    """

    def __init__(self, kind: Kind, start: Trial, stream: np.ndarray, base_temperature: float) -> None:
        self._kind, self._stream = kind, stream
        self.current = self.best = start
        self.temperature, self.removed, self.spent = _TEMPERATURE * base_temperature, _REMOVED, 0
        self._new_bests: list[tuple[int, Cost]] = []

    def run(self, evaluations: int, iterations: int = UNLIMITED) -> list[tuple[int, Cost]]:
        """Go on until either budget is spent. The last iteration may be cut short.

        For each new best it returns the evaluations `spent` by then, and the cost.
        """
        self._new_bests = []
        size, end = self._kind.size, self.spent + evaluations
        removed = min(self.removed, size - 1)
        rebuilding = sum(range(size - removed + 1, size + 1))
        for _ in range(iterations if removed else 0):
            if self.spent + rebuilding > end:
                break
            order = self.current.order
            items = order[permutation(self._stream, size).argsort()[:removed]]
            trial = self._descend(self._insert(self._kind.reinsert, order, items, rebuilding), end)
            if trial.cost - self.current.cost <= allowed_loss(self._stream, self.temperature):
                self.current = trial
        return self._new_bests

    def _descend(self, trial: Trial, end: int) -> Trial:
        size = self._kind.size
        while count := min(size, (end - self.spent) // size):
            items = permutation(self._stream, size)[:count]
            before, trial = trial, self._insert(self._kind.insert, trial.order, items, count * size)
            if trial.cost >= before.cost:
                break
        return trial

    def _insert(
        self, insert: Callable[..., Trial], order: np.ndarray, items: np.ndarray, evaluations: int
    ) -> Trial:
        ties = permutation(self._stream, self._kind.size) % 2  # the first place or the last, by lot
        trial = insert(order, items, ties)
        self._kind.spend(evaluations, ((evaluations, trial.cost),))
        self.spent += evaluations
        if trial.cost < self.best.cost:
            self.best = trial
            self._new_bests.append((self.spent, trial.cost))
        return trial
