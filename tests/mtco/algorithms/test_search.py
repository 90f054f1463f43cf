"""`mtco.search`: every algorithm on every kind of problem, on every kind of budget."""

import itertools
import math
import time
from types import SimpleNamespace

import numpy as np
import pytest

import mtco
from examples.restarts import random_restarts
from mtco import InputError, MultiTaskSearch, count_evaluations, evaluate, search
from tests.strategies import random_problem

ALGORITHMS = ["mtco", "stss", "mfea", "mfea2", "iterated_greedy", "alone", "pooled"]
PAIR = [random_problem(20, 5), random_problem(14, 7, 1)]


class Seating:
    """It counts its calls, and takes only whole orders."""

    def __init__(self, seed, size=9, with_features=False):
        self.size, self.ages, self.calls = size, np.random.default_rng(seed).permutation(90)[:size], 0
        if with_features:
            self.features = np.column_stack((self.ages, self.ages**2 % 7, self.ages % 5))

    def cost(self, order):
        assert sorted(order) == list(range(self.size))
        self.calls += 1
        return int(np.abs(np.diff(self.ages[order])).sum())


@pytest.mark.parametrize("with_features", [False, True])
@pytest.mark.parametrize("algorithm", ALGORITHMS)
def test_size_and_cost_are_enough_and_every_call_is_charged_to_its_task(algorithm, with_features):
    problems = [Seating(0, 9, with_features), Seating(1, 7, with_features), Seating(2, 1, with_features)]
    outcomes = search(problems, algorithm, evaluations=[4_000, 3_000, 50], seed=1)
    for problem, outcome, budget in zip(problems, outcomes, (4_000, 3_000, 50), strict=True):
        assert outcome.problem is problem
        assert outcome.evaluations <= budget
        if problem.size > 1:  # we also check the problem and the result
            assert 1 <= problem.calls - outcome.evaluations <= 8
        assert outcome.value == problem.cost(outcome.order) == np.ptp(problem.ages)
    assert min(outcomes[0].evaluations / 4_000, outcomes[1].evaluations / 3_000) > 0.95


@pytest.mark.parametrize("algorithm", ALGORITHMS)
@pytest.mark.parametrize("evaluations", [1, 7, 100, 211, 450, 5_000, 30_001])
def test_no_budget_is_passed_and_a_seed_repeats(algorithm, evaluations):
    problems = [*PAIR, Seating(0)] if evaluations < 1_000 else PAIR
    first, again = (search(problems, algorithm, evaluations=evaluations, seed=3) for _ in range(2))
    assert [one.order for one in first] == [one.order for one in again]
    for outcome in first:
        assert outcome.evaluations <= evaluations
        assert outcome.value == evaluate(outcome.problem, outcome.order)
        assert all(
            a.evaluations <= b.evaluations and a.seconds <= b.seconds
            for a, b in itertools.pairwise(outcome.trace)
        )
        assert not outcome.trace or outcome.trace[-1].value == outcome.value


@pytest.fixture
def slow(monkeypatch):
    """A kind on a clock that moves only with its cost, by a millisecond a call."""
    clock = SimpleNamespace(now=0.0)
    monkeypatch.setattr(time, "thread_time", lambda: clock.now)
    monkeypatch.setattr(time, "perf_counter", lambda: clock.now)

    class Slow(Seating):
        def cost(self, order):
            clock.now += 1e-3
            return super().cost(order)

    return Slow


@pytest.mark.parametrize("algorithm", [*ALGORITHMS, random_restarts])
def test_a_budget_of_seconds_is_kept(algorithm, slow):
    search([Seating(0)] * 2, algorithm, evaluations=500)  # so that nothing compiles meanwhile
    keys = {"tries": 10**9} if algorithm is random_restarts else {}
    outcomes = search([slow(0, 12), slow(1, 12)], algorithm, seconds=2, **keys)
    assert [outcome.seconds for outcome in outcomes] == pytest.approx([2, 2], rel=0.5 if keys else 0.05)
    assert sum(outcome.seconds for outcome in outcomes) <= 4 * 1.05


@pytest.mark.parametrize("algorithm", ALGORITHMS)
def test_flowshops_stop_on_the_clock_too(algorithm):
    outcomes = search(PAIR, algorithm, seconds=0.02)
    assert all(outcome.value == evaluate(outcome.problem, outcome.order) for outcome in outcomes)


def test_without_a_budget_the_papers_search_runs_its_generations():
    outcomes = search(PAIR, "mtco", seed=2, generations=7)
    assert [one.order for one in outcomes] == MultiTaskSearch(PAIR, seed=2).run(7)
    assert [one.proposals for one in outcomes] == [7 * 20 * 19, 7 * 14 * 13]
    assert search(PAIR[0], "mfea")[0].evaluations == 200 * 20 * 19


def test_work_is_booked_where_it_was_spent():
    def lopsided(problems, objective, evaluations, seed):
        evaluate(problems[1], [range(20)] * 30)
        count_evaluations(5, problems[0])
        count_evaluations(8)
        return [range(20)] * 2

    assert [one.evaluations for one in search([PAIR[0]] * 2, lopsided, evaluations=100)] == [9, 34]


def test_mtco_borrows_from_a_library_that_numbers_its_jobs_otherwise():
    problem = random_problem(30, 10)
    (solved,) = search(mtco.Problem(problem.times[::-1]), "alone", evaluations=500_000)
    cold, warm = (
        search(problem, "mtco", evaluations=11_000, library=library, forms=["complete"])[0]
        for library in ([], [solved])
    )
    assert warm.value <= solved.value < cold.value


def test_a_plug_in_gets_the_library_and_the_budget_only_if_it_asks():
    def asking(problems, objective, evaluations, seed, library, budget):
        assert budget.left(problems[0]) == evaluations[0] == 9
        return [library[0].order]

    def forwarding(problems, **given):
        return random_restarts(problems, **given)

    library = mtco.solve(PAIR[0], iterations=5)
    assert search(PAIR[0], asking, evaluations=9, library=library)[0].order == library[0].sequence
    assert search(PAIR[0], forwarding, library=library)[0].evaluations == 210 + 51


def test_features_give_a_distance_and_a_matching():
    problem = Seating(0, with_features=True)
    reversed_ = mtco.kind_of(problem).relabelled(np.arange(9)[::-1])
    matched = mtco.transform(problem, reversed_, "exact")
    assert (matched.distance_before > 0.2, matched.distance) == (True, 0)
    assert reversed_.cost(np.array(matched.a_to_b(range(9)))) == problem.cost(np.arange(9))
    with pytest.raises(InputError, match="Seating has no features"):
        mtco.distance(Seating(0), Seating(1))


class Broken:
    def __init__(self, **fields):
        vars(self).update(fields)


@pytest.mark.parametrize("algorithm", ["mtco", "mfea", "alone"])
@pytest.mark.parametrize(
    ("fields", "cause"),
    [
        ({"cost": sum}, "size of Broken.*not None"),
        ({"size": 2.5, "cost": sum}, "size of Broken.*not 2.5"),
        ({"size": 5}, "Broken is no problem: it needs a size, and a method cost"),
        ({"size": 5, "cost": lambda order: math.nan}, "cost of Broken returned nan, not a finite number"),
        ({"size": 5, "cost": lambda order: order}, "cost of Broken returned array"),
        (
            {"size": 5, "cost": lambda order: order.sort() or 1, "name": "x"},
            "cost of Broken 'x' changed its argument",
        ),
        ({"size": 5, "cost": lambda order: order[5]}, r"cost of Broken raised IndexError.* for the order \["),
    ],
)
def test_a_broken_kind_is_named(algorithm, fields, cause):
    with pytest.raises(InputError, match=cause):
        search([Broken(**fields), Broken(**fields)], algorithm, evaluations=500)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ({"algorithm": "mtc"}, "Did you mean 'mtco'"),
        ({"coling": 0.5}, "Did you mean 'cooling'"),
        ({"algorithm": "mfea", "rpm": 0.5}, "mfea has no key 'rpm'"),
        ({"evaluations": 1.5}, "evaluations must be a whole number"),
        ({"evaluations": [1, 2, 3]}, "one for each of the 2 problems"),
        ({"seconds": -1}, "seconds must be a finite number"),
        ({"library": [range(20)]}, r"library\[0\]: It must be an outcome"),
        ({"problems": []}, "nothing to search"),
        ({"problems": [Seating(0)], "objective": "flowtime"}, "Seating has a cost of its own"),
        ({"problems": [Broken(size=3, cost=sum, features=[1, 2])] * 2}, "features of Broken must be"),
    ],
)
def test_a_wrong_argument_is_named(arguments, cause):
    with pytest.raises(InputError, match=cause):
        search(**{"problems": PAIR, "algorithm": "mtco"} | arguments)
