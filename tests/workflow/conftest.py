import subprocess
import sys

import pytest

from workflow.configuration.experiments import experiments
from workflow.configuration.overrides import words_of
from workflow.dag import code, locks
from workflow.dag.runs import frozen
from workflow.jobs import __main__ as jobs
from workflow.paths import ROOT
from workflow.reporting import __main__ as steps
from workflow.results import load


@pytest.fixture
def folder(tmp_path, monkeypatch):
    """An empty working directory, whose own modules and locks are forgotten afterwards."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(sys, "path", [*sys.path])
    monkeypatch.setattr(locks, "_HELD", held := [])
    monkeypatch.setenv("PYTHONPATH", str(ROOT))
    yield tmp_path
    code.plug_in_sources.cache_clear()
    for name, module in list(sys.modules.items()):
        if str(getattr(module, "__dict__", {}).get("__file__")).startswith(str(tmp_path)):
            del sys.modules[name]
    for file in held:
        file.close()


@pytest.fixture
def plan(folder):
    """The runs and batches of a line of overrides at smoke scale, as the Snakefile gets them."""

    def planned(line, afresh=False):
        code.plug_in_sources.cache_clear()
        words = words_of(f"scale=smoke {line}")
        return frozen(experiments(words), words, cores=1, afresh=afresh, dry_run=False, say=print)

    return planned


@pytest.fixture
def run(plan):
    """Does in this process what Snakemake would start processes for, and returns the last run's results."""

    def results(line, *more_steps):
        runs, batches = plan(line)
        for key in batches:
            jobs.run(key)
        for one in runs:
            for step in ("collect", *more_steps):
                steps.main(step, one.key)
        return load(runs[-1].report[0].removesuffix("/report.html"))

    return results


@pytest.fixture(scope="session")
def workdir(tmp_path_factory):
    """One folder for all runs of Snakemake, so that they share their store. Its path has spaces."""
    return tmp_path_factory.mktemp("a folder with spaces")


@pytest.fixture(scope="session")
def snakemake(workdir):
    def run(overrides, *flags, key="overrides", check=True):
        command = [
            sys.executable,
            "-m",
            "snakemake",
            *flags,
            "--snakefile",
            ROOT / "Snakefile",
            "--cores",
            "2",
        ]
        done = subprocess.run(
            [*command, "--config", f"{key}={overrides}"],
            cwd=workdir,
            capture_output=True,
            text=True,
            timeout=500,
        )
        assert not check or done.returncode == 0, done.stderr
        return done

    return run
