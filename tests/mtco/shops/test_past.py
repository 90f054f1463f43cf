"""Today's problem owns the future, the plan owns the past, and a contradiction is a question."""

from dataclasses import replace

import pytest

from mtco import Clock, InputError, Problem, Schedule, solve, taillard, timetable
from tests.mtco.plans.editing import CLOCK, NOW, PLAN, SHOP, spans
from tests.mtco.shops.twins import only

DUE = ["2027-06-07", "2027-06-08", "2027-06-09", "2027-06-10", "2027-06-11"]
UNDATED = Schedule(replace(SHOP, clock=None), range(5))


def with_time(job, machine, time):
    times = SHOP.times.copy()
    times[job, machine] = time
    return replace(SHOP, times=times)


def on(clock):
    return replace(SHOP, clock=clock, due_dates=DUE)


def test_due_dates_make_the_tardiness_the_default_and_a_re_plan_keeps_its_objective():
    plain, dated = Problem([[1, 9], [4, 1]]), Problem([[1, 9], [4, 1]], [20, 5])
    found = solve([dated, plain, replace(plain, due_dates=[None, None])])
    assert [(each.objective, each.value) for each in found] == [
        ("tardiness", 0),
        ("makespan", 11),
        ("makespan", 11),
    ]
    assert (
        solve(dated, method="mtco", iterations=1)[0].objective
        == Schedule(dated, [0, 1]).objective
        == "makespan"
    )
    for objective in ("makespan", "flowtime", "tardy_jobs"):
        assert solve(dated, start=solve(dated, objective=objective))[0].objective == objective
    assert solve(dated, start=solve(plain))[0].objective == "tardiness"


def test_of_orders_that_are_on_time_the_default_takes_the_shortest():
    shop = replace(taillard("ta051"), due_dates=[9999] * 50)
    assert (
        solve(shop, iterations=500)[0].makespan <= solve(shop, objective="makespan", iterations=500)[0].value
    )


@pytest.mark.parametrize(
    ("plan", "today", "question"),
    [
        (PLAN, SHOP, "begins at 2027-06-07 07:00"),
        (UNDATED, only(UNDATED.problem, [2, 3, 4]), "are gone: Hub, Axle"),
        (solve(UNDATED.problem, start=UNDATED, now=50)[0], UNDATED.problem, "had started"),
    ],
)
def test_a_re_plan_asks_whether_work_has_begun(plan, today, question):
    with pytest.raises(InputError, match=f"{question}.*--now not-started"):
        solve(today, start=plan)
    assert solve(today, start=plan, now="not-started")[0].problem == today


def test_nothing_is_asked_where_nothing_hints_at_a_past():
    solve(only(UNDATED.problem, [0, 1, 3]), start=UNDATED)
    (again,) = solve(SHOP, start=PLAN, now=NOW)
    assert solve(again.problem, start=again)[0].problem.now == again.problem.now


QUESTIONS = [
    (SHOP, "08:00", "on which day"),
    (SHOP, "2028-06-08 08:00", "no other work: Hub, Axle"),
    (replace(SHOP, due_dates=None), "2027-06-14 07:00", "nothing to tell them from new orders: Hub"),
    (replace(SHOP, due_dates=["2027-06-14", *DUE[1:]]), NOW, "another due date: Hub\\."),
    (with_time(0, 1, 95), NOW, "other times: Hub\\."),
    (replace(SHOP, release_dates=["2027-06-14", 0, 0, 0, 0]), NOW, "release date of Hub is 2027-06-14 07:00"),
    (replace(SHOP, release_dates=[0, 0, "2027-06-07 14:00", 0, 0]), NOW, "Cog .* began at 2027-06-07 12:20"),
    (replace(SHOP, machine_ready=[0, "11:00", 0]), NOW, r"machine_ready\[1\] \('11:00'\) has no date"),
    (replace(SHOP, release_dates=[0, 0, 0, 0, "11:00"]), NOW, r"release_dates\[4\] .* has no date"),
    (replace(SHOP, due_dates=[*DUE[:4], "14:00"]), NOW, r"due_dates\[4\] .* has no date"),
    (replace(SHOP, machine_ready=[0, "2027-06-07 14:00", 0]), NOW, "Oven is ready from 2027-06-07 14:00"),
    (
        replace(SHOP, job_names=["Hub", "Axle", "Cog wheel", "Drum", "Fork"]),
        NOW,
        "'Cog wheel' and the plan's 'Cog'",
    ),
]


@pytest.mark.parametrize(("today", "now", "question"), QUESTIONS)
def test_what_contradicts_the_past_is_asked_about(today, now, question):
    with pytest.raises(InputError, match=question):
        solve(today, objective="makespan", start=PLAN, now=now)


def test_time_does_not_run_backwards():
    with pytest.raises(InputError, match="had begun by 2027-06-08 08:00, which is after now"):
        solve(SHOP, start=solve(SHOP, start=PLAN, now=NOW), now="2027-06-07 08:00")


def test_a_job_cannot_go_back_to_a_machine():
    skipping = replace(SHOP, visits=[[1, 1, 1], [0, 1, 1], [1, 1, 1], [1, 1, 1], [1, 1, 1]])
    with pytest.raises(InputError, match="Axle on Lathe"):
        solve(SHOP, start=Schedule(skipping, range(5)), now="2027-06-07 11:00")


@pytest.mark.parametrize(
    "today",
    [
        replace(SHOP, setups=[[0, 90], [80, 0]]),
        with_time(2, 0, 240),
        replace(SHOP, release_dates=[0, "2027-06-07 08:00", 0, 0, 0]),
        on(replace(CLOCK, shifts="Mon-Sat 05:00-20:00")),
        on(replace(CLOCK, shifts="Mon-Fri 08:00-12:00")),
        on(replace(CLOCK, shifts="06:00-18:00; from 2027-06-10 06:00: 06:00-22:00")),
        on(replace(CLOCK, begin=NOW)),
        on(replace(CLOCK, begin="2027-06-01 07:00")),
        on(replace(CLOCK, closed=["2027-06-09"])),
    ],
)
def test_no_change_to_the_shop_moves_what_has_begun(today):
    def begun(plan):
        return {
            (row["job"], row["machine"], row["start_at"])
            for row in timetable(plan)
            if row["start_at"] < "2027-06-08T08"
        }

    (second,) = solve(today, start=PLAN, now=NOW)
    (third,) = solve(today, start=second, now="2027-06-08 09:00")
    assert begun(second) == begun(third) == begun(PLAN)


def test_remaining_times_do_not_rewrite_what_is_done():
    today = replace(SHOP, visits=[[1, 1, 1], [0, 0, 1], [1, 1, 1], [1, 1, 1], [1, 1, 1]])
    (second,) = solve(today, start=PLAN, now="2027-06-08 07:10", max_moves=0)
    assert spans(second) == spans(solve(today, start=second, now=NOW, max_moves=0)[0]) == spans(PLAN)


def test_work_on_a_day_that_turned_out_to_be_closed_is_put_off():
    (again,) = solve(
        on(replace(CLOCK, closed=["2027-06-08"])), start=PLAN, now="2027-06-09 07:30", max_moves=0
    )
    assert spans(again) == spans(PLAN)
    assert timetable(again)[6]["end_at"] == "2027-06-09T08:20:00"


def test_overtime_that_is_reported_afterwards_counts():
    shifts = "Mon-Fri 07:00-15:00; from 2027-06-07 15:00: Mon-Fri 07:00-17:00"
    (again,) = solve(on(Clock(CLOCK.begin, shifts)), start=PLAN, now=NOW, max_moves=0)
    assert timetable(again)[6]["end_at"] == "2027-06-07T16:20:00"


@pytest.mark.parametrize(("now", "rush_starts"), [(5, 15), (12, 70), (50, 70)])
def test_only_a_planned_changeover_can_have_begun(now, rush_starts):
    old = Problem(
        [[10], [20]], [99, 99], ["A", "B"], setups=[[0, 30, 5], [9, 0, 10], [1, 1, 0]], families=[0, 1]
    )
    today = replace(
        old, times=[[10], [20], [1]], due_dates=[99, 99, 0], job_names=["A", "B", "Rush"], families=[0, 1, 2]
    )
    (again,) = solve(today, start=Schedule(old, [0, 1], "tardiness"), now=now)
    assert spans(again)["Rush", "M1"][0] == rush_starts
    (alone,) = solve(only(today, [0, 2]), start=Schedule(only(old, [0]), [0]), now=now)
    assert spans(alone)["Rush", "M1"][0] == max(now, 10) + 5


def test_a_changeover_that_neither_gives_is_asked_for_and_families_are_known_by_name():
    old = Problem([[5], [5]], job_names=["A", "B"], setups=[[0, 7], [2, 0]], family_names=["Red", "Blue"])
    today = Problem(
        [[5], [1]], job_names=["B", "C"], setups=[[0, 99], [1, 0]], family_names=["Blue", "Green"]
    )
    with pytest.raises(InputError, match="from A to C on M1"):
        solve(today, start=Schedule(old, [0, 1]), now=1)
    whole = replace(
        today,
        setups=[[0, 99, 0], [1, 0, 0], [7, 3, 0]],
        families=[0, 1],
        family_names=["Blue", "Green", "Red"],
    )
    (again,) = solve(whole, start=Schedule(old, [0, 1]), now=1)
    assert [(row["family"], row["setup"]) for row in timetable(again)] == [
        ("Red", 0),
        ("Green", 3),
        ("Blue", 1),
    ]
