from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from mtco import (
    Clock,
    InputError,
    Problem,
    Schedule,
    evaluate,
    load_plan,
    operations,
    save_plan,
    solve,
    timetable,
)
from mtco.shops.changes import late_behind_started_jobs
from tests.mtco.shops import twins
from tests.mtco.shops.twins import objectives, only, random_shop, shops

UNLOCKED = twins.FEATURES[:-1]
CLOCK = Clock("2027-01-04 08:00", "Mon-Fri 08:00-16:00")
PLAN = Schedule(Problem([[60, 60], [60, 60], [90, 30], [30, 90]], job_names=["A", "B", "C", "D"]), range(4))


def names(schedule):
    return [schedule.problem.job_names[job] for job in schedule.sequence]


def spans(schedule):
    return {(row.job, row.machine): (row.start, row.end) for row in operations(schedule)}


@settings(max_examples=80)
@given(shops(2, 6, UNLOCKED), objectives, st.sampled_from([0, 1, 2, None]), st.booleans())
def test_the_best_within_a_limit_equals_brute_force_and_has_the_fewest_moves(shop, objective, limit, rush):
    old = list(range(shop.n_jobs - rush))
    plan = Schedule(only(shop, old), old)
    (schedule,) = solve(shop, objective=objective, start=plan, max_moves=limit, iterations=1)
    scores = [
        (twins.score(shop, order, objective)[0], twins.moves(old, order)) for order in twins.all_orders(shop)
    ]

    def best(most):
        return min(score for score in scores if most is None or score[1] <= most)

    assert (schedule.value, twins.moves(old, schedule.sequence)) == best(limit)
    assert schedule.moves == best(limit)[1]
    assert schedule.best_within == {most: best(most)[0] for most in (0, 1, 3, limit, None)}
    assert schedule.lower_bound <= best(None)[0]


@pytest.mark.parametrize("objective", ["makespan", "tardiness"])
@pytest.mark.parametrize("features", [(), UNLOCKED])
def test_one_move_is_the_best_of_all_single_moves(objective, features):
    shop, old = random_shop(40, 4, features=features), list(range(40))
    rests = [[*old[:job], *old[job + 1 :]] for job in old]
    orders = [[*rest[:place], job, *rest[place:]] for job, rest in enumerate(rests) for place in old]
    (schedule,) = solve(shop, objective=objective, start=Schedule(shop, old), max_moves=1, iterations=20)
    assert (schedule.value, schedule.moves) == (evaluate(shop, orders, objective).min(), 1)


@pytest.mark.parametrize("limit", [0, 2, 7])
def test_a_limit_holds_in_a_larger_shop_and_more_moves_buy_more(limit):
    shop = random_shop(60, 5)
    plan = Schedule(only(shop, list(range(57))), range(57))
    (schedule,) = solve(shop, objective="tardiness", start=plan, max_moves=limit, iterations=500)
    assert twins.moves(plan.sequence, schedule.sequence) == schedule.moves == limit
    values = list(schedule.best_within.values())
    assert values == sorted(set(values), reverse=True)


def test_one_changed_time_moves_few_jobs():
    problem = Problem(np.random.default_rng(0).integers(1, 100, (60, 5)))
    (plan,) = solve(problem, iterations=2000)
    times = problem.times.copy()
    times[plan.sequence[-1], -1] += 70
    (again,), (afresh,) = (solve(times, iterations=2000, start=start) for start in (plan, None))
    assert again.value <= afresh.value
    assert 1 <= twins.moves(plan.sequence, again.sequence) <= 4


@settings(max_examples=80)
@given(shops(2, 6, UNLOCKED), objectives, st.floats(0, 1), st.booleans())
def test_what_has_started_stays_where_it_is_and_the_rest_is_best(shop, objective, share, struck):
    plan = Schedule(shop, np.random.default_rng(0).permutation(shop.n_jobs))
    now, before = round(share * plan.makespan), spans(plan)
    begun = {key: span for key, span in before.items() if span[0] < now}
    started = {job for job in plan.sequence if any(name == f"J{job}" for name, _ in begun)}
    listed = [job for job in range(shop.n_jobs) if not (struck and job in started)] or [0]
    (schedule,) = solve(only(shop, listed), objective=objective, start=plan, now=now)
    assert {key: span for key, span in spans(schedule).items() if span[0] < now} == begun
    prepared, still_prepared = (
        {(row["job"], row["machine"]) for row in timetable(each) if row["start"] - row.get("setup", 0) < now}
        for each in (plan, schedule)
    )
    assert still_prepared <= prepared
    if shop.visits is None:
        front = [job for job in plan.sequence if any(name == f"J{job}" for name, _ in prepared)]
        assert names(schedule)[: len(front)] == [f"J{job}" for job in front]
        assert schedule.value <= evaluate(shop, plan.sequence, objective)
    if shop.visits is None and shop.setups is None:
        release = np.zeros(shop.n_jobs) if shop.release_dates is None else shop.release_dates
        release = [date if job in front else max(date, now) for job, date in enumerate(release)]
        twin = replace(shop, release_dates=release, locked=front)
        assert schedule.value == min(
            twins.score(twin, order, objective)[0] for order in twins.all_orders(twin)
        )


def test_jobs_without_names_are_known_by_their_times():
    plan = Schedule(replace(PLAN.problem, job_names=None), [2, 3, 0, 1])
    (schedule,) = solve([[60, 60], [60, 60], [5, 500]], start=plan, now=100)
    assert schedule.problem.times[schedule.sequence][:2].tolist() == [[90, 30], [30, 90]]
    assert schedule.problem.n_jobs == 5
    (schedule,) = solve([[60, 60], [90, 30], [30, 90]], start=Schedule(plan.problem, range(4)), now=10)
    assert schedule.sequence[0] == 3  # of two equal jobs, the one that had started is the one that is gone


@pytest.mark.parametrize("longest", [2, 30])
def test_a_table_of_operations_is_a_start_for_jobs_without_names(tmp_path, longest):
    shop = replace(random_shop(30, 6, longest=longest), job_names=None)
    plan = Schedule(shop, np.random.default_rng(0).permutation(30))
    save_plan(plan, tmp_path / "plan.csv")
    times = shop.times.copy()
    times[3, -1] += 40
    start = load_plan(tmp_path / "plan.csv")
    (schedule,) = solve(replace(shop, times=times), start=start, max_moves=0, iterations=1)
    assert schedule.sequence == plan.sequence


def test_a_machine_that_is_down_stops_its_work_and_that_is_remembered():
    def down_until(time):
        return replace(PLAN.problem, machine_ready=[0, time])

    (second,) = solve(down_until(400), start=PLAN, now=100, max_moves=0)
    assert (spans(second)["A", "M2"], spans(second)["B", "M2"]) == ((60, 420), (420, 480))
    for today, now, end in [
        (PLAN.problem, 410, 420),
        (down_until(400), 200, 420),
        (down_until(500), 200, 520),
        (PLAN.problem, 200, 220),
    ]:
        assert spans(solve(today, start=second, now=now, max_moves=0)[0])["A", "M2"] == (60, end)
    assert spans(solve(down_until(120), start=PLAN, now=100, max_moves=0)[0]) == spans(PLAN)  # busy with A


def test_work_that_is_held_up_until_now_waits_for_its_machine():
    times = PLAN.problem.times.copy()
    times[0, 0] = 110  # by the plan, A had reached M2 at 60
    (schedule,) = solve(replace(PLAN.problem, times=times, machine_ready=[0, 400]), start=PLAN, now=100)
    assert spans(schedule)["A", "M2"] == (400, 460)


def test_machines_are_known_by_name():
    old = Problem(
        [[5, 7], [4, 2]], None, ["A", "B"], ["Saw", "Pack"], setups=[[[0, 1], [2, 0]], [[0, 3], [4, 0]]]
    )
    today = Problem([[4, 9, 2]], None, ["B"], ["Saw", "Oven", "Pack"], setups=[[0]])
    (schedule,) = solve(today, start=Schedule(old, [0, 1]), now=6)
    assert spans(schedule) == {
        ("A", "Saw"): (0, 5),
        ("A", "Pack"): (5, 12),
        ("B", "Saw"): (6, 10),
        ("B", "Oven"): (10, 19),
        ("B", "Pack"): (19, 21),
    }
    with pytest.raises(InputError, match="in their order: Saw, Pack"):
        solve(replace(old, machine_names=["Pack", "Saw"]), start=Schedule(old, [0, 1]), now=6)


@pytest.mark.parametrize(("shifts", "end"), [("08:00-20:00", "05T19:00"), ("08:00-12:00", "07T11:00")])
def test_other_shifts_hold_from_now_on(shifts, end):
    old = Problem([[540], [600]], job_names=["A", "B"], clock=CLOCK)
    today, schedule = replace(old, clock=replace(CLOCK, shifts=shifts)), Schedule(old, [0, 1])
    for now in ("2027-01-05 08:30", "2027-01-05 11:00"):
        (schedule,) = solve(today, start=schedule, now=now)
        assert [row["end_at"] for row in timetable(schedule)] == ["2027-01-05T09:00:00", f"2027-01-{end}:00"]
        assert schedule.problem.clock.shifts == f"{CLOCK.shifts}; from 2027-01-05 08:30: {shifts}"


def test_now_may_be_on_the_clock_and_today_may_begin_later():
    plan = Schedule(replace(PLAN.problem, clock=CLOCK), range(4))
    assert solve(PLAN.problem, start=plan, now="2027-01-04 09:30")[0].problem.now == 90
    rush = Problem([[10, 10]], ["2027-01-04 11:00"], ["Rush"], clock=replace(CLOCK, begin="2027-01-04 09:30"))
    (schedule,) = solve(rush, start=plan, now=0)
    last = timetable(schedule)[-1]
    assert names(schedule) == ["A", "B", "Rush"]
    assert (last["end_at"], last["due_at"]) == ("2027-01-04T11:10:00", "2027-01-04T11:00:00")
    assert schedule.late == {"Rush": 10}


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"now": 5, "start": None}, "need a plan"),
        ({"max_moves": 1, "start": None}, "need a plan"),
        ({"max_moves": -1}, "max_moves must be"),
        ({"now": -1}, "now must be"),
        ({"now": True}, "now must be"),
        ({"now": "10:00"}, "needs a clock"),
        ({"now": 5, "method": "mtco"}, "know no now"),
        ({"now": 5, "problems": [[1, 2, 3]]}, "the plan's machines"),
        ({"now": "2026-12-01", "problems": replace(PLAN.problem, clock=CLOCK)}, "before the plan begins"),
        ({"now": "noon", "problems": replace(PLAN.problem, clock=CLOCK)}, "now: .*'noon'"),
    ],
)
def test_a_bad_re_plan_is_refused_with_the_cause(options, cause):
    with pytest.raises(InputError, match=cause):
        solve(**{"problems": PLAN.problem, "start": PLAN} | options)


def test_a_job_that_is_late_only_behind_a_started_one_is_named():
    (plan,) = solve(Problem([[2, 50]], [99], ["Long"]), objective="tardiness")
    today = Problem([[2, 50], [1, 1], [1, 60]], [99, 10, 10], ["Long", "Rush", "Hopeless"])
    (replanned,) = solve(today, objective="tardiness", start=plan, now=1)
    assert late_behind_started_jobs(replanned) == ["Rush"]
