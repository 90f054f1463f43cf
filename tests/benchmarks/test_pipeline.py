import pytest

from benchmarks.pipeline import wall_time


@pytest.mark.parametrize(("cores", "seconds"), [(1, 15), (2, 10), (3, 8), (32, 8)])
def test_the_wall_time_of_a_worked_example(cores, seconds):
    jobs, needs = {0: 1, 1: 5, 2: 3, 3: 4, 4: 2}, {1: [0], 2: [0], 3: [0], 4: [1, 2, 3]}
    assert wall_time(jobs, needs, cores) == seconds
