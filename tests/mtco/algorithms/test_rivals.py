import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from mtco import iterated_greedy, search
from mtco.algorithms.mfea import Mfea, order_crossover
from mtco.algorithms.mfea2 import MfeaII
from mtco_core import cds, evaluate, evaluations_made, neh, neh_kk1, related, taillard
from tests.strategies import random_problem, seeds


def orders_of(algorithm, problems, objective, evaluations, seed, **keys):
    outcomes = search(problems, algorithm, objective=objective, evaluations=evaluations, seed=seed, **keys)
    return [outcome.order for outcome in outcomes]


@given(seeds, st.integers(1, 9))
def test_order_crossover_equals_its_twin(seed, n_jobs):
    rng = np.random.default_rng(seed)
    keepers, donors = rng.permuted([[range(n_jobs)] * 3] * 2, axis=2)
    cuts = np.sort(rng.integers(n_jobs, size=(3, 2)))
    for child, keeper, donor, (first, last) in zip(
        order_crossover(keepers, donors, cuts), keepers.tolist(), donors.tolist(), cuts, strict=True
    ):
        kept = keeper[first : last + 1]
        rest = [job for job in donor[last + 1 :] + donor[: last + 1] if job not in kept]
        assert child.tolist() == rest[n_jobs - last - 1 :] + kept + rest[: n_jobs - last - 1]


@pytest.mark.parametrize("algorithm", [Mfea, MfeaII])
def test_any_tasks_get_orders_on_exactly_their_budgets(algorithm):
    problems = [random_problem(9, 3), random_problem(1, 2), random_problem(14, 5)]
    before = evaluations_made()
    orders = orders_of(algorithm, problems, "flowtime", [3_000, 500, 7_777], seed=0)
    assert evaluations_made() - before == 11_277
    assert [sorted(order) for order in orders] == [list(range(problem.n_jobs)) for problem in problems]
    assert all(
        map(np.array_equal, orders, orders_of(algorithm, problems, "flowtime", [3_000, 500, 7_777], seed=0))
    )


@pytest.mark.parametrize("algorithm", ["mfea", "mfea2", "iterated_greedy"])
def test_a_rival_with_the_same_starts_pays_for_them_and_ends_no_worse(algorithm):
    problems = [random_problem(30, 8), random_problem(25, 8, 1)]
    before = evaluations_made()
    orders = orders_of(algorithm, problems, "makespan", 12_000, seed=0, same_starts=True)
    assert 22_000 < evaluations_made() - before <= 24_000
    for problem, order in zip(problems, orders, strict=True):
        assert evaluate(problem, order) <= min(
            evaluate(problem, start(problem)) for start in (neh, cds, neh_kk1)
        )


def test_in_mfea_two_identical_tasks_gain_from_transfer():
    gains = []
    for seed in range(8):
        pair = [random_problem(40, 10, seed)] * 2
        alone, together = (orders_of(Mfea(rmp), pair, "makespan", [100_000] * 2, seed) for rmp in (0, 0.7))
        gains.append(evaluate(pair[0], alone).mean() - evaluate(pair[0], together).mean())
    assert np.mean(gains) > 2 * np.std(gains, ddof=1) / len(gains) ** 0.5


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("algorithm", [Mfea, MfeaII])
def test_a_task_gains_from_an_identical_one_that_is_ahead(algorithm, seed):
    problem = random_problem(40, 10, seed)
    good = iterated_greedy(problem, "flowtime", iterations=1_000)

    class HeadStart(algorithm):
        def random_genes(self, count, length):
            genes = super().random_genes(count, length)
            genes[: count // 2] = good if algorithm is Mfea else (np.argsort(good) + 0.5) / 40
            return genes

    alone, together = (
        orders_of(HeadStart(rmp), [problem] * 2, "flowtime", [30_000] * 2, seed)[1] for rmp in (0, 0.3)
    )
    assert evaluate(problem, together, "flowtime") < evaluate(problem, alone, "flowtime")


def test_the_learnt_rmp_is_higher_for_identical_tasks_than_for_unrelated_ones():
    def learnt(second_seed):
        algorithm = MfeaII()
        orders_of(
            algorithm,
            [random_problem(30, 10), random_problem(30, 10, second_seed)],
            "makespan",
            [40_000] * 2,
            0,
        )
        return np.mean([rmps[0, 1] for rmps in algorithm.learnt[1:]])

    assert learnt(0) > 2 * max(learnt(1), learnt(2))


@pytest.mark.parametrize(("p_r", "published"), [(0, "0.011"), (1, "0.005")])
def test_the_learnt_rmp_is_what_the_manual_says(p_r, published):
    algorithm, problem = MfeaII(), taillard("ta051")
    orders_of(algorithm, [problem, related(problem, p_r)], "makespan", [500_000] * 2, 0)
    assert f"{np.mean([rmps[0, 1] for rmps in algorithm.learnt]):.3f}" == published
