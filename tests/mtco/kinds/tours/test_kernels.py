from itertools import permutations

import numpy as np
import pytest
from scipy.optimize import linear_sum_assignment

import mtco
import mtco_core as core
from mtco.kinds.named import generated
from mtco.kinds.tours import lin_kernighan, ring
from mtco.kinds.tours.lengths import edges
from mtco.kinds.tours.neighbours import TO, around, least_in_rows, neighbours_among, reduced
from mtco.kinds.tours.problem import Tour
from mtco_core.jit import kernel
from mtco_core.kernels.randomness import generator
from tests.mtco.kinds.tours import twins

SEARCHED = ["EUC_2D", "GEO", "symmetric", "asymmetric", "ties"]


@pytest.mark.parametrize("sort", twins.SORTS)
def test_lengths(sort):
    tour, others = twins.problem(sort, 40), (np.arange(40)[:, None] + np.arange(1, 40)) % 40
    expected = [[twins.edge(tour, a, b) for b in row] for a, row in enumerate(others)]
    assert edges(tour.space, np.arange(40), others).tolist() == expected
    for size in (1, 2, 40):
        tour, order = twins.problem(sort, size), np.random.default_rng(0).permutation(size)
        assert core.evaluate(tour, order) == twins.length(tour, order)


def test_nearest_and_quadrants():
    points = np.random.default_rng(0).normal(size=(80, 3)) ** 3 * [9, 1, 0]
    offsets = points - points[:, None]
    ranked = np.linalg.norm(offsets, axis=2).argsort()[:, 1:]
    assert around(points, 6).tolist() == ranked[:, :6].tolist()
    for city, found in enumerate(around(points, 8, True).tolist()):
        by_quadrant = {tuple(offsets[city, other] > 0): other for other in ranked[city, ::-1]}
        assert set(found) == set(list(dict.fromkeys([*by_quadrant.values(), *ranked[city]]))[:8])


def test_neighbours_in_a_matrix_reach_beyond_a_cluster():
    x = np.random.default_rng(0).permutation(3000)[:40] + np.arange(40) // 10 * 10**5
    matrix = abs(x - x[:, None])
    for city, found in enumerate(least_in_rows(matrix, 8).tolist()):
        left = sorted(set(range(40)) - {city}, key=lambda j: (matrix[city, j], (j - city) % 40))
        expected = left[:5]
        while len(expected) < 8:
            rest = [j for j in left if j not in expected]
            expected.append(
                min(rest, key=lambda j: any(2 * matrix[k, j] < matrix[city, j] for k in expected))
            )
        assert found == expected


@pytest.mark.parametrize("sort", ["asymmetric", "ties"])
def test_prices_are_the_duals_of_the_assignment_problem(sort):
    tour, diagonal = twins.problem(sort, 30), 10**9 * np.eye(30, dtype=int)
    cover = linear_sum_assignment(tour.matrix + diagonal)
    assert not reduced(tour.matrix, 10**9)[cover].any()
    orders = np.array([np.random.default_rng(seed).permutation(30) for seed in range(9)])
    for most_steps in (0, 200, 10**9):
        matrix = reduced(tour.matrix, most_steps)
        assert matrix.min() == 0
        assert np.ptp(tour.costs_of(orders) - Tour(matrix=matrix).costs_of(orders)) == 0


@pytest.mark.parametrize("sort", SEARCHED)
def test_the_first_start_holds_the_greedy_edges(sort):
    tour = twins.problem(sort, 50)
    near, paths, taken = tour.neighbours, [[city] for city in range(50)], set()
    for index in near.lengths[TO].argsort(axis=None, kind="stable"):
        a, b = index // 8, near.cities[TO].flat[index]
        first, second = (next(path for path in paths if city in path) for city in (a, b))
        if tour.space.is_symmetric:
            first[:], second[:] = (
                first[:: 1 if first[-1] == a else -1],
                second[:: 1 if second[0] == b else -1],
            )
        if first is not second and (first[-1], second[0]) == (a, b):
            paths.remove(second)
            first += second
            taken.add((a, b))
    order = tour.checked(next(tour.starts(generator(0))))
    assert taken <= twins.arcs(order) | (twins.arcs(order[::-1]) if tour.space.is_symmetric else set())


@pytest.mark.parametrize("sort", SEARCHED)
@pytest.mark.parametrize("kept", [0, 1, 7, 12])
def test_insertion(sort, kept):
    tour, rng = twins.problem(sort, 12), np.random.default_rng(kept)
    order, ties = rng.permutation(12), rng.integers(0, 2, 12)
    start, cities = order[:kept], order[kept:] if kept < 12 else rng.permutation(12)
    assert tour.insert(start, cities, ties).order.tolist() == twins.insert(tour, start, cities, ties)


@pytest.mark.parametrize("sort", SEARCHED)
def test_annealing_makes_3_opt_moves_and_knows_their_lengths(sort):
    tour, stream, seen = twins.problem(sort, 9), generator(0), set()
    orders, costs = np.array([range(9)] * 2), [tour.cost(range(9))] * 2
    as_set = twins.links if tour.space.is_symmetric else twins.arcs
    for temperature in [1e4] * 200 + [0] * 100:
        before, (cost, least) = as_set(orders[0]), costs
        found = tour.anneal(orders, costs, stream, 1, temperature, True)
        seen.add(len(before - as_set(orders[0])))
        assert costs == [twins.length(tour, order) for order in orders]
        assert found == ([(1, costs[0])] if costs[0] < least else [])
        assert temperature or costs[0] <= cost
    assert seen == ({0, 2, 3} if tour.space.is_symmetric else {0, 3})


@kernel
def shorten(chains, city, step, depth):
    return lin_kernighan.shorten(chains, city, step, depth)


@pytest.mark.parametrize("sort", SEARCHED)
@pytest.mark.parametrize("depth", [1, 6])
def test_chains_gain_what_they_say_and_leave_no_3_opt_move(sort, depth):
    for seed in range(4):
        tour, others = twins.problem(sort, 14, seed), (np.arange(14)[:, None] + np.arange(1, 14)) % 14
        near, cities = neighbours_among(tour.neighbours.space, others, others), ring.ring_of(np.arange(14))
        chains = lin_kernighan.Chains(*near, cities, np.empty((6, 7), np.uint32), np.zeros(14, bool))
        length, before = twins.length(tour, range(14)), None
        while length != before:
            before = length
            for attempt in range(28):
                length -= shorten(chains, attempt // 2, attempt % 2 * 2 - 1, depth)[0]
                assert length == twins.length(tour, cities[0])
                assert cities[1].tolist() == cities[0].argsort().tolist()
        moved = np.array(list(twins.three_opt(cities[0].tolist(), tour.space.is_symmetric)))
        assert tour.costs_of(moved).min() >= length


@pytest.mark.parametrize("sort", SEARCHED)
@pytest.mark.parametrize("size", range(1, 9))
def test_alone_finds_the_optimum_of_a_few_cities(sort, size):
    tour = twins.problem(sort, size)
    every = np.array([(0, *rest) for rest in permutations(range(1, size))])
    assert mtco.search(tour, "alone", evaluations=5000)[0].value == tour.costs_of(every).min()


@pytest.mark.parametrize("sort", SEARCHED)
def test_a_walk_is_the_same_wherever_it_pauses(sort):
    tour, results = twins.problem(sort, 60), []
    for runs in ([200_000], [1] * 500 + [0, 7, 493] + [1000] * 199):
        walk = tour.walk(tour.trial(np.arange(60)), generator(1))
        with core.Budget([tour]) as budget:
            for evaluations in runs:
                walk.run(evaluations)
                assert walk.best.cost == tour.cost(walk.best.order)
        (account,) = budget.accounts
        assert account.evaluations == 200_000
        results.append((walk.best.order.tolist(), [(one.evaluations, one.value) for one in account.trace]))
    assert results[0] == results[1]


def test_alone_finds_a_planted_optimum():
    grid = np.random.default_rng(0).permutation([(10 * x, 10 * y) for x in range(20) for y in range(20)])
    assert mtco.search(Tour(grid), "alone", evaluations=2_000_000)[0].value == 4000


def test_cities_in_one_place_or_on_one_line():
    assert mtco.search(Tour(np.ones((30, 2))), "alone", evaluations=9000)[0].value == 0
    assert mtco.search(Tour([(0, y // 2) for y in range(60)]), "alone", evaluations=9000)[0].value == 58


def test_the_same_orders_on_any_processor():
    tours = [generated("tour300-1"), twins.problem("GEO", 200), twins.problem("asymmetric", 200)]
    assert [one.value for one in mtco.search(tours, "alone", evaluations=50_000)] == [1354720, 172444, -3167]
