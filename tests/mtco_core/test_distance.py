import itertools

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats

from mtco_core import InputError, Problem, distance, evaluate, matching, srcc, taillard
from mtco_core.kernels.randomness import generator, permutations
from mtco_core.precedence import precedence_distance
from mtco_core.transformation import transform
from tests import twins
from tests.strategies import random_problem, seeds
from workflow.analysis.printed_tables import printed


def equation_22(q, p):
    q, p = q - q.mean(), p - p.mean()
    t = max((q * p).sum() / (p * p).sum(), 0)
    return abs(np.linalg.norm(q) - t * np.linalg.norm(p)) / np.linalg.norm(q - t * p)


def correlations(a, b):
    return np.corrcoef(a, b)[: len(a), len(a) :]


@given(seeds, st.floats(0.01, 2))
def test_the_distance_is_equation_22_and_symmetric(seed, noise):
    a = random_problem(6, 4, seed).times
    b = a + noise * random_problem(6, 4, seed + 1).times
    assert distance(a, b) == distance(b, a) == pytest.approx(equation_22(b, a))


def test_the_495_printed_distances():
    rows = printed("distances")
    problems = {name: taillard(name) for name in {*rows.a, *rows.b}}
    ours = [distance(problems[row.a], problems[row.b]) for row in rows.itertuples()]
    assert len(ours) == 495
    assert ours == pytest.approx(list(rows.distance), abs=0.011)


def test_scaled_shifted_opposite_and_constant_matrices():
    times, flat = random_problem(7, 3).times, np.full((7, 3), 4)
    assert distance(times, 2.5 * times + 10**9) < 1e-12
    assert distance(times, 100 - times) == 1
    assert [distance(flat, 3 * flat), distance(flat, times), distance(times, flat)] == [0, 1, 1]
    assert distance(flat, times, "greedy") == 1


def test_unequal_sizes_are_padded_with_zeros():
    a, b = random_problem(5, 4).times, random_problem(7, 3).times
    assert distance(a, b) == distance(np.pad(a, [(0, 2), (0, 0)]), np.pad(b, [(0, 0), (0, 1)]))


@given(seeds)
def test_each_matching_equals_its_twin(seed):
    a, b = random_problem(5, 6, seed).times, random_problem(5, 6, seed + 1).times
    scores, orders = correlations(a, b), [list(order) for order in itertools.permutations(range(5))]
    assert distance(a, b, "exact") == pytest.approx(min(distance(a, b[order]) for order in orders))
    assert scores[range(5), matching.pearson_matching(Problem(a), Problem(b))].sum() == pytest.approx(
        max(scores[range(5), o].sum() for o in orders)
    )
    partners = matching.greedy_matching(Problem(a), Problem(b))
    for row in matching.best_matched_first(Problem(a), Problem(b), partners):
        column = partners[row]
        assert scores[row, column] == pytest.approx(scores.max())
        scores[row] = scores[:, column] = -np.inf


@pytest.mark.parametrize("name", matching.MATCHINGS)
def test_matching_undoes_a_renumbering(name):
    times = random_problem(30, 8).times
    assert distance(times, times[::-1]) > 0.8
    assert distance(times, times[::-1], name) < 1e-12


@given(seeds)
def test_the_transformation_keeps_values_and_has_an_inverse(seed):
    a, b = random_problem(6, 5, seed), random_problem(9, 4, seed + 1)
    latent, order = transform(a, b, "greedy"), np.random.default_rng(seed).permutation(6)
    padded = np.pad(a.times, [(0, 3), (0, 0)])
    assert latent.distance <= latent.distance_before
    assert evaluate(padded[latent.first.jobs], latent.first.forward(order)) == evaluate(a, order)
    assert latent.first.back(latent.first.forward(order)).tolist() == order.tolist()


def test_problems_within_the_boundary_are_left_as_they_are():
    a, b = random_problem(20, 5), random_problem(20, 5, 1)
    assert transform(a, b, "greedy", boundary=1).distance == distance(a, b) > distance(a, b, "greedy")


def test_bad_or_oversized_matchings_are_refused():
    with pytest.raises(InputError, match="Did you mean 'exact'"):
        distance([[1]], [[1]], "exakt")
    with pytest.raises(InputError, match="up to 5,000 jobs"):
        distance(random_problem(5001, 2), Problem([[1, 2]]), "exact")


def test_precedence_distance():
    order = [2, 3, 1, 4, 5, 0]
    assert [precedence_distance(order, other) for other in (order, order[::-1])] == [0, 1]
    assert precedence_distance(order, [0, 3, 1, 5, 4, 2]) == 10 / 15  # the orders of Appendix H


def test_for_tardy_jobs_the_distance_is_that_of_times_and_due_dates_together():
    times, due = random_problem(8, 3).times, np.arange(100, 420, 40)
    a, b = Problem(times, due), Problem(times, due[::-1])
    together = equation_22(np.column_stack((times, due)), np.column_stack((times, due[::-1])))
    assert distance(a, b, objective="tardy_jobs") == pytest.approx(together)
    assert distance(a, b) == 0 < together


@given(seeds)
def test_orders_map_either_way_between_renumbered_problems(seed):
    rng, a = np.random.default_rng(seed), random_problem(7, 9, seed)
    b, order = Problem(rng.permutation(a.times)), rng.permutation(7).tolist()
    matched = transform(a, b)
    assert evaluate(b, matched.a_to_b(order)) == evaluate(a, order)
    assert matched.b_to_a(matched.a_to_b(order)) == order


@pytest.mark.parametrize("objective", ["makespan", "flowtime"])
@pytest.mark.parametrize("scale", [1, 10**9])
def test_srcc_is_spearmans_on_orders_that_both_problems_share(objective, scale):
    a = random_problem(9, 4).times * scale + 1
    b, orders = a[:7, :3], permutations(generator("srcc", 5), 200, 9).tolist()
    first = [twins.cost(a.tolist(), order, objective) for order in orders]
    second = [twins.cost(b.tolist(), [job for job in order if job < 7], objective) for order in orders]
    assert srcc(a, b, 200, 5, objective) == pytest.approx(stats.spearmanr(first, second).statistic)
