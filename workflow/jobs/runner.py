"""`python -m STAGE OUTPUT INPUTS...` makes one file of the store, as the spec of that output says."""

import gc
import sys
import warnings
from collections.abc import Callable, Mapping
from contextlib import nullcontext
from pathlib import Path
from typing import Any

from mtco_core.jit.clock import cpu_seconds

from .. import store
from ..failures import reported
from ..paths import LOGS, STORE, find_own_modules
from ..reads import Watch
from ..versions import Reads, are_unchanged, check_unchanged, edited, stamp_of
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
        guard, inputs = _Guard(spec, input_files), Inputs(input_files)
        find_own_modules(spec["path"])
        warnings.filterwarnings("ignore", "The objective .* runs in Python")  # planning has said so
        if output.suffix == ".zip":  # making problems is as quick as reading them, so they are no items
            problems: dict[str, Any] = {}
            for item in spec["items"]:
                problems |= guard.call(stage[item["work"]](**item["arguments"]).problems)
            return write_problems(output, problems, guard.reads)
    machine, results = this_machine(spec["commit"]), {}
    for item in spec["items"]:
        key = item["key"]
        # Another experiment, or an earlier try of this job, may have stored it.
        stored = store.find_item(key)
        if stored is None or not are_unchanged(stored["reads"]):
            with reported(item["where"], log):
                started = cpu_seconds()
                rows = guard.call(stage[item["work"]](**item["arguments"]).compute, inputs)
                seconds = cpu_seconds() - started
                stored = store.Stored(
                    key=key, rows=rows, cpu_seconds=seconds, machine=machine, reads=guard.reads
                )
                store.write(store.item_path(key), stored)
        results[key] = stored
    with reported(str(output), log):
        store.write(output, results)


class _Guard:
    """Makes sure that a result is stored under the code that made it, and with all that a user's code read for it."""

    def __init__(self, spec: store.JobSpec, input_files: list[str]) -> None:
        self._stamps = {Path(file): stamp_of(Path(file)) for file in spec["files"]}
        for file, stamp in self._stamps.items():
            if stamp is None or list(stamp[:2]) != list(spec["files"][str(file)]):
                raise edited(file)
        self._watch, self._inherited = Watch() if spec["is_watched"] else None, Reads()
        for path in input_files if self._watch else ():
            self._inherited |= store.reads_in(Path(path))
        check_unchanged(self._inherited)

    @property
    def reads(self) -> Reads:
        return self._watch.reads | self._inherited if self._watch else {}

    def call(self, function: Callable[..., Any], *arguments: object) -> Any:
        try:
            with self._watch.listening() if self._watch else nullcontext():
                return function(*arguments)
        finally:
            for file, stamp in self._stamps.items():
                if stamp_of(file) != stamp:
                    raise edited(file)
