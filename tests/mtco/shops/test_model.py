import pickle
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings

import mtco
import mtco_core
from mtco import InputError, Problem, Schedule, evaluate, operations, timetable
from tests.mtco.shops import twins
from tests.mtco.shops.twins import objectives, random_shop, shops

TIMES = [[3, 1], [1, 3], [2, 2]]


@settings(max_examples=150)
@given(shops(most_jobs=5), objectives)
def test_values_equal_their_twin_and_no_bound_exceeds_them(shop, objective):
    orders = twins.all_orders(shop)
    values = [twins.score(shop, order, objective)[0] for order in orders]
    assert evaluate(shop, orders, objective).tolist() == values
    assert evaluate(shop, orders[-1], objective) == values[-1]
    assert Schedule(shop, orders[0], objective).lower_bound <= min(values)


@given(shops())
def test_operations_and_lateness_equal_their_twin(shop):
    order = twins.all_orders(shop)[-1]
    spans, ends = twins.simulate(shop, order)
    schedule = Schedule(shop, order)
    found = {(row.job, row.machine): (row.start, row.end) for row in operations(schedule)}
    assert found == {(f"J{job}", f"M{k + 1}"): tuple(map(float, span)) for (job, k), span in spans.items()}
    late = {f"J{job}": float(end - twins.exact(shop.due_dates, job)) for job, end in ends.items()}
    assert schedule.late == {job: time for job, time in late.items() if time > 0}
    assert all(row["late"] == max(late[row["job"]], 0) for row in timetable(schedule))


def test_a_timetable_has_the_changeovers():
    rows = timetable(Schedule(Problem(TIMES, setups=[[0, 7], [4, 1]], families=[1, 0, 1]), [0, 2, 1]))
    assert [row["setup"] for row in rows] == [0, 0, 1, 1, 4, 4]


def test_whole_numbers_give_whole_values_however_large():
    shop = Problem([[10**17], [10**17 + 1]], [0, -5], weights=[1000, 1])
    assert evaluate(shop, [1, 0], "tardiness") == 1000 * (2 * 10**17 + 1) + 10**17 + 6
    assert isinstance(evaluate(Problem(TIMES, [1.5, 2, 3], release_dates=[0, 0, 1]), [0, 1, 2]), int)


def test_numbers_without_short_decimals_are_right_to_rounding():
    rng = np.random.default_rng(0)
    shop = Problem(rng.random((6, 3)), rng.random(6), setups=rng.random((6, 6)), weights=rng.random(6))
    expected = twins.score(shop, range(6), "tardiness")[0]
    assert evaluate(shop, range(6), "tardiness") == pytest.approx(expected, rel=1e-13)


def test_a_plain_problem_is_the_cores():
    ours, theirs = mtco.taillard("ta001"), mtco_core.taillard("ta001")
    assert isinstance(ours, Problem)
    assert ours == theirs
    assert theirs == ours
    assert hash(ours) == hash(theirs)
    assert theirs != replace(ours, weights=range(20))
    assert evaluate(mtco_core.Problem(TIMES, [4, 4, 4]), [0, 1, 2], "tardiness") == 8


def test_a_shop_is_copied_whole_and_cannot_be_changed():
    shop = replace(random_shop(5, 3), clock=mtco.Clock("2027-01-04"), locked=[2])
    copy = pickle.loads(pickle.dumps(shop))
    assert copy == shop != replace(shop, clock=None)
    assert not any(getattr(copy, name).flags.writeable for name in copy.extras)


def test_the_papers_methods_refuse_a_shop():
    with pytest.raises(InputError, match="release_dates"):
        mtco.neh(Problem(TIMES, release_dates=[0, 1, 2]))


def test_a_schedule_keeps_locked_jobs_in_front():
    with pytest.raises(InputError, match="locked"):
        Schedule(Problem(TIMES, locked=[2]), [0, 1, 2])


@pytest.mark.parametrize(
    ("fields", "cause"),
    [
        ({"release_dates": [1, 2]}, "release_dates must hold one number for each of the 3 jobs"),
        ({"release_dates": [1, -2, 0]}, r"release_dates\[1\] is negative"),
        ({"release_dates": [1, [2], 0]}, "not a number"),
        ({"release_dates": ["08:00"] * 3}, "not a number"),
        ({"machine_ready": 5}, "each of the 2 machines"),
        ({"machine_ready": [0, float("nan")]}, "NaN"),
        ({"visits": [[1, 1]]}, "shape of times"),
        ({"visits": [[1, 2]] * 3}, "True and False"),
        ({"visits": [["no", "yes"]] * 3}, "True and False"),
        ({"setups": [[0, 1, 2], [1, 0, 2]]}, "square"),
        ({"setups": [[0, 1], [1]]}, "square"),
        ({"setups": np.zeros((3, 3, 3))}, "each of the 2 machines"),
        ({"setups": -np.eye(3)}, r"setups\[0, 0\] is negative"),
        ({"setups": np.eye(2)}, "Give families"),
        ({"setups": np.eye(2), "families": [0, 1, 2]}, r"families\[2\] is 2"),
        ({"setups": np.eye(2), "families": [0, 0.5, 1]}, r"families\[1\] is 0.5"),
        ({"setups": np.eye(2), "families": [0, -1, 1]}, "negative"),
        ({"families": [0, 0, 0]}, "no setups"),
        ({"weights": [1, 1, -1]}, "negative"),
        ({"locked": [0, 0]}, "twice"),
        ({"locked": [3]}, "from 0 to 2"),
        ({"locked": [True, False, False]}, "not a number"),
        ({"clock": "08:00"}, "must be a Clock"),
        ({"now": -1}, "now must be"),
        ({"started": [[0, 0]]}, "needs locked and now"),
    ],
)
def test_bad_fields_are_refused_with_the_cause(fields, cause):
    with pytest.raises(InputError, match=cause):
        Problem(TIMES, **fields)


def test_a_related_problem_has_a_shops_fields():
    copy = mtco.related([[1, 2], [3, 4]], 0.5, seed=3)
    assert (type(copy), copy) == (mtco.Problem, mtco_core.related([[1, 2], [3, 4]], 0.5, 3))


@pytest.mark.parametrize(
    ("fields", "cause"),
    [
        ({"job_details": {"Customer": ["Ames"]}}, "one text for each of the 2 jobs"),
        ({"job_details": {"Customer": "AB"}}, "one text for each of the 2 jobs"),
        ({"job_details": ["Ames", "Bell"]}, "must map each heading"),
        ({"family_names": ["Red"]}, "no setups"),
        ({"family_names": ["Red"], "setups": [[0, 1], [1, 0]]}, "each of the 2 rows"),
        ({"family_names": ["Red", "Red"], "setups": [[0, 1], [1, 0]]}, "must differ"),
    ],
)
def test_labels_must_fit_the_shop(fields, cause):
    with pytest.raises(InputError, match=cause):
        Problem([[1], [2]], **fields)
