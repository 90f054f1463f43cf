"""One shop in the search's hands: the best orders so far, what is proven, and stretches of it for kernels."""

from functools import cached_property
from threading import Lock
from typing import NamedTuple

import numpy as np

from mtco_core.flowshop.problem import Problem
from mtco_core.jit.lanes import LANES

from .bounds import least_cost
from .evaluation import LATENESS, costs_of, to_value
from .kernels.moves import moves_of
from .kernels.packed import ANY, NEW, Packed
from .kernels.timing import NONE, completions, timetable
from .problem import as_shop, locked_first
from .ticks import ticks_of

FOLLOWERS = 24  # after a stretch, so many jobs stand for the rest of the order


class Found(NamedTuple):
    """An order and its exact score. Fewer moves go before a shorter makespan: a tie is no gain."""

    cost: int
    moves: int
    span: int
    order: np.ndarray

    @property
    def score(self) -> tuple[int, int, int]:
        return self.cost, self.moves, self.span


class Task:
    """Threads may work on one task together. It has an order without moves from the first moment on."""

    def __init__(self, problem: Problem, objective: str, planned: np.ndarray | None = None) -> None:
        """`planned` holds the jobs of an earlier plan in its order, if moves are to be counted."""
        self.problem, self.shop, self.objective = problem, as_shop(problem), objective
        self.ticks = ticks_of(problem)
        self.n_locked = 0 if self.shop.locked is None else len(self.shop.locked)
        self.n_free = problem.n_jobs - self.n_locked
        self.is_replanned = planned is not None
        self.bound = least_cost(self.shop, objective)
        self.searched: set[int] = set()  # the limits on moves within which every order has been ruled out
        self.ranks = np.full(problem.n_jobs, NEW)
        if planned is not None:
            self.ranks[planned] = np.arange(len(planned))
        if self.shop.locked is not None:
            self.ranks[self.shop.locked] = NEW  # they go to the front whatever the search does
        self._lock = Lock()
        self._by_moves: dict[int, Found] = {}
        new_last = np.where(self.ranks == NEW, problem.n_jobs, self.ranks)
        first = self.offer(np.array(locked_first(problem, np.argsort(new_last, kind="stable"))))
        if self.n_free <= 1:
            self.bound = first.cost

    def best(self, max_moves: int = ANY) -> Found:
        with self._lock:
            allowed = [found for moves, found in self._by_moves.items() if moves <= max_moves]
        return min(allowed, key=lambda found: found.score)

    def offer(self, order: np.ndarray) -> Found:
        """Keep `order` unless one with as many moves is better."""
        ends = completions(self.ticks.timed, order[None])
        cost = int(costs_of(self.ticks, self.objective, ends)[0])
        found = Found(cost, moves_of(self.ranks, order)[0], int(ends.max()), order.copy())
        with self._lock:
            if found.score <= self._by_moves.get(found.moves, found).score:
                self._by_moves[found.moves] = found
        return found

    def is_proven(self, max_moves: int = ANY) -> bool:
        """Whether the best value within the limit is the least."""
        if max_moves in self.searched or (max_moves == 0 and self._has_only_old_jobs):
            return True
        return self.best(max_moves).cost <= self.bound

    def is_settled(self, max_moves: int = ANY) -> bool:
        """Whether, besides, no order of that value and as many moves could end sooner."""
        if not self.is_proven(max_moves):
            return False
        best = self.best(max_moves)
        if self.objective not in LATENESS or max_moves in self.searched or self.n_free <= 1:
            return True
        return (best.moves == 0 and self._has_only_old_jobs) or best.span <= least_cost(self.shop, "makespan")

    @cached_property
    def has_whole_values(self) -> bool:
        return isinstance(to_value(self.ticks, self.objective, 0), int)

    @cached_property
    def _has_only_old_jobs(self) -> bool:
        return int((self.ranks == NEW).sum()) == self.n_locked

    @cached_property
    def spread(self) -> float:
        """The scale of the search's choices, in ticks: how much times and changeovers vary."""
        timed = self.ticks.timed
        times = np.ma.masked_array(timed.times, ~timed.visits).var(axis=0).filled(0)
        return float(np.sqrt(times.mean() + timed.setups.var())) or 1.0

    @cached_property
    def lanes(self) -> type[np.integer]:
        return (
            np.uint16 if max(self.ticks.horizon, self.problem.n_jobs) < np.iinfo(np.uint16).max else np.int32
        )

    @cached_property
    def prices(self) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """Each job's `due`, `weights` and `penalties` in a `Packed`, which give the costs of `costs_of`."""
        ticks, zeros = self.ticks, np.zeros(self.problem.n_jobs)
        if self.objective == "tardy_jobs":
            return ticks.last_on_time, zeros, zeros + 1
        if self.objective != "tardiness":
            return zeros.astype(np.int64), zeros + 1, zeros
        weights, per_tick = ticks.weight.counts, ticks.due.denominator
        late_by_then = ticks.last_on_time.astype(object) * per_tick - ticks.due.counts
        late_by_then[ticks.last_on_time == ticks.horizon] = 0
        scale = 2 ** max(0, (weights.max() * per_tick).bit_length() - 40)  # lanes hold 32-bit floats
        exact = weights * per_tick / scale, weights * late_by_then / scale
        return ticks.last_on_time, exact[0].astype(float), exact[1].astype(float)

    def shift(self, lanes: type[np.integer]) -> int:
        """The bits that every time must lose to fit such lanes."""
        return max(0, (self.ticks.horizon + 1).bit_length() - np.iinfo(lanes).max.bit_length())

    def pack(self, order: np.ndarray, first: int, end: int, lanes: type[np.integer]) -> Packed:
        """The jobs `order[first:end]`, numbered by their places there, with some followers."""
        timed, shift, jobs = self.ticks.timed, self.shift(lanes), order[first : end + FOLLOWERS]
        front, visits = timetable(timed, order[:first]), timed.visits[jobs]
        release = np.where(visits.any(axis=1), timed.release[jobs].clip(min=timed.now), timed.release[jobs])
        ready = np.maximum(front.free, timed.ready) * visits.any(axis=0)
        kinds = np.unique(np.concatenate((timed.families[jobs], front.last[front.last != NONE])))
        due, weights, penalties = (price[jobs] for price in self.prices)
        if end + FOLLOWERS < len(order) and self.objective != "makespan":
            rest = order[end + FOLLOWERS - 1 :]
            late = rest[completions(timed, order[None])[0, rest] > self.prices[0][rest]]
            due[-1], weights[-1], penalties[-1] = 0, self.prices[1][late].sum(), 0

        def in_lanes(ticks: np.ndarray) -> np.ndarray:
            return (ticks >> shift).astype(lanes)

        # The scan reads whole vectors, so the table has some room after it.
        shape = len(kinds) + 1, len(kinds) + 1, len(ready)
        setups = np.zeros(np.prod(shape) + LANES, lanes)[:-LANES].reshape(shape)
        setups[:-1, :-1] = in_lanes(timed.setups[:, kinds[:, None], kinds]).transpose(1, 2, 0)
        return Packed(
            times=in_lanes(timed.times[jobs]),
            visits=visits,
            setups=setups,
            families=np.searchsorted(kinds, timed.families[jobs]),
            release=in_lanes(release),
            ready=in_lanes(ready),
            last=np.where(
                (front.last == NONE) | ~visits.any(axis=0), len(kinds), np.searchsorted(kinds, front.last)
            ),
            floor=int(max(front.completions.max(initial=0), release.max())) >> shift,
            due=due >> shift,
            weights=weights * 2.0**shift,
            penalties=penalties,
            haste=0.0,
            ranks=np.where(np.arange(len(jobs)) < end - first, self.ranks[jobs], NEW),
            movable=end - first,
            is_sum=self.objective != "makespan",
            has_setups=bool(setups.any()),
            has_skips=not visits.all(),
        )
