"""Sets of related tasks, and how they find each other."""

from dataclasses import replace

import numpy as np
import pytest

import mtco
from mtco_core import InputError, Problem, distance, evaluate, related, relatives, taillard, transform
from tests.mtco.algorithms.test_search import Seating

BASE = taillard("ta051")
NAMED = replace(BASE, job_names=[f"Order {job * 7}" for job in range(50)], due_dates=np.arange(50) * 60)


def test_redraw_and_noise_change_as_much_as_they_say():
    changed = [(task.times != BASE.times).mean() for task in relatives(BASE, 20, "redraw", 0.1)]
    assert np.mean(changed) == pytest.approx(0.1 * 98 / 99, abs=0.01)
    scaled = Problem(BASE.times * 1000)
    ratios = np.array([task.times / scaled.times for task in relatives(scaled, 5, "noise", 0.2)])
    assert (ratios.min(), ratios.mean(), ratios.max()) == pytest.approx((0.8, 1, 1.2), abs=0.005)
    assert relatives(BASE, 1, "noise", 0.2)[0].times.dtype == np.int64


def test_jobs_that_stay_keep_their_numbers_and_names():
    for task in relatives(NAMED, 6, "replace", 0.1):
        is_new = (task.times != BASE.times).any(axis=1)
        assert is_new.sum() == 5
        assert [name not in NAMED.job_names for name in task.job_names] == is_new.tolist()
    resized = relatives(NAMED, 8, "resize", 0.1)
    assert {task.n_jobs for task in resized} == {45, 55}
    assert all(np.array_equal(task.times[:45], BASE.times[:45]) for task in resized)


def test_a_larger_set_begins_with_a_smaller_one_and_ends_with_its_strangers():
    tasks = relatives(BASE, 8, seed=1, unrelated=0.5)
    assert tasks[:4] == relatives(BASE, 4, seed=1) != relatives(BASE, 4, seed=2)
    assert [distance(tasks[0], task) > 0.9 for task in tasks] == [False] * 4 + [True] * 4
    assert distance(tasks[4], tasks[5]) > 0.9


def test_shuffled_tasks_have_no_names_and_can_be_matched():
    first, second = relatives(NAMED, 2, shuffle=True)
    assert first.job_names is None
    assert distance(first, second) > 0.9 > 0.2 > distance(first, second, "greedy")


def test_a_relation_of_your_own_alters_a_kind_of_your_own():
    def aged(problem, amount, rng):
        older = Seating(0)
        older.ages = problem.ages + rng.integers(100 * amount + 1, size=problem.size)
        return older

    near, far = relatives(Seating(0), 2, aged, 0.01, unrelated=0.5)
    assert np.ptp(near.ages - Seating(0).ages) == 1 < 30 < np.ptp(far.ages - Seating(0).ages)
    (shuffled,) = relatives(Seating(0), 1, aged, 0, shuffle=True)
    assert mtco.search(shuffled, "alone")[0].value == np.ptp(Seating(0).ages)
    with pytest.raises(InputError, match="relation <lambda> must return a problem"):
        relatives(BASE, 1, lambda problem, amount, rng: None)


@pytest.mark.parametrize("scale", [60, 1 / 60])
def test_the_partner_of_a_shop_draws_from_the_shops_own_times(scale):
    shop = Problem(BASE.times * scale)
    assert set(related(shop, 1).times.flat) <= set(shop.times.flat)
    assert distance(shop, related(shop, 0.2)) == pytest.approx(distance(BASE, related(BASE, 0.2)), abs=0.05)
    assert (
        related(replace(BASE, due_dates=range(50)), 0.2).times.tolist() == related(BASE, 0.2).times.tolist()
    )


def test_tasks_are_aligned_by_their_jobs_names_but_not_by_row_numbers():
    rest = Problem(BASE.times[1:], job_names=NAMED.job_names[1:])
    aligned = transform(NAMED, rest, None)
    assert aligned.distance < 0.2
    assert evaluate(rest, aligned.a_to_b(range(50))) == evaluate(rest, range(49))
    assert distance(rest, NAMED) == pytest.approx(aligned.distance)
    assert distance(replace(BASE, job_names=range(1, 51)), replace(BASE, job_names=range(50))) == 0


@pytest.mark.parametrize(("partner", "source"), [("matched", 6), (lambda problem, candidates: 1, 2)])
def test_the_partner_is_chosen_by_a_plug_in(partner, source):
    tasks = [taillard(f"ta0{number}") for number in range(21, 31)]
    tasks[6] = Problem(tasks[0].times[::-1])
    outcome = mtco.search(tasks, "mtco", generations=4, partner=partner, fixed_distance=0)[0]
    assert list(outcome.sources) == [source]
    assert outcome.sources[source][0] == 4 * 3
