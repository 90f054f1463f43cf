"""The quick moves that the paper's search and its rivals make on a tour."""

import numpy as np

from mtco_core.jit import kernel
from mtco_core.kernels.permutations import LAST, move_job, position_of
from mtco_core.kernels.randomness import below, exponential

from .lengths import Space, edge
from .neighbours import FROM, TO, Neighbours
from .ring import CITY, beside, copy_into, exchange, flip, steps

_LONGEST_SHORT_PATH = 3


@kernel
def insert(space: Space, start: np.ndarray, cities: np.ndarray, ties: np.ndarray) -> np.ndarray:
    """As `Kind.insert`. The best place is where the round trip of the cities so far grows least."""
    order, size = np.empty(len(ties), np.int64), len(start)
    copy_into(order, start)
    for city in cities:
        if size == len(order):
            move_job(order, position_of(order, city), size - 1)
        else:
            order[size] = city
            size += 1
        best, least = size - 1, 2**62
        for place in range(size if size > 2 else 0):
            before, after = order[place - 1 if place else size - 2], order[place if place < size - 1 else 0]
            growth = edge(space, before, city) + edge(space, city, after) - edge(space, before, after)
            if growth < least or (growth == least and ties[city] == LAST):
                best, least = place, growth
        move_job(order, size - 1, best if size > 2 or ties[city] == LAST else 0)
    return order


@kernel
def anneal(
    near: Neighbours,
    ring: np.ndarray,
    best: np.ndarray,
    costs: np.ndarray,
    stream: np.ndarray,
    count: int,
    temperature: float,
) -> list[tuple[int, int]]:
    """As `Kind.anneal`. Each proposal leads from a random city `a` to one of its neighbours, `b`.

    Half of them move a short path from `b` on. The others are 2-opt moves, or move a path of any length if lengths
    have a direction.
    """
    space, found, (_, size, neighbours) = near.space, [], near.cities.shape
    for proposal in range(count):
        a, step = below(stream, size), 1 - 2 * below(stream, 2) if space.is_symmetric else 1
        b = np.int64(near.cities[TO, a, below(stream, neighbours)])
        after_a, is_short = np.int64(beside(ring, a, step)), below(stream, 2)
        if b == after_a:
            continue
        change = edge(space, a, b) - edge(space, a, after_a)
        if space.is_symmetric and not is_short:
            after_b = beside(ring, b, step)
            change += edge(space, after_a, after_b) - edge(space, b, after_b)
            if change > 0 and change > temperature * exponential(stream):
                continue
            flip(ring, a, after_a, b)
        else:
            if is_short:
                end = np.int64(beside(ring, b, step * below(stream, _LONGEST_SHORT_PATH)))
            else:
                end = np.int64(near.cities[FROM, after_a, below(stream, neighbours)])
            if steps(ring, b, end, step) >= steps(ring, b, a, step):
                continue
            before_b, after_end = np.int64(beside(ring, b, -step)), np.int64(beside(ring, end, step))
            change += edge(space, end, after_a) + edge(space, before_b, after_end)
            change -= edge(space, before_b, b) + edge(space, end, after_end)
            if change > 0 and change > temperature * exponential(stream):
                continue
            if step > 0:
                exchange(ring, a, before_b, end)
            else:
                exchange(ring, after_a, after_end, b)
        costs[0] += change
        if costs[0] < costs[1]:
            costs[1] = costs[0]
            copy_into(best, ring[CITY])
            found.append((proposal + 1, costs[0]))
    return found
