import numpy as np
import pytest

from mtco import Schedule, solve
from mtco.solver.groups import find_groups, mean_problem
from mtco.solver.pairing import UNPAIRED, likeliest_pairing
from mtco_core import Problem, evaluate
from tests.strategies import random_problem
from workflow.jobs.solve import scenarios

NAMES = [f"job {number}" for number in range(60)]
YESTERDAY = random_problem(60, 15, job_names=NAMES)


@pytest.fixture(scope="module")
def plan():
    return solve([YESTERDAY], iterations=10_000)


def rearranged(named):
    """Two jobs cancelled, two added, and all shuffled; with each job's number yesterday."""
    origins = np.random.default_rng(0).permutation([*range(2, 60), UNPAIRED, UNPAIRED])
    times = np.where(origins[:, None] == UNPAIRED, random_problem(60, 15, 1).times, YESTERDAY.times[origins])
    names = [NAMES[old] if old != UNPAIRED else f"new {job}" for job, old in enumerate(origins)]
    return Problem(times, job_names=names if named else None), origins


@pytest.mark.parametrize("named", [True, False])
def test_jobs_are_paired_by_name_or_by_times(named):
    today, origins = rearranged(named)
    assert likeliest_pairing(today, YESTERDAY)[0].tolist() == origins.tolist()


@pytest.mark.parametrize("named", [True, False])
@pytest.mark.parametrize("method", ["auto", "mtco"])
def test_a_re_plan_is_never_worse_than_the_order_carried_over(plan, named, method):
    today, origins = rearranged(named)
    kept = [origins.tolist().index(job) for job in plan[0].sequence if job in origins]
    carried_over = evaluate(today, [*kept, *np.flatnonzero(origins == UNPAIRED)])
    warm, cold = (solve([today], method=method, iterations=0, start=start)[0].value for start in (plan, None))
    assert warm <= carried_over
    assert warm < cold


def test_names_are_followed_when_all_times_change():
    best = solve([YESTERDAY], iterations=5_000)[0]
    old = Schedule(random_problem(60, 15, 7, job_names=NAMES[::-1]), [59 - job for job in best.sequence])
    assert solve([YESTERDAY], iterations=0, start=old)[0].sequence == best.sequence


def test_a_plan_that_cannot_be_beaten_is_left_as_it_is():
    tied = Schedule([[5, 5]] * 12, np.random.default_rng(0).permutation(12))
    assert solve([tied.problem], start=tied) == [tied]


def test_each_problem_finds_its_own_among_many_starts():
    group = [random_problem(30, 10, seed) for seed in range(9)]
    plans = solve(group, iterations=2_000)
    again = solve(group[::-1], iterations=0, start=plans)
    assert [schedule.value for schedule in again] == [schedule.value for schedule in plans][::-1]


@pytest.mark.parametrize("shape", [(1, 1), (20, 3), (90, 20)])
def test_a_start_of_any_size_is_taken(plan, shape):
    problem = random_problem(*shape, seed=5)
    assert solve([problem], iterations=0, start=plan)[0].value <= solve([problem], iterations=0)[0].value


def test_groups_hold_the_close_problems_however_they_are_numbered_or_scaled():
    a, b, c, d = scenarios("60x15", 4, 0.01, 0, 0)
    other, *others = scenarios("60x15", 4, 0.01, 1, 0)
    problems = [
        a,
        other,
        Problem(60 * b.times[::-1]),
        random_problem(60, 15),
        Problem(c.times[1:]),
        d,
        *others,
    ]
    groups = find_groups([*problems, random_problem(60, 9)], with_due_dates=False)
    assert sorted(list(group.pairings) for group in groups) == [[0, 2, 4, 5], [1, 6, 7, 8]]
    (first,) = (group for group in groups if 0 in group.pairings)
    mean = (a.times + b.times + c.times + d.times) / 4
    assert mean_problem(first, problems).times == pytest.approx(mean, abs=3)


def test_a_start_from_an_unrelated_problem_changes_nothing(plan):
    problem = random_problem(60, 15, seed=5)
    assert solve([problem], iterations=500, start=plan) == solve([problem], iterations=500)


@pytest.mark.parametrize(
    ("change", "count", "groups"),
    [(0.01, 2, 0), (0.01, 5, 1), (0.025, 5, 0), (0.025, 12, 1), (0.05, 20, 0)],
)
def test_a_looser_group_needs_more_members(change, count, groups):
    assert len(find_groups(scenarios("60x15", count, change, 0, 0), False)) == groups


def test_other_due_dates_keep_problems_apart_for_tardy_jobs():
    due = np.arange(60) * 50
    problems = [Problem(YESTERDAY.times, dates) for dates in (due, due[::-1], due + 1)]
    assert [list(group.pairings) for group in find_groups(problems, with_due_dates=True)] == [[0, 2]]


def test_transfer_pays_on_close_problems():
    group = scenarios("100x20", 12, 0.01, 0, 0)
    shared, apart = (
        sum(s.value for s in solve(group, iterations=300, transfer=flag)) for flag in (True, False)
    )
    assert shared < apart


def test_transfer_changes_nothing_for_two_hundred_unrelated_problems():
    group = [random_problem(20 + seed % 3, 10 + seed % 2, seed) for seed in range(200)]
    assert solve(group, iterations=5) == solve(group, iterations=5, transfer=False)
