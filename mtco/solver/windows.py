"""Beam search as a large neighbourhood, for the makespan: keep both ends of an order, and rebuild what is between.

Each window draws its size, its aim and the noise in its prices at random. The boldness scales the size and the
noise. It grows when a window's order is taken and shrinks when not. So windows stay small where the beam errs
much, and become restarts with other prices where it would only find the same order again.
"""

import math

import numpy as np

from mtco_core.jit.lanes import LANES
from mtco_core.kernels.randomness import permutation

from ..kernels.guides import TYPICAL_MACHINES
from .effort import Effort
from .guidance import Window, window_at
from .local import Greedy, polish
from .passes import Passes, level_work, run_pass, widest

_TURN = 2.5e5  # a window's work is the geometric mean of this and the budget, so width and number both grow
_SETTING_UP = 3e5  # the work of a window's guide
_FEWEST_JOBS, _MOST_JOBS = 25, 120  # in a window, at a boldness of 1
_NOISE = 0.3  # the most in the prices, at a boldness of 1
_BOLDNESS, _LEAST_BOLDNESS, _MOST_BOLDNESS = 0.7, 0.4, 3.0
_BOLDER, _MEEKER = 1.1, 0.95  # the factors after a window that is taken, and after one that is not
_LOWEST_AIM, _HIGHEST_AIM = -0.65, 0.15  # spreads above the best makespan
_MOST_LOSS = 0.3  # spreads above the best, for an order that the next window starts from
_POLISHING, _POLISHING_HEAT = 0.08, 0.7  # iterated greedy after a window, as a share of its work
# The wins that each starts with. The walk's depend on the beam's lead in the race.
_WINDOW_WINS, _GREEDY_WINS, _LEADS = 2, (12.0, 0.2), (-1.5, 0.0)
_MOST_GREEDY = 8  # the walk's work, as a multiple of a window's
_GRAIN = 256  # of the random fractions


class Windows:
    """Windows and a walk of iterated greedy take turns. Each new best order earns its finder more of the work."""

    def __init__(self, passes: Passes, greedy: Greedy, lead: float, budget: float, rng: np.ndarray) -> None:
        self._task, self._guidance, self._greedy, self._rng = passes.task, passes.guidance, greedy, rng
        self._bound_weight = passes.bound_weight
        self._greedy_wins, self._window_wins = float(np.interp(lead, _LEADS, _GREEDY_WINS)), _WINDOW_WINS
        self._turn, self._boldness = math.sqrt(_TURN * budget), _BOLDNESS
        self._current, self._known = self._task.best, self._task.cost

    def run(self, effort: Effort) -> None:
        """What is too little for a window stays unspent."""
        task = self._task
        while not task.solved:
            before, ratio = task.cost, min(self._greedy_wins / self._window_wins, _MOST_GREEDY)
            self._greedy.catch_up()
            self._greedy.run(effort.part(1, ratio * self._turn))
            self._greedy_wins += self._greedy.cost < before
            before = task.cost
            if before < self._known:  # by the walk, a proof or another thread
                self._current = task.best
            rebuilt = self._rebuild(effort)
            if rebuilt is None:
                return
            self._window_wins += rebuilt[0] < before
            self._known = min(before, rebuilt[0])
            self._consider(*rebuilt)

    def _rebuild(self, effort: Effort) -> tuple[int, np.ndarray] | None:
        """The cost and the order that one window at random leads to, if `effort` is enough."""
        task, window = self._task, self._window()
        count = window.end - window.first
        aim, noise, style = self._fractions(3)
        bound_weight = self._bound_weight if style < 0.5 else 0
        per_node = level_work(task, bound_weight)[-count:].sum()
        width = int(min(min(self._turn, effort.left()) / per_node, widest(task, count))) // LANES * LANES
        if not width or effort.left() < self._turn / 4:
            return None
        aim = _LOWEST_AIM + aim * (_HIGHEST_AIM - _LOWEST_AIM)
        guide = self._guidance.guide(
            self._rng, aim, bound_weight, window, noise * _NOISE * self._boldness, loyalty=0
        )
        effort.spend(_SETTING_UP)
        middle, work = run_pass(task, guide, width, effort, 1e-9)
        if middle is None:
            return None
        order = window.filled(middle)
        task.offer(order)
        return polish(task, order, effort.part(1, _POLISHING * work), self._rng, _POLISHING_HEAT)

    def _window(self) -> Window:
        order, (size, place) = self._current[1], self._fractions(2)
        fewest, most = min(_FEWEST_JOBS, len(order) // 2), min(_MOST_JOBS, len(order))
        count = min(round(fewest + size * self._boldness * (most - fewest)), len(order))
        return window_at(order, count, place)

    def _consider(self, cost: int, order: np.ndarray) -> None:
        """Go on from `order` if it is good enough. Boldness settles where a third of all are."""
        task, (loss,) = self._task, self._fractions(1)
        loss *= _MOST_LOSS * task.spread * math.sqrt(task.problem.n_machines / TYPICAL_MACHINES)
        if cost <= max(self._current[0], task.cost + loss):
            self._current, self._boldness = (cost, order), min(self._boldness * _BOLDER, _MOST_BOLDNESS)
        else:
            self._boldness = max(self._boldness * _MEEKER, _LEAST_BOLDNESS)

    def _fractions(self, count: int) -> list[float]:
        return (permutation(self._rng, _GRAIN)[:count] / _GRAIN).tolist()
