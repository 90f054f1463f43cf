"""The search that `alone` runs on an assignment. It has three stages, since it doesn't know its budget.

1. A descent, which keeps a good start good.
2. Ever longer rounds of annealing and of tabu search, each from the best order. If both matrices are even, tabu
   search gets further than annealing, so there is one round with a long tabu search.
3. A population whose children are improved by tabu search, as in Fleurent and Ferland (1994). By itself, that
   search stays in one valley of a structured problem.

The constants were tuned on random problems like those of `benchmarks/assignments.py`.
"""

from collections.abc import Callable, Generator, Iterator
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from mtco_core import Trial
from mtco_core.jit import kernel
from mtco_core.kernels.randomness import below, permutation, permutations, shuffle

from . import swaps, tabu
from .tables import Tables

_ROUNDS = (12, 48, 192, 768)  # of annealing, in sweeps of all pairs
_HOTTEST, _COLDEST = 2.0, 0.3  # as multiples of the base temperature
_AFTER_A_SWEEP = 3  # tabu iterations that follow a round, for each of its sweeps
_EVEN = 0.75  # the most that the numbers of an even matrix deviate, as a share of their mean. Uniform ones have 0.6.
_TENURES = (0.2, 0.5, 1.5)  # the longest ban of a tabu search, in iterations for each item
_EVEN_TENURE = 10  # the same in the long search of an even problem, in iterations at any size
_MEMBERS = 10
_FEWEST, _MOST = 2, 100  # iterations on a child, for each item. They grow by half at each shaking.
_PATIENCE = 20  # children in a row that don't enter the population, before it is shaken
_SHAKEN = 0.7  # the share of the items that then move
_NEAR = 0.1  # orders that differ in no more than this share of their positions compete for one place


class _Lesson(NamedTuple):
    """For `pooled`. The first two are in tabu iterations for each item."""

    turn: int  # from one lesson to the next
    visit: int  # of each guest
    guests: int


# In an even problem a partner's order lies far from a good one, and there is no annealing to leave time for.
_LESSON, _EVEN_LESSON = _Lesson(6, 2, 2), _Lesson(12, 12, 1)

_Stage = Generator[None, None, Trial]  # it yields when the evaluations have run out


class AssignmentWalk:
    """How it is paused changes nothing: evaluations that are too few for a tabu iteration go towards the next.

    A run ends early after the kind's `at_a_time` proposals of annealing. Those take far longer than the
    evaluations of a tabu search, so that a caller who goes by the pace so far would miss the clock.
    """

    def __init__(self, kind: Any, tables: Tables, start: Trial, stream: np.ndarray) -> None:
        self.best, self._kind, self._tables, self._stream = start, kind, tables, stream
        self._pairs = kind.size * (kind.size - 1) // 2
        self._given = self._used = self._proposals_left = 0
        self._found: list[tuple[int, int]] = []
        self._memory = tabu.memory_for(tables)
        self._stages = self._search()
        self._visits: Iterator[None] = iter(())
        self._visited: set[bytes] = set()
        self._is_even = all(matrix.std() < _EVEN * matrix.mean() for matrix in (kind.a, kind.b))
        self._lesson = _EVEN_LESSON if self._is_even else _LESSON
        self.evaluations_a_turn = self._lesson.turn * kind.size * self._pairs
        self.evaluations_a_probe = self._pairs + 1
        # Evaluations in a millisecond, by which `pooled` pays for a matching: mostly tabu's, or mostly annealing's
        self.at_a_time = min(1_000 * kind.size**2, 4_000_000) if self._is_even else 4 * kind.at_a_time

    def learn(self, orders: np.ndarray, costs: np.ndarray) -> list[int]:
        """The next run begins with tabu searches from the locations of the best orders that are new to it."""
        self._visited.add(self.best.order.tobytes())
        new = {
            order.tobytes(): row for row, order in enumerate(orders) if order.tobytes() not in self._visited
        }
        rows = list(new.values())[: self._lesson.guests]
        self._visited.update(list(new)[: self._lesson.guests])
        self._visits = self._visit(orders[rows])
        return rows

    def _visit(self, orders: np.ndarray) -> Iterator[None]:
        memory = tabu.memory_for(self._tables)  # the stage that waits needs its own
        for order in orders:
            yield from self._searched(order, self._lesson.visit * len(order), _TENURES[0], memory)

    def run(self, evaluations: int) -> None:
        if self._pairs:
            before, self._given, self._found = self._given, self._given + evaluations, []
            self._proposals_left = self._kind.at_a_time
            if next(self._visits, True):
                next(self._stages)
            self._kind.spend(self._given - before, [(used - before, cost) for used, cost in self._found])

    def _search(self) -> _Stage:
        yield from self._descend()
        kind, is_even = self._kind, self._is_even
        for sweeps in _ROUNDS[: 1 if is_even else None] if (temperature := kind.base_temperature()) else ():
            coldness = 1 / (_HOTTEST * temperature)
            cooling = (1 / (_COLDEST * temperature) - coldness) / (sweeps * self._pairs)
            yield from self._annealed(sweeps, coldness, cooling)
            iterations, tenure = (
                (kind.size**3 // 8, _EVEN_TENURE / kind.size)
                if is_even
                else (_AFTER_A_SWEEP * sweeps, _TENURES[1])
            )
            yield from self._searched(self.best.order, iterations, tenure)
        return (yield from self._evolve())

    def _descend(self) -> Generator[None, None, None]:
        before = None
        while self.best is not before:
            before = self.best
            yield from self._annealed(1, np.inf, 0.0)

    def _annealed(self, sweeps: int, coldness: float, cooling: float) -> _Stage:
        steps = partial(swaps.anneal, self._tables)
        return self._improved(self.best, steps, sweeps * self._pairs, 1, coldness, cooling)

    def _evolve(self) -> _Stage:
        size, stream = self._kind.size, self._stream
        starts = [self.best.order, *permutations(stream, _MEMBERS - 1, size)]
        iterations = _FEWEST * size
        while True:
            members, failures = [], 0
            for order in starts:
                members.append((yield from self._searched(order, iterations)))
            while failures < _PATIENCE:
                first, second = (members[index].order for index in permutation(stream, _MEMBERS)[:2])
                child = yield from self._searched(_crossed(first, second, stream), iterations)
                failures = 0 if _admitted(child, members) else failures + 1
            starts = [_shaken(member.order, stream) for member in members]
            iterations = min(iterations * 3 // 2, _MOST * size)

    def _searched(self, order: np.ndarray, iterations: int, tenure: float = 0, memory: Any = None) -> _Stage:
        """The best order of a tabu search. Without a `tenure` it draws one, since none suits all problems."""
        while self._used == self._given:
            yield
        start = Trial(self._kind.cost_of(order), order)
        self._used += 1
        self._note(start, [(self._used, start.cost)])
        tenure = tenure or _TENURES[swaps.lot(self._stream, len(_TENURES))]
        steps = partial(tabu.search, self._tables, self._memory if memory is None else memory)
        return (
            yield from self._improved(start, steps, iterations, self._pairs, int(tenure * len(order)) + 3)
        )

    def _improved(
        self, start: Trial, steps: Callable[..., Any], count: int, price: int, *more: float
    ) -> _Stage:
        """The best order of `count` steps, which cost `price` evaluations each."""
        orders, costs, made = np.array((start.order, start.order)), np.array((start.cost, start.cost)), 0
        while made < count:
            while not (affordable := self._granted(count - made, price)):
                yield
            found = steps(orders, costs, self._stream, made, affordable, *more)
            if costs[1] < self.best.cost:
                found = [(self._used + at * price, cost) for at, cost in found]
                self._note(Trial(int(costs[1]), orders[1].copy()), found)
            made, self._used = made + affordable, self._used + affordable * price
        return Trial(int(costs[1]), orders[1])

    def _granted(self, steps: int, price: int) -> int:
        steps = min(steps, (self._given - self._used) // price)
        if price == 1:
            steps = min(steps, self._proposals_left)
            self._proposals_left -= steps
            self._given = self._given if steps else self._used
        return steps

    def _note(self, trial: Trial, found: list[tuple[int, Any]]) -> None:
        if trial.cost < self.best.cost:
            self._found += [pair for pair in found if pair[1] < self.best.cost]
            self.best = trial


def _admitted(child: Trial, members: list[Trial]) -> bool:
    """It replaces the nearest member if that is near, and otherwise the worst, if it is better."""
    apart = (np.array([member.order for member in members]) != child.order).sum(axis=1)
    is_near = apart.min() <= _NEAR * len(child.order)
    rival = apart.argmin() if is_near else np.argmax([member.cost for member in members])
    is_better = child.cost < members[rival].cost
    if is_better:
        members[rival] = child
    return is_better


def _shaken(order: np.ndarray, stream: np.ndarray) -> np.ndarray:
    shaken, moved = order.copy(), permutation(stream, len(order))[: int(_SHAKEN * len(order))]
    shaken[moved] = order[np.roll(moved, 1)]
    return shaken


@kernel
def _crossed(first: np.ndarray, second: np.ndarray, stream: np.ndarray) -> np.ndarray:
    """Each position takes either parent's item by lot, if that is free. The items left over fill the gaps."""
    child, is_taken = np.full(len(first), -1), np.zeros(len(first), np.bool_)
    for position in range(len(first)):
        items = (
            (first[position], second[position]) if below(stream, 2) else (second[position], first[position])
        )
        for item in items:
            if child[position] < 0 and not is_taken[item]:
                child[position], is_taken[item] = item, True
    others, gap = first.copy(), 0
    shuffle(stream, others)
    for item in others:
        if not is_taken[item]:
            while child[gap] >= 0:
                gap += 1
            child[gap] = item
    return child
