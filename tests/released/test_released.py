"""What was written against commits 0896123 and 2aed6b7, or stored by them, works unchanged."""

import json
import runpy
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
import yaml

from workflow.configuration.experiments import experiments, repeated
from workflow.reporting.figures import figure
from workflow.reporting.tables import table
from workflow.results import load
from workflow.studies import outputs_of

HERE = Path(__file__).parent
SMOKE_RUNS = [HERE / "run_version_1", HERE / "run_version_2"]


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("release", ["", "_2"])
def test_a_program_gives_the_same_digits_without_a_warning(release, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    runpy.run_path(str(HERE / f"program{release}.py"))
    assert json.loads(capsys.readouterr().out) == json.loads((HERE / f"expected{release}.json").read_bytes())


def test_the_core_still_runs_as_the_command():
    command = [sys.executable, "-W", "error", "-m", "mtco_core", "evaluate", "ta001", "--json"]
    done = subprocess.run(command, capture_output=True, check=True, cwd=HERE.parents[1], timeout=300)
    assert json.loads(done.stdout)[0]["value"] == 1448


@pytest.mark.parametrize(
    ("folder", "figures"), [("run_version_1", 10), ("run_version_2", 10), ("audit_version_2", 3)]
)
def test_a_run_folder_opens_whole(folder, figures):
    results = load(str(HERE / folder))
    tables = {name: table(results, name) for name in outputs_of(results.experiment, "table")}
    for stored in (HERE / folder).glob("tables/*.csv"):
        assert tables[stored.stem].csv() == stored.read_text("utf-8")
    assert {"comparison", "tests", "ranks"} <= tables.keys()
    assert len([figure(results, name) for name in outputs_of(results.experiment, "figure")]) == figures


@pytest.mark.parametrize("run", SMOKE_RUNS, ids=lambda run: run.name)
def test_its_config_is_still_the_same_experiment(run, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    shutil.copytree(run, "results/paper-smoke")
    saved = yaml.safe_load((run / "config.yaml").read_bytes())
    assert experiments(["scale=smoke"]) == [repeated(saved, [])]


@pytest.mark.parametrize("run", SMOKE_RUNS, ids=lambda run: run.name)
def test_every_config_key_is_still_taken(run, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    saved = yaml.safe_load((run / "config.yaml").read_bytes())
    sections = ("search", "benchmark", "reference", "survey", "transfer")
    values = {f"{section}.{key}": value for section in sections for key, value in saved[section].items()}
    values |= {
        key: saved[key] for key in ("name", "seed", "objective", "repetitions", "due_date_span", "baseline")
    }
    words = [f"{key}={json.dumps(value)}".replace('"', "") for key, value in values.items()]
    (experiment,) = experiments([*words, "scale=smoke"], say=lambda note: None)
    assert experiment == repeated(saved, [])
