"""Annealing for the makespan on up to 32 machines, with the vectors of `fronts.py`.

A move changes only the stretch between its two positions: heads and tails give the rest. Seen from side 1, a
move to an earlier position is one to a later, so only those are needed.

Most moves are given up within a job or two, on the evidence of one long path through
the moved job at its new place. Followed backwards, that path never goes to a later
machine and never gains slack. So if the new front is less than d below the old one on
all machines where the path can be, the path is less than d shorter than it was.
"""

import numpy as np

from ...jit.decorators import inlined, kernel
from ...jit.lanes import (
    LANES,
    Vector,
    bits,
    broadcast,
    convert,
    excess,
    first_lane,
    greatest,
    joined,
    keep_rolled,
    largest,
    load,
    reverse,
    split,
    store,
    where,
)
from ...jit.scratch import aligned_zeros
from ...kernels.permutations import move_job, note_best
from .fronts import BEFORE, MACHINE_OF_LANE, THROUGH, Front, front_after, running_sums

# The table has a row for each position of each side, and for each side's end. A row holds the front before
# that position, the longest paths from there on, and the running sums of its job.
_HEAD, _TAIL, _BEFORE, _THROUGH, _ROW = range(0, 5 * LANES, LANES)

# The rows that a move has yet to pass, the fronts on either side of those, and its `_witness`.
_Opening = tuple[int, int, Front, Front, Vector, Vector]


@kernel
def anneal_by_stretches(
    times: np.ndarray, orders: np.ndarray, costs: np.ndarray, moves: np.ndarray
) -> np.ndarray:
    """`anneal`, for the makespan on up to 32 machines."""
    n_jobs, count = orders.shape[1], moves.shape[1]
    sums, jobs, cost = running_sums(times), orders[0], costs[0]
    table = aligned_zeros(1, 2 * (n_jobs + 1) * _ROW, times)[0]
    spare = aligned_zeros(1, LANES, times)[0]
    _refresh(table, sums, jobs, 0, n_jobs - 1)
    new_bests, found = np.empty((count, 2), np.int64), 0
    coming = _opening(table, spare, moves, 0, cost)
    for move in range(count):
        # Each move is opened a turn early, so that a branch that was mispredicted does not hold that up.
        opened, following = coming, min(move + 1, count - 1)
        coming = _opening(table, spare, moves, following, cost)
        limit = cost + moves[2, move]
        proposed = _makespan_after(table, opened, limit)
        if proposed > limit:
            continue
        cost, source, target = proposed, moves[0, move], moves[1, move]
        move_job(jobs, source, target)
        _refresh(table, sums, jobs, min(source, target), max(source, target))
        coming = _opening(table, spare, moves, following, cost)
        costs[0] = cost
        found = note_best(orders, costs, new_bests, found, move + 1)
    return new_bests[:found]


@inlined
def _passing(table: np.ndarray, row: int, front: Front) -> Front:
    return front_after(front, load(table, row + _BEFORE), load(table, row + _THROUGH))


@inlined
def _opening(table: np.ndarray, spare: np.ndarray, moves: np.ndarray, move: int, cost: int) -> _Opening:
    source, target = moves[0, move], moves[1, move]
    own = source * _ROW
    if target < source:
        own = len(table) - own - 2 * _ROW
    end = own + (abs(target - source) + 1) * _ROW
    mirror = len(table) - _ROW
    back = _passing(table, mirror - _ROW - own, split(load(table, mirror - end + _HEAD)))
    front = _passing(table, own + _ROW, split(load(table, own + _HEAD)))
    margins, least_path = _witness(table, spare, end, back, cost, cost + moves[2, move])
    return own + 2 * _ROW, end, front, back, margins, least_path


@inlined
def _makespan_after(table: np.ndarray, opening: _Opening, limit: int) -> int:
    """After one move; or any number above `limit`, if it is above that. It works inwards from both ends."""
    row, end, front, back, margins, least_path = opening
    while row < end:
        keep_rolled()
        head = load(table, row + _HEAD)
        on_the_way = least_path <= head + load(table, row + _TAIL)
        if not bits(on_the_way & (margins <= head - joined(front))):
            return limit + 1
        front, row = _passing(table, row, front), row + _ROW
        if row < end:
            back, end = _passing(table, len(table) - _ROW - end, back), end - _ROW
    return greatest(joined(front) + reverse(joined(back)))


@inlined
def _witness(
    table: np.ndarray, spare: np.ndarray, end: int, back: Front, cost: int, limit: int
) -> tuple[Vector, Vector]:
    """Choose a long path through a copy of the moved job, put before the row `end`.

    Returns by how much each machine would have to gain to bring that path within `limit`, and how long the
    longest path is through any cell that it passes.
    """
    head = load(table, end + _HEAD)
    paths = head + reverse(joined(back))
    slack = convert(cost, table) - head - load(table, end + _TAIL)
    merit = excess(paths, slack >> convert(2, table))  # with less slack, fewer ways
    lane = first_lane(bits(merit == convert(greatest(merit), table)))
    store(spare, 0, paths)
    margin = max(np.int64(spare[np.uint64(lane)]) - limit, 0)
    machines = convert(load(MACHINE_OF_LANE, 0), table)
    is_later = machines > convert(MACHINE_OF_LANE[np.uint64(lane)], table)
    never = convert(largest(table), table)
    through = broadcast(table, end + _HEAD + lane)
    through += broadcast(table, end + _TAIL + lane)
    return where(is_later, never, convert(margin, table)), through


@inlined
def _refresh(table: np.ndarray, sums: np.ndarray, jobs: np.ndarray, first: int, last: int) -> None:
    """Mend the table after a change to the positions `first` to `last`."""
    size = len(table)
    for position in range(first, last + 1):
        rows = position * _ROW, size - (position + 2) * _ROW
        for side in range(2):
            before = load(sums, (side, jobs[position], BEFORE, 0))
            through = load(sums, (side, jobs[position], THROUGH, 0))
            store(table, rows[side] + _BEFORE, before)
            store(table, rows[side] + _THROUGH, through)
    # The sides take turns, so that each one's wait for its last front is hidden.
    ahead, back = first * _ROW, size - (last + 2) * _ROW
    head, tail = split(load(table, ahead + _HEAD)), split(load(table, back + _HEAD))
    for _ in range(max(len(jobs) - first, last + 1)):
        if ahead < size // 2 - _ROW:
            head = _mended(table, ahead, head)
            ahead += _ROW
        if back < size - _ROW:
            tail = _mended(table, back, tail)
            back += _ROW


@inlined
def _mended(table: np.ndarray, row: int, front: Front) -> Front:
    """The next row's head, which is also a tail of the other side."""
    front = _passing(table, row, front)
    store(table, row + _ROW + _HEAD, joined(front))
    store(table, len(table) - 2 * _ROW - row + _TAIL, reverse(joined(front)))
    return front
