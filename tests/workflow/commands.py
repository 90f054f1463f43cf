"""A command of Snakemake within this process: the real `Session` decides, and a small `make` follows the rules."""

import atexit
import shutil
import sys
from pathlib import Path
from types import SimpleNamespace
from unittest import mock

import yaml

from tests.workflow.conftest import do, forget_the_code
from workflow import locks
from workflow.dag.prune import prune
from workflow.dag.session import Session
from workflow.failures import reported
from workflow.publish import publish
from workflow.reporting import __main__ as steps
from workflow.reporting.drafts import seal_path


def snakemake_object(line, configfile=None, touch=False):
    """As much of it as a `Session` needs."""
    saved = yaml.safe_load(Path(configfile).read_bytes()) if configfile else {}
    return SimpleNamespace(
        config=saved | {"overrides": line},
        config_settings=SimpleNamespace(
            config_args=[f"overrides={line}"], configfiles=[configfile] * bool(saved)
        ),
        resource_settings=SimpleNamespace(overwrite_resources={}),
        scheduling_settings=SimpleNamespace(max_jobs_per_timespan=None),
        execution_settings=True,
        **dict.fromkeys(["remote_exec", "dryrun"], False),
        touch=touch,
    )


class Commands:
    """Each returns whether it succeeded. `ran` then lists the jobs and steps that it took."""

    def run(self, line, target=None, configfile=None, touch=False):
        """`target` is an export's rule, or a table's name."""
        return self._attempt(self._run, line, target, configfile, touch)

    def prune(self):
        return self._attempt(prune)

    def publish(self, name):
        return self._attempt(reported("publishing")(publish), name)

    def _attempt(self, function, *arguments):
        self.ran = []
        _as_a_new_process()
        forget_the_code()
        try:
            with mock.patch.object(atexit, "register"):
                function(*arguments)
        except SystemExit:
            return False
        finally:
            while locks._HELD:
                locks._HELD.popitem()[1].close()
            for scratch in Path(".snakemake").glob("mtco-*"):
                shutil.rmtree(scratch)
        return True

    def _run(self, line, target, configfile, touch):
        session = Session(snakemake_object(line, configfile, touch))
        ((name, run),) = session.runs.items()
        wildcards = SimpleNamespace(name=name)
        seals = {step: str(seal_path(name, step)) for step in ("collect", "tables", "figures", "report")}
        needs = {
            "collect": session.stored_results(wildcards),
            "tables": [seals["collect"]],
            "figures": [seals["collect"]],
            "report": [seals["tables"], seals["figures"], *session.problems_to_export(wildcards)],
        }
        rules = {seals[step]: (needs[step] + session.if_outdated(step)(wildcards), step) for step in seals}
        for job in run.plan.jobs:
            code = SimpleNamespace(code=Path(job.output).stem.rpartition("-")[2])
            rules[job.output] = job.inputs + session.if_stale(code), job
        goal = seals["report"]
        if target in ("export_benchmark", "export_traces"):
            file = {"export_benchmark": "benchmark/instances.csv", "export_traces": "traces.csv"}[target]
            rules[goal := f"results/{name}/{file}"] = session.needs_of_export(file)(None), target
        elif target:
            asked = mock.MagicMock(**{"__getitem__.return_value": target})
            asked.name = name
            rules[goal := f"results/{name}/tables/{target}.csv"] = (
                session.needs_of("table")(asked),
                f"table-{target}",
            )
        made = {}

        def make(path):
            """Whether it is newer than all that was there before."""
            if path not in rules:
                return True  # the marker
            if path not in made:
                inputs, action = rules[path]
                changed = [make(one) for one in inputs]
                made[path] = (
                    any(changed) or not Path(path).exists() or any(_is_newer(one, path) for one in inputs)
                )
                if made[path]:
                    _as_a_new_process()
                    self.ran.append(action if isinstance(action, str) else action.items[0].doing)
                    steps.run(action, run.key) if isinstance(action, str) else do(action)
                    Path(path).touch()
            return made[path]

        make(goal)


def _is_newer(first, second):
    return Path(first).stat().st_mtime_ns > Path(second).stat().st_mtime_ns


def _as_a_new_process():
    for name, module in list(sys.modules.items()):
        file = getattr(module, "__dict__", {}).get("__file__")
        if file and Path(file).absolute().is_relative_to(Path.cwd()):
            del sys.modules[name]
    sys.path_importer_cache.clear()
