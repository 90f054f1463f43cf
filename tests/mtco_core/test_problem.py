import copy
import pickle
from decimal import Decimal

import numpy as np
import pandas as pd
import pytest

from mtco import Interrupted, Schedule
from mtco_core import InputError, Problem, evaluate


@pytest.mark.parametrize(
    ("times", "cause"),
    [
        ([], "empty"),
        ([[]], "empty"),
        (np.zeros((0, 3)), "empty"),
        ([1, 2], "2-D"),
        ("12", "2-D"),
        (None, "2-D"),
        ([[1, 2], [3]], "ragged: row 0 has 2 times, but row 1 has 1"),
        ([[1, -2]], r"times\[0, 1\] is negative"),
        ([[1], [np.nan]], r"times\[1, 0\] is NaN"),
        ([[np.inf]], "infinite"),
        ([[1, "2"]], "not a number"),
        ([[1, None]], "not a number"),
        ([[True]], "not a number"),
        (np.array([[1j]]), "not a number"),
        (np.ma.masked_array([[1, 2]], [[False, True]]), "masked"),
        ([[2**64]], "does not fit 64 bits"),
        ([[2**62, 2**62 + 1]], "add up to more than 64 bits"),
        ([[1e308, 0.5]], "too large"),
    ],
)
def test_bad_times_are_refused_with_the_cause(times, cause):
    with pytest.raises(InputError, match=cause):
        Problem(times)


@pytest.mark.parametrize(
    ("fields", "cause"),
    [
        ({"due_dates": [1]}, "one number for each of the 2 jobs"),
        ({"due_dates": [1, np.nan]}, "NaN"),
        ({"job_names": ["a"]}, "1 names for 2 jobs"),
        ({"job_names": "ab"}, "must be a list"),
        ({"job_names": ["a", "a"]}, "2 jobs are named 'a'"),
        ({"machine_names": ["a", "b"]}, "2 names for 1 machines"),
    ],
)
def test_bad_fields_are_refused_with_the_cause(fields, cause):
    with pytest.raises(InputError, match=cause):
        Problem([[1], [2]], **fields)


@pytest.mark.parametrize(
    ("sequence", "cause"),
    [
        ([0, 1], "length is 2"),
        ([0, 1, 1], "job 1 is repeated"),
        ([1, 2, 3], "count from 0"),
        ([0, 1, -1], "out of range"),
        ([0, 1, 1.5], "not an integer"),
        ([[[0, 1, 2]]], "flat list"),
        ([[0, 1, 2], [0, 1, 1]], "Row 1 .* job 1 is repeated"),
        ([[0, 1, 2], [0, 1]], "length is 2"),
        ([0, 1, 2**70], "out of range"),
        ([True, False, True], "not an integer"),
    ],
)
def test_a_sequence_must_be_a_permutation(sequence, cause):
    with pytest.raises(InputError, match=cause):
        evaluate([[1], [2], [3]], sequence)


def test_a_problem_keeps_its_own_read_only_copy():
    times = np.array([[1, 2]])
    problem = Problem(times)
    times[0, 0] = 9
    assert problem.times.tolist() == [[1, 2]]
    with pytest.raises(ValueError, match="read-only"):
        problem.times[0, 0] = 9


def test_numbers_mean_what_they_say():
    assert evaluate([[0.1, 0.2]], [0]) == 0.3
    assert evaluate(np.float32([[0.1, 0.2]]), [0]) == 0.3
    assert evaluate([[Decimal("0.1"), Decimal("0.2")]], [0]) == 0.3
    assert evaluate([[2**60 + 1, 2]], [0]) == 2**60 + 3
    assert evaluate([[1e-20, 3e-20]], [0]) == pytest.approx(4e-20, rel=1e-15)
    assert evaluate([[np.pi], [np.e]], [0, 1]) == pytest.approx(np.pi + np.e, rel=1e-15)
    assert evaluate(Problem([[0.1], [0.2]], [0.1, 0.3]), [0, 1], "tardy_jobs") == 0


def test_hours_and_seconds_are_as_narrow_as_minutes():
    minutes = np.array([[7, 13], [59, 1]])
    for times in (minutes * 60, minutes * 0.01, minutes / 60):
        assert Problem(times).ticks.times.tolist() == minutes.tolist()


def test_a_schedule_knows_its_value_and_survives_pickling():
    schedule = Schedule([[3, 1], [1, 3]], [0, 1])
    assert (schedule.value, schedule.lower_bound, schedule.gap, schedule.optimal) == (7, 5, 2 / 7, False)
    assert pickle.loads(pickle.dumps(schedule)) == schedule
    with pytest.raises(InputError, match="lower_bound"):
        Schedule([[3, 1], [1, 3]], [0, 1], lower_bound=8)


@pytest.mark.parametrize("copied", [copy.copy, copy.deepcopy, lambda one: pickle.loads(pickle.dumps(one))])
def test_a_copy_of_a_problem_is_read_only_too(copied):
    problem = Problem([[1, 2]], [3], ["a"], name="day")
    assert copied(problem) == problem
    assert not copied(problem).times.flags.writeable
    assert not copied(problem).due_dates.flags.writeable


def test_a_schedules_sequence_is_a_list_that_cannot_make_its_value_stale():
    schedule = Schedule([[3, 1], [1, 3]], [1, 0])
    schedule.sequence.reverse()
    assert (type(schedule.sequence), schedule.sequence, schedule.value) == (list, [1, 0], 5)
    assert len({schedule, Schedule([[3, 1], [1, 3]], [1, 0])}) == 1
    assert pickle.loads(pickle.dumps(Interrupted([schedule]))).schedules == [schedule]


def test_many_orders_give_values_in_the_problems_unit():
    orders = np.array([[0, 1], [1, 0]], np.uint8)
    assert evaluate([[0.3, 0.1], [0.1, 0.3]], orders).tolist() == [0.7, 0.5]
    assert evaluate([[30, 10], [10, 30]], np.asfortranarray(orders)).tolist() == [70, 50]
    assert evaluate([[2**62], [2**61 + 1]], orders, "flowtime")[0] == 2**63 + 2**61 + 1
    assert len(evaluate([[1], [2]], np.empty((0, 2), int))) == 0


def test_a_frame_s_due_dates_are_not_taken_for_a_machine():
    frame = pd.DataFrame({"Cut": [1, 2], "Weld": [3, 4], "Due date": [9, 9]})
    with pytest.raises(InputError, match="'Due date' is no machine"):
        Problem(frame)
    assert Problem(frame[["Cut", "Weld"]], frame["Due date"]).times.tolist() == [[1, 3], [2, 4]]
