"""The dearer lower bounds: never above the optimum, and well above the simple ones."""

import itertools
import math
from threading import Event

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from mtco import solve
from mtco.bounds import lower_bound, two_machine_bound
from mtco.kernels.paths import lengthen, visits
from mtco.solver.bounding import positional_bounds
from mtco.solver.effort import Effort
from mtco.solver.proof import refute
from mtco.solver.task import Task
from mtco_core import Problem, taillard
from tests import twins
from tests.strategies import problems, random_problem, seeds


@given(problems(most_jobs=5))
def test_the_two_machine_bound_is_true_and_exact_on_two_machines(problem):
    pairs = np.array(list(itertools.combinations(range(problem.n_machines), 2)))
    if problem.n_machines > 1:
        bound, optimum = two_machine_bound(problem.ticks.times, pairs), twins.optimum(problem, "makespan")
        assert bound == optimum or (bound < optimum and problem.n_machines > 2)


def test_the_two_machine_bound_counts_the_machines_between():
    assert two_machine_bound(np.array([[1, 9, 4], [4, 0, 4], [4, 9, 1]]), np.array([[0, 2]])) == 19


@settings(max_examples=40)
@given(problems(most_jobs=5))
def test_no_positional_bound_is_above_the_optimum(problem):
    bounds = positional_bounds(problem.ticks.times, Task(problem, "flowtime").spread)
    assert max(itertools.islice(bounds, 30)) <= twins.optimum(problem, "flowtime")


def paths_to(position, machine, upward):
    """Each path from the first cell, with its chance."""
    if (position, machine) == (0, 0):
        return [([(0, 0)], 1)]
    up = upward[position, machine]
    ways = [((position - 1, machine), up), ((position, machine - 1), 1 - up)]
    return [
        ([*cells, (position, machine)], chance * share)
        for cell, share in ways
        if min(cell) >= 0
        for cells, chance in paths_to(*cell, upward)
    ]


@settings(max_examples=10)
@given(seeds)
def test_visits_and_steps_equal_those_of_all_paths(seed):
    upward, times = np.random.default_rng(seed).random((2, 4, 3))
    upward[:, 0], upward[0] = 1, 0
    expected = np.zeros((4, 3))
    for position in range(4):
        for cells, chance in paths_to(position, 2, upward):
            expected[tuple(np.transpose(cells))] += chance
    assert visits(upward) == pytest.approx(expected)
    before = upward.copy()
    lengthen(upward, times, 0.7)

    def length(*cell):
        return sum(chance * sum(times[one] for one in cells) for cells, chance in paths_to(*cell, upward))

    for i, k in itertools.product((1, 2, 3), (1, 2)):
        shifted = before[i, k] + 0.7 * (length(i - 1, k) - length(i, k - 1))
        assert upward[i, k] == pytest.approx(np.clip(shifted, 0, 1))


@settings(max_examples=30)
@given(seeds, st.sampled_from([5e5, 1e6, 1e9]))
def test_refuting_never_passes_the_optimum_and_reaches_it_in_the_end(seed, work):
    problem = random_problem(6, 9, seed)
    task, optimum = Task(problem, "makespan"), twins.optimum(problem, "makespan")
    refute(task, Effort(work, math.inf, Event()))
    assert task.bound <= optimum
    assert work < 1e9 or task.bound == optimum


@pytest.mark.parametrize(
    ("problem", "objective", "most"),
    [(random_problem(22, 20), "makespan", 0.4), (random_problem(50, 20), "flowtime", 0.7)],
)
def test_the_usual_budget_closes_much_of_the_simple_gap(problem, objective, most):
    (schedule,) = solve(problem, objective=objective)
    simple_gap = schedule.value - lower_bound(problem.ticks, objective)
    assert 0 < schedule.value - schedule.lower_bound < most * simple_gap


def test_two_machines_are_proven_however_many_jobs_they_have():
    times = random_problem(300, 1).times + random_problem(300, 2, 1).times // 9
    assert solve(Problem(times), iterations=5000)[0].optimal


@pytest.mark.parametrize(("name", "optimum"), [("ta017", 1484), ("ta030", 2178), ("ta044", 3063)])
def test_known_optima_are_proven(name, optimum):
    (schedule,) = solve(taillard(name), iterations=300_000)
    assert (schedule.value, schedule.lower_bound) == (optimum, optimum)
