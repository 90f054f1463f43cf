"""Tours of different sizes side by side (§5.4.1)."""

from typing import Any

import numpy as np

from mtco_core import Kind
from mtco_core.metric import matrix_distance

from . import likeness, matching

_FEWEST_MATCHED = 4
_CHANCE = 0.5  # any two even spreads of points in a plane can be paired to a distance of about 0.6


class Padded(Kind):
    """A tour whose `cities` from its size on are virtual. They cost nothing, and are near to none."""

    words = ("city", "cities")

    def __init__(self, tour: Any, cities: np.ndarray, columns: int) -> None:
        self.tour, self._cities, self._columns = tour, cities, columns
        self.size, self.name, self.bonds = len(cities), tour.name, tour.bonds.renumbered(cities.argsort())
        more = (0, self.size - tour.size), (0, columns - tour.features.shape[1])
        self.features = np.pad(tour.features, more)[cities]

    def cost(self, order: np.ndarray) -> int:
        return self.tour.cost_of(self.shortened(self._cities[order], self.tour.size))

    def specifications(self, other: Any) -> tuple[np.ndarray, np.ndarray]:
        return likeness.specifications(self.bonds, other.bonds, self.size)

    def matched(self, other: Any) -> tuple[np.ndarray, None]:
        return partners(self.tour, other)[self._cities], None

    def relabelled(self, items: np.ndarray) -> Kind:
        return Padded(self.tour, self._cities[items], self._columns)


def partners(a: Any, b: Any) -> np.ndarray:
    """Virtual cities get the partners that are left. All keep their numbers unless a pairing beats chance."""
    if a.size > b.size:
        return partners(b, a).argsort()
    if a.size >= _FEWEST_MATCHED:
        found = matching.partners(a.space, b.space, a.outline, b.outline)
        if matrix_distance(*likeness.specifications(a.bonds.renumbered(found), b.bonds, b.size)) < _CHANCE:
            return np.concatenate((found, np.setdiff1d(np.arange(b.size), found)))
    return np.arange(b.size)
