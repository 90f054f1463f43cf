import subprocess
import sys
from pathlib import Path

import pytest

from workflow import locks, store
from workflow.dag.command_line import planned_runs
from workflow.dag.runs import spec_of
from workflow.jobs import runner
from workflow.paths import ROOT, SPECS
from workflow.planning import code
from workflow.reporting import __main__ as steps
from workflow.results import load


def forget_the_code():
    """A command of Snakemake reads each source once, but a test may plan again after an edit."""
    for remembered in (
        code.code_of,
        code.content_of,
        code.plug_in_sources,
        code.planned_stamp,
        code.sources_for,
    ):
        remembered.cache_clear()


def module_of(job):
    return type(job.items[0].work).__module__


def do(job):
    runner.run(vars(sys.modules[module_of(job)]), Path(job.output), job.inputs)


@pytest.fixture
def folder(tmp_path, monkeypatch):
    """An empty working directory, whose own modules and locks are forgotten afterwards."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(sys, "path", [*sys.path])
    monkeypatch.setattr(locks, "_HELD", held := {})
    monkeypatch.setenv("PYTHONPATH", str(ROOT))
    yield tmp_path
    forget_the_code()
    for name, module in list(sys.modules.items()):
        if str(getattr(module, "__dict__", {}).get("__file__")).startswith(str(tmp_path)):
            del sys.modules[name]
    for file in held.values():
        file.close()


@pytest.fixture
def plan(folder):
    """The run of a line of overrides at smoke scale, with its specs written as the Snakefile writes them."""

    def planned(line):
        if any(folder.rglob("*.py")) or "_files_" in line:
            forget_the_code()
        line = f"scale=smoke {line}"
        run = planned_runs({"overrides": line}, [f"overrides={line}"], has_configfile=False)[-1]
        store.write(SPECS / f"{run.key}.json", run.spec())
        for job in run.plan.jobs:
            store.write(SPECS / f"{store.hash_in(Path(job.output))}.json", spec_of(job))
        return run

    return planned


@pytest.fixture
def to_compute(plan):
    """What the items are doing that the store lacks, apart from making problems."""

    def lacking(line):
        items = [item for job in plan(line).plan.jobs if job.output.endswith(".json") for item in job.items]
        return {item.doing for item in items if not store.find_item(item.key)}

    return lacking


@pytest.fixture
def run(plan):
    """Does in this process what Snakemake would start processes for, and returns the results."""

    def results(line, *more_steps):
        planned = plan(line)
        for job in planned.plan.jobs:
            do(job)
        for step in ("collect", *more_steps):
            steps.run(step, planned.key)
        return load(f"results/{planned.experiment.name}")

    return results


@pytest.fixture(scope="session")
def workdir(tmp_path_factory):
    """One folder for all runs of Snakemake, so that they share their store. Its path has spaces."""
    return tmp_path_factory.mktemp("a folder with spaces")


@pytest.fixture(scope="session")
def snakemake(workdir):
    def run(overrides, *flags, key="overrides", check=True, cwd=workdir, is_brief=False):
        command = [sys.executable, "-m", "snakemake", *flags, "-s", ROOT / "Snakefile", "--cores", "2"]
        command += [] if is_brief else ["--printshellcmds"]  # which also names each job
        command += ["--config", f"{key}={overrides}"]
        done = subprocess.run(command, cwd=cwd, capture_output=True, text=True, timeout=500)
        done.said = done.stdout + done.stderr
        assert not check or done.returncode == 0, done.said
        return done

    return run
