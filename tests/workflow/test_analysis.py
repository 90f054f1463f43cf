import numpy as np
import pandas as pd
import pytest

from workflow.analysis import metrics, verdicts
from workflow.analysis.statistics import Estimate, estimate, friedman, holm, paired_tests
from workflow.analysis.verdicts import NO, PARTLY, UNDECIDED, UNMEASURED, YES
from workflow.studies.transfer.effort import times_sooner
from workflow.table import Table


def runs_of(values):
    """`values[variant][task]` lists the repetitions on one instance, whose C* is 100."""
    rows = [
        {"variant": variant, "task": task, "repetition": repetition, "value": value}
        for variant, tasks in values.items()
        for task, repetitions in enumerate(tasks, start=1)
        for repetition, value in enumerate(repetitions)
    ]
    runs = pd.DataFrame(rows).assign(problem="ta001", p_r=0.1, instance="ta001_pr0.1")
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
        is_relative=True,
        proposals=70,
        other_evaluations=0,
    )
    assert metrics.effort_to_match(runs, ["a", "b"]).to_numpy().tolist() == [[10, 50]]
    assert metrics.errors_over_time(runs, np.array([0, 10, 69])).to_numpy().tolist() == [
        [10, 3, 3],
        [10, 10, 4],
    ]


def test_copies_within_a_problem_do_not_narrow_an_interval():
    problems = np.random.default_rng(0).normal(size=(10, 1))
    assert estimate(clustered(problems.repeat(30, axis=1))) == pytest.approx(estimate(clustered(problems)))


@pytest.mark.parametrize("problems", [2, 3, 5, 10])
@pytest.mark.parametrize("draw", ["normal", "uniform", "gumbel"])
def test_intervals_cover_the_true_mean_about_as_often_as_they_say(problems, draw):
    rng, mean = np.random.default_rng(0), {"normal": 0, "uniform": 0.5, "gumbel": np.euler_gamma}[draw]
    index = pd.MultiIndex.from_product([range(problems), range(3)])
    samples = getattr(rng, draw)(size=(1000, problems, 1)) + rng.normal(0, 0.3, (1000, problems, 3))
    intervals = [estimate(pd.Series(sample.ravel(), index)) for sample in samples]
    assert 0.92 <= np.mean([low < mean < high for _, low, high in intervals]) <= 0.97


def test_a_test_that_could_not_succeed_is_left_out():
    def p_values(problems, pairs):
        a = clustered(np.arange(1.0, 1 + 4 * problems).reshape(-1, 4))
        return paired_tests(pd.DataFrame({"a": a, "b": 0 * a}), [["a", "b"]] * pairs).iloc[0]

    assert p_values(2, 1)[["p_instances", "p_problems"]].isna().tolist() == [False, True]
    assert p_values(10, 25).p_problems < 0.05
    assert np.isnan(p_values(10, 26).p_problems)
    assert np.isnan(friedman(pd.DataFrame([[1, 2, 3]] * 2))[1])


def test_a_ratio_and_a_single_value():
    values = clustered([[1.0, 2], [3, 4], [5, 9]])
    assert estimate(values, per=2 * values) == (0.5, 0.5, 0.5)
    assert np.isnan(estimate(clustered([[1.0]])).low)


def test_holm():
    assert holm([0.04, 0.01, 0.03, 0.5]) == pytest.approx([0.09, 0.04, 0.09, 0.5])


def test_paired_tests_and_ranks():
    a = clustered(np.arange(14.0).reshape(7, 2))
    results = pd.DataFrame({"a": a, "same": a, "worse": 2 * a + 1})
    better, same = paired_tests(results, [["a", "worse"], ["a", "same"]]).to_dict("records")
    assert (better["difference"], better["effect_size"]) == (-7.5, -1)
    assert (better["p_instances"], better["p_problems"]) == pytest.approx((2 * 2 / 2**14, 2 * 2 / 2**7))
    assert [same[key] for key in ("difference", "effect_size", "p_instances")] == [0, 0, 1]
    ranks, p_value = friedman(results)
    assert ranks.tolist() == [1.5, 1.5, 3]
    assert p_value < 1e-4


def around(value, reach):
    return Estimate(value, value - reach, value + reach)


@pytest.mark.parametrize(
    ("finding", "verdict"),
    [
        (verdicts.rounds_to(0.94, 0.9449, 2), YES),
        (verdicts.rounds_to(0.94, 0.9505, 2), NO),
        (verdicts.level(2, 2.19), YES),
        (verdicts.level(2, 2.21), NO),
        (verdicts.level(2, np.nan), UNMEASURED),
        (verdicts.share(0.86, 0.99), YES),
        (verdicts.share(0.86, 0.6), PARTLY),
        (verdicts.share(0.86, 0.4), NO),
        (verdicts.always(0, 50), YES),
        (verdicts.always(1, 50), PARTLY),
        (verdicts.always(6, 50), NO),
        (verdicts.nearly_always(9, 10), YES),
        (verdicts.nearly_always(7, 10), PARTLY),
        (verdicts.nearly_always(5, 10), NO),
        (verdicts.changes(0.5, 0.48, falls=False), YES),
        (verdicts.changes(0.5, 0.4, falls=False), NO),
        (verdicts.changes(0.5, 0.4, falls=True), YES),
        (verdicts.changes(0.5, 0.48, falls=True), NO),
        (verdicts.speed_up(3, 4), YES),
        (verdicts.speed_up(3.3, 8.8), verdicts.OTHER_SIZE),
        (verdicts.speed_up(3, 1.5), verdicts.OTHER_SIZE),
        (verdicts.speed_up(2, 0.9), NO),
        (verdicts.better(1.4, around(1.6, 0.1)), YES),
        (verdicts.better(0.36, around(1.32, 0.1)), verdicts.OTHER_SIZE),
        (verdicts.better(1.4, around(0.6, 0.1)), verdicts.OTHER_SIZE),
        (verdicts.better(1.4, around(0.02, 0.03)), NO),
        (verdicts.measured_time(272), verdicts.INCOMPARABLE),
        (verdicts.fitted(verdicts.level(2, 2)), verdicts.FITTED),
        (verdicts.better(1.4, around(1.4, 2)), UNDECIDED),
        (verdicts.no_difference(0, around(0.02, 0.05), 0.1), YES),
        (verdicts.no_difference(0, around(0, 5), 0.1), UNDECIDED),
        (verdicts.no_difference(0, around(0.5, 0.1), 0.1), NO),
    ],
)
def test_each_rule_can_give_each_of_its_verdicts(finding, verdict):
    assert finding.verdict == verdict


def test_of_two_ways_to_take_a_claim_both_are_shown():
    found = verdicts.most_favourable({"on all": verdicts.always(36, 100), "on some": verdicts.always(1, 200)})
    assert (found.verdict, found.ours) == (PARTLY, "36 of 100 (36.0%) on all; 1 of 200 (0.5%) on some")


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
