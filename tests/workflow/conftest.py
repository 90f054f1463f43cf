import re
import subprocess
import sys

import pytest

from workflow.paths import ROOT


@pytest.fixture(scope="session")
def workdir(tmp_path_factory):
    """One folder for all runs, so that they share their store. Its path has spaces."""
    return tmp_path_factory.mktemp("a folder with spaces")


@pytest.fixture(scope="session")
def snakemake(workdir):
    def run(overrides, *flags, key="overrides", check=True):
        command = [
            sys.executable,
            "-m",
            "snakemake",
            "--snakefile",
            ROOT / "Snakefile",
            "--cores",
            "2",
            *flags,
        ]
        done = subprocess.run(
            [*command, "--config", f"{key}={overrides}"],
            cwd=workdir,
            capture_output=True,
            text=True,
            check=False,
        )
        assert not check or done.returncode == 0, done.stderr
        done.batches = len(re.findall(r"Finished jobid: \d+ \(Rule: batch\)", done.stderr))
        return done

    return run


@pytest.fixture
def planning_folder(tmp_path, monkeypatch):
    """An empty working directory, for planning without Snakemake."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(sys, "path", [*sys.path])
    return tmp_path
