"""Edges from other tours, by the edge assembly crossover of Nagata and Kobayashi (1997).

The edges that only one of two tours has fall into cycles, which alternate between the two. Each cycle is a move.
`links[city, FROM or TO]` are a city's two neighbours in a tour. Without a direction, either may stand in either slot.
"""

import numpy as np

from mtco_core.jit import inlined, inner, kernel
from mtco_core.kernels.randomness import below

from .lengths import Space, edge
from .neighbours import FROM, TO, Neighbours

_NEAREST = 4  # neighbours beside which a city may be put


@inlined
def evaluations_a_pass(size: int) -> int:
    """A pass through all cities takes as long as so many moves."""
    return size // 4 + 1


@kernel
def mend(neighbours: Neighbours, guides: np.ndarray, lengths: np.ndarray) -> int:
    """Move each city that is far from both of its links to its best place by a neighbour. Returns the evaluations.

    In a guide's own problem it stood elsewhere, and its edges would spoil every cycle that passes it.
    """
    space, size = neighbours.space, guides.shape[1]
    links, spent = np.empty((size, 2), np.int64), len(guides) * evaluations_a_pass(size)
    for row in range(len(guides)):
        _link(links, guides[row])
        for city in range(size):
            before, after, far = links[city, FROM], links[city, TO], neighbours.lengths[TO, city, -1]
            if edge(space, city, after) <= far or edge(space, before, city) <= far:
                continue
            links[before, TO], links[after, FROM] = after, before
            least = saved = _detour(space, before, city, after)
            for near in neighbours.cities[TO, city, :_NEAREST]:
                for a, b in ((links[near, FROM], np.int64(near)), (np.int64(near), links[near, TO])):
                    detour, spent = _detour(space, a, city, b), spent + 1
                    if detour < least:
                        least, before, after = detour, a, b
            links[before, TO] = links[after, FROM] = city
            links[city, FROM], links[city, TO], lengths[row] = before, after, lengths[row] + least - saved
        _visit(links, 0, guides[row])
    return spent


@inlined
def _detour(space: Space, before: int, city: int, after: int) -> int:
    return edge(space, before, city) + edge(space, city, after) - edge(space, before, after)


@kernel
def cross(
    neighbours: Neighbours, order: np.ndarray, guides: np.ndarray, stream: np.ndarray, most: int
) -> tuple[int, int]:
    """Make each move of each guide that shortens `order`, until `most` evaluations are passed.

    It returns by how much it shortened the order, and the evaluations.
    """
    size, space = len(order), neighbours.space
    links, child, theirs, ours = [np.empty((size, 2), np.int64) for _ in range(4)]
    path, places = np.empty(2 * size + 1, np.int64), np.full(size, -1)
    parts, members = np.empty(size, np.int64), np.empty(size, np.int64)
    a_pass, shortening, spent = evaluations_a_pass(size), 0, 0
    tried = np.zeros(256, np.int64)  # many guides offer the same move, which is known again by its gain
    _link(links, order)
    for guide in guides:
        if spent >= most:
            break
        _link(theirs, guide)
        _differences(links, theirs, ours, space.is_symmetric)
        spent, length, turn = spent + 2 * a_pass, 0, below(stream, size)
        for offset in range(size):
            start = turn + offset - (size if turn + offset >= size else 0)
            while length or ours[start, TO] >= 0 or (space.is_symmetric and ours[start, FROM] >= 0):
                path[length] = city = path[length] if length else start
                places[city] = length
                path[length + 1] = _follow(ours, city, TO, space.is_symmetric, stream)
                path[length + 2] = city = _follow(theirs, path[length + 1], FROM, space.is_symmetric, stream)
                length += 2
                if places[city] < 0:
                    continue
                cycle, length, gain = path[places[city] : length + 1], places[city], 0
                for at in range(0, len(cycle) - 1, 2):
                    places[cycle[at]] = -1
                    gain += edge(space, cycle[at], cycle[at + 1]) - edge(space, cycle[at + 2], cycle[at + 1])
                spent += 1
                if gain <= 0 or spent >= most or tried[gain % len(tried)] == gain:
                    continue
                tried[gain % len(tried)] = gain
                if _exchanged(links, child, cycle, space.is_symmetric):
                    gain, count = _joined(neighbours, child, parts, members, gain, a_pass)
                    spent += count
                    if gain > 0:
                        links, child, shortening = child, links, shortening + gain
    _visit(links, order[0], order)
    return shortening, spent


@inner
def _link(links: np.ndarray, order: np.ndarray) -> None:
    last = order[-1]
    for city in order:
        links[last, TO], links[city, FROM], last = city, last, city


@inner
def _differences(links: np.ndarray, theirs: np.ndarray, ours: np.ndarray, is_symmetric: bool) -> None:
    """Leave in `ours` and `theirs` the edges that the other tour lacks, and -1 for the rest."""
    for city in range(len(links)):
        for slot in range(2):
            ours[city, slot] = other = links[city, slot]
            their_slot = _slot(theirs, city, other, slot) if is_symmetric else slot
            if theirs[city, their_slot] == other:
                ours[city, slot] = theirs[city, their_slot] = -1


@inlined
def _slot(links: np.ndarray, city: int, other: int, usual: int) -> int:
    """Where `city` has its link to `other`, if it has one."""
    return usual if links[city, usual] == other else 1 - usual


@inlined
def _follow(edges: np.ndarray, city: int, slot: int, is_symmetric: bool, stream: np.ndarray) -> int:
    """Use up one of the city's edges, and return its other end."""
    if is_symmetric:
        slot = below(stream, 2)
        slot = slot if edges[city, slot] >= 0 else 1 - slot
    other, edges[city, slot] = edges[city, slot], -1
    edges[other, _slot(edges, other, city, 1 - slot)] = -1
    return other


@inner
def _exchanged(links: np.ndarray, child: np.ndarray, cycle: np.ndarray, is_symmetric: bool) -> bool:
    """`child` gets the `links` with the cycle's other edges. False if an earlier move took one of its edges away."""
    for city in range(len(links)):
        child[city, FROM], child[city, TO] = links[city, FROM], links[city, TO]
    for at in range(0, len(cycle) - 1, 2):
        a, b = cycle[at], cycle[at + 1]
        if child[a, _slot(child, a, b, TO) if is_symmetric else TO] != b:
            return False
        child[a, _slot(child, a, b, TO)] = child[b, _slot(child, b, a, FROM)] = -1
    for at in range(0, len(cycle) - 1, 2):
        a, b = cycle[at + 2], cycle[at + 1]
        child[a, _slot(child, a, -1, TO)], child[b, _slot(child, b, -1, FROM)] = b, a
    return True


@inlined
def _visit(links: np.ndarray, start: int, cities: np.ndarray) -> int:
    """List the cities of a subtour, and return their number."""
    last, city, count = links[start, FROM], start, 0
    while count == 0 or city != start:
        cities[count], count = city, count + 1
        last, city = city, links[city, FROM] + links[city, TO] - last
    return count


@inner
def _joined(
    neighbours: Neighbours, links: np.ndarray, parts: np.ndarray, members: np.ndarray, gain: int, a_pass: int
) -> tuple[int, int]:
    """Join the smallest subtour to a neighbour's, while that leaves a gain. Returns the gain and the evaluations."""
    space, spent = neighbours.space, 0
    while gain > 0:
        for city in range(len(links)):
            parts[city] = -1
        smallest, fewest, spent = 0, len(links), spent + 2 * a_pass
        for city in range(len(links)):
            if parts[city] < 0:
                count = _visit(links, city, members)
                for member in members[:count]:
                    parts[member] = city
                if count < fewest:
                    smallest, fewest = city, count
        if fewest == len(links):
            break
        least, move = gain, (0, 0, np.int64(0), 0)
        for a in members[: _visit(links, smallest, members)]:
            for near in neighbours.cities[TO, a, :_NEAREST]:
                b = np.int64(near)
                for way in range(0 if parts[b] == smallest else 4 if space.is_symmetric else 1):
                    after, before = links[a, TO ^ (way & 1)], links[b, FROM ^ (way >> 1)]
                    loss = edge(space, a, b) + edge(space, before, after)
                    loss -= edge(space, a, after) + edge(space, before, b)
                    spent += 1
                    if loss < least:
                        least, move = loss, (a, after, b, before)
        gain -= least
        if gain > 0:
            a, after, b, before = move
            links[a, _slot(links, a, after, TO)], links[after, _slot(links, after, a, FROM)] = b, before
            links[b, _slot(links, b, before, FROM)], links[before, _slot(links, before, b, TO)] = a, after
    return gain, spent
