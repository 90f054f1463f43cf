"""Branch and bound against brute force, and its bounds against their slow twin."""

import itertools

import numba
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from mtco.bounds import johnson
from mtco.kernels.blocks import words_of
from mtco.kernels.child_bounds import Pairs, bound_children, empty_table
from mtco.solver.trees import SharedTree
from mtco_core.flowshop.kernels.packing import pack
from mtco_core.jit.lanes import LANES
from tests import twins
from tests.strategies import objectives, problems, random_problem, seeds, with_due_dates


def searched(problem, objective, work, in_parts=False, cost=None):
    """The least cost, its order, and the tree's share that was left after each step."""
    best, shares = np.arange(problem.n_jobs), []
    cost = cost or twins.cost_in_ticks(problem, best, objective)
    tree = SharedTree(pack(problem, objective), cost)
    while not tree.is_done:
        parts = [tree.take(in_parts) for _ in range(3 if in_parts else 1)]
        for part in filter(None, parts):
            cost, _ = tree.search(part, best, cost, work)
            tree.give_back(part)
        shares.append(tree.share_left)
    return cost, best, shares


@given(problems(most_jobs=6), objectives, st.sampled_from([1, 10**9]), st.booleans())
def test_the_search_equals_brute_force_in_steps_of_any_size_and_in_parts(problem, objective, work, in_parts):
    cost, best, _ = searched(problem, objective, work, in_parts)
    assert cost == twins.cost_in_ticks(problem, best, objective) == twins.optimum(problem, objective)


def least_makespan(times):
    """Of all orders at once."""
    orders = np.array(list(itertools.permutations(range(len(times)))))
    done = np.zeros((times.shape[1] + 1, len(orders)), np.int64)
    for jobs, machine in itertools.product(orders.T, range(times.shape[1])):
        done[machine + 1] = np.maximum(done[machine + 1], done[machine]) + times[jobs, machine]
    return done[-1].min()


@pytest.mark.parametrize("seed", range(6))
def test_levels_of_many_blocks_and_changing_pairs_lose_no_order(seed):
    problem = random_problem(8, 13 + 5 * seed, seed)
    cost, best, _ = searched(problem, "makespan", 2000, in_parts=seed % 2, cost=10**4)
    assert cost == twins.cost_in_ticks(problem, best) == least_makespan(problem.ticks.times)


@pytest.mark.parametrize("objective", ["makespan", "flowtime", "tardy_jobs"])
@pytest.mark.parametrize("in_parts", [False, True])
def test_the_share_that_is_left_falls_to_nothing(objective, in_parts):
    problem = with_due_dates(random_problem(9, 12).times, np.random.default_rng(0))
    *_, shares = searched(problem, objective, 300, in_parts)
    assert len(shares) > 3
    assert np.diff([1, *shares]).max() < 1e-12
    assert shares[-1] == 0


def slow_bound(times, front, back, pairs):
    """Of the node with these jobs at its ends."""
    n_machines, rest = len(times[0]), [job for job in range(len(times)) if job not in front + back]
    heads = twins.completions(times, front)[-1]
    tails = twins.completions([row[::-1] for row in times], back)[-1][::-1]
    bounds = [heads[k] + sum(times[job][k] for job in rest) + tails[k] for k in range(n_machines)]
    for early, late in pairs:
        spans = []
        for order in itertools.permutations(rest):
            first = second = 0
            for job in order:
                first += times[job][early]
                second = max(second, first + sum(times[job][early + 1 : late])) + times[job][late]
            spans.append(second)
        bounds.append(heads[early] + min(spans) + tails[late])
    return max(bounds)


@numba.njit
def kernel_bounds(clocks, words, times, pairs, cost):
    table = empty_table(times, pairs)
    count = bound_children(clocks, words, times, pairs, cost, table)
    return table.jobs[:count], table.bounds[:, :count]


@settings(max_examples=8)
@given(seeds, st.sampled_from([7, 35]), st.sampled_from([3, 99]))
def test_the_bounds_of_all_children_equal_the_twins(seed, n_jobs, longest):
    rng, cost = np.random.default_rng(seed), 9999
    matrix, machines = rng.integers(0, longest, (n_jobs, 5)), np.array([[0, 4], [1, 2], [1, 4]])
    times, nodes = matrix.tolist(), []
    clocks, words = np.zeros((10, LANES), np.uint16), np.zeros((n_jobs // 31 + 1, LANES), np.int32)
    for lane in range(LANES):
        order = rng.permutation(n_jobs).tolist()
        front, rest, back = order[:1], order[1 : 2 + lane % 5], order[2 + lane % 5 :]
        clocks[:5, lane] = twins.completions(times, front)[-1]
        clocks[5:, lane] = twins.completions(matrix[:, ::-1].tolist(), back)[-1][::-1]
        words[:, lane] = words_of(np.array(rest), n_jobs)
        nodes.append((front, rest, back))
    orders, lags = johnson(matrix, machines)
    pairs = Pairs(machines, orders, lags.astype(np.uint16), np.zeros(3, np.int64))
    jobs, bounds = kernel_bounds(clocks, words, matrix.astype(np.uint16), pairs, cost)
    assert set(jobs) == {job for _, rest, _ in nodes for job in rest}
    for (lane, (front, rest, back)), (index, job) in itertools.product(enumerate(nodes), enumerate(jobs)):
        if job in rest:
            assert bounds[0, index, lane] == slow_bound(times, [*front, job], back, machines)
            assert bounds[1, index, lane] == slow_bound(times, front, [*back, job], machines)
        else:
            assert bounds[:, index, lane].min() >= cost
