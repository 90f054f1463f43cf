"""Kernels for whole orders, and for swaps that are tried one at a time, each in O(n)."""

import numpy as np

from mtco_core.jit import allocating, inlined, inner, kernel
from mtco_core.jit.lanes import LANES, convert, lane_sum, load
from mtco_core.jit.scratch import aligned_zeros
from mtco_core.kernels.permutations import LAST, position_of
from mtco_core.kernels.randomness import below, exponential

from .tables import Tables

_HOPELESS = 12  # temperatures: such a loss would be accepted six times in a million, so no lot is drawn


@kernel
def lot(stream: np.ndarray, count: int) -> int:
    return below(stream, count)


@kernel
def values_of(a: np.ndarray, b: np.ndarray, orders: np.ndarray) -> np.ndarray:
    values = np.empty(len(orders), np.int64)
    for row in range(len(orders)):
        order, value = orders[row], 0
        for i in range(len(order)):
            from_position, from_item = a[i], b[order[i]]
            for j in range(len(order)):
                value += from_position[j] * from_item[np.uint64(order[j])]
        values[row] = value
    return values


@allocating
def _placed(tables: Tables, order: np.ndarray) -> np.ndarray:
    """At [layer * n + item, k], the item's entry of B for whichever item stands at position k."""
    size = len(order)
    placed = aligned_zeros(len(tables.b) * size, size, tables.b)
    for layer in range(len(tables.b)):
        for item in range(size):
            for k in range(size):
                placed[layer * size + item, k] = tables.b[layer, item, np.uint64(order[k])]
    return placed


@inlined
def _change(tables: Tables, placed: np.ndarray, order: np.ndarray, r: int, s: int) -> int:
    x, y, size = np.uint64(order[r]), np.uint64(order[s]), len(order)
    total = convert(0, placed)
    for layer in range(len(tables.a)):
        row_x, row_y = layer * size + order[r], layer * size + order[s]
        for k in range(0, size, LANES):
            apart = load(tables.a, (layer, r, k)) - load(tables.a, (layer, s, k))
            total += apart * (load(placed, (row_y, k)) - load(placed, (row_x, k)))
    i, j, diagonals = np.uint64(r), np.uint64(s), tables.diagonals
    own = (diagonals[0, i] - diagonals[0, j]) * (diagonals[1, y] - diagonals[1, x])
    return lane_sum(total) + own + tables.pair_a[i, j] * tables.pair_b[x, y]


@inner
def _swap(placed: np.ndarray, order: np.ndarray, r: int, s: int) -> None:
    order[r], order[s] = order[s], order[r]
    i, j = np.uint64(r), np.uint64(s)
    for row in range(len(placed)):
        placed[row, i], placed[row, j] = placed[row, j], placed[row, i]


@inner
def keep_as_best(orders: np.ndarray, costs: np.ndarray) -> None:
    costs[1] = costs[0]
    for position in range(orders.shape[1]):
        orders[1, position] = orders[0, position]


@kernel
def anneal(
    tables: Tables,
    orders: np.ndarray,
    costs: np.ndarray,
    stream: np.ndarray,
    first: int,
    count: int,
    coldness: float,
    cooling: float,
) -> list[tuple[int, int]]:
    """Make `count` proposals on `orders[0]`, from number `first` on, and keep the best order in `orders[1]`.

    Proposals go round all pairs of positions: the neighbours first, then those two apart, and so on. Number k has
    the temperature 1 / (`coldness` + k `cooling`). For each new best it returns the proposals made, and the cost.
    """
    order, size, found = orders[0], orders.shape[1], []
    placed = _placed(tables, order)
    r, gap = first % size, first // size % (size // 2) + 1
    for made in range(count):
        s = r + gap if r + gap < size else r + gap - size
        change = _change(tables, placed, order, r, s)
        loss = change * (coldness + (first + made) * cooling)
        if change <= 0 or (loss < _HOPELESS and loss < exponential(stream)):
            _swap(placed, order, r, s)
            costs[0] += change
            if costs[0] < costs[1]:
                keep_as_best(orders, costs)
                found.append((made + 1, costs[0]))
        r += 1
        if r == size:
            r, gap = 0, gap + 1 if gap < size // 2 else 1
    return found


@kernel
def settle(tables: Tables, order: np.ndarray, items: np.ndarray, ties: np.ndarray, waiting: bool) -> None:
    """Make each item's best swap, or none. If they are `waiting`, items keep their places until their turns."""
    placed, is_held = _placed(tables, order), np.zeros(len(order), np.bool_)
    for item in items:
        is_held[item] = waiting
    for item in items:
        is_held[item] = False
        r = position_of(order, item)
        best, least = -1, 0
        for s in range(len(order)):
            if not is_held[order[s]]:
                change = _change(tables, placed, order, r, s)
                if best < 0 or change < least or (change == least and ties[item] == LAST):
                    best, least = s, change
        _swap(placed, order, r, best)
