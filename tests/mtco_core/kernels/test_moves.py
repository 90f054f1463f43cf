"""The kernels that try jobs at other positions."""

import itertools

import numpy as np
from hypothesis import given, settings
from hypothesis import strategies as st

from mtco.kernels.scan import scan_all
from mtco_core.flowshop.kernels.insertion import LAST, build
from mtco_core.flowshop.kernels.packing import pack
from mtco_core.flowshop.kernels.swaps import best_swap
from mtco_core.kernels.combination import children
from mtco_core.kernels.permutations import agreements
from mtco_core.kernels.randomness import generator
from tests import twins
from tests.strategies import objectives, ordered_problems, seeds


@settings(max_examples=40)
@given(ordered_problems(least_jobs=2), st.sampled_from([1, 2, 7, 100]), seeds)
def test_the_scan_equals_its_twin(case, reach, seed):
    problem, order = case
    (spans,) = scan_all(pack(problem).times, order[None], reach)
    sources = np.random.default_rng(seed).permutation(problem.n_jobs)[:8]
    for source in {0, problem.n_jobs - 1, *sources.tolist()}:
        targets = [target for target in range(problem.n_jobs) if 0 < abs(target - source) <= reach]
        assert spans[source] == min(
            twins.cost_in_ticks(problem, twins.moved(order, source, to)) for to in targets
        )


@given(ordered_problems(), objectives, seeds, st.booleans())
def test_building_equals_its_twin(case, objective, seed, least_idle):
    problem, order = case
    ties, kept = np.random.default_rng(seed).integers(0, 2, problem.n_jobs), max(problem.n_jobs - 4, 0)
    times, expected = problem.ticks.times.tolist(), order[:kept].tolist()

    def merit(sequence):
        idle = sum(twins.completions(times, sequence)[-1])
        return twins.cost_in_ticks(problem, sequence, objective), idle * least_idle

    for job in order[kept:].tolist():
        expected = min(twins.insertions(expected, job)[:: -1 if ties[job] == LAST else 1], key=merit)
    assert build(*pack(problem, objective), order[:kept], order[kept:], ties, least_idle).tolist() == expected


@settings(max_examples=40)
@given(ordered_problems(least_jobs=2, most_jobs=33), objectives)
def test_the_best_swap_equals_its_twin(case, objective):
    problem, order = case
    found = []
    for left, right in itertools.combinations(range(problem.n_jobs), 2):
        swapped = order.tolist()
        swapped[left], swapped[right] = swapped[right], swapped[left]
        found.append((twins.cost_in_ticks(problem, swapped, objective), right - left, left, right))
    cost, _, left, right = min(found)
    assert best_swap(*pack(problem, objective), order) == (cost, left, right)


@given(seeds, st.integers(1, 12))
def test_combination_equals_its_twin(seed, n_jobs):
    parents, state = np.random.default_rng(seed).permuted([range(n_jobs)] * 2, axis=1), generator(seed)
    numbers, child = twins.splitmix(int(state[0])), [parents[0, 0]]
    next(numbers)  # for the choice of the pair
    while len(child) < n_jobs:
        parent = parents[twins.below(numbers, 2)].tolist()
        after = parent[parent.index(child[-1]) :] + parent
        child.append(next(job for job in after if job not in child))
    assert children(parents, False, state).tolist() == [child]


def test_all_pairs_have_a_child_each_and_a_lone_member_is_its_own():
    members = np.array([np.roll(range(9), -first) for first in (0, 2, 4, 6)])  # all have the same successors
    assert children(members, True, generator()).tolist() == members[[0, 0, 1, 0, 1, 2]].tolist()
    assert children(members[1:2], True, generator()).tolist() == members[1:2].tolist()


@given(seeds, st.integers(1, 40))
def test_agreements_equal_their_twin(seed, n_jobs):
    orders = np.random.default_rng(seed).permuted([range(n_jobs)] * 2, axis=1)
    a, b = orders.tolist()
    expected = [
        sum((a.index(i) < a.index(j)) == (b.index(i) < b.index(j)) for j in range(n_jobs) if j != i)
        for i in range(n_jobs)
    ]
    assert agreements(*orders).tolist() == expected


@given(ordered_problems(most_jobs=33), objectives, seeds)
def test_building_on_a_whole_order_moves_each_job_to_its_best_place(case, objective, seed):
    problem, order = case
    jobs, expected = np.random.default_rng(seed).permutation(problem.n_jobs)[:3], order.tolist()
    for job in jobs.tolist():
        expected.remove(job)
        places = twins.insertions(expected, job)
        expected = min(places, key=lambda sequence: twins.cost_in_ticks(problem, sequence, objective))
    assert build(*pack(problem, objective), order, jobs, np.zeros_like(order), False).tolist() == expected
