"""The insertion scan: the makespan after moving any of 32 neighbouring jobs to any other position.

A lane is a moved job, and each step takes every lane one position further. A job that moves later
leaves the tails behind it as they are, so only its heads are computed anew; one that moves earlier
is the mirror image. That is two recurrences a position where Taillard's acceleration has three.
"""

import numpy as np

from mtco_core.flowshop.kernels.order import MARGIN, Order, assign, empty_order, size_of
from mtco_core.jit.decorators import allocating, inner, kernel
from mtco_core.jit.lanes import LANES, Vector, convert, keep_rolled, largest, load, store, where
from mtco_core.jit.scratch import LANE_NUMBERS, aligned_zeros


@allocating
def empty_table(times: np.ndarray) -> np.ndarray:
    """Room for a scan. A move by `offset` positions has the row `len(table) // 2 + offset`."""
    return aligned_zeros(2 * len(times) + 1, LANES, times)


@inner
def room_to_move(order: Order, first: int, reach: int) -> tuple[int, int]:
    """How far any of the jobs from position `first` on can move, earlier and later, within `reach`."""
    return min(first + LANES - 1, size_of(order) - 1, reach), min(size_of(order) - 1 - first, reach)


@inner
def scan(order: Order, first: int, earlier: int, later: int, table: np.ndarray) -> Vector:
    """Fill `table` for the jobs from position `first` on, moved by up to `earlier` and `later` positions.

    Moves that do not exist get the lane's largest value. Returns each lane's best makespan.
    """
    store(table, (len(table) // 2, 0), convert(largest(table), table))
    return min(_sweep(order, first, 1, later, table), _sweep(order, first, -1, earlier, table))


@inner
def _sweep(order: Order, first: int, direction: int, steps: int, table: np.ndarray) -> Vector:
    n_machines, size, column = len(order.times), size_of(order), MARGIN + first
    times, work = order.times, order.work
    behind, ahead = (order.heads[1:], order.tails) if direction == 1 else (order.tails, order.heads[1:])
    top = 0 if direction == 1 else n_machines - 1
    for row in range(n_machines):
        store(work, (2 * row, 0), load(behind, (top + direction * row, column - direction)))
        store(work, (2 * row + 1, 0), load(times, (top + direction * row, column)))
    zero, none = convert(0, times), convert(largest(times), times)
    position = convert(load(LANE_NUMBERS, 0), times) + convert(first, times)
    last = convert(size - 1, times)
    room = where(position > last, zero, last - position if direction == 1 else position)
    best = none
    for step in range(1, steps + 1, 2):  # two at a time, so that their chains overlap
        at = column + direction * step
        passed_a = passed_b = moved_a = moved_b = span_a = span_b = zero
        for row in range(n_machines):
            keep_rolled()
            machine = top + direction * row
            own = load(work, (2 * row + 1, 0))
            passed_a = max(passed_a, load(work, (2 * row, 0))) + load(times, (machine, at))
            passed_b = max(passed_b, passed_a) + load(times, (machine, at + direction))
            store(work, (2 * row, 0), passed_b)
            moved_a = max(moved_a, passed_a) + own
            moved_b = max(moved_b, passed_b) + own
            span_a = max(span_a, moved_a + load(ahead, (machine, at + direction)))
            span_b = max(span_b, moved_b + load(ahead, (machine, at + 2 * direction)))
        span_a = where(convert(step, times) > room, none, span_a)
        span_b = where(convert(min(step + 1, size) if step < steps else size, times) > room, none, span_b)
        store(table, (len(table) // 2 + direction * step, 0), span_a)
        store(table, (len(table) // 2 + direction * (step + 1), 0), span_b)
        best = min(best, min(span_a, span_b))
    return best


@kernel
def scan_all(times: np.ndarray, sequences: np.ndarray, reach: int) -> np.ndarray:
    """For each order and position, the best makespan from moving that job by up to `reach` positions.

    Searches call `scan` itself. This is how tests and benchmarks reach it.
    """
    n_jobs = sequences.shape[1]
    order, table = empty_order(times), empty_table(times)
    best = aligned_zeros(len(sequences), n_jobs, times)
    for index in range(len(sequences)):
        assign(order, times, sequences[index])
        for first in range(0, n_jobs, LANES):
            earlier, later = room_to_move(order, first, reach)
            store(best, (index, first), scan(order, first, earlier, later, table))
    return best[:, :n_jobs]
