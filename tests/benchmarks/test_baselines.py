import pandas as pd
import pytest

from benchmarks import kernels, scalar, solver
from mtco_core import evaluate, neh, taillard


def test_each_kernel_races_a_baseline_that_gives_the_same_answers(monkeypatch):
    monkeypatch.setattr(kernels, "_ROUNDS", 1)
    assert len(kernels.run()) == 5  # it raises if any pair disagrees


def test_the_scalar_baseline_starts_from_neh():
    problem = taillard("ta011")
    assert scalar.iterated_greedy(problem, 0).tolist() == neh(problem)
    assert evaluate(problem, scalar.iterated_greedy(problem, 0.05)) <= evaluate(problem, neh(problem))


def test_the_table_sets_our_runs_beside_the_peers():
    run = {
        "solver": "mtco",
        "problem": "VFR400_40_1",
        "objective": "makespan",
        "seconds": 10,
        "value": 23071 * 1.01,
    }
    table = solver.table(solver.with_peers(pd.DataFrame([run]))).set_index("problems")
    assert table.mtco.dropna().to_dict() == {"VFR400_40_1": pytest.approx(1)}
    assert table["best peer, 20x as long"].count() == 5
