"""What was written against commit 0896123, or stored by it, works unchanged."""

import json
import runpy
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
import yaml

from workflow.configuration.experiments import experiments, repeated
from workflow.configuration.outputs import figure_names, table_names
from workflow.reporting.figures import figure
from workflow.reporting.tables import table
from workflow.results import load

HERE = Path(__file__).parent
RUN = HERE / "run_version_1"


@pytest.mark.filterwarnings("error")
def test_a_program_gives_the_same_digits_without_a_warning(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    runpy.run_path(str(HERE / "program.py"))
    assert json.loads(capsys.readouterr().out) == json.loads((HERE / "expected.json").read_bytes())


def test_the_core_still_runs_as_the_command():
    command = [sys.executable, "-W", "error", "-m", "mtco_core", "evaluate", "ta001", "--json"]
    done = subprocess.run(command, capture_output=True, check=True, cwd=HERE.parents[1], timeout=300)
    assert json.loads(done.stdout)[0]["value"] == 1448


def test_a_run_folder_opens_whole():
    results = load(str(RUN))
    tables = {name: table(results, name) for name in table_names(results.experiment)}
    for stored in RUN.glob("tables/*.csv"):
        assert tables[stored.stem].csv() == stored.read_text("utf-8")
    assert {"table1", "table_a14", "comparison", "tests", "ranks"} <= tables.keys()
    assert len([figure(results, name) for name in figure_names(results.experiment)]) == 10


def test_its_config_is_still_the_same_experiment(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    shutil.copytree(RUN, "results/paper-smoke")
    saved = yaml.safe_load((RUN / "config.yaml").read_bytes())
    assert experiments(["scale=smoke"]) == [repeated(saved, [])]


def test_every_config_key_is_still_taken(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    saved = yaml.safe_load((RUN / "config.yaml").read_bytes())
    sections = ("search", "benchmark", "reference", "survey", "transfer")
    values = {f"{section}.{key}": value for section in sections for key, value in saved[section].items()}
    values |= {
        key: saved[key] for key in ("name", "seed", "objective", "repetitions", "due_date_span", "baseline")
    }
    words = [f"{key}={json.dumps(value)}".replace('"', "") for key, value in values.items()]
    (experiment,) = experiments([*words, "scale=smoke"], say=lambda note: None)
    assert experiment == repeated(saved, [])
