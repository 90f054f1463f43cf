"""The assignments' kernels against slow twins, which evaluate whole orders in Python's own integers."""

import itertools
import math

import numpy as np
import pytest

from mtco.kinds.assignments import swaps, tabu
from mtco.kinds.assignments.problem import Assignment
from mtco.kinds.assignments.tables import tables_of
from mtco_core.kernels.randomness import allowed_loss, generator

SHAPES = ["symmetric", "a symmetric", "b symmetric", "asymmetric", "ties", "large", "huge"]


def matrices(shape, size):
    """All have diagonals and negative numbers. The changes of "large" nearly fill 32 bits."""
    most = {"ties": 1, "large": math.isqrt(2**31 // (9 * size)), "huge": 2**30 // size}.get(shape, 50)
    a, b = np.random.default_rng(size).integers(-most, most + 1, (2, size, size))
    return a + a.T * (shape in ("symmetric", "a symmetric")), b + b.T * (
        shape in ("symmetric", "b symmetric")
    )


def value(a, b, order):
    return (a.astype(object) * b[np.ix_(order, order)].astype(object)).sum()


def swapped(order, r, s):
    order = list(order)
    order[r], order[s] = order[s], order[r]
    return order


def started(a, b):
    order = np.random.default_rng(0).permutation(len(a))
    return np.array([order, order]), np.array([value(a, b, order)] * 2, np.int64)


def slow_anneal(a, b, order, stream, first, count, coldness, cooling):
    size, best, found = len(a), order, []
    for number in range(first, first + count):
        r = number % size
        moved = swapped(order, r, (r + number // size % (size // 2) + 1) % size)
        change = value(a, b, moved) - value(a, b, order)
        loss = change * (coldness + number * cooling)
        if change <= 0 or (loss < 12 and loss < allowed_loss(stream, 1.0)):
            order = moved
        if value(a, b, order) < value(a, b, best):
            best = order
            found.append((number - first + 1, value(a, b, best)))
    return [order, best], found


def slow_tabu(a, b, order, stream, count, tenure):
    """In 64 bits, which the limit of a problem's numbers allows, since Python's own would take minutes."""
    best, least, found, banned_until = order, value(a, b, order), [], {}
    for iteration in range(count):
        moves = [
            (cost, s, r)
            for s, r in itertools.combinations(range(len(a)), 2)
            for moved in [swapped(order, r, s)]
            if (cost := (a * b[moved][:, moved]).sum()) < least or banned_until.get((r, s), -1) < iteration
        ]
        if moves:
            cost, s, r = min(moves)
            order, until = swapped(order, r, s), iteration + 1 + swaps.lot(stream, tenure)
            banned_until[r, s] = max(until, banned_until.get((r, s), -1))
            if cost < least:
                best, least = order, cost
                found.append((iteration + 1, cost))
    return [order, best], found


@pytest.mark.parametrize("size", [2, 3, 9, 35])
@pytest.mark.parametrize("shape", SHAPES)
def test_annealing_in_two_calls_follows_its_twin(shape, size):
    a, b = matrices(shape, size)
    (orders, costs), stream, coldness = started(a, b), generator(1), 1 / (a.std() * b.std() + 1)
    expected, found = slow_anneal(a, b, orders[0].tolist(), generator(1), 5, 90, coldness, coldness / 50)
    early = swaps.anneal(tables_of(a, b), orders, costs, stream, 5, 40, coldness, coldness / 50)
    late = swaps.anneal(tables_of(a, b), orders, costs, stream, 45, 50, coldness, coldness / 50)
    assert (orders.tolist(), early + [(at + 40, cost) for at, cost in late]) == (expected, found)
    assert costs.tolist() == [value(a, b, one) for one in orders] == swaps.values_of(a, b, orders).tolist()


@pytest.mark.parametrize(("size", "count"), [(2, 20), (3, 40), (9, 120), (33, 30), (66, 3)])
@pytest.mark.parametrize("shape", SHAPES)
def test_tabu_search_in_two_calls_follows_its_twin(shape, size, count):
    a, b = matrices(shape, size)
    (orders, costs), stream, tables = started(a, b), generator(1), tables_of(a, b)
    expected, found = slow_tabu(a, b, orders[0].tolist(), generator(1), count, 4 * size)
    memory = tabu.memory_for(tables)
    tabu.search(tables, memory, *started(a, b), generator(2), 0, 7, size)  # whose leavings must not matter
    early = tabu.search(tables, memory, orders, costs, stream, 0, 2, 4 * size)
    late = tabu.search(tables, memory, orders, costs, stream, 2, count - 2, 4 * size)
    assert (orders.tolist(), early + [(at + 2, cost) for at, cost in late]) == (expected, found)
    assert costs.tolist() == [value(a, b, one) for one in orders]


@pytest.mark.parametrize(("flow", "dtype"), [(2**30 - 1, np.int32), (2**30, np.int64), (2**55, np.int64)])
def test_changes_stay_exact_at_the_edge_of_32_bits(flow, dtype):
    a, b = np.diag([flow, 0, flow, 0]), np.diag([1, 0, 1, 0])
    tables, orders, costs = tables_of(a, b), np.array([range(4)] * 2), np.full(2, 2 * flow)
    tabu.search(tables, tabu.memory_for(tables), orders, costs, generator(1), 0, 30, 16)
    assert (tables.a.dtype, costs.tolist()) == (dtype, [value(a, b, orders[0]), 0])


@pytest.mark.parametrize("shape", SHAPES)
@pytest.mark.parametrize("waiting", [False, True])
def test_each_item_makes_its_best_swap(shape, waiting):
    a, b = matrices(shape, 11)
    start, items, ties = started(a, b)[0][0], np.array([7, 0, 3, 10]), np.arange(11) % 2
    fillers = iter(items.tolist())
    order = [next(fillers) if waiting and item in items else item for item in start.tolist()]
    for turn, item in enumerate(items):
        places = [s for s in range(11) if not (waiting and order[s] in items[turn + 1 :])]
        moved = [swapped(order, order.index(item), s) for s in places[:: -1 if ties[item] else 1]]
        order = min(moved, key=lambda one: value(a, b, one))
    problem = Assignment(a, b)
    trial = (problem.reinsert if waiting else problem.insert)(start, items, ties)
    assert (trial.cost, trial.order.tolist()) == (value(a, b, order), order)
