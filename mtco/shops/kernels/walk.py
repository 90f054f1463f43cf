"""Iterated greedy (Ruiz and Stützle 2007) in a shop, perhaps within a limit on moves.

The scan only suggests. Every change is scored exactly before it is made.
"""

from typing import NamedTuple

import numpy as np

from mtco_core.jit.decorators import inner, kernel
from mtco_core.jit.lanes import LANES
from mtco_core.kernels.randomness import below, exponential

from .moves import copy, count_moves, move, position_of
from .packed import ANY, NEW, Packed, Score, cost_and_span, is_better
from .scan import NO_JOB, ROUNDING, Blocks, link, scan

CURRENT, TRIAL, BEST, SPARE = range(4)  # rows of `orders`
NEXT_BLOCK, PENDING_BLOCKS, CLEAN_BLOCKS, STEPS = range(4)  # entries of `counters`
_SCALAR_STEPS = 0.7  # what a job costs in exact arithmetic, beside a step of the scan
_MOST_HOMES = 8  # the places that are tried for one job to go back to


class Tuning(NamedTuple):
    removed: int  # the most jobs that an iteration takes out; with 0 it only tries to undo a move
    temperature: float
    span_temperature: float  # among orders of one cost
    trust: float  # see `scan`
    patience: int  # the suggestions of one scan that may fail before the rest are dropped
    swaps: int  # the percentage of iterations that swap jobs, and take none out
    max_moves: int


class State(NamedTuple):
    """All that a walk needs in order to go on where it stopped."""

    orders: np.ndarray
    counters: np.ndarray
    rng: np.ndarray
    # Scratch:
    machines: np.ndarray
    positions: np.ndarray
    gains: np.ndarray  # by job
    successors: np.ndarray  # by job: the one that it should go before


def new_state(shop: Packed, order: np.ndarray, rng: np.ndarray) -> State:
    """`order` may be past the walk's limit on moves."""
    n_jobs, n_machines = shop.times.shape
    return State(
        orders=np.tile(order, (4, 1)),
        counters=np.zeros(4, np.int64),
        rng=rng,
        machines=np.zeros((2, n_machines), np.int64),
        positions=np.zeros((3, n_jobs + 1), np.int64),
        gains=np.zeros(n_jobs),
        successors=np.zeros(n_jobs, np.int64),
    )


@kernel
def walk(shop: Packed, blocks: Blocks, state: State, tuning: Tuning, steps: int) -> int:
    """Go on for about so many steps, each one job past all machines. Returns how many it took."""
    orders, counters = state.orders, state.counters
    counters[STEPS] = 0
    _keep_within(shop, state, orders[BEST], tuning.max_moves)
    _keep_within(shop, state, orders[CURRENT], tuning.max_moves)
    _keep_within(shop, state, orders[TRIAL], tuning.max_moves)
    current, best = _score(shop, state, orders[CURRENT]), _score(shop, state, orders[BEST])
    while counters[STEPS] < steps:
        if tuning.removed == 0:
            best = _undo_a_move(shop, state, best)
            continue
        trial = _descend(shop, blocks, state, tuning, steps)
        if is_better(trial, best):
            best = trial
            copy(orders[TRIAL], orders[BEST])
        if counters[CLEAN_BLOCKS] < len(blocks.jobs):
            break
        if _accepts(trial, current, tuning, exponential(state.rng)):
            current = trial
            copy(orders[TRIAL], orders[CURRENT])
        copy(orders[CURRENT], orders[TRIAL])
        _rebuild(shop, blocks, state, tuning)
        counters[CLEAN_BLOCKS] = 0
    return counters[STEPS]


@inner
def _accepts(trial: Score, current: Score, tuning: Tuning, chance: float) -> bool:
    if trial[0] == current[0]:
        return trial[2] - current[2] <= tuning.span_temperature * chance
    return trial[0] - current[0] <= tuning.temperature * chance


@inner
def _score(shop: Packed, state: State, order: np.ndarray) -> Score:
    cost, span = cost_and_span(shop, order, state.machines[0], state.machines[1])
    state.counters[STEPS] += int(_SCALAR_STEPS * len(order)) + 1
    return cost, count_moves(shop.ranks, order, state.positions), span


@inner
def _scan(shop: Packed, blocks: Blocks, state: State, order: np.ndarray, block: int, trust: float) -> None:
    state.counters[STEPS] += scan(shop, blocks, order, block, below(state.rng, 2) == 1, trust)


@inner
def _descend(shop: Packed, blocks: Blocks, state: State, tuning: Tuning, steps: int) -> Score:
    """Move jobs of the trial order until no scan finds a gain, or the steps are spent."""
    order, counters, n_blocks = state.orders[TRIAL], state.counters, len(blocks.jobs)
    score = _score(shop, state, order)
    link(shop, blocks, order, state.machines[0])
    while counters[CLEAN_BLOCKS] < n_blocks:
        _suggest(shop, blocks, state, counters[NEXT_BLOCK], score, tuning.trust)
        counters[NEXT_BLOCK] = (counters[NEXT_BLOCK] + 1) % n_blocks
        counters[PENDING_BLOCKS] += 1
        # Where moves are rationed, the best of all goes first.
        if tuning.max_moves == ANY or counters[PENDING_BLOCKS] == n_blocks:
            before, score = score, _follow_suggestions(shop, state, tuning, score)
            counters[CLEAN_BLOCKS] += counters[PENDING_BLOCKS]
            counters[PENDING_BLOCKS] = 0
            if score != before:
                counters[CLEAN_BLOCKS] = 0
                link(shop, blocks, order, state.machines[0])
        if counters[STEPS] >= steps:
            break
    return score


@inner
def _suggest(shop: Packed, blocks: Blocks, state: State, block: int, score: Score, trust: float) -> None:
    """Note in `gains` and `successors` which jobs of a block have a better place."""
    order, (cost, _, span) = state.orders[TRIAL], score
    for lane in range(LANES):
        blocks.bars[lane] = -np.inf if blocks.jobs[block, lane] == NO_JOB else cost
    _scan(shop, blocks, state, order, block, trust)
    for lane in range(LANES):
        job, slot = blocks.jobs[block, lane], np.int64(blocks.slots[lane])
        gain, shorter = cost - blocks.costs[lane], span - np.int64(blocks.spans[lane])
        if abs(gain) <= ROUNDING * cost:
            gain = 0.0
        if gain == 0:  # then a shorter makespan is a gain, though less than any other
            gain = ROUNDING * shorter / (span + 1)
        if job != NO_JOB and gain > 0:
            state.gains[job] = gain
            state.successors[job] = order[slot] if slot < len(order) else NO_JOB


@inner
def _follow_suggestions(shop: Packed, state: State, tuning: Tuning, score: Score) -> Score:
    """The greatest gain first. Each later one was found for an order that has changed since."""
    order, failures = state.orders[TRIAL], 0
    while True:
        job = 0
        for other in range(shop.movable):
            job = other if state.gains[other] > state.gains[job] else job
        if state.gains[job] == 0:
            return score
        state.gains[job] = 0
        if failures > tuning.patience:
            continue
        source, target = position_of(order, job), position_of(order, state.successors[job])
        if target > source:
            target -= 1
        move(order, source, target)
        if tuning.max_moves == ANY or count_moves(shop.ranks, order, state.positions) <= tuning.max_moves:
            moved = _score(shop, state, order)
            if is_better(moved, score):
                score = moved
                continue
            failures += 1
        move(order, target, source)


@inner
def _rebuild(shop: Packed, blocks: Blocks, state: State, tuning: Tuning) -> None:
    """Swap jobs of the trial order, or take some out and put each back where it costs least."""
    order, rng = state.orders[TRIAL], state.rng
    count = min(tuning.removed - below(rng, (tuning.removed + 1) // 2), shop.movable - 1)
    if tuning.max_moves != ANY:  # free a few moves, and spend one at random
        _keep_within(shop, state, order, max(tuning.max_moves - below(rng, 4), 0))
        count = 1 + below(rng, count)
        move(order, below(rng, shop.movable), below(rng, shop.movable))
    elif below(rng, 100) < tuning.swaps:
        count = 0
        for _ in range(1 + below(rng, 2)):
            one = below(rng, shop.movable - 1)
            other = one + 1 + below(rng, shop.movable - 1 - one)
            order[one], order[other] = order[other], order[one]
    for removed in range(count):
        move(order, below(rng, shop.movable - removed), len(order) - 1 - removed)
    for size in range(len(order) - count, len(order)):
        block, lane = blocks.homes[order[size], 0], blocks.homes[order[size], 1]
        for other in range(LANES):
            blocks.bars[other] = np.inf if other == lane else -np.inf
        link(shop, blocks, order[:size], state.machines[0])
        _scan(shop, blocks, state, order[:size], block, tuning.trust)
        move(order, size, np.int64(blocks.slots[lane]))
    _keep_within(shop, state, order, tuning.max_moves)


@inner
def _keep_within(shop: Packed, state: State, order: np.ndarray, max_moves: int) -> None:
    """Put random moved jobs back among those that stayed, until few enough are left."""
    while max_moves != ANY:
        moves = count_moves(shop.ranks, order, state.positions)
        if moves <= max_moves:
            return
        source, first, last = _way_back(shop, state, order, moves)
        move(order, source, first + below(state.rng, last - first + 1))


@inner
def _undo_a_move(shop: Packed, state: State, best: Score) -> Score:
    """Put one job of the best order back among those that stayed, if that costs nothing."""
    order, spare = state.orders[BEST], state.orders[SPARE]
    state.counters[STEPS] += len(order)
    if count_moves(shop.ranks, order, state.positions) == 0:
        return best
    source, first, last = _way_back(shop, state, order, best[1])
    first += below(state.rng, max(last - first + 2 - _MOST_HOMES, 1))
    for target in range(first, min(last + 1, first + _MOST_HOMES)):
        copy(order, spare)
        move(spare, source, target)
        score = _score(shop, state, spare)
        if is_better(score, best):
            copy(spare, order)
            return score
    return best


@inner
def _way_back(shop: Packed, state: State, order: np.ndarray, moves: int) -> tuple[int, int, int]:
    """After `count_moves`: a random moved job's position, and the first and last at which it is not moved."""
    stayed, to_pass = state.positions[0], below(state.rng, moves)
    index, source = 0, shop.movable
    while to_pass >= 0:
        source -= 1
        if stayed[index] == source:
            index += 1
        elif shop.ranks[order[source]] != NEW:
            to_pass -= 1
    index, later = 0, shop.movable
    while stayed[index] >= 0 and shop.ranks[order[stayed[index]]] > shop.ranks[order[source]]:
        index, later = index + 1, stayed[index]
    earlier = stayed[index]
    return (source, earlier, later - 1) if source < earlier else (source, earlier + 1, later)
