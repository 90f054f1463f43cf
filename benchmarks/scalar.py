"""Fair scalar baselines in numba: what a careful programmer would write without lanes.

They allocate nothing in their inner loops, and use Taillard's acceleration for every insertion.
Call `compile_all` first.
"""

import time
from functools import cache

import numba
import numpy as np
from llvmlite.binding import set_option

from mtco_core import Problem, taillard

_compiled = numba.njit(error_model="numpy", nogil=True)
_inlined = numba.njit(error_model="numpy", inline="always")


@_inlined
def _makespan(times: np.ndarray, order: np.ndarray, front: np.ndarray) -> int:
    front[:] = finish = 0
    for job in order:
        row, finish = times[job], 0
        for machine in range(len(row)):
            finish = front[machine] = max(finish, front[machine]) + row[machine]
    return finish


@_compiled
def sample(times: np.ndarray, orders: np.ndarray) -> np.ndarray:
    front, spans = np.zeros(times.shape[1], np.int64), np.empty(len(orders), np.int64)
    for index, order in enumerate(orders):
        spans[index] = _makespan(times, order, front)
    return spans


@_inlined
def _move(order: np.ndarray, source: int, target: int) -> None:
    job, step = order[source], 1 if source < target else -1
    for position in range(source, target, step):
        order[position] = order[position + step]
    order[target] = job


@_compiled
def anneal(times: np.ndarray, orders: np.ndarray, costs: np.ndarray, moves: np.ndarray) -> None:
    front, order = np.zeros(times.shape[1], np.int64), orders[0]
    for source, target, loss in moves.T:
        _move(order, source, target)
        cost = _makespan(times, order, front)
        if cost - costs[0] > loss:
            _move(order, target, source)
            continue
        costs[0] = cost
        if cost < costs[1]:
            costs[1], orders[1] = cost, order


@_compiled
def _best_position(
    times: np.ndarray, order: np.ndarray, job: int, banned: int, tails: np.ndarray
) -> tuple[int, int]:
    """Taillard's acceleration: the tails, then the heads and the inserted job in one sweep."""
    size, n_machines, own = len(order), times.shape[1], times[job]
    tails[size], heads = 0, tails[-1]
    for position in range(size - 1, -1, -1):
        row, later, here, tail = times[order[position]], tails[position + 1], tails[position], 0
        for machine in range(n_machines - 1, -1, -1):
            unsigned = np.uint64(machine)  # spares numba's test for a negative index
            tail = here[unsigned] = max(tail, later[unsigned]) + row[unsigned]
    heads[:], best = 0, (2**62, 0)
    for position in range(size + 1):
        row, here, finish, span, head = times[order[min(position, size - 1)]], tails[position], 0, 0, 0
        for machine in range(n_machines):
            finish = max(finish, heads[machine]) + own[machine]
            span = max(span, finish + here[machine])
            head = heads[machine] = max(head, heads[machine]) + row[machine]
        if span < best[0] and position != banned:
            best = (span, position)
    return best


@_compiled
def scan(times: np.ndarray, orders: np.ndarray) -> np.ndarray:
    """For each order and position, the best makespan from moving that job elsewhere."""
    n_jobs = orders.shape[1]
    tails, best = np.zeros((n_jobs + 1, times.shape[1]), np.int64), np.empty_like(orders)
    for index, order in enumerate(orders):
        for source in range(n_jobs):
            _move(order, source, n_jobs - 1)
            best[index, source] = _best_position(times, order[:-1], order[-1], source, tails)[0]
            _move(order, n_jobs - 1, source)
    return best


@_compiled
def _reinsert(times: np.ndarray, order: np.ndarray, source: int, tails: np.ndarray) -> int:
    _move(order, source, len(order) - 1)
    span, position = _best_position(times, order[:-1], order[-1], -1, tails)
    _move(order, len(order) - 1, position)
    return span


@_inlined
def _position_of(job: int, order: np.ndarray) -> int:
    position = 0
    while order[position] != job:
        position += 1
    return position


@_compiled
def _descend(times: np.ndarray, order: np.ndarray, tails: np.ndarray) -> int:
    """Reinsert every job in random turn, until all have been tried without a gain."""
    jobs, span, failures, turn = np.random.permutation(order), 2**62, 0, 0
    while failures < len(jobs):
        before, span = span, _reinsert(times, order, _position_of(jobs[turn % len(jobs)], order), tails)
        failures, turn = 0 if span < before else failures + 1, turn + 1
    return span


@_compiled
def _iteration(times: np.ndarray, order: np.ndarray, tails: np.ndarray) -> int:
    size = len(order)
    for removed in range(2):
        _move(order, np.random.randint(size - removed), size - 1 - removed)
    _descend(times, order[:-2], tails)
    for end in (size - 1, size):
        _reinsert(times, order[:end], end - 1, tails)
    return _descend(times, order, tails)


@_compiled
def _neh(times: np.ndarray, order: np.ndarray, tails: np.ndarray, seed: int) -> int:
    np.random.seed(seed)
    span = 0
    for end in range(2, len(order) + 1):
        span = _reinsert(times, order[:end], end - 1, tails)
    return span


def iterated_greedy(problem: Problem, seconds: float, seed: int = 0) -> np.ndarray:
    """Dubois-Lacoste, Pagnozzi and Stützle's (2017), with a search on the partial order. For 4 jobs or more."""
    deadline, rng, times = time.perf_counter() + seconds, np.random.default_rng(seed), problem.times.copy()
    tails, order = (
        np.zeros((len(times) + 1, times.shape[1]), np.int64),
        np.argsort(-times.sum(axis=1), kind="stable"),
    )
    current = best = (_neh(times, order, tails, seed), order)
    temperature = 0.7 * times.mean() / 10
    while time.perf_counter() < deadline:
        order = current[1].copy()
        span = _iteration(times, order, tails)
        if span - current[0] <= temperature * rng.exponential():
            current = (span, order)
            best = current if span < best[0] else best
    return best[1]


@cache
def compile_all() -> None:
    """Without branches. Left alone, LLVM turns these maxima into unpredictable jumps, which halves their speed."""
    problem, orders = taillard("ta001"), np.array([range(20)] * 2)
    times, tails = problem.times.copy(), np.zeros((21, 5), np.int64)
    set_option("", "-x86-cmov-converter=false")
    try:
        sample(times, orders)
        scan(times, orders)
        anneal(times, orders, np.zeros(2, np.int64), np.zeros((3, 2), np.int64))
        _neh(times, orders[0], tails, 0)
        _iteration(times, orders[0], tails)
    finally:
        set_option("", "-x86-cmov-converter=true")
