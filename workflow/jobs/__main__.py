"""`python -m workflow.jobs OUTPUT` makes one file of the store, as its spec says."""

import gc
import pkgutil
import sys
import warnings
from pathlib import Path

from .. import store
from ..failures import reported
from ..paths import LOGS, STORE, find_own_modules, spec_path
from .guard import CodeGuard
from .work import Inputs


def run(output: Path) -> None:
    log = LOGS / output.relative_to(STORE).with_suffix(".log")
    with reported(str(output), log):
        spec: store.JobSpec = store.read(spec_path(store.hash_in(output)))
        guard = CodeGuard(spec["files"])
        find_own_modules()
        warnings.filterwarnings("ignore", "The objective .* runs in Python")  # planning has said so
        if output.suffix == ".npz":
            from .benchmark import write_problems  # only now that the guard has seen the code

            write_problems(output, spec["items"], guard.check)
            return
    from .machine import CpuClock, this_machine  # it imports numba, which is slow

    inputs, clock, machine = Inputs(spec["inputs"]), CpuClock(), this_machine(spec["commit"])
    results = {}
    for item in spec["items"]:
        key = item["key"]
        # Another experiment, or an earlier try of this job, may have stored it.
        stored = store.find_item(key)
        if stored is None:
            with reported(item["where"], log):
                try:
                    work = pkgutil.resolve_name(item["work"])(**item["arguments"])
                    started = clock.seconds()
                    rows = work.compute(inputs)
                finally:
                    guard.check()
                stored = store.Stored(
                    key=key, rows=rows, cpu_seconds=clock.seconds() - started, machine=machine
                )
                store.write(store.item_path(key), stored)
        results[key] = stored
    with reported(str(output), log):
        store.write(output, results)


if __name__ == "__main__":
    gc.set_threshold(100_000)  # importing makes many objects, and hardly any garbage
    run(Path(sys.argv[1]))
    gc.freeze()  # or Python looks through all objects once more before it ends
