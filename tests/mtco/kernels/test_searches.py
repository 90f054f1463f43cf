"""The kernels that search."""

import itertools

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from mtco.kernels.greedy import Tuning, improve_makespan
from mtco.kernels.greedy_sums import improve_sum
from mtco.kernels.on_time import improve_on_time
from mtco.solver.task import pack_for_search
from mtco_core.flowshop.kernels.packing import pack
from mtco_core.kernels.randomness import generator
from tests import twins
from tests.strategies import objectives, ordered_problems, problems, random_problem, seeds


def iterate(problem, order, objective, seed, budget, tuning, on_time=False):
    orders, costs = np.array([order] * 2), np.array([twins.cost_in_ticks(problem, order, objective)] * 2)
    state = (orders, costs, generator(seed), tuning, budget)
    if on_time:
        improve_on_time(*pack_for_search(problem, objective)[:2], *state)
    elif objective == "makespan":
        improve_makespan(pack(problem).times, *state)
    else:
        improve_sum(*pack(problem, objective), *state, np.arange(problem.n_jobs))
    assert np.sort(orders).tolist() == [list(range(problem.n_jobs))] * 2
    return orders, costs


@given(ordered_problems(), objectives, seeds, st.sampled_from([0, 300, 10**5]), st.sampled_from([3, 100]))
def test_iterated_greedy_keeps_true_costs_and_its_budget(case, objective, seed, evaluations, reach):
    problem, order = case
    budget = np.array([5, evaluations])
    orders, costs = iterate(problem, order, objective, seed, budget, Tuning(2, 3, reach, 10.0))
    assert costs.tolist() == [twins.cost_in_ticks(problem, found, objective) for found in orders]
    assert costs[1] <= twins.cost_in_ticks(problem, order, objective)
    assert budget.min() >= 0


@pytest.mark.parametrize("seed", range(5))
def test_an_iteration_on_one_vector_of_jobs_ends_where_no_move_gains(seed):
    problem, never_cold = random_problem(12, 6, seed), Tuning(2, 9, 12, 1e9)
    (current, _), (cost, _) = iterate(
        problem, np.arange(12), "makespan", seed, np.array([1, 10**9]), never_cold
    )
    neighbours = [twins.moved(current, *move) for move in itertools.permutations(range(12), 2)]
    # The last scan found no gain, but took an equal move if there was one.
    origins = [current, *(order for order in neighbours if twins.cost_in_ticks(problem, order) == cost)]
    assert any(
        all(
            twins.cost_in_ticks(problem, twins.moved(origin, *move)) >= cost
            for move in itertools.permutations(range(12), 2)
        )
        for origin in origins
    )


@given(ordered_problems(), seeds)
def test_the_jobs_that_are_called_on_time_are(case, seed):
    problem, order = case
    orders, costs = iterate(
        problem, order, "tardy_jobs", seed, np.array([9, 10**6]), Tuning(3, 0, 5, 0.2), True
    )
    assert twins.cost_in_ticks(problem, orders[1], "tardy_jobs") <= costs[1]
    on_time = orders[0, : problem.n_jobs - costs[0]]
    assert twins.cost_in_ticks(problem, on_time, "tardy_jobs") == 0


@settings(max_examples=25)
@given(problems(most_jobs=5))
def test_the_search_for_tardy_jobs_reaches_the_optimum(problem):
    start, tuning = np.arange(problem.n_jobs), Tuning(4, 0, 5, 0.5)
    _, costs = iterate(problem, start, "tardy_jobs", 0, np.array([500, 10**9]), tuning, True)
    assert costs[1] == twins.optimum(problem, "tardy_jobs")
