"""`alone` and `pooled`. What they share with every algorithm is in test_search.py."""

import itertools

import numpy as np
import pytest

import mtco
from mtco import InputError, Kind, Problem, Trial, relatives, search
from mtco.kinds.assignments.problem import random_problem as assignment
from mtco.kinds.tours.problem import random_problem as tour
from mtco_core.flowshop.restricted import blocking
from tests.strategies import random_problem

BASE = random_problem(30, 10)


class Plain:
    """Another kind's problem with nothing but its cost."""

    def __init__(self, problem):
        self.size, self._kind, self.calls = problem.size, mtco.kind_of(problem), 0

    def cost(self, order):
        self.calls += 1
        return self._kind.cost(order)


class Idle:
    def __init__(self, kind, start):
        self.kind, self.best = kind, start

    def run(self, evaluations):
        self.kind.spend(evaluations)


def total(outcomes):
    return sum(outcome.value for outcome in outcomes)


def orders(outcomes):
    return [outcome.order for outcome in outcomes]


@pytest.mark.parametrize("objective", ["makespan", "flowtime", "tardy_jobs", blocking])
@pytest.mark.parametrize("machines", [4, 33])
def test_alone_finds_the_optimum_of_a_few_jobs(objective, machines):
    times = random_problem(7, machines).times
    problem = Problem(times, times.sum(axis=1) + 120)
    least = mtco.evaluate(problem, list(itertools.permutations(range(7))), objective).min()
    assert search(problem, "alone", objective=objective, evaluations=20_000)[0].value == least


@pytest.mark.parametrize("problem", [BASE, tour("tour30-1"), assignment("assignment12-1")])
def test_with_only_a_cost_alone_beats_iterated_greedy(problem):
    ours, theirs = (
        search([Plain(problem)] * 3, one, evaluations=4_000) for one in ("alone", "iterated_greedy")
    )
    assert total(ours) <= total(theirs)


def test_a_compiled_cost_and_one_in_python_give_the_same_walk():
    class Blocking:
        size = 12

        def cost(self, order):
            return blocking(BASE.times[:12], order)

    compiled = search(BASE.times[:12], "alone", objective=blocking, evaluations=70)  # too few for NEH
    assert orders(compiled) == orders(search(Blocking(), "alone", evaluations=70))


@pytest.mark.parametrize(
    ("base", "relation", "evaluations", "keys"),
    [
        (BASE, "noise", 30_000, {}),
        (BASE, "noise", 30_000, {"objective": "flowtime"}),
        (BASE, "redraw", 8_000, {"objective": blocking}),
        (tour("tour150-1"), "replace", 25_000, {}),
        (assignment("assignment30-1"), "noise", 300_000, {}),
    ],
)
def test_relatives_gain_and_spend_exactly_their_budgets(base, relation, evaluations, keys):
    tasks = relatives(base, 12, relation, 0.02)
    pooled, alone = (search(tasks, one, evaluations=evaluations, **keys) for one in ("pooled", "alone"))
    assert total(pooled) < total(alone)
    assert {outcome.evaluations for outcome in pooled} == {evaluations}
    assert all(outcome.sources and task not in outcome.sources for task, outcome in enumerate(pooled))


@pytest.mark.parametrize("shuffle", [False, True])
def test_each_cluster_borrows_from_itself_and_a_stranger_from_nobody(shuffle):
    bases = [random_problem(40, 20, seed) for seed in range(3)]
    clusters = [relatives(base, count, shuffle=shuffle) for base, count in zip(bases, (3, 3, 1), strict=True)]
    tasks = [*itertools.chain(*clusters), *relatives(tour("tour40-1"), 2, "replace")]
    sources = [sorted(outcome.sources) for outcome in search(tasks, "pooled", evaluations=200_000)]
    assert sources == [[1, 2], [0, 2], [0, 1], [4, 5], [3, 5], [3, 4], [], [8], [7]]


@pytest.mark.parametrize("base", [BASE, tour("tour40-1"), assignment("assignment15-1")])
@pytest.mark.parametrize("shuffle", [False, True])
def test_tasks_may_differ_in_size(base, shuffle):
    tasks = relatives(base, 4, "resize", 0.04, seed=1, shuffle=shuffle)
    outcomes = search(tasks, "pooled", evaluations=5_000_000)
    assert len({task.size for task in tasks}) > 1
    assert any(tasks[source].size != one.problem.size for one in outcomes for source in one.sources)


@pytest.mark.parametrize(
    ("base", "relation", "evaluations"),
    [(tour("tour200-1"), "replace", 40_000), (assignment("assignment40-1"), "redraw", 10**6)],
)
def test_whole_orders_are_not_borrowed_from_middling_relatives(base, relation, evaluations):
    outcomes = search(relatives(base, 6, relation, 0.15), "pooled", evaluations=evaluations)
    assert not any(outcome.sources for outcome in outcomes)


def test_a_group_lends_a_task_only_the_orders_that_are_close_for_it():
    class Sorting(Kind):
        size = 40

        def __init__(self, goal):
            self.goal = goal

        def cost(self, order):
            return int((order != self.goal).sum())

        def starts(self, stream):
            yield self.goal

        def walk(self, start, stream):
            return Idle(self, start)

    middle, left, right = np.tile(np.arange(40), (3, 1))
    left[:6], right[34:] = (
        left[5::-1].copy(),
        right[:33:-1].copy(),
    )  # 85% as in the middle, and 70% as in each other
    solved = [mtco.Outcome(Sorting(right), right.tolist(), 0)]
    outcomes = search([Sorting(middle), Sorting(left)], "pooled", evaluations=10_000, library=solved)
    assert [sorted(outcome.sources) for outcome in outcomes] == [[1, 2], [0]]


def test_a_library_is_aligned_by_names_even_on_a_tiny_budget():
    names, rows = [f"job {row}" for row in range(30)], np.random.default_rng(0).permutation(30)
    solved = search(Problem(BASE.times, job_names=names), "alone", evaluations=500_000)
    today = Problem(BASE.times[rows], job_names=[names[row] for row in rows])
    stranger = search(random_problem(30, 10, 5), "alone", evaluations=1_000)
    (warm,) = search(today, "pooled", evaluations=1_500, library=stranger + solved)
    assert warm.value <= solved[0].value < search(today, "alone", evaluations=1_500)[0].value
    assert list(warm.sources) == [2]


def test_without_features_partners_are_judged_by_their_orders_and_every_call_is_charged():
    tasks = [Plain(one) for one in relatives(tour("tour20-1"), 4, "noise", unrelated=0.25)]
    outcomes = search(tasks, "pooled", evaluations=2_000)
    assert [sorted(outcome.sources) for outcome in outcomes] == [[1, 2], [0, 2], [0, 1], []]
    assert all(2_000 < task.calls <= 2_008 for task in tasks)  # we also check the problem and the result


def test_a_walk_that_cannot_learn_goes_on_from_a_partners_order():
    class Sorting(Kind):
        size = 20

        def cost(self, order):
            return int(abs(order - np.arange(20)).sum())

        def walk(self, start: Trial, stream):
            return Idle(self, start)

    library = [mtco.Outcome(Sorting(), list(range(20)), 0)]
    (outcome,) = search(Sorting(), "pooled", evaluations=500, library=library)
    assert (outcome.value, outcome.evaluations, outcome.sources) == (0, 500, {1: (1, 1)})


def test_one_task_is_searched_alone_and_the_control_sees_no_other():
    assert orders(search(BASE, "pooled", evaluations=9_000)) == orders(
        search(BASE, "alone", evaluations=9_000)
    )
    first, second = (
        search([BASE, partner], "pooled", evaluations=9_000, knowledge="own")[0]
        for partner in (BASE, random_problem(9, 3))
    )
    assert (first.order, first.sources, first.evaluations) == (second.order, {}, 9_000)
    with pytest.raises(InputError, match="knowledge"):
        search(BASE, "pooled", knowledge="mine")


def test_a_seed_gives_these_values_on_any_processor():
    tasks = [*relatives(BASE, 3, shuffle=True), *relatives(tour("tour90-1"), 3, "replace")]
    values = [one.value for one in search(tasks, "pooled", evaluations=60_000, seed=1)]
    assert values == [2192, 2217, 2172, 741002, 725214, 735190]
