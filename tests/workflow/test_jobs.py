from types import SimpleNamespace

import numpy as np
import pytest
from scipy import stats

from mtco.atomic import atomic
from mtco_core import InputError, evaluate, neh
from mtco_core.flowshop.objectives import OBJECTIVES
from mtco_core.kernels.randomness import generator
from tests import twins
from tests.workflow.items import Given, problem_of, search_of
from workflow.configuration.experiment import MTCO
from workflow.experiments import experiments
from workflow.jobs.correlation import RankCorrelation
from workflow.jobs.reference import FunctionReference, SolverReference

EXAMPLE = "+variants.example._target_=examples.restarts.random_restarts"
(EVERY_ALGORITHM,) = experiments(
    ["study=audit", "scale=smoke", "name=contract", EXAMPLE, "+algorithm=[iterated_greedy,mfea,mfea2,alone]"]
)


def search(settings, objective="makespan"):
    solved = ["solved"] * 2 if settings.get("source") == "solved" else []
    given = Given(due_date_span=0.8, solved=[{"sequence": list(range(20))}])
    return search_of("ta011", 0.6, 0, objective, 0, MTCO, settings, solved=solved).compute(given)


def plugin(target, settings, objective="makespan", budget_of=None):
    work = search_of(
        "ta011", 0.6, 0, objective, 0, target, settings, budget_of=budget_of and "lender", generations=10
    )
    return work.compute(Given(due_date_span=0.8, lender=budget_of))


@pytest.mark.parametrize("objective", OBJECTIVES)
@pytest.mark.parametrize("variant", EVERY_ALGORITHM.variants, ids=lambda variant: variant.id)
def test_the_contract_of_every_algorithm(variant, objective):
    def rows():
        if variant.is_search:
            return search(variant.settings, objective=objective)
        return plugin(variant.target, variant.settings, objective=objective)

    first, second = ([row | {"seconds": 0, "trace_seconds": []} for row in rows()] for _ in range(2))
    assert first == second
    assert [row["task"] for row in first] == [1, 2]
    for row, p_r in zip(first, (None, 0.6), strict=True):
        problem = problem_of("ta011", p_r, 0, 0.8)
        assert sorted(row["sequence"]) == list(range(20))
        assert row["value"] == twins.cost(
            problem.times.tolist(), row["sequence"], objective, problem.due_dates
        )
        assert row["value"] <= evaluate(problem, range(20), objective)
        assert row["proposals"] == (10 * 20 * 19 if variant.is_search else 0)


def one_order(problems, **given):
    return [list(range(20))]


def repeated_job(problems, **given):
    return [[0] * 20] * 2


class Boastful:
    def __init__(self, claim):
        self.claim = claim

    def __call__(self, problems, **given):
        return [SimpleNamespace(sequence=neh(problem), value=self.claim) for problem in problems]


@pytest.mark.parametrize(
    ("name", "cause"), [("one_order", "a list of 2 orders"), ("repeated_job", "job 0 is repeated")]
)
def test_what_an_algorithm_returns_is_checked(name, cause):
    with pytest.raises(InputError, match=f"{name} .*{cause}"):
        plugin(f"{__name__}.{name}", {})


def test_a_value_that_an_algorithm_claims_is_ignored():
    assert plugin(f"{__name__}.Boastful", {"claim": 1})[0]["value"] == 1680  # NEH's


def test_a_borrowed_budget_is_the_other_runs_whole_count():
    mtco = search({"generations": 20})
    greedy = plugin("mtco.algorithms.iterated_greedy.iterated_greedy", {}, budget_of=mtco)
    budgets = [row["proposals"] + row["other_evaluations"] for row in mtco]
    assert [row["budget"] for row in greedy] == budgets
    assert 0 <= sum(budgets) - sum(row["other_evaluations"] for row in greedy) < 2 * 20 * 20


@pytest.mark.parametrize("objective", ["makespan", "blocking"])
def test_the_survey_equals_its_twin_across_vectors_of_problems(objective):
    order, orders, numbers = list(range(20)), [], twins.splitmix(int(generator("samples", "ta001", 0)[0]))
    for _ in range(60):
        order = order if objective in OBJECTIVES else sorted(order)
        twins.shuffle(numbers, order)
        orders.append(order.copy())
    first = [evaluate(problem_of("ta001", None, 0), order, objective) for order in orders]
    copies = {f"ta001_pr{step / 40}": step / 40 for step in range(1, 41)}
    work = RankCorrelation("ta001", copies, 60, "reference", objective, 0)
    rows = work.compute(Given(reference=[{"sequence": orders[7]}]))
    assert [row["p_r"] for row in rows] == pytest.approx(np.arange(1, 41) / 40)
    for row in rows[::13]:
        second = [evaluate(problem_of("ta001", row["p_r"], 0), order, objective) for order in orders]
        assert row["srcc"] == pytest.approx(stats.spearmanr(first, second).statistic)
        assert row["rank"] == 1 + sum(value < second[7] for value in second)


def test_the_solver_gives_an_optimal_reference_of_a_small_problem():
    (row,) = SolverReference("ta011", 10_000, "makespan", 0).compute(Given())
    assert row["value"] == evaluate(problem_of("ta011", None), row["sequence"]) == 1582


def test_the_reference_of_a_function_reaches_a_proven_optimum():
    (row,) = FunctionReference("ta001", 1_000_000, "no_wait", 0).compute(Given())
    assert row["value"] == 1486  # by Held and Karp's method


def test_a_write_that_fails_leaves_the_old_file_and_nothing_else(tmp_path):
    def fail_halfway():
        with atomic(tmp_path / "result.json") as temporary:
            temporary.write_text("half")
            raise KeyboardInterrupt

    (tmp_path / "result.json").write_text("old")
    with pytest.raises(KeyboardInterrupt):
        fail_halfway()
    assert [path.read_text() for path in tmp_path.iterdir()] == ["old"]


def test_generated_due_dates_are_those_of_the_release():
    assert problem_of("ta011", None, 0, 0.8).due_dates[:4].tolist() == [582, 802, 1139, 856]


def test_a_plug_in_gets_a_trace_from_what_it_evaluates():
    for row in plugin("mtco.algorithms.mfea.Mfea", {}):
        assert len(row["trace_values"]) > 3
        assert row["trace_values"] == sorted(set(row["trace_values"]), reverse=True)
        assert row["trace_values"][-1] == row["value"]
        assert row["trace_evaluations"][-1] <= row["other_evaluations"]
