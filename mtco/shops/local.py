"""Iterated greedy and proofs for one shop, in slices that keep to an effort."""

import math

import numpy as np

from mtco_core.kernels.lanes import LANES
from mtco_core.kernels.randomness import permutation

from ..solver.effort import SLICE, Effort
from .kernels.exact import new_tree, search_tree
from .kernels.packed import ANY, Packed
from .kernels.scan import blocks_of
from .kernels.timing import completions
from .kernels.walk import BEST, Tuning, new_state, walk
from .task import FOLLOWERS, Task

T = dict(removed=6, t=0.2, ts=0.1, trust=0.7, patience=0, rs=8, window=64, whole=0.3, wsteps=10, haste=.05, tj=.1, swaps=50, b=0,rounds=(1,), sweeps=2, wp=32, wtrust=0.7, wt=1)

_MOST_CELLS = 4_000_000  # of the changeovers, and of the tails, of one stretch
_LONGEST_SCAN = 1e7  # in work: the clock and Ctrl-C wait for a few scans


class Stretch:
    """The jobs `order[first:end]`, ready for walks while the jobs around them stay as they are."""

    def __init__(self, task: Task, order: np.ndarray, first: int, end: int, effort: Effort) -> None:
        self._task, self._first, self._end = task, first, end
        self._jobs = order[first : end + FOLLOWERS]
        self._packed = task.pack(order, first, end, task.lanes)
        self._blocks = blocks_of(self._packed)
        effort.spend(3e5 + 6 * self._packed.setups.size + 8 * task.problem.times.size)

    def walk(self, order: np.ndarray, effort: Effort, rng: np.ndarray, max_moves: int, **changes) -> np.ndarray:
        task, first, end, packed = self._task, self._first, self._end, self._packed
        numbers = np.empty(len(order), np.int64)
        numbers[self._jobs] = np.arange(len(self._jobs))
        state, each = new_state(packed, numbers[order[first : end + FOLLOWERS]], rng), step_work(task)
        order = order.copy()
        if task.objective == "tardy_jobs":
            packed = packed._replace(haste=T["haste"] / task.best().span)
        while effort.left() and not task.is_settled(max_moves):
            tuning = _tuning(task, packed, order, max_moves)._replace(**changes)
            steps = walk(packed, self._blocks, state, tuning, int(min(effort.left(), SLICE) / each) + 1)
            effort.spend(steps * each + 5e4 + 6 * task.problem.times.size)
            order[first:end] = self._jobs[state.orders[BEST, : end - first]]
            task.offer(order)
        return order


def step_work(task: Task) -> float:
    """Of one job past all machines, in all lanes."""
    return (task.problem.n_machines + 4) * (1.5 if task.lanes is np.uint16 else 2.5)


def improve(task: Task, order: np.ndarray, effort: Effort, rng: np.ndarray, max_moves: int = ANY) -> None:
    """Iterated greedy from `order`: on the whole of a small shop, and on stretches of a large one."""
    for share in T["rounds"]:
        Stretch(task, order, task.n_locked, len(order), effort).walk(order, effort.part(share), rng, max_moves)
        order = task.best(max_moves).order


def _scan_work(task: Task, size: int) -> float:
    return step_work(task) * size * (3 if task.objective == "makespan" else 5 + size / 3)


def _tuning(task: Task, packed: Packed, order, max_moves: int) -> Tuning:
    spread = task.spread / 2 ** task.shift(task.lanes)
    if task.objective == "makespan":
        return Tuning(T["removed"], T["t"] * spread, 0.0, -1.0, T["patience"], 0, float(T["b"]), max_moves)
    late = completions(task.ticks.timed, order[None])[0] > task.prices[0]
    weight = float(task.prices[1][late].sum()) * packed.movable / task.n_free
    temperature = T["tj"] if task.objective == "tardy_jobs" else T["ts"] * task.spread * weight
    return Tuning(T["rs"], temperature, T["t"] * spread, float(T["trust"]), T["patience"], T["swaps"], float(T["b"]), max_moves)
