"""Taking edges from other tours, against lengths that are added up anew."""

import numpy as np
import pytest

from mtco.kinds.tours.crossing import cross, mend
from mtco.kinds.tours.problem import Tour
from mtco_core.kernels.randomness import generator, permutations


def drawn(sort, size):
    rng = np.random.default_rng(size)
    if sort == "asymmetric":
        return Tour(matrix=rng.integers(100, size=(size, size)))
    return Tour(rng.integers(1000 if sort == "even" else 4, size=(size, 2)))


@pytest.mark.parametrize("size", [5, 6, 9, 30, 70])
@pytest.mark.parametrize("sort", ["even", "crowded", "asymmetric"])
def test_mended_and_crossed_tours_are_whole_and_as_long_as_is_said(sort, size):
    tour, stream, gains = drawn(sort, size), generator(size), 0
    for most in range(0, 6_000, 200):
        guides = permutations(stream, 5, size)
        lengths = tour.costs_of(guides)
        mend(tour.neighbours, guides[2:], lengths[2:])
        assert [tour.cost(guide) for guide in guides] == lengths.tolist()
        shortening, _ = cross(tour.neighbours, guides[0], guides[1:], stream, most)
        assert lengths[0] - tour.cost(guides[0]) == shortening >= 0
        gains += shortening
    assert gains > 0


def test_a_tour_takes_the_good_half_of_a_guide_and_mends_a_city_that_has_moved():
    angles = np.linspace(0, 2 * np.pi, 40, endpoint=False)
    circle = Tour(1000 * np.column_stack((np.cos(angles), np.sin(angles))))
    order, guide = np.arange(40), np.insert(np.delete(np.arange(40), 6), 25, 6)[None]
    order[3:9], guide[0, 30:34] = order[3:9][::-1].copy(), guide[0, 30:34][::-1].copy()
    mend(circle.neighbours, guide, circle.costs_of(guide))
    cross(circle.neighbours, order, guide, generator(0), 10_000)
    assert circle.cost(order) == circle.cost(range(40)) < circle.cost(guide[0])
