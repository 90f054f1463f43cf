import numpy as np
import pandas as pd
import pytest

from mtco import Problem, evaluate, read
from tests.mtco.readers.samples import DUE, JOBS, MACHINES, TIMES

NAMED = pd.DataFrame(TIMES, index=pd.Index(JOBS, name="job"), columns=MACHINES).assign(due=DUE)


@pytest.mark.parametrize("frame", [NAMED, NAMED.reset_index(), NAMED.T, NAMED.rename_axis(None)])
def test_a_frame_is_read_like_a_file(frame):
    (problem,) = read(frame)
    assert (problem.times.tolist(), problem.due_dates.tolist()) == (TIMES, DUE)
    assert (problem.job_names, problem.machine_names) == (tuple(JOBS), tuple(MACHINES))
    assert evaluate(frame, range(6)) == evaluate(TIMES, range(6))
    assert Problem(frame) == problem


def test_a_problem_of_a_frame_takes_other_arguments_too():
    problem = Problem(NAMED, due_dates=DUE[::-1], name="day", release_dates=DUE)
    assert problem == Problem(TIMES, DUE[::-1], JOBS, MACHINES, "day", release_dates=DUE)
    assert (
        Problem(NAMED.assign(due="2027-01-04 09:00"), clock={"begin": "2027-01-04 08:00"}).due_dates[0] == 60
    )


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("shape", [(1, 1), (2, 7), (4, 4), (7, 2)])
def test_a_frame_without_telling_labels_has_a_row_a_job(shape):
    times = np.arange(np.prod(shape)).reshape(shape)
    assert read(pd.DataFrame(times))[0].times.tolist() == times.tolist()
    assert Problem(pd.DataFrame(times)) == Problem(times)
    frame = pd.DataFrame(TIMES[:2], columns=["Anna", "Bert", "Carl"])
    assert read(frame)[0].times.tolist() == TIMES[:2]


def test_numbers_keep_their_value():
    times = [[1.234, 1 / 3, 1e-7], [2.5, 1200.0, 0.1]]
    assert read(pd.DataFrame(times, columns=MACHINES))[0].times.tolist() == times
    assert read(pd.DataFrame([[0.1, 2]], columns=MACHINES[:2], dtype="float32"))[0].times[0, 0] == 0.1
    durations = NAMED[MACHINES].apply(pd.to_timedelta, unit="min")
    assert read(durations)[0].times.tolist() == TIMES
