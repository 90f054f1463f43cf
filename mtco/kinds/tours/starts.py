"""First tours, by the greedy rule: take the shortest edges that still fit into a tour."""

import numpy as np

from mtco_core.jit import kernel

from .lengths import edge
from .neighbours import TO, Neighbours


def greedy_tour(neighbours: Neighbours, weights: np.ndarray) -> np.ndarray:
    """It begins at city 0. Each neighbour's length counts so many times as `weights` says."""
    order = _greedy(neighbours, (neighbours.lengths[TO] * weights).argsort(axis=None, kind="stable"))
    return np.roll(order, -order.argmin())


@kernel
def _greedy(neighbours: Neighbours, ranked: np.ndarray) -> np.ndarray:
    """The paths that the neighbours' edges make are then joined, each to the nearest that is left."""
    space, (_, size, count) = neighbours.space, neighbours.cities.shape
    links, far_end = np.empty((size, 2), np.int64), np.empty(size, np.int64)
    for city in range(size):
        links[city, 0], links[city, 1], far_end[city] = -1, -1, city
    for index in ranked:
        a, b = index // count, np.int64(neighbours.cities[TO, index // count, index % count])
        # With a direction, the first link leads on and the second back.
        out, back = (int(links[a, 0] >= 0), int(links[b, 0] >= 0)) if space.is_symmetric else (0, 1)
        if links[a, out] < 0 and links[b, back] < 0 and far_end[a] != b:
            links[a, out], links[b, back] = b, a
            first, last = far_end[a], far_end[b]
            far_end[first], far_end[last] = last, first
    entries, left = np.empty(size, np.int64), 0
    for city in range(size):
        if links[city, 1] < 0:
            entries[left] = city
            left += 1
    order, placed, city = np.empty(size, np.int64), 0, entries[0]
    while placed < size:
        entry, last = city, -1
        while city >= 0:
            order[placed] = city
            placed += 1
            city, last = links[city, 1] if links[city, 0] == last >= 0 else links[city, 0], city
        least, kept = 0, 0
        for other in entries[:left]:
            if other != entry and other != last:
                entries[kept] = other
                kept += 1
                length = edge(space, last, other)
                if city < 0 or length < least:
                    city, least = other, length
        left = kept
    return order
