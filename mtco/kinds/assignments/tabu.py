"""Tabu search on a table of what each swap would change, after Taillard (1991).

A swap adds (a[i] - a[j]) (b[i] - b[j]) to the entry of every other pair (i, j), for two vectors a and b. One pass of
vector instructions does that, and finds the next swap. The pairs that share a position with the swap are worked out
anew, each in O(1), from a second table of what each item would cost at each position.
"""

from typing import NamedTuple

import numpy as np

from mtco_core.jit import inlined, inner, kernel
from mtco_core.jit.lanes import (
    LANES,
    bits,
    broadcast,
    convert,
    first_lane,
    largest,
    least,
    load,
    store,
    where,
)
from mtco_core.jit.scratch import LANE_NUMBERS
from mtco_core.kernels.randomness import below

from .swaps import keep_as_best
from .tables import Tables, aligned

LONGEST_TENURE = 4  # iterations for each item

_A, _B, _OWN, _BY_ITEM, _ROW = range(5)  # the rows of `pending`
_HIGH, _LOW, _UNTIL, _CHANGE = range(4)  # the columns of `bans`


class Memory(NamedTuple):
    """Of one search. Its tables hold [i, j] at [j // LANES, i, j % LANES], in the order in which passes read them."""

    changes: np.ndarray  # of the pairs (i, j) with j < i, without what `pending` adds
    placing: np.ndarray  # at [i, x], what item x would cost at position i, beside the others where they stand
    pending: np.ndarray  # the last swap's a and b, what each item costs where it stands, and two spare rows
    bans: np.ndarray  # a row for each: its pair, its last iteration, and room for its change
    banned: np.ndarray  # the number of those rows


def memory_for(tables: Tables) -> Memory:
    _, size, width = tables.a.shape
    changes, placing = aligned(np.zeros((2, width // LANES, size, LANES), np.int8), tables.a)
    pending, bans = (
        aligned(np.zeros((5, size), np.int8), tables.a),
        np.zeros((LONGEST_TENURE * size + 1, 4), np.int64),
    )
    return Memory(changes, placing, pending, bans, np.zeros(1, np.int64))


@inlined
def _cell(i: int, j: int) -> tuple[np.uint64, np.uint64, np.uint64]:
    """Unsigned, so that numba doesn't look for negative indices."""
    return np.uint64(j) // np.uint64(LANES), np.uint64(i), np.uint64(j) % np.uint64(LANES)


@inlined
def _step(pending: np.ndarray, i: int, j: int) -> int:
    r, s = np.uint64(i), np.uint64(j)
    return (pending[_A, r] - pending[_A, s]) * (pending[_B, r] - pending[_B, s])


@inner
def _renew(tables: Tables, memory: Memory, order: np.ndarray, r: int) -> None:
    """The entries of position `r`. Only the gathering and the scattering go number by number."""
    placing, pending, changes, x, size = memory.placing, memory.pending, memory.changes, order[r], len(order)
    column, pair_a, pair_b = placing[x // LANES, :, x % LANES], tables.pair_a[r], tables.pair_b[x]
    for first in range(0, size, LANES):
        store(pending, (_BY_ITEM, first), load(placing, _cell(r, first)))
    for k in range(size):
        y = np.uint64(order[k])
        pending[_ROW, k] = pending[_BY_ITEM, y] + column[k] + pair_a[k] * pair_b[y]
    own, a, b = broadcast(pending, (_OWN, r)), broadcast(pending, (_A, r)), broadcast(pending, (_B, r))
    for first in range(0, size, LANES):
        step = (a - load(pending, (_A, first))) * (b - load(pending, (_B, first)))
        row = load(pending, (_ROW, first)) - own - load(pending, (_OWN, first)) - step
        store(pending, (_ROW, first), row)
        store(changes, _cell(r, first), row)
    for k in range(r + 1, size):
        changes[_cell(k, r)] = pending[_ROW, np.uint64(k)]


@inner
def _begin(tables: Tables, memory: Memory, order: np.ndarray) -> None:
    """Fill the tables for `order`, with no swap banned."""
    size, placing, memory.banned[0] = len(order), memory.placing, 0
    for first in range(0, size, LANES):
        for i in range(size):
            total = broadcast(tables.diagonals, (0, i)) * load(tables.diagonals, (1, first))
            for layer in range(len(tables.a)):
                for k in range(size):
                    total += broadcast(tables.a, (layer, i, k)) * load(
                        tables.columns_b, (layer, order[k], first)
                    )
            store(placing, _cell(i, first), total)
    for i in range(size):
        memory.pending[_A, i], memory.pending[_OWN, i] = 0, placing[_cell(i, order[i])]
    for i in range(size):
        _renew(tables, memory, order, i)


@inner
def _pass(changes: np.ndarray, pending: np.ndarray) -> tuple[int, int, int]:
    """Add what is pending. Return the least change, and its pair."""
    size, none = changes.shape[1], largest(changes)
    best, r, s = none, 0, 0
    for first in range(0, size - 1, LANES):
        a, b, block = load(pending, (_A, first)), load(pending, (_B, first)), first // LANES
        columns, lows = load(LANE_NUMBERS, 0) + convert(first, LANE_NUMBERS), convert(none, changes)
        for i in range(first + 1, size):
            step = (broadcast(pending, (_A, i)) - a) * (broadcast(pending, (_B, i)) - b)
            change = load(changes, (block, i, 0)) + step
            store(changes, (block, i, 0), change)
            if i < first + LANES:
                change = where(columns < convert(i, LANE_NUMBERS), change, lows)
            lows = min(change, lows)
        low = least(lows)
        if low < best:
            best, s = low, first + first_lane(bits(lows == convert(low, changes)))
    if best < none:
        r = s + 1
        while changes[_cell(r, s)] != best:
            r += 1
    return best, r, s


@inlined
def _best_swap(memory: Memory, iteration: int, record: int) -> tuple[int, int, int]:
    """Of the swaps that are not banned, or whose change is below `record`. If there is none, its pair is (0, 0).

    The banned ones are few. So they are hidden behind the largest number during the pass, which need not know them.
    """
    changes, bans, count = memory.changes, memory.bans, 0
    for ban in range(memory.banned[0]):
        high, low, until = bans[ban, _HIGH], bans[ban, _LOW], bans[ban, _UNTIL]
        kept = np.uint64(count)
        bans[kept, _HIGH], bans[kept, _LOW], bans[kept, _UNTIL] = high, low, until
        count += until >= iteration
    memory.banned[0] = count
    for ban in range(count):
        cell, step = (
            _cell(bans[ban, _HIGH], bans[ban, _LOW]),
            _step(memory.pending, bans[ban, _HIGH], bans[ban, _LOW]),
        )
        changes[cell] += (
            step  # in the table's own width, in which the parts may wrap around and the sum is right
        )
        bans[ban, _CHANGE] = change = changes[cell]
        changes[cell] = (change if change < record else largest(changes)) - step
    best = _pass(changes, memory.pending)
    for ban in range(count - 1, -1, -1):  # backwards, since a pair may be listed twice
        changes[_cell(bans[ban, _HIGH], bans[ban, _LOW])] = bans[ban, _CHANGE]
    return best


@inner
def _swap(tables: Tables, memory: Memory, order: np.ndarray, r: int, s: int) -> None:
    size, placing, pending = len(order), memory.placing, memory.pending
    x, y = order[r], order[s]
    order[r], order[s] = y, x
    for layer in range(len(tables.a)):
        if layer:
            _pass(memory.changes, pending)
        for first in range(0, size, LANES):
            a = load(tables.columns_a, (layer, r, first)) - load(tables.columns_a, (layer, s, first))
            store(pending, (_A, first), a)
        for first in range(0, size, LANES):
            b = load(tables.columns_b, (layer, x, first)) - load(tables.columns_b, (layer, y, first))
            store(pending, (_BY_ITEM, first), b)
            for i in range(size):
                cell = _cell(i, first)
                store(placing, cell, load(placing, cell) - broadcast(pending, (_A, i)) * b)
        for k in range(size):
            item = order[k]
            pending[_B, k], pending[_OWN, k] = pending[_BY_ITEM, np.uint64(item)], placing[_cell(k, item)]
    _renew(tables, memory, order, r)
    _renew(tables, memory, order, s)


@kernel
def search(
    tables: Tables,
    memory: Memory,
    orders: np.ndarray,
    costs: np.ndarray,
    stream: np.ndarray,
    first: int,
    count: int,
    tenure: int,
) -> list[tuple[int, int]]:
    """Make `count` iterations on `orders[0]`, from number `first` on, and keep the best order in `orders[1]`.

    Each makes the best swap, and bans that pair of positions for 1 to `tenure` iterations, unless it would reach a
    new best. For each new best it returns the iterations made, and the cost.
    """
    order, size, found = orders[0], orders.shape[1], []
    if first == 0:
        _begin(tables, memory, order)
    for made in range(count):
        change, r, s = _best_swap(memory, first + made, costs[1] - costs[0])
        if r == s:  # all are banned
            for k in range(size):
                memory.pending[_A, k] = 0
            continue
        _swap(tables, memory, order, r, s)
        ban, until = memory.banned[0], first + made + 1 + below(stream, min(tenure, LONGEST_TENURE * size))
        memory.bans[ban, _HIGH], memory.bans[ban, _LOW], memory.bans[ban, _UNTIL] = r, s, until
        memory.banned[0] += 1
        costs[0] += change
        if costs[0] < costs[1]:
            keep_as_best(orders, costs)
            found.append((made + 1, costs[0]))
    return found
