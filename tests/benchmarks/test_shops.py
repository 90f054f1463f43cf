from itertools import permutations

import pytest

from benchmarks.scalar_shops import iterated_greedy
from benchmarks.shops import against_best_known, everything_at_once
from mtco import Problem, evaluate


@pytest.mark.parametrize("objective", ["makespan", "tardiness"])
def test_the_scalar_baseline_solves_a_small_shop(objective):
    problem = everything_at_once(0, n_jobs=6, n_machines=4, n_families=3)
    best = evaluate(problem, list(permutations(range(6))), objective).min()
    assert evaluate(problem, iterated_greedy(problem, objective, 0.1), objective) == best


def test_a_file_is_compared_with_the_best_known_value_of_its_number(tmp_path):
    (tmp_path / "tardiness").mkdir()
    (tmp_path / "tardiness" / "1.txt").write_text("4\n2\n90 200 150 60\n40 55\n71 20\n35 64\n52 48\n")
    problem = Problem([[40, 55], [71, 20], [35, 64], [52, 48]], [90, 200, 150, 60])
    least = evaluate(problem, list(permutations(range(4))), "tardiness").min()
    (row,) = against_best_known(tmp_path)
    assert (row["best"], row["ours"], row["% above"]) == ("1871", least, 100 * (least / 1871 - 1))
