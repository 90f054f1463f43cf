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
from ..failures import say
from ..locks import lock_folders
from ..paths import DRAFTS, RESULTS, ROOT, SPECS, STORE
from ..planning.plan import Job
from ..planning.stages import BENCHMARK
from ..reporting import drafts
from ..reporting.folder import LISTING, TRACES, Folder
from ..studies import outputs_of
from ..studies.study import Kind
from ..versions import are_unchanged
from .command_line import planned_runs
from .permission import check_is_same, check_may_write
from .progress import Progress, hide_warnings_of_early_drafts
from .runs import Run, spec_of

Wildcards = Any  # Snakemake's
Paths = Callable[[Wildcards], list[str]]

_MOST_DRAWERS = 8
_SECONDS_TO_START, _SECONDS_A_STEP = 0.6, 3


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
        self._redone: dict[str, list[str]] = {}
        for item in (item for run in self.runs.values() for item in run.items_to_redo()):
            self._redone.setdefault(item.output, []).append(item.key)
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
        job = self._jobs[wildcards.code]
        return self._marker_if(job.output in self._redone or _is_stale(job))

    def about(self, wildcards: Wildcards) -> str:
        return "" if self._snakemake.remote_exec else printable(self._jobs[wildcards.code].about)

    def minutes(self, wildcards: Wildcards) -> int:
        if self._snakemake.remote_exec:
            return store.spec_of(wildcards.code)["minutes"]
        return self._jobs[wildcards.code].minutes

    # For the steps of a folder, whose wildcard `name` names a run.

    def key(self, wildcards: Wildcards) -> str:
        return self.runs[wildcards.name].key

    def drawers(self) -> int:
        """How many figures are drawn side by side. With a cluster, `cores` may be unset."""
        settings = self._snakemake.resource_settings
        return min(
            _MOST_DRAWERS,
            *(count for count in (settings.cores, settings.local_cores, os.cpu_count() or 1) if count),
        )

    def files(self, step: str) -> list[str]:
        """Those that `step` makes for every run. Its seal stands for any that only some runs of a sweep have."""
        lists = [drafts.files_of(step, run.experiment, run.plan.tables) for run in self.runs.values()]
        return sorted(set.intersection(*map(set, lists))) if lists else []

    def stored_results(self, wildcards: Wildcards) -> list[str]:
        jobs = self.runs[wildcards.name].plan.jobs
        return [job.output for job in jobs if BENCHMARK not in job.topics] + self.problems_to_export(
            wildcards
        )

    def problems_to_export(self, wildcards: Wildcards) -> list[str]:
        """If the folder holds the exported benchmark of another run, this one's takes its place."""
        self._get_ready()
        run, folder = self.runs[wildcards.name], self._folders[wildcards.name]
        return (
            _problems(run) if LISTING in folder.files and not folder.has_benchmark_of(run.experiment) else []
        )

    def if_outdated(self, step: str) -> Paths:
        """An input that makes `step` run, unless its files are whole and were made for this very run."""

        def marker(wildcards: Wildcards) -> list[str]:
            self._get_ready()
            return self._marker_if(not self._is_done(wildcards.name, step, self._folders[wildcards.name]))

        return marker

    def whole_run(self, wildcards: Wildcards) -> list[str]:
        return [str(drafts.seal_path(wildcards.name, "report"))]

    def needs_of(self, kind: Kind) -> Paths:
        """The inputs of a table or a figure that is asked for by its path."""

        def needs(wildcards: Wildcards) -> list[str]:
            self._get_ready()
            run, folder = self.runs[wildcards.name], self._folders[wildcards.name]
            outputs = outputs_of(run.experiment, kind)
            with _one_line_for_errors():
                check_choice(f"The {kind}", wildcards[kind], list(outputs))
                check_is_same(run, folder, folder.has_settings_of(run.experiment))
            if folder.is_finished:
                return self.whole_run(wildcards)
            output = outputs[wildcards[kind]]
            files = store.outputs_in(run.spec(), output.needs(run.experiment)) + self.problems_to_export(
                wildcards
            )
            return files + self._marker_if(not _has(folder, run, output.paths))

        return needs

    def needs_of_export(self, file: str) -> Paths:
        def needs(_: Wildcards) -> list[str]:
            self._get_ready()
            files = []
            for name, run in self.runs.items():
                folder = self._folders[name]
                is_same = (folder.has_settings_of if file == TRACES else folder.has_benchmark_of)(
                    run.experiment
                )
                with _one_line_for_errors():
                    check_is_same(run, folder, is_same)
                if file == TRACES:
                    files += [str(drafts.seal_path(name, "report" if folder.is_finished else "collect"))]
                    files += self._marker_if(not _has(folder, run, [file]))
                else:
                    is_whole = (
                        is_same
                        and file in folder.files
                        and not store.changed_among(folder.path, folder.files)
                    )
                    files += _problems(run) + self._marker_if(not is_whole)
            return files

        return needs

    def _is_done(self, name: str, step: str, folder: Folder) -> bool:
        run = self.runs[name]
        if not drafts.is_sealed(name, step, run.key):
            return False
        if step != "report":  # an unfinished folder shows each step's files as soon as they are there
            return folder.is_finished or _has(
                folder, run, drafts.files_of(step, run.experiment, run.plan.tables)
            )
        made = store.read(drafts.seal_path(name, step))["files"]
        is_delivered = all(folder.files.get(file) == made[file] for file in made if file != "README.md")
        return folder.is_finished and is_delivered and _has(folder, run, [])

    def start(self) -> None:
        """A job that is forced computes afresh, where any other takes what it finds in the store."""
        dag, shown, seconds = self._snakemake.dag, self._snakemake.output_settings, {}
        for running in dag.needrun_jobs():
            job = self._jobs.get(running.wildcards.get("code"))
            seconds[running.jobid] = _SECONDS_TO_START + job.seconds if job else _SECONDS_A_STEP
            if job:
                forced = [item.key for item in job.items] if dag.reason(running).forced else []
                for key in forced or self._redone.get(job.output, []):
                    store.item_path(key).unlink(missing_ok=True)
        for name, run in self.runs.items():
            due = {one.rule.name: one for one in dag.needrun_jobs() if one.wildcards.get("name") == name}
            for step in drafts.STEPS:
                drafts.mark_path(run.key, step).unlink(missing_ok=True)
            store.write(drafts.mark_path(run.key, "collect"), dict.fromkeys(due))
            if "figures" in due and dag.reason(due["figures"]).forced:
                (DRAFTS / name / drafts.DRAWN).unlink(missing_ok=True)
        hide_warnings_of_early_drafts()
        is_quiet = {"all", "progress"} & set(map(str, shown.quiet or ()))
        if self._snakemake.local_exec and not (shown.printshellcmds or shown.verbose or is_quiet):
            Progress(seconds).show()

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
            if will_run and self._snakemake.touch:
                raise InputError(
                    "--touch would change nothing. A result is stored under a hash of its code and settings, and not by"
                    " its time, so one that is out of date cannot be made to count. Comments never cause a rerun."
                )
            if will_run:
                lock_folders(list(self.runs))
            self._folders = {name: Folder(RESULTS / name) for name in self.runs}
            for name, run in self.runs.items():
                check_may_write(run, self._folders[name])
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
        for name in () if self.has_failed else self.runs:
            if self._is_done(name, "report", Folder(RESULTS / name)):
                say(f"The report is in {RESULTS / name / 'report.html'}")


def _is_stale(job: Job) -> bool:
    output = Path(job.output)
    if store.is_cut_short(output):
        return True
    try:
        return job.is_watched and output.exists() and not are_unchanged(store.reads_in(output))
    except InputError:  # it was damaged
        return True


def _problems(run: Run) -> list[str]:
    return [job.output for job in run.plan.jobs if BENCHMARK in job.topics]


def _has(folder: Folder, run: Run, files: list[str]) -> bool:
    """Whether it holds these files of the run, and nothing that is damaged or out of date."""
    seal = folder.manifest | {"files": folder.files}
    return "run" in seal and set(files) <= folder.files.keys() and drafts.holds(seal, folder.path, run.key)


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
