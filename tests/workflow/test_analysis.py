import numpy as np
import pandas as pd
import pytest

from workflow.analysis import metrics, verdicts
from workflow.analysis.effort import times_sooner
from workflow.analysis.statistics import Estimate, estimate, friedman, holm, paired_tests
from workflow.reporting.table import Table


def runs_of(values):
    """`values[variant][task]` lists the repetitions on one instance, whose C* is 100."""
    rows = [
        {"variant": variant, "task": task, "repetition": repetition, "value": value}
        for variant, tasks in values.items()
        for task, repetitions in enumerate(tasks, start=1)
        for repetition, value in enumerate(repetitions)
    ]
    runs = pd.DataFrame(rows).assign(problem="ta001", p_r=0.1)
    return runs.assign(algorithm=runs.variant.str.upper(), error=runs.value - 100.0)


def clustered(values):
    return pd.DataFrame(values).stack()


def test_bre_are_wre_and_rps_of_a_worked_example():
    runs = runs_of({"a": [[101, 103], [100, 100]], "b": [[105, 107], [100, 100]], "other": [[999, 999]] * 2})
    a, b = metrics.quality(runs, ["a", "b"]).to_dict("records")
    assert [a[key] for key in ("algorithm", "p1_bre", "p1_are", "p1_wre", "p2_are", "bre", "are", "wre")] == [
        *("A", 1, 2, 3, 0, 0.5, 1, 1.5)
    ]
    assert a["rps"] == pytest.approx(-4 / np.std([1, 3, 5, 7], ddof=1))
    assert b["rps"] == pytest.approx(-a["rps"])


def test_effort_counts_until_the_worse_final_value():
    runs = runs_of({"a": [[101]], "b": [[104]]}).assign(
        trace_proposals=[np.array([0, 10, 70]), np.array([0, 50])],
        trace_values=[np.array([110, 103, 101]), np.array([110, 104])],
        c_star=100,
    )
    assert metrics.effort_to_match(runs, ["a", "b"]).to_numpy().tolist() == [[10, 50]]
    assert metrics.errors_over_time(runs, np.array([0, 10, 69])).to_numpy().tolist() == [
        [10, 3, 3],
        [10, 10, 4],
    ]


def test_copies_within_a_problem_do_not_narrow_an_interval():
    problems = np.random.default_rng(0).normal(size=(10, 1))
    assert estimate(clustered(problems.repeat(30, axis=1))) == pytest.approx(estimate(clustered(problems)))


def test_intervals_cover_the_true_mean_about_as_often_as_they_say():
    rng = np.random.default_rng(0)
    intervals = [estimate(clustered(rng.normal(size=(10, 1)) + rng.normal(size=(10, 5)))) for _ in range(200)]
    assert 0.91 <= np.mean([low < 0 < high for _, low, high in intervals]) <= 0.99


def test_a_ratio_and_a_single_value():
    values = clustered([[1.0, 2], [3, 4], [5, 9]])
    assert estimate(values, per=2 * values) == (0.5, 0.5, 0.5)
    assert np.isnan(estimate(clustered([[1.0]])).low)


def test_holm():
    assert holm([0.04, 0.01, 0.03, 0.5]) == pytest.approx([0.09, 0.04, 0.09, 0.5])


def test_paired_tests_and_ranks():
    a = clustered(np.arange(12.0).reshape(6, 2))
    results = pd.DataFrame({"a": a, "same": a, "worse": 2 * a + 1})
    better, same = paired_tests(results, [["a", "worse"], ["a", "same"]]).to_dict("records")
    assert (better["difference"], better["effect_size"]) == (-6.5, -1)
    assert (better["p_instances"], better["p_problems"]) == pytest.approx((2 * 2 / 2**12, 2 * 2 / 2**6))
    assert [same[key] for key in ("difference", "effect_size", "p_instances")] == [0, 0, 1]
    ranks, p_value = friedman(results)
    assert ranks.tolist() == [1.5, 1.5, 3]
    assert p_value < 1e-4


def test_each_rule_can_give_each_of_its_verdicts():
    yes, partly, no = verdicts.YES, verdicts.PARTLY, verdicts.NO
    for findings, expected in [
        ([verdicts.near(1, ours, 0.1) for ours in (1.05, 1.2, np.nan)], [yes, no, verdicts.UNMEASURED]),
        ([verdicts.majority(0.9, ours) for ours in (0.88, 0.6, 0.4)], [yes, partly, no]),
        ([verdicts.speed_up(3, ours) for ours in (4, 30, 1.5, 0.9)], [yes, partly, partly, no]),
        (
            [verdicts.better(1, Estimate(gain, gain - 0.2, gain + 0.2)) for gain in (1, 0.3, 0.1)],
            [yes, partly, no],
        ),
        ([verdicts.no_difference("", Estimate(gain, gain - 1, gain + 1)) for gain in (0.5, 2)], [yes, no]),
        ([verdicts.not_significant(0.9, p_value) for p_value in (0.2, 0.01)], [yes, no]),
        (
            [rule("", ours, 1) for rule in (verdicts.at_least, verdicts.at_most) for ours in (0, 2)],
            [no, yes, yes, no],
        ),
    ]:
        assert [finding.verdict for finding in findings] == expected


def test_times_sooner_both_ways():
    budgets, slow, fast = np.array([1, 4, 16]), np.array([3.0, 2, 1]), np.array([1.5, 0.5, 0.2])
    assert times_sooner(budgets, slow, fast) == pytest.approx(8)
    assert times_sooner(budgets, fast, slow) == pytest.approx(1 / 8)


def test_text_stays_text_in_every_form_of_a_table():
    table = Table("5% & more", pd.DataFrame({"algorithm": ["=1|_<i>$"], "are": [-1.234]}))
    assert table.csv() == "algorithm,are\n'=1|_<i>$,-1.234\n"
    assert r"| =1\|\_\<i\>\$ | -1.23 |" in table.markdown()
    assert r"=1\textbar{}\_\textless{}i\textgreater{}\$ & $-$1.23 \\" in table.latex()
    assert r"\caption{5\% \& more}" in table.latex()
