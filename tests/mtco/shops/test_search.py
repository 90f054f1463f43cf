import _thread
import threading
import tracemalloc
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given, settings

import mtco
from mtco import InputError, Interrupted, Problem, evaluate, solve
from mtco.shops import local
from tests.mtco.shops import twins
from tests.mtco.shops.twins import objectives, random_shop, shops

OBJECTIVES = ["makespan", "flowtime", "tardy_jobs", "tardiness"]


@settings(max_examples=120)
@given(shops(), objectives)
def test_small_shops_equal_brute_force_and_are_proven(shop, objective):
    (schedule,) = solve(shop, objective=objective, iterations=0)
    value, makespan = min(twins.score(shop, order, objective) for order in twins.all_orders(shop))
    assert schedule.value == schedule.lower_bound == value
    assert objective == "flowtime" or schedule.makespan == makespan


@pytest.mark.parametrize("objective", OBJECTIVES)
@pytest.mark.parametrize("scale", [1, 1 / 7])
def test_the_walk_finds_what_the_tree_proves(objective, scale, monkeypatch):
    shop = random_shop(10, 3, seed=3)
    shop = replace(shop, times=shop.times * scale * np.pi if scale < 1 else shop.times)
    (proven,) = solve(shop, objective=objective, iterations=10**6)
    monkeypatch.setattr("mtco.shops.stages._MOST_PROVABLE", 0)
    assert proven.optimal
    assert solve(shop, objective=objective, iterations=3000)[0].value == proven.value


@settings(max_examples=30)
@given(shops(9, 70, scales=(1, 0.1, 60)), objectives)
def test_larger_shops_get_a_true_value_and_a_bound_below_it(shop, objective):
    (schedule,) = solve(shop, objective=objective, iterations=100)
    assert schedule.lower_bound <= schedule.value == twins.score(shop, schedule.sequence, objective)[0]


@pytest.mark.parametrize("objective", OBJECTIVES)
def test_a_shop_too_large_for_one_walk_is_improved_by_stretches(objective, monkeypatch):
    monkeypatch.setattr(local, "_LONGEST_STRETCH", 64)
    shop = random_shop(200, 4, seed=1, features=twins.FEATURES)
    first, better = (solve(shop, objective=objective, iterations=count)[0].value for count in (0, 1500))
    assert better < first


def test_equally_late_orders_go_to_the_shorter_makespan():
    (problem,) = mtco.read(Path(__file__).parents[3] / "examples" / "monday.csv")
    for objective in ("tardy_jobs", "tardiness"):
        (schedule,) = solve(problem, objective=objective)
        assert (schedule.value, schedule.late, schedule.makespan) == (0, {}, 580)


def test_a_proof_ends_the_search_early():
    shop = replace(random_shop(40, 3), due_dates=[10**6] * 40)
    assert solve(shop, objective="tardiness", seconds=3600)[0].optimal


@pytest.mark.parametrize("objective", OBJECTIVES)
def test_iterations_give_the_same_result_on_any_threads_and_at_any_scale(objective):
    def family(scale):
        shops = [random_shop(size, 5, size, scale=scale) for size in (40, 6, 25)]
        shops.insert(1, random_shop(30, 4, features=(), scale=scale))
        return [replace(shop, due_dates=np.arange(shop.n_jobs) * 20 * scale) for shop in shops]

    one, two, scaled, reseeded = (
        [
            schedule.sequence
            for schedule in solve(family(scale), objective=objective, iterations=300, **options)
        ]
        for scale, options in [(1, {}), (1, {"threads": 2}), (60, {}), (1, {"seed": 1})]
    )
    assert one == two == scaled != reseeded


@pytest.mark.parametrize("threads", [1, 2])
@pytest.mark.parametrize("seconds", [0, 0.05])
def test_seconds_end_a_search_that_has_no_other_limit(seconds, threads):
    family = [random_shop(150, 9), random_shop(30, 9, features=()), random_shop(5, 2)]
    schedules = solve(family, objective="tardy_jobs", seconds=seconds, threads=threads)
    assert [schedule.problem for schedule in schedules] == family


def test_ctrl_c_gives_the_best_so_far():
    seen = []

    def press_ctrl_c(values):
        seen.extend(values)
        _thread.interrupt_main()

    threads = threading.active_count()
    with pytest.raises(Interrupted) as caught:
        solve(random_shop(100, 9), objective="flowtime", seconds=3600, progress=press_ctrl_c)
    assert caught.value.schedules[0].value <= seen[0]
    assert threading.active_count() == threads


def test_changeovers_by_family_take_no_memory_in_the_square_of_the_jobs():
    n_jobs = 6000
    shop = Problem(np.ones((n_jobs, 2)), setups=50 - 50 * np.eye(3), families=np.arange(n_jobs) % 3)
    solve(random_shop(9, 2, scale=1 / 7), iterations=1)  # the compiler's memory is not the search's
    tracemalloc.start()
    (schedule,) = solve(shop, iterations=10)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < n_jobs**2 / 2
    assert schedule.value == n_jobs + 1 + 2 * 50 < evaluate(shop, range(n_jobs))


@pytest.mark.parametrize(
    ("problem", "options", "cause"),
    [
        (Problem([[1]]), {"objective": "tardiness"}, "needs due dates"),
        (Problem([[1]], [1]), {"objective": "tardiness", "method": "mtco"}, "know no tardiness"),
        (Problem([[1]], release_dates=[1]), {"method": "stss"}, "release_dates"),
    ],
)
def test_what_cannot_be_done_is_refused(problem, options, cause):
    with pytest.raises(InputError, match=cause):
        solve(problem, **options)
