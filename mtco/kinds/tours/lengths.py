"""The lengths of edges and tours by TSPLIB's rules (Reinelt 1991), alike on every processor."""

import math
from typing import NamedTuple

import numpy as np

from mtco_core.jit import inlined, inner, kernel

__all__ = ["edges"]

MATRIX, EUCLIDEAN, CEILING, ATT, GEO, MANHATTAN, MAXIMUM = range(7)

# For each EDGE_WEIGHT_TYPE: its rule, and the coordinates of a city
RULES = {
    "EUC_2D": (EUCLIDEAN, 2),
    "EUC_3D": (EUCLIDEAN, 3),
    "CEIL_2D": (CEILING, 2),
    "ATT": (ATT, 2),
    "GEO": (GEO, 2),
    "MAN_2D": (MANHATTAN, 2),
    "MAN_3D": (MANHATTAN, 3),
    "MAX_2D": (MAXIMUM, 2),
    "MAX_3D": (MAXIMUM, 3),
}

_EARTH_RADIUS = 6378.388


class Space(NamedTuple):
    """What kernels know of a problem: either three coordinates for each city, or a matrix."""

    points: np.ndarray
    matrix: np.ndarray
    rule: int
    is_symmetric: bool


def space_of_points(coordinates: np.ndarray, rounding: str) -> Space:
    rule, axes = RULES[rounding]
    points = _on_sphere(coordinates) if rule == GEO else np.pad(coordinates, ((0, 0), (0, 3 - axes)))
    return Space(frozen(points), frozen(np.empty((0, 0), np.int64)), rule, True)


def space_of_matrix(matrix: np.ndarray, is_symmetric: bool) -> Space:
    return Space(frozen(np.empty((0, 3))), frozen(matrix), MATRIX, is_symmetric)


def frozen(array: np.ndarray) -> np.ndarray:
    array = np.ascontiguousarray(array)
    array.flags.writeable = False
    return array


def _on_sphere(coordinates: np.ndarray) -> np.ndarray:
    """Unit vectors for latitudes and longitudes that are written as degrees.minutes.

    It takes all of π's digits. TSPLIB's text has 3.141592, which changes about one edge in 1,000 by 1 km.
    """
    degrees = np.trunc(coordinates)
    angles = math.pi * (degrees + 5 * (coordinates - degrees) / 3) / 180
    angles -= math.tau * np.rint(angles / math.tau)
    sine = cosine = np.ones_like(angles)
    for power in range(30, 0, -2):  # Taylor's series, since maths libraries differ in the last bit
        sine = 1 - sine * angles * angles / (power * (power + 1))
        cosine = 1 - cosine * angles * angles / (power * (power - 1))
    sine = sine * angles
    return np.column_stack((cosine[:, 0] * cosine[:, 1], cosine[:, 0] * sine[:, 1], sine[:, 0]))


@inlined
def edge(space: Space, a: int, b: int) -> int:
    """The length from city `a` to another city `b`."""
    if space.rule == MATRIX:
        return space.matrix[a, b]
    points = space.points
    x, y, z = points[a, 0] - points[b, 0], points[a, 1] - points[b, 1], points[a, 2] - points[b, 2]
    if space.rule == EUCLIDEAN:
        return int(math.sqrt(x * x + y * y + z * z) + 0.5)
    return _by_rarer_rule(space.rule, x, y, z)


@inner
def _by_rarer_rule(rule: int, x: float, y: float, z: float) -> int:
    square = x * x + y * y + z * z
    if rule == CEILING:
        return math.ceil(math.sqrt(square))
    if rule == ATT:
        return math.ceil(math.sqrt(square / 10))
    if rule == MANHATTAN:
        return int(abs(x) + abs(y) + abs(z) + 0.5)
    if rule == MAXIMUM:
        return int(max(abs(x), abs(y), abs(z)) + 0.5)
    # Halve the arc until a short series gives it from its chord.
    s, arcs = square / 4, 2.0
    while s > 0.0025:
        s, arcs = s / (2 + 2 * math.sqrt(max(1 - s, 0.0))), 2 * arcs
    arcsine = math.sqrt(s) * (1 + s * (1 / 6 + s * (3 / 40 + s * (5 / 112 + s * (35 / 1152)))))
    return int(_EARTH_RADIUS * arcs * arcsine + 1)


@kernel
def edges(space: Space, starts: np.ndarray, ends: np.ndarray) -> np.ndarray:
    """The length from each of `starts` to each city in its row of `ends`."""
    lengths = np.empty(ends.shape, np.int64)
    for row in range(len(starts)):
        for column in range(ends.shape[1]):
            lengths[row, column] = edge(space, starts[row], ends[row, column])
    return lengths


@kernel
def tour_lengths(space: Space, orders: np.ndarray) -> np.ndarray:
    lengths = np.empty(len(orders), np.int64)
    for row in range(len(orders)):
        total, last = 0, orders[row, -1]
        for city in orders[row]:
            total += edge(space, last, city) if city != last else 0
            last = city
        lengths[row] = total
    return lengths
