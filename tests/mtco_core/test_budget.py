"""What a budget counts, times and traces for any algorithm that evaluates through it."""

import threading
import time
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import numpy as np
import pytest

import mtco
from mtco_core import MultiTaskSearch, Problem, Settings, anneal, evaluate, evaluations_made, neh
from mtco_core.flowshop import heuristics
from mtco_core.jit import clock
from mtco_core.kernels.proposals import propose
from mtco_core.kernels.randomness import generator
from tests import twins
from tests.budgets import traced
from tests.strategies import random_problem

PROBLEM = Problem(random_problem(20, 6).times / 4, due_dates=np.arange(20) * 14)
ORDERS = np.random.default_rng(0).permuted([range(20)] * 40, axis=1)


def new_bests(values):
    return [(at + 1, value) for at, value in enumerate(values) if value < min(values[:at], default=np.inf)]


def test_each_row_of_an_array_has_its_own_count():
    with traced([PROBLEM], "flowtime") as (trace,):
        values = [evaluate(PROBLEM, ORDERS[0], "flowtime"), *evaluate(PROBLEM, ORDERS[1:], "flowtime")]
    evaluate(PROBLEM, neh(PROBLEM, "flowtime"), "flowtime")
    assert trace == new_bests(values)
    assert len(trace) > 2


@pytest.mark.parametrize("name", ["neh", "cds", "neh_kk1", "neh_kk2", "raer", "rand_ls"])
def test_a_heuristic_gives_one_point_at_its_end(name):
    before = evaluations_made()
    with traced([PROBLEM], "makespan") as (trace,):
        order = getattr(heuristics, name)(PROBLEM)
    assert trace == [(evaluations_made() - before, evaluate(PROBLEM, order))]


def test_annealing_gives_each_new_best_at_its_proposal():
    problem, order = random_problem(9, 4), list(range(9))
    values = [twins.cost(problem.times.tolist(), order)]
    for source, target, _ in propose(generator(7), 9, 60, 0.0, True).T:
        moved = twins.moved(order, source, target)
        values.append(twins.cost(problem.times.tolist(), moved))
        order = moved if values[-1] == min(values) else order
    with traced([problem], "makespan") as (trace,):
        anneal(problem, range(9), 60, seed=7)
    assert trace == new_bests(values)


def test_another_objective_costs_evaluations_but_gives_no_point():
    with traced([PROBLEM], "flowtime") as (trace,):
        evaluate(PROBLEM, ORDERS)
        value = evaluate(PROBLEM, ORDERS[0], "flowtime")
    assert trace == [(41, value)]


def test_problems_are_told_apart_by_identity_and_else_by_their_times():
    same, other = replace(PROBLEM), random_problem(20, 6, 1)
    with traced([PROBLEM, same, other], "makespan") as traces:
        evaluate(same, ORDERS[:1].repeat(2, axis=0))
        evaluate(PROBLEM.times, ORDERS[0])
        evaluate(random_problem(20, 6, 2), ORDERS)
        neh(PROBLEM.times.copy())
        neh(other.times.tolist())
    assert [[count for count, _ in trace] for trace in traces] == [
        [1, 225],
        [1],
        [223],
    ]  # a stranger's 40 are shared


def test_other_due_dates_make_another_problem_where_they_count():
    lenient = replace(PROBLEM, due_dates=PROBLEM.due_dates + 999)
    with traced([PROBLEM, lenient], "tardy_jobs") as traces:
        evaluate(replace(lenient), ORDERS[0], "tardy_jobs")
    assert traces == [[], [(1, 0)]]


def test_a_search_is_traced_with_all_that_it_spends():
    problems = [PROBLEM, random_problem(12, 4)]
    search = MultiTaskSearch(problems, settings=Settings(generations=20, fixed_distance=0.2))
    with traced(problems, "makespan") as traces:
        search.run()
        for problem in problems:
            mtco.iterated_greedy(problem, iterations=0)
    for task, trace in zip(search.tasks, traces, strict=True):
        assert trace[-1][1] == task.value
        assert task.trace[-1][0] < trace[-1][0] <= task.trace[-1][0] + task.other_evaluations


@pytest.mark.parametrize("objective", ["makespan", "flowtime", "tardy_jobs"])
@pytest.mark.parametrize("budget", [{"iterations": 250}, {"evaluations": 54_321}])
def test_iterated_greedy_gives_a_curve_and_the_same_digits(objective, budget):
    def outcome():
        before, stream = evaluations_made(), generator(3)
        order = mtco.iterated_greedy(PROBLEM, objective, seed=stream, **budget)
        return order, evaluations_made() - before, stream.tolist()

    with traced([PROBLEM], objective) as (trace,):
        order, spent, stream = outcome()
    assert (order, spent, stream) == outcome()
    assert trace[0] == (210, evaluate(PROBLEM, neh(PROBLEM, objective), objective))
    assert trace[-1][1] == evaluate(PROBLEM, order, objective)
    assert len(trace) > 2
    assert trace[-1][0] < spent


def test_a_stopwatch_reads_the_cpu_clock_seldom_and_counts_no_waiting(monkeypatch):
    now, readings = {"cpu": 5.0, "wall": 0.0}, []
    monkeypatch.setattr(clock, "cpu_seconds", lambda _: readings.append(now["cpu"]) or now["cpu"])
    monkeypatch.setattr(clock.time, "perf_counter", lambda: now["wall"])
    watch, total = clock.Stopwatch(), 0
    for step in range(1, 1001):
        now["cpu"] += 1e-5
        now["wall"] += 1e-5 + {300: 5e-4, 600: 9}.get(step, 0)
        lap = watch.lap()
        total += lap
        assert lap >= 0
        assert abs(total - step * 1e-5) < 1e-3
    assert len(set(readings)) < 15


def burn(seconds):
    started = time.thread_time()
    while time.thread_time() - started < seconds:
        pass


def test_an_algorithm_is_charged_for_its_threads():
    def threaded(problems, **_):
        with ThreadPoolExecutor(1) as pool:
            pool.submit(burn, 0.05).result()
        return [range(PROBLEM.size)]

    assert mtco.search([PROBLEM], threaded, evaluations=1)[0].seconds >= 0.05


def test_searches_in_two_threads_are_not_charged_for_each_other():
    meeting = threading.Barrier(2)

    def charged(seconds):
        def algorithm(problems, **_):
            meeting.wait()
            burn(seconds)
            meeting.wait()
            return [range(PROBLEM.size)]

        started = time.thread_time()
        (outcome,) = mtco.search([PROBLEM], algorithm, evaluations=1)
        return outcome.seconds - (time.thread_time() - started)

    with ThreadPoolExecutor(2) as pool:
        assert max(pool.map(charged, [0, 0.1])) < 0.002
