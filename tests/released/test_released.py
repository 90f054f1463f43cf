"""What was written against commits 0896123, 2aed6b7 and cb4480d, or stored by them, works unchanged."""

import json
import runpy
import shutil
from pathlib import Path

import pandas as pd
import pytest
import yaml

from workflow.experiments import experiments, repeated
from workflow.reporting.figures import figure
from workflow.reporting.tables import table
from workflow.results import load
from workflow.studies import outputs_of

HERE = Path(__file__).parent
SMOKE_RUNS = [HERE / f"run_version_{version}" for version in (1, 2, 3)]
FIGURES = {run.name: 11 for run in SMOKE_RUNS} | {"audit_version_2": 3, "rivals_version_3": 4}


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("release", ["", "_2", "_3"])
def test_a_program_gives_the_same_digits_without_a_warning(release, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    runpy.run_path(str(HERE / f"program{release}.py"))
    assert json.loads(capsys.readouterr().out) == json.loads((HERE / f"expected{release}.json").read_bytes())


@pytest.mark.parametrize(("name", "figures"), FIGURES.items())
def test_a_run_folder_opens_whole(name, figures):
    results = load(str(HERE / name))
    tables = {one: table(results, one) for one in outputs_of(results.experiment, "table")}
    for stored in (HERE / name).glob("tables/*.csv"):
        if stored.stem == "tests":  # it had differences of errors, and now has gains
            then, now = pd.read_csv(stored), tables["tests"].frame
            gains = {frozenset(row[:2]): abs(row.gain) for row in now.itertuples(index=False)}
            assert gains == pytest.approx(
                {frozenset(row[:2]): abs(row.difference) for row in then.itertuples(index=False)}
            )
            assert now.gain[0] == pytest.approx(-then.difference[0])
        elif (name, stored.stem) != ("run_version_2", "agreement"):  # it counted some cells twice
            assert tables[stored.stem].csv() == stored.read_text("utf-8")
    assert {"comparison", "tests", "ranks"} <= tables.keys()
    assert len([figure(results, one) for one in outputs_of(results.experiment, "figure")]) == figures


@pytest.mark.parametrize("stored", SMOKE_RUNS, ids=lambda run: run.name)
def test_its_config_is_still_the_same_experiment(stored, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    shutil.copytree(stored, "results/paper-smoke")
    saved = yaml.safe_load((stored / "config.yaml").read_bytes())
    assert experiments(["scale=smoke"]) == [repeated(saved, [])]


@pytest.mark.parametrize("stored", SMOKE_RUNS, ids=lambda run: run.name)
def test_every_config_key_is_still_taken(stored, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    saved = yaml.safe_load((stored / "config.yaml").read_bytes())
    sections = ("search", "benchmark", "reference", "survey", "transfer")
    values = {f"{section}.{key}": value for section in sections for key, value in saved[section].items()}
    values |= {
        key: saved[key] for key in ("name", "seed", "objective", "repetitions", "due_date_span", "baseline")
    }
    words = [f"{key}={json.dumps(value)}".replace('"', "") for key, value in values.items()]
    (experiment,) = experiments([*words, "scale=smoke"], say=lambda note: None)
    assert experiment == repeated(saved, [])


def test_a_config_with_the_rivals_old_paths_repeats_their_orders(run):
    released = load(str(HERE / "rivals_version_3"))
    words = " ".join(released.provenance["overrides"][1:])
    columns = ["variant", "value", "sequence", "budget"]
    again = run(words)
    assert again.experiment.settings == released.experiment.settings
    assert (
        again.runs[columns]
        .query("variant != 'starts'")
        .equals(released.runs[columns].query("variant != 'starts'"))
    )
