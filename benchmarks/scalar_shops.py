"""A fair scalar baseline for shops: iterated greedy as a careful programmer would write it without lanes.

An insertion for the makespan uses heads and tails (Taillard 1990), with setups, skips and release dates.
One for the tardiness starts each position from the heads, and gives it up once it cannot be the best.
"""

import time
from functools import cache
from typing import NamedTuple

import numba
import numpy as np
from llvmlite.binding import set_option

from mtco import Problem

_compiled = numba.njit(error_model="numpy")
_inlined = numba.njit(error_model="numpy", inline="always")

_REMOVED, _TEMPERATURE = 4, 0.4  # Ruiz and Stützle's (2007)
_NEVER = 2**62


class _Shop(NamedTuple):
    times: np.ndarray
    visits: np.ndarray
    setups: np.ndarray  # [from, to, machine]; the last family is "no job"
    families: np.ndarray
    release: np.ndarray
    ready: np.ndarray
    due: np.ndarray
    weights: np.ndarray


@_inlined
def _append(shop: _Shop, job: int, free: np.ndarray, last: np.ndarray) -> int:
    end, family, times, visits = shop.release[job], shop.families[job], shop.times[job], shop.visits[job]
    for machine in range(len(free)):
        if visits[machine]:
            end = max(end, free[machine] + shop.setups[last[machine], family, machine]) + times[machine]
            free[machine], last[machine] = end, family
    return end


@_compiled
def _best_for_tardiness(shop: _Shop, order: np.ndarray, job: int, _: np.ndarray) -> tuple[int, int]:
    heads, head_last = shop.ready.copy(), np.full(len(shop.ready), len(shop.setups) - 1, np.uint64)
    free, last, before, best = heads.copy(), head_last.copy(), 0, (_NEVER, 0)
    for position in range(len(order) + 1):
        for machine in range(len(free)):
            free[machine], last[machine] = heads[machine], head_last[machine]
        cost = before + shop.weights[job] * max(_append(shop, job, free, last) - shop.due[job], 0)
        for later in order[position:]:
            if cost >= best[0]:
                break
            cost += shop.weights[later] * max(_append(shop, later, free, last) - shop.due[later], 0)
        if cost < best[0]:
            best = cost, position
        if position < len(order):
            passed = order[position]
            before += shop.weights[passed] * max(
                _append(shop, passed, heads, head_last) - shop.due[passed], 0
            )
    return best


@_compiled
def _best_for_makespan(shop: _Shop, order: np.ndarray, job: int, scratch: np.ndarray) -> tuple[int, int]:
    """By position: `tails` from each machine's next visitor on, its family, and what release dates force."""
    tails, following, forced = scratch[0], scratch[1], scratch[2, :, 0]
    size, n_machines, nobody = len(order), len(shop.ready), len(shop.setups) - 1
    tails[size], following[size], forced[size] = 0, nobody, 0
    for position in range(size - 1, -1, -1):
        other, chain = order[position], 0
        for step in range(n_machines):
            machine = np.uint64(n_machines - 1 - step)
            tail, family = tails[position + 1, machine], np.uint64(following[position + 1, machine])
            if shop.visits[other, machine]:
                chain = max(chain, tail + shop.setups[shop.families[other], family, machine])
                tail = chain = chain + shop.times[other, machine]
                family = np.uint64(shop.families[other])
            tails[position, machine], following[position, machine] = tail, family
        forced[position] = max(forced[position + 1], shop.release[other] + chain)
    free, last, own = shop.ready.copy(), np.full(n_machines, nobody, np.uint64), shop.families[job]
    best = _NEVER, 0
    for position in range(size + 1):
        end, span = shop.release[job], forced[position]
        for machine in range(n_machines):  # type: ignore[assignment]
            leaves, family = free[machine], last[machine]
            if shop.visits[job, machine]:
                leaves = end = max(end, leaves + shop.setups[family, own, machine]) + shop.times[job, machine]
                family = own
            setup = shop.setups[family, np.uint64(following[position, machine]), machine]
            span = max(span, leaves + setup + tails[position, machine])
        if span < best[0]:
            best = span, position
        if position < size:
            _append(shop, order[position], free, last)
    return best


@_compiled
def _reinsert(shop: _Shop, order: np.ndarray, job: int, scratch: np.ndarray, is_makespan: bool) -> int:
    source = 0
    while order[source] != job:
        source += 1
    for position in range(source, len(order) - 1):
        order[position] = order[position + 1]
    if is_makespan:
        cost, target = _best_for_makespan(shop, order[:-1], job, scratch)
    else:
        cost, target = _best_for_tardiness(shop, order[:-1], job, scratch)
    for position in range(len(order) - 1, target, -1):
        order[position] = order[position - 1]
    order[target] = job
    return cost


def iterated_greedy(problem: Problem, objective: str, seconds: float, seed: int = 0) -> np.ndarray:
    """From NEH, for the makespan or the tardiness of a shop that has every field. `seconds` are the processor's."""
    _compile()
    shop, is_makespan, rng = _packed(problem), objective == "makespan", np.random.default_rng(seed)
    scratch = np.zeros((3, problem.n_jobs + 1, problem.n_machines), np.int64)
    deadline = time.thread_time() + seconds

    def build(order: np.ndarray, placed: int) -> int:
        sizes = range(placed + 1, len(order) + 1)
        return [_reinsert(shop, order[:size], order[size - 1], scratch, is_makespan) for size in sizes][-1]

    def descend(order: np.ndarray, cost: int) -> int:
        before = _NEVER
        while cost < before:
            before = cost
            for job in rng.permutation(order):
                if time.thread_time() < deadline:
                    cost = _reinsert(shop, order, job, scratch, is_makespan)
        return cost

    order = np.argsort(-shop.times.sum(axis=1) if is_makespan else shop.due, kind="stable")
    current = best = descend(order, build(order, 0)), order
    temperature = _TEMPERATURE * shop.times.mean() / 10 * (1 if is_makespan else problem.n_jobs)
    while time.thread_time() < deadline:
        removed = rng.choice(problem.n_jobs, _REMOVED, replace=False)
        order = np.concatenate((np.delete(current[1], removed), current[1][removed]))
        cost = descend(order, build(order, len(order) - _REMOVED))
        if cost - current[0] <= temperature * rng.exponential():
            current = cost, order
            best = current if cost < best[0] else best
    return best[1]


def _packed(problem: Problem) -> _Shop:
    fields = "times", "visits", "setups", "families", "release_dates", "machine_ready", "due_dates", "weights"
    shop = _Shop(*(np.array(getattr(problem, name)) for name in fields))
    setups = np.pad(shop.setups.transpose(1, 2, 0), ((0, 1), (0, 1), (0, 0)))
    return shop._replace(setups=setups.astype(np.int32, order="C"), families=shop.families.astype(np.uint64))


@cache
def _compile() -> None:
    """Without branches: left alone, LLVM turns maxima into jumps that cannot be predicted."""
    ones = np.ones((2, 2), int)
    fields = {"release_dates": [0, 0], "machine_ready": [0, 0], "families": [0, 1], "weights": [1, 1]}
    shop = _packed(Problem(ones, [1, 1], visits=ones, setups=[ones, ones], **fields))  # type: ignore[arg-type]
    set_option("", "-x86-cmov-converter=false")
    try:
        _reinsert(shop, np.arange(2), 0, np.zeros((3, 3, 2), np.int64), True)
    finally:
        set_option("", "-x86-cmov-converter=true")
