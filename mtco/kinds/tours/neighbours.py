"""The few edges at each city that a search tries, and the lengths by which it judges them."""

from typing import NamedTuple

import numpy as np

from mtco_core.jit import kernel

from .lengths import MATRIX, Space, edges, space_of_matrix
from .ring import is_among

FROM, TO = 0, 1  # a city's neighbours that a tour may come from, and those that it may go to

_COUNT = 8  # of a city's neighbours
_NEAREST = 5  # of those in a matrix
_MOST_STEPS = 50_000_000  # for the prices, which stay valid if they are cut short
_FAR = 2**61


class Neighbours(NamedTuple):
    """`cities[FROM or TO, city]` are its neighbours, nearest first, and `lengths` the edges to those in `space`.

    All tours are shorter in `space` than in the problem by the same amount.
    """

    space: Space
    cities: np.ndarray
    lengths: np.ndarray

    @property
    def usual_length(self) -> float:
        """Of an edge to one of the nearest few, as a unit for temperatures."""
        nearest = self.lengths[TO, :, :4]
        return int(nearest.sum()) / nearest.size


def count_for(size: int) -> int:
    return min(_COUNT, size - 1)


def neighbours_in(space: Space) -> Neighbours:
    if space.rule != MATRIX:
        size = len(space.points)
        return neighbours_among(space, *[around(space.points, count_for(size), True)] * 2)
    count = count_for(len(space.matrix))
    if space.is_symmetric:
        return neighbours_among(space, *[least_in_rows(space.matrix, count)] * 2)
    space = space_of_matrix(reduced(space.matrix, _MOST_STEPS), False)
    backwards = space_of_matrix(space.matrix.T, False)
    return neighbours_among(space, least_in_rows(backwards.matrix, count), least_in_rows(space.matrix, count))


def neighbours_among(space: Space, sources: np.ndarray, targets: np.ndarray) -> Neighbours:
    """From a row for each city of other cities that a tour may come from, and one of those that it may go to."""
    own = np.arange(len(targets))
    inwards = edges(space, sources.ravel(), own.repeat(sources.shape[1])[:, None]).reshape(sources.shape)
    cities, lengths = np.array((sources, targets)), np.array((inwards, edges(space, own, targets)))
    ranks = lengths.argsort(kind="stable")
    cities, lengths = np.take_along_axis(cities, ranks, 2), np.take_along_axis(lengths, ranks, 2)
    return Neighbours(space, cities.astype(np.uint32), lengths)


@kernel
def least_in_rows(matrix: np.ndarray, count: int) -> np.ndarray:
    """For each city the very nearest, and then the nearest that are not close to one of those, which link clusters.

    Each row is read from its own city on, so that ties don't all go to the same few.
    """
    size = len(matrix)
    cities, ranks = np.empty((size, count), np.int64), np.empty(size, np.int64)
    for city in range(size):
        row = matrix[city]
        for other in range(size):
            ranks[other] = row[other]
        ranks[city] = 2 * _FAR
        for place in range(count):
            for earlier in cities[
                city, 0 if place == _NEAREST else place - 1 : place if place >= _NEAREST else 0
            ]:
                for other in range(size):
                    if ranks[other] < _FAR // 2 and 2 * matrix[earlier, other] < row[other]:
                        ranks[other] += _FAR
            least = 2 * _FAR
            for other in range(size):
                least = min(least, ranks[other])
            other = city
            while ranks[other] != least:
                other = other + 1 if other + 1 < size else 0
            cities[city, place], ranks[other] = other, 2 * _FAR
    return cities


def around(points: np.ndarray, count: int, by_quadrants: bool = False) -> np.ndarray:
    """For each city, the nearest others. With `by_quadrants` they include each quadrant's, which link clusters."""
    axes = np.argsort(-np.ptp(points, axis=0), kind="stable")
    by_x = points[:, axes[0]].argsort(kind="stable")
    cities = np.empty((len(points), count), np.int64)
    cities[by_x] = by_x[_sweep(np.ascontiguousarray(points[by_x][:, axes]), count, by_quadrants)]
    return cities


@kernel
def _sweep(points: np.ndarray, count: int, by_quadrants: bool) -> np.ndarray:
    """The points are sorted by x, so a look to either side ends where x alone is too far."""
    size = len(points)
    cities = np.empty((size, count), np.int64)
    squares, found = np.empty(4 + count), np.empty(4 + count, np.int64)  # each quadrant's, then the nearest
    for city in range(size):
        for place in range(4 + count):
            squares[place], found[place] = np.inf if by_quadrants or place >= 4 else 0.0, -1
        for side in range(2):
            for other in range(city + 2 * side - 1, size if side else -1, 2 * side - 1):
                x = points[other, 0] - points[city, 0]
                if x * x >= max(squares[-1], squares[2 * side], squares[2 * side + 1]):
                    break
                y, z = points[other, 1] - points[city, 1], points[other, 2] - points[city, 2]
                square, quadrant = x * x + y * y + z * z, 2 * side + (y + z >= 0 if side else y + z > 0)
                if 0 < square < squares[quadrant]:
                    squares[quadrant], found[quadrant] = square, other
                if square < squares[-1]:
                    place = 3 + count
                    while place > 4 and square < squares[place - 1]:
                        squares[place], found[place] = squares[place - 1], found[place - 1]
                        place -= 1
                    squares[place], found[place] = square, other
        taken = 0
        for other in found:  # type: ignore[assignment]
            if taken < count and other >= 0 and not is_among(other, cities[city, :taken]):
                cities[city, taken] = other
                taken += 1
    return cities


@kernel
def reduced(matrix: np.ndarray, most_steps: int) -> np.ndarray:
    """The matrix less a price for leaving each city and one for entering it, which every tour pays.

    The prices are the duals of the assignment problem, by shortest augmenting paths. They leave no length
    negative, and those of the best cover by cycles at 0.
    """
    size = len(matrix)
    leaving, entering, slack = np.zeros(size, np.int64), np.zeros(size, np.int64), np.empty(size, np.int64)
    source, before, is_reached = np.empty(size, np.int64), np.empty(size, np.int64), np.empty(size, np.bool_)
    for city in range(size):
        source[city], leaving[city] = -1, _FAR
        for other in range(size):
            if other != city:
                leaving[city] = min(leaving[city], matrix[city, other])
    for root in range(size):
        if most_steps <= 0:
            break
        for city in range(size):
            slack[city], is_reached[city] = _FAR, False
        row, column, distance = root, -1, 0
        while row >= 0:
            last, column = column, -1
            for city in range(size):
                if not is_reached[city]:
                    length = distance + matrix[row, city] - leaving[row] - entering[city]
                    if city != row and length < slack[city]:
                        slack[city], before[city] = length, last
                    if column < 0 or slack[city] - (source[city] < 0) < slack[column]:
                        column = city
            row, distance, is_reached[column] = source[column], slack[column], True
            most_steps -= size
        leaving[root] += distance
        for city in range(size):
            if is_reached[city] and city != column:
                leaving[source[city]] += distance - slack[city]
                entering[city] -= distance - slack[city]
        while column >= 0:
            source[column] = source[before[column]] if before[column] >= 0 else root
            column = before[column]
    lengths = np.zeros((size, size), np.int64)
    for city in range(size):
        for other in range(size):
            if other != city:
                lengths[city, other] = matrix[city, other] - leaving[city] - entering[other]
    return lengths
