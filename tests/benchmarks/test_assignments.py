"""The assignments' benchmark, on small problems and budgets."""

import pandas as pd

from benchmarks import assignments


def test_the_scalar_twin_makes_the_same_swaps():
    assert assignments.kernel(size=40, iterations=300).ratio.item() > 0  # it raises if they differ


def test_errors_are_against_the_solutions_in_a_folder(tmp_path, monkeypatch):
    monkeypatch.setattr(assignments, "_SECONDS", 0.02)
    for family in assignments.FAMILIES:
        problem = assignments.drawn(family, 16, seed=0)
        (tmp_path / f"{family}.dat").write_text(problem.text())
        (tmp_path / f"{family}.sln").write_text(problem.order_text(range(16)))
    runs = pd.DataFrame(assignments.runs(tmp_path))
    assert runs.set_index("problem").best["tree"] == problem.cost(range(16))
    assert assignments.by_size(runs).iloc[0, :3].tolist() == ["up to 50", 5, 5]
