"""Widths, random numbers, and the kernels that evaluate whole orders."""

import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from mtco_core import InputError, Problem
from mtco_core.flowshop.kernels.annealing import anneal
from mtco_core.flowshop.kernels.costs import cost_of, costs_of
from mtco_core.flowshop.kernels.fronts import fit_fronts
from mtco_core.flowshop.kernels.packing import longest_path, pack
from mtco_core.flowshop.kernels.proposal_lanes import anneal_in_batches
from mtco_core.kernels.permutations import first_faulty_row
from mtco_core.kernels.proposals import propose
from mtco_core.kernels.randomness import generator, permutation, permutations
from tests import twins
from tests.strategies import (
    EDGES,
    objectives,
    ordered_problems,
    problems,
    random_problem,
    seeds,
    stretched,
    with_due_dates,
)
from workflow.jobs.sampling import sample_costs


@pytest.mark.parametrize(
    ("path", "kind"), list(zip(EDGES, [np.uint16, np.int32, np.int32, np.int64], strict=True))
)
def test_the_lane_width_changes_exactly_at_its_edge(path, kind):
    times = stretched(np.arange(99).reshape(33, 3) // 2, path)
    assert longest_path(times) == path
    assert pack(Problem(times)).times.dtype == kind


@given(ordered_problems())
def test_the_longest_path_bounds_every_order(case):
    problem, order = case
    assert twins.cost_in_ticks(problem, order) <= longest_path(problem.ticks.times)


def test_a_flowtime_that_may_overflow_is_refused():
    with pytest.raises(InputError, match="may not fit 64 bits"):
        pack(Problem([[2**61], [2**61 + 1], [1]]), "flowtime")


@given(ordered_problems(), objectives)
def test_cost_equals_its_twin(case, objective):
    problem, order = case
    assert cost_of(*pack(problem, objective), order) == twins.cost_in_ticks(problem, order, objective)


@given(seeds, st.integers(1, 40))
def test_permutations_equal_their_twin(seed, count):
    rng, expected = generator(seed), list(range(count))
    twins.shuffle(twins.splitmix(int(rng[0])), expected)
    assert permutation(rng, count).tolist() == expected


@given(seeds, st.integers(2, 50), st.booleans())
def test_proposals_equal_their_twin(seed, n_jobs, both_ways):
    rng = generator(seed)
    numbers = twins.splitmix(int(rng[0]))
    for source, target, loss in propose(rng, n_jobs, 50, 1e9, both_ways).T:
        first = twins.below(numbers, n_jobs)
        second = [position for position in range(n_jobs) if position != first][
            twins.below(numbers, n_jobs - 1)
        ]
        assert [source, target] == ([first, second] if both_ways else sorted([first, second], reverse=True))
        assert loss == pytest.approx(-1e9 * math.log(((next(numbers) >> 11) + 1) / 2**53), abs=1.1)


@given(problems(), objectives, seeds, st.sampled_from([1, 33]))
def test_sampling_equals_its_twin(problem, objective, seed, count):
    rng = np.random.default_rng(seed)
    family = [Problem(rng.permutation(problem.ticks.times), problem.ticks.due) for _ in range(count)]
    state, order = generator(seed), list(range(problem.n_jobs))
    numbers = twins.splitmix(int(state[0]))
    for costs in sample_costs([pack(member, objective) for member in family], 3, state).T:
        twins.shuffle(numbers, order)
        assert costs.tolist() == [twins.cost_in_ticks(member, order, objective) for member in family]


def test_sampling_goes_on_across_batches():
    problem, state, order = Problem([[1, 5], [4, 2], [3, 3], [7, 1]]), generator(), [0, 1, 2, 3]
    numbers = twins.splitmix(int(state[0]))
    for cost in sample_costs([pack(problem)], 600, state)[0]:
        twins.shuffle(numbers, order)
        assert cost == twins.cost_in_ticks(problem, order)


@given(ordered_problems(least_jobs=2), objectives, seeds, st.sampled_from([0, 0.01, 1]), st.booleans())
def test_annealing_is_the_chain_of_one_proposal_at_a_time(case, objective, seed, heat, both_ways):
    problem, order = case
    current = best = (twins.cost_in_ticks(problem, order, objective), order.tolist())
    moves = propose(generator(seed), problem.n_jobs, 75, heat * float(current[0]), both_ways)
    orders, costs, expected = np.array([order] * 2), np.array([current[0]] * 2), []
    records = anneal(*pack(problem, objective), orders, costs, moves)
    for tried, (source, target, loss) in enumerate(moves.T.tolist(), start=1):
        proposed = twins.moved(current[1], source, target)
        if (cost := twins.cost_in_ticks(problem, proposed, objective)) - current[0] <= loss:
            current = (cost, proposed)
        if current[0] < best[0]:
            best = current
            expected.append([tried, cost])
    assert list(zip(costs.tolist(), orders.tolist(), strict=True)) == [current, best]
    assert records.tolist() == expected


@pytest.mark.parametrize("n_machines", [4, 5, 20, 31, 32, 33])
@pytest.mark.parametrize("scale", [1, 1000, 10**14])
@pytest.mark.parametrize("objective", ["makespan", "tardy_jobs"])
def test_moves_that_are_given_up_early_would_have_been_refused(n_machines, scale, objective):
    """Near a local optimum, where the bounds decide. The batches have their own twin above."""
    due_dates = scale * 50 * (n_machines + np.arange(30) * 7 % 25)
    packed = pack(Problem(scale * random_problem(30, n_machines).times + (scale > 1), due_dates), objective)
    unit = scale if objective == "makespan" else 0.1
    start = np.arange(30)
    ours, theirs = ([np.array([start] * 2), np.array([cost_of(*packed, start)] * 2)] for _ in range(2))
    for heat in (20, 2, 0):
        moves = propose(generator(heat), 30, 5_000, float(heat * unit), True)
        assert anneal(*packed, *ours, moves).tolist() == anneal_in_batches(*packed, *theirs, moves).tolist()
        assert ours[0].tolist() == theirs[0].tolist()


@given(seeds, objectives, st.sampled_from([1, 4, 5, 19, 32, 33]), st.sampled_from([99, 10**6, 10**12]))
def test_many_orders_cost_what_their_twins_do(seed, objective, n_machines, longest):
    rng = np.random.default_rng(seed)
    problem = with_due_dates(rng.integers(0, longest, (7, n_machines)), rng)
    orders = rng.permuted([range(7)] * 9, axis=1)
    expected = [twins.cost_in_ticks(problem, order, objective) for order in orders]
    assert costs_of(*pack(problem, objective), orders).tolist() == expected


@given(st.lists(st.lists(st.integers(-1, 3), min_size=3, max_size=3), min_size=1, max_size=4))
def test_the_first_faulty_row_equals_its_twin(rows):
    rows = [[2, 0, 1], *rows]
    expected = next((index for index, row in enumerate(rows) if sorted(row) != [0, 1, 2]), -1)
    assert first_faulty_row(np.array(rows), 3) == expected


def test_rows_of_permutations_are_one_after_another():
    rng = generator()
    assert permutations(generator(), 3, 9).tolist() == [permutation(rng, 9).tolist() for _ in range(3)]


def test_cold_proposals_draw_as_many_numbers_as_warm_ones():
    cold, warm = generator(), generator()
    assert (propose(cold, 9, 50, 0.0, True)[:2] == propose(warm, 9, 50, 5.0, True)[:2]).all()
    assert cold == warm


def test_batches_serve_times_whose_sums_near_64_bits():
    assert fit_fronts(pack(Problem([[2**50, 1], [3, 2**51]])).times)
    assert not fit_fronts(pack(Problem([[2**61, 1], [3, 2**61]])).times)
