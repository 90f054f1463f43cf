"""Iterated greedy and proofs for one shop, in slices that keep to an effort."""

from collections.abc import Callable

import numpy as np

from mtco_core.jit.lanes import LANES

from ..solver.effort import SLICE, Effort
from .kernels.exact import new_tree, search_tree
from .kernels.moves import moves_of
from .kernels.packed import ANY, Packed
from .kernels.scan import NO_PRUNING, blocks_of
from .kernels.timing import completions
from .kernels.walk import BEST, Tuning, new_state, walk
from .task import FOLLOWERS, Task

ALWAYS_PROVEN = 8  # up to this many free jobs the whole tree is searched, whatever `iterations` says

_SHORTEST_STRETCH, _LONGEST_STRETCH = 2 * LANES, 4096
_MOST_CELLS = 4_000_000  # of a stretch's changeovers
_LONGEST_SCAN = 8e6  # in work: the clock and Ctrl-C may wait for several scans
_LEAST_SWEEPS = 8  # a budget for fewer is better spent on shorter stretches
_EXACT_FLOATS = 2**53

# These were fitted on generated shops of 50 to 300 jobs.
_REMOVED_FOR_MAKESPAN, _REMOVED_FOR_SUMS = 6, 8
_SWAPS = 70  # percent
_SPAN_TEMPERATURE = 0.2  # of the spread of the times
_SUM_TEMPERATURE = 0.1  # of that spread, for each unit of weight that is late
_TARDY_TEMPERATURE = 0.1  # jobs
_HASTE = 0.05  # of a tardy job, for one that ends last and on time: it makes room for more to be on time
_TRUST, _TRUST_WITH_RELEASES = 0.7, 0.3  # waiting for a release soaks up delays
_FIRST_SHARE = 0.2


def improve(
    task: Task, order: np.ndarray, effort: Effort, rng: np.ndarray, max_moves: int = ANY, ties: bool = False
) -> None:
    """Iterated greedy from `order`, until the best value is proven or, with `ties`, until the best order is."""

    def is_done() -> bool:
        return task.is_settled(max_moves) if ties else task.is_proven(max_moves)

    if is_done() or not effort.left():
        return
    size = _stretch_size(task, effort, max_moves)
    haste = _HASTE / (task.best().span + 1) if task.objective == "tardy_jobs" and not ties else 0.0
    if size == task.n_free:
        # A new start from the best order puts neighbours in one block again, so that more is given up early.
        for share in (_FIRST_SHARE, 1):
            order = _Walk(task, order, task.n_locked, size, rng, max_moves, haste).run(
                effort.part(share), is_done
            )
        return
    firsts = [*range(task.n_locked, len(order) - size, size // 2), len(order) - size]
    while True:
        for first in firsts:
            part = effort.part(1, at_most=2 * _sweep_work(task, size) + 3 * _packing_work(task, size))
            if is_done() or not part.left():
                return
            _Walk(task, order, first, size, rng, max_moves, haste).run(part, is_done)
            order = task.best(max_moves).order


def undo_moves(task: Task, effort: Effort, rng: np.ndarray, max_moves: int = ANY) -> None:
    """Put back every moved job of the best order that can go back at no cost."""
    size = _stretch_size(task, effort, max_moves=0)
    for first in range(task.n_locked, task.problem.n_jobs, size):
        best = task.best(max_moves)
        tries = 30 * min(best.moves, size)
        part = effort.part(1, at_most=tries * size * _step_work(task) + 2 * _packing_work(task, size))
        if tries and part.left():
            walker = _Walk(task, best.order, min(first, len(best.order) - size), size, rng, ANY)
            walker.run(part, lambda: task.best(max_moves).moves == 0, undo=True)


def prove(task: Task, effort: Effort, max_moves: int = ANY) -> None:
    """Branch and bound until `effort` is spent, or the whole tree is searched."""
    if task.n_free <= 1 or max_moves in task.searched or not effort.left():
        return
    order = task.best(max_moves).order.copy()
    jobs, packed = order[task.n_locked :].copy(), task.pack(order, task.n_locked, len(order), np.int64)
    tree, best, each = new_tree(packed), np.arange(task.n_free), 3.0 * (task.problem.n_machines + 4)
    while effort.left() and tree.depth[0] >= 0:
        steps = int(min(effort.left(), SLICE) / each) + 1
        search_tree(packed, tree, best, max_moves, steps)
        effort.spend(steps * each)
        order[task.n_locked :] = jobs[best]
        task.offer(order)
    if tree.depth[0] < 0:
        task.searched.add(max_moves)
        found = task.best()
        # The tree adds costs as floats, which is all that fractions can show, but not all that huge integers can.
        if max_moves == ANY and (found.cost < _EXACT_FLOATS or not task.has_whole_values):
            task.bound = found.cost


def sweep_work(task: Task) -> float:
    """Of trying every job at every place, or as near to that as a stretch allows."""
    return _sweep_work(task, min(task.n_free, _longest_stretch(task)))


class _Walk:
    """On the `size` jobs of `order` from `first` on, while the others stay as they are."""

    def __init__(
        self,
        task: Task,
        order: np.ndarray,
        first: int,
        size: int,
        rng: np.ndarray,
        max_moves: int,
        haste: float = 0.0,
    ) -> None:
        self._task, self._order, self._stretch = task, order.copy(), slice(first, first + size)
        self._rng, self._haste, self._max_moves = rng, haste * 2 ** task.shift(task.lanes), max_moves

    def run(self, effort: Effort, is_done: Callable[[], bool], undo: bool = False) -> np.ndarray:
        """Returns the best order of this walk, after offering it."""
        task, order, stretch = self._task, self._order, self._stretch
        if is_done() or not effort.left():
            return order
        packed = task.pack(order, stretch.start, stretch.stop, task.lanes)._replace(haste=self._haste)
        jobs, own_order = order[stretch].copy(), np.arange(len(packed.times))
        blocks, state = blocks_of(packed), new_state(packed, own_order, self._rng)
        max_moves = self._max_moves
        if max_moves != ANY:  # the moves elsewhere are spent
            max_moves = max(
                max_moves - moves_of(task.ranks, order)[0] + moves_of(packed.ranks, own_order)[0], 0
            )
        each, overhead = _step_work(task), 5e4 + 8.0 * task.problem.times.size
        effort.spend(_packing_work(task, len(jobs)))
        while True:
            tuning = self._tuning(packed, max_moves)
            steps = int(min(effort.left(), max(SLICE, 4 * overhead)) / each) + 1
            steps = walk(packed, blocks, state, tuning._replace(removed=0) if undo else tuning, steps)
            effort.spend(steps * each + overhead)
            order[stretch] = jobs[state.orders[BEST, : len(jobs)]]
            task.offer(order)
            if is_done() or not effort.left():
                return order

    def _tuning(self, packed: Packed, max_moves: int) -> Tuning:
        task = self._task
        tuning = Tuning(
            removed=_REMOVED_FOR_MAKESPAN,
            temperature=_SPAN_TEMPERATURE * task.spread / 2 ** task.shift(task.lanes),
            span_temperature=0.0,
            trust=NO_PRUNING,
            patience=packed.movable // LANES // 2,  # the longer a scan takes, the more is worth trying
            swaps=0,
            max_moves=max_moves,
        )
        if task.objective == "makespan":
            return tuning
        due, weights, _ = task.prices
        is_late = completions(task.ticks.timed, self._order[None])[0] > due
        late_weight = float((weights * is_late)[self._order[self._stretch]].sum())
        temperature = _SUM_TEMPERATURE * task.spread * late_weight
        trust = _TRUST_WITH_RELEASES if task.ticks.timed.release.any() else _TRUST
        return tuning._replace(
            removed=_REMOVED_FOR_SUMS,
            temperature=_TARDY_TEMPERATURE if task.objective == "tardy_jobs" else temperature,
            span_temperature=tuning.temperature,
            trust=trust if max_moves == ANY else NO_PRUNING,  # of few moves, none may be overlooked
            swaps=_SWAPS,
        )


def _stretch_size(task: Task, effort: Effort, max_moves: int) -> int:
    """The longest that leaves enough sweeps over the whole order. Rationed moves must be able to go far."""
    size = min(task.n_free, _longest_stretch(task))
    while max_moves == ANY and size >= 2 * _SHORTEST_STRETCH:
        if _LEAST_SWEEPS * _sweep_work(task, size) * task.n_free / size <= effort.left():
            break
        if task.objective == "makespan" and size == task.n_free:  # only the whole order has a true makespan
            break
        size //= 2
    return size


def _longest_stretch(task: Task) -> int:
    n_machines, n_families = task.problem.n_machines, task.ticks.timed.setups.shape[-1]
    size = _LONGEST_STRETCH
    while size > _SHORTEST_STRETCH:
        cells = min(n_families, size + FOLLOWERS) * size * n_machines
        if cells <= _MOST_CELLS and _sweep_work(task, size) * LANES / size <= _LONGEST_SCAN:
            break
        size -= LANES
    return size


def _packing_work(task: Task, size: int) -> float:
    n_families = min(task.ticks.timed.setups.shape[-1], size + FOLLOWERS)
    return 4e5 + 8.0 * task.problem.n_machines * (n_families * size + 2 * task.problem.n_jobs)


def _sweep_work(task: Task, size: int) -> float:
    steps = 3 * size if task.objective == "makespan" else size * (5 + size / 3)
    return _step_work(task) * steps * -(-size // LANES)


def _step_work(task: Task) -> float:
    """Of one job past all machines, in all lanes."""
    cell = 1.5 if task.lanes is np.uint16 else 2.5
    return (task.problem.n_machines + 4) * cell * (2 if task.objective == "makespan" else 1)
