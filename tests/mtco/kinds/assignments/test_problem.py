"""Assignments as a kind: values, searches, distances, matchings and relatives."""

import hashlib
import itertools
import pickle

import numpy as np
import pytest

import mtco
import mtco_core as core
from mtco.kinds.assignments.problem import Assignment, random_problem
from mtco_core.kernels.randomness import generator

ALGORITHMS = ["alone", "mtco", "stss", "mfea", "mfea2", "iterated_greedy"]


def drawn(size, seed=0):
    return Assignment(*np.random.default_rng(seed).integers(-20, 50, (2, size, size)), "drawn")


def on_a_grid(rows, columns):
    """With flows round a ring, so that both matrices have many rows alike."""
    y, x = np.divmod(np.arange(rows * columns), columns)
    ring = np.roll(np.eye(rows * columns, dtype=int), 1, axis=0)
    return Assignment(abs(x[:, None] - x) + abs(y[:, None] - y), ring + ring.T, "grid")


def on_a_cube():
    apart = [[(i ^ j).bit_count() for j in range(32)] for i in range(32)]
    return Assignment(np.random.default_rng(1).random((32, 32)) < 0.04, apart, "cube")


def of_links_alone():
    """Scattered links, and rings of three and of six, in which all rows look alike."""
    links, rings = np.triu(np.random.default_rng(2).random((60, 60)) < 0.03, 1), np.zeros((60, 60), bool)
    for first, length in [*((at, 3) for at in range(0, 30, 3)), *((at, 6) for at in range(30, 60, 6))]:
        rings[first + np.arange(length), first + (np.arange(length) + 1) % length] = True
    return Assignment(links | links.T, rings | rings.T, "links")


def shuffled(problem, which="ab"):
    rng = np.random.default_rng(5)
    labels = [rng.permutation(problem.size) if one in which else np.arange(problem.size) for one in "ab"]
    return Assignment(*(one[np.ix_(p, p)] for one, p in zip((problem.a, problem.b), labels, strict=True)))


def all_values(problem):
    return core.evaluate(problem, np.array(list(itertools.permutations(range(problem.size)))))


@pytest.mark.parametrize(
    ("a", "b", "words"),
    [
        ([[1, 2]], [[1, 2]], "must be square"),
        ([[1, 2], [3]], [[1]], "differ in length"),
        ([[1]], np.ones((2, 2)), "of one size"),
        ([[0.5]], [[1]], "whole numbers"),
        ([[np.nan]], [[1]], "whole numbers"),
        ([["1"]], [[1]], "whole numbers"),
        ([[2**70]], [[1]], "whole numbers"),
        ([[2**31]], [[-(2**31)]], "could pass"),
        (np.zeros((1001, 1001)), [[1]], "limit is 1,000"),
    ],
)
def test_bad_matrices_are_refused(a, b, words):
    with pytest.raises(core.InputError, match=words):
        Assignment(a, b)


def test_a_problem_checks_orders_and_cannot_change_even_as_a_copy():
    problem = Assignment([[0, 2], [5, 0]], [[0, 1], [10, 0]], "two", best_known=25)
    copy = pickle.loads(pickle.dumps(problem))
    assert (copy, copy.best_known, copy.cost([0, 1])) == (problem, 25, 52)
    with pytest.raises(ValueError, match="read-only"):
        copy.a[0, 0] = 1
    with pytest.raises(core.InputError, match="facilit"):
        copy.cost([0, 2])


def test_a_name_alone_decides_a_random_problem():
    assert hashlib.sha256(random_problem("assignment12-1").text().encode()).hexdigest()[:12] == "2004dab3ca6b"
    assert core.distance(random_problem("assignment40-1"), random_problem("assignment40-2")) > 0.9
    assert random_problem("assignment40") is None
    for name in ("assignment0-1", "assignment99999999-1"):
        with pytest.raises(core.InputError, match="facilit"):
            random_problem(name)


@pytest.mark.parametrize("algorithm", ALGORITHMS)
def test_every_algorithm_finds_small_optima_within_its_budget(algorithm):
    problems = [drawn(6), drawn(5, seed=1)]
    for problem, outcome in zip(problems, mtco.search(problems, algorithm, evaluations=6_000), strict=True):
        assert outcome.value == all_values(problem).min() == outcome.trace[-1].value
        assert outcome.evaluations <= 6_300


@pytest.mark.parametrize("algorithm", ALGORITHMS)
@pytest.mark.parametrize("size", [1, 2, 3])
def test_tiny_and_constant_problems_are_searched(algorithm, size):
    problems = [drawn(size), Assignment(np.zeros((size, size)), drawn(size).b)]
    values = [one.value for one in mtco.search(problems, algorithm, evaluations=500)]
    assert values == [all_values(problems[0]).min(), 0]


@pytest.mark.parametrize("evaluations", [1, 7, 200, 50_000])
def test_alone_spends_exactly_its_budget(evaluations):
    assert mtco.search(drawn(15), "alone", evaluations=evaluations)[0].evaluations == evaluations


def test_a_walk_is_the_same_however_it_is_paused_and_on_any_processor():
    problem, traces = random_problem("assignment30-1"), []
    for steps in ([3_000_000], [1, 2, 400, *[997] * 3_000, 8_597]):

        def paused(problems, objective, evaluations, seed, steps=steps):
            walk = problem.walk(problem.trial(np.arange(30)), generator(1))
            for step in steps:
                end = core.evaluations_made() + step
                while left := end - core.evaluations_made():
                    walk.run(left)
            return [walk.best.order]

        (outcome,) = mtco.search(problem, paused, evaluations=3_000_001)
        traces.append([(point.evaluations, point.value) for point in outcome.trace])
    assert traces[0] == traces[1]
    assert traces[0][-1] == (2377747, 1692638)


def test_alone_finds_a_planted_optimum():
    b = random_problem("assignment40-1").b
    planted = Assignment(-b, b)  # by Cauchy and Schwarz, no order beats the one that pairs equal numbers
    assert mtco.search(shuffled(planted), "alone", evaluations=20_000_000)[0].value == -(b * b).sum()


@pytest.mark.parametrize("size", [3, 4, 7])
def test_the_distance_is_that_of_the_values_of_all_orders(size):
    first = drawn(size)
    second = Assignment(first.a + drawn(size, 1).a // 2, first.b + drawn(size, 2).b // 2)
    angle = np.arccos(np.corrcoef(all_values(first), all_values(second))[0, 1])
    assert core.distance(first, second) == pytest.approx(np.tan(angle / 2))


def test_what_changes_no_ranking_changes_no_distance():
    problem = Assignment(on_a_grid(3, 4).a, drawn(12).b)
    twist = drawn(12, 1).a - drawn(12, 1).a.T  # against a symmetric matrix it adds up to nothing
    assert core.distance(problem, Assignment(3 * problem.a + 10**9, 7 * problem.b.T - 5 + twist)) == 0
    constant = Assignment(np.ones((12, 12)), problem.b)
    assert (core.distance(constant, constant), core.distance(constant, problem)) == (0, 1)


@pytest.mark.parametrize(
    "problem", [drawn(20), on_a_grid(6, 6), on_a_grid(2, 15), on_a_cube(), of_links_alone()], ids=str
)
@pytest.mark.parametrize("which", ["a", "b", "ab"])
def test_a_relabelled_copy_is_matched_and_orders_keep_their_values(problem, which):
    copy, order = shuffled(problem, which), np.random.default_rng(0).permutation(problem.size)
    for matching in ("greedy", "exact"):
        matched = core.transform(problem, copy, matching)
        assert (matched.distance_before > 0.5, matched.distance) == (True, 0)
        assert copy.cost(matched.a_to_b(order)) == problem.cost(order)
        assert problem.cost(matched.b_to_a(order)) == copy.cost(order)


def test_a_matching_of_your_own_moves_the_rows_and_columns_of_b():
    problem, labels = drawn(9), np.roll(np.arange(9), 2)
    assert core.distance(problem.relabelled(labels), problem, lambda a, b: labels) == 0


@pytest.mark.parametrize("relation", ["redraw", "noise", "replace"])
def test_a_relabelled_relative_is_as_close_as_it_was(relation):
    problem = Assignment(on_a_grid(5, 6).a, drawn(30).b)
    relative = problem.altered(relation, 0.1, np.random.default_rng(0), "relative")
    assert (
        0
        < core.distance(problem, shuffled(relative), "greedy")
        <= core.distance(problem, relative) + 0.01
        < 0.5
    )


def test_the_distance_grows_with_redrawing_and_predicts_the_rank_correlation():
    problem = random_problem("assignment40-1")
    relatives = [core.related(problem, p_r) for p_r in (0, 0.02, 0.1, 0.3, 0.6, 1)]
    distances = np.array([core.distance(problem, one) for one in relatives])
    assert (distances[0], distances[-1] > 0.95, (np.diff(distances) > 0.05).all()) == (0, True, True)
    correlations = [core.srcc(problem, one, 5_000) for one in relatives]
    assert correlations == pytest.approx((1 - distances**2) / (1 + distances**2), abs=0.05)
    assert core.distance(problem, relatives[-1], "exact") > 0.75


@pytest.mark.parametrize("relation", ["redraw", "noise", "replace", "resize"])
def test_relatives_keep_symmetry_and_the_diagonal_but_no_best_known_value(relation):
    problem = Assignment(on_a_grid(4, 5).a, np.abs(drawn(20).b) * 1000, best_known=1)
    relative = problem.altered(relation, 0.25, np.random.default_rng(1), "relative")
    assert (relative.name, relative.best_known) == ("relative", None)
    assert (relative.a == relative.a.T).all()
    assert not relative.a.diagonal().any()
    assert problem.altered(relation, 0, np.random.default_rng(1), None) == problem
    if relation == "noise":
        assert 0.2 < (abs(relative.b - problem.b) / (problem.b + 4)).max() <= 0.25
    else:
        assert set(relative.b.flat) <= set(problem.b.flat)
    if relation == "replace":
        is_kept = (relative.b != problem.b).sum(axis=1) <= 5
        assert (is_kept.sum(), (relative.a == problem.a).all()) == (15, True)


def test_resizing_keeps_the_first_facilities_and_transfer_keeps_their_positions():
    problem = random_problem("assignment20-1")
    resized = [problem.altered("resize", 0.1, np.random.default_rng(seed), "resized") for seed in range(8)]
    assert {one.size for one in resized} == {18, 22}
    for relative in resized:
        assert (relative.a[:18, :18] == problem.a[:18, :18]).all()
        assert core.distance(problem, relative) < 0.5
    assert core.transform(drawn(5), drawn(3), None).a_to_b([4, 2, 0, 1, 3]) == [1, 2, 0]
