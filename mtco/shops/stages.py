"""How one shop's effort is spent: before, in and after the search for the best order of all."""

import math
from dataclasses import replace

import numpy as np

from ..solver.effort import SLICE, Effort
from .first_orders import offer_first_orders
from .kernels.packed import ANY, NEW
from .local import ALWAYS_PROVEN, improve, prove, sweep_work, undo_moves
from .task import Task

FEW_MOVES = (0, 1, 3)  # a re-plan tells what each of these would buy
DEFAULT_ITERATIONS = 20_000
MOST_DEFAULT_WORK = 3e9  # 3 s for one large shop

_MOST_PROVABLE = 16  # jobs; the tree of more is hardly ever searched to its end
_LEAST_SWEEPS = 4
_MANY_JOBS = 4096
_GROWTH = 1.7  # of the limit on moves, from one try to the next


def iteration_work(task: Task) -> float:
    """What one of `solve`'s `iterations` stands for."""
    return 40.0 * max(task.n_free, 16) * max(task.problem.n_machines, 5)


def few_moves(task: Task, effort: Effort, rng: np.ndarray) -> None:
    """The best orders close to the earlier plan. Unless no work is allowed, each gets a full sweep."""
    least = min(_LEAST_SWEEPS * sweep_work(task) + SLICE, MOST_DEFAULT_WORK / 10) if effort.work else 0
    effort = _briefly(task, effort, 0.15)
    for turn, max_moves in enumerate(FEW_MOVES):
        part = effort.part(1 / (len(FEW_MOVES) - turn))
        _best_within(task, replace(part, work=max(part.work, least)), rng, max_moves, ties=True)


def any_moves(task: Task, effort: Effort, rng: np.ndarray) -> None:
    if task.n_free > ALWAYS_PROVEN and not task.is_proven():
        # In a shop so large that the search cannot get far, first orders gain the most.
        share = 0.2 if task.n_free < _MANY_JOBS else 0.6
        offer_first_orders(task, replace(effort, whole=None).part(share))
    _best_within(task, effort, rng, ANY, ties=False)


def finish(task: Task, effort: Effort, rng: np.ndarray, max_moves: int) -> None:
    """The best within `max_moves`, and then as few moves and as short a makespan as that value allows."""
    if task.is_replanned and task.n_free > ALWAYS_PROVEN:
        _place_new_jobs(task)
        undo_moves(task, effort.part(0.2), rng)
        if task.best().moves > max_moves:
            _climb(task, effort.part(0.3), rng, max_moves)
            improve(task, task.best().order, effort.part(0.2), rng, max_moves)
            _best_within(task, effort.part(0.8), rng, max_moves, ties=False)
    if task.is_proven(max_moves):
        effort = _briefly(task, effort, 0.5)
    if task.is_replanned and task.n_free > ALWAYS_PROVEN:
        _fewer_moves(task, effort.part(0.9), rng, max_moves)
        max_moves = task.best(max_moves).moves
    if task.n_free <= ALWAYS_PROVEN or task.is_proven(max_moves):
        _best_within(task, effort, rng, max_moves, ties=True)
    else:
        improve(task, task.best(max_moves).order, effort, rng, max_moves, ties=True)


def _best_within(task: Task, effort: Effort, rng: np.ndarray, max_moves: int, ties: bool) -> None:
    if task.n_free <= ALWAYS_PROVEN:
        prove(task, replace(effort, work=math.inf), max_moves)
        return
    if task.n_free <= _MOST_PROVABLE:
        improve(task, task.best(max_moves).order, _briefly(task, effort.part(0.3), 0.3), rng, max_moves, ties)
        if not (task.is_settled(max_moves) if ties else task.is_proven(max_moves)):
            prove(task, effort.part(0.8), max_moves)
    improve(task, task.best(max_moves).order, effort, rng, max_moves, ties)


def _fewer_moves(task: Task, effort: Effort, rng: np.ndarray, max_moves: int) -> None:
    """From below, with ever more moves; then from above, with one less than the best order has."""
    _climb(task, effort.part(0.4), rng, max_moves)
    for turns_left in range(8, 0, -1):
        undo_moves(task, effort.part(0.3), rng, max_moves)
        best = task.best(max_moves)
        if best.moves <= 1 or best.moves - 1 in task.searched:
            return
        if task.n_free <= _MOST_PROVABLE:
            prove(task, effort.part(0.3), best.moves - 1)
        improve(task, best.order, effort.part(1 / turns_left), rng, best.moves - 1)


def _climb(task: Task, effort: Effort, rng: np.ndarray, max_moves: int) -> None:
    limit = 2
    while limit < (most := min(task.best().moves, max_moves)) and effort.left():
        turns_left = 1 + math.log(most / limit, _GROWTH)
        improve(task, task.best(limit).order, effort.part(1 / turns_left), rng, limit)
        limit = math.ceil(limit * _GROWTH)


def _place_new_jobs(task: Task) -> None:
    """At the places that they have in the best order, which may be further than a stretch of a large shop reaches."""
    order, unmoved = task.best().order.copy(), task.best(0).order
    order[task.ranks[order] != NEW] = unmoved[task.ranks[unmoved] != NEW]
    task.offer(order)


def _briefly(task: Task, effort: Effort, share: float) -> Effort:
    """No more than a share of the default budget, so that a long limit is not spent on a side issue."""
    return effort.part(1, at_most=share * min(DEFAULT_ITERATIONS * iteration_work(task), MOST_DEFAULT_WORK))
