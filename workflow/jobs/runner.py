"""`python -m STAGE OUTPUT INPUTS...` makes one file of the store, as the spec of that output says."""

import gc
import sys
import warnings
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from mtco_core.jit.clock import cpu_seconds

from .. import store
from ..failures import reported
from ..paths import LOGS, STORE, find_own_modules
from .guard import CodeGuard
from .machine import this_machine
from .work import Inputs, write_problems

__all__ = ["main"]


def main(stage: Mapping[str, Any]) -> None:
    """A stage's module ends by calling this with its `globals()`."""
    gc.set_threshold(100_000)  # jobs make many objects, and hardly any garbage
    run(stage, Path(sys.argv[1]), sys.argv[2:])
    gc.freeze()  # or Python looks through all objects once more before it ends


def run(stage: Mapping[str, Any], output: Path, input_files: list[str]) -> None:
    log = LOGS / output.relative_to(STORE).with_suffix(".log")
    with reported(str(output), log):
        spec: store.JobSpec = store.spec_of(store.hash_in(output))
        guard = CodeGuard(spec["files"])
        find_own_modules(spec["path"])
        warnings.filterwarnings("ignore", "The objective .* runs in Python")  # planning has said so
        if output.suffix == ".zip":  # making problems is as quick as reading them, so they are no items
            problems: dict[str, Any] = {}
            for item in spec["items"]:
                problems |= stage[item["work"]](**item["arguments"]).problems()
            guard.check()
            return write_problems(output, problems)
    inputs, machine, results = Inputs(input_files), this_machine(spec["commit"]), {}
    for item in spec["items"]:
        key = item["key"]
        # Another experiment, or an earlier try of this job, may have stored it.
        stored = store.find_item(key)
        if stored is None:
            with reported(item["where"], log):
                try:
                    started = cpu_seconds(all_threads=True)
                    rows = stage[item["work"]](**item["arguments"]).compute(inputs)
                finally:
                    guard.check()
                seconds = cpu_seconds(all_threads=True) - started
                stored = store.Stored(key=key, rows=rows, cpu_seconds=seconds, machine=machine)
                store.write(store.item_path(key), stored)
        results[key] = stored
    with reported(str(output), log):
        store.write(output, results)
