import _thread
import threading
import time

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from mtco import Interrupted, Schedule, solve
from mtco.solver.effort import Effort
from mtco_core import InputError, Problem, neh, taillard
from mtco_core.flowshop.objectives import OBJECTIVES, to_value
from tests import twins
from tests.strategies import objectives, problems, random_problem, with_due_dates


def due_problem(n_jobs, n_machines, seed=0):
    return with_due_dates(random_problem(n_jobs, n_machines, seed).times, np.random.default_rng(seed))


@settings(max_examples=100)
@given(problems(most_jobs=6, decimals=True), objectives, st.sampled_from([0, 1, None]))
def test_small_problems_equal_brute_force_and_are_proven(problem, objective, iterations):
    (schedule,) = solve([problem], objective=objective, iterations=iterations)
    assert (
        schedule.value
        == schedule.lower_bound
        == to_value(problem, objective, twins.optimum(problem, objective))
    )
    assert schedule.optimal


@pytest.mark.parametrize("objective", OBJECTIVES)
def test_eight_jobs_equal_brute_force(objective):
    problem = due_problem(8, 3)
    assert solve(problem, objective=objective, iterations=1)[0].value == twins.optimum(problem, objective)


@given(problems(least_jobs=9, decimals=True), objectives)
def test_larger_problems_get_a_true_value_and_a_bound_below_it(problem, objective):
    (schedule,) = solve([problem], objective=objective, iterations=300)
    cost = twins.cost_in_ticks(problem, schedule.sequence, objective)
    assert sorted(schedule.sequence) == list(range(problem.n_jobs))
    assert schedule.lower_bound <= schedule.value == to_value(problem, objective, cost)
    assert cost <= twins.cost_in_ticks(problem, range(problem.n_jobs), objective)


def test_small_differences_beside_huge_times_are_still_searched():
    times = random_problem(30, 6).times % 2 + [0, 10**15] * 3
    (schedule,) = solve([times], objective="flowtime", iterations=3000)
    (first,) = solve([times], objective="flowtime", iterations=0)
    assert twins.cost(times.tolist(), schedule.sequence, "flowtime") < first.value


def test_a_proof_ends_the_search_early():
    (schedule,) = solve([taillard("ta001")], seconds=3600)
    assert (schedule.value, schedule.optimal, schedule.gap) == (1278, True, 0)


@pytest.mark.parametrize(("objective", "best"), [("makespan", 3846), ("flowtime", 125831)])
def test_a_short_search_comes_within_a_percent_of_the_best_known(objective, best):
    assert solve([taillard("ta051")], objective=objective, iterations=20_000)[0].value < 1.01 * best


@pytest.mark.parametrize("objective", OBJECTIVES)
def test_two_threads_prove_what_one_does(objective):
    problem = due_problem(*{"makespan": (16, 20), "flowtime": (11, 5), "tardy_jobs": (12, 5)}[objective])
    one, two = (solve([problem], objective=objective, seconds=3600, threads=count)[0] for count in (1, 2))
    assert one.value == one.lower_bound == two.value == two.lower_bound


def test_no_iterations_gives_neh():
    problem = random_problem(40, 10)
    assert solve([problem], iterations=0)[0].sequence == neh(problem)


@pytest.mark.parametrize("objective", OBJECTIVES)
def test_iterations_give_the_same_result_on_any_threads_and_at_any_scale(objective):
    family = [due_problem(40, 8), due_problem(40, 8), due_problem(25, 4, 1), due_problem(120, 9, 2)]
    in_hours = [Problem(problem.times / 100, problem.due_dates / 100) for problem in family]
    one, two, scaled, reseeded = (
        [schedule.sequence for schedule in solve(which, objective=objective, iterations=600, **options)]
        for which, options in [(family, {}), (family, {"threads": 2}), (in_hours, {}), (family, {"seed": 1})]
    )
    assert one == two == scaled != reseeded


class FakeClock:
    """It moves when it is read and when work is done. At a second it ends the search with an error."""

    def __init__(self, monkeypatch, seconds_a_read, seconds_a_unit):
        self.now, self._seconds_a_read = 0.0, seconds_a_read
        spend = Effort.spend

        def spend_time(effort, work):
            if effort.whole is None:
                self.advance(work * seconds_a_unit)
            spend(effort, work)

        monkeypatch.setattr(Effort, "spend", spend_time)
        monkeypatch.setattr(time, "perf_counter", self.read)

    def advance(self, seconds):
        self.now += seconds
        assert self.now < 1 or threading.current_thread() is threading.main_thread()

    def read(self):
        self.advance(self._seconds_a_read)
        return self.now


@pytest.mark.parametrize("seconds", [0, 0.3])
@pytest.mark.parametrize(
    ("options", "seconds_a_read", "seconds_a_unit"),
    [
        ({}, 1e-5, 1e-9),
        ({}, 1e-5, 4e-9),
        ({"threads": 2}, 1e-5, 1e-9),
        ({"objective": "flowtime"}, 1e-5, 1e-9),
        ({"iterations": 10**9}, 1e-5, 1e-9),
        ({"method": "mtco"}, 1e-3, 0),
    ],
    ids=["auto", "a slow processor", "two threads", "flowtime", "both limits", "mtco"],
)
def test_seconds_are_used_and_kept(monkeypatch, seconds, options, seconds_a_read, seconds_a_unit):
    family = [random_problem(150, 20), random_problem(30, 20), random_problem(5, 2)]
    solve(family, **options | {"iterations": 1})  # compiles
    clock = FakeClock(monkeypatch, seconds_a_read, seconds_a_unit)
    solve(family, seconds=seconds, **options)
    assert seconds - 0.01 < clock.now < seconds + 0.05


@pytest.mark.parametrize("method", ["auto", "stss"])
def test_ctrl_c_gives_the_best_so_far(method):
    problem, seen = random_problem(100, 20), []

    def press_ctrl_c(values):
        seen.extend(values)
        _thread.interrupt_main()

    threads = threading.active_count()
    with pytest.raises(Interrupted) as caught:
        solve([problem], method=method, seconds=3600, progress=press_ctrl_c)
    assert caught.value.schedules[0].value <= seen[0]
    assert threading.active_count() == threads


def test_problems_may_come_in_any_natural_form():
    times = [[3, 1], [1, 3]]
    for one in (
        Problem(times),
        np.array(times),
        times,
        [times],
        (Problem(times) for _ in "x"),
        np.array([times]),
    ):
        assert solve(one) == [Schedule(times, [1, 0])]


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"problems": []}, "nothing to solve"),
        ({"problems": "ta001"}, "list of problems"),
        ({"problems": [[[1]], [[-1]]]}, r"problems\[1\]: times\[0, 0\] is negative"),
        ({"method": "atuo"}, "Did you mean 'auto'"),
        ({"objective": "tardy_jobs"}, "needs due dates"),
        ({"seconds": -1}, "seconds"),
        ({"seconds": float("nan")}, "seconds"),
        ({"seconds": "1"}, "seconds"),
        ({"iterations": 1.5}, "iterations"),
        ({"threads": 0}, "threads"),
        ({"seed": None}, "seed"),
        ({"transfer": "no"}, "transfer"),
        ({"start": [[0]]}, "list of Schedules"),
        ({"progress": True}, "progress"),
    ],
)
def test_bad_arguments_are_refused_with_the_cause(options, cause):
    with pytest.raises(InputError, match=cause):
        solve(**{"problems": [[[1]]]} | options)
