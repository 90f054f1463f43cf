"""The beam against brute force, and its running costs against the slow twin."""

import math
from threading import Event

import numba
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from mtco.kernels.beam import best_order, extend, new_beam
from mtco.kernels.blocks import copy_lanes
from mtco.kernels.pool import cut, empty_pool
from mtco.solver.effort import Effort
from mtco.solver.guidance import Guidance
from mtco.solver.passes import run_pass
from mtco.solver.task import Task
from mtco_core import Problem
from mtco_core.kernels.randomness import generator
from tests import twins
from tests.strategies import random_problem, seeds

beam_objectives = st.sampled_from(["makespan", "flowtime"])


def one_pass(problem, objective, width, effort=None, bound_weight=0):
    guidance = Guidance(Task(problem, objective))
    guidance.task.bound = -1
    guide = guidance.guide(generator(), bound_weight=bound_weight)
    return run_pass(guidance.task, guide, width, effort or Effort(math.inf, math.inf, Event()), 1e-9)[0]


@given(seeds, beam_objectives, st.integers(1, 5), st.sampled_from([1, 2, 100]), st.sampled_from([0, 8]))
def test_a_beam_that_cuts_nothing_equals_brute_force(seed, objective, n_jobs, longest, bound_weight):
    problem = Problem(np.random.default_rng(seed).integers(0, longest, (n_jobs, 1 + seed % 4)))
    order = one_pass(problem, objective, 128, bound_weight=bound_weight)
    assert sorted(order) == list(range(n_jobs))
    assert twins.cost_in_ticks(problem, order, objective) == twins.optimum(problem, objective)


@given(
    seeds,
    beam_objectives,
    st.sampled_from([30, 31, 32, 63]),
    st.sampled_from([1, 33, 70]),
    st.sampled_from([2, 99]),
)
def test_a_narrow_beam_knows_the_cost_of_its_order_however_its_levels_are_grouped(
    seed, objective, n_jobs, width, longest
):
    task = Task(Problem(np.random.default_rng(seed).integers(0, longest, (n_jobs, 4))), objective)
    guide, orders = Guidance(task).guide(generator()), []
    for step in (n_jobs, 7):
        beam = new_beam(guide, width)
        for level in range(0, n_jobs, step):
            extend(beam, guide, task.packed.objective, level, min(level + step, n_jobs), width)
        orders.append(best_order(beam).tolist())
    assert orders[0] == orders[1]
    assert sorted(orders[0]) == list(range(n_jobs))
    assert beam.best[0] == pytest.approx(twins.cost(guide.times[0].tolist(), orders[0], objective), rel=1e-5)


def test_jobs_with_the_same_times_are_tried_in_one_order_only():
    guide = Guidance(Task(Problem([[1, 5]] * 3 + [[4, 2]] * 3), "makespan")).guide(generator())
    beam = new_beam(guide, 128)
    extend(beam, guide, 0, 0, 6, 128)
    assert beam.counts[-1] == math.comb(6, 3)


def test_a_pass_narrows_to_its_effort_and_gives_up_below_one_block():
    problem, effort = random_problem(100, 10), Effort(2e7, math.inf, Event())
    assert sorted(one_pass(problem, "makespan", 8192, effort)) == list(range(100))
    assert -1e5 < effort.work < 2e6
    assert one_pass(random_problem(900, 10), "makespan", 32, Effort(1e6, math.inf, Event())) is None


@numba.njit
def kept_by_cut(scores, width):
    pool = empty_pool(len(scores), scores)
    for index, score in enumerate(scores):
        pool.scores[index], pool.children[index] = score, index
    cut(pool, len(scores), width)
    return pool.children[:width]


@given(st.lists(st.integers(-50, 50), min_size=2, max_size=200), seeds)
def test_the_pool_keeps_what_a_stable_sort_would(numbers, seed):
    scores, width = np.float32(numbers), 1 + seed % (len(numbers) - 1)
    assert kept_by_cut(scores, width).tolist() == sorted(scores.argsort(kind="stable")[:width])


@numba.njit
def copied(blocks, nodes):
    rows = np.zeros_like(blocks[0])
    copy_lanes(rows, blocks, nodes, np.zeros_like(nodes))
    return rows


@pytest.mark.parametrize("dtype", [np.float32, np.int32, np.uint16])
@given(st.lists(st.integers(0, 5 * 32 - 1), min_size=32, max_size=32))
def test_each_lane_gets_the_rows_of_its_node(dtype, nodes):
    blocks = np.arange(5 * 3 * 32, dtype=dtype).reshape(5, 3, 32)
    expected = [[blocks[node // 32, row, node % 32] for node in nodes] for row in range(3)]
    assert copied(blocks, np.array(nodes, np.uint32)).tolist() == expected
