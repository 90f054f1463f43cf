import hashlib

import numpy as np
import pytest

from mtco_core import InputError, evaluate, neh, taillard
from mtco_core.flowshop.benchmark import taillard_table
from mtco_core.replacement import related

# Of the 120 problems' own SHA-256 sums, each of its matrix as little-endian int32, as in public copies of the files.
CHECKSUM = "43547482d716c97ecb737c7181c745f310c6c33d6572f792941416f03ba4f511"
NEH_TOTALS_BY_SIZE = [12611, 15831, 23187, 27561, 31348, 39569, 52723, 57520, 66344, 108042, 117526, 269074]


def test_all_problems_and_their_neh_values_are_the_known_ones():
    problems = [taillard(name) for name in taillard_table()]
    sums = "".join(hashlib.sha256(problem.times.astype("<i4").tobytes()).hexdigest() for problem in problems)
    assert hashlib.sha256(sums.encode()).hexdigest() == CHECKSUM
    values = np.array([evaluate(problem, neh(problem)) for problem in problems])
    assert values.reshape(12, 10).sum(axis=1).tolist() == NEH_TOTALS_BY_SIZE


def test_names():
    assert taillard("Tai51") == taillard("ta051")
    for name in ("ta000", "ta121", "car1", 51):
        with pytest.raises(InputError, match="ta001 to ta120"):
            taillard(name)


@pytest.mark.parametrize("p_r", [0, 0.3, 1])
def test_replacement_redraws_that_share_of_the_times(p_r):
    first = taillard("ta111")
    second = related(first, p_r)
    assert (second.times != first.times).mean() == pytest.approx(p_r * 98 / 99, abs=0.015)
    assert (second.times.min(), second.times.max()) == (1, 99)


def test_replacement_depends_on_names_alone():
    first = taillard("ta001")
    assert related(first, 0.3) == related(first, 0.1 + 0.2) != related(first, 0.3, seed=1)
    with pytest.raises(InputError, match="p_r"):
        related(first, 2)
