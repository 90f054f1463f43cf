"""One call of Snakemake. The rules ask it for their inputs, their outputs and their messages."""

import atexit
import gc
import os
import re
import shutil
import sys
import tempfile
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from mtco.text import printable
from mtco_core.checks import InputError, check_choice

from .. import store
from ..experiments import check_not_taken
from ..failures import say
from ..locks import lock_folders
from ..paths import RESULTS, ROOT, SPECS, STORE
from ..planning.stages import BENCHMARK
from ..reporting import folder
from ..studies import outputs_of
from ..studies.study import Kind
from .command_line import planned_runs
from .runs import Run, spec_of

Wildcards = Any  # Snakemake's
Paths = Callable[[Wildcards], list[str]]


class Session:
    """Made from Snakemake's object `workflow`. If anything is wrong, it exits with one line before any job starts."""

    def __init__(self, snakemake: Any) -> None:
        gc.set_threshold(100_000)  # planning makes many objects, and little garbage
        atexit.register(gc.freeze)  # or Python looks through all objects once more before it ends
        self._snakemake, self._is_ready, self.has_failed = snakemake, False, False
        self.runs: dict[str, Run] = {}
        # A cluster job reads the Snakefile again. It goes by its spec, since the config may have been edited.
        if not snakemake.remote_exec:
            self._plan(snakemake.config_settings)
        self._jobs = {
            store.hash_in(Path(job.output)): job for run in self.runs.values() for job in run.plan.jobs
        }
        self._redone = {job.output for run in self.runs.values() for job in run.jobs_to_redo()}
        self.name_pattern = "|".join(map(re.escape, self.runs)) or "[^/]+"
        self.keys = [run.key for run in self.runs.values()]
        _share_batch_resources(snakemake.resource_settings)

    # For the stages, whose wildcard `code` names a job.

    def made_by(self, rule: str) -> Paths:
        """Those of a job's inputs that `rule` makes."""

        def inputs(wildcards: Wildcards) -> list[str]:
            self._get_ready()
            is_remote = self._snakemake.remote_exec
            files = (
                store.spec_of(wildcards.code)["inputs"] if is_remote else self._jobs[wildcards.code].inputs
            )
            return [file for file in files if file.startswith(f"{STORE / rule}{os.sep}")]

        return inputs

    def if_stale(self, wildcards: Wildcards) -> list[str]:
        """An input that makes a job run although its output is there."""
        if self._snakemake.remote_exec:
            return []
        self._get_ready()
        output = self._jobs[wildcards.code].output
        return self._marker_if(output in self._redone or store.is_cut_short(Path(output)))

    def about(self, wildcards: Wildcards) -> str:
        return "" if self._snakemake.remote_exec else printable(self._jobs[wildcards.code].about)

    def minutes(self, wildcards: Wildcards) -> int:
        if self._snakemake.remote_exec:
            return store.spec_of(wildcards.code)["minutes"]
        return self._jobs[wildcards.code].minutes

    # For the steps of a folder, whose wildcard `name` names a run.

    def key(self, wildcards: Wildcards) -> str:
        return self.runs[wildcards.name].key

    def in_each_folder(self, file: str) -> list[str]:
        return [str(RESULTS / name / file) for name in self.runs]

    def files(self, step: str) -> list[str]:
        """Those that `step` makes for every run. Its seal stands for any that only some runs of a sweep have."""
        lists = [folder.files_of(step, run.experiment, run.plan.tables) for run in self.runs.values()]
        return sorted(set.intersection(*map(set, lists))) if lists else []

    def stored_results(self, wildcards: Wildcards) -> list[str]:
        return [job.output for job in self.runs[wildcards.name].plan.jobs if job.topic != BENCHMARK]

    def benchmark(self, wildcards: Wildcards) -> list[str]:
        return [job.output for job in self._jobs.values() if job.topic == BENCHMARK]

    def needs_of(self, kind: Kind) -> Paths:
        """The inputs of a table or a figure that is made alone."""

        def needs(wildcards: Wildcards) -> list[str]:
            self._get_ready()
            run, name = self.runs[wildcards.name], wildcards[kind]
            outputs = outputs_of(run.experiment, kind)
            with _one_line_for_errors():
                check_choice(f"The {kind}", name, list(outputs))
            topics = outputs[name].needs(run.experiment)
            jobs = [job for job in run.plan.jobs if topics is None or job.topic in topics]
            is_sealed = any(
                folder.is_sealed(wildcards.name, step, run.key) for step in (f"{kind}s", f"{kind}-{name}")
            )
            return [job.output for job in jobs if job.topic != BENCHMARK] + self._marker_if(not is_sealed)

        return needs

    def if_outdated(self, step: str) -> Paths:
        """An input that makes `step` run, unless its files are whole and were made for this very run."""

        def marker(wildcards: Wildcards) -> list[str]:
            self._get_ready()
            names = [wildcards.name] if wildcards else self.runs
            return self._marker_if(
                not all(folder.is_sealed(name, step, self.runs[name].key) for name in names)
            )

        return marker

    def start(self) -> None:
        """A job that is forced computes afresh, where any other takes what it finds in the store."""
        dag = self._snakemake.dag
        for running in () if self._snakemake.touch else dag.needrun_jobs():
            job = self._jobs.get(running.wildcards.get("code"))
            if job and (dag.reason(running).forced or job.output in self._redone):
                for item in job.items:
                    store.item_path(item.key).unlink(missing_ok=True)

    def _plan(self, settings: Any) -> None:
        warnings.formatwarning = _plain_warning
        with _one_line_for_errors():
            runs = planned_runs(
                self._snakemake.config, settings.config_args or [], bool(settings.configfiles)
            )
        self.runs = {run.experiment.name: run for run in runs}
        # Cluster jobs need no config, and Snakemake would put it into their command lines unquoted.
        settings.config_args = []

    def _get_ready(self) -> None:
        """Only once it asks for inputs does Snakemake know whether it will run jobs or only show them."""
        if self._is_ready or self._snakemake.remote_exec:
            return
        self._is_ready = True
        with _one_line_for_errors():
            Path(".snakemake").mkdir(exist_ok=True)
            self._scratch = Path(os.path.relpath(tempfile.mkdtemp(prefix="mtco-", dir=".snakemake")))
            atexit.register(shutil.rmtree, self._scratch, ignore_errors=True)
            will_run = self._snakemake.execution_settings is not None and not self._snakemake.dryrun
            if will_run:
                lock_folders(list(self.runs))
            for run in self.runs.values():
                if not run.request.is_named:
                    check_not_taken(run.experiment)
            (self._scratch / "outdated").touch()
            if will_run or self._snakemake.output_settings.printshellcmds:
                self._write_specs()
            if will_run:
                _drop_default_rate_limit(self._snakemake)
                atexit.register(self._announce)  # Snakemake calls no hook if there is nothing to do

    def _write_specs(self) -> None:
        for code, job in self._jobs.items():
            store.write(SPECS / f"{code}.json", spec_of(job))
        for run in self.runs.values():
            store.write(SPECS / f"{run.key}.json", run.spec())

    def _marker_if(self, is_outdated: bool) -> list[str]:
        """A file that is newer than any output."""
        return [str(self._scratch / "outdated")] if is_outdated else []

    def _announce(self) -> None:
        for name, run in () if self.has_failed else self.runs.items():
            if all(folder.is_sealed(name, step, run.key) for step in folder.STEPS):
                say(f"The report is in {RESULTS / name / 'report.html'}")


def _share_batch_resources(settings: Any) -> None:
    """In `--set-resources`, the name `batch` stands for every stage. A stage's own value comes first."""
    given = dict(settings.overwrite_resources)
    if shared := given.pop("batch", None):
        for rule in re.findall(r"(?m)^rule (\w+)", (ROOT / "workflow/rules/stages.smk").read_text("utf-8")):
            given[rule] = type(shared)({**shared, **given.get(rule, {})})
        settings.overwrite_resources = given


def _drop_default_rate_limit(snakemake: Any) -> None:
    """With a limit, each finished job leaves a timer that wakes Snakemake every second, which costs minutes of CPU.

    One that a profile gave looks like the default, so on a cluster, where it matters, any limit stays.
    """
    settings, is_typed = snakemake.scheduling_settings, any("--max-jobs-per" in word for word in sys.argv)
    limit = settings.max_jobs_per_timespan
    if limit and (limit.max_jobs, limit.timespan) == (100, 1) and snakemake.local_exec and not is_typed:
        settings.max_jobs_per_timespan = None


@contextmanager
def _one_line_for_errors() -> Iterator[None]:
    try:
        yield
    except (InputError, OSError) as error:
        say(f"Error: {error}")
        raise SystemExit(2) from None


def _plain_warning(message: Warning | str, *where: object, **more: object) -> str:
    """A doubt about a user's file is about that file, and not about a line of ours."""
    return f"Warning: {printable(str(message))}\n"
