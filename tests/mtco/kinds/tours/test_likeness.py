import pickle

import numpy as np
import pytest

import mtco
import mtco_core as core
from mtco.kinds.named import generated
from mtco.kinds.tours import matching
from mtco.kinds.tours.problem import Tour
from mtco_core.metric import matrix_distance
from tests.mtco.kinds.tours import twins

GRID = Tour([(10 * x, 10 * y) for x in range(10) for y in range(10)])
TOURS = [generated("tour100-1"), GRID, *(twins.problem(sort, 100) for sort in ("symmetric", "asymmetric"))]
RELATIONS = ["redraw", "noise", "replace", "resize"]


def altered(tour, relation, amount, seed=0):
    return tour.altered(relation, amount, np.random.default_rng(seed), "relative")


def shuffled(tour):
    return tour.relabelled(np.random.default_rng(0).permutation(tour.size))


def numbers(tour):
    return tour.coordinates if tour.matrix is None else tour.matrix


def slow_weights(tour, size):
    weights = np.zeros((size, size))
    for a in range(tour.size):
        apart = (
            tour.matrix[a]
            if tour.coordinates is None
            else np.hypot(*(tour.coordinates - tour.coordinates[a]).T)
        )
        weights[a, : tour.size] = np.maximum(np.sort(np.delete(apart, a))[7] - apart, 0)
        weights[a, a] = 0
        weights[a] /= weights[a].sum() or 1
    return weights[~np.eye(size, dtype=bool)]


@pytest.mark.parametrize("tour", TOURS)
@pytest.mark.parametrize("relation", RELATIONS)
def test_the_distance_is_that_of_the_whole_matrices(tour, relation):
    other = altered(tour, relation, 0.1)
    size = max(tour.size, other.size)
    expected = matrix_distance(slow_weights(tour, size), slow_weights(other, size))
    assert core.distance(tour, other) == core.distance(other, tour) == pytest.approx(expected)


@pytest.mark.parametrize("tour", TOURS[:2])
def test_scale_shift_rotation_and_mirror_do_not_matter(tour):
    image = Tour(tour.coordinates @ [[3, 4], [4, -3]] * 1.7 - 999)
    assert core.distance(tour, image) < 1e-9
    assert core.distance(tour, shuffled(image), "greedy") < 1e-9
    assert core.distance(TOURS[3], Tour(matrix=3 * TOURS[3].matrix + 7)) < 1e-9


@pytest.mark.parametrize("tour", TOURS)
@pytest.mark.parametrize("how", ["greedy", "exact"])
def test_matching_undoes_a_relabelling(tour, how):
    copy, order = shuffled(tour), np.arange(100)
    matched = core.transform(tour, copy, how)
    assert matched.distance_before > 0.9
    assert matched.distance < 1e-9
    assert copy.cost(matched.a_to_b(order)) == tour.cost(order)
    for relation in RELATIONS:
        other = altered(tour, relation, 0.03)
        for pair in (tour, shuffled(other)), (shuffled(other), tour):
            assert core.distance(*pair, how) < core.distance(tour, other) + 0.05 < 0.4
    assert core.distance(tour, altered(tour, "redraw", 1), how) > 0.9


@pytest.mark.parametrize("tour", TOURS)
def test_the_distance_grows_with_p_r_and_predicts_srcc(tour):
    others = [core.related(tour, p_r) for p_r in (0, 0.03, 0.15, 0.4, 1)]
    distances = [core.distance(tour, other) for other in others]
    assert distances == sorted(distances)
    assert np.corrcoef(distances, [core.srcc(tour, other, 2000) for other in others])[0, 1] < -0.95


def test_outlines_marks_and_choices():
    tour, anchors = twins.problem("asymmetric", 12), np.array([3, 7])
    out, back = (one[~np.eye(12, dtype=bool)].reshape(12, 11) for one in (tour.matrix, tour.matrix.T))
    assert tour.outline == pytest.approx(np.array([out.mean(1), out.std(1), back.mean(1), back.std(1)]))
    marks = matching._marks(tour.space, tour.outline, np.array([5.0, 2]), anchors)
    assert (2 * marks[4:] + 5).tolist() == [
        one[a].tolist() for a in anchors for one in (tour.matrix.T, tour.matrix)
    ]
    others, left = np.random.default_rng(0).integers(0, 200, marks.shape).astype(np.float32), set(range(12))
    for city, partner in enumerate(matching._chosen(marks, others, np.arange(12), np.inf)[0]):
        assert partner == min(left, key=lambda other: abs(marks[:, city] - others[:, other]).sum())
        left.remove(partner)


@pytest.mark.parametrize("tour", TOURS)
def test_relatives(tour):
    own = numbers(tour)
    for relation in RELATIONS:
        assert np.array_equal(numbers(altered(tour, relation, 0)), own)
        assert altered(tour, relation, 0.2).extension == tour.extension
    assert 0.15 < (numbers(altered(tour, "redraw", 0.25)) != own).mean() < 0.35
    noisy = numbers(altered(tour, "noise", 0.1))
    assert (abs(noisy - own) <= 0.1 * abs(own) + 0.5).all()
    assert (noisy != own).mean() > 0.5
    assert not (noisy % 1).any()
    is_changed = numbers(altered(tour, "replace", 0.1)) != own
    assert (is_changed.mean(axis=1) > 0.4).sum() == 10
    resized = [altered(tour, "resize", 0.1, seed) for seed in range(6)]
    assert {one.size for one in resized} == {90, 110}
    assert all(np.array_equal(numbers(one)[:90, :90], own[:90, :90]) for one in resized)


@pytest.mark.parametrize("algorithm", ["mtco", "stss", "mfea", "mfea2", "iterated_greedy", "alone"])
@pytest.mark.parametrize("sort", ["EUC_2D", "asymmetric"])
def test_every_algorithm_on_tours_of_any_size(algorithm, sort):
    tour = twins.problem(sort, 30)
    for other in (shuffled(altered(tour, "resize", 0.1)), *(twins.problem(sort, size) for size in (1, 2, 4))):
        outcomes = mtco.search([tour, other], algorithm, evaluations=10_000)
        assert [one.value for one in outcomes] == [twins.length(one.problem, one.order) for one in outcomes]
        assert outcomes[0].value < tour.cost(range(30)) / 2
        assert sum(one.evaluations for one in outcomes) <= 21_000


@pytest.mark.parametrize("algorithm", ["mtco", "mfea", "mfea2"])
def test_algorithms_begin_with_the_greedy_tour(algorithm):
    tour = TOURS[0]
    greedy = tour.cost(next(tour.starts(None)))
    assert mtco.search(tour, algorithm, evaluations=1000)[0].trace[0].value == greedy


def test_names_and_copies():
    tour = generated("tour200-1")
    assert (tour.size, tour.name) == (200, "tour200-1")
    assert tour == generated("Tour200-1") == pickle.loads(pickle.dumps(tour)) != generated("tour200-2")
    assert not pickle.loads(pickle.dumps(tour)).coordinates.flags.writeable
    assert generated("tour200") is generated("ta051") is generated("trip20-1") is None
    with pytest.raises(core.InputError, match="20,000 cities"):
        generated("tour999999999999-1")


def test_a_function_gets_the_coordinates():
    tour = Tour([[-1, 1], [0, 1], [0, 2]])
    assert core.evaluate(tour, [0, 1, 2]) == 3
    assert core.evaluate(tour, [0, 1, 2], "examples.tour.length") == pytest.approx(2 + 2**0.5)
    assert core.evaluate(GRID, range(100), lambda times, order: times[order[-1], 0]) == 90
    for problem, objective, cause in [
        (tour, "flowtime", "cost of its own"),
        (TOURS[3], "examples.tour.length", "no coordinates"),
    ]:
        with pytest.raises(core.InputError, match=cause):
            core.evaluate(problem, range(problem.size), objective)
