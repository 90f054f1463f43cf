import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from mtco.bounds import lower_bound
from mtco_core import InputError, Problem, evaluate
from tests import twins
from tests.strategies import objectives, ordered_problems, problems, seeds


@given(ordered_problems(decimals=True), objectives)
def test_evaluate_equals_its_twin(case, objective):
    problem, order = case
    expected = twins.cost(
        twins.exact(problem.times.tolist()), order, objective, twins.exact(problem.due_dates.tolist())
    )
    assert evaluate(problem, order, objective) == (
        expected if problem.times.dtype.kind == "i" else float(expected)
    )


@given(problems(most_jobs=6, decimals=True), objectives)
def test_no_lower_bound_exceeds_the_optimum(problem, objective):
    assert lower_bound(problem.ticks, objective) <= twins.optimum(problem, objective)


@given(ordered_problems(), objectives, st.integers(1, 9))
def test_theorem_1_scaling(case, objective, scale):
    problem, order = case
    scaled = Problem(scale * problem.times, scale * problem.due_dates)
    factor = 1 if objective == "tardy_jobs" else scale
    assert evaluate(scaled, order, objective) == factor * evaluate(problem, order, objective)


@given(ordered_problems(), st.integers(0, 1000))
def test_theorem_2_and_equation_10_shifting(case, shift):
    problem, order = case
    n, m = problem.times.shape
    for objective, steps in (("makespan", m + n - 1), ("flowtime", n * m + n * (n - 1) // 2)):
        assert (
            evaluate(problem.times + shift, order, objective)
            == evaluate(problem, order, objective) + steps * shift
        )


def test_theorem_2_fails_for_tardy_jobs():
    times, due = np.array([[1, 1], [2, 1]]), np.array([1, 3])
    tardy = [
        [evaluate(Problem(times + b, due + b), order, "tardy_jobs") for order in ([0, 1], [1, 0])]
        for b in (0, 1)
    ]
    assert tardy == [[2, 1], [2, 2]]


@given(ordered_problems(), objectives, seeds)
def test_theorems_3_and_4_renumbering(case, objective, seed):
    problem, order = case
    identity = np.eye(problem.n_jobs, dtype=np.int64)
    x, o = identity[order], identity[np.random.default_rng(seed).permutation(problem.n_jobs)]
    transformed = Problem(o @ problem.times, o @ problem.due_dates)
    assert evaluate(transformed, order, objective) == evaluate(problem, (x @ o).argmax(axis=1), objective)
    assert evaluate(problem, order, objective) == evaluate(transformed, (x @ o.T).argmax(axis=1), objective)


def test_an_objective_must_be_known_and_have_its_data():
    with pytest.raises(InputError, match="Did you mean 'flowtime'"):
        evaluate([[1]], [0], "flow_time")
    with pytest.raises(InputError, match="needs due dates"):
        evaluate([[1]], [0], "tardy_jobs")
