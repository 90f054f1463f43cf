"""A travelling salesman's problem as a `Kind`."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, fields, replace
from functools import cached_property, partial
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from mtco_core import InputError, Kind, Problem, Trial, kind_of
from mtco_core.checks import check_choice
from mtco_core.kernels.randomness import permutation, uniform
from mtco_core.plugins import PlugIn

from . import likeness, matching, moves, relatives, writing
from .lengths import RULES, Space, frozen, space_of_matrix, space_of_points, tour_lengths
from .neighbours import Neighbours, count_for, neighbours_in
from .padding import Padded, partners
from .ring import CITY, ring_of
from .starts import greedy_tour
from .walk import FEWEST_CITIES, ChainedWalk

__all__ = ["Tour", "check_size", "random_problem"]

MOST_CITIES = 20_000
_LARGEST = 10**12  # of a length or a coordinate, so that no sum overflows
_TEMPERATURE = 1.0  # of the usual length of an edge to a near neighbour


@dataclass(frozen=True, eq=False, repr=False)
class Tour(Kind):
    """Cities to visit on the shortest round trip. It is checked once, and cannot be changed.

    Parameters
    ----------
    coordinates
        A row for each of up to 20,000 cities.
    rounding
        How TSPLIB makes whole lengths of the coordinates: "EUC_2D" rounds the distance to the nearest whole number,
        so scale small coordinates up. The others are "CEIL_2D", "ATT", "GEO", "MAN_2D", "MAX_2D" and those in 3D.
    matrix
        In place of coordinates, the whole length from each city to each other. The diagonal does not count.
    name
        The problem's name in messages and files.
    best_known
        The length of the best known tour.
    is_generated
        Whether it is a random problem, whose relatives draw as it was drawn.

    Examples
    --------
    >>> Tour([[0, 0], [30, 0], [30, 40]]).cost([0, 1, 2])
    120
    """

    coordinates: Any = None
    rounding: str = "EUC_2D"
    matrix: Any = field(default=None, kw_only=True)
    name: str | None = field(default=None, kw_only=True)
    best_known: int | None = field(default=None, kw_only=True)
    is_generated: bool = field(default=False, kw_only=True)  # then its relatives draw as it was drawn

    words = ("city", "cities")
    order_extension = ".tour"

    def __post_init__(self) -> None:
        if (self.coordinates is None) == (self.matrix is None):
            raise InputError("A tour needs either coordinates or a matrix.")
        check_choice("rounding", self.rounding, RULES)
        if self.matrix is None:
            points = _checked_table("coordinates", self.coordinates, RULES[self.rounding][1])
            vars(self).update(coordinates=frozen(points), size=len(points))
            return
        lengths = _checked_table("matrix", self.matrix)
        if (lengths % 1).any():
            raise InputError(
                f"Lengths must be whole, not {lengths[lengths % 1 != 0][0]:g}. Scale them all up."
            )
        vars(self).update(matrix=frozen(lengths.astype(np.int64)), size=len(lengths))

    def __reduce__(self) -> tuple[Any, ...]:
        """Copies and pickles are built anew, without the tables and with arrays that cannot be written to."""
        return partial(Tour, **{one.name: getattr(self, one.name) for one in fields(self)}), ()

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Tour) and self._contents() == other._contents()

    def __hash__(self) -> int:
        return hash(self._contents())

    def __repr__(self) -> str:
        return f"Tour({'' if self.name is None else f'{self.name!r}, '}{self.size} cities)"

    def _contents(self) -> tuple[object, ...]:
        if self.matrix is None:
            return self.name, self.rounding, self.coordinates.tobytes()
        return self.name, self.matrix.tobytes()

    @cached_property
    def space(self) -> Space:
        if self.matrix is None:
            return space_of_points(self.coordinates, self.rounding)
        return space_of_matrix(self.matrix, np.array_equal(self.matrix, self.matrix.T))

    @cached_property
    def neighbours(self) -> Neighbours:
        return neighbours_in(self.space)

    # Values

    def cost(self, order: ArrayLike) -> int:
        return self.cost_of(self.checked(order))

    def cost_of(self, order: np.ndarray) -> int:
        return self.costs_of(order.reshape(1, -1)).item()

    def costs_of(self, orders: np.ndarray) -> np.ndarray:
        return tour_lengths(self.space, orders)

    def with_objective(self, objective: PlugIn) -> Kind:
        """A function gets the coordinates as `times`. Those are never negative, so an axis may be shifted to 0."""
        if isinstance(objective, str) and "." not in objective:  # the name of a flowshop's objective
            return super().with_objective(objective)
        if self.matrix is not None or (self.rounding == "GEO" and self.coordinates.min() < 0):
            fault = "no coordinates" if self.coordinates is None else "negative latitudes or longitudes"
            raise InputError(f"{self} has {fault}, so it cannot give an objective its times.")
        return kind_of(self._as_times, objective)

    @cached_property
    def _as_times(self) -> Problem:
        return Problem(self.coordinates - np.minimum(self.coordinates.min(axis=0), 0), name=self.name)

    # Starts and moves

    @property
    def at_a_time(self) -> int:  # type: ignore[override]
        return 30_000 if self.size >= FEWEST_CITIES else 100

    @property
    def evaluations_a_start(self) -> int:
        """One for each edge that the greedy rule weighs."""
        return self.size * count_for(self.size) if self.size >= FEWEST_CITIES else 0

    def starts(self, stream: np.ndarray) -> Iterator[np.ndarray]:
        """The greedy tour, and then greedy tours by lengths that are up to half as long again."""
        if self.size < FEWEST_CITIES:
            yield from super().starts(stream)
        count, weights = self.evaluations_a_start, np.ones(1)
        while True:
            order = greedy_tour(self.neighbours, weights)
            self.spend(count)
            yield order
            weights = 1 + permutation(stream, count).reshape(self.size, -1) / (2 * count)

    def base_temperature(self, affordable: int = 0) -> float:
        return _TEMPERATURE * self.neighbours.usual_length if self.size >= FEWEST_CITIES else 0

    def insert(self, start: np.ndarray, items: np.ndarray, ties: np.ndarray) -> Trial:
        order = moves.insert(self.space, start, items, ties)
        return Trial(self.cost_of(order), order)

    def anneal(
        self,
        orders: np.ndarray,
        costs: Any,
        stream: np.ndarray,
        count: int,
        temperature: float,
        both_ways: bool,
    ) -> list[Any]:
        if self.size < FEWEST_CITIES:
            return super().anneal(orders, costs, stream, count, temperature, both_ways)
        ring, both = ring_of(orders[0]), np.array(costs, np.int64)
        found = moves.anneal(self.neighbours, ring, orders[1], both, stream, count, float(temperature))
        orders[0], costs[:] = ring[CITY], both.tolist()
        return found

    def walk(self, start: Trial, stream: np.ndarray) -> ChainedWalk | None:
        return ChainedWalk(self, self.neighbours, start, stream) if self.size >= FEWEST_CITIES else None

    # Other problems

    @cached_property
    def _nearest(self) -> tuple[np.ndarray, likeness.Bonds]:
        return likeness.nearest(self.space)

    @cached_property
    def outline(self) -> np.ndarray:
        return matching.outline_of(self.space, self.size)

    @property
    def features(self) -> np.ndarray:  # type: ignore[override]
        """For each city, the lengths to its nearest neighbours."""
        return self._nearest[0]

    @property
    def bonds(self) -> likeness.Bonds:
        return self._nearest[1]

    def specifications(self, other: Any) -> tuple[np.ndarray, np.ndarray]:
        return likeness.specifications(self.bonds, other.bonds, self.size)

    @property
    def milliseconds_to_match(self) -> float:
        return 0.5 + self.size / 50 + self.size**2 / 40_000

    def matched(self, other: Any) -> tuple[np.ndarray, None]:
        return partners(self, other.tour if isinstance(other, Padded) else other), None

    def padded(self, other: Kind) -> Kind:
        return (
            self
            if self.size >= other.size
            else Padded(self, np.arange(other.size), other.checked_features().shape[1])
        )

    def relabelled(self, items: np.ndarray) -> Tour:
        if self.matrix is None:
            return replace(self, coordinates=self.coordinates[items])
        return replace(self, matrix=self.matrix[np.ix_(items, items)])

    def altered(self, relation: str, amount: float, rng: np.random.Generator, name: str) -> Tour:
        changed = partial(replace, self, name=name, best_known=None)
        if self.matrix is None:
            return changed(
                coordinates=relatives.of_points(self.coordinates, self.is_generated, relation, amount, rng)
            )
        return changed(
            matrix=relatives.of_matrix(self.matrix, self.space.is_symmetric, relation, amount, rng)
        )

    # Files

    @property
    def extension(self) -> str:
        return ".tsp" if self.space.is_symmetric else ".atsp"

    def text(self) -> str:
        """The problem as a file of TSPLIB."""
        return writing.problem_text(self)

    def order_text(self, order: ArrayLike) -> str:
        """An order as a `.tour` file, in which cities count from 1."""
        return writing.tour_text(self, self.checked(order))


def check_size(size: int) -> None:
    if not 1 <= size <= MOST_CITIES:
        raise InputError(f"A tour can have from 1 to {MOST_CITIES:,} cities, not {size:,}.")


def _checked_table(what: str, given: ArrayLike, columns: int | None = None) -> np.ndarray:
    """A new array of floats. Without `columns` it is square, and its diagonal becomes 0."""
    try:
        table = np.array(given, float)
    except (TypeError, ValueError, OverflowError):
        table = np.empty(0)
    if table.ndim != 2 or table.shape[1] != (columns or len(table)):
        raise InputError(
            f"The {what} of a tour must hold a row of {columns or 'n'} numbers for each of n cities."
        )
    check_size(len(table))
    if not columns:
        np.fill_diagonal(table, 0)
    if not (is_fine := abs(table) <= _LARGEST).all():
        raise InputError(
            f"The {what} of a tour must lie within ±{_LARGEST:.0e}, unlike {table[~is_fine][0]:g}."
        )
    return table


def random_problem(name: str) -> Tour | None:
    """For a name such as `tour200-1`, so many cities spread evenly over a square. The last number is a seed."""
    if not (match := re.fullmatch(r"tour([0-9]{1,18})-([0-9]{1,18})", name)):
        return None
    size, seed = map(int, match.groups())
    check_size(size)
    points = relatives.in_square(uniform((size, 2), "tour", size, seed))
    return Tour(points, name=f"tour{size}-{seed}", is_generated=True)
