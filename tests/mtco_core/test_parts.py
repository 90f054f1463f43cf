import itertools
from dataclasses import replace
from fractions import Fraction

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from mtco_core import Knowledge, MultiTaskSearch, Settings, evaluate, insert, taillard
from mtco_core.flowshop import heuristics
from mtco_core.flowshop.benchmark import taillard_table
from mtco_core.kernels.permutations import agreements
from mtco_core.kernels.randomness import generator, permutation
from mtco_core.readings import removed_otherwise
from mtco_core.reference_set import ReferenceSet
from mtco_core.transfer import _non_invariant_jobs, solution_evolution
from mtco_core.voting import Vote
from tests import twins
from tests.strategies import problems, random_problem, seeds

HEURISTICS = {
    "neh": heuristics.neh,
    "kk1": heuristics.neh_kk1,
    "kk2": heuristics.neh_kk2,
    "cds": heuristics.cds,
    "raer": lambda problem: heuristics.raer(problem, seed=generator()),
    "rand_ls": heuristics.rand_ls,
}


def knowledge(source_best, own, source_initial=None):
    return Knowledge(random_problem(len(own), 3), own, own, source_best, source_initial, rng=None)


def removed(source_best, own, counts="disagreeing"):
    return _non_invariant_jobs(agreements(source_best, own), np.arange(len(own)), counts)


def test_heuristics_reach_their_known_mean_errors():
    known = {
        "neh": (3.326, 0.001),
        "kk1": (3.149, 0.001),
        "kk2": (3.092, 0.001),
        "cds": (10.1, 0.15),
        "raer": (3.78, 0.13),
    }
    benchmark = [(taillard(name), record.ub_classic) for name, record in taillard_table().items()]
    for name, (error, tolerance) in known.items():
        errors = [
            100 * (evaluate(problem, HEURISTICS[name](problem)) / best - 1) for problem, best in benchmark
        ]
        assert np.mean(errors) == pytest.approx(error, abs=tolerance), name


@given(problems(most_jobs=9), st.sampled_from(list(HEURISTICS)))
def test_every_heuristic_gives_a_permutation(problem, name):
    assert sorted(HEURISTICS[name](problem)) == list(range(problem.n_jobs))


@given(seeds)
def test_cds_is_optimal_on_two_machines(seed):
    problem = random_problem(5, 2, seed)
    assert twins.cost_in_ticks(problem, heuristics.cds(problem)) == twins.optimum(problem, "makespan")


@given(st.integers(0, 16))
def test_the_vote_is_equation_27(sixteenths):
    distance, vote, v1, v2 = Fraction(sixteenths, 16), Vote(sixteenths / 16), 0, 0
    for _ in range(64):
        p = min((1, 2), key=lambda p: abs(Fraction(v2 + 2 - p, v1 + v2 + 1) - distance))  # a tie gives 1
        v1, v2 = v1 + (p == 2), v2 + (p == 1)
        assert vote.cast() == (p == 2)
    assert vote.against == 4 * sixteenths


@given(seeds)
def test_solution_evolution_is_the_matrix_product_of_figure_2(seed):
    source_initial, source_best, initial = np.random.default_rng(seed).permuted([range(7)] * 3, axis=1)
    evolution = np.eye(7)[source_initial].T @ np.eye(7)[source_best]
    assert (
        solution_evolution(knowledge(source_best, initial, source_initial)).tolist()
        == (initial @ evolution).tolist()
    )


@given(seeds)
def test_the_other_readings_of_evolution_multiply_the_orders_matrix_from_either_side(seed):
    source_initial, source_best, initial = np.random.default_rng(seed).permuted([range(7)] * 3, axis=1)
    before, after, own = np.eye(7)[[source_initial, source_best, initial]]  # Eq. 6
    for reading, matrix in (("matrix", own @ before.T @ after), ("positions", after @ before.T @ own)):
        evolved = solution_evolution(knowledge(source_best, initial, source_initial), reading)
        assert evolved.tolist() == matrix.argmax(axis=1).tolist()


@pytest.mark.parametrize("reading", ["printed", "matrix", "positions"])
def test_from_the_same_start_evolution_gives_the_sources_best_unless_it_is_read_as_printed(reading):
    problem, solved = random_problem(12, 5), [9, 2, 7, 1, 3, 11, 0, 4, 8, 6, 10, 5]
    settings = Settings(forms=["evolution"], evolution=reading, source="solved")
    search = MultiTaskSearch([problem, problem], settings=replace(settings, population=1, reference_set=1))
    search.run(0, solved=[solved, solved])  # both start from NEH
    (trial,) = search._steps[0][1].transfer().values()
    assert (trial.order.tolist() == solved) == (reading != "printed")


def test_the_four_least_agreed_are_the_first_of_the_papers_jobs():
    papers = removed(*np.random.default_rng(0).permuted([range(30)] * 2, axis=1))
    four = removed_otherwise("four_least_agreed", papers, np.arange(30))
    assert four.tolist() == papers[:4].tolist() != papers.tolist()


def test_the_invariance_index_of_appendix_h():
    p, q = np.array([[3, 4, 2, 5, 6, 1], [1, 4, 2, 6, 5, 3]]) - 1
    assert (agreements(p, q) / 5).tolist() == [0, 0.6, 0, 0.6, 0.4, 0.4]
    jobs = removed(p, q).tolist()
    assert sorted(jobs[:2]) == [0, 2]
    assert jobs[2:] in ([4], [5])


def test_the_two_readings_of_pt():
    order = np.arange(20)
    sizes = [
        len(removed(other, order, counts))
        for counts, other in itertools.product(("disagreeing", "agreeing"), (order, order[::-1].copy()))
    ]
    assert sizes == [4, 10, 10, 4]


def test_a_partial_solution_reinserts_its_jobs_in_turn():
    problem, best = random_problem(9, 4), permutation(generator(), 9)
    expected = [job for job in best if job not in (5, 2)]
    for job in (5, 2):
        expected = min(twins.insertions(expected, job), key=lambda order: twins.cost_in_ticks(problem, order))
    assert insert(problem, [job for job in best if job not in (5, 2)], [5, 2]) == expected


def test_the_reference_set_keeps_the_best_distinct_orders():
    kept = ReferenceSet(3, 1)
    for cost, job in [(5, 0), (3, 1), (3, 1), (5, 2), (5, 3), (4, 4)]:
        kept.offer(cost, np.array([job]))
    assert (kept.costs, kept.members.ravel().tolist()) == ([3, 4, 5], [1, 4, 0])
