"""`python -m workflow.jobs KEY` works through one batch."""

import importlib
import sys
from typing import Any

from .. import store
from ..failures import reported
from ..paths import find_own_modules
from .clock import CpuClock
from .guard import CodeGuard


def run(batch: str) -> None:
    log = store.log_path(batch)
    with reported("a batch", log):
        spec = store.read(store.spec_path(batch))
        guard = CodeGuard(spec["sources"])
    find_own_modules()
    clock = CpuClock()
    for key, item in spec["items"].items():
        with reported(spec["about"][key], log):
            # Another experiment, or an earlier try of this job, may have stored it meanwhile.
            if spec["afresh"] or store.find_item(key) is None:
                try:
                    computed = _computed(item, clock)
                finally:
                    guard.check()
                store.write(store.item_path(key), {"key": key, **computed})
    with reported("a batch", log):
        store.write_text(store.done_path(batch), "", durable=False)


def _computed(item: store.Item, clock: CpuClock) -> dict[str, Any]:
    module, _, name = item["function"].partition(".")
    function = getattr(importlib.import_module(f"{__package__}.{module}"), name)
    needed = {argument: store.read(store.item_path(key))["result"] for argument, key in item["needs"].items()}
    started = clock.seconds()
    result = function(**item["arguments"], **needed)
    return {"result": result, "cpu_seconds": clock.seconds() - started}


if __name__ == "__main__":
    run(sys.argv[1])
