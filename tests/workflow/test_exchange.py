"""Other people's work comes in, and ours goes out."""

import hashlib
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import mtco
from mtco_core import InputError
from tests.workflow.items import problem_of
from workflow.reporting.tables import table

TWO = "study=ablation benchmark.problems=[ta001] benchmark.p_r=[0.5] repetitions=2"
THEIRS = f"{TWO} +variants.theirs.results=theirs.csv"
IN_ORDER = " ".join(map(str, range(1, 21)))
ROWS = [f"ta001_pr0.5,{task},{repetition},{IN_ORDER}" for repetition in (0, 1) for task in (1, 2)]


def write(rows, header="instance,task,repetition,order"):
    Path("theirs.csv").write_text("\n".join([header, *rows]) + "\n")


@pytest.mark.parametrize("objective", ["makespan", "tardy_jobs"])
def test_the_exported_files_hold_the_problems_that_are_searched(run, objective):
    folder = run(f"{TWO} objective={objective}", "export_benchmark").folder / "benchmark"
    rows = pd.read_csv(folder / "instances.csv")
    assert list(rows) == ["set", "instance", "task", "problem", "p_r", "file", "sha256"]
    for row, p_r in zip(rows.itertuples(), (None, 0.5), strict=True):
        expected = problem_of("ta001", p_r, due_date_span=0.8 if objective == "tardy_jobs" else None)
        (problem,) = mtco.read(folder / row.file)
        assert np.array_equal(problem.times, expected.times)
        assert np.array_equal(problem.due_dates, expected.due_dates)
        assert hashlib.sha256((folder / row.file).read_bytes()).hexdigest() == row.sha256


@pytest.mark.parametrize(
    ("rows", "cause"),
    [
        (ROWS[:3], "no row for the instance ta001_pr0.5, task 2, repetition 1"),
        ([*ROWS, ROWS[0]], "row 6: row 2 has this instance"),
        ([ROWS[0].replace("0.5", "0.6"), *ROWS[1:]], "row 2: the comparison has no instance 'ta001_pr0.6'"),
        ([*ROWS[:3], ROWS[3].replace(" 7 ", " 8 ")], "row 5: the order is no permutation.*job 7 is missing"),
        ([*ROWS[:3], ROWS[3].replace(" 20", " 0")], "row 5: .*Jobs count from 1"),
        ([*ROWS[:3], ROWS[3].replace(",2,1,", ",2,2,")], "row 5: repetition counts from 0"),
    ],
)
def test_a_wrong_row_of_results_is_named(plan, rows, cause):
    write(rows)
    with pytest.raises(InputError, match=cause):
        plan(THEIRS)


def test_imported_orders_are_evaluated_here_and_follow_their_file(run, to_compute):
    write([f"{row},1000" for row in ROWS], "instance,task,repetition,order,evaluations")
    results = run(THEIRS)
    assert results.runs.query("variant == 'theirs' and task == 1").value.tolist() == [1448, 1448]
    assert table(results, "costs").frame.evaluations.iloc[-1] == 1000
    write([row.replace(",1 2 ", ",2 1 ") for row in ROWS])
    assert to_compute(THEIRS) == {"theirs"}


def exported(run, line):
    """Rows of results for what a run exports, with each file's sha256 and the value of its jobs in order."""
    listing = pd.read_csv(run(line, "export_benchmark").folder / "benchmark/instances.csv")
    values = [mtco.evaluate(mtco.read(f"results/x/benchmark/{file}")[0], range(20)) for file in listing.file]
    rows = listing.assign(order=IN_ORDER, value=values).merge(
        pd.Series([0, 1], name="repetition"), how="cross"
    )
    return rows[["instance", "task", "repetition", "order", "sha256", "value"]]


@pytest.mark.parametrize(("made_for", "scored_on"), [(0, 1), (1, 0), (1, 2)])
def test_results_count_only_on_the_problems_that_they_were_made_for(run, plan, made_for, scored_on):
    rows = exported(run, f"{TWO} name=x seed={made_for}")
    rows.iloc[:, :4].to_csv("theirs.csv", index=False)
    plan(f"{THEIRS} seed={made_for}")
    with pytest.raises(InputError, match=r"row 2: .* was exported with another seed"):
        plan(f"{THEIRS} seed={scored_on}")
    for column, cause in (("sha256", "that of another problem"), ("value", "has the value .* here, not")):
        rows.assign(instance="ta001_pr0.5")[[*rows.columns[:4], column]].to_csv("theirs.csv", index=False)
        plan(f"{THEIRS} seed={made_for}")
        with pytest.raises(InputError, match=f"row 4: .*{cause}"):
            plan(f"{THEIRS} seed={scored_on}")


@pytest.mark.parametrize(
    ("separator", "heading", "cells", "outcome"),
    [
        (",", "evaluations", ['"3,800"'] * 4, 3800),
        (",", "Evals", ["3.8e3"] * 4, 3800),
        (";", "evaluations", ["3800,0"] * 4, 3800),
        (";", "n_evals", ["3.800", "3.000", "4.600", "3.800"], 3800),
        (",", "evaluations", ["3,800"] * 4, "row 2 has more cells than the header"),
        (",", "evaluations", ["3800", "", "3800", "3800"], "row 3: evaluations must be a whole number"),
        (";", "evaluations", ["3.000"] * 4, "row 2: 3.000 may be 3 or 3000"),
    ],
)
def test_evaluations_are_read_as_they_were_meant_or_asked_about(run, separator, heading, cells, outcome):
    rows = [row.replace(",", separator) + separator + cell for row, cell in zip(ROWS, cells, strict=True)]
    write(rows, separator.join(["Instance", "Task", "Repetition", "Order", heading]))
    if isinstance(outcome, str):
        with pytest.raises(InputError, match=outcome):
            run(THEIRS)
    else:
        assert run(THEIRS).runs.query("variant == 'theirs'").other_evaluations.mean() == outcome


def test_own_tables_and_figures_are_saved_and_reported(run):
    Path("lab.py").write_text(
        "def worst(results):\n"
        '    """The worst <value> of each."""\n'
        "    return results.runs.groupby('algorithm').value.max()\n"
        "def spread(results):\n"
        "    return results.runs.plot.scatter('task', 'value').figure\n"
    )
    results = run(f"{TWO} +tables.worst=lab.worst +figures.spread=lab.spread", "tables", "figures", "report")
    saved = pd.read_csv(results.folder / "tables/worst.csv").set_index("algorithm").value
    assert saved.equals(results.runs.groupby("algorithm").value.max())
    assert (results.folder / "figures/spread.pdf").read_bytes().startswith(b"%PDF")
    page = (results.folder / "report.html").read_text("utf-8")
    assert "The worst &lt;value&gt; of each." in page
    assert 'alt="spread"' in page


def test_the_traces_are_one_table_that_ends_at_each_result(run):
    results = run(f"{TWO} +algorithm=iterated_greedy", "export_traces")
    traces = pd.read_csv(results.folder / "traces.csv")
    assert list(traces) == ["evaluations", "value", "function", "algorithm", "dimension", "run"]
    by_run = traces.groupby(["algorithm", "function", "run"])
    assert sorted(by_run.value.last()) == sorted(results.runs.value)
    assert by_run.evaluations.is_monotonic_increasing.all()
    assert by_run.value.is_monotonic_decreasing.all()
    # IOHanalyzer stops a run at the first count of its group for which it has no row.
    counts = by_run.evaluations.agg(tuple).groupby(["algorithm", "function"])
    assert (counts.nunique() == 1).all()
    assert 3 < counts.first().map(len).max() <= 40


def test_a_folders_readme_has_its_finding_table_and_figure_and_a_users_own_stays(run):
    readme = run(TWO, "tables", "figures", "report").folder / "README.md"
    assert all(part in readme.read_text("utf-8") for part in ("lowest mean error", "| MTCO |", "](figures/"))
    readme.write_text("My notes.")
    run(TWO, "tables", "figures", "report")
    assert readme.read_text() == "My notes."
