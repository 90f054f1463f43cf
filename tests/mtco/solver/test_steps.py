"""The race between the beam and iterated greedy, and the windows."""

import itertools
import math
from threading import Event

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from benchmarks.generator import generate
from mtco import solve
from mtco.solver.effort import Effort
from mtco.solver.guidance import Guidance, Window
from mtco.solver.local import Greedy, first_order
from mtco.solver.passes import Passes, run_pass
from mtco.solver.race import passes_to_race, race
from mtco.solver.task import Task
from mtco.solver.windows import Windows
from mtco_core import Problem
from mtco_core.kernels.randomness import generator
from tests import twins
from tests.strategies import random_problem, seeds


def begun(problem, objective="makespan", work=1e8):
    task, effort, rng = Task(problem, objective), Effort(work, math.inf, Event()), generator()
    task.offer(first_order(task, effort))
    return task, Greedy(task, task.best[1], rng), effort, rng


@pytest.mark.parametrize("has_start", [False, True])
@pytest.mark.parametrize(
    ("family", "objective", "beam_wins"),
    [("uniform", "makespan", True), ("products", "makespan", False), ("log-normal", "flowtime", True)],
)
def test_the_race_finds_what_suits_a_family_and_leaves_most_of_the_effort(
    family, objective, beam_wins, has_start
):
    task, greedy, effort, rng = begun(generate(family, 150, 20), objective)
    task.has_start = has_start
    assert (race(passes_to_race(task, greedy, effort, rng), greedy, effort) >= 0) == beam_wins
    assert effort.work > 0.8e8


@pytest.mark.parametrize(("start_iterations", "work", "catches_up"), [(0, 2e8, True), (10_000, 2e7, False)])
def test_passes_go_on_as_they_were_only_if_they_catch_up_with_a_start(start_iterations, work, catches_up):
    problem = generate("uniform", 100, 20)
    task, greedy, effort, rng = begun(problem, work=work)
    if start_iterations:
        task.offer(np.array(solve([problem], iterations=start_iterations)[0].sequence))
    task.has_start, start = True, task.cost
    cold = passes_to_race(task, greedy, effort, rng)
    assert cold.task is not task
    warm = cold.with_start(task, effort)
    assert warm.task is warm.guidance.task is task
    assert (warm is cold) == (task.cost < start) == catches_up
    assert effort.work > 0.85 * work


@settings(max_examples=30)
@given(seeds, st.integers(0, 4), st.integers(1, 5), st.sampled_from([2, 100]))
def test_a_window_that_cuts_nothing_gets_its_best_order(seed, first, count, longest):
    rng = np.random.default_rng(seed)
    task, order = Task(Problem(rng.integers(0, longest, (9, 4)) + 7), "makespan"), rng.permutation(9)
    task.bound, end = -1, first + count
    guide = Guidance(task).guide(generator(), window=Window(order, first, end))
    middle, _ = run_pass(task, guide, 128, Effort(math.inf, math.inf, Event()), 1e-9)

    def cost(jobs):
        return twins.cost_in_ticks(task.problem, [*order[:first], *jobs, *order[end:]])

    assert sorted(middle) == sorted(order[first:end])
    assert cost(middle) == min(map(cost, itertools.permutations(order[first:end])))


def test_windows_beat_the_walk_alone_and_keep_to_their_effort():
    problem = random_problem(100, 40)
    alone, greedy, effort, _ = begun(problem, work=2e8)
    greedy.run(effort)
    task, greedy, effort, rng = begun(problem, work=2e8)
    Windows(Passes(Guidance(task), rng), greedy, 1, effort.work, rng).run(effort)
    assert task.cost == twins.cost_in_ticks(problem, task.best[1]) < alone.cost
    assert abs(effort.work) < 5e6


@pytest.mark.parametrize(("family", "heats"), [("products", [4, 2.5, 1.6, 1, 0.6]), ("sparse", [])])
def test_the_walk_cools_only_where_the_beam_lost(family, heats, monkeypatch):
    used, restart = [], Greedy.restart
    monkeypatch.setattr(Greedy, "restart", lambda walk, heat: (used.append(heat), restart(walk, heat)))
    solve([generate(family, 120, 15)], iterations=2000)
    assert used == heats
