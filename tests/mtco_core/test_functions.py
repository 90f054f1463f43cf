"""Objectives that are functions: ours by name, and a user's own."""

import functools
import itertools
import math
import os
import subprocess
import sys
import warnings
from pathlib import Path

import numba
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import mtco
from examples.tour import length
from mtco_core import (
    InputError,
    MultiTaskSearch,
    Problem,
    Settings,
    anneal,
    evaluate,
    evaluations_made,
    insert,
    kind_of,
    related,
    srcc,
)
from mtco_core.correlation import centred_ranks
from mtco_core.flowshop import heuristics
from mtco_core.flowshop.objectives import FUNCTIONS, check_objective_name
from mtco_core.greedy import IteratedGreedy
from mtco_core.kernels.randomness import generator
from tests import twins
from tests.budgets import traced
from tests.strategies import random_problem, seeds

PROBLEM = random_problem(9, 4)
PAIR = [PROBLEM, related(PROBLEM, 0.2)]
SHORT = Settings(generations=8, population=6, reference_set=4)

pytestmark = pytest.mark.filterwarnings("error")  # so nothing falls back on Python unseen


def makespan(times, order):
    free = np.zeros(times.shape[1])
    for job in order:
        finish = 0.0
        for machine in range(len(free)):
            finish = free[machine] = max(finish, free[machine]) + times[job, machine]
    return free[-1]


def outcome(objective):
    search = MultiTaskSearch(PAIR, objective, SHORT)
    return search.run(), [task.trace for task in search.tasks]


@given(st.sampled_from(list(FUNCTIONS)), st.integers(1, 7), st.integers(1, 5), st.booleans(), seeds)
def test_our_functions_equal_their_twins_on_whole_and_partial_orders(name, n_jobs, n_machines, halves, seed):
    rng = np.random.default_rng(seed)
    times, order = rng.integers(0, 9, (n_jobs, n_machines)) / (1 + halves), rng.permutation(n_jobs)
    twin = getattr(twins, name)
    assert evaluate(times, order, name) == twin(times.tolist(), order)
    assert FUNCTIONS[name](times, order[::2]) == twin(times.tolist(), order[::2])


def test_whole_times_give_whole_values_only_where_the_function_does():
    assert [type(evaluate(PROBLEM, range(9), one)) for one in ("no_wait", length)] == [int, float]
    assert [evaluate(PROBLEM, [range(9)], one).dtype for one in ("no_wait", length)] == [np.int64, float]
    assert evaluate([[0, 0], [1.5, 0], [1.5, 2]], [0, 1, 2], "examples.tour.length") == 6


@settings(max_examples=20)
@given(seeds, st.integers(1, 12))
def test_the_makespan_as_a_function_gives_the_orders_of_the_kernels(seed, n_jobs):
    problem = Problem(random_problem(n_jobs, 3, seed).times % 4)  # with many ties
    for name in ("neh", "cds", "neh_kk1", "neh_kk2", "rand_ls"):
        heuristic = getattr(heuristics, name)
        assert heuristic(problem, makespan) == heuristic(problem, "makespan")
    kinds = [kind_of(problem, one) for one in (makespan, "makespan")]
    walks = [IteratedGreedy(kind, kind.trial(np.arange(n_jobs)), generator(seed), 0) for kind in kinds]
    for walk in walks:
        walk.temperature = 0.5
        walk.run(10**6, iterations=5)
    assert walks[0].current.order.tolist() == walks[1].current.order.tolist()
    start = (problem, range(n_jobs), 200, 0.7)
    assert anneal(*start, makespan, seed) == anneal(*start, "makespan", seed)


def test_ranks_are_those_of_the_values_whatever_their_type():
    assert srcc(*PAIR, 500, objective=makespan) == srcc(*PAIR, 500)
    assert centred_ranks(np.array([0.25, -3.5, 0.25, 0.5])).tolist() == [0, -3, 0, 3]


def test_the_search_is_the_same_at_any_scale_and_with_negative_values():
    def shrunk(times, order):
        return makespan(times, order) / 1024 - 64

    assert outcome(shrunk)[0] == outcome(makespan)[0]
    temperatures = [kind_of(PROBLEM, one).base_temperature() for one in (shrunk, makespan)]
    assert 1024 * temperatures[0] == temperatures[1]


def test_the_temperature_is_a_tenth_of_what_a_move_changes():
    problem, changes = random_problem(5, 3), []
    for order, move in itertools.product(
        itertools.permutations(range(5)), itertools.permutations(range(5), 2)
    ):
        both = [twins.cost_in_ticks(problem, one) for one in (order, twins.moved(order, *move))]
        changes.append(abs(both[0] - both[1]))
    assert kind_of(problem, makespan).base_temperature() == pytest.approx(np.mean(changes) / 10, rel=0.25)


def test_what_numba_cannot_compile_runs_in_python_with_one_note():
    def slow(times, order):
        return twins.cost(times.tolist(), order)

    for objective in (slow, functools.partial(makespan)):
        with pytest.warns(UserWarning, match="runs in Python.*since numba cannot compile it: .+") as notes:
            assert outcome(objective) == outcome(makespan)
        assert len(notes) == 1


@numba.njit
def unchecked(times, job):
    return times[job + 10**9, 0]


def raises(times, order):
    if len(order) == 3:
        raise ValueError("three")
    return 1


def sorts(times, order):
    order.sort()
    return 1


def spoils(times, order):
    times[0, 0] += 1
    return 1


FAULTS = {
    raises: r"raised ValueError\('three'\) for the order \[\d, \d, \d\]. Insertion also gives it orders of only some",
    sorts: "changed its arguments",
    spoils: "changed its arguments",
    lambda times, order: math.nan if len(order) == 3 else 1.0: "returned nan, not a finite number",
    lambda times, order: -math.inf: "returned -inf",
    lambda times, order: None: "returned None",
    lambda times, order: times[0]: "returned array",
    lambda times, order: 1j: "returned 1j",
    lambda times, order: order[2]: "raised IndexError",
    lambda times, order: times[order + 1].sum(): "raised IndexError",
}


@pytest.mark.parametrize("mode", ["compiled", "python"])
@pytest.mark.parametrize(("function", "cause"), FAULTS.items(), ids=range(len(FAULTS)))
def test_a_fault_is_named_with_its_function(function, cause, mode):
    warnings.filterwarnings("ignore", ".*runs in Python")
    objective = function if mode == "compiled" else functools.partial(function)
    with pytest.raises(InputError, match=f"The objective .*{function.__name__}.* {cause}"):
        insert(PROBLEM, [], range(9), objective)
    assert random_problem(9, 4) == PROBLEM


def test_an_index_is_checked_in_a_helper_that_was_compiled_without_checks():
    with pytest.raises(InputError, match="raised IndexError"):
        evaluate(PROBLEM, range(9), numba.njit(lambda times, order: unchecked(times, order[0])))


@pytest.mark.parametrize(
    ("objective", "cause"),
    [
        ("nowait", "Did you mean 'no_wait'"),
        ("examples.tour.lenght", "Did you mean 'length'"),
        (lambda order: 0, r"is called as <lambda>\(times, order\)"),
        (["makespan"], "must be one of makespan"),
    ],
)
def test_an_objective_is_checked_with_or_without_a_problem(objective, cause):
    with pytest.raises(InputError, match=cause):
        check_objective_name(objective)
    with pytest.raises(InputError, match=cause):
        evaluate(PROBLEM, range(9), objective)


def test_a_changed_value_that_it_reads_is_noticed_in_the_same_process():
    weights = np.ones(9)

    def first(times, order):
        return weights[order[0]]

    assert evaluate(PROBLEM, range(9), first) == 1
    weights[0] = 5
    assert evaluate(PROBLEM, range(9), first) == 5


PROGRAM = """
import sys, numba.core.event, mtco_core, tools
FACTOR = int(sys.argv[1])
def cost(times, order):
    return FACTOR * tools.first(times, order)
with numba.core.event.install_recorder("numba:compile") as compiled:
    value = mtco_core.evaluate([[7]], [0], cost)
print(value, any(event.data["dispatcher"].__name__ == "cost" for _, event in compiled.buffer))
"""


def test_it_is_compiled_again_only_after_an_edit_to_it_its_helpers_or_its_globals(tmp_path):
    def run(factor):
        environment = os.environ | {"PYTHONPATH": str(Path(mtco.__file__).parents[1])}
        command = [sys.executable, "-B", "-W", "error", "lab.py", str(factor)]
        return subprocess.check_output(command, cwd=tmp_path, env=environment, text=True).split()

    helper = "def first(times, order):\n    return times[order[0], 0] + {}"
    (tmp_path / "tools.py").write_text(helper.format(0))
    (tmp_path / "lab.py").write_text(PROGRAM)
    assert [run(1)[0], run(1), run(2)[0]] == ["7", ["7", "False"], "14"]
    (tmp_path / "tools.py").write_text(helper.format(1))
    assert run(1)[0] == "8"
    (tmp_path / "lab.py").write_text(PROGRAM.replace("FACTOR *", "FACTOR +"))
    assert run(1)[0] == "9"


def test_iterated_greedy_finds_a_no_wait_optimum_within_its_evaluations():
    problem, before = random_problem(7, 5), evaluations_made()
    optimum = min(twins.no_wait(problem.times.tolist(), order) for order in itertools.permutations(range(7)))
    with traced([problem], "mtco_core.flowshop.restricted.no_wait") as (trace,):
        order = mtco.iterated_greedy(problem, "no_wait", evaluations=10_000)
    assert 10_000 - 4 * 7 < evaluations_made() - before <= 10_000
    assert mtco.evaluate(problem, order, "no_wait") == trace[-1][1] == optimum


@pytest.mark.parametrize("objective", ["no_idle", "examples.tour.length", length])
def test_solve_refuses_them_and_says_what_takes_them(objective):
    with pytest.raises(InputError, match=r"not for .*mtco\.iterated_greedy"):
        mtco.solve(PROBLEM, objective=objective, method="mtco")
    with pytest.raises(InputError, match="has release"):
        mtco.evaluate(mtco.Problem(PROBLEM.times, release_dates=range(9)), range(9), objective)


def test_the_core_scores_a_problem_from_a_file_as_it_does_its_own():
    order = list(range(9))
    assert evaluate(mtco.Problem(PROBLEM.times), order, "blocking") == evaluate(PROBLEM, order, "blocking")


def test_the_command_refuses_them_too():
    command = [sys.executable, "-m", "mtco", "solve", "ta001", "--objective", "blocking"]
    done = subprocess.run(command, capture_output=True, text=True, cwd=Path(mtco.__file__).parents[1])
    assert done.returncode != 0
    assert "mtco.iterated_greedy" in done.stderr
    assert "Traceback" not in done.stderr
