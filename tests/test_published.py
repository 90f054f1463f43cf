"""What is committed under `results/published/` opens, and is what today's code gives."""

import json
import re
from pathlib import Path

import nbformat
import pandas as pd
import pytest
from nbclient import NotebookClient

from mtco_core import taillard
from mtco_core.flowshop.benchmark import taillard_table
from tests import twins
from tests.workflow.items import Given, search_of
from workflow.jobs.reference import SolverReference
from workflow.jobs.solve import Record, RelatedSet
from workflow.reporting.tables import table
from workflow.results import load
from workflow.studies import outputs_of

ROOT = Path(__file__).parents[1]
PUBLISHED = ROOT / "results" / "published"
RUNS = [
    "sets",
    "many_tasks",
    "paper",
    "reconstructed",
    "audit",
    "baselines",
    "tuning",
    "generality",
    "transfer",
    "records",
]


@pytest.mark.parametrize("name", RUNS)
def test_published_tables_follow_from_the_published_runs(name):
    results = load(f"published/{name}")
    for one in outputs_of(results.experiment, "table"):
        assert table(results, one).markdown() == (results.folder / f"tables/{one}.md").read_text(
            encoding="utf-8"
        )


@pytest.mark.parametrize("name", RUNS)
def test_a_published_page_links_only_to_files_that_it_has(name):
    links = re.findall(r"\]\(([^#)]+)\)", (PUBLISHED / name / "README.md").read_text(encoding="utf-8"))
    assert links
    assert [link for link in links if not (PUBLISHED / name / link).exists()] == []


@pytest.mark.parametrize("name", ["paper", "reconstructed", "audit", "baselines"])
def test_a_run_of_each_published_variant_repeats_exactly(name):
    results = load(f"published/{name}")
    seed = results.experiment.seed
    which = "ta057", 0.5, 2, "makespan", seed
    stored = results.runs.query("problem == 'ta057' and p_r == 0.5 and repetition == 2")
    references = results.references.query("problem == 'ta057' and (p_r.isna() or p_r == 0.5)")
    first, second = (
        [{"sequence": order}] for order in references.sort_values("p_r", na_position="first").sequence
    )
    for variant in results.experiment.variants:
        if variant.is_search:
            solved = ["first", "second"] if variant.settings["source"] == "solved" else []
            work = search_of(*which, variant.target, variant.settings, solved=solved)
            rows = work.compute(Given(seed, first=first, second=second))
        else:
            lender = stored[stored.variant == variant.budget_of].to_dict("records")
            work = search_of(*which, variant.target, variant.settings, budget_of="lender")
            rows = work.compute(Given(seed, lender=lender))
        orders = [order.tolist() for order in stored[stored.variant == variant.id].sequence]
        assert [row["sequence"] for row in rows] == orders


def test_the_tuned_rivals_have_the_best_settings_of_the_tuning():
    tuning, rivals = load("published/tuning"), load("published/baselines").experiment.variants
    best = [
        one
        for one in tuning.experiment.variants
        if one.label in set(table(tuning, "best_settings").frame.setting)
    ]
    assert len(best) == 5
    for variant in best:
        assert [one.settings for one in rivals if one.id == variant.id.partition("/")[0]] == [
            variant.settings
        ]


def test_a_published_family_of_the_transfer_study_repeats_exactly():
    results = load("published/transfer")
    stored = results.runs.query("size == '100x20' and count == 5 and change == 0.01 and family == 2")
    rows = RelatedSet("100x20", 5, 0.01, 2, results.experiment.transfer.iterations, "makespan", 0).compute(
        Given()
    )
    assert [row["value"] for row in rows] == list(stored.value)


def test_a_published_record_repeats_exactly():
    stored = load("published/records").runs.query("problem == 'ta081' and objective == 'flowtime'").iloc[0]
    assert Record("ta081", "flowtime", int(stored.iterations), 0).compute(Given())[0]["sequence"] == list(
        stored.sequence
    )


def test_the_slow_twin_confirms_the_published_orders_of_taillards_problems():
    rows = pd.read_csv(PUBLISHED / "records/records.csv")
    rows = rows[rows.instance.isin(taillard_table())]
    assert len(rows) == 132
    for row in rows.itertuples():
        times, order = taillard(row.instance).times.tolist(), [int(job) - 1 for job in row.order.split()]
        assert sorted(order) == list(range(len(times)))
        assert twins.cost(times, order, row.objective) == row.value


def test_a_published_reference_schedule_repeats_exactly():
    results = load("published/paper")
    (stored,) = results.references.query("problem == 'ta057' and p_r.isna()").sequence
    work = SolverReference("ta057", 10_000, "makespan", 0)
    assert work.compute(Given())[0]["sequence"] == list(stored)


@pytest.mark.parametrize(
    "path", sorted(PUBLISHED.glob("benchmark/records/ta*.json")), ids=lambda path: path.stem
)
def test_a_record_beats_the_best_known_value_by_the_slow_twin(path):
    kept = json.loads(path.read_text(encoding="utf-8"))
    times, known = taillard(kept["problem"]).times.tolist(), taillard_table()[kept["problem"]]
    assert sorted(kept["sequence"]) == list(range(len(times)))
    assert twins.cost(times, kept["sequence"], kept["objective"]) == kept["value"]
    assert kept["value"] < {"makespan": known.ub_best, "flowtime": known.flowtime_best}[kept["objective"]]


@pytest.mark.parametrize("path", sorted(ROOT.glob("notebooks/*.ipynb")), ids=lambda path: path.stem)
def test_a_notebook_runs_clean_and_draws(path):
    notebook = nbformat.read(path, as_version=4)
    NotebookClient(notebook, resources={"metadata": {"path": path.parent}}).execute()
    outputs = [output for cell in notebook.cells for output in cell.get("outputs", [])]
    said = [output.text for output in outputs if output.get("name") == "stderr"]
    assert [text for text in said if not text.startswith("Compiling")] == []
    assert any("image/png" in output.get("data", {}) for output in outputs)


@pytest.mark.parametrize("path", sorted(ROOT.glob("notebooks/*.ipynb")), ids=lambda path: path.stem)
def test_a_notebook_is_stored_run_and_small(path):
    cells = [cell for cell in nbformat.read(path, as_version=4).cells if cell.cell_type == "code"]
    assert [cell.execution_count for cell in cells] == list(range(1, len(cells) + 1))
    assert path.stat().st_size < 500_000
