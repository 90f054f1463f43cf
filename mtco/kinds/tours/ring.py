"""A tour as two rows, of the city at each place and the place of each city, and the ways to rearrange it."""

import numpy as np

from mtco_core.jit import inlined, inner

CITY, PLACE = 0, 1


def ring_of(order: np.ndarray) -> np.ndarray:
    ring = np.empty((2, len(order)), np.uint32)
    ring[CITY], ring[PLACE, order] = order, np.arange(len(order))
    return ring


@inlined
def wrapped(ring: np.ndarray, place: int) -> int:
    """For a place that is less than one round off."""
    size = ring.shape[1]
    return np.uint32(place + size if place < 0 else place - size if place >= size else place)  # type: ignore[return-value]


@inlined
def beside(ring: np.ndarray, city: int, step: int) -> int:
    return ring[CITY, wrapped(ring, ring[PLACE, city] + step)]


@inlined
def steps(ring: np.ndarray, start: int, end: int, step: int) -> int:
    """How many of this `step`, which is 1 or -1, lead from one city to another."""
    return wrapped(ring, (np.int64(ring[PLACE, end]) - np.int64(ring[PLACE, start])) * step)


@inner
def reverse(ring: np.ndarray, first: int, count: int) -> None:
    """So many places, from the `first` on."""
    size, pairs = ring.shape[1], count // 2
    left, right = np.int64(wrapped(ring, first)), np.int64(wrapped(ring, wrapped(ring, first) + count - 1))
    while pairs:
        straight = min(pairs, size - left, right + 1)
        for pair in range(straight):
            here, there = np.uint32(left + pair), np.uint32(right - pair)
            a, b = ring[CITY, here], ring[CITY, there]
            ring[CITY, here], ring[CITY, there], ring[PLACE, a], ring[PLACE, b] = b, a, there, here
        left, right = np.int64(wrapped(ring, left + straight)), np.int64(wrapped(ring, right - straight))
        pairs -= straight  # type: ignore[assignment]


@inner
def flip(ring: np.ndarray, outside: int, first: int, last: int) -> None:
    """2-opt: turn round the path from `first`, which is next to `outside`, to `last`. Or the rest, if that is less."""
    if beside(ring, outside, 1) != first:
        first, last = last, first
    size, count = ring.shape[1], steps(ring, first, last, 1) + 1
    if 2 * count <= size:
        reverse(ring, np.int64(ring[PLACE, first]), count)
    else:
        reverse(ring, ring[PLACE, last] + 1, size - count)


@inner
def exchange(ring: np.ndarray, a: int, b: int, c: int) -> None:
    """Or-opt: cut after three cities, which come in this order, and join the paths the other way. None is turned."""
    size, first, second = ring.shape[1], np.int64(steps(ring, a, b, 1)), np.int64(steps(ring, b, c, 1))
    third = size - first - second
    if first > max(second, third):  # any two paths may trade places, so the longest stays
        a, first, second = b, second, third
    elif second > third:
        a, first, second = c, third, first
    start = ring[PLACE, a] + 1
    reverse(ring, start, first)
    reverse(ring, start + first, second)
    reverse(ring, start, first + second)


@inner
def copy_into(target: np.ndarray, source: np.ndarray) -> None:
    for index in range(len(source)):
        target[index] = source[index]


@inlined
def is_among(value: int, values: np.ndarray) -> bool:
    for other in values:  # noqa: SIM110, since numba compiles no generator
        if other == value:
            return True
    return False
