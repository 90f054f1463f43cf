import pandas as pd

from benchmarks import tours


def test_each_family_through_a_folder(tmp_path, monkeypatch):
    monkeypatch.setattr(tours, "_SECONDS", 0.02)
    monkeypatch.setattr(tours, "_REFERENCE_SECONDS", 0.01)
    for family in tours.FAMILIES:
        tour = tours.drawn(family, 50)
        (tmp_path / f"{family}{tour.extension}").write_text(tour.text())
    (optima := tmp_path / "optima.csv").write_text("file,best\ngrid.tsp,1\n")
    runs = pd.DataFrame(tours.runs(tmp_path, optima))
    assert (runs.best == 1).tolist() == (runs.alone > 1000).tolist() == (runs.problem == "grid.tsp").tolist()
    assert tours.by_class(runs).problems.tolist() == [2, 3]
